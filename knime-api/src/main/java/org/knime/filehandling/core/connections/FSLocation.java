package org.knime.filehandling.core.connections;

/** A path in a file system. */
public final class FSLocation implements FSLocationSpec {
    private FSLocation() {}

    public native String getPath();

    public native String getFileSystemCategory();
}
