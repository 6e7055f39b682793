package org.loadevents.tables.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.tables.message.Message;

/** The rows of a table, one after another. */
public interface RowSource {
    /** Null after the last. */
    @Nullable
    Row next();

    /** Whether the row last given is the last of all and has no line end, so that it may be cut off. */
    default boolean endedInMidLine() {
        return false;
    }

    /** The batch that the row last given is from, if rows may be taken from it directly. */
    default TextBatch batch() {
        return TextBatch.NONE;
    }

    /** What the source assumed or left out so far. */
    default List<Message> warnings() {
        return List.of();
    }
}
