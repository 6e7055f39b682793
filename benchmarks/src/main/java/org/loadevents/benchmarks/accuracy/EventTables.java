package org.loadevents.benchmarks.accuracy;

import static org.loadevents.benchmarks.markdown.Table.score;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loadevents.benchmarks.data.Group;
import org.loadevents.benchmarks.markdown.Table;
import org.loadevents.engine.settings.Setting;
import org.loadevents.engine.settings.Settings;
import org.loadevents.engine.work.Work;

/** The tables on how well events are found. */
record EventTables(List<Group> groups, Work work) {
    private static final Settings DEFAULTS = Settings.defaults();
    private static final Variant DEFAULT = Variant.of("Default", DEFAULTS);

    Table presets() {
        Table table = new Table(
                "Presets",
                "Means over each group's recordings. Point F1 allows " + Grade.TOLERANCE_SECONDS + " s.",
                List.of("Group", "Measure", "Preset", "Precision", "Recall", "F1", "Credit of `long` events"));
        for (Group group : groups) {
            for (Variant preset : List.of(Variant.of("default", DEFAULTS), Variant.of("paper", Settings.paper()))) {
                Grade grade = Grade.of(preset, group, work);
                table.add(
                        group.name(),
                        Grade.measureOf(group),
                        preset.name(),
                        score(grade.precision()),
                        score(grade.recall()),
                        score(grade.f1()),
                        score(grade.longCredit()));
            }
        }
        return table;
    }

    Table stages() {
        return compared("Each stage off", "", Stream.of(Omission.values()).map(stage -> stage.from(DEFAULTS)));
    }

    Table additions() {
        Stream<Variant> each =
                Settings.all().stream().filter(Setting::isAddition).map(EventTables::without);
        return compared("Each addition off", "", Stream.concat(Stream.of(DEFAULT), each));
    }

    Table windows() {
        Stream<Variant> each =
                DEFAULTS.get(Settings.WINDOWS).stream().map(window -> changing(Settings.WINDOWS, List.of(window)));
        return compared("Each window alone", "", Stream.concat(Stream.of(DEFAULT), each));
    }

    Table rates() {
        Stream<Variant> each = Stream.of(3, 6)
                .flatMap(seconds -> Stream.of(new SlowMeter(seconds, false), new SlowMeter(seconds, true)))
                .map(meter -> meter.feeding(DEFAULT));
        return compared(
                "Slower meters",
                " The detector sees one sample a period; its events are scored on the full signal and labels.",
                Stream.concat(Stream.of(new Variant("As recorded", DEFAULT.detector())), each));
    }

    private static <T> Variant without(Setting<T> addition) {
        return changing(addition, Settings.paper().get(addition));
    }

    private static <T> Variant changing(Setting<T> setting, T value) {
        return Variant.of("`--" + setting.name() + " " + setting.format(value) + "`", DEFAULTS.with(setting, value));
    }

    private Table compared(String title, String method, Stream<Variant> variants) {
        List<String> columns = new ArrayList<>(List.of("Variant"));
        groups.forEach(group -> columns.add(group.name()));
        Table table = new Table(title, "F1, and in brackets the credit of `long` events." + method, columns);
        for (Variant variant : variants.toList()) {
            List<String> cells = new ArrayList<>(List.of(variant.name()));
            for (Group group : groups) {
                Grade grade = Grade.of(variant, group, work);
                String credit = Double.isNaN(grade.longCredit()) ? "" : " (" + score(grade.longCredit()) + ")";
                cells.add(score(grade.f1()) + credit);
            }
            table.add(cells);
        }
        return table;
    }
}
