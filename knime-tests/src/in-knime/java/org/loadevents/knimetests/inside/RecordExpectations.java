package org.loadevents.knimetests.inside;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.util.FileUtil;
import org.loadevents.knimetests.WorkflowFiles;

/** Executes each workflow, and writes what it gave into {@code workflows/expected}. Runs when named. */
class RecordExpectations {
    @Test
    void record(@TempDir Path scratch) throws Exception {
        for (WorkflowFiles group : List.of(WorkflowFiles.EXAMPLES, WorkflowFiles.TESTS)) {
            for (Path folder : WorkflowFiles.list(group.folder())) {
                Path copy = scratch.resolve(folder.getFileName());
                FileUtil.copyDir(folder.toFile(), copy.toFile());
                try (Workflow workflow = Workflow.open(copy)) {
                    Files.writeString(Results.expectedOf(workflow), Results.of(workflow));
                }
            }
        }
    }
}
