package dev.atomport.cli.batch;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** One of a rule's {@code files}: a file, a directory with all below it, or a pattern below a directory. */
final class FilePattern {
    private final ConfigurationNode node;
    /** The part without wildcards, as it is written and with its links followed. */
    private final List<Path> starts;
    /** What follows that part; empty if nothing does. */
    private final String glob;

    private final boolean beginsWithWildcard;
    private final @Nullable PathMatcher matcher;
    private final @Nullable PathMatcher lowerCaseMatcher;

    FilePattern(ConfigurationNode node, Path directory) {
        this.node = node;
        String text = node.text().replace('\\', '/');
        int split = text.length();
        if (text.matches("(?s).*[*?{].*")) {
            split = text.lastIndexOf('/', text.split("[*?{\\[]", -1)[0].length()) + 1;
        }
        Path start = directory.resolve(text.substring(0, split));
        glob = text.substring(split);
        if (glob.isEmpty() && !Files.exists(start)) {
            throw node.wrong("names " + text + ", which does not exist");
        }
        starts = List.of(start.normalize(), Invocation.realPath(start));
        beginsWithWildcard = start.normalize().equals(directory);
        matcher = compile(glob, directory);
        lowerCaseMatcher = compile(glob.toLowerCase(Locale.ROOT), directory);
    }

    private @Nullable PathMatcher compile(String pattern, Path directory) {
        try {
            // As in most tools, and unlike in Java's globs, **/ also matches no directory at all.
            return pattern.isEmpty()
                    ? null
                    : directory.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}"));
        } catch (PatternSyntaxException e) {
            throw node.wrong("is not a valid pattern: " + e.getDescription());
        }
    }

    /** The names are the absolute paths of one file. */
    boolean matches(List<Path> names) {
        return matches(starts, matcher, names);
    }

    boolean matchesIgnoringCase(List<Path> names) {
        return matches(lowerCase(starts), lowerCaseMatcher, lowerCase(names));
    }

    private boolean matches(List<Path> directories, @Nullable PathMatcher rest, List<Path> names) {
        for (Path start : directories) {
            for (Path name : names) {
                // A leading ** also reaches a shader outside the configuration file's directory.
                boolean reached = name.startsWith(start)
                        || (beginsWithWildcard && Objects.equals(name.getRoot(), start.getRoot()));
                if (reached && (rest == null || rest.matches(start.relativize(name)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Path> lowerCase(List<Path> paths) {
        return paths.stream()
                .map(path -> path.getFileSystem().getPath(path.toString().toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** One configuration serves many runs, so a pattern that matches no input of this one may still be right. */
    boolean matchesAnyFile() {
        PathMatcher rest = matcher;
        if (rest == null) {
            return true;
        }
        Path start = starts.get(1);
        int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
        boolean[] found = {false};
        try {
            Files.walkFileTree(start, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    found[0] = attributes.isRegularFile() && rest.matches(start.relativize(file));
                    return found[0] ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            return false;
        }
        return found[0];
    }

    @Override
    public String toString() {
        return "\"" + node.text() + "\" in " + node.place();
    }
}
