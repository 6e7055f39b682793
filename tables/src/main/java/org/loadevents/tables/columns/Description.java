package org.loadevents.tables.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the name of a column or a series says about its place among the others. Its quantity and unit are the {@link
 * ColumnName}'s. A new logger should need new words here, and nothing else.
 *
 * @param tariff the words that name a tariff, or nothing
 * @param subject what is left of the name: series that differ only in direction or tariff have the same
 */
public record Description(Direction direction, Part part, Statistic statistic, String tariff, String subject) {
    /** Which way the energy flows. */
    public enum Direction {
        CONSUMPTION,
        IMPORT,
        EXPORT,
        GENERATION
    }

    /** How much of a building it covers. */
    public enum Part {
        TOTAL,
        PHASE,
        CIRCUIT
    }

    /** What it says of its interval. A mean counts as a reading. */
    public enum Statistic {
        READING,
        EXTREME
    }

    private static final Pattern IMPORT = words(
            "import(ed|s)?|in|delivered|purchased?|bought|from ?grid|forward|fwd|(netz)?bezug|afname|levering|soutirage|1 [78](?= \\d)");
    private static final Pattern EXPORT = words(
            "export(ed|s)?|out|ret|return(ed)?|received|sold|to ?grid|reverse|rev|feed ?in|(netz)?einspeisung|injectie|teruglevering|injection|vertido|2 [78](?= \\d)");
    private static final Pattern USE =
            words("consumption|consumed|usage|used?|verbrauch|verbruik|consommation|consumo|value|state|grid");
    private static final Pattern GENERATION = words("generat(ion|ed)|produc(tion|ed)|solar|pv|erzeugung|yield");
    private static final Pattern TARIFF =
            words("(t|tariff?|tarief|rate) ?\\d|day|night|dag|nacht|(off ?|on ?)?peak|ht|nt|hc|hp|normaal|dal");
    private static final Pattern PHASE = words("(l|ph|phase|leg|line|mains?) ?([123]|[abc])|phase|leg|[abc]$|^[abc]");
    private static final Pattern TOTAL =
            words("totals?|totaal|totale|sum|summe|gesamt\\w*|aggregate|mains?|whole|house|grid|net|global");
    private static final Pattern EXTREME = words("min|minimum|max|maximum|peak");

    public static Description of(String name) {
        ColumnName heading = new ColumnName(name);
        String words = heading.plain();
        Direction direction = directionOf(words);
        Matcher tariff = TARIFF.matcher(words);
        boolean isEnergy = heading.quantity() != Quantity.ACTIVE;
        String subject = String.join(" ", heading.subject());
        for (Pattern said : List.of(EXPORT, IMPORT, USE, TARIFF)) {
            subject = said.matcher(subject).replaceAll("");
        }
        Part whole = TOTAL.matcher(words).find() ? Part.TOTAL : Part.CIRCUIT;
        boolean hasTariff = tariff.find();
        return new Description(
                direction,
                PHASE.matcher(words).find() ? Part.PHASE : whole,
                EXTREME.matcher(words).find() && !(hasTariff && isEnergy) ? Statistic.EXTREME : Statistic.READING,
                hasTariff ? tariff.group() : "",
                subject.strip().replaceAll(" +", " "));
    }

    /**
     * Puts together the registers of one meter: its import and its export, and those of its tariffs.
     *
     * @return the positions in each group, in order; every other series is a group by itself
     */
    public static List<List<Integer>> registersOf(List<Description> all) {
        Map<String, List<Integer>> bySubject = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Description one = all.get(i);
            bySubject
                    .computeIfAbsent((one.direction == Direction.GENERATION) + one.subject, key -> new ArrayList<>())
                    .add(i);
        }
        return bySubject.values().stream()
                .flatMap(group -> areRegisters(group.stream().map(all::get).toList())
                        ? Stream.of(group)
                        : group.stream().map(List::of))
                .sorted(Comparator.comparing(group -> group.get(0)))
                .toList();
    }

    /** -1 for what is exported, and otherwise 1. */
    public int sign() {
        return direction == Direction.EXPORT ? -1 : 1;
    }

    private static boolean areRegisters(List<Description> group) {
        boolean distinct =
                group.stream().map(one -> one.sign() + one.tariff).distinct().count() == group.size();
        List<Description> used = group.stream().filter(one -> one.sign() > 0).toList();
        // "T1" and "T2" alone may be two transformers.
        boolean byTariff = used.stream().noneMatch(one -> one.tariff.isEmpty())
                && group.stream()
                        .anyMatch(one -> one.direction != Direction.CONSUMPTION || !one.tariff.matches("t ?\\d"));
        return distinct && !used.isEmpty() && (used.size() == 1 || byTariff);
    }

    private static Direction directionOf(String words) {
        if (EXPORT.matcher(words).find()) {
            return Direction.EXPORT;
        }
        if (GENERATION.matcher(words).find()) {
            return Direction.GENERATION;
        }
        return IMPORT.matcher(words).find() ? Direction.IMPORT : Direction.CONSUMPTION;
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b");
    }
}
