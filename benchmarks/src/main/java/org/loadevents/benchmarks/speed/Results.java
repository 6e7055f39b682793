package org.loadevents.benchmarks.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.loadevents.benchmarks.markdown.Table;

/** The table of measures, each beside what it is compared with. Times are in seconds. */
final class Results {
    private final Table table;

    Results(String method) {
        table = new Table("Results", method, List.of("Measure", "Time", "Against", "Result"));
    }

    void ratio(String measure, double time, double against) {
        add(measure, time, against, format("%.2f times as long", time / against));
    }

    void speedUp(String measure, double time, double against, boolean sameEvents) {
        add(
                measure,
                time,
                against,
                format("%.2f times as fast, ", against / time) + (sameEvents ? "same events" : "**other events**"));
    }

    void difference(String measure, double time, double against) {
        add(measure, time, against, "adds " + text(time - against));
    }

    /** The time is NaN if there is none. */
    void fact(String measure, double time, String result) {
        add(measure, time, Double.NaN, result);
    }

    @Override
    public String toString() {
        return table.toString();
    }

    private void add(String measure, double time, double against, String result) {
        table.add(measure, text(time), text(against), result);
        System.err.println(measure + ": " + result);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    /** To three digits. */
    private static String text(double seconds) {
        if (Double.isNaN(seconds)) {
            return "";
        }
        boolean brief = Math.abs(seconds) < 1;
        BigDecimal number = new BigDecimal(brief ? 1000 * seconds : seconds, new MathContext(3));
        return number.toPlainString() + (brief ? " ms" : " s");
    }
}
