package org.knime.node.parameters.migration;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Lets workflows that were saved before a field existed still load. */
@Retention(RetentionPolicy.RUNTIME)
public @interface LoadDefaultsForAbsentFields {}
