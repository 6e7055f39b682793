package org.loadevents.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.loadevents.engine.runs.Appliance;
import org.loadevents.engine.runs.Consumption;
import org.loadevents.tables.message.Message;

/** Says what ran and where the energy went. */
final class MachineSummary {
    private static final int MOST_LISTED = 10;

    private MachineSummary() {}

    static List<String> of(List<Consumption> byMeter) {
        long runs = byMeter.stream().mapToLong(meter -> meter.runs().size()).sum();
        long unpaired =
                byMeter.stream().mapToLong(meter -> meter.unpaired().size()).sum();
        List<Appliance> rows =
                byMeter.stream().flatMap(meter -> meter.appliances().stream()).toList();
        long machines = rows.stream()
                .filter(row -> Character.isDigit(row.name().charAt(0)))
                .count();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "Runs:    %,d, with %s (--appliances lists them) and %s (--unpaired)",
                runs,
                Message.count(machines, "recurring load"),
                Message.count(unpaired, "unpaired event")));
        lines.add(energy(rows));
        if (byMeter.size() == 1) {
            lines.addAll(named(rows));
        }
        return lines;
    }

    private static String energy(List<Appliance> rows) {
        double all = kilowattHours(rows, name -> true);
        double base = kilowattHours(rows, Appliance.BASE_LOAD::equals);
        double unexplained = kilowattHours(rows, Appliance.UNEXPLAINED::equals);
        return String.format(
                Locale.ROOT,
                "Energy:  %,.2f kWh: %,.2f in runs, %,.2f base load, %,.2f unexplained",
                all,
                all - base - unexplained,
                base,
                unexplained);
    }

    private static double kilowattHours(List<Appliance> rows, Predicate<String> named) {
        return rows.stream()
                .filter(row -> named.test(row.name()))
                .mapToDouble(Appliance::energyKwh)
                .sum();
    }

    private static List<String> named(List<Appliance> rows) {
        List<String> lines = new ArrayList<>();
        for (Appliance row : rows.stream()
                .filter(one -> !one.kind().isEmpty())
                .limit(MOST_LISTED)
                .toList()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%-9s%s (appliance %s), %,.2f kWh: %s",
                    lines.isEmpty() ? "Named:" : "",
                    row.kind(),
                    row.name(),
                    row.energyKwh(),
                    row.reason()));
        }
        return lines;
    }
}
