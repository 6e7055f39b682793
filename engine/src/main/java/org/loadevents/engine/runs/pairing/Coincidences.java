package org.loadevents.engine.runs.pairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loadevents.engine.numeric.Sorted;
import org.loadevents.engine.runs.switches.Change;

/**
 * Finds the partner of a stray change inside a change of another run, the host: two loads switched at once. The host
 * then leaves the power shifted by the stray's size, and that change is of an odd size which is usual without it.
 */
final class Coincidences {
    private static final int MOST_CHANGES = 300;
    private static final double FAR_COMMONER = 3;

    /** Sizes count as the same within this share of the stray's. */
    private static final double SAME = 0.25;

    private final Sorted sizes;
    private final Remainder remainder;
    private final Map<Integer, ChangeChain> hostsByPosition = new HashMap<>();

    /** Takes all changes of a stretch, and the runs that have been taken out of its remainder. */
    Coincidences(List<Change> changes, List<ChangeChain> found, Remainder remainder) {
        this.sizes = Sorted.of(changes, Change::watts);
        this.remainder = remainder;
        for (ChangeChain chain : found) {
            if (!chain.isVariable() && chain.changes().size() == 2) {
                chain.changes().forEach(change -> hostsByPosition.put(change.position(), chain));
            }
        }
    }

    List<ChangeChain> chains(List<Change> strays) {
        List<ChangeChain> chains = new ArrayList<>();
        for (Change stray : strays) {
            if (stray.isReported() && stray.watts() != 0) {
                withNearestHost(stray).ifPresent(chains::add);
            }
        }
        return chains;
    }

    private Optional<ChangeChain> withNearestHost(Change stray) {
        int direction = stray.watts() > 0 ? 1 : -1;
        for (int step = 1; step <= MOST_CHANGES; step++) {
            ChangeChain host = hostsByPosition.get(stray.position() + direction * step);
            Optional<ChangeChain> chain = host == null ? Optional.empty() : completed(stray, host);
            if (host != null && chain.isPresent()) {
                host.changes().forEach(change -> hostsByPosition.remove(change.position()));
                return chain;
            }
        }
        return Optional.empty();
    }

    private Optional<ChangeChain> completed(Change stray, ChangeChain host) {
        double hidden = -stray.watts();
        Change from = hidden < 0 ? stray : host.fall();
        Change to = hidden < 0 ? host.rise() : stray;
        double shift = remainder.shiftAcross(host.rise(), host.fall());
        if (from.position() >= to.position() || Math.abs(shift - hidden) > SAME * Math.abs(hidden)) {
            return Optional.empty();
        }
        Remainder.Room room = remainder.roomAfter(from);
        room.extendTo(to, Math.abs(hidden));
        if (room.isExhausted() || !room.suffices()) {
            return Optional.empty();
        }
        return host.changes().stream()
                .filter(change -> commonerWithout(change, hidden) >= FAR_COMMONER)
                .max(Comparator.comparingDouble(change -> commonerWithout(change, hidden)))
                .map(change -> change.asPartnerOf(stray))
                .map(partner -> new ChangeChain(hidden < 0 ? List.of(stray, partner) : List.of(partner, stray)))
                .filter(chain ->
                        chain.seconds() > Restarts.LONGEST_SECONDS && chain.seconds() <= ChangeChain.LONGEST_SECONDS);
    }

    /** How many times as common on this meter a change's size would be without a part of it. */
    private double commonerWithout(Change change, double part) {
        double width = SAME * part;
        double rest = change.watts() - part;
        return (double) sizes.countBetween(rest - width, rest + width)
                / Math.max(1, sizes.countBetween(change.watts() - width, change.watts() + width));
    }
}
