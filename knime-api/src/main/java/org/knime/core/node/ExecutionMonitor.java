package org.knime.core.node;

/** Progress and cancellation. */
public class ExecutionMonitor {
    public native void checkCanceled() throws CanceledExecutionException;

    public native void setMessage(String message);

    public native void setProgress(double fraction);

    public native ExecutionMonitor createSilentSubProgress(double share);
}
