package dev.atomport.internal.preprocess;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The macros that DXC defines when it compiles for Vulkan, and those that glslang defines. */
final class Predefined {
    /** Those whose features atomport reads. A shader that asks after any other takes its fallback. */
    private static final String EXTENSIONS = " GL_ARB_compute_shader GL_ARB_derivative_control GL_ARB_enhanced_layouts"
            + " GL_ARB_explicit_attrib_location GL_ARB_explicit_uniform_location GL_ARB_fragment_shader_interlock"
            + " GL_ARB_gpu_shader5 GL_ARB_gpu_shader_fp64 GL_ARB_gpu_shader_int64 GL_ARB_separate_shader_objects"
            + " GL_ARB_shader_atomic_counters GL_ARB_shader_atomic_counter_ops GL_ARB_shader_draw_parameters"
            + " GL_ARB_shader_image_load_store GL_ARB_shader_image_size GL_ARB_shader_storage_buffer_object"
            + " GL_ARB_shading_language_420pack GL_ARB_shading_language_packing GL_ARB_texture_gather"
            + " GL_EXT_control_flow_attributes GL_EXT_demote_to_helper_invocation GL_EXT_multiview"
            + " GL_EXT_nonuniform_qualifier GL_EXT_null_initializer GL_EXT_samplerless_texture_functions"
            + " GL_EXT_scalar_block_layout GL_EXT_shader_16bit_storage GL_EXT_shader_8bit_storage"
            + " GL_EXT_shader_atomic_float GL_EXT_shader_atomic_float2 GL_EXT_shader_atomic_int64"
            + " GL_EXT_shader_image_int64 GL_EXT_shader_image_load_formatted GL_GOOGLE_include_directive"
            + " GL_GOOGLE_cpp_style_line_directive GL_KHR_memory_scope_semantics GL_OES_shader_image_atomic"
            + " GL_EXT_ray_query GL_EXT_ray_flags_primitive_culling GL_EXT_buffer_reference"
            + " GL_EXT_buffer_reference2 GL_EXT_buffer_reference_uvec2 GL_EXT_ray_tracing GL_EXT_mesh_shader ";

    private final Language language;
    private final Options options;
    private int version;
    private String profile = "";

    Predefined(Language language, Options options) {
        this.language = language;
        this.options = options;
    }

    void setVersion(int number, String profileName) {
        version = number;
        profile = profileName;
    }

    Language language() {
        return language;
    }

    int version() {
        return version;
    }

    boolean isEs() {
        return version == 100 || profile.equals("es");
    }

    /** The body of a predefined macro, or null. */
    @Nullable
    String value(String name) {
        boolean hlsl = language == Language.HLSL;
        if (hlsl
                ? !name.startsWith("__")
                : !name.startsWith("GL_") && !name.equals("__VERSION__") && !name.equals("VULKAN")) {
            return null;
        }
        Optional<String> given = options.predefined().get(name);
        if (given != null) {
            return given.orElse(null);
        }
        return hlsl ? hlsl(name) : glsl(name);
    }

    private @Nullable String hlsl(String name) {
        return switch (name) {
            case "__HLSL_VERSION" -> String.valueOf(options.hlslVersion());
            case "__hlsl_dx_compiler", "__spirv__" -> "1";
            case "__SPIRV_MAJOR_VERSION__" -> when(options.spirv());
            case "__SPIRV_MINOR_VERSION__" -> options.spirv() ? "0" : null;
            case "__HLSL_ENABLE_16_BIT" -> when(options.enable16BitTypes());
            case "__SHADER_TARGET_MAJOR", "__SHADER_TARGET_MINOR", "__SHADER_STAGE_LIBRARY" -> "6";
            case "__SHADER_TARGET_STAGE" ->
                stageMacro(StageTable.of(options.stage().orElse(Stage.COMPUTE)));
            default -> {
                Stage stage = StageTable.find(row -> stageMacro(row).equals(name));
                yield stage == null
                        ? null
                        : String.valueOf(StageTable.of(stage).hlsl().dxilKind());
            }
        };
    }

    private static String stageMacro(StageTable.Row row) {
        boolean library = row.properties().contains(StageProperty.RAY_PIPELINE);
        return "__SHADER_STAGE_" + (library ? "LIBRARY" : row.hlsl().attribute().toUpperCase(Locale.ROOT));
    }

    private @Nullable String glsl(String name) {
        Stage stage = options.stage().orElse(null);
        return switch (name) {
            case "__VERSION__" -> String.valueOf(version == 0 ? 450 : version);
            case "VULKAN" -> options.target() == GlslTarget.VULKAN ? "100" : null;
            case "GL_ES", "GL_es_profile" -> when(isEs());
            case "GL_core_profile" -> when(!isEs());
            case "GL_compatibility_profile" -> when(profile.equals("compatibility"));
            case "GL_FRAGMENT_PRECISION_HIGH" -> "1";
            default ->
                when(name.startsWith("GL_KHR_shader_subgroup_")
                        || name.startsWith("GL_EXT_shader_explicit_arithmetic_types")
                        || name.startsWith("GL_EXT_shader_subgroup_extended_types_")
                        || (stage != null
                                && name.equals(StageTable.of(stage).glsl().macro()))
                        || EXTENSIONS.contains(" " + name + " "));
        };
    }

    private static @Nullable String when(boolean defined) {
        return defined ? "1" : null;
    }
}
