package org.loadevents.engine.runs.loads;

/** The shape by which a machine's uses were found. */
public enum Behaviour {
    /** It switches on and off by itself at a steady pace, day and night. */
    RHYTHM,
    /** It heats while a drum turns, stops and turns again. */
    TUMBLING,
    /** It heats a few times, for minutes each, while a pump runs. */
    PUMPING,
    /** A thermostat or a power control switches it on and off many times in each use. */
    PULSING,
    /** It switches on, runs and switches off. */
    PLAIN
}
