package org.loadevents.knime.parameters;

import static org.loadevents.knime.parameters.ChoiceLabels.AUTOMATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.loadevents.knime.input.Cells;
import org.loadevents.knime.input.Origin;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.TimeScale;

/** The drop-downs of the signal section. The first entry of each is "Automatic", with what that comes to now. */
abstract class SignalChoices implements StringChoicesProvider {
    private final InputOption option;
    private Supplier<SignalParameters> dialog = SignalParameters::new;

    private SignalChoices(InputOption option) {
        this.option = option;
    }

    /** The entries after the first. */
    abstract Stream<StringChoice> values(List<Column> columns);

    /** One column's guess depends on what is chosen for the others, so it follows the open dialog. */
    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        Supplier<String> time = initializer.computeFromValueSupplier(TimeField.class);
        Supplier<String> power = initializer.computeFromValueSupplier(PowerField.class);
        Supplier<String[]> morePower = initializer.computeFromValueSupplier(MorePowerField.class);
        Supplier<String> reactive = initializer.computeFromValueSupplier(ReactiveField.class);
        Supplier<String> meter = initializer.computeFromValueSupplier(MeterField.class);
        dialog = () -> {
            SignalParameters chosen = new SignalParameters();
            chosen.timeColumn = option == InputOption.TIME ? AUTOMATIC : time.get();
            chosen.powerColumn = option == InputOption.POWER ? AUTOMATIC : power.get();
            chosen.morePowerColumns = morePower.get();
            chosen.reactiveColumn = option == InputOption.REACTIVE ? AUTOMATIC : reactive.get();
            chosen.meterColumn = option == InputOption.METER ? AUTOMATIC : meter.get();
            return chosen;
        };
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        List<Column> columns = columnsOf(input);
        List<StringChoice> choices = new ArrayList<>();
        choices.add(new StringChoice(AUTOMATIC, automatic(columns, Origin.ofEventsAmong(input.getInTableSpecs()))));
        values(columns).forEach(choices::add);
        return choices;
    }

    private String automatic(List<Column> columns, @Nullable Origin earlier) {
        SignalSettings reading = dialog.get().reading().inheriting(earlier, columns);
        try {
            SignalSettings resolved = reading.resolvedAs(reading.layoutOf(columns));
            return resolved.stated().containsKey(option) ? "Automatic: " + resolved.describe(option) : "Automatic";
        } catch (InputException noGuess) {
            return "Automatic";
        }
    }

    private static List<Column> columnsOf(NodeParametersInput input) {
        DataTableSpec signal = input.getInTableSpecs()[0];
        return signal == null ? List.of() : Cells.columnsOf(signal);
    }

    private static Stream<StringChoice> namesOf(List<Column> columns, Predicate<Column.Type> fits) {
        return columns.stream()
                .filter(column -> fits.test(column.type()))
                .map(column -> new StringChoice(column.name(), column.name()));
    }

    private static boolean isNumberOrText(Column.Type type) {
        return type == Column.Type.NUMBER || type == Column.Type.TEXT;
    }

    private static Stream<StringChoice> orNone(Stream<StringChoice> names) {
        return Stream.concat(Stream.of(new StringChoice(ColumnChoices.NONE, "None")), names);
    }

    interface TimeField extends ParameterReference<String> {}

    interface PowerField extends ParameterReference<String> {}

    interface MorePowerField extends ParameterReference<String[]> {}

    interface ReactiveField extends ParameterReference<String> {}

    interface MeterField extends ParameterReference<String> {}

    static final class TimeColumns extends SignalChoices {
        TimeColumns() {
            super(InputOption.TIME);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return orNone(namesOf(columns, type -> type != Column.Type.OTHER));
        }
    }

    static final class PowerColumns extends SignalChoices {
        PowerColumns() {
            super(InputOption.POWER);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return namesOf(columns, SignalChoices::isNumberOrText);
        }
    }

    static final class ReactiveColumns extends SignalChoices {
        ReactiveColumns() {
            super(InputOption.REACTIVE);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return orNone(namesOf(columns, SignalChoices::isNumberOrText));
        }
    }

    static final class MeterColumns extends SignalChoices {
        MeterColumns() {
            super(InputOption.METER);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return orNone(namesOf(columns, SignalChoices::isNumberOrText));
        }
    }

    static final class PowerUnits extends SignalChoices {
        PowerUnits() {
            super(InputOption.UNIT);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return Stream.of(PowerUnit.values()).map(ChoiceLabels::of);
        }
    }

    static final class TimeUnits extends SignalChoices {
        TimeUnits() {
            super(InputOption.TIME_UNIT);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return Stream.of(TimeScale.values()).map(ChoiceLabels::of);
        }
    }

    static final class DateOrders extends SignalChoices {
        DateOrders() {
            super(InputOption.DATE_ORDER);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return Stream.of(DateOrder.values()).map(ChoiceLabels::of);
        }
    }

    static final class Loggings extends SignalChoices {
        Loggings() {
            super(InputOption.LOGGING);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return Stream.of(Logging.values()).map(ChoiceLabels::of);
        }
    }

    static final class DecimalMarks extends SignalChoices {
        DecimalMarks() {
            super(InputOption.DECIMAL);
        }

        @Override
        Stream<StringChoice> values(List<Column> columns) {
            return ChoiceLabels.decimalMarks();
        }
    }

    /** For a list of columns, which has no "Automatic". */
    static final class MorePowerColumns implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return namesOf(columnsOf(input), SignalChoices::isNumberOrText).toList();
        }
    }
}
