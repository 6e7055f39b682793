package org.loadevents.knimetests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Reads classes without loading them: KNIME's fail to initialise outside OSGi. */
public final class ClassFiles {
    private ClassFiles() {}

    /** The classes in a folder or a jar. */
    public static List<ClassNode> in(Path location) throws IOException {
        if (!Files.isDirectory(location)) {
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                return in(jar.getPath("/"));
            }
        }
        List<ClassNode> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(location)) {
            for (Path file : files.filter(ClassFiles::isClass).toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    classes.add(read(in));
                }
            }
        }
        return classes;
    }

    /** The internal name of every type that a class mentions anywhere. */
    public static Set<String> typesUsedBy(ClassNode type) {
        Set<String> names = new TreeSet<>();
        type.accept(new ClassRemapper(new ClassNode(), new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                names.add(name);
                return name;
            }
        }));
        return names;
    }

    static ClassNode read(InputStream in) throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG);
        return type;
    }

    private static boolean isClass(Path file) {
        return file.toString().endsWith(".class") && !file.toString().endsWith("-info.class");
    }
}
