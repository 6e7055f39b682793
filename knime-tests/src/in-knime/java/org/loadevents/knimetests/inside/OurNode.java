package org.loadevents.knimetests.inside;

/** The extension's nodes. The tests know them as a workflow does: by the name of the factory. */
enum OurNode {
    METER_READER("reader.MeterReader"),
    DETECTOR("detector.LoadEventDetector"),
    EDGE_DETECTOR("edge.EdgeDetector"),
    WINDOW_DETECTOR("window.WindowDetector"),
    TREND_FILTER("trend.TrendFilter"),
    MOTIF_MINER("motif.MotifMiner"),
    MDL_SELECTOR("mdl.MdlSelector"),
    POST_PROCESSOR("fluctuation.PostProcessor"),
    SCORER("score.Scorer"),
    APPLIANCE_RUNS("runs.ApplianceRuns"),
    MACHINE_FINDER("machines.MachineFinder"),
    EVENT_LABELER("label.EventLabeler"),
    BASELINE_DETECTOR("baseline.BaselineDetector"),
    EVENT_PLOT("plot.EventPlot");

    static final String BUNDLE = "org.loadevents.knime";

    private final String path;

    OurNode(String path) {
        this.path = path;
    }

    String factory() {
        return BUNDLE + "." + path + "NodeFactory";
    }
}
