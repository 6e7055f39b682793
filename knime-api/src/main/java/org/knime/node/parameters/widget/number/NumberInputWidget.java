package org.knime.node.parameters.widget.number;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Limits what a number field accepts while the user types. */
@Retention(RetentionPolicy.RUNTIME)
public @interface NumberInputWidget {
    Class<? extends NumberInputWidgetValidation.MinValidation> minValidation();
}
