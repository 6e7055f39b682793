/** Rows of cells from any source, and how their numbers and times are spelled. */
package org.loadevents.tables.cells;
