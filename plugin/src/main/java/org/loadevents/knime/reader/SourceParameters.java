package org.loadevents.knime.reader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Where the recording is. KNIME's file chooser is in one of its internal packages, and only this class uses it. */
@LoadDefaultsForAbsentFields
@Layout(ReaderSections.Source.class)
final class SourceParameters implements NodeParameters {
    @Widget(title = "File", description = """
            The file that your meter exported. You can also type the path of a folder. To keep the file with the \
            workflow, put it in the workflow's folder "data" and choose it under <i>Embedded Data</i>. A flow \
            variable that holds a path or text can set it.""")
    @FileReaderWidget
    FileSelection file = new FileSelection();

    @Widget(title = "Read all files in the same folder", description = """
            For a logger that writes a file a day or a month. The files are joined into one recording.""")
    boolean wholeFolder = false;

    boolean isChosen() {
        return !file.getFSLocation().getPath().isBlank();
    }

    /** Whether the file can be looked at without waiting for a network. */
    boolean isNearby() {
        return Set.of("LOCAL", "RELATIVE").contains(file.getFSLocation().getFileSystemCategory());
    }

    /** Gives the file or folder to a reader while its file system is open, or throws an {@link InputException}. */
    <T> T read(Function<Path, T> reader) {
        FSLocation location = file.getFSLocation();
        try (FSPathProviderFactory fileSystem = FSPathProviderFactory.newFactory(Optional.empty(), location);
                FSPathProvider provider = fileSystem.create(location)) {
            // Only an absolute path has a parent, and a lone "-" would mean the standard input.
            Path path = provider.getPath().toAbsolutePath();
            boolean widens = wholeFolder && Files.isRegularFile(path);
            return reader.apply(widens ? Objects.requireNonNull(path.getParent()) : path);
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            throw new InputException(
                    Message.of("\"%s\" cannot be opened: %s", location.getPath(), String.valueOf(e.getMessage())));
        }
    }
}
