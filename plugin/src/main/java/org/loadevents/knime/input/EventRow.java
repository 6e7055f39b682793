package org.loadevents.knime.input;

import org.knime.core.data.DataRow;
import org.loadevents.tables.time.Time;

/**
 * A row of a table of events, with its times read.
 *
 * @param end the start, if the row has no end
 */
public record EventRow(DataRow row, Time start, Time end) {}
