package org.loadevents.tables.columns;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.Layout.Channel;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** The one place that gives columns their roles. It sees names and types only, as KNIME does before it executes. */
final class ColumnGuess {

    private final List<Column> columns;
    private final List<ColumnName> headings;
    private final Set<Integer> taken = new HashSet<>();
    private final List<Message> warnings = new ArrayList<>();

    ColumnGuess(List<Column> columns) {
        this.columns = columns;
        this.headings =
                columns.stream().map(column -> new ColumnName(column.name())).toList();
    }

    Layout layout(ColumnChoices choices) {
        // What the user names is claimed first, so that no guess can take it.
        List<Integer> power = choices.power().stream()
                .distinct()
                .map(name -> claim(name, InputOption.POWER, this::isNumber, "numbers"))
                .toList();
        int reactive = claimIfNamed(choices.reactive(), InputOption.REACTIVE, this::isNumber, "numbers");
        int meter = claimIfNamed(choices.meter(), InputOption.METER, i -> true, "names");
        int time = claimIfNamed(
                choices.time(), InputOption.TIME, i -> columns.get(i).type() != Column.Type.OTHER, "times");
        if (choices.time() == null) {
            time = take(guessTime());
        }
        if (choices.meter() == null) {
            meter = take(guessMeter());
        }
        List<Integer> subtracted = free(
                i -> isNumber(i) && choices.subtract().contains(columns.get(i).name()));
        if (power.isEmpty()) {
            power = guessPower(choices.hasVolts(), subtracted);
        }
        power = Stream.concat(power.stream(), subtracted.stream()).distinct().toList();
        taken.addAll(power);
        if (reactive != ABSENT && power.size() > 1) {
            throw new InputException(Message.of("One reactive power column cannot serve %d meters.", power.size())
                    .withRemedy("Choose one power column with {}.", InputOption.POWER));
        }
        Map<Integer, Integer> pairs = choices.reactive() == null ? pairReactive(power) : Map.of(power.get(0), reactive);
        List<Channel> channels = power.stream()
                .map(p -> channel(p, pairs.getOrDefault(p, ABSENT)))
                .toList();
        return new Layout(columns, time, meter, channels, choices.combines(), warnings);
    }

    private int guessTime() {
        // A query's bounds, such as InfluxDB's _start and _stop, are date-times too, but not the time of a row.
        List<IntPredicate> bestFirst = List.of(
                i -> isDateTime(i)
                        && headings.get(i).isTime()
                        && !headings.get(i).hasWord("date", "datum"),
                i -> isDateTime(i) && !headings.get(i).hasWord("start", "stop"),
                this::isDateTime,
                i -> isNumber(i) && headings.get(i).isTime() && !headings.get(i).hasWord("date", "datum"),
                i -> isText(i) && headings.get(i).isTime(),
                i -> isNumber(i) && headings.get(i).isTime());
        int time = first(bestFirst);
        List<Integer> unusable = free(i -> !isNumber(i) && headings.get(i).isTime());
        if (time == ABSENT && !unusable.isEmpty()) {
            throw new InputException(
                    Message.of("Column %s holds neither date-times nor numbers.", names(unusable.subList(0, 1)))
                            .withRemedy("Convert it, or choose another column or none with {}.", InputOption.TIME));
        }
        return time;
    }

    private int guessMeter() {
        boolean leavesPower = free(this::isNumber).size() > 1;
        return first(List.of(
                i -> isText(i) && headings.get(i).isMeterNumber(),
                i -> isNumber(i) && leavesPower && headings.get(i).isMeterNumber() && isNoMeterItself(i),
                i -> isText(i) && headings.get(i).isMeter()));
    }

    /** Beside "fridge" and "kettle", a column "house" holds the house's power; beside "power", its number. */
    private boolean isNoMeterItself(int column) {
        return headings.get(column).hasWord("id", "no", "nr", "number", "dataid", "meterid", "deviceid")
                || !free(i -> isNumber(i) && quantity(i).compareTo(Quantity.UNKNOWN) < 0)
                        .isEmpty();
    }

    private List<Integer> guessPower(boolean hasVolts, List<Integer> subtracted) {
        List<Integer> numbers = free(this::isNumber);
        // The extremes of an interval say less than its energy does.
        boolean hasEnergy = has(Quantity.ENERGY);
        Quantity named = numbers.stream()
                .filter(i -> !hasEnergy || quantity(i) == Quantity.ENERGY || !isExtreme(i))
                .map(this::quantity)
                .min(Comparator.naturalOrder())
                .orElse(Quantity.OTHER);
        boolean currentIsExact = hasVolts || (has(Quantity.VOLTAGE) && has(Quantity.POWER_FACTOR));
        Quantity best = named != Quantity.ACTIVE && has(Quantity.CURRENT) && currentIsExact ? Quantity.CURRENT : named;
        if (!best.givesPower()) {
            throw new InputException(Message.of("No column looks like power. The columns are %s.", allNames())
                    .withRemedy("Choose a column of numbers with {}.", InputOption.POWER));
        }
        List<Integer> power =
                without(numbers.stream().filter(i -> quantity(i) == best).toList(), this::isExtreme);
        power = without(power, i -> headings.get(i).hasWord("fund", "neutral"));
        if (best == Quantity.UNKNOWN && power.size() > 1) {
            warnings.add(Message.of("No column is named as power, so each of %s is taken for it.", names(power))
                    .withRemedy("To narrow that, choose columns with {}.", InputOption.POWER));
        }
        List<Integer> unused = free(i -> isNumber(i) && quantity(i) == Quantity.UNKNOWN && !subtracted.contains(i));
        if (best != Quantity.UNKNOWN && !unused.isEmpty()) {
            warnings.add(Message.of("Power is read from %s, and not from %s.", names(power), names(unused))
                    .withRemedy("To change that, choose columns with {}.", InputOption.POWER));
        }
        return power;
    }

    private boolean has(Quantity wanted) {
        return !free(i -> isNumber(i) && quantity(i) == wanted).isEmpty();
    }

    private boolean isExtreme(int column) {
        return Description.of(columns.get(column).name()).statistic() == Description.Statistic.EXTREME;
    }

    /** The voltage or the power factor that goes with a current: that of its own phase, or else the only one. */
    private int partnerOf(int current, Quantity wanted) {
        List<Integer> all = without(free(i -> isNumber(i) && quantity(i) == wanted), this::isExtreme);
        return all.stream()
                .filter(i -> all.size() == 1
                        || headings.get(i)
                                .subject()
                                .equals(headings.get(current).subject()))
                .findFirst()
                .orElse(ABSENT);
    }

    /** Leaves out the columns that pass a test, unless all do. */
    private static List<Integer> without(List<Integer> candidates, IntPredicate test) {
        List<Integer> rest = candidates.stream().filter(i -> !test.test(i)).toList();
        return rest.isEmpty() ? candidates : rest;
    }

    private Map<Integer, Integer> pairReactive(List<Integer> power) {
        List<Integer> reactive = free(i -> isNumber(i)
                && quantity(i) == Quantity.REACTIVE
                && (quantity(power.get(0)) == Quantity.ENERGY
                        ? headings.get(i).hasWord("varh", "kvarh")
                        : !headings.get(i).hasWord("energy", "varh", "kvarh")));
        boolean noOtherPower =
                free(i -> isNumber(i) && quantity(i) == Quantity.ACTIVE).isEmpty();
        if (power.size() == 1 && reactive.size() == 1 && noOtherPower) {
            return Map.of(power.get(0), reactive.get(0));
        }
        Map<List<String>, Integer> bySubject = new HashMap<>();
        reactive.forEach(q -> bySubject.putIfAbsent(headings.get(q).subject(), q));
        Map<Integer, Integer> pairs = new HashMap<>();
        power.forEach(p -> pairs.put(p, bySubject.getOrDefault(headings.get(p).subject(), ABSENT)));
        return pairs;
    }

    private Channel channel(int power, int reactive) {
        String name = columns.get(power).name();
        if (quantity(power) == Quantity.APPARENT) {
            warnings.add(Message.of("Column \"%s\" holds apparent power, so its changes are in VA, not W.", name));
        }
        PowerUnit reactiveUnit =
                reactive == ABSENT ? null : headings.get(reactive).unit();
        boolean current = quantity(power) == Quantity.CURRENT;
        if (!quantity(power).givesPower()) {
            warnings.add(Message.of(
                    "By its name, column \"%s\" does not hold power. It is read as power because it was chosen.",
                    name));
        }
        return new Channel(
                name,
                power,
                reactive,
                headings.get(power).unit(),
                reactiveUnit,
                current ? partnerOf(power, Quantity.VOLTAGE) : ABSENT,
                current ? partnerOf(power, Quantity.POWER_FACTOR) : ABSENT);
    }

    private int claimIfNamed(@Nullable String name, InputOption option, IntPredicate fits, String needed) {
        return name == null || name.equals(ColumnChoices.NONE) ? ABSENT : claim(name, option, fits, needed);
    }

    private int claim(String name, InputOption option, IntPredicate fits, String needed) {
        int column = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Message.of("There is no column \"%s\". The columns are %s.", name, allNames())
                                .withRemedy("Choose one of them with {}.", option)));
        if (!fits.test(column)) {
            throw new InputException(Message.of("Column \"%s\" does not hold %s.", name, needed)
                    .withRemedy("Choose another with {}.", option));
        }
        if (!taken.add(column)) {
            throw new InputException(Message.of("Column \"%s\" is chosen for two roles.", name)
                    .withRemedy("Choose another with {}.", option));
        }
        return column;
    }

    private int take(int column) {
        taken.add(column);
        return column;
    }

    private int first(List<IntPredicate> bestFirst) {
        return bestFirst.stream()
                .flatMap(test -> free(test).stream())
                .findFirst()
                .orElse(ABSENT);
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, columns.size())
                .filter(i -> !taken.contains(i) && test.test(i))
                .boxed()
                .toList();
    }

    private boolean isNumber(int column) {
        return columns.get(column).type() == Column.Type.NUMBER;
    }

    private boolean isText(int column) {
        return columns.get(column).type() == Column.Type.TEXT;
    }

    private boolean isDateTime(int column) {
        return columns.get(column).isDateTime();
    }

    private Quantity quantity(int column) {
        return headings.get(column).quantity();
    }

    private String allNames() {
        return columns.isEmpty()
                ? "none"
                : names(IntStream.range(0, columns.size()).boxed().toList());
    }

    private String names(List<Integer> some) {
        return Message.names(some.stream().map(i -> columns.get(i).name()).toList());
    }
}
