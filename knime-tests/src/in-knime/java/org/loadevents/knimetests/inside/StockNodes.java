package org.loadevents.knimetests.inside;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;

/** Adds KNIME's own nodes to a workflow, configured. */
record StockNodes(Workflow workflow) {
    private static final String BASE = "org.knime.base.node.";
    private static final String TIME = "org.knime.time.node.";
    static final String CSV_READER = BASE + "io.filehandling.csv.reader.CSVTableReaderNodeFactory";
    static final String MEDIAN = "Median_V3.4";
    static final String SORTER = BASE + "preproc.sorter.SorterNodeFactory";
    static final String ROW_FILTER = BASE + "preproc.filter.row3.RowFilterNodeFactory";
    static final String LOOP_END = BASE + "meta.looper.LoopEndDynamicNodeFactory";

    /** What GroupBy computes for one column; the method is its id, such as {@code Count}. */
    record Aggregate(String column, String method) {}

    /** Reads a file from the workflow's data area (its folder {@code data}), or by an absolute path. */
    Node csvReader(String path) throws Exception {
        // By default the types are guessed from the first rows, and a later "0.5" in a column of integers is an error.
        return csvReader(path, false);
    }

    Node csvReader(String path, boolean guessesFromFirstRows) throws Exception {
        Node reader = workflow.add(CSV_READER);
        // KNIME 5.11 has a new reader under the old name, with other settings.
        if (reader.settings().containsKey("csvReaderParameters")) {
            return choose(reader, "csvReaderParameters/multiFileSelectionParams/source/path", Path.of(path))
                    .set(
                            "csvReaderParameters/limitScannedRowsParams/maxDataRowsScanned_is_present",
                            guessesFromFirstRows);
        }
        return reader.edit(model -> choose(model.getNodeSettings("settings").getNodeSettings("file_selection"), path))
                .set("advanced_settings/limit_data_rows_scanned", guessesFromFirstRows);
    }

    /** Sets a path as a file chooser does: in the workflow's data area if it is relative. */
    static Node choose(Node node, String setting, Path file) throws InvalidSettingsException {
        return node.edit(model -> {
            NodeSettings location = model;
            for (String key : setting.split("/")) {
                location = location.getNodeSettings(key);
            }
            locate(location, file.toString());
        });
    }

    /** The executed table of a CSV file, with the types that the reader guesses. */
    Port read(Path file) throws Exception {
        return csvReader(file.toString()).execute().out();
    }

    /** The executed table of a CSV file, with the ISO 8601 times of some columns as local date-times. */
    Port read(Path file, String... timeColumns) throws Exception {
        return toDateTime(read(file), timeColumns).execute().out();
    }

    Node csvWriter(Port table, String path) throws Exception {
        return workflow.add(BASE + "io.filehandling.csv.writer.CSVWriter2NodeFactory", table)
                .edit(model -> {
                    NodeSettings file = model.getNodeSettings("settings").getNodeSettings("file_chooser_settings");
                    choose(file, path);
                    file.addString("if_path_exists", "overwrite");
                });
    }

    Node toDateTime(Port table, String... columns) throws Exception {
        return convert(table, columns, "DATE_TIME", "yyyy-MM-dd'T'HH:mm[:ss[.SSS]]");
    }

    Node toZonedDateTime(Port table, String... columns) throws Exception {
        return convert(table, columns, "ZONED_DATE_TIME", "yyyy-MM-dd'T'HH:mm[:ss]XXX['['VV']']");
    }

    Node toDuration(Port table, String... columns) throws Exception {
        return workflow.add(TIME + "convert.stringtodurationperiod.StringToDurationPeriodNodeFactory2", table)
                .set("columnFilter/manualFilter/manuallySelected", columns);
    }

    /** Keeps the rows in which a column is missing, or those in which it is not. */
    Node rowFilter(Port table, String column, boolean missing) throws Exception {
        return workflow.add(ROW_FILTER, table).edit(model -> addCriterion(model, column, missing));
    }

    /** Makes a Row Filter also drop the rows in which a column is missing. */
    static Node alsoNeeding(Node rowFilter, String column) throws InvalidSettingsException {
        return rowFilter.edit(model -> addCriterion(model, column, false));
    }

    /** Keeps the rows in which a column compares so with a text or a {@code Double}: {@code EQ} or {@code GT}, say. */
    Node rowsWhere(Port table, String column, String operator, Object value) throws Exception {
        return rowFilter(table, column, false).edit(model -> {
            NodeSettings criterion = model.getNodeSettings("predicates").getNodeSettings("0");
            criterion.addString("operator", operator);
            NodeSettingsWO operands = criterion.addNodeSettings("predicateValues");
            operands.addString("inputKind", "SINGLE");
            NodeSettingsWO operand = operands.addNodeSettings("values").addNodeSettings("0");
            if (value instanceof String text) {
                operand.addDataType("typeIdentifier", StringCell.TYPE);
                operand.addNodeSettings("stringCaseMatching").addString("caseMatching", "CASESENSITIVE");
                operand.addString("value", text);
            } else {
                operand.addDataType("typeIdentifier", DoubleCell.TYPE);
                operand.addDouble("value", (Double) value);
            }
        });
    }

    /** Appends a column for each field, such as {@code DAY_OF_MONTH}, named like it in lower case. */
    Node dateParts(Port table, String column, String... fields) throws Exception {
        return workflow.add(TIME + "extract.datetime.ExtractDateTimeFieldsNodeFactory2", table)
                .edit(model -> {
                    model.addString("col_select", column);
                    // Its weeks start on Monday.
                    model.addString("locale", "en-GB");
                    NodeSettingsWO list = model.addNodeSettings("extractFields");
                    for (int i = 0; i < fields.length; i++) {
                        NodeSettingsWO field = list.addNodeSettings(Integer.toString(i));
                        field.addString("field", fields[i]);
                        field.addString("columnName", fields[i].toLowerCase(Locale.ROOT));
                    }
                });
    }

    Node groupBy(Port table, List<String> groups, Aggregate... aggregates) throws Exception {
        List<Aggregate> all = List.of(aggregates);
        return workflow.add(BASE + "preproc.groupby.GroupByNodeFactory", table).edit(model -> {
            model.getNodeSettings("grouByColumns").addStringArray("InclList", groups.toArray(String[]::new));
            NodeSettingsWO columns = model.addNodeSettings("aggregationColumn");
            columns.addStringArray(
                    "columnNames", all.stream().map(Aggregate::column).toArray(String[]::new));
            columns.addDataTypeArray(
                    "columnTypes",
                    all.stream()
                            .map(each -> table.spec()
                                    .getColumnSpec(table.spec().columnsToIndices(each.column())[0])
                                    .getType())
                            .toArray(DataType[]::new));
            columns.addStringArray(
                    "aggregationMethod", all.stream().map(Aggregate::method).toArray(String[]::new));
            columns.addBooleanArray("inclMissingVals", new boolean[all.size()]);
            NodeSettingsWO options = model.addNodeSettings("aggregationOperatorSettings");
            all.stream()
                    .filter(each -> each.method().equals(MEDIAN))
                    .forEach(each -> options.addNodeSettings(MEDIAN + "_" + each.column())
                            .addString("medianMethod", "Mean of middle values"));
        });
    }

    Node largestFirst(Port table, String column) throws Exception {
        return workflow.add(SORTER, table).edit(model -> {
            NodeSettings criterion = model.getNodeSettings("sortingCriteria").getNodeSettings("0");
            criterion.addString("sortingOrder", "DESCENDING");
            chooseColumn(criterion, column);
        });
    }

    /** Counts the flow variable {@code loop_value} from one number to another. */
    Node intervalLoopStart(double from, double to, double step) throws Exception {
        return workflow.add(BASE + "meta.looper.LoopStartIntervalDynamicNodeFactory")
                .set(Map.of("from", from, "to", to, "step", step));
    }

    Node variableToColumn(Port table, String variable) throws Exception {
        return workflow.add(BASE + "flowvariable.appendvariabletotable4.AppendVariableToTable4NodeFactory")
                .connect(2, table)
                .set("filter/manualFilter/manuallySelected", new String[] {variable});
    }

    Node loopEnd(Port table) throws Exception {
        return workflow.add(LOOP_END, table).set(Map.of("addIterationColumn", false, "ignoreEmptyTables", false));
    }

    private Node convert(Port table, String[] columns, String type, String format) throws Exception {
        return workflow.add(TIME + "convert.stringtodatetime.StringToDateTimeNodeFactory2", table)
                .set(Map.of(
                        "columnFilter/manualFilter/manuallySelected", columns,
                        "format/format", format,
                        "format/temporalType", type,
                        "onError", "FAIL"));
    }

    private static void addCriterion(NodeSettings model, String column, boolean missing)
            throws InvalidSettingsException {
        NodeSettings criteria = model.getNodeSettings("predicates");
        NodeSettingsWO criterion = criteria.addNodeSettings(Integer.toString(criteria.getChildCount()));
        chooseColumn(criterion, column);
        criterion.addString("operator", missing ? "IS_MISSING" : "IS_NOT_MISSING");
        NodeSettingsWO operands = criterion.addNodeSettings("predicateValues");
        operands.addNodeSettings("values");
        operands.addString("inputKind", "SINGLE");
    }

    private static void chooseColumn(NodeSettingsWO criterion, String column) {
        NodeSettingsWO choice = criterion.addNodeSettings("columnV2");
        choice.addString("regularChoice", column);
        choice.addString("specialChoice_Internals", null);
    }

    private static void locate(NodeSettings location, String path) {
        location.addString("path", path);
        boolean local = Path.of(path).isAbsolute();
        location.addString("file_system_type", local ? "LOCAL" : "RELATIVE");
        location.addString("file_system_specifier", local ? null : "knime.workflow.data");
    }

    private static void choose(NodeSettings file, String path) throws InvalidSettingsException {
        locate(file.getNodeSettings("path"), path);
        boolean local = Path.of(path).isAbsolute();
        NodeSettings chooser = file.getNodeSettings("file_system_chooser__Internals");
        chooser.addString("convenience_fs_category", local ? "LOCAL" : "RELATIVE");
        chooser.addString("relative_to", "knime.workflow.data");
    }
}
