package org.loadevents.benchmarks.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.benchmarks.data.DataFolder;
import org.loadevents.benchmarks.data.Labelled;
import org.loadevents.engine.signal.Signal;
import org.loadevents.engine.work.Work;

/**
 * Where the stages' signals come from, as text that can be passed to another JVM.
 *
 * @param place the folder of a group of recordings, or {@link #SIMULATED}
 */
record Source(String place) {
    static final String SIMULATED = "simulated";

    /** The groups of a folder, if one is given, and then the simulator. */
    static List<Source> allIn(@Nullable Path folder) {
        List<Source> sources = new ArrayList<>();
        if (folder != null) {
            DataFolder.groupsIn(folder)
                    .forEach(group ->
                            sources.add(new Source(group.toAbsolutePath().toString())));
        }
        sources.add(new Source(SIMULATED));
        return sources;
    }

    String name() {
        return DataFolder.nameOf(Path.of(place));
    }

    List<Signal> signals() {
        if (place.equals(SIMULATED)) {
            return Workload.THREE_WEEKS.signals();
        }
        return DataFolder.read(Path.of(place), Work.quiet()).recordings().stream()
                .map(Labelled::signal)
                .toList();
    }
}
