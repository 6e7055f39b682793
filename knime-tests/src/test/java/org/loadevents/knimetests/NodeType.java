package org.loadevents.knimetests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a factory's nodes have. The ports do not count the one for flow variables.
 *
 * @param settings the type of each setting by its path; known only of our own nodes
 */
record NodeType(int inputs, int outputs, Map<String, String> settings) {
    static final String OURS = "org.loadevents.";
    static final String CSV_READER = "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

    /** Where each node that reads a file saves its path. */
    static final Map<String, String> FILE_CHOOSERS = Map.of(
            CSV_READER,
            "settings/file_selection/path",
            OURS + "knime.reader.MeterReaderNodeFactory",
            "source/file/path");

    /** KNIME's own nodes that the workflows may use. That they exist is tested inside KNIME. */
    private static final String STOCK = CSV_READER + " inputs 0 outputs 1\n" + """
            org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory inputs 1 outputs 0
            org.knime.base.node.flowvariable.appendvariabletotable4.AppendVariableToTable4NodeFactory inputs 2 outputs 1
            org.knime.base.node.meta.looper.LoopStartIntervalDynamicNodeFactory inputs 0 outputs 0
            org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory inputs 1 outputs 1
            org.knime.base.node.io.tablecreator.TableCreator2NodeFactory inputs 0 outputs 1
            org.knime.base.node.mine.cluster.kmeans.ClusterNodeFactory2 inputs 1 outputs 3
            org.knime.base.node.mine.decisiontree2.learner2.DecisionTreeLearnerNodeFactory3 inputs 1 outputs 1
            org.knime.base.node.mine.decisiontree2.predictor2.DecTreePredictorNodeFactory inputs 2 outputs 1
            org.knime.base.node.mine.scorer.accuracy.AccuracyScorer2NodeFactory inputs 1 outputs 2
            org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory inputs 2 outputs 1
            org.knime.base.node.preproc.columnaggregator.ColumnAggregatorNodeFactory inputs 1 outputs 1
            org.knime.base.node.preproc.constantvalue.ConstantValueColumnNodeFactory2 inputs 1 outputs 1
            org.knime.base.node.preproc.filter.column.DataColumnSpecFilterNodeFactory inputs 1 outputs 1
            org.knime.base.node.preproc.partition.PartitionNodeFactory inputs 1 outputs 2
            org.knime.base.node.preproc.valuelookup.ValueLookupNodeFactory inputs 2 outputs 1
            org.knime.base.node.preproc.filter.row3.RowFilterNodeFactory inputs 1 outputs 1
            org.knime.base.node.preproc.groupby.GroupByNodeFactory inputs 1 outputs 1
            org.knime.base.node.preproc.sorter.SorterNodeFactory inputs 1 outputs 1
            org.knime.core.node.workflow.virtual.subnode.VirtualSubNodeInputNodeFactory inputs 0 outputs 1
            org.knime.core.node.workflow.virtual.subnode.VirtualSubNodeOutputNodeFactory inputs 1 outputs 0
            org.knime.dynamic.js.v30.DynamicJSNodeFactory inputs 2 outputs 1
            org.knime.js.base.node.configuration.input.dbl.DoubleDialogNodeFactory inputs 0 outputs 1
            org.knime.time.node.convert.stringtodatetime.StringToDateTimeNodeFactory2 inputs 1 outputs 1
            org.knime.time.node.extract.datetime.ExtractDateTimeFieldsNodeFactory2 inputs 1 outputs 1
            """;

    /** By factory. Ours are from the list that a test of the plugin holds equal to its classes. */
    static Map<String, NodeType> all() throws IOException {
        String ours = Files.readString(Build.PROJECT.resolve("plugin/src/test/resources/saved-names.txt"));
        Map<String, NodeType> types = new HashMap<>();
        Map<String, String> settings = Map.of();
        for (String line : Stream.concat(STOCK.lines(), ours.lines()).toList()) {
            String[] words = line.strip().split(" ");
            if (line.startsWith(" ")) {
                settings.put(words[0], words[1]);
            } else {
                settings = new HashMap<>();
                types.put(words[0], new NodeType(Integer.parseInt(words[2]), Integer.parseInt(words[4]), settings));
            }
        }
        return types;
    }

    /** Whether there is such a setting, and it can hold what was saved. */
    boolean accepts(String path, Config saved) {
        String type = settings.getOrDefault(path, "");
        return switch (type) {
            case "" -> false;
            case "String[]" -> saved.isArray();
            case "FileSelection" -> saved.isFileChoice();
            case "String" -> saved.type().equals("xstring");
            case "double", "int", "boolean" -> saved.type().equals("x" + type);
            default -> List.of(type.split("\\|")).contains(saved.value());
        };
    }
}
