package org.loadevents.knime.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of a dialog, in order. A node shows those for which it has settings. */
public interface Sections {
    /** Which columns hold what. */
    @Section(title = "Signal")
    interface Signal {}

    /** The choice of a preset. */
    @Section(title = "Method")
    @After(Signal.class)
    interface Method {}

    /** What counts as a change. */
    @Section(title = "Threshold")
    @After(Method.class)
    interface Threshold {}

    /** Stage I. */
    @Section(title = "Edges")
    @After(Threshold.class)
    @Advanced
    interface Edge {}

    /** Stage II. */
    @Section(title = "Windows")
    @After(Edge.class)
    interface Window {}

    /** The trend filter. */
    @Section(title = "Trend filter")
    @After(Window.class)
    interface Trend {}

    /** The motif miner. */
    @Section(title = "Motifs")
    @After(Trend.class)
    interface Motif {}

    /** The MDL selector. */
    @Section(title = "Selection")
    @After(Motif.class)
    interface Selection {}

    /** The post-processor. */
    @Section(title = "Post-processing")
    @After(Selection.class)
    interface PostProcessing {}

    /** The scorer. */
    @Section(title = "Scoring")
    @After(PostProcessing.class)
    interface Scoring {}

    /** The plot. */
    @Section(title = "Plot")
    @After(Scoring.class)
    interface Plot {}
}
