/** The Edge Detector node. */
package org.loadevents.knime.edge;
