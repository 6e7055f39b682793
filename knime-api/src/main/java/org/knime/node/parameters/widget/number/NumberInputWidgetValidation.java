package org.knime.node.parameters.widget.number;

/** A limit of a number field. */
public interface NumberInputWidgetValidation {
    /** A lower limit. */
    abstract class MinValidation {
        /** At least 0. */
        public static final class IsNonNegativeValidation extends MinValidation {}

        /** At least 1. */
        public static final class IsPositiveIntegerValidation extends MinValidation {}

        /** Above 0. */
        public static final class IsPositiveDoubleValidation extends MinValidation {}
    }
}
