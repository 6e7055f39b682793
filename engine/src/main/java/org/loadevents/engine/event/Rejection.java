package org.loadevents.engine.event;

/** Why a filter removed an event. */
public enum Rejection {
    STARTS_BY_FALLING("rises overall but starts by falling"),
    FALLS_MORE_THAN_IT_ROSE("rises and then falls by more"),
    STEADY_TOO_LONG("holds steady too long"),
    FALL_STEADY_FALL("falls, holds and falls again"),
    FALL_RISE("falls and then rises"),
    BELOW_THRESHOLD("smaller than the threshold"),
    WITHIN_FLUCTUATION("no larger than the fluctuation around it"),
    DOES_NOT_LAST("small and does not last"),
    SETTLING("small and part of a much larger event beside it");

    private final String explanation;

    Rejection(String explanation) {
        this.explanation = explanation;
    }

    /** The reason in a user's words, as tables show it. */
    public String explanation() {
        return explanation;
    }
}
