package org.loadevents.simulator;

import java.util.List;

/** A variable-speed compressor: it ramps up, changes level a few times, and ramps down or cuts out. */
final class AirConditioner {
    private static final String NAME = "air conditioner";
    private static final int MINUTE = 60;

    private final Chance chance;
    private final List<RampShape> shapes;
    private final double fullWatts;

    AirConditioner(long seed, List<RampShape> shapes) {
        this.chance = new Chance(seed, NAME);
        this.shapes = shapes;
        this.fullWatts = chance.between(1000, 1500);
    }

    void addTo(Mains mains) {
        int now = chance.whole(10 * MINUTE, 60 * MINUTE);
        while (now < mains.seconds()) {
            now = run(mains.switchOn(NAME, now, 0.3)) + chance.whole(40 * MINUTE, 180 * MINUTE);
        }
    }

    private int run(Mains.Spell spell) {
        double level = 0;
        boolean high = true;
        for (int left = chance.whole(1, 4); left > 0; left--) {
            double next = fullWatts * (high ? chance.between(0.75, 1) : chance.between(0.35, 0.55));
            ramp(spell, level, next);
            level = next;
            high = !high;
            for (int i = chance.whole(5 * MINUTE, 25 * MINUTE); i > 0; i--) {
                spell.draw(level * (1 + 0.002 * chance.noise()));
            }
        }
        if (chance.whole(0, 1) == 0) {
            ramp(spell, level, 0);
        } else {
            spell.change(TrueEvent.Kind.STEP, 0);
        }
        return spell.finish();
    }

    private void ramp(Mains.Spell spell, double from, double to) {
        RampShape shape = shapes.get(chance.whole(0, shapes.size() - 1));
        double[] powers = new double[chance.onLogScale(10, 300)];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = from + (to - from) * shape.progress(i + 1, powers.length);
        }
        spell.change(TrueEvent.Kind.LONG, powers);
    }
}
