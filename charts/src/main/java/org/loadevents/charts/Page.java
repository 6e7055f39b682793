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
import java.util.zip.DeflaterOutputStream;

/** The HTML report: {@code page.html} with its styles, scripts and data put in. */
final class Page {
    private static final int SIZE_TARGET = 8_000_000;
    private static final int MOST_METERS = 200;
    private static final int MOST_SAMPLES = 4_000_000;
    private static final int FEWEST_SAMPLES = 500_000;
    private static final int FEWEST_SAMPLES_OF_A_METER = 2_000;
    private static final Pattern PLACEHOLDER = Pattern.compile("/\\*\\{(.+?)}\\*/");

    private final String title;
    private final List<ChartedMeter> meters;
    private final int meterCount;
    private final TimeRange opening;

    Page(String title, List<ChartedMeter> meters, TimeRange opening) {
        this.title = title;
        this.meters = meters.subList(0, Math.min(meters.size(), MOST_METERS));
        this.meterCount = meters.size();
        this.opening = opening;
    }

    /** Keeps fewer samples until the page is small enough. Events are never left out. */
    String html() {
        long samples = meters.stream().mapToLong(meter -> meter.signal().size()).sum();
        long budget = MOST_SAMPLES;
        String html = html(budget, samples);
        while (html.length() >= SIZE_TARGET && budget > FEWEST_SAMPLES) {
            budget = Math.max(FEWEST_SAMPLES, (long) (0.8 * Math.min(budget, samples) * SIZE_TARGET / html.length()));
            html = html(budget, samples);
        }
        return html;
    }

    private String html(long budget, long samples) {
        Json report = new Json()
                .text("title", title)
                .whole("meterCount", meterCount)
                .objects("meters", meters, meter -> {
                    long share = budget * meter.signal().size() / Math.max(1, samples);
                    MeterData data = new MeterData(meter, (int) Math.max(FEWEST_SAMPLES_OF_A_METER, share));
                    return new Json()
                            .text("name", meter.name())
                            .whole("eventCount", meter.events().size())
                            .object("opening", Json.span(opening.of(meter)))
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
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(json.toString().getBytes(US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
