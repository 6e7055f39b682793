/** The Trend Filter node. */
package org.loadevents.knime.trend;
