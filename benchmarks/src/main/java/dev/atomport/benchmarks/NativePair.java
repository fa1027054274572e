package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.nio.IntBuffer;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.shaderc.Shaderc;
import org.lwjgl.util.spvc.Spvc;

/** shaderc and SPIRV-Cross in this process, with one compiler kept for all shaders and no optimisation. */
final class NativePair {
    private final long compiler = Shaderc.shaderc_compiler_initialize();
    private final long options = Shaderc.shaderc_compile_options_initialize();

    String port(String text, Language language) {
        Shaderc.shaderc_compile_options_set_source_language(
                options,
                language == Language.HLSL
                        ? Shaderc.shaderc_source_language_hlsl
                        : Shaderc.shaderc_source_language_glsl);
        long result = Shaderc.shaderc_compile_into_spv(
                compiler, text, Shaderc.shaderc_compute_shader, "shader", "main", options);
        try {
            if (Shaderc.shaderc_result_get_compilation_status(result) != Shaderc.shaderc_compilation_status_success) {
                throw new IllegalStateException(Shaderc.shaderc_result_get_error_message(result));
            }
            return decompile(
                    Objects.requireNonNull(Shaderc.shaderc_result_get_bytes(result))
                            .asIntBuffer(),
                    language.other());
        } finally {
            Shaderc.shaderc_result_release(result);
        }
    }

    private static String decompile(IntBuffer spirv, Language target) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.mallocPointer(1);
            require(Spvc.spvc_context_create(out));
            long context = out.get(0);
            try {
                require(Spvc.spvc_context_parse_spirv(context, spirv, spirv.remaining(), out));
                int backend = target == Language.HLSL ? Spvc.SPVC_BACKEND_HLSL : Spvc.SPVC_BACKEND_GLSL;
                require(Spvc.spvc_context_create_compiler(
                        context, backend, out.get(0), Spvc.SPVC_CAPTURE_MODE_TAKE_OWNERSHIP, out));
                long writer = out.get(0);
                require(Spvc.spvc_compiler_create_compiler_options(writer, out));
                require(
                        target == Language.HLSL
                                ? Spvc.spvc_compiler_options_set_uint(
                                        out.get(0), Spvc.SPVC_COMPILER_OPTION_HLSL_SHADER_MODEL, 60)
                                : Spvc.spvc_compiler_options_set_bool(
                                        out.get(0), Spvc.SPVC_COMPILER_OPTION_GLSL_VULKAN_SEMANTICS, true));
                require(Spvc.spvc_compiler_install_compiler_options(writer, out.get(0)));
                require(Spvc.spvc_compiler_compile(writer, out));
                return out.getStringUTF8(0);
            } finally {
                Spvc.spvc_context_destroy(context);
            }
        }
    }

    private static void require(int status) {
        if (status != Spvc.SPVC_SUCCESS) {
            throw new IllegalStateException("SPIRV-Cross failed with " + status);
        }
    }
}
