package org.loadevents.engine.runs;

import java.util.List;
import org.loadevents.engine.event.Event;

/**
 * What ran on one meter.
 *
 * @param runs by start
 * @param appliances the machines, largest energy first; then the one-off runs if there are any, the base load
 *     and what is unexplained. Their energy adds up to the meter's.
 * @param unpaired the events that belong to no run, in time order
 */
public record Consumption(List<Run> runs, List<Appliance> appliances, List<Event> unpaired) {
    public Consumption {
        runs = List.copyOf(runs);
        appliances = List.copyOf(appliances);
        unpaired = List.copyOf(unpaired);
    }
}
