package org.loadevents.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.loadevents.tables.cleaning.Logging;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.time.DateOrder;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeReader;
import org.loadevents.tables.time.TimeScale;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says in plain words what was expected. */
final class Converters {
    private Converters() {}

    static void registerWith(CommandLine commands) {
        commands.registerConverter(PowerUnit.class, oneOf(PowerUnit.values(), PowerUnit::symbol))
                .registerConverter(TimeScale.class, oneOf(TimeScale.values(), TimeScale::symbol))
                .registerConverter(Logging.class, oneOf(Logging.values(), Converters::typed))
                .registerConverter(DateOrder.class, oneOf(DateOrder.values(), Converters::typed))
                .registerConverter(MethodOptions.Preset.class, oneOf(MethodOptions.Preset.values(), Converters::typed))
                .registerConverter(
                        DetectorChoice.Method.class, oneOf(DetectorChoice.Method.values(), Converters::typed))
                .registerConverter(FleetCommand.Format.class, oneOf(FleetCommand.Format.values(), Converters::typed))
                .registerConverter(Double.class, expecting("a number", text -> new BigDecimal(text).doubleValue()))
                .registerConverter(Integer.class, expecting("a whole number", Integer::valueOf))
                .registerConverter(Charset.class, expecting("an encoding such as windows-1250", Charset::forName))
                .registerConverter(ZoneId.class, expecting("a zone such as Europe/Berlin or UTC", ZoneId::of))
                .registerConverter(Character.class, expecting("one character, or its name", Converters::character))
                .registerConverter(
                        Time.class, expecting("a number or a time such as 2024-03-21T09:00", Converters::time));
    }

    private static <T> ITypeConverter<T> expecting(String expected, Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException | DateTimeException e) {
                throw new TypeConversionException("expected " + expected + ", not \"" + text + "\".");
            }
        };
    }

    /** In any case, unless the case tells two apart, as with mW and MW. */
    private static <T> ITypeConverter<T> oneOf(T[] values, Function<T, String> name) {
        return expecting(Arrays.stream(values).map(name).collect(Collectors.joining(", ", "one of ", "")), text -> {
            List<T> alike = Arrays.stream(values)
                    .filter(value -> name.apply(value).equalsIgnoreCase(text))
                    .toList();
            return alike.stream()
                    .filter(value -> alike.size() == 1 || name.apply(value).equals(text))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        });
    }

    private static String typed(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Character character(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "point" -> '.';
            default -> {
                if (!text.matches("[^\"\\r\\n#]") || text.length() != 1) {
                    throw new IllegalArgumentException(text);
                }
                yield text.charAt(0);
            }
        };
    }

    private static Time time(String text) {
        TimeReader reader = new TimeReader(null);
        if (text.matches("-?[\\d.]+") && text.indexOf('.') == text.lastIndexOf('.')) {
            return new Time.Numeric(new BigDecimal(text));
        }
        if (!reader.read(text) || !reader.warnings().isEmpty()) {
            throw new IllegalArgumentException(text);
        }
        return reader.time();
    }
}
