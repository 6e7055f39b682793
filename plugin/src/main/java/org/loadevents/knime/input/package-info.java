/** Reads KNIME tables: the signal, meter by meter, and the tables of events beside it. */
package org.loadevents.knime.input;
