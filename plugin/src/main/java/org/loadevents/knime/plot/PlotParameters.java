package org.loadevents.knime.plot;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.loadevents.knime.parameters.FollowerParameters;
import org.loadevents.knime.parameters.Sections;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;
import org.loadevents.tables.time.Time;
import org.loadevents.tables.time.TimeReader;

/** What the Event Plot shows, and how large. */
@LoadDefaultsForAbsentFields
final class PlotParameters extends FollowerParameters {
    @Widget(title = "From", description = """
            Where the picture begins, and the view when it opens: a time such as 2024-07-01 18:00, or a number if the \
            signal's time is one. If empty, the start of the recording.""")
    @TextInputWidget(placeholder = "Start of the recording")
    @Layout(Sections.Plot.class)
    String from = "";

    @Widget(title = "To", description = "Where they end, written in the same way. If empty, the end of the recording.")
    @TextInputWidget(placeholder = "End of the recording")
    @Layout(Sections.Plot.class)
    String to = "";

    @Widget(title = "Meter", description = """
            The name of the one meter to show. If empty, the picture has the first eight, and the view a chooser.""")
    @TextInputWidget(placeholder = "All")
    @Layout(Sections.Plot.class)
    String meter = "";

    @Widget(title = "Title", description = "The heading of the picture and of the view.")
    @Layout(Sections.Plot.class)
    String title = "Load events";

    @Widget(
            title = "Fix the picture's size",
            description = "If off, the picture is 1600 pixels wide and grows in height with the meters, up to eight.",
            advanced = true)
    @Layout(Sections.Plot.class)
    @ValueReference(SizeIsFree.Field.class)
    boolean fixedSize = false;

    @Widget(title = "Width (pixels)", description = "If the size is fixed: from 400 to 8000.", advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Sections.Plot.class)
    @Effect(predicate = SizeIsFree.class, type = Effect.EffectType.DISABLE)
    int width = 1600;

    @Widget(title = "Height (pixels)", description = "If the size is fixed: from 300 to 8000.", advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Sections.Plot.class)
    @Effect(predicate = SizeIsFree.class, type = Effect.EffectType.DISABLE)
    int height = 640;

    /** Greys out the width and the height. */
    static final class SizeIsFree implements EffectPredicateProvider {
        interface Field extends ParameterReference<Boolean> {}

        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getBoolean(Field.class).isFalse();
        }
    }

    @Override
    protected void check() {
        from();
        to();
    }

    boolean shows(String name) {
        return meter.isBlank() || meter.strip().equals(name);
    }

    @Nullable
    Time from() {
        return time(from.strip(), "From");
    }

    @Nullable
    Time to() {
        return time(to.strip(), "To");
    }

    private @Nullable Time time(String text, String label) {
        if (text.isEmpty()) {
            return null;
        }
        try {
            return new Time.Numeric(new BigDecimal(text));
        } catch (NumberFormatException notANumber) {
            TimeReader reader = new TimeReader(reading().dateOrder());
            if (reader.shapeOf(text) == TimeReader.Shape.CLOCK || !reader.read(text)) {
                throw new InputException(Message.of(
                        "\"%s\" must be a time such as 2024-07-01 18:00, or a number, not \"%s\".", label, text));
            }
            return reader.corrected(reader.time());
        }
    }
}
