package org.loadevents.knime.execution;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.loadevents.engine.work.Work;

/** A node's progress bar and Cancel button, for work that reads rows, analyses them and writes the results. */
public final class Progress {
    private static final double SHARE_OF_READING = 0.3;

    private final ExecutionMonitor monitor;
    private double shareOfFinishing;
    private double analysed;

    /** KNIME forgets a cancellation once the node has stopped, while a step in the background may still run. */
    private volatile boolean cancelled;

    public Progress(ExecutionMonitor monitor) {
        this.monitor = monitor;
        monitor.setMessage("Reading the signal");
    }

    /** Keeps a share of what is left after reading for what happens after the last meter. */
    public void keepForFinishing(double share) {
        shareOfFinishing = share * (1 - SHARE_OF_READING);
    }

    /** Work that only watches the Cancel button. */
    public Work cancellable() {
        return Work.observed(1, fraction -> {}, this::isCancelled);
    }

    /** This fraction of the rows has been read. Throws if the node has been cancelled. */
    public void read(double fraction) {
        cancellable().checkCancelled();
        set(SHARE_OF_READING * fraction);
    }

    /** The work of analysing the next share of the rows. */
    public Work analysing(double share) {
        double before = analysed;
        analysed += share;
        monitor.setMessage("Analysing");
        return Work.observed(
                Runtime.getRuntime().availableProcessors(),
                fraction ->
                        set(SHARE_OF_READING + (1 - SHARE_OF_READING - shareOfFinishing) * (before + fraction * share)),
                this::isCancelled);
    }

    /** The work of the outputs, which fills the end of the bar. */
    public Work writing() {
        return Work.observed(1, fraction -> set(1 - (1 - fraction) * shareOfFinishing), this::isCancelled);
    }

    /** All meters have been analysed. */
    public void finishing() {
        monitor.setMessage("Writing the results");
    }

    private void set(double fraction) {
        if (!cancelled) {
            monitor.setProgress(Math.min(1, fraction));
        }
    }

    private boolean isCancelled() {
        try {
            monitor.checkCanceled();
        } catch (CanceledExecutionException e) {
            cancelled = true;
        }
        return cancelled;
    }
}
