package org.loadevents.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** Workflows hold these names. A setting may be added to {@code saved-names.txt}; no line may change or go. */
class SavedNamesTest {
    @Test
    void factoriesPortsSettingsAndConstantsAreThoseThatWereReleased() throws IOException {
        List<String> names = new ArrayList<>();
        for (JavaClass factory : Nodes.factories()) {
            names.add(factory.getName() + " inputs " + calls(factory, "addInput") + " outputs "
                    + calls(factory, "addOutput"));
            Nodes.savedBy(Nodes.parametersIn(factory.getPackageName())).stream()
                    .map(parameter -> "  " + parameter.path() + " "
                            + describe(parameter.field().getType()))
                    .sorted()
                    .forEach(names::add);
        }
        Path actual = Files.write(Path.of("target", "saved-names.txt"), names);

        assertThat(actual).hasSameTextualContentAs(Path.of("src", "test", "resources", "saved-names.txt"));
    }

    @Test
    void workflowsSavedBeforeASettingExistedStillLoad() {
        assertThat(Nodes.CLASSES)
                .filteredOn(type -> type.isAssignableTo(NodeParameters.class) && !type.isInterface())
                .isNotEmpty()
                .allMatch(type -> type.isAnnotatedWith(LoadDefaultsForAbsentFields.class));
    }

    private static long calls(JavaClass factory, String prefix) {
        return factory.getMethodCallsFromSelf().stream()
                .filter(call -> call.getName().startsWith(prefix))
                .count();
    }

    private static String describe(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type.getEnumConstants()).map(String::valueOf).collect(Collectors.joining("|"))
                : type.getSimpleName();
    }
}
