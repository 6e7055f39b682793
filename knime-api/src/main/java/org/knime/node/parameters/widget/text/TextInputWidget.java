package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Adjusts a text field. */
@Retention(RetentionPolicy.RUNTIME)
public @interface TextInputWidget {
    String placeholder();
}
