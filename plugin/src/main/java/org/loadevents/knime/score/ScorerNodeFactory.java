package org.loadevents.knime.score;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.loadevents.engine.event.Interval;
import org.loadevents.engine.score.Score;
import org.loadevents.engine.score.Scorer;
import org.loadevents.knime.execution.Inputs;
import org.loadevents.knime.execution.Plan;
import org.loadevents.knime.execution.Ports;
import org.loadevents.knime.input.EventInput;
import org.loadevents.knime.input.MeterTask;
import org.loadevents.knime.input.Sourced;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.output.OutputColumn;

/** Compares detected events with true ones. */
public final class ScorerNodeFactory extends DefaultNodeFactory {
    private static final String DETECTED = "Detected events";
    private static final String TRUTH = "True events";
    private static final OutputColumn<Sourced<Double>> CREDIT = OutputColumn.number("credit", Sourced::value);

    private static final List<OutputColumn<Score>> FIGURES = List.of(
            OutputColumn.number("precision", Score::precision),
            OutputColumn.number("recall", Score::recall),
            OutputColumn.number("f1", Score::f1),
            OutputColumn.number("true_positives", Score::truePositives),
            OutputColumn.integer(
                    "detected_events", score -> score.detectedCredit().size()),
            OutputColumn.integer("true_events", score -> score.trueCredit().size()));

    private static final String DESCRIPTION = """
            <p>Precision is the share of the detected events that are real, recall is the share of the true events that
            were found, and F1 is their harmonic mean. All run from 0 to 1.</p>
            <p>F1-mod is for true events that have a start and an end. A detected event earns credit by how much of the
            true event's movement of power it covers, so that finding half of a ramp, or cutting it in two, counts for
            less than finding it whole. Point F1 is for true events that are instants.</p>""";

    private static final String ABOUT_TRUTH = """
            The known events: columns named like <tt>start</tt> and <tt>end</tt>, or one time column for point F1, \
            in the signal's kind of time; and <tt>meter</tt> if there are several.""";

    private static final String ABOUT_SCORE = """
            One row for all meters together: <tt>precision</tt>, <tt>recall</tt> and <tt>f1</tt>; the sum of the \
            credit, <tt>true_positives</tt>; the counts of <tt>detected_events</tt> and <tt>true_events</tt>; and \
            the <tt>measure</tt> that was used.""";

    private static final String DETECTED_CREDIT =
            "The detected events, each with its <tt>credit</tt> from 0 (a false alarm) to 1.";
    private static final String TRUE_CREDIT = "The true events, each with its <tt>credit</tt> from 0 (missed) to 1.";

    public ScorerNodeFactory() {
        super(DefaultNode.create()
                .name("F1-mod Scorer")
                .icon("icon.png")
                .shortDescription("Scores detected events against true ones: precision, recall and F1.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(Ports.SIGNAL, Ports.SAME_SIGNAL)
                        .addInputTable(DETECTED, Ports.eventsIn("The events to be scored."))
                        .addInputTable(TRUTH, ABOUT_TRUTH)
                        .addOutputTable("Score", ABOUT_SCORE)
                        .addOutputTable("Detected with credit", DETECTED_CREDIT)
                        .addOutputTable("True with credit", TRUE_CREDIT)
                        .addOutputTable(
                                "Score by meter", "The columns of the first output, with a row for each meter."))
                .model(Plan.model(ScorerParameters.class, ScorerNodeFactory::plan))
                .keywords("NILM", "load events", "accuracy", "precision", "recall", "evaluation", "ground truth"));
    }

    private static Plan<Result> plan(ScorerParameters parameters, Inputs inputs) {
        Scorer scorer = new Scorer(inputs.settings());
        EventInput detectedInput = inputs.events(1, DETECTED);
        EventInput truthInput = inputs.events(2, TRUTH);
        boolean points = parameters.matchesPoints(truthInput);
        List<OutputColumn<Score>> columns = scoreColumns(points ? "point F1" : "F1-mod");
        return new Plan<>(
                task -> {
                    List<Sourced<Interval>> detected = detectedInput.intervals(task);
                    List<Sourced<Interval>> truth = truthInput.intervals(task);
                    Score score = points
                            ? Scorer.pointF1(Sourced.values(detected), Sourced.values(truth), parameters.tolerance)
                            : scorer.f1Mod(
                                    task.signal(),
                                    warningOfInstants(detected, detectedInput, task),
                                    warningOfInstants(truth, truthInput, task));
                    return new Result(
                            score,
                            Sourced.paired(score.detectedCredit(), detected),
                            Sourced.paired(score.trueCredit(), truth));
                },
                List.of(
                        inputs.<Score>emptyTable().with(columns).ofAll(Result::score, ScorerNodeFactory::together),
                        inputs.<Double>rowsOf(detectedInput).with(CREDIT).of(Result::detected),
                        inputs.<Double>rowsOf(truthInput).with(CREDIT).of(Result::truth),
                        inputs.table(columns).of(result -> List.of(result.score()))));
    }

    private static List<OutputColumn<Score>> scoreColumns(String measure) {
        return Stream.concat(FIGURES.stream(), Stream.of(OutputColumn.<Score>text("measure", score -> measure)))
                .toList();
    }

    private static List<Interval> warningOfInstants(List<Sourced<Interval>> rows, EventInput input, MeterTask task) {
        List<Interval> events = Sourced.values(rows);
        long instants =
                events.stream().filter(event -> event.durationSeconds() == 0).count();
        if (instants > 0) {
            task.warn(input.about(Message.of(
                    "F1-mod gives no credit for an instant, as %,d of %,d are. For those, set \"Measure\" to Point F1.",
                    instants, events.size())));
        }
        return events;
    }

    private static Score together(List<Score> scores) {
        return new Score(
                scores.stream()
                        .flatMap(score -> score.detectedCredit().stream())
                        .toList(),
                scores.stream().flatMap(score -> score.trueCredit().stream()).toList());
    }

    private record Result(Score score, List<Sourced<Double>> detected, List<Sourced<Double>> truth) {}
}
