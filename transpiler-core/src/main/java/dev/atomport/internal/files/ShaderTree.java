package dev.atomport.internal.files;

import dev.atomport.internal.source.StageTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the files of a directory tree that may be shaders, by their extensions. */
public final class ShaderTree {
    /** Those that do not tell a stage. */
    static final Set<String> GENERAL_EXTENSIONS = Set.of("hlsl", "glsl", "fx", "usf", "compute");

    private static final int SNIFFED_BYTES = 512;
    private static final Set<String> EXTENSIONS = StageTable.withAllExtensions(GENERAL_EXTENSIONS);
    private static final Set<String> OTHER_EXTENSIONS =
            Set.of("h", "hlsli", "fxh", "ush", "cginc", "inc", "glslh", "glsli", "shader");

    /**
     * What a search found, by paths relative to its root, sorted.
     *
     * @param unusable the directories that cannot be listed, and the files whose names cannot be read
     */
    public record Listing(List<Path> files, Map<Path, IOException> unusable) {}

    private ShaderTree() {}

    /**
     * Hidden files and directories are passed over.
     *
     * @param excluded a directory inside the tree that is left out, such as the one that ports are written to
     */
    public static Listing search(Path root, @Nullable Path excluded) {
        return search(root, excluded, EXTENSIONS);
    }

    static Listing search(Path root, @Nullable Path excluded, Set<String> extensions) {
        List<Path> found = new ArrayList<>();
        Map<Path, IOException> unusable = new TreeMap<>();
        boolean excludes = excluded != null && Files.isDirectory(excluded);
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                    throws IOException {
                boolean skip = !directory.equals(root)
                        && (isHidden(directory) || (excludes && Files.isSameFile(directory, excluded)));
                return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isOther()
                        && !isHidden(file)
                        && extensions.contains(extensionOf(file))
                        && !isModel(file)) {
                    Path relative = root.relativize(file);
                    if (hasReadableName(relative)) {
                        found.add(relative);
                    } else {
                        unusable.put(relative, new IOException("its name " + IoReasons.notInLocale()));
                    }
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                if (!(failure instanceof FileSystemLoopException) && (file.equals(root) || !isHidden(file))) {
                    unusable.put(root.relativize(file), failure);
                }
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            unusable.put(root.relativize(root), e);
        }
        Collections.sort(found);
        return new Listing(found, unusable);
    }

    /** Engines keep binary models in {@code .mesh} files too. UTF-16, whose text also has zeros, begins with a mark. */
    private static boolean isModel(Path file) {
        if (!extensionOf(file).equals("mesh")) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            String start = new String(bytes.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
            return start.indexOf(0) >= 0 && !start.startsWith("\u00ff\u00fe") && !start.startsWith("\u00fe\u00ff");
        } catch (IOException unreadable) {
            return false; // reading it as a shader says why
        }
    }

    /** Bytes that the locale cannot decode are lost in a string, so that no port or message could name the file. */
    private static boolean hasReadableName(Path file) {
        try {
            return file.getFileSystem().getPath(file.toString()).equals(file);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Whether the extension is that of a shader or a header. */
    static boolean isShaderOrHeader(Path file) {
        return EXTENSIONS.contains(extensionOf(file)) || OTHER_EXTENSIONS.contains(extensionOf(file));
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
