package dev.atomport.internal.validate;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.internal.preprocess.SplicedText;
import dev.atomport.internal.source.StageTable;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.shaderc.Shaderc;

/** glslang in this process, as LWJGL ships it inside shaderc. */
public final class EmbeddedGlslang implements Validator {
    /** glslang recurses once for each level of an expression, and overflowing a native stack ends the JVM. */
    private static final long STACK_BYTES = 256L << 20;

    /** Any version but 1.10 to 1.40, for which glslang prints all its built-ins on this process's standard output. */
    private static final Pattern SAFE_VERSION = Pattern.compile("#\\s*version\\s+(?!1[1-4]0\\b)\\d");

    /** Errors about what OpenGL has, and glslang takes away when it makes SPIR-V. */
    private static final Pattern NOT_IN_SPIRV = Pattern.compile("when generating SPIR-V|SPIR-V requires"
            + "|'noise[1-4]' : no matching overloaded function"
            + "|'gl_(?:DepthRange|NumSamples)' : undeclared identifier"
            + "|bindless_texture' : not allowed");

    /** It also takes away the old lookups and outputs, which the core profile has until 4.20. */
    private static final Pattern DEPRECATED = Pattern.compile("'(?:texture|shadow)(?:[123]D|Cube)\\w*' : no matching"
            + "|'gl_Frag(?:Color|Data)' : undeclared identifier");

    private static final Pattern HAS_DEPRECATED = Pattern.compile("#\\s*version\\s+(?:330|400|410)\\b");

    private final Duration timeout;

    private record Compiled(boolean passed, String log, ByteBuffer spirv) {}

    /** Never released: glslang keeps its tables of built-ins only while one lives, and they are slow to build. */
    private static final class Compiler {
        static final long HANDLE = Shaderc.shaderc_compiler_initialize();
    }

    public EmbeddedGlslang(Duration timeout) {
        this.timeout = timeout;
        NativeLibraries.prepare();
    }

    @Override
    public Verdict validate(Candidate candidate) {
        SplicedText text = Validator.textOf(candidate);
        Compiled compiled = compileInTime(candidate, text);
        boolean tooOld = compiled.log().contains("SPIR-V require version")
                || compiled.log().contains("does not support the compatibility profile");
        if (tooOld && candidate.options().target() != GlslTarget.VULKAN) {
            throw cannotJudge();
        }
        String flavour = CompilerLog.flavour(candidate);
        Verdict verdict =
                CompilerLog.verdict(candidate, text, compiled.passed(), compiled.log(), flavour, "embedded glslang");
        // Later errors may follow from the first, so only that one shows whose fault it is.
        Optional<Diagnostic> first = verdict.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .findFirst();
        if (candidate.options().target() != GlslTarget.VULKAN
                && first.isPresent()
                && isDueToSpirv(first.get().message(), text)) {
            throw new ToolException("the embedded glslang cannot judge OpenGL GLSL that has no SPIR-V ("
                    + first.get().location() + ": " + first.get().message()
                    + "); pass --validator local or --validator container");
        }
        return verdict;
    }

    private static boolean isDueToSpirv(String error, SplicedText text) {
        return NOT_IN_SPIRV.matcher(error).find()
                || (DEPRECATED.matcher(error).find() && CompilerLog.mentions(text.text(), HAS_DEPRECATED));
    }

    /** The SPIR-V of a shader, or nothing if {@link #validate} would refuse it. */
    public Optional<ByteBuffer> spirv(Candidate candidate) {
        Compiled compiled = compileInTime(candidate, Validator.textOf(candidate));
        return compiled.passed() ? Optional.of(compiled.spirv()) : Optional.empty();
    }

    private static ToolException cannotJudge() {
        return new ToolException(
                "the embedded glslang needs a '#version' of 330, 310 es or later, without the compatibility profile;"
                        + " for an older shader, pass --validator local or --validator container");
    }

    private Compiled compileInTime(Candidate candidate, SplicedText text) {
        if (!CompilerLog.mentions(text.text(), SAFE_VERSION)) {
            throw cannotJudge();
        }
        try {
            String tool = "the embedded glslang";
            Compiled compiled = Deadline.call(tool, timeout, STACK_BYTES, () -> compile(candidate, text.text()));
            Breakdown.rethrow(tool, new ToolProcess.Exit(compiled.passed() ? 0 : 1, compiled.log(), true), text);
            return compiled;
        } catch (ExecutionException e) {
            throw new ToolException(
                    "the embedded glslang does not run here (" + e.getCause()
                            + "); install glslangValidator and pass --validator local",
                    e);
        }
    }

    private static Compiled compile(Candidate candidate, String text) {
        long options = options(candidate.options());
        ByteBuffer source = MemoryUtil.memUTF8(text, false);
        ByteBuffer name = MemoryUtil.memUTF8("shader");
        ByteBuffer entry = MemoryUtil.memUTF8("main");
        long result = Shaderc.shaderc_compile_into_spv(
                Compiler.HANDLE, source, StageTable.of(candidate.stage()).glsl().shadercKind(), name, entry, options);
        try {
            if (result == MemoryUtil.NULL) {
                throw new IllegalStateException("it ran out of memory");
            }
            boolean passed =
                    Shaderc.shaderc_result_get_compilation_status(result) == Shaderc.shaderc_compilation_status_success;
            ByteBuffer spirv = ByteBuffer.allocate((int) Shaderc.shaderc_result_get_length(result));
            if (passed) {
                spirv.put(Objects.requireNonNull(Shaderc.shaderc_result_get_bytes(result)))
                        .flip();
            }
            return new Compiled(
                    passed, Objects.requireNonNullElse(Shaderc.shaderc_result_get_error_message(result), ""), spirv);
        } finally {
            if (result != MemoryUtil.NULL) {
                Shaderc.shaderc_result_release(result);
            }
            MemoryUtil.memFree(entry);
            MemoryUtil.memFree(name);
            MemoryUtil.memFree(source);
            Shaderc.shaderc_compile_options_release(options);
        }
    }

    private static long options(Options wanted) {
        long options = Shaderc.shaderc_compile_options_initialize();
        if (wanted.target() == GlslTarget.VULKAN) {
            Shaderc.shaderc_compile_options_set_target_env(
                    options, Shaderc.shaderc_target_env_vulkan, Shaderc.shaderc_env_version_vulkan_1_2);
        } else {
            // shaderc always makes SPIR-V, which needs the locations and bindings that OpenGL lets a host assign.
            Shaderc.shaderc_compile_options_set_target_env(
                    options, Shaderc.shaderc_target_env_opengl, Shaderc.shaderc_env_version_opengl_4_5);
            Shaderc.shaderc_compile_options_set_target_spirv(options, Shaderc.shaderc_spirv_version_1_3);
            Shaderc.shaderc_compile_options_set_auto_bind_uniforms(options, true);
            Shaderc.shaderc_compile_options_set_auto_map_locations(options, true);
        }
        wanted.defines()
                .forEach((name, value) -> Shaderc.shaderc_compile_options_add_macro_definition(options, name, value));
        return options;
    }
}
