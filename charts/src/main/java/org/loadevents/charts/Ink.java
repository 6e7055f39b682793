package org.loadevents.charts;

import java.awt.Color;
import org.loadevents.engine.event.Event;

/**
 * The colours of the picture and the page. Hues follow Okabe and Ito's palette for colour-blind readers, and what
 * they tell apart also has a labelled lane of its own.
 */
enum Ink {
    TEXT("", 0x1c2430),
    MUTED("", 0x5b6675),
    GRID("", 0xe4e8ed),
    BORDER("", 0xd9dde3),
    POWER("Power", 0x7d8896),
    STEP("Step", 0x0072b2),
    LONG("Long", 0xe08a00),
    TRUTH("True", 0x009e73),
    MISSED("Missed", 0xb8327f),
    FALSE_ALARM("False alarm", 0x1c2430),
    FLUCTUATION("Fluctuation", 0xfdf7e0),
    GAP("Gap", 0xd3d8df);

    private final String label;
    private final int rgb;

    Ink(String label, int rgb) {
        this.label = label;
        this.rgb = rgb;
    }

    static Ink of(Event.Kind kind) {
        return switch (kind) {
            case STEP -> STEP;
            case LONG -> LONG;
        };
    }

    /** What the colour stands for, in a legend or beside a lane. */
    String label() {
        return label;
    }

    Color color() {
        return new Color(rgb);
    }

    String css() {
        return String.format("#%06x", rgb);
    }
}
