package org.knime.core.webui.data;

/** Gives a view its data. Internal to KNIME. */
@SuppressWarnings("UnusedTypeParameter")
public final class InitialDataService<D> {
    private InitialDataService() {}
}
