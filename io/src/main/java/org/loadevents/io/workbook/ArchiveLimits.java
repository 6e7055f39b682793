package org.loadevents.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.loadevents.tables.message.InputException;
import org.loadevents.tables.message.Message;

/** Holds a workbook to sizes that fit in memory. A small archive can unpack to any size, whatever it claims. */
final class ArchiveLimits {
    private static final long MEGABYTE = 1 << 20;

    /** Sheets are read row by row. */
    private static final long LARGEST_SHEETS = 1024 * MEGABYTE;

    /** The texts of the cells, and the other parts, are held whole. */
    private static final long LARGEST_REST = 48 * MEGABYTE;

    private static final int DEEPEST = 64;

    private ArchiveLimits() {}

    /** Throws an {@link InputException} if the file is no workbook, or is past a limit. */
    static void check(Path file) {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            if (archive.stream().noneMatch(entry -> entry.getName().matches("xl/workbook.*\\.xml"))) {
                throw new InputException(Message.of(
                        "This is a zip archive, but no xlsx workbook. Unpack it, or save the sheet as xlsx or CSV."));
            }
            long sheets = LARGEST_SHEETS;
            long rest = LARGEST_REST;
            for (ZipEntry entry : archive.stream()
                    .filter(part -> part.getName().matches("(?i).*\\.(xml|rels)")
                            && !part.getName().matches("xl/(calcChain|charts/|drawings/|pivot).*"))
                    .toList()) {
                try (InputStream part = archive.getInputStream(entry)) {
                    if (entry.getName().startsWith("xl/worksheets/")) {
                        sheets -= sizeOf(part, sheets);
                    } else {
                        rest -= sizeOf(part, rest);
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Workbook.damaged();
        }
    }

    private static long sizeOf(InputStream part, long most) throws IOException {
        byte[] block = new byte[1 << 16];
        long size = 0;
        long lastTag = 0;
        int depth = 0;
        int deepest = 0;
        byte before = 0;
        for (int count = part.read(block); count >= 0; count = part.read(block)) {
            for (int i = 0; i < count; i++) {
                byte next = block[i];
                lastTag = next == '<' ? size + i : lastTag;
                depth += depthChange(before, next);
                deepest = Math.max(deepest, depth);
                before = next;
            }
            size += count;
            if (size > most || size - lastTag > MEGABYTE || deepest > DEEPEST) {
                throw new InputException(
                        Message.of(
                                "Unpacked, the workbook is past a limit: 1 GB of sheets, 48 MB of texts and styles, 1 MB in a cell, or 64 levels of nesting. Save the sheet as CSV."));
            }
        }
        return size;
    }

    private static int depthChange(byte before, byte next) {
        if (before == '<') {
            return next == '/' ? -1 : next == '?' || next == '!' ? 0 : 1;
        }
        return before == '/' && next == '>' ? -1 : 0;
    }
}
