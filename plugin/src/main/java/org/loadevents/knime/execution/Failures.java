package org.loadevents.knime.execution;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.KNIMEException;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Turns what goes wrong while a node executes into what KNIME shows. */
public final class Failures {
    private Failures() {}

    /** Runs a node's work. */
    public static void explained(Runnable execution) throws KNIMEException, CanceledExecutionException {
        try {
            execution.run();
        } catch (InputException e) {
            throw new KNIMEException(e.problem().forDialog(), e);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (OutOfMemoryError e) {
            throw new KNIMEException(
                    "There is not enough memory for this signal. Raise -Xmx in knime.ini, or analyse a shorter time.",
                    e);
        }
    }

    /** All warnings as one, because a node has room for no more. */
    public static Optional<String> merged(List<Message> warnings) {
        return warnings.stream().map(Message::forDialog).distinct().reduce((first, next) -> first + "\n" + next);
    }
}
