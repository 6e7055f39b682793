package org.knime.node.parameters;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Hides a section until the user asks for more. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Advanced {}
