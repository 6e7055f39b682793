package org.loadevents.io.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** The lines of a text, each of a limited length. It never waits for more than the line that it gives. */
public final class Lines {
    private static final int LONGEST = 1 << 20;

    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private int at;
    private int end;
    private long number;
    private boolean afterReturn;

    public Lines(Reader text) {
        this.text = text;
    }

    /** Of the line last given, from 1. */
    public long number() {
        return number;
    }

    /** Null after the last. */
    public @Nullable String next() {
        StringBuilder line = new StringBuilder();
        number++;
        while (at < end || fill()) {
            char next = buffer[at++];
            boolean secondHalf = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                line.append(next);
            } else if (!secondHalf) {
                return line.toString();
            }
            if (line.length() > LONGEST) {
                throw new InputException(Message.of("Line %d is longer than 1 MB, which is the limit.", number));
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() {
        try {
            at = 0;
            end = 0;
            while (end == 0) {
                end = text.read(buffer);
            }
            return end > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
