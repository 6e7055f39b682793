package org.loadevents.tables.message;

/** How large a table may be. */
public final class Limits {
    public static final int SAMPLES_A_METER = 100_000_000;
    public static final int METERS = 100_000;

    private Limits() {}

    /** Throws an {@link InputException} that names the limit if there are too many meters. */
    public static void checkMeters(long meters) {
        if (meters > METERS) {
            throw new InputException(Message.of("There are more than %,d meters, which is the limit.", METERS)
                    .withRemedy("Split the data, or choose another meter column with {}.", InputOption.METER));
        }
    }

    /** Throws an {@link InputException} that names the limit if one meter has too many samples. */
    public static void checkSamples(long samples) {
        if (samples > SAMPLES_A_METER) {
            throw new InputException(Message.of(
                    "There are more than %d million samples for one meter, which is the limit. Split the recording.",
                    SAMPLES_A_METER / 1_000_000));
        }
    }
}
