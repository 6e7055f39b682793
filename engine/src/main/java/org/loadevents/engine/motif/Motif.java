package org.loadevents.engine.motif;

import org.loadevents.engine.event.Event;

/**
 * A recurring pattern, with the means over its members. Each candidate counts in the context that decides it.
 *
 * @param deltaQ NaN if reactive power was not measured
 */
public record Motif(
        int id, Event.Kind kind, int count, double deltaP, double deltaQ, double rangeP, double durationSeconds) {}
