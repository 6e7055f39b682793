package org.loadevents.knimetests.inside;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;

/** Adds those of KNIME's own nodes that compute, learn and chart, configured. */
record StockAnalysis(Workflow workflow) {
    private static final String BASE = "org.knime.base.node.";
    private static final String CONSTANTS =
            "org.knime.core.webui.node.dialog.defaultdialog.internal.dynamic.extensions.createcell"
                    + ".CoreCreateDataCellParameters$";

    /** A Table Creator with the columns {@code from_hour} and {@code price}; the cells go row by row. */
    Node tariff(String... cells) throws Exception {
        return workflow.add(BASE + "io.tablecreator.TableCreator2NodeFactory").edit(model -> {
            model.addIntArray(
                    "rowIndices",
                    IntStream.range(0, cells.length).map(i -> i / 2).toArray());
            model.addIntArray(
                    "columnIndices",
                    IntStream.range(0, cells.length).map(i -> i % 2).toArray());
            model.addStringArray("values", cells);
            NodeSettingsWO columns = model.addNodeSettings("columnProperties");
            for (int i = 0; i < 2; i++) {
                NodeSettingsWO column = columns.addNodeSettings(Integer.toString(i));
                column.addString("ColumnName", i == 0 ? "from_hour" : "price");
                column.addDataType("ColumnClass", i == 0 ? IntCell.TYPE : DoubleCell.TYPE);
                column.addBoolean("UserSetValues", true);
                column.addBoolean("ReadPossValsFromFile", false);
            }
        });
    }

    /** Appends a column that holds the same text or the same {@code Double} in every row. */
    Node constant(Port table, String column, Object value) throws Exception {
        boolean isText = value instanceof String;
        return workflow.add(BASE + "preproc.constantvalue.ConstantValueColumnNodeFactory2", table)
                .edit(model -> {
                    NodeSettings added =
                            model.getNodeSettings("newColumnSettings").getNodeSettings("0");
                    added.addString("columnNameToAppend", column);
                    added.addDataType("type", isText ? StringCell.TYPE : DoubleCell.TYPE);
                    added.addString("customOrMissingValue", "CUSTOM");
                    NodeSettingsWO cell = added.addNodeSettings("customValueParameters");
                    cell.addString("@class", CONSTANTS + (isText ? "FromString" : "Double") + "CellParameters");
                    if (isText) {
                        cell.addString("value", (String) value);
                    } else {
                        cell.addDouble("value", (Double) value);
                    }
                });
    }

    Node product(Port table, String column, String... factors) throws Exception {
        return workflow.add(BASE + "preproc.columnaggregator.ColumnAggregatorNodeFactory", table)
                .edit(model -> {
                    NodeSettings columns = model.getNodeSettings("aggregationColumns");
                    columns.addStringArray("included_names", factors);
                    columns.addString("enforce_option", "EnforceInclusion");
                    NodeSettingsWO methods = model.addNodeSettings("aggregationMethods");
                    methods.addStringArray("resultColName", column);
                    methods.addStringArray("aggregationMethod", "Product");
                    methods.addBooleanArray("inclMissingVals", false);
                });
    }

    /** Appends some columns of the dictionary's row whose key equals the cell. */
    Node lookUp(Port table, String column, Port dictionary, String key, String... fetched) throws Exception {
        return workflow.add(BASE + "preproc.valuelookup.ValueLookupNodeFactory", table, dictionary)
                .edit(model -> {
                    model.addString("lookupCol", column);
                    model.addString("dictKeyCol", key);
                    model.addBoolean("createFoundCol", false);
                    NodeSettingsWO filter = model.addNodeSettings("dictValueCols");
                    filter.addString("mode", "MANUAL");
                    NodeSettingsWO manual = filter.addNodeSettings("manualFilter");
                    manual.addStringArray("manuallySelected", fetched);
                    manual.addStringArray("manuallyDeselected");
                    manual.addBoolean("includeUnknownColumns", false);
                    NodeSettingsWO pattern = filter.addNodeSettings("patternFilter");
                    pattern.addString("pattern", "");
                    pattern.addBoolean("isCaseSensitive", false);
                    pattern.addBoolean("isInverted", false);
                    filter.addNodeSettings("typeFilter").addStringArray("selectedTypes");
                });
    }

    Node kMeans(Port table, int clusters, String... features) throws Exception {
        String[] others = Stream.of(table.spec().getColumnNames())
                .filter(name -> !List.of(features).contains(name))
                .toArray(String[]::new);
        return workflow.add(BASE + "mine.cluster.kmeans.ClusterNodeFactory2", table)
                .set(Map.of("nrClusters", clusters, "cfgColmns/InclList", features, "cfgColmns/ExclList", others));
    }

    Node columns(Port table, String... kept) throws Exception {
        return workflow.add(BASE + "preproc.filter.column.DataColumnSpecFilterNodeFactory", table)
                .set(Map.of("column-filter/included_names", kept, "column-filter/enforce_option", "EnforceInclusion"));
    }

    /** Splits a table into its first rows and the rest. */
    Node firstRows(Port table, double percent) throws Exception {
        return workflow.add(BASE + "preproc.partition.PartitionNodeFactory", table)
                .set(Map.of("mode", "FIRST_ROWS", "percentage", percent));
    }

    Node treeLearner(Port table, String target) throws Exception {
        return workflow.add(BASE + "mine.decisiontree2.learner2.DecisionTreeLearnerNodeFactory3", table)
                .set(Map.of("classifyColumn", target, "numProcessors", 1));
    }

    Node treePredictor(Port tree, Port table) throws Exception {
        return workflow.add(BASE + "mine.decisiontree2.predictor2.DecTreePredictorNodeFactory", tree, table);
    }

    Node scorer(Port table, String truth, String prediction) throws Exception {
        return workflow.add(BASE + "mine.scorer.accuracy.AccuracyScorer2NodeFactory", table)
                .edit(model -> {
                    model.addString("first", truth);
                    model.addString("second", prediction);
                });
    }

    Node concatenate(Port top, Port bottom) throws Exception {
        return workflow.add(BASE + "preproc.append.row.AppendedRowsNodeFactory", top, bottom);
    }

    /** A group of bars for each row, with a bar for each of some columns. */
    Node barChart(Port table, String title, String category, String... values) throws Exception {
        NodeSettings which = new NodeSettings("factory");
        which.addString("nodeDir", "org.knime.dynamic.js.base:nodes/:barChart");
        return workflow.add("org.knime.dynamic.js.v30.DynamicJSNodeFactory", which)
                .connect(1, table)
                .set(Map.of(
                        "title", title,
                        "cat", category,
                        "aggr", "Average",
                        "freq/included_names", values,
                        "freq/enforce_option", "EnforceInclusion"));
    }

    /** A field in the dialog of the component around it, which gives a flow variable. */
    Node numberField(String variable, String label, String description, double value) throws Exception {
        return workflow.add("org.knime.js.base.node.configuration.input.dbl.DoubleDialogNodeFactory")
                .set(Map.of(
                        "parameterName", variable,
                        "flowVariableName", variable,
                        "label", label,
                        "description", description,
                        "defaultValue/double", value));
    }
}
