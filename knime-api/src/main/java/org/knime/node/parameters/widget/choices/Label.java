package org.knime.node.parameters.widget.choices;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** What a dialog shows for an enum constant. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Label {
    String value();

    String description() default "";
}
