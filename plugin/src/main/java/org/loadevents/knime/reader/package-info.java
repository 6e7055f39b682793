/** The Meter Reader node. */
package org.loadevents.knime.reader;
