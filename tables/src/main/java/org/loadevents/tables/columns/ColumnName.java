package org.loadevents.tables.columns;

import java.text.Normalizer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.time.TimeScale;

/** What the name of a column or a series says, in any case and the usual languages: the whole vocabulary is here. */
public final class ColumnName {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
    private static final Pattern CURRENCY = Pattern.compile("[(\\[ ][$\u20ac\u00a3](?!\\w)|^[$\u20ac\u00a3]$");
    private static final Pattern REGION = Pattern.compile("[A-Z]\\w+(/[A-Z][\\w-]+)+");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern MEGA = Pattern.compile("M(W|(?i:var))");
    /** A unit that is run into its word or torn apart, as in "powerkw" and "K_W". */
    private static final Pattern KILO = Pattern.compile("(?:k|kilo|(?<!\\p{L})k[ _])(wh?|var?)(?!\\p{L})");

    private static final Pattern HOURS = Pattern.compile("watt[ _-]?(hours?|stunden)|(?<=\\bk?)w[ \u00b7*]h\\b");
    /** The "entity_id:" in Grafana's "mean {entity_id: house}". */
    private static final Pattern TAG_KEY = Pattern.compile("[{,] ?\\w+ ?[:=]");

    private static final Set<String> TIME = words("time timestamp datetime date ts t epoch unix unixtime utc seconds"
            + " second sec secs millis elapsed changed updated zeit zeitpunkt zeitstempel datum uhrzeit fecha hora"
            + " heure horodate horodatage temps tiempo tijd tid ora localminute");
    private static final Set<String> METER = words("meter meterid entity device deviceid sensor house household home"
            + " building site dataid lclid mpan zahler zaehler compteur contador channel circuit phase series");
    private static final Set<String> LABEL = words("id name field metric topic appliance location customer serial");
    private static final Set<String> ID = words("id no nr number");
    private static final Set<String> WATTS = words("w kw mw watt watts kwatt kwatts kilowatt kilowatts");
    private static final Set<String> ACTIVE = words("p power apower activepower realpower pwr wattage active act real"
            + " load demand mains aggregate leistung wirkleistung puissance potencia potenza vermogen effekt moc");
    private static final Set<String> REACTIVE =
            words("q var vars kvar mvar reactive reactivepower react blindleistung" + " reactiva reattiva varh kvarh");
    private static final Set<String> APPARENT =
            words("va kva apparent apparentpower aprt scheinleistung apparente aparente papp");
    private static final Set<String> WATT_HOURS = words("wh kwh mwh joule joules");
    private static final Set<String> ENERGY = words("energy aenergy energie energia zahlerstand counter cumulative");
    private static final Set<String> POWER_FACTOR = words("factor powerfactor pf cos cosphi leistungsfaktor");
    private static final Set<String> VOLTAGE = words("voltage volt volts vrms urms spannung tension tensione spanning");
    private static final Set<String> AMPERES = words("amp amps ampere amperes irms");
    private static final Set<String> CURRENT =
            words("current strom stromstarke intensity intensite courant corriente corrente stroom");
    private static final Set<String> MONEY = words(
            "cost costs price charges fee fees bill amount eur euro usd gbp aud chf pence cents kosten preis betrag bedrag prijs prix cout montant importe precio coste");
    private static final Set<String> NEVER_POWER = words(
            "frequency freq hz frequenz temperature temp temperatur humidity rssi percent thd angle  carbon emissions");
    private static final Set<String> OTHER = words("index unnamed row rowid id no nr"
            + " status flag flags quality issues table count year month day hour minute ms duration battery soc");
    private static final Set<String> SYMBOLS = words("v u i a f c n ma mv");
    private static final Set<String> VALUE = words(
            "value state reading wert messwert valeur valor mean consumption usage verbrauch verbruik volume quantity menge");
    private static final Map<String, TimeScale> TIME_SCALES = Map.ofEntries(
            Map.entry("s", TimeScale.SECONDS),
            Map.entry("sec", TimeScale.SECONDS),
            Map.entry("secs", TimeScale.SECONDS),
            Map.entry("seconds", TimeScale.SECONDS),
            Map.entry("ms", TimeScale.MILLISECONDS),
            Map.entry("millis", TimeScale.MILLISECONDS),
            Map.entry("milliseconds", TimeScale.MILLISECONDS),
            Map.entry("us", TimeScale.MICROSECONDS),
            Map.entry("\u03bcs", TimeScale.MICROSECONDS),
            Map.entry("micros", TimeScale.MICROSECONDS),
            Map.entry("microseconds", TimeScale.MICROSECONDS),
            Map.entry("ns", TimeScale.NANOSECONDS),
            Map.entry("nanoseconds", TimeScale.NANOSECONDS),
            Map.entry("min", TimeScale.MINUTES),
            Map.entry("minutes", TimeScale.MINUTES),
            Map.entry("h", TimeScale.HOURS),
            Map.entry("hours", TimeScale.HOURS));

    private final String name;
    private final List<String> words = new ArrayList<>();

    public ColumnName(String name) {
        this.name = name;
        String plain =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        plain = name.contains("{") ? TAG_KEY.matcher(plain).replaceAll(" ") : plain;
        plain = HUMP.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT);
        Matcher word =
                WORD.matcher(KILO.matcher(HOURS.matcher(plain).replaceAll("wh")).replaceAll(" k$1"));
        while (word.find()) {
            words.add(word.group());
        }
    }

    public Quantity quantity() {
        if (isMoney()) {
            return Quantity.OTHER;
        }
        if (has(REACTIVE)) {
            return Quantity.REACTIVE;
        }
        if (has(APPARENT) || words.equals(List.of("s"))) {
            return Quantity.APPARENT;
        }
        if (has(WATT_HOURS) || has(WATTS)) {
            return has(WATT_HOURS) ? Quantity.ENERGY : Quantity.ACTIVE;
        }
        if (namesOtherQuantity()) {
            return otherQuantity();
        }
        if (has(ENERGY) && !words.contains("power")) {
            return Quantity.ENERGY;
        }
        return has(ACTIVE) && !(has(CURRENT) && isMarked("m?A")) ? Quantity.ACTIVE : vagueQuantity();
    }

    /** "Cost per kWh" has a unit of energy in it, and "Amount (kWh)" a word for money. */
    private boolean isMoney() {
        boolean hasUnit = has(WATT_HOURS) || has(WATTS);
        return CURRENCY.matcher(name).find() || (has(MONEY) && !(hasUnit && hasWord("amount", "charges", "bill")));
    }

    private boolean namesOtherQuantity() {
        return has(POWER_FACTOR) || has(VOLTAGE) || has(AMPERES) || has(NEVER_POWER);
    }

    private Quantity otherQuantity() {
        if (has(NEVER_POWER)) {
            return Quantity.OTHER;
        }
        if (has(POWER_FACTOR)) {
            return Quantity.POWER_FACTOR;
        }
        return has(VOLTAGE) ? Quantity.VOLTAGE : Quantity.CURRENT;
    }

    /** Whether a unit stands in brackets. A lone "A" may be a phase or a meter. */
    private boolean isMarked(String unit) {
        return name.matches(".*[(\\[]" + unit + "[)\\]].*") && !hasWord("power", "leistung");
    }

    private Quantity vagueQuantity() {
        if (isPresentUse()) {
            return Quantity.VALUE;
        }
        if (has(CURRENT) || hasWord("i", "ma") || isMarked("A")) {
            return Quantity.CURRENT;
        }
        if (hasWord("v", "u", "mv")) {
            return Quantity.VOLTAGE;
        }
        if (words.isEmpty() || has(OTHER) || isTime() || isSymbol()) {
            return Quantity.OTHER;
        }
        return has(VALUE) ? Quantity.VALUE : Quantity.UNKNOWN;
    }

    /** Whether it names another quantity in so many words, and not by a letter that may be part of a meter's name. */
    public boolean isSurelyNoPower() {
        return namesOtherQuantity()
                || isMoney()
                || has(WATT_HOURS)
                || hasWord("energy", "reactive")
                || (hasWord("current") && !isPresentUse());
    }

    /** The unit of power or energy that it states, if any. */
    public @Nullable PowerUnit unit() {
        for (int i = words.size() - 1; i >= 0; i--) {
            PowerUnit unit =
                    switch (words.get(i)) {
                        case "w", "watt", "watts", "var", "va" -> PowerUnit.W;
                        case "kw", "kwatt", "kwatts", "kilowatt", "kilowatts", "kvar", "kva" -> PowerUnit.KW;
                        case "mw", "mvar" -> MEGA.matcher(name).find() ? PowerUnit.MEGAWATT : PowerUnit.MILLIWATT;
                        case "wh", "varh", "vah" -> PowerUnit.WH;
                        case "kwh", "kvarh", "kvah" -> PowerUnit.KWH;
                        case "mwh", "mvarh" ->
                            MEGA.matcher(name).find() ? PowerUnit.MEGAWATT_HOUR : PowerUnit.MILLIWATT_HOUR;
                        case "joule", "joules" -> PowerUnit.WATT_SECOND;
                        // Elsewhere, "WS" is the wind speed.
                        case "ws", "j" -> has(ENERGY) ? PowerUnit.WATT_SECOND : null;
                        default -> null;
                    };
            if (unit != null) {
                return unit;
            }
        }
        return null;
    }

    /** Whether it is a name for time, as "t_s" is and "real-time power" is not. */
    public boolean isTime() {
        boolean timeWord = has(TIME) || (words.size() == 1 && timeScale() != null && !name.equals("S"));
        return timeWord && !has(ACTIVE) && !has(WATTS) && !has(WATT_HOURS) && !namesOtherQuantity();
    }

    /** Whether it names a column of text that tells meters apart. */
    public boolean isMeter() {
        return has(METER) || has(LABEL);
    }

    /** Whether it names meters, where a word such as "name" or "appliance" may label something else. */
    public boolean isSurelyMeter() {
        return has(METER) || hasWord("field", "metric", "topic");
    }

    /** Whether it names a column of numbers that tells meters apart, as "house_id" does and "house 1" does not. */
    boolean isMeterNumber() {
        return has(METER) && words.stream().allMatch(word -> METER.contains(word) || ID.contains(word));
    }

    /** Whether it has one of these words, which are in lower case and have no accents. */
    public boolean hasWord(String... any) {
        return has(Set.of(any));
    }

    public @Nullable TimeScale timeScale() {
        return words.stream()
                .filter(TIME_SCALES::containsKey)
                .map(TIME_SCALES::get)
                .findFirst()
                .orElse(null);
    }

    /** What is left without the words for a quantity or a unit, so that "P L1 (kW)" and "Reactive power L1" go together. */
    List<String> subject() {
        List<Set<String>> vocabulary = List.of(
                ACTIVE,
                REACTIVE,
                WATTS,
                WATT_HOURS,
                ENERGY,
                VOLTAGE,
                AMPERES,
                CURRENT,
                POWER_FACTOR,
                Set.of("v", "u", "i", "mv", "ma", "rms"));
        List<String> rest = new ArrayList<>(words);
        if (quantity() == Quantity.CURRENT && isMarked("A")) {
            rest.remove(rest.lastIndexOf("a"));
        }
        rest.removeIf(word -> vocabulary.stream().anyMatch(known -> known.contains(word)));
        return List.copyOf(rest);
    }

    /** Its words, in lower case and without accents, with single spaces between them. */
    String plain() {
        return String.join(" ", words);
    }

    /** The time zone that it names, as "Time (America/Chicago)" does. */
    public @Nullable ZoneId zone() {
        Matcher region = REGION.matcher(name);
        return region.find() && ZoneId.getAvailableZoneIds().contains(region.group())
                ? ZoneId.of(region.group())
                : null;
    }

    /** The symbol of another quantity, as in "V", "U L1" or "Min V". A lone "A" or "C" may be a phase or a meter. */
    private boolean isSymbol() {
        return has(SYMBOLS) && (hasWord("v", "u", "i", "f", "n") || name.matches(".*[(\\[]\u00b0?[AC][)\\]].*"));
    }

    private boolean isPresentUse() {
        return hasWord("current") && hasWord("consumption", "usage");
    }

    private boolean has(Set<String> any) {
        return !Collections.disjoint(any, words);
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }
}
