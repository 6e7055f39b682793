package org.knime.core.webui.page;

import java.util.function.Supplier;

/** The HTML of a web view. Internal to KNIME. */
public class Page {
    private Page() {}

    public static native RequireFromFileOrString create();

    /** The builder's first step. */
    public interface RequireFromFileOrString {
        RequireRelativePath fromString(StringSupplier content);
    }

    /** The builder's last step. */
    public interface RequireRelativePath {
        Page relativePath(String path);
    }

    /** Gives the HTML. */
    public interface StringSupplier extends Supplier<String> {}
}
