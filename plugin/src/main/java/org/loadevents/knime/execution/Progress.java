package org.loadevents.knime.execution;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.loadevents.engine.work.Work;

/** A node's progress bar and Cancel button, for work that takes turns at reading rows and analysing them. */
public final class Progress {
    private static final double SHARE_OF_READING = 0.6;

    private final ExecutionMonitor monitor;
    private final double rows;
    private final double shareOfFinishing;
    private long rowsRead;
    private long rowsAnalysed;

    /** KNIME forgets a cancellation once the node has stopped, while a step in the background may still run. */
    private volatile boolean cancelled;

    /** @param shareOfFinishing of the bar, which is kept for what happens after the last meter */
    public Progress(ExecutionMonitor monitor, long rows, double shareOfFinishing) {
        this.shareOfFinishing = shareOfFinishing;
        this.monitor = monitor;
        this.rows = (double) Math.max(1, rows);
    }

    /** Work that only watches the Cancel button. */
    public Work cancellable() {
        return Work.observed(1, fraction -> {}, this::isCancelled);
    }

    /** So many rows have been read in all. */
    void read(long count) {
        cancellable().checkCancelled();
        rowsRead = count;
        monitor.setMessage("Reading the signal");
        show((double) rowsAnalysed);
    }

    /** The work of analysing the rows that were read since the last such work, up to so many in all. */
    Work analysing(long count) {
        long before = rowsAnalysed;
        rowsRead = count;
        rowsAnalysed = count;
        monitor.setMessage("Analysing");
        return Work.observed(
                Runtime.getRuntime().availableProcessors(),
                fraction -> show(before + fraction * (count - before)),
                this::isCancelled);
    }

    /** This fraction of all that comes before finishing is done. Throws if the node has been cancelled. */
    public void advanceTo(double fraction) {
        cancellable().checkCancelled();
        set((1 - shareOfFinishing) * fraction);
    }

    /** The work of the outputs, which fills the end of the bar. */
    public Work writing() {
        return Work.observed(1, fraction -> set(1 - (1 - fraction) * shareOfFinishing), this::isCancelled);
    }

    /** All meters have been analysed. */
    public void finishing() {
        monitor.setMessage("Writing the results");
    }

    private void show(double analysed) {
        set((1 - shareOfFinishing) * (SHARE_OF_READING * rowsRead + (1 - SHARE_OF_READING) * analysed) / rows);
    }

    private void set(double fraction) {
        if (!cancelled) {
            monitor.setProgress(fraction);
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
