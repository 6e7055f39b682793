package org.loadevents.tables.message;

/** The user's data or choices cannot be used, for a reason that the user can mend. */
public final class InputException extends RuntimeException {
    private final transient Message problem;

    public InputException(Message problem) {
        super(problem.forCommandLine());
        this.problem = problem;
    }

    public Message problem() {
        return problem;
    }
}
