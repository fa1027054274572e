package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.cli.usage.ArgumentFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** Reads the calls of dxc and glslc in a compile_commands.json. Those of other compilers are passed over. */
final class CompilationDatabase {
    private CompilationDatabase() {}

    /** Gives each file with a permutation of it, and adds the argument files that it reads. */
    static void read(ConfigurationNode root, Path base, List<Path> read, BiConsumer<Path, Permutation> found) {
        for (ConfigurationNode call : root.elements()) {
            List<String> words = call.has("arguments")
                    ? call.elementsOf("arguments").stream()
                            .map(ConfigurationNode::text)
                            .toList()
                    : split(call.required("command"));
            // A launcher such as ccache or env may come first.
            for (int i = 0; i < words.size() && !words.get(i).startsWith("-"); i++) {
                String program = words.get(i).toLowerCase(Locale.ROOT).replaceAll(".*[/\\\\]|\\.exe$", "");
                if (program.equals("dxc") || program.equals("glslc")) {
                    Path directory = base.resolve(path(call.required("directory")));
                    Path file = directory.resolve(path(call.required("file")));
                    try {
                        List<String> arguments =
                                ArgumentFiles.expand(words.subList(i + 1, words.size()), directory, read);
                        found.accept(
                                file,
                                program.equals("dxc")
                                        ? CompilerCall.ofDxc(arguments, directory)
                                        : CompilerCall.ofGlslc(arguments, directory));
                    } catch (AtomportException failure) {
                        throw call.wrong("is wrong: " + failure.getMessage());
                    }
                    break;
                }
            }
        }
    }

    private static List<String> split(ConfigurationNode command) {
        String text = command.text();
        try {
            return CompilerCall.split(text);
        } catch (AtomportException failure) {
            throw command.wrong("is wrong: " + failure.getMessage());
        }
    }

    private static String path(ConfigurationNode node) {
        return node.text().replace('\\', '/');
    }
}
