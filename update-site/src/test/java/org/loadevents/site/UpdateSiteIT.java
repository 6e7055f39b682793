package org.loadevents.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class UpdateSiteIT {
    private static final Path ZIP = Path.of(System.getProperty("site.zip"));
    private static final Path BUNDLE = Path.of(System.getProperty("bundle.jar"));
    private static final Path PROJECT = Path.of(System.getProperty("project.dir"));
    private static final String FEATURE = "org.loadevents.knime.feature";
    private static final String FEATURE_UNIT = FEATURE + ".feature.group";

    @TempDir
    Path folder;

    @Test
    void directorInstallsTheFeatureAndTheBundleFromTheZip() throws Exception {
        Director.Outcome outcome = installBesideKnime("5.8.0");

        assertThat(outcome.exitCode()).as(outcome.output()).isZero();
        Path knime = folder.resolve("knime");
        assertThat(knime.resolve("plugins/org.loadevents.knime_" + version() + ".jar"))
                .hasSameBinaryContentAs(BUNDLE);
        Path feature = knime.resolve("features/" + FEATURE + "_" + version());
        for (String file : new String[] {"LICENSE", "NOTICE", "licenses/LGPL-2.1.txt"}) {
            assertThat(feature.resolve(file)).hasSameBinaryContentAs(PROJECT.resolve(file));
        }
    }

    @Test
    void installationOfTheFirstReleaseIsUpgraded() throws Exception {
        String earlier = System.getProperty("earlier.site", "");
        assumeFalse(earlier.isEmpty(), "Needs the first release's update site: run release/check-upgrade");
        Path knime = folder.resolve("knime");
        Path offered = knime("5.8.0");
        Director.Outcome first = Director.install(FEATURE_UNIT, Path.of(earlier), offered, knime);
        assertThat(first.exitCode()).as(first.output()).isZero();
        assertThat(knime.resolve("plugins")).isDirectoryContaining("glob:**/org.loadevents.knime_0.1.0.*.jar");

        Director.Outcome upgrade = Director.install(FEATURE_UNIT, ZIP, offered, knime, "-uninstallIU", FEATURE_UNIT);

        assertThat(upgrade.exitCode()).as(upgrade.output()).isZero();
        assertThat(knime.resolve("plugins/org.loadevents.knime_" + version() + ".jar"))
                .hasSameBinaryContentAs(BUNDLE);
        assertThat(Director.installed(knime).output())
                .contains(FEATURE_UNIT + "/" + version())
                .doesNotContain(FEATURE_UNIT + "/0.1.0");
    }

    @Test
    void directorRefusesAKnimeThatIsTooOld() throws Exception {
        Director.Outcome outcome = installBesideKnime("5.5.2");

        assertThat(outcome.exitCode()).as(outcome.output()).isNotZero();
        assertThat(outcome.output()).contains("org.knime.", "[5.8.0,6.0.0)");
        assertThat(folder.resolve("knime/plugins")).doesNotExist();
    }

    /** KNIME's install dialog lists only what is in a category, and then shows the licence. */
    @Test
    void featureIsInACategoryAndShowsItsLicenceAndNotices() throws Exception {
        String feature = "//unit[@id='" + FEATURE_UNIT + "']";
        String category = "//unit[properties/property[@name='org.eclipse.equinox.p2.type.category']]";

        assertThat(metadata(category + "/@id")).isEqualTo("org.loadevents.category.load-events");
        assertThat(metadata(category + "/requires/required/@name")).isEqualTo(FEATURE_UNIT);
        assertThat(metadata(feature + "/properties/property[@name='org.eclipse.equinox.p2.name']/@value"))
                .isEqualTo("Load Events");
        assertThat(metadata(feature + "/licenses/license")).contains("Apache License", "JFreeChart", "uPlot");
        assertThat(metadata(feature + "/requires/required[@name='org.loadevents.knime']/@range"))
                .isEqualTo("[" + version() + "," + version() + "]");
    }

    private Director.Outcome installBesideKnime(String version) throws IOException, InterruptedException {
        return Director.install(FEATURE_UNIT, ZIP, knime(version), folder.resolve("knime"));
    }

    /** A repository that stands for an installed KNIME: it offers the names of its bundles and of its Java. */
    private Path knime(String version) throws IOException {
        Path repository = Files.createDirectory(folder.resolve("offered"));
        Files.writeString(repository.resolve("content.xml"), """
                <?xml version='1.0' encoding='UTF-8'?>
                <?metadataRepository version='1.2.0'?>
                <repository name='KNIME' version='1'
                    type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
                  <units>
                    <unit id='knime' version='%1$s'>
                      <provides>
                        <provided namespace='org.eclipse.equinox.p2.iu' name='knime' version='%1$s'/>
                        <provided namespace='osgi.bundle' name='org.knime.core' version='%1$s'/>
                        <provided namespace='osgi.bundle' name='org.knime.core.ui' version='%1$s'/>
                        <provided namespace='osgi.bundle' name='org.knime.filehandling.core' version='%1$s'/>
                        <provided namespace='osgi.bundle' name='org.knime.time' version='%1$s'/>
                        <provided namespace='osgi.bundle' name='org.apache.commons.math3' version='3.6.1'/>
                        <provided namespace='osgi.ee' name='JavaSE' version='17.0.0'/>
                      </provides>
                    </unit>
                  </units>
                </repository>
                """.formatted(version));
        return repository;
    }

    private static String version() throws IOException {
        try (JarFile bundle = new JarFile(BUNDLE.toFile())) {
            return bundle.getManifest().getMainAttributes().getValue("Bundle-Version");
        }
    }

    private static String metadata(String xpath) throws Exception {
        try (FileSystem site = FileSystems.newFileSystem(ZIP);
                FileSystem content = FileSystems.newFileSystem(site.getPath("content.jar"))) {
            Document units = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(Files.newInputStream(content.getPath("content.xml")));
            return XPathFactory.newInstance().newXPath().evaluate(xpath, units);
        }
    }
}
