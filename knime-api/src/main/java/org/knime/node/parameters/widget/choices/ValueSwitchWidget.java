package org.knime.node.parameters.widget.choices;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Shows an enum as a switch. */
@Retention(RetentionPolicy.RUNTIME)
public @interface ValueSwitchWidget {}
