/** The Baseline Detector node. */
package org.loadevents.knime.baseline;
