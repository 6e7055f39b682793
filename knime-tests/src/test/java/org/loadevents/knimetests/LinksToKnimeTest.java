package org.loadevents.knimetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The link check, against the installed KNIME. */
class LinksToKnimeTest {
    @TempDir
    Path scratch;

    @Test
    void everyDeclarationAgreesWithKnime() throws IOException {
        try (URLClassLoader knime = knimeAndBundle()) {
            assertThat(ClassFiles.in(Build.DECLARATIONS))
                    .isNotEmpty()
                    .flatMap(new LinkCheck(knime, "org/knime/")::faultsOfDeclaration)
                    .isEmpty();
        }
    }

    @Test
    void everyReferenceOfTheBundleLinks() throws IOException {
        try (URLClassLoader knime = knimeAndBundle()) {
            for (String fromKnime : List.of("org/knime/", "org/apache/commons/math3/")) {
                assertThat(ClassFiles.in(Build.BUNDLE))
                        .isNotEmpty()
                        .flatMap(new LinkCheck(knime, fromKnime)::faultsOfUser)
                        .isEmpty();
            }
        }
    }

    private URLClassLoader knimeAndBundle() throws IOException {
        List<URL> urls = new ArrayList<>(List.of(Build.BUNDLE.toUri().toURL()));
        for (Path entry : Installation.orSkip().classPath(scratch)) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
