package dev.atomport.internal.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files of a directory tree that may be shaders, by their extensions. */
public final class ShaderTree {
    /** Those that do not tell a stage. */
    static final Set<String> GENERAL_EXTENSIONS = Set.of("hlsl", "glsl", "fx", "usf", "compute");

    private static final Set<String> EXTENSIONS = Set.of(
            "hlsl", "glsl", "fx", "usf", "compute", "comp", "vert", "tesc", "tese", "geom", "frag", "cs", "vs", "hs",
            "ds", "gs", "ps", "fs", "tcs", "tes", "csh", "vsh", "gsh", "psh", "fsh");

    private ShaderTree() {}

    /**
     * Their paths relative to the root, sorted. Hidden files and directories are passed over.
     *
     * @param excluded a directory inside the tree that is left out, such as the one that ports are written to
     */
    public static List<Path> list(Path root, @Nullable Path excluded) throws IOException {
        List<Path> found = new ArrayList<>();
        boolean excludes = excluded != null && Files.isDirectory(excluded);
        Files.walkFileTree(
                root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                            throws IOException {
                        boolean skip = !directory.equals(root)
                                && (isHidden(directory) || (excludes && Files.isSameFile(directory, excluded)));
                        return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (!attributes.isOther() && !isHidden(file) && EXTENSIONS.contains(extensionOf(file))) {
                            found.add(root.relativize(file));
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                        if (failure instanceof FileSystemLoopException || (!file.equals(root) && isHidden(file))) {
                            return FileVisitResult.CONTINUE;
                        }
                        throw failure;
                    }
                });
        Collections.sort(found);
        return found;
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extensionOf(Path file) {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static boolean isHidden(Path file) {
        return file.getFileName().toString().startsWith(".");
    }
}
