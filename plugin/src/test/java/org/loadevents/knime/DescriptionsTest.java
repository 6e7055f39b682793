package org.loadevents.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class DescriptionsTest {
    private static final List<String> PARAGRAPHS = Nodes.constants(String.class).stream()
            .filter(text -> text.contains(" "))
            .toList();

    /** KNIME parses them, and shows no node whose description has a bare ampersand. */
    @Test
    void everySettingHasADescriptionAndAllAreWellFormedXml() {
        List<String> ofSettings = Nodes.factories().stream()
                .flatMap(factory -> Nodes.savedBy(Nodes.anyParametersIn(factory.getPackageName())).stream())
                .map(parameter -> parameter.widget().description())
                .toList();

        assertThat(ofSettings).allMatch(text -> text.endsWith("."));
        assertThat(Stream.concat(ofSettings.stream(), PARAGRAPHS.stream()))
                .allSatisfy(text -> assertThatCode(() -> parse(text)).as(text).doesNotThrowAnyException());
    }

    @Test
    void everyOutputColumnIsExplainedInKnimeAndInTheManual() throws IOException {
        String inKnime = String.join(" ", PARAGRAPHS);
        String manual = Files.readString(Path.of(System.getProperty("project.dir"), "docs", "nodes.md"));

        assertThat(Nodes.outputColumns().stream().filter(column -> !inKnime.contains("<tt>" + column + "</tt>")))
                .isEmpty();
        assertThat(Nodes.outputColumns().stream().filter(column -> !manual.contains('`' + column + '`')))
                .isEmpty();
    }

    private static void parse(String text) throws Exception {
        DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader("<text>" + text + "</text>")));
    }
}
