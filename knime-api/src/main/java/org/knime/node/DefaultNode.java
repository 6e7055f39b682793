package org.knime.node;

import java.util.function.Function;
import org.knime.core.node.NodeFactory;

/** A node's definition, built step by step. */
public final class DefaultNode {
    private DefaultNode() {}

    public static native RequireName create();

    public native DefaultNode nodeType(NodeFactory.NodeType type);

    public native DefaultNode keywords(String... keywords);

    /** A step of the builder. */
    public interface RequireName {
        RequireIcon name(String name);
    }

    /** A step of the builder. */
    public interface RequireIcon {
        RequireShortDescription icon(String path);
    }

    /** A step of the builder. */
    public interface RequireShortDescription {
        RequireFullDescription shortDescription(String text);
    }

    /** A step of the builder. */
    public interface RequireFullDescription {
        RequireSinceVersion fullDescription(String text);
    }

    /** A step of the builder. */
    public interface RequireSinceVersion {
        RequirePorts sinceVersion(int major, int minor, int revision);
    }

    /** The builder's last step. */
    public interface RequireModel {
        DefaultNode model(Function<DefaultModel.RequireModelParameters, DefaultModel> model);
    }
}
