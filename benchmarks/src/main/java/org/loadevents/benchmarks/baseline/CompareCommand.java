package org.loadevents.benchmarks.baseline;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.loadevents.benchmarks.data.DataFolder;
import org.loadevents.benchmarks.data.Group;
import org.loadevents.engine.work.Work;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code benchmarks/run compare}: the paper's tables I and II and its figure 11, on other recordings. */
@Command(name = "compare", description = "Scores our method beside the paper's two baselines.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CompareCommand implements Runnable {
    /** The baselines were tuned on households with other seeds. */
    private static final long SEED = 70_001;

    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Labelled recordings; none to only simulate.")
    private @Nullable Path folder;

    @Option(
            names = "--sub-metered",
            paramLabel = "FOLDER",
            description = "Also score real homes with sub-meters, from the folders sums and mains in this one.")
    private @Nullable Path subMetered;

    @Option(
            names = "--picture",
            paramLabel = "PICTURE.png",
            description = "Also draw four simulated ramps as each detector sees them.")
    private @Nullable Path picture;

    @Override
    public void run() {
        Work work = Work.onThreads(Runtime.getRuntime().availableProcessors());
        PrintWriter out = command.commandLine().getOut();
        List<Group> groups = new ArrayList<>();
        if (folder != null) {
            for (Path group : DataFolder.groupsIn(folder)) {
                groups.add(DataFolder.read(group, work));
            }
        }
        if (subMetered != null) {
            out.print(ComparisonTables.ofHomes(
                    SubMeteredHome.allIn(subMetered.resolve("sums"), work),
                    SubMeteredHome.allIn(subMetered.resolve("mains"), work),
                    work));
        }
        groups.addAll(Group.simulated(SEED));
        out.print(ComparisonTables.ofGroups(groups, work));
        out.flush();
        if (picture != null) {
            try {
                Files.write(picture, RampPicture.png(SEED, work));
            } catch (IOException e) {
                throw new InputException(Message.of("%s cannot be written. Check that its folder exists.", picture));
            }
        }
    }
}
