package org.loadevents.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The packed bundle, as KNIME will find it. */
class BundleIT {
    private static JarFile jar;
    private static Attributes manifest;

    @BeforeAll
    static void open() throws IOException {
        jar = new JarFile(System.getProperty("bundle.jar"));
        manifest = jar.getManifest().getMainAttributes();
    }

    @AfterAll
    static void close() throws IOException {
        jar.close();
    }

    @Test
    void bundleIsASingletonForKnime58AndLaterThatExportsNothing() {
        assertThat(manifest.getValue("Bundle-SymbolicName")).isEqualTo("org.loadevents.knime;singleton:=true");
        assertThat(manifest.getValue("Bundle-Version")).matches("\\d+\\.\\d+\\.\\d+\\.\\w+");
        assertThat(manifest.getValue("Export-Package")).isNull();
        for (String bundle : List.of("org.knime.core", "org.knime.core.ui", "org.knime.time")) {
            assertThat(manifest.getValue("Require-Bundle")).contains(bundle + ";bundle-version=\"[5.8.0,6.0.0)\"");
        }
    }

    @Test
    void pluginXmlListsEveryFactoryInOurCategory() throws Exception {
        List<Element> nodes = elements("node");
        Element category = elements("category").get(0);

        assertThat(nodes)
                .extracting(node -> node.getAttribute("factory-class"))
                .containsExactlyInAnyOrderElementsOf(
                        Nodes.factories().stream().map(JavaClass::getName).toList());
        assertThat(nodes)
                .allMatch(node -> node.getAttribute("category-path").equals("/" + category.getAttribute("level-id")));
        assertThat(Nodes.factories()).allSatisfy(factory -> {
            assertThat(jar.getEntry(factory.getName().replace('.', '/') + ".class"))
                    .isNotNull();
            assertThat(factory.reflect().getConstructor()).isNotNull();
        });
    }

    @Test
    void categoryAndEachNodeHaveTheirOwnIconOf16By16() throws Exception {
        List<String> paths = new ArrayList<>(List.of(elements("category").get(0).getAttribute("icon")));
        Nodes.factories().forEach(factory -> paths.add(factory.getPackageName().replace('.', '/') + "/icon.png"));
        for (String path : paths) {
            BufferedImage icon = ImageIO.read(jar.getInputStream(jar.getEntry(path)));
            assertThat(List.of(icon.getWidth(), icon.getHeight())).as(path).containsOnly(16);
        }
        assertThat(paths).extracting(path -> jar.getEntry(path).getCrc()).doesNotHaveDuplicates();
    }

    @Test
    void onlyOurOwnClassesAreShipped() {
        assertThat(entries())
                .filteredOn(name -> name.endsWith(".class"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("org/loadevents/"));
    }

    @Test
    void licencesAndNoticesOfWhatIsBundledAreInside() {
        assertThat(entries())
                .contains("META-INF/LICENSE", "META-INF/NOTICE", "META-INF/licenses/LGPL-2.1.txt")
                .contains("org/loadevents/charts/page/uplot/LICENSE")
                .filteredOn(name -> name.endsWith(".jar"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(
                                "jfreechart",
                                "fastcsv",
                                "fastexcel-reader",
                                "aalto-xml",
                                "stax2-api",
                                "commons-compress",
                                "commons-codec",
                                "commons-io",
                                "commons-lang3",
                                "jackson-core")
                        .map(name -> "lib/" + name + ".jar")
                        .toList());
    }

    @Test
    void everyClassThatOursUseIsInsideOrComesFromKnimeOrTheJdk() throws IOException {
        Set<String> inside = new HashSet<>(entries());
        try (FileSystem bundle = FileSystems.newFileSystem(Path.of(jar.getName()))) {
            for (String library : manifest.getValue("Bundle-ClassPath").split(",")) {
                if (!library.equals(".")) {
                    inside.addAll(entriesOf(bundle.getPath(library)));
                }
            }
        }
        List<String> provided = Stream.of("Require-Bundle", "Import-Package")
                .flatMap(header -> Stream.of(
                        manifest.getValue(header).replaceAll("\"[^\"]*\"", "").split(",")))
                .map(clause -> clause.split(";")[0] + ".")
                .toList();

        assertThat(new ClassFileImporter()
                        .importJar(jar).stream()
                                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                                .filter(type -> !type.isPrimitive())
                                .map(JavaClass::getName)
                                .distinct())
                .contains("org.jfree.chart.JFreeChart")
                // Annotations for the null checker need not be there at run time.
                .filteredOn(name -> !name.matches("(java|org\\.knime\\.node|org\\.jspecify)\\..*"))
                .allMatch(name -> inside.contains(name.replace('.', '/') + ".class")
                        || provided.stream().anyMatch(name::startsWith));
    }

    @Test
    void onlyTheViewAndTheFileChooserUseKnimesInternalPackages() {
        assertThat(Nodes.CLASSES.stream()
                        .filter(type -> type.getDirectDependenciesFromSelf().stream()
                                .anyMatch(
                                        used -> used.getTargetClass().getName().startsWith("org.knime.core.webui.")))
                        .map(type -> type.getName().replaceAll("\\$.*", "")))
                .containsOnly(
                        "org.loadevents.knime.plot.PageNodeFactory", "org.loadevents.knime.reader.SourceParameters");
    }

    private static List<String> entries() {
        return jar.stream().map(entry -> entry.getName()).toList();
    }

    private static List<String> entriesOf(Path library) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(library);
                Stream<Path> all = Files.walk(files.getPath("/"))) {
            return all.map(path -> path.toString().substring(1)).toList();
        }
    }

    private static List<Element> elements(String tag) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(jar.getInputStream(jar.getEntry("plugin.xml")))
                .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
