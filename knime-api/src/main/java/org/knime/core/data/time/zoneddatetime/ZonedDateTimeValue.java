package org.knime.core.data.time.zoneddatetime;

import java.time.ZonedDateTime;
import org.knime.core.data.DataValue;

/** A date and time in a zone. */
public interface ZonedDateTimeValue extends DataValue {
    ZonedDateTime getZonedDateTime();
}
