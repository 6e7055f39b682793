package org.loadevents.knimetests.inside;

import static org.loadevents.knimetests.inside.Examples.OWN_FILE;
import static org.loadevents.knimetests.inside.Examples.POWER;

import java.nio.file.Path;
import java.util.List;
import org.loadevents.knimetests.inside.StockNodes.Aggregate;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Draws the workflows of {@code workflows/examples} in which KNIME's own nodes go on from ours. */
final class CombinedExamples {
    static final String TARIFF = "6_Cost_under_a_tariff";
    static final String CLUSTERS = "7_Cluster_and_classify_events";
    static final String DRIFT = "8_A_fridge_that_drifts";
    static final String COMPARISON = "9_Compare_detectors";

    /** How much longer the drifting fridge runs after four weeks. */
    static final int DRIFT_SECONDS = 480;

    private static final Household HOME = Household.seeded(1);
    private static final String SUM = "Sum_V2.5.2";

    private final Canvas canvas;
    private final Workflow workflow;
    private final StockNodes stock;
    private final StockAnalysis analysis;

    CombinedExamples(Canvas canvas) {
        this.canvas = canvas;
        this.workflow = canvas.workflow();
        this.stock = canvas.stock();
        this.analysis = new StockAnalysis(workflow);
    }

    void tariff() throws Exception {
        Node finder = machinesOf(SimulatedFiles.power(HOME.days(7), 10, workflow.data(POWER)), "a week of a home");
        Port rows = next(stock.dateParts(finder.out(3), "start", "HOUR"), 3, "hour of the day");
        Node tariff =
                canvas.place(analysis.tariff("0", "0.18", "7", "0.32", "22", "0.18"), 3, 0.8, "your prices per kWh");
        Node price = analysis.lookUp(rows, "hour", tariff.out(), "from_hour", "price")
                .set("matchBehaviour", "EQUALORSMALLER");
        rows = next(price, 4, "each hour's price");
        rows = next(analysis.constant(rows, "kwh_per_wh", 0.001), 5, "0.001 kWh per Wh");
        rows = next(analysis.product(rows, "kwh", "energy_wh", "kwh_per_wh"), 6, "kWh");
        rows = next(analysis.product(rows, "cost", "kwh", "price"), 7, "kWh times price");
        Node sums = stock.groupBy(rows, List.of("appliance"), new Aggregate("kwh", SUM), new Aggregate("cost", SUM));
        rows = next(sums, 8, "sum by machine");
        Node named = analysis.lookUp(rows, "appliance", finder.out(), "appliance", "kind", "typical_p");
        next(stock.largestFirst(next(named, 9, "add its name"), "Sum(cost)"), 10, "the answer");
        canvas.leadAlong(1.5, named, 2);

        canvas.heading(11, "Cost by machine under a day and night tariff", """
                Press "Execute all", and click the last node to see each machine's kWh and cost. The rows add up to
                the whole meter.""");
        canvas.note(0, 2, 1, "Energy by machine and hour", """
                Machine Finder's third table has each machine's energy in each hour.\s""" + OWN_FILE);
        canvas.note(3, 4, 1, "Your tariff", """
                The Table Creator holds the tariff: 0.32 from 07:00, and 0.18 from 22:00. Put your own hours and
                prices there, starting with hour 0. The hours are those of the recording's clock.""");
        canvas.note(5, 7, 1, "kWh and cost", """
                Each Column Aggregator multiplies two columns. The first turns Wh into kWh, and the second turns kWh
                into money.""");
        canvas.note(8, 10, 1, "Totals", """
                GroupBy adds up the hours of each machine. Value Lookup fetches its name and its power from Machine
                Finder's first table. The Sorter puts the most expensive first.""");
    }

    void clusters() throws Exception {
        Path file = SimulatedFiles.power(HOME.days(2), 2, workflow.data(POWER));
        Node labeler = afterDetector(OurNode.EVENT_LABELER, file, "2 days of a home", "number the states");
        Node states = stock.groupBy(labeler.out(), List.of("state"), new Aggregate("power_w", "Standard deviation"));
        String unrest = "Standard deviation(power_w)";
        Node measured =
                analysis.lookUp(labeler.out(2), "state_after", next(states, 3, "measure each state"), "state", unrest);
        Node rises = stock.rowsWhere(next(measured, 4, "join to the events"), "delta_p", "GT", 0.0);
        StockNodes.alsoNeeding(rises, unrest);
        canvas.leadAlong(0.7, measured, 1);
        String[] features = {"delta_p", "range_p", unrest};
        Port clustered = next(analysis.kMeans(next(rises, 5, "switching on only"), 5, features), 6, "5 clusters");
        Node kept = analysis.columns(clustered, "delta_p", "range_p", unrest, "Cluster");
        Node parts =
                canvas.place(analysis.firstRows(next(kept, 7, "features and cluster"), 70), 8, 0, "earlier and later");
        Port tree = next(analysis.treeLearner(parts.out(1), "Cluster"), 9, "learn rules");
        Node predictor = canvas.place(analysis.treePredictor(tree, parts.out(2)), 10, 0.5, "classify later events");
        canvas.place(analysis.scorer(predictor.out(), "Cluster", "Prediction (Cluster)"), 11, 0.5, "how often right");

        canvas.heading(12, "Cluster and classify events", """
                Sorts the events into groups of similar ones with k-Means, and then teaches a decision tree to put new
                events into those groups.""");
        canvas.note(0, 2, 0.5, "Label the signal", """
                Event Labeler marks each row of the signal as steady, rising or falling. It numbers the events, and
                the steady states between them.\s""" + OWN_FILE);
        canvas.note(3, 5, 0.5, "Add a feature of your own", """
                GroupBy measures how much the power varies in each state. Value Lookup gives each event the figure of
                the state after it. Any other measure can be added in the same way.""");
        canvas.note(6, 7, 0.5, "Cluster", """
                The second table of k-Means describes each cluster. These features are all in watts. If you add one in
                another unit, put a Normalizer in front.""");
        canvas.note(8, 11, 0.5, "Classify", """
                The tree learns from the first 70% of the events, and is tested on the rest. The Scorer says how often
                it agrees with the clusters. If you know which appliance caused some events, put those names in place
                of the column "Cluster", and the tree learns to name the others.""");
    }

    void drift() throws Exception {
        Recording home = HOME.withoutAirConditioner().days(28);
        Path file = SimulatedFiles.driftingFridge(home, DRIFT_SECONDS, 20, workflow.data(POWER));
        Node finder = machinesOf(file, "4 weeks of a home");
        Port cycles = next(
                analysis.lookUp(finder.out(2), "appliance", finder.out(), "appliance", "kind"), 3, "name each cycle");
        cycles = next(stock.dateParts(cycles, "start", "YEAR_WEEK_BASED", "WEEK"), 4, "its week");
        Node weekly = stock.groupBy(
                cycles,
                List.of("appliance", "kind", "year_week_based", "week"),
                new Aggregate("duration_s", StockNodes.MEDIAN),
                new Aggregate("start", "Count"));
        Port weeks = next(weekly, 5, "each machine's weeks");
        String duration = "Median(duration_s)";
        Node ends = stock.groupBy(
                weeks,
                List.of("appliance", "kind"),
                new Aggregate(duration, "First"),
                new Aggregate(duration, "Last"),
                new Aggregate("Count*(start)", SUM));
        next(ends, 6, "first and last week");
        canvas.place(stock.rowsWhere(weeks, "kind", "EQ", "fridge"), 7, 0.8, "the fridge, week by week");

        canvas.heading(8, "A fridge whose cycles drift", """
                A fridge that runs longer each week may have a leaking door seal or a dusty condenser. This workflow
                finds such a machine from the home's total power alone.""");
        canvas.note(0, 2, 0.8, "Find the cycles", """
                Machine Finder's second table has a row for each use of each machine. In this simulated home, the
                fridge's runs grow by two minutes a week.\s""" + OWN_FILE);
        canvas.note(3, 5, 0.8, "A typical cycle for each week", """
                GroupBy takes the median duration for each machine and week. Unlike the mean, the median is not moved
                by a few cycles that were found wrongly.""");
        canvas.note(6, 7, 0.8, "What has changed?", """
                The upper table compares each machine's first week with its last. Trust only machines with many
                cycles. The lower table follows the fridge.""");
    }

    void comparison() throws Exception {
        Recording home = HOME.days(1);
        Port signal = canvas.meterReader(SimulatedFiles.power(home, workflow.data(POWER)), 1, "a day of a home")
                .out();
        Port truth = canvas.trueEvents(home, 3);
        List<String> names = List.of("Load Event Detector", "Hybrid", "DBSCAN");
        List<Node> detectors = List.of(
                workflow.add(OurNode.DETECTOR, signal),
                workflow.add(OurNode.BASELINE_DETECTOR, signal).set("method", "HYBRID"),
                workflow.add(OurNode.BASELINE_DETECTOR, signal).set("method", "DBSCAN"));
        Port[] scores = new Port[names.size()];
        for (int row = 0; row < scores.length; row++) {
            Node detector = canvas.place(detectors.get(row), 2, row, row == 0 ? "the paper's method" : names.get(row));
            Node scorer = canvas.place(workflow.add(OurNode.SCORER, signal, detector.out(), truth), 4, row, "");
            canvas.leadAbove(row, List.of(scorer));
            canvas.leadAlong(3, scorer, 3);
            scores[row] = canvas.place(analysis.constant(scorer.out(), "detector", names.get(row)), 5, row, "name it")
                    .out();
        }
        Node baselines = canvas.place(analysis.concatenate(scores[1], scores[2]), 6, 1.5, "");
        Node all = canvas.place(analysis.concatenate(scores[0], baselines.out()), 7, 0.75, "the scores");
        Node chart =
                analysis.barChart(all.out(), "Scores of the three detectors", "detector", "precision", "recall", "f1");
        canvas.place(chart, 8, 0.75, "open its view");

        canvas.heading(9, "Compare detectors", """
                Runs the Load Event Detector and two earlier methods on a recording whose true events are known, and
                charts their scores. Press "Execute all", and open the view of the bar chart.""");
        canvas.note(0, 1, 3, "Signal and truth", """
                For your own comparison, choose your recording in the Meter Reader and your labels in the CSV Reader.
                Labels need the columns "start" and "end", or one time for each event.""");
        canvas.note(2, 3, 3, "Three detectors", """
                Each runs with its own defaults. To test the published method without this extension's additions, set
                the first one's advanced setting "Preset" to "Paper".""");
        canvas.note(4, 5, 3, "Score each", """
                Precision is the share of the detected events that are real. Recall is the share of the true events
                that were found. F1 combines the two.""");
        canvas.note(6, 8, 3, "Compare", """
                The table and the chart have the scores of all three, from 0 to 1. This home is simulated, so its
                scores say little about real ones.""");
    }

    private Node machinesOf(Path file, String label) throws Exception {
        return afterDetector(OurNode.MACHINE_FINDER, file, label, "what ran, and when");
    }

    /** Fills the first three columns with a reader, a detector and a node that takes both their tables. */
    private Node afterDetector(OurNode last, Path file, String fileLabel, String label) throws Exception {
        Port signal = canvas.meterReader(file, 0, fileLabel)
                .set("numbersAsDates", true)
                .out();
        Node detector = canvas.place(workflow.add(OurNode.DETECTOR, signal), 1, 0.5, "when things switch");
        return canvas.place(workflow.add(last, signal, detector.out()), 2, 0, label);
    }

    /** Places a node in the top row, and gives its first output. */
    private Port next(Node node, int column, String label) {
        return canvas.place(node, column, 0, label).out();
    }
}
