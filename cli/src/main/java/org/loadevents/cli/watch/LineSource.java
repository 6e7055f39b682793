package org.loadevents.cli.watch;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Where the text of a live recording comes from. */
public interface LineSource extends Closeable {
    /**
     * The bytes of the next whole lines. If none come within the wait, the result is empty.
     *
     * @return null once the text has ended
     */
    byte @Nullable [] next(Duration wait) throws IOException, InterruptedException;
}
