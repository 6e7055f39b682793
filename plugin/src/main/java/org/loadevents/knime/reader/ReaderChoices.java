package org.loadevents.knime.reader;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.loadevents.knime.parameters.ChoiceLabels;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeScale;

/** The drop-downs of the Meter Reader. Each saves the text that the command line takes. */
abstract class ReaderChoices implements StringChoicesProvider {
    /** The entries after "Automatic". */
    abstract Stream<StringChoice> values();

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        return Stream.concat(Stream.of(new StringChoice(ChoiceLabels.AUTOMATIC, "Automatic")), values())
                .toList();
    }

    static final class PowerUnits extends ReaderChoices {
        @Override
        Stream<StringChoice> values() {
            return Stream.of(PowerUnit.values()).map(ChoiceLabels::of);
        }
    }

    static final class TimeUnits extends ReaderChoices {
        @Override
        Stream<StringChoice> values() {
            return Stream.of(TimeScale.values()).map(ChoiceLabels::of);
        }
    }

    static final class DateOrders extends ReaderChoices {
        @Override
        Stream<StringChoice> values() {
            return Stream.of(DateOrder.values()).map(ChoiceLabels::of);
        }
    }

    static final class Loggings extends ReaderChoices {
        @Override
        Stream<StringChoice> values() {
            return Stream.of(Logging.values()).map(ChoiceLabels::of);
        }
    }

    static final class DecimalMarks extends ReaderChoices {
        @Override
        Stream<StringChoice> values() {
            return ChoiceLabels.decimalMarks();
        }
    }
}
