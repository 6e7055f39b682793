package org.loadevents.benchmarks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ENGINE = "org.loadevents.engine..";
    private static final String NODES = "org.loadevents.knime..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.loadevents");

    @Test
    void importsPointOneWayToTheEngine() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy(ENGINE)
                .layer("tables")
                .definedBy("org.loadevents.tables..")
                .layer("io")
                .definedBy("org.loadevents.io..")
                .layer("charts")
                .definedBy("org.loadevents.charts..")
                .layer("nodes")
                .definedBy(NODES)
                .layer("cli")
                .definedBy("org.loadevents.cli..")
                .layer("simulator")
                .definedBy("org.loadevents.simulator..")
                .layer("benchmarks")
                .definedBy("org.loadevents.benchmarks..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("simulator")
                .mayNotAccessAnyLayer()
                .whereLayer("tables")
                .mayOnlyAccessLayers("engine")
                .whereLayer("io")
                .mayOnlyAccessLayers("engine", "tables")
                .whereLayer("charts")
                .mayOnlyAccessLayers("engine", "tables")
                .whereLayer("nodes")
                .mayOnlyAccessLayers("engine", "tables", "io", "charts")
                .whereLayer("cli")
                .mayOnlyAccessLayers("engine", "tables", "io", "charts")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void engineKnowsNoFilesAndNoKnime() {
        classes()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ENGINE,
                        "java.lang..",
                        "java.math",
                        "java.nio", // Buffers; files are in java.nio.file.
                        "java.util",
                        "java.util.concurrent..",
                        "java.util.function",
                        "java.util.stream",
                        "org.apache.commons.math3..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheNodesKnowKnime() {
        noClasses()
                .that()
                .resideOutsideOfPackage(NODES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.knime..", "org.eclipse..")
                .check(PRODUCT);
    }

    @Test
    void enginesWorkingTypesStayInside() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ENGINE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.loadevents.engine.internal..", "org.loadevents.engine.numeric..")
                .check(PRODUCT);
    }

    @Test
    void enginesPackagesFormNoCycle() {
        slices().matching("org.loadevents.engine.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }
}
