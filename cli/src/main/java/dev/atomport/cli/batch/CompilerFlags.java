package dev.atomport.cli.batch;

import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Respells the flags of dxc and glslc as atomport's, and drops those that cannot matter to a port. Where a spelling is
 * also atomport's, such as glslc's {@code -E}, it keeps atomport's meaning.
 */
public final class CompilerFlags {
    /** They shape the compiled code or the compiler's own messages, or ask for what a port does anyway. */
    private static final String WITHOUT_EFFECT =
            "-(O[0-3sd]?|Oconfig=.*|Z(i|s|ss|sb)|V[di]|Gf[ap]|Ge[cs]|Cc|N[io]|Lx|[cgwH]"
                    + "|Q(strip_\\w+|embed_debug|source_in_debug_module|pdb_in_private|keep_reflect_in_dxil|unused-arguments)"
                    + "|W(all|extra|everything|pedantic|deprecated|conversion|shadow|unused.*)|no-warnings|nologo"
                    + "|f(no-)?diagnostics-.+|ferror-limit=.*|ftime-.+|f(no-)?finite-math-only|fdisable-loc-tracking"
                    + "|all.resources.bound|res.may.alias|pack.(optimized|prefix.stable)|(en|dis)able-lifetime-markers"
                    + "|(en|dis)able-payload-qualifiers|export-shaders-only|fvk-use-dx-position-w|fvk-stage-io-order=decl"
                    + "|fspv-(reflect|debug=.*|extension=.*|entrypoint-name=main|preserve-(bindings|interface)|reduce-load-size"
                    + "|fix-func-call-arguments|use-vulkan-memory-model|use-emulated-heap)"
                    + "|fpreserve-bindings|fhlsl.functionality1|flimit=.*|mfmt=.*|-target-spv=.*)";

    private static final String WITHOUT_EFFECT_VALUED = "-(Fd|Vn|validator-version|rootsig-define|force.rootsig.ver"
            + "|opt-(en|dis)able|default-linkage|exports|fspv-max-id|flimit-file)";

    /** A word such as {@code /Data/a.hlsl} is a path even if there is no such file. */
    private static final String SLASHED =
            "/(D(\\w+(\\(.*\\))?(=.*)?)?|[EU]\\w*|T([a-z]+_\\d_\\d)?|I([^.]*|([./\\\\]|\\w:).*)"
                    + "|(F[ocdeh]|MF)([^/]*|([./]|\\w:).*)|HV\\d*|WX|MD|Zp[rc]|Gis|Fre|spirv|enable-16bit-types|denorm|fvk-.+|fspv-.+)";

    private static final String BASE_VERTEX = "-fvk-support-nonzero-base-vertex";
    private static final String BASE_INSTANCE = "-fvk-support-nonzero-base-instance";

    private final Map<String, Flag> own = new HashMap<>();
    private final List<String> given;
    private final Deque<String> words;
    private final Path directory;
    private final List<String> result = new ArrayList<>();

    private CompilerFlags(List<Flag> flags, List<String> given, Path directory) {
        for (Flag flag : flags) {
            own.put(flag.name(), flag);
            own.put(flag.alias().isEmpty() ? flag.name() : flag.alias(), flag);
        }
        this.given = given;
        this.directory = directory;
        words = new ArrayDeque<>(given);
    }

    /** The words of a command line, given the flags that its command takes. Unknown words stay. */
    public static List<String> respelled(List<String> given, List<Flag> flags, Path directory) {
        CompilerFlags line = new CompilerFlags(flags, given, directory);
        while (!line.words.isEmpty() && !line.words.element().equals("--")) {
            line.take(line.words.remove());
        }
        line.result.addAll(line.words);
        return line.result;
    }

    private void take(String written) {
        String word = isSlashed(written) ? "-" + written.substring(1) : written;
        Flag flag = own.get(word.startsWith("-D") || word.startsWith("-U") ? "" : word);
        if (flag != null) {
            result.add(word);
            for (int i = 0; i < flag.valueNames().size() && !words.isEmpty(); i++) {
                result.add(words.remove());
            }
        } else if (!mayBeForeign(word) || !(takesMacro(word) || takesForeign(word))) {
            result.add(word);
        }
    }

    /** The commonest words are spared the patterns, which would slow a cold start. */
    private static boolean mayBeForeign(String word) {
        return word.length() > 1 && word.charAt(0) == '-' && !word.startsWith("-I") && !word.startsWith("-Wno-");
    }

    private boolean isSlashed(String word) {
        try {
            if (!word.startsWith("/") || Files.exists(directory.resolve(word))) {
                return false;
            }
        } catch (InvalidPathException e) {
            // Then it is no input either.
        }
        String dashed = "-" + word.substring(1);
        return word.matches(SLASHED) || dashed.matches(WITHOUT_EFFECT) || dashed.matches(WITHOUT_EFFECT_VALUED);
    }

    /** Of {@code -D} and {@code -U} for one macro the last counts, and the parser forgets their order. */
    private boolean takesMacro(String word) {
        if (word.startsWith("-U")) {
            result.add("-U=" + value(word, "-U"));
        } else if (word.startsWith("-D")) {
            String define = value(word, "-D");
            String undone = "-U=" + define.split("[=(]", 2)[0];
            result.removeIf(undone::equals);
            result.add("-D=" + define);
        }
        return word.startsWith("-U") || word.startsWith("-D");
    }

    private boolean takesForeign(String word) {
        String name = word.split("=", 2)[0];
        for (String joined : List.of("-Fo", "-Fe", "-Fd", "-MF", "-MT", "-HV", "-Vn", "-x")) {
            name = word.startsWith(joined) ? joined : name;
        }
        switch (name) {
            case "-enable-16bit-types", "-fhlsl-16bit-types" -> add(name, "--enable-16bit-types");
            case "-WX" -> add(name, "-Werror");
            case "-fvk-invert-y", "-finvert-y" -> add(name, "--flip-y");
            case "-Fo" -> add(name, "--output=" + value(word, name));
            case "-Fe" -> add(name, "--diagnostics-file=" + value(word, name));
            case "-MF" -> add(name, "--depfile=" + value(word, name));
            case "-MT" -> add(name, "-MT=" + value(word, name));
            case "-x" -> add(name, "--from=" + value(word, name));
            case "-fentry-point" -> add(name, "--entry=" + value(word, name));
            case "-fshader-stage" -> add(name, "--stage=" + stage(value(word, name)));
            case "-HV" -> add(name, "--hlsl-version=" + hlslVersion(value(word, name)));
            case "--target-env" -> add(name, "--target=" + target(value(word, name)));
            case "-encoding" -> add(name, "--encoding=" + value(word, name).replace("utf16", "UTF-16LE"));
            case "-fvk-bind-register", "-vkbr" -> {
                String register = value(name, name) + "," + value(name, name);
                add(name, "--bind-register=" + register + "=" + place(name));
            }
            case "-fvk-bind-globals" -> add(name, "--bind=Globals=" + place(name));
            case BASE_VERTEX, BASE_INSTANCE -> {
                if (!given.containsAll(List.of(BASE_VERTEX, BASE_INSTANCE))) {
                    throw refusal(name, "give --base-vertex-and-instance, which accounts for both");
                }
                add(name, "--base-vertex-and-instance");
            }
            case "-Zpc" -> {
                if (given.contains("-Zpr") || given.contains("/Zpr")) {
                    throw CommandFailure.usage("give -Zpr or -Zpc, not both");
                }
            }
            case "-denorm" -> {
                if (!value(word, name).equals("any")) {
                    throw refusal(name, "the device decides what a port does with denormals");
                }
            }
            default -> {
                return !own.containsKey(name) && drops(word, name);
            }
        }
        return true;
    }

    private boolean drops(String word, String name) {
        if (name.matches(WITHOUT_EFFECT_VALUED)) {
            value(word, name);
            return true;
        }
        String advice = word.matches(WITHOUT_EFFECT) ? null : advice(name);
        if (advice != null) {
            throw refusal(word, advice);
        }
        return word.matches(WITHOUT_EFFECT);
    }

    /** For the flags that could matter and have no counterpart. */
    private static @Nullable String advice(String name) {
        if (name.matches("-f\\w+-binding-base")) {
            return "move registers with -fvk-b-shift and its like, or place resources with --bind";
        }
        return switch (name.startsWith("-Fh") || name.startsWith("-Fc") ? name.substring(0, 3) : name) {
            case "-Fh", "-Fc", "-S", "-P", "-Fi" -> "the port is source text, which -o names";
            case "-Fre", "-Frs", "-Fsh" -> "--reflect writes what the host needs to know";
            case "-M", "-MM" -> "--depfile writes the dependencies";
            case "-Gis", "-precise-output" ->
                "mark the values 'precise'; --exact guards what only one language defines";
            case "-fnan-clamp" -> "--exact guards what only the source's language defines";
            case "-std" -> "state #version in the source; --glsl-version sets that of a port";
            case "-fauto-bind-uniforms",
                    "-fvk-auto-shift-bindings",
                    "-fhlsl-iomap",
                    "-fresource-set-binding",
                    "-fspv-flatten-resource-arrays",
                    "-flegacy-resource-reservation",
                    "-auto-binding-space",
                    "-import-binding-table",
                    "-binding-table-define" ->
                "atomport numbers resources by its own rules; --reflect lists the bindings, and --bind or --bind-register places one";
            case "-fauto-map-locations", "-fvk-stage-io-order" ->
                "atomport numbers locations so that the stages of one run link; state them in the source to choose";
            case "-fhlsl-offsets" -> "state the offsets in the source; --reflect lists them";
            case "-fspv-entrypoint-name" -> "a port's entry point is main; -E chooses the source's";
            case "-fspv-use-descriptor-heap" ->
                "the heaps become arrays, which -fvk-bind-resource-heap and its like place";
            case "-fspv-use-unknown-image-format" -> "state [[vk::image_format]] in the source";
            case "-fspv-enable-maximal-reconvergence",
                    "-fspv-use-legacy-buffer-matrix-order",
                    "-flegacy-macro-expansion",
                    "-fauto-combined-image-sampler",
                    "-ignore-line-directives" ->
                "no option does the same; 'atomport verify' judges the port without it";
            default -> null;
        };
    }

    private static RuntimeException refusal(String flag, String advice) {
        return CommandFailure.usage(flag + " is not taken: " + advice);
    }

    private void add(String foreign, String word) {
        String name = word.split("=", 2)[0];
        if (!own.containsKey(name)) {
            throw CommandFailure.usage(
                    foreign + (name.equals(foreign) ? "" : " stands for " + name + ", which") + " does not apply here");
        }
        result.add(word);
    }

    private String value(String word, String flag) {
        String value = word.length() > flag.length() ? word.substring(flag.length()) : words.poll();
        if (value == null) {
            throw CommandFailure.usage(flag + " needs a value");
        }
        return word.startsWith(flag + "=") ? value.substring(1) : value;
    }

    /** DXC has the binding before the set. */
    private String place(String flag) {
        String binding = value(flag, flag);
        return value(flag, flag) + ":" + binding;
    }

    private static String stage(String word) {
        Stage stage = DxcFlags.stageOf(word);
        return stage == null ? word : Flag.spelling(stage);
    }

    /** The older versions lack only what a shader written for them does not use. */
    static String hlslVersion(String year) {
        return switch (year) {
            case "2016", "2017" -> "2018";
            case "202x" -> "2021";
            default -> year;
        };
    }

    private static String target(String environment) {
        return environment.replaceFirst("^(vulkan|opengl)(\\d\\.\\d)?$", "$1");
    }
}
