package org.knime.core.webui.data;

/** Answers a view's calls. Internal to KNIME. */
public final class RpcDataService {
    private RpcDataService() {}
}
