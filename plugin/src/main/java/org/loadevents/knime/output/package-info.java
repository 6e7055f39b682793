/** Writes what a node found for each meter to its output ports. */
package org.loadevents.knime.output;
