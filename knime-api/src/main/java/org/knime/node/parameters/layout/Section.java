package org.knime.node.parameters.layout;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A titled part of a dialog. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Section {
    String title();
}
