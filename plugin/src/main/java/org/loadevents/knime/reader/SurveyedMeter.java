package org.loadevents.knime.reader;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.loadevents.engine.work.Work;
import org.loadevents.io.RecordingFile;
import org.loadevents.knime.output.TimeType;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.cleaning.MeterSummary;
import org.loadevents.tables.cleaning.RawMeter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeAxis;

/**
 * What a first pass through a meter's samples shows. The columns of a table must be known before its first row.
 *
 * @param hasWholeTimes whether every time, as a number, is a whole one
 */
record SurveyedMeter(RawMeter raw, MeterSummary summary, boolean hasReactive, boolean hasWholeTimes) {
    /** The meters that can be used. Throws an {@link InputException} if there is none. */
    static List<SurveyedMeter> allIn(RecordingFile file, Work work) {
        return file.each(SurveyedMeter::of, SurveyedMeter::summary, work);
    }

    /** Row numbers would not say how long a row lasts, so a file without times gives seconds. */
    static Time timeAt(TimeAxis axis, long micros) {
        return (axis.kind() == TimeAxis.Kind.ROW ? TimeAxis.seconds() : axis).timeAt(micros);
    }

    private static SurveyedMeter of(RawMeter raw, Work work) {
        AtomicBoolean reactive = new AtomicBoolean();
        AtomicBoolean fractions = new AtomicBoolean();
        MeterSummary summary = raw.stream(
                chunk -> {
                    reactive.set(chunk.signal().hasReactive());
                    fractions.compareAndSet(false, hasFractions(chunk));
                },
                work);
        return new SurveyedMeter(raw, summary, reactive.get(), !fractions.get());
    }

    /** Samples are evenly spaced within a stretch, so its first two tell. */
    private static boolean hasFractions(Meter chunk) {
        long interval = chunk.signal().intervalMicros();
        return chunk.signal().stretches().stream()
                .flatMap(stretch -> Stream.of(stretch.startMicros(), stretch.startMicros() + interval))
                .map(micros -> timeAt(chunk.axis(), micros))
                .anyMatch(time -> time instanceof Time.Numeric && TimeType.LONG.rounds(time));
    }
}
