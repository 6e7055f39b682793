package org.loadevents.engine.settings;

import static org.loadevents.engine.settings.Domain.count;
import static org.loadevents.engine.settings.Domain.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A checked value for every {@link Setting}, as in {@code Settings.defaults().with(Settings.MIN_CHANGE, 40.0)}.
 * Immutable. Values go by key and not by position, so that a new setting breaks no caller.
 */
public final class Settings {
    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final Domain<Double> WATTS = number(0, 1e9);
    private static final Domain<Double> SECONDS = number(0, 3600);
    private static final Domain<Double> FACTOR = number(0, 100);

    public static final Setting<Double> MIN_CHANGE = define(
            Stage.THRESHOLD,
            "min-change",
            "Smallest change (W)",
            number(0.001, 1e9),
            20.0,
            "The smallest change of power worth reporting. The threshold never falls below it.");
    public static final Setting<Double> NOISE_FACTOR = define(
            Stage.THRESHOLD,
            "noise-factor",
            "Noise factor",
            FACTOR,
            5.0,
            "Where the power is noisy, the threshold rises to this many times the noise. 0 keeps it fixed.");

    public static final Setting<Double> LONGEST_STEP = define(
            Stage.EDGES,
            "longest-step",
            "Longest step (s)",
            SECONDS,
            8.0,
            "An edge that takes longer than this is not step-like.");

    public static final Setting<List<Double>> WINDOWS = define(
            Stage.WINDOWS,
            "windows",
            "Windows (s)",
            Domain.numbers(0.001, 3600),
            List.of(5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 60.0),
            "The lengths over which the mean power before and after each moment is compared.");
    public static final Setting<Double> SIGNIFICANCE = define(
            Stage.WINDOWS,
            "significance",
            "Significance level",
            number(1e-9, 0.5),
            0.05,
            "The level of the t-test that tells a change from noise. Lower is stricter.");

    public static final Setting<Double> FLAT_SLOPE = define(
            Stage.TREND,
            "flat-slope",
            "Flat slope (W/s)",
            WATTS,
            0.5,
            "A piece of an event with a smaller slope is steady.");
    public static final Setting<Double> GENTLE_SLOPE = define(
            Stage.TREND,
            "gentle-slope",
            "Gentle slope (W/s)",
            WATTS,
            1.0,
            "A piece with a smaller slope is steady if its change is also below the modest change.");
    public static final Setting<Double> TINY_CHANGE = define(
            Stage.TREND,
            "tiny-change",
            "Tiny change (W)",
            WATTS,
            10.0,
            "A piece of an event that changes by less is steady.");
    public static final Setting<Double> MODEST_CHANGE = define(
            Stage.TREND,
            "modest-change",
            "Modest change (W)",
            WATTS,
            40.0,
            "A piece that changes by less is steady if its slope is also below the gentle slope.");
    public static final Setting<Double> LONGEST_STEADY = define(
            Stage.TREND,
            "longest-steady",
            "Longest steady part (s)",
            SECONDS,
            10.0,
            "A candidate that holds steady for longer is two events or none, and is removed.");

    public static final Setting<Integer> CONTEXT_DAYS = define(
            Stage.MOTIFS,
            "context-days",
            "Days of context",
            count(1, 31),
            4,
            "Each day is decided from this many days: itself and those before it.");
    public static final Setting<Integer> MIN_MOTIF_SIZE = define(
            Stage.MOTIFS,
            "min-motif-size",
            "Fewest events in a motif",
            count(2, 1_000_000),
            4,
            "Similar events form a motif, a recurring pattern, once there are this many in the context.");
    public static final Setting<Double> BANDWIDTH = define(
            Stage.MOTIFS,
            "bandwidth",
            "Similarity bandwidth",
            number(0.01, 2),
            0.2,
            "How far events of one motif may differ, relative to their size: 0.2 is about 20%.");
    public static final Setting<Boolean> FULLEST_MEMBER = addition(
            Stage.MOTIFS,
            "fullest-member",
            "Keep the fullest of overlapping members",
            "Of similar candidates that overlap, keeps the one that shows the whole change, not the shortest.");

    public static final Setting<Boolean> WHOLE_TRANSITIONS = addition(
            Stage.SELECTION,
            "whole-transitions",
            "Keep transitions whole",
            "Joins the pieces of one ramp or step, and gives a switch in the middle of a ramp an event of its own.");

    public static final Setting<Integer> FRAME_SAMPLES = define(
            Stage.POST_PROCESSING,
            "frame-samples",
            "Frame (s)",
            count(2, 3600),
            10,
            "Fluctuation is measured in frames of this many seconds, and of at least two samples.");
    public static final Setting<Double> FRAME_ENERGY = define(
            Stage.POST_PROCESSING,
            "frame-energy",
            "Fluctuation energy (W\u00b2)",
            number(0, 1e18),
            50.0,
            "A frame fluctuates only if its squared sample-to-sample changes add up to more.");
    public static final Setting<Double> FRAME_RANGE = define(
            Stage.POST_PROCESSING,
            "frame-range",
            "Fluctuation range (W)",
            WATTS,
            5.0,
            "A frame fluctuates only if its power spans more.");
    public static final Setting<Double> FLUCTUATION_FACTOR = define(
            Stage.POST_PROCESSING,
            "fluctuation-factor",
            "Fluctuation factor",
            FACTOR,
            3.0,
            "How far an event must stand out from the fluctuation around it. Higher removes more events.");
    public static final Setting<Double> FLUCTUATION_REACH = define(
            Stage.POST_PROCESSING,
            "fluctuation-reach",
            "Fluctuation reach (s)",
            number(1, 86_400),
            300.0,
            "How far before and after an event the fluctuation is measured.");
    public static final Setting<Boolean> CAP_SPIKES = addition(
            Stage.POST_PROCESSING,
            "cap-spikes",
            "A spike does not hide events",
            "No frame counts as fluctuating by more than the event's own size, so one spike cannot remove its neighbours.");
    public static final Setting<Boolean> MUST_LAST = addition(
            Stage.POST_PROCESSING,
            "must-last",
            "A small change must last",
            "The smaller a change is beside the fluctuation around it, the longer the power must stay at its new level.");
    public static final Setting<Double> LASTING_TIME = define(
            Stage.POST_PROCESSING,
            "lasting-time",
            "Lasting time (s)",
            number(1, 3600),
            30.0,
            "How long before and after a small event the power is compared to see whether the change lasts.");
    public static final Setting<Boolean> CLEAN_STEPS = addition(
            Stage.POST_PROCESSING,
            "clean-steps",
            "Spare clean steps in quiet times",
            "A single jump with few swings of its size around it need last only a third of the lasting time.");
    public static final Setting<Boolean> DROP_SETTLING = addition(
            Stage.POST_PROCESSING,
            "drop-settling",
            "Remove settling beside large events",
            "Removes a small event that touches one four times its size, or drifts in the minute after it.");

    public static final Setting<Double> FULL_MATCH = define(
            Stage.SCORING,
            "full-match",
            "Full match above",
            number(0, 1),
            0.8,
            "A detected and a true event that share more than this fraction of their movement match fully.");
    public static final Setting<Double> PENALTY = define(
            Stage.SCORING,
            "penalty",
            "Penalty for a split or merge",
            number(0, 1),
            0.1,
            "Taken from each match in which an event overlaps several of the other list.");

    private final Map<Setting<?>, Object> values;

    private Settings(Map<Setting<?>, Object> values) {
        this.values = Map.copyOf(values);
    }

    /** Every setting, in the order of the stages. */
    public static List<Setting<?>> all() {
        return List.copyOf(ALL);
    }

    /** The paper's values, with our additions on. */
    public static Settings defaults() {
        return new Settings(Map.of());
    }

    /** The paper's values, with our additions off. */
    public static Settings paper() {
        Map<Setting<?>, Object> values = new HashMap<>();
        ALL.forEach(setting -> values.put(setting, setting.paperValue()));
        return new Settings(values);
    }

    @SuppressWarnings("unchecked") // Only with() adds values, and it ties each to its setting's type.
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting, setting.defaultValue());
    }

    /** These settings with one value replaced; throws a {@link SettingException} if it is out of range. */
    public <T> Settings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new HashMap<>(values);
        T checked = setting.checked(value);
        changed.put(setting, checked instanceof List<?> list ? List.copyOf(list) : checked);
        return new Settings(changed);
    }

    /** As {@link #with}, for a value as a user types it. */
    public <T> Settings withText(Setting<T> setting, String text) {
        return with(setting, setting.parse(text));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings that && inOrder().equals(that.inOrder());
    }

    @Override
    public int hashCode() {
        return inOrder().hashCode();
    }

    @Override
    public String toString() {
        return inOrder().toString();
    }

    private List<String> inOrder() {
        return ALL.stream().map(setting -> setting + "=" + get(setting)).toList();
    }

    private static <T> Setting<T> define(
            Stage stage, String name, String label, Domain<T> domain, T value, String description) {
        return listed(new Setting<>(stage, name, label, description, domain, value, value));
    }

    private static Setting<Boolean> addition(Stage stage, String name, String label, String description) {
        return listed(new Setting<>(stage, name, label, description, Domain.onOrOff(), true, false));
    }

    private static <T> Setting<T> listed(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }
}
