package org.loadevents.benchmarks.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.loadevents.benchmarks.markdown.Table;

/** The table of measures beside their targets. Times are in seconds. */
final class Targets {
    private final Table table;

    Targets(String method) {
        table = new Table("Targets", method, List.of("Measure", "Time", "Against", "Result", "Target", "Met"));
    }

    void atMost(int times, String measure, double time, double against) {
        double ratio = time / against;
        add(measure, time, against, format("%.2f times as long", ratio), "at most " + times, ratio <= times);
    }

    void faster(double times, String measure, double time, double against, boolean sameEvents) {
        double ratio = against / time;
        String result = format("%.2f times as fast, ", ratio) + (sameEvents ? "same events" : "other events");
        add(measure, time, against, result, "at least " + times, ratio >= times && sameEvents);
    }

    void addsUnder(double seconds, String measure, double time, double against) {
        add(measure, time, against, "adds " + text(time - against), "under " + text(seconds), time - against < seconds);
    }

    void fact(String measure, String result, String target, boolean met) {
        add(measure, Double.NaN, Double.NaN, result, target, met);
    }

    void notMeasured(String measure, String reason) {
        table.add(measure, "", "", reason, "", "not measured");
    }

    @Override
    public String toString() {
        return table.toString();
    }

    private void add(String measure, double time, double against, String result, String target, boolean met) {
        table.add(measure, text(time), text(against), result, target, met ? "yes" : "**no**");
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
