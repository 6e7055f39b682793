package org.loadevents.charts;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The HTML report: {@code page.html} with its styles, scripts and data put in. */
final class Page {
    private static final int MOST_METERS = 200;
    private static final int BYTES_PER_WHOLE_SAMPLE = 2;
    /** The samples of a reduced signal are unevenly spaced, so each takes more room. */
    private static final int BYTES_PER_KEPT_SAMPLE = 4;

    private static final int FEWEST_SAMPLES_OF_A_METER = 2_000;
    /** On columns of digits, the usual level takes twice as long to save 4%. */
    private static final int DEFLATE_LEVEL = 5;

    private static final Pattern PLACEHOLDER = Pattern.compile("/\\*\\{(.+?)}\\*/");

    private final String title;
    private final List<ChartedMeter> meters;
    private final int meterCount;
    private final TimeRange opening;
    private final boolean machinesFirst;

    Page(String title, List<ChartedMeter> meters, TimeRange opening, boolean machinesFirst) {
        this.title = title;
        this.meters = meters.subList(0, Math.min(meters.size(), MOST_METERS));
        this.meterCount = meters.size();
        this.opening = opening;
        this.machinesFirst = machinesFirst;
    }

    /** Keeps fewer samples until the page is small enough. Events are never left out. */
    String html(int targetBytes) {
        long samples = meters.stream().mapToLong(meter -> meter.signal().size()).sum();
        long mostWhole = targetBytes / BYTES_PER_WHOLE_SAMPLE;
        long mostKept = targetBytes / BYTES_PER_KEPT_SAMPLE;
        long fewestKept = mostKept / 4;
        long budget = samples <= mostWhole ? mostWhole : mostKept;
        String html = html(budget, samples);
        while (html.length() >= targetBytes && budget > fewestKept) {
            long fitting = Math.min(budget, samples) * 4 / 5 - (html.length() - targetBytes) / BYTES_PER_KEPT_SAMPLE;
            budget = Math.max(fewestKept, Math.min(mostKept, fitting));
            html = html(budget, samples);
        }
        return html;
    }

    private String html(long budget, long samples) {
        Json report = new Json()
                .text("title", title)
                .whole("meterCount", meterCount)
                .flag(
                        "hasRowIds",
                        meters.stream().anyMatch(meter -> !meter.rowIds().isEmpty()))
                .flag("machinesFirst", machinesFirst)
                .object("opening", Json.span(opening.of(meters.get(0))))
                .objects("meters", meters, meter -> {
                    long share = budget * meter.signal().size() / Math.max(1, samples);
                    MeterData data = new MeterData(meter, (int) Math.max(FEWEST_SAMPLES_OF_A_METER, share));
                    return new Json()
                            .text("name", meter.name())
                            .whole("eventCount", meter.events().size())
                            .text("packed", packed(data.json()));
                });
        // One pass, so that nothing put in is read as a placeholder.
        return PLACEHOLDER
                .matcher(resource("page.html"))
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group(1)) {
                            case "report" -> report.toString();
                            case "inks" -> inks();
                            default -> resource(found.group(1));
                        }));
    }

    private static String inks() {
        return Stream.of(Ink.values())
                .map(ink -> "--" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-') + ": " + ink.css() + ";")
                .collect(Collectors.joining(" ", ":root { ", " }"));
    }

    private static String packed(Json json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(DEFLATE_LEVEL);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(json.toString().getBytes(US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream("page/" + name)) {
            if (in == null) {
                throw new IllegalStateException("The build left out the page's " + name + ".");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
