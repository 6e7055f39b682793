package org.loadevents.knime.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.loadevents.charts.Chart;
import org.loadevents.charts.ChartException;
import org.loadevents.charts.ChartedMeter;
import org.loadevents.knime.execution.Background;
import org.loadevents.knime.output.Output;
import org.loadevents.tables.cleaning.Meter;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Gathers the meters to be shown, and then draws the picture and the view's page. */
final class PlotWriter implements Output.Writer<ChartedMeter> {
    /** The samples of every meter that is shown have to be held until the end. */
    private static final int MOST_METERS = 200;

    private final PlotParameters parameters;
    private final Output.Destination destination;
    private final List<ChartedMeter> shown = new ArrayList<>();
    private @Nullable String firstName;
    private int wanted;

    PlotWriter(PlotParameters parameters, Output.Destination destination) {
        this.parameters = parameters;
        this.destination = destination;
    }

    static ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    @Override
    public void add(Meter meter, ChartedMeter charted) {
        firstName = Objects.requireNonNullElse(firstName, meter.name());
        if (parameters.shows(meter.name()) && ++wanted <= MOST_METERS) {
            shown.add(charted);
        }
    }

    @Override
    public PortObject finish() {
        if (wanted == 0 && firstName != null) {
            throw new InputException(Message.of(
                    "The signal has no meter \"%s\". Empty the setting \"Meter\"%s.",
                    parameters.meter, firstName.isEmpty() ? "" : ", or give a name such as \"" + firstName + "\""));
        }
        if (wanted > MOST_METERS) {
            destination
                    .warn()
                    .accept(Message.of(
                            "The view has the first %d of %,d meters. To see another, name it in the setting \"Meter\".",
                            MOST_METERS, wanted));
        }
        try {
            Chart chart = Chart.of(parameters.title, shown).between(parameters.from(), parameters.to());
            byte[] png = Background.await(
                    destination.work(),
                    () -> parameters.fixedSize ? chart.png(parameters.width, parameters.height) : chart.png());
            PageNodeFactory.keep(Background.await(destination.work(), chart::html), destination);
            return new ImagePortObject(new PNGImageContent(png), spec());
        } catch (ChartException e) {
            throw new InputException(Message.of("%s", String.valueOf(e.getMessage())));
        }
    }
}
