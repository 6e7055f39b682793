/** The Appliance Runs node. */
package org.loadevents.knime.runs;
