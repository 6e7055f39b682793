package org.loadevents.engine.trend;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.engine.event.Event;
import org.loadevents.engine.event.Rejection;
import org.loadevents.engine.event.Verdict;
import org.loadevents.engine.internal.Segment;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/** Removes the candidates that have one of the shapes of figure 5. Step-like events are settled, and pass. */
public final class TrendFilter {
    /** Detail below this fraction of an event's range is not part of its shape. */
    private static final double DETAIL = 0.15;
    /** A steady piece no longer than this is a meter repeating its reading, and does not break a trend. */
    private static final double REPEAT_SECONDS = 2;

    private final double flatSlope;
    private final double gentleSlope;
    private final double tinyChange;
    private final double modestChange;
    private final double longestSteadySeconds;

    private enum Direction {
        RISING,
        FALLING,
        STEADY
    }

    /** Neighbouring pieces that go the same way, as one. */
    private record Trend(Direction direction, Piece piece) {
        Trend extendedBy(Piece next) {
            return new Trend(direction, piece.then(next));
        }
    }

    public TrendFilter(Settings settings) {
        this.flatSlope = settings.get(Settings.FLAT_SLOPE);
        this.gentleSlope = settings.get(Settings.GENTLE_SLOPE);
        this.tinyChange = settings.get(Settings.TINY_CHANGE);
        this.modestChange = settings.get(Settings.MODEST_CHANGE);
        this.longestSteadySeconds = settings.get(Settings.LONGEST_STEADY);
    }

    /** A verdict on each candidate, in the order given. */
    public List<Verdict> judge(Signal signal, List<Event> candidates, Work work) {
        return work.mapEach(
                candidates, event -> new Verdict(event, event.kind() == Event.Kind.STEP ? null : fault(signal, event)));
    }

    /** Equation 2: a piece is steady if it is nearly flat, very small, or somewhat both. */
    boolean isSteady(Piece piece) {
        double change = Math.abs(piece.watts());
        double slope = change / piece.seconds();
        return slope < flatSlope || change < tinyChange || (slope < gentleSlope && change < modestChange);
    }

    private @Nullable Rejection fault(Signal signal, Event event) {
        double tolerance = Math.max(2 * tinyChange, DETAIL * event.rangeP());
        List<Trend> trends = trends(Piece.of(signal, Segment.of(signal, event), tolerance));
        List<Trend> moves = new ArrayList<>();
        for (Trend trend : trends) {
            if (trend.direction != Direction.STEADY) {
                moves.add(trend);
            } else if (trend.piece.seconds() > longestSteadySeconds) {
                return Rejection.STEADY_TOO_LONG;
            }
        }
        for (int i = 0; i < moves.size(); i++) {
            Rejection fault = event.deltaP() > 0 ? faultOfRise(moves, i) : faultOfFall(moves, i);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private static @Nullable Rejection faultOfRise(List<Trend> moves, int index) {
        if (moves.get(index).direction == Direction.RISING) {
            return null;
        }
        if (index == 0) {
            return Rejection.STARTS_BY_FALLING;
        }
        double soFar = 0;
        for (Trend move : moves.subList(0, index + 1)) {
            soFar += move.piece.watts();
        }
        return soFar < 0 ? Rejection.FALLS_MORE_THAN_IT_ROSE : null;
    }

    private static @Nullable Rejection faultOfFall(List<Trend> moves, int index) {
        if (index == 0) {
            return null;
        }
        boolean falls = moves.get(index).direction == Direction.FALLING;
        if (moves.get(index - 1).direction == Direction.FALLING) {
            return falls ? Rejection.FALL_STEADY_FALL : Rejection.FALL_RISE;
        }
        return falls ? Rejection.FALLS_MORE_THAN_IT_ROSE : null;
    }

    private List<Trend> trends(List<Piece> pieces) {
        List<Trend> trends = new ArrayList<>();
        for (Piece piece : pieces) {
            Direction direction =
                    isSteady(piece) ? Direction.STEADY : piece.watts() > 0 ? Direction.RISING : Direction.FALLING;
            int last = trends.size() - 1;
            if (last >= 0
                    && (trends.get(last).direction == direction
                            || (direction == Direction.STEADY && piece.seconds() <= REPEAT_SECONDS))) {
                trends.set(last, trends.get(last).extendedBy(piece));
            } else {
                trends.add(new Trend(direction, piece));
            }
        }
        return trends;
    }
}
