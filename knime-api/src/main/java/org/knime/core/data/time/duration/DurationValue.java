package org.knime.core.data.time.duration;

import java.time.Duration;
import org.knime.core.data.DataValue;

/** A date and time with no zone. */
public interface DurationValue extends DataValue {
    Duration getDuration();
}
