package org.loadevents.knimetests.inside;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workflow, and a folder beside it for files. */
abstract class WorkflowFixture {
    @TempDir
    Path folder;

    Workflow workflow;
    StockNodes stock;

    @BeforeEach
    void createWorkflow() throws Exception {
        use(Workflow.create(folder.resolve("workflow")));
    }

    @AfterEach
    void closeWorkflow() {
        workflow.close();
    }

    void saveAndOpenAgain() throws Exception {
        workflow.save();
        workflow.close();
        use(Workflow.open(workflow.folder()));
    }

    /** A Load Event Detector as it is dropped on the canvas, executed. */
    Node detect(Port signal) throws Exception {
        return workflow.add(OurNode.DETECTOR, signal).execute();
    }

    private void use(Workflow opened) {
        workflow = opened;
        stock = new StockNodes(opened);
    }
}
