package org.loadevents.engine.settings;

/** The step of the method that a setting belongs to. */
public enum Stage {
    /** Shared by the edge detector, the window detector and the post-processor. */
    THRESHOLD,
    EDGES,
    WINDOWS,
    TREND,
    MOTIFS,
    SELECTION,
    POST_PROCESSING,
    SCORING
}
