/** The Load Event Detector node. */
package org.loadevents.knime.detector;
