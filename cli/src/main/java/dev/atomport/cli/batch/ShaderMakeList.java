package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.cli.usage.CommandFailure;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reads ShaderMake's list of shaders, whose lines are such as {@code blur.hlsl -T cs -E Blur -D WIDE={0,1}}. */
final class ShaderMakeList {
    private static final Map<String, String> SHORT_NAMES =
            Map.of("--profile", "-T", "--entryPoint", "-E", "--define", "-D");
    private static final Set<String> FOR_THE_COMPILER = Set.of("-X", "--compilerOptions", "--compilerOptionsSPIRV");
    private static final Set<String> WITH_OTHER_VALUE = Set.of(
            "-O",
            "--optimization",
            "-o",
            "--output",
            "-s",
            "--outputSuffix",
            "-m",
            "--shaderModel",
            "--compilerDXIL",
            "--compilerSPIRV",
            "--compilerOptionsDXIL",
            "--metalShaderConverterOptions");

    private final Path directory;
    private final Set<String> macros;
    private final BiConsumer<Path, Permutation> found;
    /** For each open {@code #if}, whether its present branch is taken. */
    private final Deque<Boolean> taken = new ArrayDeque<>();

    /** The macros are those that {@code #ifdef} finds defined. */
    ShaderMakeList(Path directory, Set<String> macros, BiConsumer<Path, Permutation> found) {
        this.directory = directory;
        this.macros = macros;
        this.found = found;
    }

    void read(String name, String text) {
        int number = 0;
        for (String written : text.lines().toList()) {
            number++;
            String line = written.replaceFirst("(^|\\s)//.*", "").strip();
            try {
                if (line.startsWith("#")) {
                    follow(line.split("\\s+", -1));
                } else if (!line.isEmpty() && !taken.contains(false)) {
                    expanded(line).forEach(each -> add(CompilerCall.split(each)));
                }
            } catch (AtomportException failure) {
                throw CommandFailure.usage(name + ":" + number + ": " + failure.getMessage());
            }
        }
        if (!taken.isEmpty()) {
            throw CommandFailure.usage(name + ":" + number + ": an #endif is missing");
        }
    }

    private void follow(String[] words) {
        String operand = words.length > 1 ? words[1] : "";
        if (words[0].equals("#ifdef") && !operand.isEmpty()) {
            // A source is read with this one defined.
            taken.push(macros.contains(operand) || operand.equals("__spirv__"));
        } else if (words[0].equals("#if") && (operand.equals("0") || operand.equals("1"))) {
            taken.push(operand.equals("1"));
        } else if (words[0].equals("#else") && !taken.isEmpty()) {
            taken.push(!taken.pop());
        } else if (words[0].equals("#endif") && !taken.isEmpty()) {
            taken.pop();
        } else {
            throw CommandFailure.usage("expected #ifdef NAME, #if 0, #if 1, or the #else or #endif of one");
        }
    }

    /** A line for each choice from each pair of braces. */
    private static List<String> expanded(String line) {
        List<String> lines = List.of("");
        int done = 0;
        for (int open = line.indexOf('{'); open >= 0; open = line.indexOf('{', done)) {
            int close = line.indexOf('}', open);
            if (close < 0) {
                throw CommandFailure.usage("a '}' is missing");
            }
            String[] choices = line.substring(open + 1, close).split(",", -1);
            if ((long) lines.size() * choices.length > Permutation.MOST) {
                throw CommandFailure.usage("the line stands for more than " + Permutation.MOST + " permutations");
            }
            List<String> longer = new ArrayList<>();
            for (String start : lines) {
                for (String choice : choices) {
                    longer.add(start + line.substring(done, open) + choice.strip());
                }
            }
            lines = longer;
            done = close + 1;
        }
        String rest = line.substring(done);
        return lines.stream().map(start -> start + rest).toList();
    }

    private void add(List<String> line) {
        Deque<String> words = new ArrayDeque<>(line);
        String file = words.poll();
        if (file == null || file.startsWith("-")) {
            throw CommandFailure.usage("a line begins with the path of a shader");
        }
        List<String> forDxc = new ArrayList<>();
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.startsWith("--") && word.contains("=")) {
                words.push(word.substring(word.indexOf('=') + 1));
                word = word.substring(0, word.indexOf('='));
            }
            if (FOR_THE_COMPILER.contains(word) && !words.isEmpty()) {
                forDxc.addAll(CompilerCall.split(words.remove()));
            } else if (WITH_OTHER_VALUE.contains(word)) {
                words.poll();
            } else {
                forDxc.add(SHORT_NAMES.getOrDefault(word, word));
            }
        }
        if (forDxc.stream().noneMatch(word -> word.startsWith("-T"))) {
            throw CommandFailure.usage(
                    "the line has no -T with a profile; a list is ShaderMake's, or a compile_commands.json");
        }
        found.accept(directory.resolve(file.replace('\\', '/')), CompilerCall.ofDxc(forDxc, directory));
    }
}
