package org.loadevents.knime.reader;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.loadevents.knime.parameters.ChoiceLabels;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.reading.ReadOptions;

/** Where the recording is, and each guess about it that the user overrides. */
@LoadDefaultsForAbsentFields
final class ReaderParameters implements NodeParameters {
    SourceParameters source = new SourceParameters();

    @Widget(title = "Power column", description = """
            The name or the number of the column that holds the active power or the energy. If this is empty, the \
            column is guessed, and if several columns hold power, each becomes a meter of its own.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Power.class)
    String powerColumn = "";

    @Widget(title = "More power columns", description = """
            Further columns to read, each as a meter that is named after its column. Type a name and press Enter.""", advanced = true)
    @Layout(ReaderSections.Power.class)
    String[] morePowerColumns = {};

    @Widget(title = "Power unit", description = """
            The unit of the power column. <i>Automatic</i> reads it from the file, and otherwise takes W. Wh and kWh \
            mean a counter, or the energy of each row's interval. The output is always in W.""")
    @ChoicesProvider(ReaderChoices.PowerUnits.class)
    @Layout(ReaderSections.Power.class)
    String powerUnit = ChoiceLabels.AUTOMATIC;

    @Widget(title = "One meter for the whole building", description = """
            Gives one signal in place of one for each phase or circuit. It is the total if there is one, and \
            otherwise the sum of the parts. Nothing is counted twice.""")
    @Layout(ReaderSections.Power.class)
    boolean total = false;

    @Widget(title = "Columns to subtract", description = """
            These are taken off the total, for example a car charger that has its own clamp. Naming the only \
            power column turns round a clamp that is fitted backwards.""", advanced = true)
    @Layout(ReaderSections.Power.class)
    String[] subtractColumns = {};

    @Widget(title = "Voltage (V)", description = """
            For readings that are only current, in amperes: the mains voltage, such as 230 or 120.""", advanced = true)
    @TextInputWidget(placeholder = "Not needed")
    @Layout(ReaderSections.Power.class)
    String volts = "";

    @Widget(title = "Reactive power column", description = """
            Its name or number, or <i>none</i>. Reactive power helps to tell apart appliances of the same active \
            power, such as a motor and a heater.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Power.class)
    String reactiveColumn = "";

    @Widget(title = "Meter column", description = """
            The name or number of the column that tells meters apart, or <i>none</i>.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Power.class)
    String meterColumn = "";

    @Widget(title = "Only these meters", description = """
            Reads only the meters with these names. If the list is empty, all are read.""", advanced = true)
    @Layout(ReaderSections.Power.class)
    String[] onlyMeters = {};

    @Widget(title = "Turn numeric times into dates", description = """
            Gives times that the file holds as numbers, such as seconds since 1970 or a spreadsheet's days, as \
            Date&amp;Time, which KNIME's own date nodes need. The clock is that of the time zone, or UTC if none is \
            given.""")
    @Layout(ReaderSections.Times.class)
    boolean numbersAsDates = false;

    @Widget(title = "Time column", description = """
            Its name or number. With <i>none</i>, the rows are taken in order, one sample interval apart.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Times.class)
    String timeColumn = "";

    @Widget(title = "Order of day and month", description = """
            Whether 03/04/05 has the day, the month or the year first. <i>Automatic</i> tells from the dates \
            themselves, and warns if they leave it open.""", advanced = true)
    @ChoicesProvider(ReaderChoices.DateOrders.class)
    @Layout(ReaderSections.Times.class)
    String dateOrder = ChoiceLabels.AUTOMATIC;

    @Widget(title = "Unit of numeric time", description = """
            What a time that is a number counts. <i>Automatic</i> tells seconds since 1970 from smaller units and \
            from a spreadsheet's days by the size of the numbers.""", advanced = true)
    @ChoicesProvider(ReaderChoices.TimeUnits.class)
    @Layout(ReaderSections.Times.class)
    String timeUnit = ChoiceLabels.AUTOMATIC;

    @Widget(title = "Time zone of local times", description = """
            The zone whose summer time the clock follows, such as Europe/Berlin. If this is empty, changes of the \
            clock are found from the jumps in the times.""", advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Times.class)
    String timeZone = "";

    @Widget(title = "Sample interval (s)", description = """
            The time from one sample of the output to the next. Faster readings are averaged. If this is empty, it \
            is the interval of the readings, but at least a second.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Cleaning.class)
    String interval = "";

    @Widget(title = "How the meter logs", description = """
            When the meter writes a row. If it does so <i>periodically</i>, a long silence is an outage. If it \
            writes <i>on change</i>, the last value holds through the silence.""")
    @ChoicesProvider(ReaderChoices.Loggings.class)
    @Layout(ReaderSections.Cleaning.class)
    String logging = ChoiceLabels.AUTOMATIC;

    @Widget(title = "Longest gap to bridge (s)", description = """
            The last reading holds through a silence up to this long. A longer silence is a gap, in which no event \
            can be found. If this is empty, a few missing samples are bridged.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Cleaning.class)
    String longestGap = "";

    @Widget(title = "Largest plausible power (W)", description = """
            Readings beyond this, of either sign, are dropped as faults of the meter. If this is empty, only \
            readings that are absurd beside the others are dropped.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Cleaning.class)
    String largestPower = "";

    @Widget(title = "Words for 0 W", description = """
            Words that your logger writes when nothing is drawing power, such as <i>off</i> or <i>null</i>.""", advanced = true)
    @Layout(ReaderSections.Cleaning.class)
    String[] zeroWords = {};

    @Widget(title = "Words for no reading", description = """
            Words or numbers that your logger writes when it has no reading, such as -999. The usual ones, such as \
            n/a, are known already.""")
    @Layout(ReaderSections.Cleaning.class)
    String[] missingWords = {};

    @Widget(title = "Sheet", description = """
            The name or the number of the sheet to read from a workbook.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Format.class)
    String sheet = "";

    @Widget(title = "Separator", description = """
            What stands between the cells of a text file: one character, or the word <i>tab</i> or <i>space</i>.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Format.class)
    String separator = "";

    @Widget(title = "Decimal mark", description = """
            Whether a half is written as 0.5 or as 0,5.""")
    @ChoicesProvider(ReaderChoices.DecimalMarks.class)
    @Layout(ReaderSections.Format.class)
    String decimalMark = ChoiceLabels.AUTOMATIC;

    @Widget(title = "Header line", description = """
            The number of the line that holds the names of the columns, counted from 1. Give 0 if there is none.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Format.class)
    String headerLine = "";

    @Widget(title = "Encoding", description = """
            The character set of a text file, such as UTF-8 or windows-1250.""")
    @TextInputWidget(placeholder = "Automatic")
    @Layout(ReaderSections.Format.class)
    String encoding = "";

    ReadOptions options() {
        return ReadOptions.GUESSED
                .with(InputOption.POWER, stated(Stream.concat(Stream.of(powerColumn), Stream.of(morePowerColumns))))
                .with(InputOption.UNIT, stated(powerUnit))
                .with(InputOption.REACTIVE, stated(reactiveColumn))
                .with(InputOption.METER, stated(meterColumn))
                .with(InputOption.ONLY, stated(onlyMeters))
                .with(InputOption.TIME, stated(timeColumn))
                .with(InputOption.DATE_ORDER, stated(dateOrder))
                .with(InputOption.TIME_UNIT, stated(timeUnit))
                .with(InputOption.ZONE, stated(timeZone))
                .with(InputOption.INTERVAL, stated(interval))
                .with(InputOption.LOGGING, stated(logging))
                .with(InputOption.LONGEST_GAP, stated(longestGap))
                .with(InputOption.LARGEST_POWER, stated(largestPower))
                .with(InputOption.MISSING, stated(missingWords))
                .with(InputOption.TOTAL, total)
                .with(InputOption.SUBTRACT, stated(subtractColumns))
                .with(InputOption.VOLTS, stated(volts))
                .with(InputOption.ZERO, stated(zeroWords))
                .with(InputOption.SHEET, stated(sheet))
                .with(InputOption.SEPARATOR, stated(separator))
                .with(InputOption.DECIMAL, stated(decimalMark))
                .with(InputOption.HEADER_LINE, stated(headerLine))
                .with(InputOption.ENCODING, stated(encoding));
    }

    @Override
    public void validate() throws InvalidSettingsException {
        try {
            options().check();
        } catch (InputException e) {
            throw new InvalidSettingsException(e.problem().forDialog(), e);
        }
    }

    private static List<String> stated(String... texts) {
        return stated(Stream.of(texts));
    }

    /** Leaves out what is empty or automatic. */
    private static List<String> stated(Stream<String> texts) {
        return texts.filter(text -> text != null && !text.isEmpty() && !text.equals(ChoiceLabels.AUTOMATIC))
                .map(text -> text.isBlank() ? text : text.strip())
                .distinct()
                .toList();
    }
}
