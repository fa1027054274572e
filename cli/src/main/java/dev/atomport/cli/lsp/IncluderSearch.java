package dev.atomport.cli.lsp;

import dev.atomport.AtomportException;
import dev.atomport.IncludeResolver;
import dev.atomport.Project;
import dev.atomport.ShaderResult;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Finds the shaders that may include a header. It follows {@code #include} lines whatever their conditions, which is quick. */
final class IncluderSearch {
    private static final Pattern INCLUDE =
            Pattern.compile("^[ \\t]*+#[ \\t]*+include[ \\t]*+[\"<]([^\">\\r\\n]++)", Pattern.MULTILINE);

    private final Runs runs;
    private final Path header;
    private final Map<String, List<String>> includes = new ConcurrentHashMap<>();

    private IncluderSearch(Runs runs, Path header) {
        this.runs = runs;
        this.header = header;
    }

    /** Those below a directory, sorted. They are read with the header's configuration file. */
    static List<Path> find(Runs runs, Document header, Path directory, UnaryOperator<SourceFiles> texts) {
        IncluderSearch search = new IncluderSearch(runs, header.realPath);
        List<Path> found = new ArrayList<>();
        try {
            Project tree = runs.translating(header.path, false, texts).project(List.of(directory.toString()));
            for (ShaderResult<Boolean> result : Runs.results(
                    tree,
                    (shader, reporter) ->
                            search.reaches(shader.source(), shader.options().includes()))) {
                if (result.value().orElse(false)) {
                    result.shader().flatMap(shader -> shader.file().path()).ifPresent(found::add);
                }
            }
        } catch (AtomportException noShaders) {
            // A fault of the configuration file is reported when the header is read alone.
            return List.of();
        }
        return found;
    }

    private boolean reaches(Source shader, IncludeResolver resolver) {
        Set<String> seen = new HashSet<>();
        Deque<Source> pending = new ArrayDeque<>(List.of(shader));
        while (!pending.isEmpty()) {
            Source includer = pending.remove();
            for (String path : includes.computeIfAbsent(includer.name(), unused -> pathsIn(includer))) {
                resolve(resolver, path, includer)
                        .filter(next -> seen.add(next.name()))
                        .ifPresent(pending::add);
            }
        }
        return seen.stream().anyMatch(name -> runs.realPath(name).equals(header));
    }

    private static List<String> pathsIn(Source source) {
        return INCLUDE.matcher(source.text())
                .results()
                .map(line -> line.group(1))
                .toList();
    }

    private static Optional<Source> resolve(IncludeResolver resolver, String path, Source includer) {
        try {
            return resolver.resolve(path, includer);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
