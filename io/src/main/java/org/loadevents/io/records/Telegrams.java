package org.loadevents.io.records;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.loadevents.io.text.Lines;

/** The readings in the telegrams of a smart meter's P1 port (DSMR). Each value in them has an OBIS code. */
public final class Telegrams implements Supplier<@Nullable Fields> {
    private static final Pattern POWER_LINE = Pattern.compile("(?m)^1-0:1\\.7\\.0\\(");
    private static final Pattern CLOCK = Pattern.compile("0-0:1\\.0\\.0\\((\\d{12})([SW]?)\\)");
    private static final Pattern POWER = Pattern.compile("1-0:([12])\\.7\\.0\\(([\\d.]+)\\*(k?W)\\)");

    private final Lines lines;

    public Telegrams(Lines lines) {
        this.lines = lines;
    }

    /** Whether a text that begins like this is of this kind. */
    public static boolean begin(String head) {
        return POWER_LINE.matcher(head).find();
    }

    /** A telegram ends with a line that begins with an exclamation mark. One that is cut off gives nothing. */
    @Override
    public @Nullable Fields get() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            Matcher clock = CLOCK.matcher(line);
            Matcher power = POWER.matcher(line);
            if (clock.lookingAt()) {
                values.put("time", "20" + clock.group(1));
            } else if (power.lookingAt()) {
                values.put(
                        (power.group(1).equals("1") ? "import" : "export") + " (" + power.group(3) + ")",
                        power.group(2));
            } else if (line.startsWith("!") && !values.isEmpty()) {
                return new Fields(lines.number(), values);
            }
        }
        return null;
    }
}
