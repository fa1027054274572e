package dev.atomport.cli.batch;

import dev.atomport.Convention;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.SourceFiles;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagGroup;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.cli.usage.Suggestions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** The flags that say how a shader is read and its port written, and the {@link Options} they stand for. */
public final class ShaderFlags {
    public static final Flag FROM =
            Flag.choice("--from", Language.values(), "the source's language (default: by its content)");
    public static final Flag STAGE = Flag.choice("--stage", Stage.values(), "the stage (default: inferred)");
    public static final Flag ENTRY = Flag.valued(
                    "--entry", "NAME", "the HLSL entry point (default: main, or the only one)")
            .or("-E");
    public static final Flag ALL_ENTRIES =
            Flag.toggle("--all-entries", "take every entry point of an HLSL file, each as a shader");
    public static final Flag CONFIG =
            Flag.valued("--config", "FILE", "a JSON file of entry points, macros and bindings for each shader");
    public static final Flag DEFINE = Flag.valued("-D", "NAME[=VALUE]", "define a macro (default value: 1)");
    public static final Flag UNDEFINE =
            Flag.valued("-U", "NAME", "take back a macro of -D, or one of the compiler's own");
    public static final Flag INCLUDE = Flag.valued("-I", "DIR", "look for headers in DIR too");
    public static final Flag HLSL_VERSION =
            Flag.choice("--hlsl-version", List.of("2018", "2021"), "the version HLSL is read as (default: 2021)");
    public static final Flag HALF = Flag.toggle("--enable-16bit-types", "HLSL's half has 16 bits");
    public static final Flag ROW_MAJOR =
            Flag.toggle("-Zpr", "HLSL's matrices are row_major unless the source says otherwise");
    public static final Flag SPECIALIZE = Flag.valued(
            "--specialize", "NAME=VALUE", "give the specialization constant of this name or id another default");
    public static final Flag ENCODING = Flag.valued(
            "--encoding",
            "NAME",
            "the encoding of files without a byte-order mark (default: UTF-8, UTF-16 or Windows-1252)");
    public static final Flag STDIN_NAME = Flag.valued(
            "--stdin-name", "FILE", "the file that standard input stands for, in messages and for its headers");

    public static final Flag TARGET =
            Flag.choice("--target", GlslTarget.values(), "the API that GLSL is written for (default: vulkan)");
    public static final Flag GLSL_VERSION = Flag.valued(
            "--glsl-version", "N", "the #version of a GLSL port, such as 430 (default: the lowest that serves)");
    public static final Flag SHADER_MODEL =
            Flag.valued("--shader-model", "N.N", "the Shader Model of an HLSL port: 5.0, or 6.0 to 6.9 (default: 6.6)");
    public static final Flag EXACT = Flag.toggle(
            "--exact", "also guard what only the source's language defines, such as a float beyond an integer's range");
    public static final Flag FLIP_Y = Flag.toggle("--flip-y", "negate the clip-space y of the position written");
    public static final Flag DEPTH_RANGE =
            Flag.toggle("--convert-depth-range", "convert clip-space z between Direct3D's 0..w and OpenGL's -w..w");
    public static final Flag RAW_W =
            Flag.toggle("--raw-position-w", "read a fragment's position w as it comes, not as its reciprocal");
    public static final Flag BASE_VERTEX =
            Flag.toggle("--base-vertex-and-instance", "account for the draw's base vertex and instance in the indices");
    public static final Flag KEEP_SWITCH = Flag.valued(
            "--keep-switch", "NAME[=V1,V2]", "keep this macro as a switch in the port, for these numbers or names");
    public static final Flag KEEP_SWITCHES =
            Flag.toggle("--keep-switches", "keep the branches of every switch that can be found");

    // Only some commands take these.
    public static final Flag LINES =
            Flag.valued("--lines", "A:B", "give only the port of these lines, typed by the rest of the file");
    public static final Flag KEEP_INCLUDES =
            Flag.toggle("--keep-includes", "port each header to its own file beside the output");
    public static final Flag LINE_DIRECTIVES =
            Flag.toggle("--line-directives", "write #line directives that lead back to the source");

    public static final FlagGroup READING = FlagGroup.of(
            "Reading",
            FROM,
            STAGE,
            ENTRY,
            ALL_ENTRIES,
            DEFINE,
            UNDEFINE,
            INCLUDE,
            HLSL_VERSION,
            HALF,
            ROW_MAJOR,
            SPECIALIZE,
            ENCODING,
            STDIN_NAME,
            CONFIG);
    public static final FlagGroup PORTING = FlagGroup.of(
            "The port",
            TARGET,
            GLSL_VERSION,
            SHADER_MODEL,
            EXACT,
            FLIP_Y,
            DEPTH_RANGE,
            RAW_W,
            BASE_VERTEX,
            KEEP_SWITCH,
            KEEP_SWITCHES);

    private static final List<String> GLSL_VERSIONS = List.of(
            "100", "110", "120", "130", "140", "150", "300", "310", "320", "330", "400", "410", "420", "430", "440",
            "450", "460");

    private ShaderFlags() {}

    /** Those that a configuration file may give to some shaders only. */
    static List<Flag> perShader() {
        List<Flag> flags = new ArrayList<>(
                List.of(FROM, STAGE, ENTRY, DEFINE, UNDEFINE, INCLUDE, HLSL_VERSION, HALF, ROW_MAJOR, SPECIALIZE));
        flags.addAll(DxcFlags.GROUP.flags());
        flags.addAll(PORTING.flags());
        flags.addAll(BindingFlags.GROUP.flags());
        return flags;
    }

    /** Sets what the flags name, and leaves the rest. */
    static void apply(FlagValues flags, Options.Builder options) {
        DxcFlags.apply(flags, options);
        if (flags.has(FROM)) {
            options.language(flags.choice(FROM, Language.HLSL));
        }
        if (flags.has(STAGE)) {
            options.stage(flags.choice(STAGE, Stage.COMPUTE));
        }
        String entry = flags.value(ENTRY);
        if (entry != null) {
            options.entry(entry);
        }
        for (String define : flags.all(DEFINE)) {
            int equals = define.indexOf('=');
            String name = macroName(DEFINE, equals < 0 ? define : define.substring(0, equals));
            options.define(name, equals < 0 ? "1" : define.substring(equals + 1));
        }
        for (String name : flags.all(UNDEFINE)) {
            options.undefine(macroName(UNDEFINE, name));
        }
        if (flags.has(HLSL_VERSION)) {
            options.hlslVersion(Integer.parseInt(flags.value(HLSL_VERSION)));
        }
        if (flags.has(HALF)) {
            options.enable16BitTypes(true);
        }
        if (flags.has(ROW_MAJOR)) {
            options.rowMajorMatrices(true);
        }
        for (String given : flags.all(SPECIALIZE)) {
            int equals = given.indexOf('=');
            if (equals <= 0 || equals == given.length() - 1) {
                throw CommandFailure.usage("--specialize takes NAME=VALUE, not '" + given + "'");
            }
            options.specialize(given.substring(0, equals), given.substring(equals + 1));
        }
        if (flags.has(EXACT)) {
            options.exact(true);
        }
        String lines = flags.value(LINES);
        if (lines != null) {
            String[] ends = lines.split(":", 2);
            long first = FlagValues.number("the first of --lines A:B", ends[0], 1, Integer.MAX_VALUE);
            long last = FlagValues.number("the last of --lines A:B", ends[ends.length - 1], first, Integer.MAX_VALUE);
            options.lines((int) first, (int) last);
        }
        applyTarget(flags, options);
        applyConventions(flags, options);
        applySwitches(flags, options);
        BindingFlags.apply(flags, options);
    }

    private static void applyTarget(FlagValues flags, Options.Builder options) {
        if (flags.has(TARGET)) {
            options.target(flags.choice(TARGET, GlslTarget.VULKAN));
        }
        String version = flags.value(GLSL_VERSION);
        if (version != null) {
            String digits = version.replace(".", "");
            digits += digits.length() == 2 ? "0" : "";
            if (!GLSL_VERSIONS.contains(digits)) {
                throw CommandFailure.usage(
                        "--glsl-version takes a version of GLSL such as 310, 430 or 460, not '" + version + "'");
            }
            options.glslVersion(Integer.parseInt(digits));
        }
        String model = flags.value(SHADER_MODEL);
        if (model != null) {
            boolean dotted = model.length() == 3 && (model.charAt(1) == '.' || model.charAt(1) == '_');
            try {
                options.shaderModel(dotted ? Integer.parseInt(model.substring(0, 1) + model.substring(2)) : 0);
            } catch (IllegalArgumentException e) {
                throw CommandFailure.usage("--shader-model takes 5.0, or 6.0 to 6.9, not '" + model + "'");
            }
        }
    }

    private static void applyConventions(FlagValues flags, Options.Builder options) {
        if (flags.has(FLIP_Y)) {
            options.convention(Convention.FLIP_Y);
        }
        if (flags.has(DEPTH_RANGE)) {
            options.convention(Convention.CONVERT_DEPTH_RANGE);
        }
        if (flags.has(RAW_W)) {
            options.convention(Convention.RAW_POSITION_W);
        }
        if (flags.has(BASE_VERTEX)) {
            options.convention(Convention.BASE_VERTEX_AND_INSTANCE);
        }
    }

    private static void applySwitches(FlagValues flags, Options.Builder options) {
        for (String kept : flags.all(KEEP_SWITCH)) {
            int equals = kept.indexOf('=');
            List<String> values = equals < 0 ? List.of() : values(kept.substring(equals + 1));
            if (values.contains("")) {
                throw CommandFailure.usage("--keep-switch " + kept + " has an empty value");
            }
            options.keepSwitch(macroName(KEEP_SWITCH, equals < 0 ? kept : kept.substring(0, equals)), values);
        }
        if (flags.has(KEEP_SWITCHES)) {
            options.keepAllSwitches(true);
        }
    }

    /** Cuts a list at its commas, except those in brackets, as in {@code float2(0,1),float2(1,0)}. */
    private static List<String> values(String list) {
        List<String> values = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i <= list.length(); i++) {
            if (i == list.length() || (list.charAt(i) == ',' && depth == 0)) {
                values.add(list.substring(start, i).strip());
                start = i + 1;
            } else {
                depth += list.charAt(i) == '(' ? 1 : list.charAt(i) == ')' ? -1 : 0;
            }
        }
        return values;
    }

    /** A name, which for a function-like macro is followed by its parameters. */
    private static String macroName(Flag flag, String text) {
        int end = 0;
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        boolean whole = end == text.length() || (text.charAt(end) == '(' && text.endsWith(")"));
        if (end == 0 || Character.isDigit(text.charAt(0)) || !whole) {
            throw CommandFailure.usage(flag.name() + " needs the name of a macro, not '" + text + "'");
        }
        return text;
    }

    static SourceFiles sourceFiles(Invocation invocation) {
        String encoding = invocation.flags().value(ENCODING);
        if (encoding == null) {
            return SourceFiles.in(invocation.directory());
        }
        try {
            return SourceFiles.in(invocation.directory(), Charset.forName(encoding));
        } catch (IllegalArgumentException e) {
            throw CommandFailure.usage("unknown encoding '" + encoding + "'"
                    + Suggestions.forWord(encoding, Charset.availableCharsets().keySet()));
        }
    }
}
