package org.loadevents.knime.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.loadevents.engine.signal.Signal;
import org.loadevents.tables.cleaning.MeterRows;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeReader;

/** A signal's time column that is still text, as KNIME's CSV Reader leaves it. */
final class TextTimes {
    private static final long MICROS_A_DAY = 86_400 * Signal.MICROS_PER_SECOND;

    private final String column;
    private final TimeReader reader;
    private @Nullable String example;
    private long read;
    private boolean sawTimeOfDay;

    TextTimes(String column, @Nullable DateOrder order) {
        this.column = column;
        this.reader = new TimeReader(order);
    }

    /** Adds a row to a meter. */
    void add(DataCell time, double p, double q, MeterRows meter) {
        if (time.isMissing()) {
            meter.addWithoutTime();
            return;
        }
        String text = time.toString();
        example = example == null ? text : example;
        if (reader.read(text)) {
            read++;
            sawTimeOfDay |= reader.micros() % MICROS_A_DAY != 0;
            meter.addDateTime(reader.micros(), reader.zone(), p, q);
        } else {
            meter.addWithoutTime();
        }
    }

    /** What had to be assumed so far. While there is any such thing, a later row may change how all are read. */
    List<Message> assumptions() {
        return reader.warnings();
    }

    /** Settles the order of day and month in meters that are complete. */
    void finish(List<MeterRows> meters) {
        if (example != null && read == 0) {
            throw new InputException(Message.of(
                            "Column \"%s\" holds text such as \"%s\", which cannot be read as a time.", column, example)
                    .withRemedy(
                            "Convert it with the String to Date&Time node, or choose another column with {}.",
                            InputOption.TIME));
        }
        if (example != null && read > 1 && !sawTimeOfDay) {
            throw new InputException(
                    Message.of("Column \"%s\" holds dates such as \"%s\", with no time of day.", column, example)
                            .withRemedy(
                                    "Join date and time in one column, with a space between them, with the String"
                                            + " Manipulation node, or choose another column with {}.",
                                    InputOption.TIME));
        }
        meters.forEach(meter -> meter.correctDates(reader));
    }
}
