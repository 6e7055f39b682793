package org.loadevents.tables.time;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a written time: months and weekdays in English and its European neighbours, and zones. */
final class TimeWords {
    private static final List<Pattern> MONTHS = List.of(
                    "jan(uary?|v|vier|uari)?|ene(ro)?|gen(naio)?",
                    "feb(r|ruary?|ruari|rero|braio)?|fevr?(ier)?",
                    "mar(ch|z|s|zo)?|mrz|mrt|maart",
                    "apr(ile?)?|avr(il)?|abr(il)?",
                    "may|mai|mayo|mei|mag(gio)?",
                    "jun[ei]?|juin|junio|giu(gno)?",
                    "jul[yi]?|juil(let)?|julio|lug(lio)?",
                    "aug(ust|ustus)?|aout|ago(sto)?",
                    "sep(t|tember|tembre|tiembre)?|set(tembre)?",
                    "o[ck]t(ober|obre|ubre)?|ott(obre)?",
                    "nov(ember|embre|iembre)?",
                    "de[cz](ember|embre)?|dic(iembre|embre)?")
            .stream()
            .map(Pattern::compile)
            .toList();

    private static final Pattern FILLER = Pattern.compile("(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?"
            + "|mo|di|mi|do|fr|sa|so|(mon|diens|donners|frei|sams|sonn)tag|mittwoch|st|nd|rd|th|at|of|um|uhr|de"
            + "|[\u5e74\u6708\u65e5]");

    /** Abbreviations with one usual offset. IST and the like have none. */
    private static final Map<String, Integer> HOURS_FROM_UTC = Map.ofEntries(
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("wet", 0),
            Map.entry("west", 1),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("mez", 1),
            Map.entry("cest", 2),
            Map.entry("mesz", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("jst", 9),
            Map.entry("aest", 10),
            Map.entry("aedt", 11),
            Map.entry("edt", -4),
            Map.entry("est", -5),
            Map.entry("cdt", -5),
            Map.entry("cst", -6),
            Map.entry("mdt", -6),
            Map.entry("mst", -7),
            Map.entry("pdt", -7),
            Map.entry("pst", -8));

    /**
     * What a word says.
     *
     * @param month from 1, or 0 if it names none
     * @param halfDay 1 for AM, 2 for PM, otherwise 0
     */
    record Meaning(int month, int halfDay, @Nullable ZoneId zone, boolean namesSeveralZones) {
        Meaning(int month, int halfDay, @Nullable ZoneId zone) {
            this(month, halfDay, zone, false);
        }
    }

    private TimeWords() {}

    /** Null if the word has no place in a time. */
    static @Nullable Meaning meaningOf(String word) {
        if (word.indexOf('/') > 0) {
            try {
                return new Meaning(0, 0, ZoneId.of(word));
            } catch (DateTimeException e) {
                return null;
            }
        }
        String plain = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("[\\p{M}.]", "");
        for (int month = 1; month <= MONTHS.size(); month++) {
            if (MONTHS.get(month - 1).matcher(plain).matches()) {
                return new Meaning(month, 0, null);
            }
        }
        if (plain.equals("am") || plain.equals("pm")) {
            return new Meaning(0, plain.equals("am") ? 1 : 2, null);
        }
        Integer hours = HOURS_FROM_UTC.get(plain);
        if (hours != null) {
            return new Meaning(0, 0, ZoneOffset.ofHours(hours), plain.matches("cst|cdt|pst|bst"));
        }
        // A zone that is not known leaves a local time.
        return FILLER.matcher(plain).matches() || word.matches("[A-Z]{2,3}T|MSK") ? new Meaning(0, 0, null) : null;
    }

    /** The offset that an abbreviation is taken for. */
    static ZoneOffset offsetOf(String abbreviation) {
        return ZoneOffset.ofHours(HOURS_FROM_UTC.getOrDefault(abbreviation.toLowerCase(Locale.ROOT), 0));
    }
}
