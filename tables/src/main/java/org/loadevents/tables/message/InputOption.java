package org.loadevents.tables.message;

/** A guess about the input that the user can override, by its name on the command line and in a dialog. */
public enum InputOption {
    TIME("--time", "Time column"),
    POWER("--power", "Power column"),
    REACTIVE("--reactive", "Reactive power column"),
    METER("--meter", "Meter column"),
    UNIT("--unit", "Power unit"),
    TIME_UNIT("--time-unit", "Unit of numeric time"),
    DATE_ORDER("--date-order", "Order of day and month"),
    ZONE("--zone", "Time zone of local times"),
    INTERVAL("--interval", "Sample interval (s)"),
    LOGGING("--logging", "How the meter logs"),
    LONGEST_GAP("--longest-gap", "Longest gap to bridge (s)"),
    LARGEST_POWER("--largest-power", "Largest plausible power (W)"),
    ONLY("--only", "Only these meters"),
    MISSING("--missing", "Words for no reading"),
    DECIMAL("--decimal", "Decimal mark"),
    SEPARATOR("--separator", "Separator"),
    HEADER_LINE("--header-line", "Header line"),
    ENCODING("--encoding", "Encoding"),
    SHEET("--sheet", "Sheet"),
    TOTAL("--total", "One meter for the whole building"),
    SUBTRACT("--subtract", "Columns to subtract"),
    VOLTS("--volts", "Voltage (V)"),
    ZERO("--zero", "Words for 0 W"),
    /** Says that the rows are the samples of a signal that has been cleaned before. No user sets it. */
    CLEANED("--cleaned", "Rows are already clean");

    private final String option;
    private final String label;

    InputOption(String option, String label) {
        this.option = option;
        this.label = label;
    }

    /** The command line's option. */
    public String option() {
        return option;
    }

    /** The dialog's label. */
    public String label() {
        return label;
    }
}
