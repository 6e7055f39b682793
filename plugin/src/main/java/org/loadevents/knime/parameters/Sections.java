package org.loadevents.knime.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of a dialog, in order. A node shows those for which it has settings. */
public interface Sections {
    /** Which columns hold what. */
    @Section(title = "Signal")
    interface Signal {}

    /** What counts as a change. */
    @Section(title = "Threshold")
    @After(Signal.class)
    interface Threshold {}

    /** The settings of a node that is one stage, or the preset of the node that is all of them. */
    @Section(title = "Method")
    @After(Threshold.class)
    interface Method {}

    /** Stage I. This and the next five are where the Load Event Detector keeps its stages out of a beginner's way. */
    @Section(title = "Edges")
    @After(Method.class)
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

    /** The scorer. */
    @Section(title = "Scoring")
    @After(Signal.class)
    interface Scoring {}

    /** The plot. */
    @Section(title = "Plot")
    @After(Signal.class)
    interface Plot {}
}
