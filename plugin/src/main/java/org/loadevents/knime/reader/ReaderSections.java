package org.loadevents.knime.reader;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of the Meter Reader's dialog, in order. */
interface ReaderSections {
    /** Where the recording is. */
    @Section(title = "Recording")
    interface Source {}

    /** What a file cannot always say about its power. */
    @Section(title = "Power")
    @After(Source.class)
    interface Power {}

    /** What a file cannot always say about its time. */
    @Section(title = "Time")
    @After(Power.class)
    interface Times {}

    /** What is dropped and what is bridged. */
    @Section(title = "Cleaning")
    @After(Times.class)
    @Advanced
    interface Cleaning {}

    /** How the file is written. */
    @Section(title = "File format")
    @After(Cleaning.class)
    @Advanced
    interface Format {}
}
