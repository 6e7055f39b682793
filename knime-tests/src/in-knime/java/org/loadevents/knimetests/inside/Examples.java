package org.loadevents.knimetests.inside;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.loadevents.knimetests.inside.StockNodes.Aggregate;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Draws the workflows of {@code workflows/examples} that introduce our nodes. */
final class Examples {
    static final String QUICK_START = "1_Quick_start";
    static final String STAGES = "2_The_method_stage_by_stage";
    static final String MANY_METERS = "3_Many_meters";
    static final String TUNING = "4_Tuning_with_a_loop";
    static final String APPLIANCES = "5_What_uses_my_electricity";

    static final String POWER = "power.csv.gz";
    static final String TRUTH = "true_events.csv";
    static final String EVENTS = "events.csv";
    static final String MACHINES = "machines.csv";

    /** What each stage does, in the words that stand under its node. */
    static final List<String> STAGE_LABELS = List.of(
            "sudden steps", "gradual changes", "plausible shapes", "what recurs", "best of rivals", "not mere noise");

    private static final Household HOME = Household.seeded(1);
    private static final int HALF_A_DAY = 12 * 3600;
    static final String OWN_FILE = """
            To use your own recording, double-click the Meter Reader and choose the file that your meter exported.
            It works out the format, the columns and the units by itself.""";

    private final Canvas canvas;
    private final Workflow workflow;
    private final StockNodes stock;

    Examples(Canvas canvas) {
        this.canvas = canvas;
        this.workflow = canvas.workflow();
        this.stock = canvas.stock();
    }

    void quickStart() throws Exception {
        Path file = SimulatedFiles.power(HOME.days(2), 3, workflow.data(POWER));
        Port signal = canvas.meterReader(file, 1, "choose your file").out();
        Node detector = canvas.place(workflow.add(OurNode.DETECTOR, signal), 2, 1, "no settings needed");
        canvas.place(stock.csvWriter(detector.out(), EVENTS), 3, 0.2, EVENTS);
        Node plot = workflow.add(OurNode.EVENT_PLOT, signal, detector.out(), detector.out(3), detector.out(4));
        canvas.place(plot, 5, 1, "open its view");
        canvas.leadAbove(0, List.of(plot));
        Node finder =
                canvas.place(workflow.add(OurNode.MACHINE_FINDER, signal, detector.out()), 6, 2, "kWh by machine");
        canvas.leadAlong(2, finder, 1);
        canvas.place(stock.csvWriter(finder.out(), MACHINES), 7, 2, MACHINES);

        canvas.heading(8, "Quick start", """
                Finds when appliances switch in a home, which machines they are, and how many kWh each used. Press
                "Execute all" to try it on two simulated days.""");
        canvas.note(0, 1, 2, "1. Read the power", OWN_FILE);
        canvas.note(2, 3, 2, "2. Find the events", """
                An event is a moment at which something switches. The detector's first table has a row for each, with
                its start, its end and its change of power.""");
        canvas.note(4, 5, 2, "3. Look at them", """
                In the view, drag to zoom and step through the events with the arrow keys. If there are too many small
                ones, raise "Smallest change" in the detector.""");
        canvas.note(6, 7, 2, "4. See what ran", """
                Click Machine Finder. Its first table lists the machines, with the largest consumer first. The two CSV
                Writers save the events and the machines in this workflow's folder "data".""");
    }

    void stages() throws Exception {
        Recording home = HOME.seconds(HALF_A_DAY);
        Port signal = signal(home, 0, "12 hours of a home");
        Port truth = canvas.trueEvents(home, 1);
        List<Node> stages = workflow.addStages(signal);
        for (int i = 0; i < stages.size(); i++) {
            canvas.place(stages.get(i), 2 + i, 0, STAGE_LABELS.get(i));
        }
        Node scorer = workflow.add(OurNode.SCORER, signal, stages.get(5).out(), truth);
        canvas.place(scorer, 9, 0, "precision, recall, F1");
        canvas.leadAbove(0, stages.subList(1, stages.size()));
        canvas.leadAbove(0, List.of(scorer));
        canvas.leadAlong(1, scorer, 3);

        canvas.heading(10, "The method, stage by stage", """
                These six stages give the same events as the Load Event Detector. Look at the table after each, or put a
                node of your own between two of them. Every stage reads the signal, which runs along the top.""");
        canvas.note(0, 1, 1, "Signal and truth", """
                The home is simulated, so its true events are known. Your own labels need only the columns "start" and
                "end".""");
        canvas.note(2, 4, 1, "Propose candidates", """
                Edges catch a kettle. Windows of several lengths catch a compressor that takes a minute to speed up,
                and each cuts it differently. The Trend Filter's second table says what it removed, and why.""");
        canvas.note(5, 7, 1, "Choose among them", """
                Shapes that recur are motifs. Where candidates overlap, those win that describe the recording most
                briefly. The last stage removes what is only the fluctuation of a computer or a television.""");
        canvas.note(8, 9, 1, "Score", """
                F1-mod gives full credit only for a transition that was found whole. The second and third tables give
                each event's credit: 0 is a false alarm or a miss.""");
    }

    void manyMeters() throws Exception {
        List<Recording> homes = LongStream.of(2, 3, 4)
                .mapToObj(seed -> Household.seeded(seed).days(2))
                .toList();
        Path file = SimulatedFiles.meters(homes, 5, workflow.data(POWER));
        Port signal = canvas.meterReader(file, 0.5, "3 homes, 2 days")
                .set("numbersAsDates", true)
                .out();
        Port events = canvas.place(workflow.add(OurNode.DETECTOR, signal), 2, 0.5, "each meter alone")
                .out();

        Node dated = canvas.place(stock.dateParts(events, "start", "YEAR", "MONTH_NUMBER", "DAY_OF_MONTH"), 4, 0, "");
        List<String> meterAndDay = List.of("meter", "year", "month_number", "day_of_month");
        Aggregate count = new Aggregate("start", "Count");
        canvas.place(stock.groupBy(dated.out(), meterAndDay, count), 5, 0, "events a day");

        Node recurring = canvas.place(stock.rowFilter(events, "motif", false), 4, 1, "has a motif");
        Aggregate size = new Aggregate("delta_p", "Mean_V4.6");
        Node patterns = stock.groupBy(recurring.out(), List.of("meter", "motif"), size, count);
        canvas.place(patterns, 5, 1, "size of each motif");
        canvas.place(stock.largestFirst(patterns.out(), "Mean(delta_p)"), 6, 1, "largest loads first");

        canvas.heading(7, "Many meters", """
                Events are an ordinary table, so KNIME's own nodes can count, group and sort them.""");
        canvas.note(0, 1, 1, "One table for all meters", """
                Three simulated homes with a reading every 5 seconds. The column "meter" tells them apart.""");
        canvas.note(2, 3, 1, "Events for each meter", """
                Each meter is analysed on its own. The detector's second table has a row for each, with its number of
                events.""");
        canvas.note(4, 6, 1, "Events a day, and the largest loads", """
                The upper branch counts each meter's events by day. The lower one groups them by motif, a pattern that
                recurs, and sorts the motifs by their change of power in watts.""");
    }

    void tuning() throws Exception {
        Recording home = HOME.seconds(HALF_A_DAY);
        Port signal = signal(home, 0.75, "12 hours of a home");
        Port truth = canvas.trueEvents(home, 1.75);
        Node start = canvas.place(stock.intervalLoopStart(10, 100, 10), 2, 0, "10 to 100 W");
        Node detector = workflow.add(OurNode.DETECTOR, signal)
                .connect(0, start.out(0))
                .control("threshold/minChange", "loop_value");
        canvas.place(detector, 3, 0.75, "smallest change");
        Node scorer = canvas.place(workflow.add(OurNode.SCORER, signal, detector.out(), truth), 4, 0.75, "");
        canvas.leadAbove(0, List.of(scorer));
        canvas.leadAlong(1.75, scorer, 3);
        Node labelled = canvas.place(stock.variableToColumn(scorer.out(), "loop_value"), 5, 0.75, "which value");
        Node end = canvas.place(stock.loopEnd(labelled.out()), 6, 0.75, "a row for each value");
        canvas.place(stock.largestFirst(end.out(), "f1"), 7, 0.75, "best first");

        canvas.heading(8, "Tuning with a loop", """
                Tries ten values of one setting against the true events, and collects the scores in one table.""");
        canvas.note(0, 1, 1.75, "Signal and truth", """
                Tuning needs true events. Label a few hours of your own recording, and keep only those hours of the
                signal: any event outside them would count as a false alarm.""");
        canvas.note(2, 4, 1.75, "Sweep a setting", """
                The flow variable "loop_value" sets the detector's "Smallest change". To sweep another setting, click
                the flow-variable button beside it in the detector's dialog, and change the range in the loop's
                start.""");
        canvas.note(5, 7, 1.75, "Compare", """
                The last table has precision, recall and F1 for each value. Check the best on other days before you
                rely on it.""");
    }

    void appliances() throws Exception {
        Path file = SimulatedFiles.power(HOME.days(3), 5, workflow.data(POWER));
        Port signal = canvas.meterReader(file, 0.5, "3 days of a home").out();
        Node detector = canvas.place(workflow.add(OurNode.DETECTOR, signal), 2, 0.5, "when things switch");
        Node finder = workflow.add(OurNode.MACHINE_FINDER, signal, detector.out());
        canvas.leadAbove(0, List.of(canvas.place(finder, 4, 0, "the answer")));
        Node runs = workflow.add(OurNode.APPLIANCE_RUNS, signal, detector.out());
        canvas.leadAlong(1.25, canvas.place(runs, 6, 1.25, "the details"), 1);

        canvas.heading(8, "What uses my electricity?", """
                Lists a home's largest consumers from its total power alone. Press "Execute all", and click Machine
                Finder.""");
        canvas.note(0, 1, 1.25, "1. Read the power", OWN_FILE);
        canvas.note(2, 3, 1.25, "2. Find the events", """
                Each switching on or off becomes a row. A week of readings shows more of the recurring loads than these
                three simulated days.""");
        canvas.note(4, 5, 1.25, "3. Find the machines", """
                The first table has a row for each machine, then the base load and what is unexplained. If a machine
                could be named, "kind" says what it is and "reason" says why. The second table lists each use.""");
        canvas.note(6, 7, 1.25, "4. Check the answer", """
                Appliance Runs shows what the answer rests on. Its first table has each switching on with its switching
                off. Its third has the events that found no partner.""");
    }

    private Port signal(Recording home, double row, String label) throws Exception {
        return canvas.meterReader(SimulatedFiles.power(home, workflow.data(POWER)), row, label)
                .out();
    }
}
