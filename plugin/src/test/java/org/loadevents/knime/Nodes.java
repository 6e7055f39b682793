package org.loadevents.knime;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.node.NodeFactory;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.loadevents.knime.parameters.AnalysisParameters;
import org.loadevents.tables.output.ApplianceTable;
import org.loadevents.tables.output.EventTable;
import org.loadevents.tables.output.OutputColumn;
import org.loadevents.tables.output.RunTable;

/** The nodes as their class files show them. No factory can be constructed outside KNIME. */
final class Nodes {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.loadevents.knime");

    /** A saved setting: a field of an object, under the keys of the groups that hold it. */
    record Parameter(String path, Field field, Object owner) {
        Object value() {
            try {
                return field.get(owner);
            } catch (IllegalAccessException e) {
                throw new AssertionError(e);
            }
        }

        void set(Object value) throws IllegalAccessException {
            field.set(owner, value);
        }

        Widget widget() {
            return field.getAnnotation(Widget.class);
        }
    }

    private Nodes() {}

    static List<JavaClass> factories() {
        return CLASSES.stream()
                .filter(type -> type.isAssignableTo(NodeFactory.class))
                .filter(type -> Modifier.isPublic(type.reflect().getModifiers()))
                .sorted(Comparator.comparing(JavaClass::getName))
                .toList();
    }

    /** Fresh parameters of the analysing node in a package, such as {@code trend}. */
    static AnalysisParameters parametersIn(String nodePackage) {
        return (AnalysisParameters) anyParametersIn(nodePackage);
    }

    /** As {@link #parametersIn}, also for the reader. */
    static NodeParameters anyParametersIn(String nodePackage) {
        Class<?> type = CLASSES.stream()
                .filter(each -> each.getPackageName().endsWith(nodePackage))
                .filter(each -> each.isAssignableTo(AnalysisParameters.class)
                        || each.getSimpleName().equals("ReaderParameters"))
                .findFirst()
                .orElseThrow()
                .reflect();
        try {
            var constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return (NodeParameters) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    static List<Parameter> savedBy(Object group) {
        List<Parameter> saved = new ArrayList<>();
        for (Class<?> type = group.getClass(); type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())) {
                    continue;
                }
                field.setAccessible(true);
                Parameter parameter = new Parameter(field.getName(), field, group);
                if (parameter.value() instanceof NodeParameters inner) {
                    savedBy(inner)
                            .forEach(each -> saved.add(
                                    new Parameter(field.getName() + "/" + each.path, each.field, each.owner)));
                } else {
                    saved.add(parameter);
                }
            }
        }
        return saved;
    }

    /** The static fields of a type in all the plugin's classes, and the items of that type in static lists. */
    static <T> List<T> constants(Class<T> type) {
        return CLASSES.stream()
                .flatMap(each -> Stream.of(each.reflect().getDeclaredFields()))
                .filter(field -> Modifier.isStatic(field.getModifiers()))
                .filter(field -> field.getType() == type || field.getType() == List.class)
                .map(field -> {
                    field.setAccessible(true);
                    return new Parameter(field.getName(), field, null).value();
                })
                .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The names of the columns that the nodes write. */
    static List<String> outputColumns() {
        return Stream.of(constants(OutputColumn.class), EventTable.COLUMNS, RunTable.COLUMNS, ApplianceTable.COLUMNS)
                .flatMap(List::stream)
                .map(OutputColumn::name)
                .distinct()
                .toList();
    }

    static Optional<Parameter> find(Object group, String fieldName) {
        return savedBy(group).stream()
                .filter(each -> each.field.getName().equals(fieldName))
                .findFirst();
    }
}
