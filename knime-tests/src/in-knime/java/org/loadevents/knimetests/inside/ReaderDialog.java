package org.loadevents.knimetests.inside;

import java.lang.reflect.Field;
import org.knime.core.node.NodeModel;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.filehandling.core.node.table.reader.DefaultSourceGroup;
import org.knime.filehandling.core.node.table.reader.MultiTableReader;
import org.knime.filehandling.core.node.table.reader.TableReaderNodeModel;
import org.knime.filehandling.core.node.table.reader.config.StorableMultiTableReadConfig;
import org.knime.filehandling.core.node.table.reader.paths.SourceSettings;

/**
 * Does what OK in the CSV Reader's dialog does: stores the file's columns in the settings. Without them no node after
 * the reader is configured. The dialog itself is Swing and needs a screen, so this goes to the model's private fields.
 */
final class ReaderDialog {
    private ReaderDialog() {}

    @SuppressWarnings({"rawtypes", "unchecked"})
    static Node confirm(Node reader) throws Exception {
        var node = (NativeNodeContainer) reader.knime();
        NodeModel model = node.getNodeModel();
        var config = (StorableMultiTableReadConfig) field(model, "m_config");
        var source = (SourceSettings<Object>) field(model, "m_sourceSettings");
        NodeContext.pushContext(node);
        try (var files = source.createItemAccessor()) {
            var group = new DefaultSourceGroup<>(source.getSourceIdentifier(), files.getItems(status -> {}));
            config.setTableSpecConfig(
                    ((MultiTableReader) field(model, "m_tableReader")).createTableSpecConfig(group, config));
            return reader.edit(node.getNode()::saveModelSettingsTo);
        } finally {
            NodeContext.removeLastContext();
        }
    }

    private static Object field(NodeModel model, String name) throws ReflectiveOperationException {
        Field field = TableReaderNodeModel.class.getDeclaredField(name);
        field.setAccessible(true);
        return field.get(model);
    }
}
