package org.loadevents.knimetests.inside;

import static org.loadevents.knimetests.inside.SimulatedFiles.TIME;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.loadevents.knimetests.inside.StockNodes.Aggregate;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** Draws the workflows of {@code workflows/examples}. */
final class Examples {
    static final String QUICK_START = "1_Quick_start";
    static final String STAGES = "2_The_method_stage_by_stage";
    static final String MANY_METERS = "3_Many_meters";
    static final String TUNING = "4_Tuning_with_a_loop";
    static final String APPLIANCES = "5_What_uses_my_electricity";

    static final String POWER = "power.csv.gz";
    static final String TRUTH = "true_events.csv";
    static final String EVENTS = "events.csv";

    /** What each stage does, in the words that stand under its node. */
    static final List<String> STAGE_LABELS = List.of(
            "sudden steps", "gradual changes", "plausible shapes", "what recurs", "best of rivals", "not mere noise");

    private static final Household HOME = Household.seeded(1);
    private static final int HALF_A_DAY = 12 * 3600;
    private static final String OWN_FILE = """
            Double-click the CSV Reader, choose your file and press "Autodetect format". It needs a time column and a
            power column. Times can stay text: the Load Events nodes read the usual formats themselves.""";

    private final Canvas canvas;
    private final Workflow workflow;
    private final StockNodes stock;

    Examples(Canvas canvas) {
        this.canvas = canvas;
        this.workflow = canvas.workflow();
        this.stock = canvas.stock();
    }

    void quickStart() throws Exception {
        Port signal = signal(HOME.seconds(HALF_A_DAY), 0.5, "12 hours of a home");
        Node detector = canvas.place(workflow.add(OurNode.DETECTOR, signal), 2, 1, "no settings needed");
        canvas.place(stock.csvWriter(detector.out(), EVENTS), 3, 0.2, EVENTS);
        Node plot = workflow.add(OurNode.EVENT_PLOT, signal, detector.out(), detector.out(3), detector.out(4));
        canvas.place(plot, 5, 1, "open its view");
        canvas.leadAbove(0, List.of(plot));

        canvas.heading(6, "Quick start", """
                Finds when appliances switch in a simulated home. Press "Execute all", then open the view of Event
                Plot.""");
        canvas.note(0, 1, 1, "1. Read the power", OWN_FILE);
        canvas.note(2, 3, 1, "2. Find and save the events", """
                The detector's first table has a row for each event: its start, end and change of power. The second
                says how the signal was read. The CSV Writer saves the events in this workflow's folder "data".""");
        canvas.note(4, 5, 1, "3. Look at them", """
                In the view, drag to zoom and step through the events with the arrow keys. If there are too many small
                ones, raise "Smallest change" in the detector.""");
    }

    void stages() throws Exception {
        Recording home = HOME.seconds(HALF_A_DAY);
        Port signal = signal(home, 0, "12 hours of a home");
        Port truth = truth(home, 1);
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
        Port signal = canvas.reader(file, 0.5, "3 homes, 2 days", TIME);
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
                The detector finds the meter column by its name; the dialog lets you choose another. Its second table
                has a row for each meter.""");
        canvas.note(4, 6, 1, "Events a day, and the largest loads", """
                The upper branch counts each meter's events by day. The lower one groups them by motif, a pattern that
                recurs, and sorts the motifs by their change of power in watts.""");
    }

    void tuning() throws Exception {
        Recording home = HOME.seconds(HALF_A_DAY);
        Port signal = signal(home, 0.75, "12 hours of a home");
        Port truth = truth(home, 1.75);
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
        Port signal = signal(HOME.days(1), 0, "a day of a home");
        Node detector = canvas.place(workflow.add(OurNode.DETECTOR, signal), 2, 0, "when things switch");
        Node runs = workflow.add(OurNode.APPLIANCE_RUNS, signal, detector.out());
        canvas.leadAbove(0, List.of(canvas.place(runs, 4, 0, "see its second table")));

        canvas.heading(6, "What uses my electricity?", """
                Lists a home's largest consumers from its total power alone. Press "Execute all", click Appliance Runs
                and choose the table "Appliances".""");
        canvas.note(0, 1, 0, "1. Read the power", OWN_FILE);
        canvas.note(2, 3, 0, "2. Find the events", """
                Each switching on or off becomes a row. A week of readings shows more of the recurring loads than this
                one simulated day.""");
        canvas.note(4, 5, 0, "3. Pair them into runs", """
                "Appliances" has a row for each recurring load, largest energy first, then the base load and what is
                unexplained. Loads are numbered, not named: 2 kW for three minutes is probably a kettle.""");
    }

    private Port signal(Recording home, double row, String label) throws Exception {
        return canvas.reader(SimulatedFiles.power(home, workflow.data(POWER)), row, label, TIME);
    }

    private Port truth(Recording home, double row) throws Exception {
        return canvas.reader(SimulatedFiles.trueEvents(home, workflow.data(TRUTH)), row, "true events", "start", "end");
    }
}
