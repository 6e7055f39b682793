package org.loadevents.tables.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadevents.tables.cleaning.InputSettings;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.columns.Description;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.columns.Quantity;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.message.Warnings;

/**
 * Builds meters from the series of a table, by four rules. What is not power is left out. Import, export and tariffs
 * of one subject are one meter. On request, the parts of a building are added up or subtracted. Everything else is a
 * meter of its own.
 */
final class MeterRules {
    private final Layout layout;
    private final ReadOptions options;
    private final InputSettings settings;
    private final List<Message> warnings = new ArrayList<>();

    /**
     * One or more series that belong together.
     *
     * @param label of its first series
     */
    record Group(String name, String label, Description description, List<Series> series, List<RawMeter.Part> parts) {}

    MeterRules(Layout layout, ReadOptions options, InputSettings settings) {
        this.layout = layout;
        this.options = options;
        this.settings = settings;
    }

    List<Message> warnings() {
        return Warnings.onceEach(warnings);
    }

    /** The groups that become meters, in the table's order. Throws an {@link InputException} if an option does not fit. */
    List<Group> apply(List<Series> all) {
        List<Series> wanted = ofPower(chosen(all));
        List<Group> groups = settings.cleaned()
                ? wanted.stream().map(one -> group(List.of(one))).toList()
                : registers(wanted);
        if (!layout.combines() || groups.isEmpty()) {
            return groups;
        }
        options.all(InputOption.SUBTRACT).forEach(name -> require(wanted, name, InputOption.SUBTRACT));
        Map<String, List<Group>> buildings = new LinkedHashMap<>();
        groups.forEach(group -> buildings
                .computeIfAbsent(layout.hasMeters() ? group.label() : "", key -> new ArrayList<>())
                .add(group));
        return buildings.entrySet().stream()
                .map(building -> combined(building.getKey(), building.getValue()))
                .toList();
    }

    private List<Series> chosen(List<Series> all) {
        List<String> only = options.all(InputOption.ONLY);
        only.forEach(name -> require(all, name, InputOption.ONLY));
        return only.isEmpty()
                ? all
                : all.stream()
                        .filter(series -> only.stream().anyMatch(name -> isCalled(series, name, InputOption.ONLY)))
                        .toList();
    }

    private void require(List<Series> all, String name, InputOption option) {
        if (all.stream().noneMatch(series -> isCalled(series, name, option))) {
            String known = all.size() == 1 && option == InputOption.ONLY
                    ? "There is just one meter."
                    : "The meters are " + titles(all) + ".";
            throw new InputException(
                    Message.of("There is no meter \"%s\". %s", name, known).withRemedy("Correct {}.", option));
        }
    }

    private boolean isCalled(Series series, String name, InputOption option) {
        boolean byColumn = option == InputOption.SUBTRACT
                && (series.channel().name().equalsIgnoreCase(name)
                        || name.equals(String.valueOf(series.channel().power() + 1)));
        return byColumn
                || series.name(layout).equals(name)
                || (!name.isEmpty() && series.label().equals(name))
                || series.label().startsWith(name + "/");
    }

    /** A long table of "values" may have voltages and counters between its powers. */
    private List<Series> ofPower(List<Series> all) {
        // A name such as "Flat V" or "battery" counts against a series only beside one that is named as power.
        boolean someNamed = all.stream().anyMatch(series -> series.quantity() == Quantity.ACTIVE);
        boolean byName = !options.all(InputOption.ONLY).isEmpty();
        List<Series> power = all.stream()
                .filter(series -> !series.isSurelyNoPower()
                        && !(someNamed && !byName && series.quantity().compareTo(Quantity.UNKNOWN) > 0))
                .toList();
        for (Quantity next : List.of(Quantity.ENERGY, Quantity.CURRENT)) {
            power = power.isEmpty()
                    ? all.stream().filter(series -> series.quantity() == next).toList()
                    : power;
        }
        if (byName) {
            Set<String> covered =
                    power.stream().map(series -> series.name(layout)).collect(Collectors.toSet());
            Set<Series> kept = new HashSet<>(power);
            return all.stream()
                    .filter(series -> kept.contains(series)
                            || (!covered.contains(series.name(layout))
                                    && options.all(InputOption.ONLY).contains(series.name(layout))))
                    .toList();
        }
        if (power.isEmpty() && !all.isEmpty()) {
            throw new InputException(
                    Message.of("No series is power, energy or current. The series are %s.", titles(all))
                            .withRemedy("To read one as power all the same, name it with {}.", InputOption.ONLY));
        }
        Set<Series> kept = new HashSet<>(withoutExtremes(power));
        List<Series> others =
                all.stream().filter(series -> !kept.contains(series)).toList();
        if (!others.isEmpty()) {
            warnings.add(Message.of("Left out what is not active power: %s.", titles(others))
                    .withRemedy("To read one, name it with {}.", InputOption.ONLY));
        }
        return all.stream().filter(kept::contains).toList();
    }

    /** The minimum and the maximum of a series that is there as a mean too. */
    private List<Series> withoutExtremes(List<Series> all) {
        Function<Series, String> stem = series ->
                series.name(layout).replaceAll("(?i)[\\W_]*(min(imum)?|max(imum)?|mean|avg|average)[\\W_]*", "");
        Map<Boolean, List<Series>> isExtreme = all.stream()
                .collect(Collectors.partitioningBy(
                        series -> Description.of(series.label()).statistic() == Description.Statistic.EXTREME));
        Set<String> means =
                isExtreme.getOrDefault(false, List.of()).stream().map(stem).collect(Collectors.toSet());
        return Stream.concat(
                        isExtreme.getOrDefault(false, List.of()).stream(),
                        isExtreme.getOrDefault(true, List.of()).stream()
                                .filter(series -> !means.contains(stem.apply(series))))
                .toList();
    }

    private List<Group> registers(List<Series> all) {
        return Description.registersOf(all.stream().map(this::describe).toList()).stream()
                .map(positions -> group(positions.stream()
                        .map(all::get)
                        .sorted(Comparator.comparingInt(
                                series -> -describe(series).sign()))
                        .toList()))
                .toList();
    }

    private Description describe(Series series) {
        return Description.of(series.name(layout));
    }

    private Group group(List<Series> series) {
        Series first = series.get(0);
        if (series.size() == 1) {
            return new Group(
                    first.name(layout),
                    first.label(),
                    describe(first),
                    series,
                    List.of(new RawMeter.Part(first.rows(), 1, false)));
        }
        // A register may have rows, or readings, only while it is in use.
        List<RawMeter.Part> parts = series.stream()
                .filter(one -> one.equals(first) || one.hasReadings())
                .map(one -> new RawMeter.Part(
                        one.rows(),
                        describe(one).sign(),
                        !describe(one).tariff().isEmpty() || one.quantity() == Quantity.ENERGY))
                .toList();
        List<Series> exports =
                series.stream().filter(one -> describe(one).sign() < 0).toList();
        warnings.add(Message.of(
                "Read as one meter: %s%s.",
                titles(series.subList(0, series.size() - exports.size())),
                exports.isEmpty() ? "" : " less " + titles(exports)));
        String name = first.name(layout);
        String shared = name.substring(0, Math.max(0, name.indexOf('/')));
        boolean isShared = !shared.isEmpty()
                && describe(first).subject().equals(Description.of(shared).subject());
        return new Group(isShared ? shared : name, first.label(), describe(first), series, parts);
    }

    private Group combined(String name, List<Group> groups) {
        List<String> names = options.all(InputOption.SUBTRACT);
        Map<Boolean, List<Group>> isSubtracted = groups.stream()
                .collect(Collectors.partitioningBy(group -> group.series().stream()
                        .anyMatch(series ->
                                names.stream().anyMatch(one -> isCalled(series, one, InputOption.SUBTRACT)))));
        List<Group> candidates = isSubtracted.getOrDefault(false, List.of());
        List<Group> subtracted = isSubtracted.getOrDefault(true, List.of());
        List<Group> added = Building.partsAmong(candidates);
        List<Group> unused =
                candidates.stream().filter(group -> !added.contains(group)).toList();
        if (groups.size() > 1) {
            warnings.add(Message.of(
                    "The total is %s%s.%s",
                    added.isEmpty() ? "nothing" : namesOf(added).replace("\", \"", "\" + \""),
                    subtracted.isEmpty() ? "" : " less " + namesOf(subtracted),
                    unused.isEmpty()
                            ? ""
                            : " Not added, as they are part of it, generation or empty: " + namesOf(unused) + "."));
        }
        List<RawMeter.Part> parts = new ArrayList<>();
        added.forEach(group -> parts.addAll(group.parts()));
        subtracted.forEach(group -> group.parts()
                .forEach(part -> parts.add(new RawMeter.Part(part.rows(), -part.sign(), part.takesTurns()))));
        List<Series> series = Stream.concat(added.stream(), subtracted.stream())
                .flatMap(group -> group.series().stream())
                .toList();
        return new Group(name, name, Description.of(name), series, parts);
    }

    private String titles(List<Series> some) {
        return Message.names(some.stream().map(series -> series.title(layout)).toList());
    }

    private static String namesOf(List<Group> groups) {
        return Message.names(groups.stream().map(Group::name).toList());
    }
}
