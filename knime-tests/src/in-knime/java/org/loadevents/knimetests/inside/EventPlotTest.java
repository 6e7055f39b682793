package org.loadevents.knimetests.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.knime.core.data.RowKey;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.node.view.table.TableViewManager;
import org.loadevents.charts.BrowserCheck;
import org.loadevents.simulator.Household;
import org.loadevents.simulator.Recording;

/** The picture of an Event Plot, and the page that KNIME serves when its view is opened. */
class EventPlotTest extends WorkflowFixture {
    private static final Recording HOURS = Household.seeded(3).seconds(4 * 3600);

    private Port signal;
    private Node detector;
    private Node plot;

    @BeforeEach
    void plotWithEveryInput() throws Exception {
        signal = stock.read(SimulatedFiles.power(HOURS, folder.resolve("power.csv")), SimulatedFiles.TIME);
        Port truth = stock.read(SimulatedFiles.trueEvents(HOURS, folder.resolve("truth.csv")));
        detector = detect(signal);
        plot = workflow.add(OurNode.EVENT_PLOT, signal, detector.out(), detector.out(3), detector.out(4), truth)
                .set("title", "The first plot")
                .execute();
    }

    @Test
    void pageIsTheSameAfterSavingAndOpeningAgain() throws Exception {
        String before = pageOf(plot);
        saveAndOpenAgain();

        assertThat(pageOf(workflow.same(plot))).contains("The first plot").isEqualTo(before);
    }

    @Test
    void pageOfASavedWorkflowWorksInABrowser() throws Exception {
        saveAndOpenAgain();

        BrowserCheck.passes(Files.writeString(folder.resolve("index.html"), pageOf(workflow.same(plot))));
    }

    @Test
    void pageFollowsANewExecution() throws Exception {
        assertThat(pageOf(plot)).contains("The first plot");
        plot.set("title", "Another title").execute();

        assertThat(pageOf(plot)).contains("Another title").doesNotContain("The first plot");
    }

    @Test
    void pictureFollowsTheChosenRangeAndSize() throws Exception {
        plot.set(Map.of("fixedSize", true, "width", 900, "height", 500)).execute();
        BufferedImage whole = plot.out().picture();
        plot.set(Map.of("from", "2024-07-01 01:00", "to", "2024-07-01 02:00")).execute();
        BufferedImage hour = plot.out().picture();

        assertThat(List.of(hour.getWidth(), hour.getHeight())).containsExactly(900, 500);
        assertThat(hour.getRGB(0, 0, 900, 500, null, 0, 900)).isNotEqualTo(whole.getRGB(0, 0, 900, 500, null, 0, 900));
    }

    @Test
    void viewSharesItsSelectionWithTheTableOfEvents() throws Exception {
        var views = NodeViewManager.getInstance().getTableViewManager();
        var view = NodeWrapper.of(plot.knime());
        List<String> rowIds = detector.out().rowIds();

        views.getHiLiteHandler(view)
                .orElseThrow()
                .fireHiLiteEvent(views.callSelectionTranslationService(view, List.of(rowIds.get(3))));

        assertThat(TableViewManager.getOutHiLiteHandler(detector.knime(), 0)
                        .orElseThrow()
                        .getHiLitKeys())
                .containsExactly(new RowKey(rowIds.get(3)));
        assertThat(NodeViewManager.getInstance().getInputDataTableSpecIfTableView(plot.knime()))
                .contains(detector.out().spec());
        assertThat(rowIdsIn(pageOf(plot))).isEqualTo(rowIds);
    }

    @Test
    void pageKnowsTheEventsByTheirOwnRowIdsWhateverTheirOrder() throws Exception {
        Port sorted = stock.largestFirst(detector.out(), "delta_p").out();

        Node ofSorted = workflow.add(OurNode.EVENT_PLOT, signal, sorted).execute();

        assertThat(rowIdsIn(pageOf(ofSorted)))
                .isEqualTo(detector.out().rowIds())
                .isNotEqualTo(sorted.rowIds());
    }

    /** A pasted node shares the factory of its original. */
    @Test
    void copyOfANodeHasItsOwnPage() throws Exception {
        var original =
                WorkflowCopyContent.builder().setNodeIDs(plot.knime().getID()).build();
        Node copy = workflow.node(workflow.knime()
                .copyFromAndPasteHere(workflow.knime(), original)
                .getNodeIDs()[0]);
        copy.connect(1, signal)
                .connect(2, detector.out())
                .set("title", "The copied plot")
                .execute();

        assertThat(pageOf(plot)).contains("The first plot").doesNotContain("The copied plot");
        assertThat(pageOf(copy)).contains("The copied plot").doesNotContain("The first plot");
    }

    /** Asks as KNIME's browser does: for the page's address, and then for what is there. */
    private static String pageOf(Node node) throws IOException {
        assertThat(NodeViewManager.hasNodeView(node.knime())).isTrue();
        var pages = NodeViewManager.getInstance().getPageResourceManager();
        String path = pages.getPagePath(NodeWrapper.of(node.knime()));
        try (InputStream page = pages.getPageResource(path).orElseThrow().getInputStream()) {
            return new String(page.readAllBytes(), UTF_8);
        }
    }

    /** The RowIDs of the first meter's events, in time order. */
    private static List<String> rowIdsIn(String page) throws IOException {
        String packed = Pattern.compile("\"packed\":\"([^\"]+)")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        try (InputStream json = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
            return Pattern.compile("\"rowId\":\"([^\"]+)")
                    .matcher(new String(json.readAllBytes(), UTF_8))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        }
    }
}
