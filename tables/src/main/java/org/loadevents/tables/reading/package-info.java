/** The one way from a table of cells, whatever its source, to its meters. */
package org.loadevents.tables.reading;
