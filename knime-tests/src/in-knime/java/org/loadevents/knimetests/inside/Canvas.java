package org.loadevents.knimetests.inside;

import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.ConnectionUIInformation;
import org.knime.core.node.workflow.NodeAnnotationData;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;
import org.loadevents.simulator.Recording;

/** Lays a workflow out on a grid, under a heading, with a note around each group of columns. */
record Canvas(Workflow workflow) {
    static final String AUTHOR = "Load Events";

    private static final int COLUMN = 180;
    private static final int ROW = 150;
    private static final int ICON = 32;
    private static final int MARGIN = 20;
    private static final int HEADING_HEIGHT = 100;
    private static final int NOTES_TOP = HEADING_HEIGHT + MARGIN;
    private static final int FIRST_ROW = NOTES_TOP + 260;
    private static final int GREY = 0xC0C4C6;
    private static final int YELLOW = 0xFFD800;

    StockNodes stock() {
        return new StockNodes(workflow);
    }

    /** Places a CSV Reader for a file in the data area and, to its right, the conversion of its times. */
    Port reader(Path file, double row, String label, String... timeColumns) throws Exception {
        Node reader = ReaderDialog.confirm(stock().csvReader(file.getFileName().toString()));
        place(reader, 0, row, label);
        return place(stock().toDateTime(reader.out(), timeColumns), 1, row, "").out();
    }

    /** Places a Meter Reader for a file or folder in the data area. */
    Node meterReader(Path file, double row, String label) throws Exception {
        return place(workflow.read(file.getFileName()), 0, row, label);
    }

    /** Saves a recording's true events in the data area, and places a CSV Reader for them. */
    Port trueEvents(Recording home, double row) throws Exception {
        Path file = SimulatedFiles.trueEvents(home, workflow.data(Examples.TRUTH));
        return place(ReaderDialog.confirm(stock().csvReader(file.getFileName().toString())), 0, row, "true events")
                .out();
    }

    /** Puts a node on the grid, with a label under it. */
    Node place(Node node, int column, double row, String label) {
        node.knime()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation(x(column), y(row), -1, -1)
                        .build());
        var annotation = NodeAnnotationData.createFromObsoleteCustomName(label);
        node.knime().getNodeAnnotation().copyFrom(annotation, false);
        return node;
    }

    /** Leads the wire to each node's first input along a line above a row, past the nodes in between. */
    void leadAbove(double row, List<Node> nodes) {
        nodes.forEach(node -> lead(node, 1, y(row) - ROW / 2));
    }

    /** Leads the wire to an input along a row that holds no nodes in between. */
    void leadAlong(double row, Node node, int input) {
        lead(node, input, y(row) + ICON / 2);
    }

    /** The heading over all columns, which is also the description that KNIME shows beside the workflow. */
    void heading(int columns, String title, String text) {
        annotate("<h4>" + title + "</h4><p>" + text + "</p>", 0, columns - 1, 0, HEADING_HEIGHT, YELLOW);
        workflow.knime()
                .setContainerMetadata(WorkflowMetadata.fluentBuilder()
                        .withPlainContent()
                        .withLastModifiedNow()
                        .withDescription(title + "\n\n" + text)
                        .withAuthor(AUTHOR)
                        .build());
    }

    /** A frame around some columns, down to a row, with its text above the nodes. */
    void note(int firstColumn, int lastColumn, double lastRow, String title, String text) {
        String html = "<p><strong>" + title + "</strong></p><p>" + text + "</p>";
        annotate(html, firstColumn, lastColumn, NOTES_TOP, y(lastRow) + ROW - ICON - NOTES_TOP, GREY);
    }

    private static void lead(Node node, int input, int y) {
        WorkflowManager parent = node.knime().getParent();
        var wire = parent.getIncomingConnectionFor(node.knime().getID(), input);
        int from = parent.getNodeContainer(wire.getSource()).getUIInformation().getBounds()[0] + COLUMN - ICON;
        int to = node.knime().getUIInformation().getBounds()[0] - COLUMN + 2 * ICON;
        wire.setUIInfo(ConnectionUIInformation.builder()
                .setBendpoints(new int[] {from, y}, new int[] {to, y})
                .build());
    }

    private void annotate(String html, int firstColumn, int lastColumn, int top, int height, int colour) {
        AnnotationData note = new AnnotationData();
        note.setVersion(AnnotationData.VERSION_20230412);
        note.setContentType(ContentTypeEnum.HTML);
        note.setText(html.replace("&", "&amp;").replace('\n', ' '));
        note.setDimension(firstColumn * COLUMN, top, (lastColumn - firstColumn + 1) * COLUMN - MARGIN, height);
        note.setBgColor(0xFFFFFF);
        note.setBorderColor(colour);
        note.setBorderSize(2);
        workflow.knime().addWorkflowAnnotation(note, -1);
    }

    private static int x(int column) {
        return column * COLUMN + (COLUMN - MARGIN - ICON) / 2;
    }

    private static int y(double row) {
        return FIRST_ROW + (int) Math.round(row * ROW);
    }
}
