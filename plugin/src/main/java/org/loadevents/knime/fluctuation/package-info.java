/** The VAD Post-Processor node. */
package org.loadevents.knime.fluctuation;
