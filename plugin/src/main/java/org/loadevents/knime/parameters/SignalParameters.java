package org.loadevents.knime.parameters;

import static org.loadevents.knime.parameters.ChoiceLabels.AUTOMATIC;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.tables.message.InputOption;

/** How the signal table is read. Every node has this section. */
@LoadDefaultsForAbsentFields
final class SignalParameters implements NodeParameters {
    @Widget(title = "Time column", description = """
            A Date&amp;Time column, with or without a zone, a number, or text that spells a date and time. Results \
            have the same type of time. Text gives local times, as written but without any offset; to keep the \
            zone, convert it with String to Date&amp;Time first. With none, the rows are taken in order, a second \
            apart. <i>Automatic</i>, here and below, follows the node that made the events if there is one, and \
            otherwise guesses from the names and types of the columns.""")
    @ChoicesProvider(SignalChoices.TimeColumns.class)
    @ValueReference(SignalChoices.TimeField.class)
    String timeColumn = AUTOMATIC;

    @Widget(title = "Power column", description = """
            Active power. If the guess finds several such columns, each is analysed as a meter of its own. A \
            column of text will do too, with numbers such as 1,250 or 1.2 kW; words such as n/a count as missing.""")
    @ChoicesProvider(SignalChoices.PowerColumns.class)
    @ValueReference(SignalChoices.PowerField.class)
    String powerColumn = AUTOMATIC;

    @Widget(title = "More power columns", description = """
            For a table with a column for each meter or phase: these are analysed too, each as a meter named after \
            its column. If the power column above is <i>Automatic</i>, only these are.""", advanced = true)
    @ChoicesProvider(SignalChoices.MorePowerColumns.class)
    @ValueReference(SignalChoices.MorePowerField.class)
    String[] morePowerColumns = {};

    @Widget(title = "Power unit", description = """
            The unit of the power column; results are always in W. <i>Automatic</i> reads it from the column's name, \
            and otherwise takes W. Wh and kWh mean a counter, or the energy of each row's interval.""")
    @ChoicesProvider(SignalChoices.PowerUnits.class)
    String powerUnit = AUTOMATIC;

    @Widget(title = "Reactive power column", description = """
            Optional. It helps to tell apart appliances of the same active power, such as a motor and a heater.""")
    @ChoicesProvider(SignalChoices.ReactiveColumns.class)
    @ValueReference(SignalChoices.ReactiveField.class)
    String reactiveColumn = AUTOMATIC;

    @Widget(title = "Meter column", description = """
            Optional. Rows with the same value are one meter, and each meter is analysed on its own.""")
    @ChoicesProvider(SignalChoices.MeterColumns.class)
    @ValueReference(SignalChoices.MeterField.class)
    String meterColumn = AUTOMATIC;

    @Widget(title = "Only these meters", description = """
            Analyses only the meters with these names. If the list is empty, all that hold power are.""", advanced = true)
    String[] onlyMeters = {};

    @Widget(title = "One meter for the whole building", description = """
            Gives one signal in place of one for each phase or circuit. It is the total if there is one, and \
            otherwise the sum of the parts. Nothing is counted twice.""")
    boolean total = false;

    @Widget(title = "Columns to subtract", description = """
            These are taken off the total, for example a car charger that has its own clamp. Naming the only \
            power column turns round a clamp that is fitted backwards.""", advanced = true)
    @ChoicesProvider(SignalChoices.MorePowerColumns.class)
    String[] subtractColumns = {};

    @Widget(title = "Voltage (V)", description = """
            For readings that are only current, in amperes: the mains voltage, such as 230 or 120.""", advanced = true)
    @TextInputWidget(placeholder = "Not needed")
    String volts = "";

    @Widget(title = "Words for 0 W", description = """
            Words that your logger writes when nothing is drawing power, such as <i>off</i> or <i>null</i>.""", advanced = true)
    String[] zeroWords = {};

    @Widget(title = "Decimal mark", description = """
            For numbers that are text: whether a half is written as 0.5 or as 0,5. <i>Automatic</i> tells from the \
            numbers themselves.""", advanced = true)
    @ChoicesProvider(SignalChoices.DecimalMarks.class)
    String decimalMark = AUTOMATIC;

    @Widget(title = "Unit of numeric time", description = """
            What a time that is a number counts. <i>Automatic</i> tells seconds from milliseconds, microseconds and \
            nanoseconds since 1970, and from a spreadsheet's days, by their size.""", advanced = true)
    @ChoicesProvider(SignalChoices.TimeUnits.class)
    String timeUnit = AUTOMATIC;

    @Widget(title = "Order of day and month", description = """
            For times that are text: whether 03/04/05 has the day (dmy), the month (mdy) or the year (ymd) first. \
            <i>Automatic</i> tells from the dates themselves.""", advanced = true)
    @ChoicesProvider(SignalChoices.DateOrders.class)
    String dateOrder = AUTOMATIC;

    @Widget(title = "Time zone of local times", description = """
            Whose summer time the times without a zone follow, such as Europe/Berlin. If empty, changes of the clock \
            are found from the jumps in the times.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    String timeZone = "";

    @Widget(title = "Sample interval (s)", description = """
            The interval at which the signal is analysed; faster readings are averaged. If empty, it is that of the \
            readings, but at least a second. With no time column, it is the time from row to row.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    String interval = "";

    @Widget(title = "How the meter logs", description = """
            When the meter writes a row. If <i>periodic</i>, a long silence is an outage. If <i>on-change</i>, the \
            last value holds through it. <i>Automatic</i> tells from how evenly the rows are spaced.""", advanced = true)
    @ChoicesProvider(SignalChoices.Loggings.class)
    String logging = AUTOMATIC;

    @Widget(title = "Longest gap to bridge (s)", description = """
            Through a silence up to this long the last reading holds. A longer one is a gap, and no event is reported \
            across a gap. If empty, a few missing samples are bridged.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    String longestGap = "";

    @Widget(title = "Largest plausible power (W)", description = """
            Readings beyond this, of either sign, are dropped as faults of the meter. If empty, only readings that \
            are absurd beside the others are dropped.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    String largestPower = "";

    SignalSettings reading() {
        Map<InputOption, String> stated = new EnumMap<>(InputOption.class);
        stated.put(InputOption.TIME, timeColumn);
        stated.put(InputOption.REACTIVE, reactiveColumn);
        stated.put(InputOption.METER, meterColumn);
        stated.put(
                InputOption.POWER,
                Stream.concat(Stream.of(powerColumn), Stream.of(morePowerColumns))
                        .filter(SignalParameters::isStated)
                        .distinct()
                        .collect(Collectors.joining(SignalSettings.SEPARATOR)));
        stated.put(InputOption.UNIT, powerUnit);
        stated.put(InputOption.TIME_UNIT, timeUnit);
        stated.put(InputOption.DATE_ORDER, dateOrder);
        stated.put(InputOption.LOGGING, logging);
        stated.put(InputOption.ZONE, timeZone.strip());
        stated.put(InputOption.INTERVAL, interval.strip());
        stated.put(InputOption.LONGEST_GAP, longestGap.strip());
        stated.put(InputOption.LARGEST_POWER, largestPower.strip());
        stated.put(InputOption.TOTAL, total ? "true" : "");
        stated.put(InputOption.SUBTRACT, String.join(SignalSettings.SEPARATOR, subtractColumns));
        stated.put(InputOption.VOLTS, volts.strip());
        stated.put(InputOption.ZERO, String.join(SignalSettings.SEPARATOR, zeroWords));
        stated.put(InputOption.ONLY, String.join(SignalSettings.SEPARATOR, onlyMeters));
        stated.put(InputOption.DECIMAL, decimalMark);
        stated.values().removeIf(text -> !isStated(text));
        return new SignalSettings(stated);
    }

    private static boolean isStated(@Nullable String text) {
        return text != null && !text.isEmpty() && !text.equals(AUTOMATIC);
    }
}
