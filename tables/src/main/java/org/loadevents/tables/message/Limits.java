package org.loadevents.tables.message;

/** How large a table may be. */
public final class Limits {
    /** Of a signal that is held whole. */
    public static final int SAMPLES_A_METER = 100_000_000;

    /** Of a signal that is streamed: over sixty years at 1 Hz. */
    public static final int STREAMED_SAMPLES_A_METER = 2_000_000_000;

    public static final int METERS = 100_000;

    private Limits() {}

    /** Throws an {@link InputException} that names the limit if there are too many meters. */
    public static void checkMeters(long meters) {
        if (meters > METERS) {
            throw new InputException(Message.of("There are more than %,d meters, which is the limit.", METERS)
                    .withRemedy("Split the data, or choose another meter column with {}.", InputOption.METER));
        }
    }

    /** Throws an {@link InputException} that names the limit if a signal is too long to be held in memory. */
    public static void checkSamples(long samples, double intervalSeconds) {
        if (samples > SAMPLES_A_METER) {
            throw new InputException(Message.of(
                            "At a sample every %s, this meter has more than %d million samples, which is the limit for"
                                    + " anything but finding events.",
                            Message.duration(intervalSeconds), SAMPLES_A_METER / 1_000_000)
                    .withRemedy("Split the recording, or raise {}.", InputOption.INTERVAL));
        }
    }

    /** Throws an {@link InputException} that names the limit if a signal that is streamed has grown too long. */
    public static void checkStreamedSamples(long samples) {
        if (samples > STREAMED_SAMPLES_A_METER) {
            throw new InputException(Message.of(
                            "This meter has more than %,d million samples, which is the limit.",
                            STREAMED_SAMPLES_A_METER / 1_000_000)
                    .withRemedy("Split the recording, or raise {}.", InputOption.INTERVAL));
        }
    }
}
