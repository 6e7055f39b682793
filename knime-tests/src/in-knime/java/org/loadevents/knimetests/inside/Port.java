package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;

/** An output of a node. As in KNIME, 0 is the flow-variable port and the data ports count from 1. */
record Port(Node node, int index) {
    PortObject content() {
        return node.knime().getOutPort(index).getPortObject();
    }

    BufferedDataTable table() {
        return (BufferedDataTable) content();
    }

    BufferedImage picture() throws IOException {
        var png = (PNGImageValue) ((ImagePortObject) content()).toDataCell();
        return ImageIO.read(new ByteArrayInputStream(png.getImageContent().getByteArray()));
    }

    DataTableSpec spec() {
        return (DataTableSpec) node.knime().getOutPort(index).getPortObjectSpec();
    }

    /** The cells as text, a missing one as the empty string. */
    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (DataRow row : table()) {
            rows.add(row.stream().map(Port::text).toList());
        }
        return rows;
    }

    List<String> rowIds() {
        List<String> ids = new ArrayList<>();
        table().forEach(row -> ids.add(row.getKey().getString()));
        return ids;
    }

    List<String> column(String name) {
        int column = spec().columnsToIndices(name)[0];
        return rows().stream().map(row -> row.get(column)).toList();
    }

    /** The number in a table of one row. */
    double number(String column) {
        assertThat(rows()).hasSize(1);
        return Double.parseDouble(column(column).get(0));
    }

    /** Each column as its name and the class of its cells. */
    List<String> typedColumns() {
        return spec().stream()
                .map(column ->
                        column.getName() + ":" + column.getType().getCellClass().getSimpleName())
                .toList();
    }

    private static String text(DataCell cell) {
        return cell.isMissing() ? "" : cell.toString();
    }
}
