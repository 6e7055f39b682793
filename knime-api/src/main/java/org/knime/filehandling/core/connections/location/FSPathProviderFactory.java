package org.knime.filehandling.core.connections.location;

import java.io.IOException;
import java.util.Optional;
import org.knime.filehandling.core.connections.FSConnection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationSpec;

/** Opens the paths of one file system. */
public abstract class FSPathProviderFactory implements AutoCloseable {
    public static native FSPathProviderFactory newFactory(Optional<FSConnection> connection, FSLocationSpec fileSystem);

    public abstract FSPathProvider create(FSLocation location);

    @Override
    public abstract void close() throws IOException;
}
