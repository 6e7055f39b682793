/** The columns of the tables that the nodes and the command line write. */
package org.loadevents.tables.output;
