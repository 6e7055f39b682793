package org.loadevents.engine.motif;

import org.loadevents.engine.event.Event;

/**
 * A candidate as one context sees it. A context is the run of days that decides its last day, so a candidate appears
 * in several; it is absent from one in which a shorter member of its cluster overlaps it.
 *
 * @param event the candidate, with its motif in this context
 * @param context the last day of the context; days begin at midnight UTC, and that of the first candidate is 1
 * @param decidedHere whether this context decides the candidate's own day, and does not merely learn from it
 */
public record MinedCandidate(Event event, int context, boolean decidedHere) {}
