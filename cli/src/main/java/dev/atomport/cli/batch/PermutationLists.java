package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.SourceFiles;
import dev.atomport.cli.usage.CommandFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** The permutations of each shader, as the files that {@code --permutations} names list them. */
final class PermutationLists {
    /** The lists, and the argument files that they name. */
    final List<Path> read = new ArrayList<>();

    /** By real paths. */
    private final Map<Path, List<Permutation>> byShader = new LinkedHashMap<>();

    /** The macros are those that are defined for all shaders. */
    PermutationLists(List<String> names, Path workingDirectory, Set<String> macros) {
        for (String name : names) {
            Path file = workingDirectory.resolve(name);
            Path directory = file.resolveSibling(".").normalize();
            String text;
            try {
                text = SourceFiles.in(workingDirectory).read(Path.of(name)).text();
            } catch (IOException e) {
                throw AtomportException.cannot("read", name, e);
            }
            read.add(file);
            int[] count = {0};
            BiConsumer<Path, Permutation> add = (shader, permutation) -> {
                byShader.computeIfAbsent(Invocation.realPath(shader), unused -> new ArrayList<>())
                        .add(permutation);
                count[0]++;
            };
            if (name.endsWith(".json") || text.stripLeading().startsWith("[")) {
                CompilationDatabase.read(ConfigurationNode.parse(name, text), directory, read, add);
            } else {
                new ShaderMakeList(directory, macros, add).read(name, text);
            }
            if (count[0] == 0) {
                throw CommandFailure.usage(name + " lists no shader for ShaderMake, dxc or glslc");
            }
        }
    }

    Collection<Path> shaders() {
        return byShader.keySet();
    }

    List<Permutation> of(Path shader) {
        return byShader.isEmpty() ? List.of() : byShader.getOrDefault(Invocation.realPath(shader), List.of());
    }
}
