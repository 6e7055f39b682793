package org.loadevents.knime.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of a dialog, in order. A node shows those for which it has settings. */
public interface Sections {
    /** What counts as an event. */
    @Section(title = "Detection")
    interface Detection {}

    /** The settings of a node that is one stage. */
    @Section(title = "Method")
    @After(Detection.class)
    interface Method {}

    /** The scorer. */
    @Section(title = "Scoring")
    @After(Method.class)
    interface Scoring {}

    /** The plot. */
    @Section(title = "Plot")
    @After(Scoring.class)
    interface Plot {}

    /** The Machine Finder's energy over time. */
    @Section(title = "Energy over time")
    @After(Plot.class)
    interface Series {}

    /** Which columns hold what. It comes after a node's own settings, because it can nearly always be left alone. */
    @Section(title = "Signal")
    @After(Series.class)
    interface Signal {}

    /** The same settings in a node that takes events. Hidden as a whole, or its heading would stand over nothing. */
    @Section(title = "Signal")
    @After(Signal.class)
    @Advanced
    interface InheritedSignal {}

    /** Stage I. This and the next five are where the Load Event Detector keeps its stages out of a beginner's way. */
    @Section(title = "Edges")
    @After(InheritedSignal.class)
    @Advanced
    interface Edge {}

    /** Stage II. */
    @Section(title = "Windows")
    @After(Edge.class)
    @Advanced
    interface Window {}

    /** The trend filter. */
    @Section(title = "Trend filter")
    @After(Window.class)
    @Advanced
    interface Trend {}

    /** The motif miner. */
    @Section(title = "Motifs")
    @After(Trend.class)
    @Advanced
    interface Motif {}

    /** The MDL selector. */
    @Section(title = "Selection")
    @After(Motif.class)
    @Advanced
    interface Selection {}

    /** The post-processor. */
    @Section(title = "Post-processing")
    @After(Selection.class)
    @Advanced
    interface PostProcessing {}
}
