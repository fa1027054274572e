package dev.atomport.cli.batch;

import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a permutation from the arguments of dxc or glslc. Those that do not bear on a port are passed over. */
final class CompilerCall {
    /** With the number of their values. */
    private static final Map<String, Integer> RESPELLED = Map.of(
            "-enable-16bit-types",
            0,
            "-fhlsl-16bit-types",
            0,
            "-fvk-invert-y",
            0,
            "-finvert-y",
            0,
            "-fvk-bind-globals",
            2,
            "-fvk-bind-register",
            4,
            "-vkbr",
            4);

    private final Path directory;
    private final Deque<String> words;
    private final Map<String, String> defines = new LinkedHashMap<>();
    private final List<String> includes = new ArrayList<>();
    private final List<String> flags = new ArrayList<>();
    private @Nullable String entry;
    private @Nullable Stage stage;

    private CompilerCall(List<String> arguments, Path directory) {
        this.directory = directory;
        words = new ArrayDeque<>(arguments);
    }

    static Permutation ofDxc(List<String> arguments, Path directory) {
        CompilerCall call = new CompilerCall(arguments, directory);
        boolean library = false;
        while (!call.words.isEmpty()) {
            String word = call.words.remove();
            // A path such as /Data/a.hlsl begins as /D does.
            boolean slashed = word.matches("/[DET][^/.]*(=.*)?|/(I|HV|Zp[rc]|enable-16bit-types)|/I([./]|\\w:).*");
            word = slashed ? "-" + word.substring(1) : word;
            if (List.of("-Fo", "-Fh", "-Fd", "-Fe", "-Fc", "-Vn", "-MF").contains(word)) {
                call.words.poll();
            } else if (word.startsWith("-E")) {
                call.entry = call.value(word, "-E");
            } else if (word.startsWith("-T")) {
                String profile = call.value(word, "-T");
                library = profile.startsWith("lib");
                call.stage = DxcFlags.stageOf(profile.split("_", -1)[0]);
                if (call.stage != null && profile.matches("[a-z]+_6_\\d")) {
                    call.flags.add(DxcFlags.PROFILE.name() + "=" + profile);
                }
            } else if (word.startsWith("-HV")) {
                String version = call.value(word, "-HV");
                call.flags.add(ShaderFlags.HLSL_VERSION.name() + "=" + CompilerFlags.hlslVersion(version));
            } else if (RESPELLED.containsKey(word)) {
                call.respell(word);
            } else if (!call.takesCommon(word, "1")) {
                call.takeSameFlag(word);
            }
        }
        call.entry = call.entry == null && !library ? "main" : call.entry;
        return call.permutation();
    }

    static Permutation ofGlslc(List<String> arguments, Path directory) {
        CompilerCall call = new CompilerCall(arguments, directory);
        while (!call.words.isEmpty()) {
            String word = call.words.remove();
            if (List.of("-o", "-MF", "-MT").contains(word)) {
                call.words.poll();
            } else if (word.startsWith("-fshader-stage=")) {
                call.stage = DxcFlags.stageOf(call.value(word, "-fshader-stage="));
            } else if (word.startsWith("-fentry-point=")) {
                call.entry = call.value(word, "-fentry-point=");
            } else if (RESPELLED.containsKey(word)) {
                call.respell(word);
            } else {
                // Unlike DXC, glslc defines a macro without a value as nothing.
                call.takesCommon(word, "");
            }
        }
        return call.permutation();
    }

    private boolean takesCommon(String word, String bareValue) {
        if (word.startsWith("-D")) {
            String[] sides = value(word, "-D").split("=", 2);
            defines.put(sides[0], sides.length == 1 ? bareValue : sides[1]);
        } else if (word.startsWith("-I")) {
            includes.add(directory
                    .resolve(value(word, "-I").replace('\\', '/'))
                    .normalize()
                    .toString());
        }
        return word.startsWith("-D") || word.startsWith("-I");
    }

    private void respell(String word) {
        List<String> call = new ArrayList<>(List.of(word));
        while (call.size() <= RESPELLED.getOrDefault(word, 0)) {
            call.add(value(word, word));
        }
        flags.addAll(CompilerFlags.respelled(call, OptionFields.perShader(), directory));
    }

    /** atomport spells some flags as DXC does, such as {@code -fvk-t-shift}. */
    private void takeSameFlag(String word) {
        for (Flag flag : OptionFields.perShader()) {
            if (word.startsWith(flag.name() + "=") && flag.choices().contains(word.substring(word.indexOf('=') + 1))) {
                flags.add(word);
            } else if (flag.name().equals(word) && !word.startsWith("--")) {
                flags.add(word);
                flag.valueNames().forEach(unused -> flags.add(value(word, word)));
            }
        }
    }

    private String value(String word, String flag) {
        String value = word.length() > flag.length() ? word.substring(flag.length()) : words.poll();
        if (value == null) {
            throw CommandFailure.usage(flag + " needs a value");
        }
        return value;
    }

    private Permutation permutation() {
        Permutation permutation = new Permutation(entry, stage, defines, includes, flags);
        OptionFields.check(permutation);
        return permutation;
    }

    /**
     * Cuts a command line at its blanks, outside quotes. A backslash escapes a quote, a blank or itself; elsewhere it
     * is part of a Windows path.
     */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (c == '\\' && quote != '\'' && i + 1 < line.length() && "\"'\\ ()".indexOf(line.charAt(i + 1)) >= 0) {
                word.append(line.charAt(++i));
            } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw CommandFailure.usage("a quote is not closed");
        } else if (word != null) {
            words.add(word.toString());
        }
        return words;
    }
}
