package org.loadevents.tables.cleaning;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.columns.PowerUnit;
import org.loadevents.tables.message.Decimals;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.TimeScale;

/**
 * What the user states about the rows. Null leaves a thing to be guessed. A number out of range throws an {@link
 * InputException}.
 *
 * @param unit of the power columns
 * @param timeScale of a time that is a number
 * @param zone whose summer time local times follow
 * @param intervalSeconds of the signal that is analysed; without a time column, also the time from row to row
 * @param logging when the logger writes a row
 * @param longestGapSeconds the longest time between two readings through which the first one holds
 * @param largestWatts readings beyond this, of either sign, are faults, and no others are
 * @param cleaned whether the rows are the samples of a signal that has been cleaned before, and are to stay as they are
 */
public record InputSettings(
        @Nullable PowerUnit unit,
        @Nullable TimeScale timeScale,
        @Nullable ZoneId zone,
        @Nullable Double intervalSeconds,
        @Nullable Logging logging,
        @Nullable Double longestGapSeconds,
        @Nullable Double largestWatts,
        boolean cleaned) {

    /** Everything is guessed. */
    public static final InputSettings GUESSED = new InputSettings(null, null, null, null, null, null, null, false);

    public InputSettings {
        requireRange(intervalSeconds, 0.001, 86_400, InputOption.INTERVAL);
        requireRange(longestGapSeconds, 0, 31_622_400, InputOption.LONGEST_GAP);
        requireRange(largestWatts, 1, 1e12, InputOption.LARGEST_POWER);
    }

    private static void requireRange(@Nullable Double value, double lowest, double highest, InputOption option) {
        if (value != null && !(value >= lowest && value <= highest)) {
            String range = Decimals.text(lowest, 3) + " to " + Decimals.text(highest, 3);
            throw new InputException(Message.of("%s is out of range.", Decimals.text(value, 9))
                    .withRemedy("Give {} a number from " + range + ".", option));
        }
    }
}
