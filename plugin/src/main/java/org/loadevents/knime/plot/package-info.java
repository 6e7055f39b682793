/** The Event Plot node. */
package org.loadevents.knime.plot;
