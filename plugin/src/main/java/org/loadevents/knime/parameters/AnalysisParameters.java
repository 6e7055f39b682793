package org.loadevents.knime.parameters;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.engine.settings.Settings;
import org.loadevents.knime.input.SignalSettings;
import org.loadevents.tables.message.InputException;

/** The parameters of a node: the signal section, which all have, and the sections of its stages. */
@LoadDefaultsForAbsentFields
public abstract class AnalysisParameters implements NodeParameters {
    abstract SignalParameters signal();

    /** The node's fields that hold the engine's settings. */
    protected List<StageParameters> stages() {
        return List.of();
    }

    /** Throws an {@link IllegalArgumentException} or an {@link InputException} if a field of the node's own is bad. */
    protected void check() {}

    public final SignalSettings reading() {
        return signal().reading();
    }

    public Settings settings() {
        Settings settings = Settings.defaults();
        for (StageParameters stage : stages()) {
            settings = stage.applyTo(settings);
        }
        return settings;
    }

    public final boolean hasThreshold() {
        return stages().stream().anyMatch(ThresholdParameters.class::isInstance);
    }

    /** Whether the threshold of the node that made the events takes the place of this node's own. */
    public boolean inheritsThreshold() {
        return false;
    }

    /** What is wrong with a value, if anything. A widget's limits do not bind a saved file or a flow variable. */
    public final Optional<String> problem() {
        try {
            settings();
            reading().check();
            check();
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.ofNullable(e.getMessage());
        } catch (InputException e) {
            return Optional.of(e.problem().forDialog());
        }
    }

    @Override
    public final void validate() throws InvalidSettingsException {
        Optional<String> problem = problem();
        if (problem.isPresent()) {
            throw new InvalidSettingsException(problem.get());
        }
    }
}
