package org.loadevents.knime.output;

import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.Message;

/**
 * An output port that is filled from a result {@code R} for each meter.
 *
 * @param spec known before any row is read
 * @param opener starts the port's content afresh
 * @param shareOfFinishing how much of the node's progress bar {@link Writer#finish} takes
 */
public record Output<R>(PortObjectSpec spec, Function<Destination, Writer<R>> opener, double shareOfFinishing) {
    /**
     * What a writer may use of the executing node.
     *
     * @param work runs on the node's own thread, and its progress is that of finishing
     */
    public record Destination(
            ExecutionContext context,
            BufferedDataTable signal,
            Work work,
            Consumer<Message> warn,
            Consumer<PortObject> keepForView) {}

    /** A port that is complete as soon as the last meter is. */
    public Output(PortObjectSpec spec, Function<Destination, Writer<R>> opener) {
        this(spec, opener, 0);
    }

    /** Takes the meters in order, on the node's own thread. */
    public interface Writer<R> {
        void add(Meter meter, R result);

        /** Takes the place of {@link #add} for a meter that could not be analysed. */
        default void leftOut(String meter, Message problem) {}

        PortObject finish();

        /** Lets go of what is still open. Called last, whether the writer was finished or not. */
        default void close() {}
    }
}
