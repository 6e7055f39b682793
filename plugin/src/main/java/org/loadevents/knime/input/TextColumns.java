package org.loadevents.knime.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loadevents.tables.columns.Column;
import org.loadevents.tables.columns.ColumnChoices;
import org.loadevents.tables.columns.ColumnName;
import org.loadevents.tables.columns.ColumnName.Quantity;
import org.loadevents.tables.columns.Layout;
import org.loadevents.tables.message.InputOption;
import org.loadevents.tables.message.Message;

/** Decides which columns of text are read as {@link TextNumbers}, so that a guess does not pass over the power. */
final class TextColumns {
    private final ColumnChoices choices;
    private final Quantity bestOfNumbers;

    private TextColumns(List<Column> columns, ColumnChoices choices) {
        this.choices = choices;
        this.bestOfNumbers = columns.stream()
                .filter(column -> column.type() == Column.Type.NUMBER)
                .map(this::quantityOf)
                .min(Comparator.naturalOrder())
                .orElse(Quantity.OTHER);
    }

    /** As {@link Layout#guess}. Text may be power if it is chosen, or has a better name than any column of numbers. */
    static Layout guess(List<Column> columns, ColumnChoices choices) {
        TextColumns text = new TextColumns(columns, choices);
        Layout layout = Layout.guess(columns.stream().map(text::asRead).toList(), choices);
        List<Message> warnings = new ArrayList<>(layout.warnings());
        layout.columns().stream()
                .filter(column -> text.isPassedOver(column) && columns.indexOf(column) != layout.meter())
                .forEach(column -> warnings.add(
                        Message.of("Column \"%s\" holds text, so it is not taken for power.", column.name())
                                .withRemedy(
                                        "If it is, choose one power column with {}, and the others under \"More power"
                                                + " columns\".",
                                        InputOption.POWER)));
        return new Layout(layout.columns(), layout.time(), layout.meter(), layout.channels(), warnings);
    }

    private Column asRead(Column column) {
        Quantity quantity = quantityOf(column);
        boolean isChosen =
                choices.power().contains(column.name()) || column.name().equals(choices.reactive());
        boolean isNamed = quantity == Quantity.REACTIVE
                || (quantity != Quantity.UNKNOWN && quantity.compareTo(bestOfNumbers) < 0);
        return column.type() == Column.Type.TEXT && (isChosen || isNamed)
                ? new Column(column.name(), Column.Type.NUMBER)
                : column;
    }

    /** Beside a column of numbers "L1 power", the text "L2 power" is more of it, but "power source" is not. */
    private boolean isPassedOver(Column column) {
        return column.type() == Column.Type.TEXT && choices.power().isEmpty() && quantityOf(column) == Quantity.ACTIVE;
    }

    private Quantity quantityOf(Column column) {
        ColumnName heading = new ColumnName(column.name());
        boolean hasOtherRole = heading.isTime()
                || column.name().equals(choices.time())
                || column.name().equals(choices.meter());
        return hasOtherRole ? Quantity.OTHER : heading.quantity();
    }
}
