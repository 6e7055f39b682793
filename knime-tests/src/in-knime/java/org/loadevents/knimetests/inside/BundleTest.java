package org.loadevents.knimetests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpec;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.loadevents.knimetests.Build;
import org.loadevents.knimetests.ClassFiles;
import org.objectweb.asm.tree.ClassNode;
import org.osgi.framework.Bundle;

/** What KNIME makes of the bundle before any node runs. */
class BundleTest {
    private final Bundle bundle = Platform.getBundle(OurNode.BUNDLE);
    private final NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();

    @Test
    void bundleResolvesAndSeesEveryClassThatOurCodeUses() throws Exception {
        assertThat(bundle).as("the resolved bundle").isNotNull();
        for (ClassNode type : ClassFiles.in(Build.BUNDLE)) {
            if (type.name.startsWith("org/loadevents/")) {
                for (String used : ClassFiles.typesUsedBy(type)) {
                    // The JVM ignores an annotation that it cannot find.
                    if (!used.startsWith("org/jspecify/")) {
                        bundle.loadClass(used.replace('/', '.'));
                    }
                }
            }
        }
    }

    @Test
    void categoryHoldsOurNodesAndNoOthers() {
        String category = repository.getCategoryExtensions().values().stream()
                .filter(each -> each.getName().equals("Load Events"))
                .findFirst()
                .orElseThrow()
                .getCompletePath();
        assertThat(repository.getActiveNodes().values())
                .filteredOn(node -> node.metadata().categoryPath().startsWith(category))
                .extracting(node -> node.factory().className())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(OurNode.values()).map(OurNode::factory).toList());
    }

    @ParameterizedTest
    @EnumSource
    void nodeHasAnIconKeywordsAndDescribedPorts(OurNode node) throws Exception {
        NodeSpec spec = repository.getActiveNodes().get(node.factory());
        try (InputStream icon = spec.icon().openStream()) {
            assertThat(ImageIO.read(icon).getWidth()).isEqualTo(16);
        }
        assertThat(spec.icon().getPath()).doesNotEndWith("default.png");
        assertThat(spec.metadata().keywords()).isNotEmpty();
        assertThat(Stream.concat(spec.ports().inputPorts().stream(), spec.ports().outputPorts().stream()))
                .isNotEmpty()
                .allSatisfy(port -> assertThat(port.description()).isNotBlank());
    }

    @ParameterizedTest
    @EnumSource
    void descriptionExplainsTheNodeAndEachSetting(OurNode node) throws Exception {
        NodeDescription description = new org.knime.core.node.Node(NodeFactoryProvider.getInstance()
                        .getNodeFactory(node.factory())
                        .orElseThrow())
                .invokeGetNodeDescription();
        assertThat(description.getIntro().orElseThrow()).isNotBlank();
        assertThat(description.getDialogOptionGroups())
                .flatMap(NodeDescription.DialogOptionGroup::getOptions)
                .isNotEmpty()
                .allSatisfy(option -> assertThat(option.getDescription()).isNotBlank());
    }
}
