package org.knime.core.webui.data;

/** Takes a view's changes. Internal to KNIME. */
@SuppressWarnings("UnusedTypeParameter")
public final class ApplyDataService<D> {
    private ApplyDataService() {}
}
