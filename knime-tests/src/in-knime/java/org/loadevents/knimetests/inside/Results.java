package org.loadevents.knimetests.inside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.knime.core.node.BufferedDataTable;
import org.loadevents.knimetests.Build;

/** What a workflow gave, as the text that is kept in {@code workflows/expected}. */
final class Results {
    private static final int ROWS_SHOWN = 5;

    private Results() {}

    static Path expectedOf(Workflow workflow) {
        return Build.WORKFLOWS.resolve("expected").resolve(workflow.folder().getFileName() + ".txt");
    }

    /** Executes what can be. Reports our nodes, the nodes at the ends, and any that did not execute. */
    static String of(Workflow workflow) throws IOException {
        workflow.knime().executeAllAndWaitUntilDone();
        List<String> lines = new ArrayList<>();
        for (Node node : workflow.nodes()) {
            boolean isEnd = node.knime()
                    .getParent()
                    .getOutgoingConnectionsFor(node.knime().getID())
                    .isEmpty();
            if (node.isOurs() || isEnd || !node.isExecuted()) {
                lines.add("== " + node);
                for (Port port : node.isExecuted() ? node.outputs() : List.<Port>of()) {
                    lines.addAll(describe(port));
                }
                lines.add("");
            }
        }
        return String.join("\n", lines);
    }

    /** Six digits: what lies beyond may differ between machines. Text that is no decimal number stays. */
    private static String rounded(String cell) {
        return cell.matches("-?\\d+\\.\\d+(E-?\\d+)?")
                ? new BigDecimal(cell)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : cell;
    }

    private static List<String> describe(Port port) throws IOException {
        String title = "-- output " + port.index() + ": ";
        if (!(port.content() instanceof BufferedDataTable)) {
            if (!port.node().isOurs()) {
                return List.of(title + "no table");
            }
            // The pixels depend on the machine's fonts.
            var image = port.picture();
            return List.of(title + "a picture of " + image.getWidth() + " by " + image.getHeight());
        }
        List<String> rows = port.rows().stream()
                .map(row -> row.stream().map(Results::rounded).collect(joining(",")))
                .toList();
        CRC32 checksum = new CRC32();
        checksum.update(String.join("\n", rows).getBytes(UTF_8));
        List<String> lines = new ArrayList<>();
        lines.add(title + rows.size() + " rows, checksum " + Long.toHexString(checksum.getValue()));
        lines.add(String.join(",", port.typedColumns()));
        lines.addAll(rows.subList(0, Math.min(ROWS_SHOWN, rows.size())));
        return lines;
    }
}
