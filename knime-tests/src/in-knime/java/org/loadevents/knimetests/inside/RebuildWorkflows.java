package org.loadevents.knimetests.inside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.util.FileUtil;
import org.loadevents.knimetests.WorkflowFiles;

/** Draws the workflows afresh, with their data, and lets KNIME save them into the project. Runs when named. */
class RebuildWorkflows {
    /** What KNIME notes of a node's feature if that was installed through p2, and needs to offer a missing one. */
    private static final Map<String, String> FEATURE = Map.of(
            "name", "Load Events",
            "symbolic-name", "org.loadevents.knime.feature.feature.group",
            "vendor", "Load Events");

    @TempDir
    Path scratch;

    private interface Drawing {
        void on(Canvas canvas) throws Exception;
    }

    @Test
    void rebuild() throws Exception {
        String user = System.setProperty("user.name", Canvas.AUTHOR);
        try {
            example(Examples.QUICK_START, canvas -> new Examples(canvas).quickStart());
            example(Examples.STAGES, canvas -> new Examples(canvas).stages());
            example(Examples.MANY_METERS, canvas -> new Examples(canvas).manyMeters());
            example(Examples.TUNING, canvas -> new Examples(canvas).tuning());
            example(Examples.APPLIANCES, canvas -> new Examples(canvas).appliances());
            example(CombinedExamples.TARIFF, canvas -> new CombinedExamples(canvas).tariff());
            example(CombinedExamples.CLUSTERS, canvas -> new CombinedExamples(canvas).clusters());
            example(CombinedExamples.DRIFT, canvas -> new CombinedExamples(canvas).drift());
            example(CombinedExamples.COMPARISON, canvas -> new CombinedExamples(canvas).comparison());
            test(AwkwardWorkflows.MESSY_FOLDER, canvas -> new AwkwardWorkflows(canvas).messyFolder());
            test(AwkwardWorkflows.EMPTY, canvas -> new AwkwardWorkflows(canvas).empty());
            test(AwkwardWorkflows.MISSING_CELLS, canvas -> new AwkwardWorkflows(canvas).missingCells());
            test(AwkwardWorkflows.ZONED_TIME, canvas -> new AwkwardWorkflows(canvas).zonedTime());
            test(AwkwardWorkflows.COLUMN_GONE, canvas -> new AwkwardWorkflows(canvas).columnGone());
            component();
        } finally {
            System.setProperty("user.name", user);
        }
    }

    private void example(String name, Drawing drawing) throws Exception {
        keep(draw(name, drawing), WorkflowFiles.EXAMPLES);
    }

    private void test(String name, Drawing drawing) throws Exception {
        keep(draw(name, drawing), WorkflowFiles.TESTS);
    }

    private void component() throws Exception {
        Path folder = scratch.resolve(ChainComponent.NAME);
        draw("around the component", canvas -> ChainComponent.save(canvas, folder));
        keep(folder, WorkflowFiles.COMPONENTS);
    }

    private Path draw(String name, Drawing drawing) throws Exception {
        try (Workflow workflow = Workflow.create(scratch.resolve(name))) {
            drawing.on(new Canvas(workflow));
            workflow.save();
            return workflow.folder();
        }
    }

    /** Copies a saved workflow into its group, without the hidden files, which KNIME makes again. */
    private static void keep(Path saved, WorkflowFiles group) throws IOException {
        Path folder = group.folder().resolve(saved.getFileName());
        FileUtil.deleteRecursively(folder.toFile());
        for (Path file : WorkflowFiles.filesUnder(saved)) {
            Path relative = saved.relativize(file);
            if (!relative.toString().startsWith(".")
                    && !file.getFileName().toString().startsWith(".")) {
                Path copy = folder.resolve(relative);
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
                if (copy.endsWith("settings.xml")) {
                    nameOurFeature(copy);
                } else if (copy.toString().endsWith(".knime")) {
                    dropBuildDate(copy);
                }
            }
        }
    }

    /** KNIME asks before it opens a workflow from a later build, even one of its own version. */
    private static void dropBuildDate(Path file) throws IOException {
        String version = "(key=\"created_by\" type=\"xstring\" value=\"\\d+\\.\\d+\\.\\d+)[^\"]*";
        Files.writeString(file, Files.readString(file).replaceFirst(version, "$1"));
    }

    private static void nameOurFeature(Path settings) throws IOException {
        String xml = Files.readString(settings);
        if (xml.contains("value=\"" + OurNode.BUNDLE + "\"")) {
            for (var entry : FEATURE.entrySet()) {
                String start = "key=\"node-feature-" + entry.getKey() + "\" type=\"xstring\" ";
                xml = xml.replace(start + "isnull=\"true\" value=\"\"", start + "value=\"" + entry.getValue() + "\"");
            }
            Files.writeString(settings, xml);
        }
    }
}
