package org.knime.core.webui.data;

/** Takes a view's changes. Internal to KNIME. */
public final class ApplyDataService<D> {
    private ApplyDataService() {}
}
