package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.GlslTarget;
import dev.atomport.internal.tree.builtins.Feature;

/**
 * What a port may need beyond its target's lowest version. Each column holds the version that has it, the extension that
 * gives it, both, or {@code -} if the target cannot have it; it is empty if every version has it.
 */
enum GlslCapability {
    FLOAT16(
            "16-bit floats",
            "GL_EXT_shader_explicit_arithmetic_types_float16",
            "450 + GL_EXT_shader_explicit_arithmetic_types_float16",
            "-"),
    INT16(
            "16-bit integers",
            "GL_EXT_shader_explicit_arithmetic_types_int16",
            "450 + GL_EXT_shader_explicit_arithmetic_types_int16",
            "-"),
    INT64("64-bit integers", "GL_EXT_shader_explicit_arithmetic_types_int64", "450 + GL_ARB_gpu_shader_int64", "-"),
    DOUBLE("doubles", "", "", "-"),
    SCALAR_LAYOUT("scalar block layout", "GL_EXT_scalar_block_layout", "-", "-"),
    ATOMIC_INT64("64-bit atomics", "GL_EXT_shader_atomic_int64", "450 + GL_NV_shader_atomic_int64", "-"),
    ATOMIC_FLOAT("atomics on floats", "GL_EXT_shader_atomic_float", "-", "-"),
    ATOMIC_FLOAT_MIN_MAX("an atomic minimum or maximum of floats", "GL_EXT_shader_atomic_float2", "-", "-"),
    IMAGE_ATOMICS("atomics on images", "", "", "320 GL_OES_shader_image_atomic"),
    IMAGE_FLOAT_EXCHANGE("an atomic exchange on a float image", "", "450", "320 GL_OES_shader_image_atomic"),
    IMAGE_INT64("images of 64-bit integers", "GL_EXT_shader_image_int64", "-", "-"),
    IMAGE_WITHOUT_FORMAT(
            "reading an image without a format",
            "GL_EXT_shader_image_load_formatted",
            "GL_EXT_shader_image_load_formatted",
            "-"),
    IMAGE_EXTENDED_FORMAT("this image format", "", "", "-"),
    IMAGE_READ_WRITE("both reading and writing an image of more than one channel", "", "", "-"),
    IMAGE_MULTISAMPLED("multisampled storage images", "", "", "-"),
    NON_UNIFORM("non-uniform resource indices", "GL_EXT_nonuniform_qualifier", "-", "-"),
    UNBOUNDED_ARRAY("unbounded resource arrays", "GL_EXT_nonuniform_qualifier", "-", "-"),
    DYNAMIC_TEXTURE_INDEX("a variable index into textures or constant buffers", "", "", "320 GL_EXT_gpu_shader5"),
    DYNAMIC_STORAGE_INDEX("a variable index into storage buffers or images", "", "", "-"),
    SAMPLERLESS("textures without samplers", "GL_EXT_samplerless_texture_functions", "-", "-"),
    SUBPASS("subpass inputs", "", "-", "-"),
    TEXTURE_1D("one-dimensional textures", "", "", "-"),
    TEXTURE_BUFFER("typed buffers", "", "", "320 GL_EXT_texture_buffer"),
    CUBE_ARRAY("arrays of cubes", "", "", "320 GL_EXT_texture_cube_map_array"),
    MULTISAMPLED_ARRAY("multisampled texture arrays", "", "", "320 GL_OES_texture_storage_multisample_2d_array"),
    TEXTURE_QUERIES("queries of a texture's levels", "", "", "-"),
    SAMPLE_COUNT("queries of a texture's sample count", "", "450 GL_ARB_shader_texture_image_samples", "-"),
    GATHER_OFFSETS("gathers with variable offsets", "", "", "320 GL_EXT_gpu_shader5"),
    LOD_CLAMP("a lookup with a least level", "GL_ARB_sparse_texture_clamp", "450 + GL_ARB_sparse_texture_clamp", "-"),
    SHADOW_LOD(
            "a comparison at a level of a cube or array",
            "GL_EXT_texture_shadow_lod",
            "GL_EXT_texture_shadow_lod",
            "GL_EXT_texture_shadow_lod"),
    INTEGER_MIX("selecting integers by component", "", "450 GL_EXT_shader_integer_mix", ""),
    DERIVATIVE_CONTROL("fine and coarse derivatives", "", "450 GL_ARB_derivative_control", "-"),
    COMPUTE_DERIVATIVES(
            "derivatives in compute shaders",
            "GL_NV_compute_shader_derivatives",
            "450 + GL_NV_compute_shader_derivatives",
            "320 + GL_NV_compute_shader_derivatives"),
    MESH_DERIVATIVES("derivatives in mesh and task shaders", "GL_KHR_compute_shader_derivatives", "-", "-"),
    CONTROL_FLOW_HINTS("loop and branch attributes", "GL_EXT_control_flow_attributes", "-", "-"),
    PRECISE("precise", "", "", "320 GL_EXT_gpu_shader5"),
    INTERLOCK(
            "rasterizer-ordered views",
            "GL_ARB_fragment_shader_interlock",
            "450 + GL_ARB_fragment_shader_interlock",
            "-"),
    DEMOTE(
            "helper invocations that discard makes",
            "GL_EXT_demote_to_helper_invocation",
            "GL_EXT_demote_to_helper_invocation",
            "GL_EXT_demote_to_helper_invocation"),
    HELPER_INVOCATION("helper invocations", "", "450", ""),
    PRIMITIVE_STAGES("geometry and tessellation", "", "", "320"),
    GEOMETRY_POINT_SIZE("the point size in a geometry shader", "", "", "320 + GL_EXT_geometry_point_size"),
    TESSELLATION_POINT_SIZE("the point size in tessellation", "", "", "320 + GL_EXT_tessellation_point_size"),
    STREAMS("several vertex streams", "", "", "-"),
    PER_SAMPLE("per-sample shading", "", "", "320"),
    NO_PERSPECTIVE("interpolation without perspective", "", "", "GL_NV_shader_noperspective_interpolation"),
    NESTED_INTERFACE("nested arrays between stages, or arrays of vertex attributes", "", "", "-"),
    COMPONENT("sharing a location", "", "440", "-"),
    DUAL_SOURCE("dual-source blending", "", "", "GL_EXT_blend_func_extended"),
    CONSERVATIVE_DEPTH("conservative depth", "", "", "GL_EXT_conservative_depth"),
    POST_DEPTH_COVERAGE(
            "coverage after the depth test",
            "GL_ARB_post_depth_coverage",
            "GL_ARB_post_depth_coverage",
            "GL_EXT_post_depth_coverage"),
    CLIP_DISTANCE("clip distances", "", "", "GL_EXT_clip_cull_distance"),
    CULL_DISTANCE("cull distances", "", "450", "GL_EXT_clip_cull_distance"),
    DRAW_PARAMETERS("a draw's base vertex, base instance and index", "460", "460", "-"),
    MULTIVIEW("the view index", "GL_EXT_multiview", "-", "-"),
    EARLY_LAYER(
            "choosing a layer or viewport before the geometry stage",
            "GL_ARB_shader_viewport_layer_array",
            "450 + GL_ARB_shader_viewport_layer_array",
            "-"),
    VIEWPORT_INDEX("the viewport index", "", "", "-"),
    BARYCENTRICS(
            "barycentric coordinates",
            "GL_EXT_fragment_shader_barycentric",
            "450 + GL_EXT_fragment_shader_barycentric",
            "-"),
    SHADING_RATE("the shading rate", "GL_EXT_fragment_shading_rate", "-", "-"),
    STENCIL_EXPORT(
            "writing the stencil reference", "GL_ARB_shader_stencil_export", "GL_ARB_shader_stencil_export", "-"),
    BUFFER_REFERENCE("pointers", "450 + GL_EXT_buffer_reference", "-", "-"),
    RAY_QUERY("ray queries", "460 + GL_EXT_ray_query", "-", "-"),
    RAY_TRACING("ray tracing", "460 + GL_EXT_ray_tracing", "-", "-"),
    MESH_SHADER("mesh and task shaders", "GL_EXT_mesh_shader", "-", "-"),
    PRIMITIVE_CULLING("rays that skip triangles or boxes", "460 + GL_EXT_ray_flags_primitive_culling", "-", "-"),
    SUBGROUP_BASIC(Feature.SUBGROUP_BASIC),
    SUBGROUP_VOTE(Feature.SUBGROUP_VOTE),
    SUBGROUP_BALLOT(Feature.SUBGROUP_BALLOT),
    SUBGROUP_SHUFFLE(Feature.SUBGROUP_SHUFFLE),
    SUBGROUP_RELATIVE(Feature.SUBGROUP_RELATIVE),
    SUBGROUP_ARITHMETIC(Feature.SUBGROUP_ARITHMETIC),
    SUBGROUP_CLUSTERED(Feature.SUBGROUP_CLUSTERED),
    SUBGROUP_QUAD(Feature.SUBGROUP_QUAD),
    SUBGROUP_FLOAT16(
            "wave operations on 16-bit floats",
            "GL_EXT_shader_subgroup_extended_types_float16",
            "GL_EXT_shader_subgroup_extended_types_float16",
            "-"),
    SUBGROUP_INT16(
            "wave operations on 16-bit integers",
            "GL_EXT_shader_subgroup_extended_types_int16",
            "GL_EXT_shader_subgroup_extended_types_int16",
            "-"),
    SUBGROUP_INT64(
            "wave operations on 64-bit integers",
            "GL_EXT_shader_subgroup_extended_types_int64",
            "GL_EXT_shader_subgroup_extended_types_int64",
            "-");

    private final String what;
    private final String vulkan;
    private final String opengl;
    private final String es;

    GlslCapability(String what, String vulkan, String opengl, String es) {
        this.what = what;
        this.vulkan = vulkan;
        this.opengl = opengl;
        this.es = es;
    }

    GlslCapability(Feature subgroups) {
        this("wave operations", subgroups.glslExtension(), subgroups.glslExtension(), subgroups.glslExtension());
    }

    /** What messages call it. */
    String what() {
        return what;
    }

    boolean existsIn(GlslTarget target) {
        return !column(target).equals("-");
    }

    /** The version that it comes with, or 0. */
    int version(GlslTarget target) {
        String column = column(target);
        return !column.isEmpty() && Character.isDigit(column.charAt(0)) ? Integer.parseInt(column.substring(0, 3)) : 0;
    }

    /** Whether an extension gives it to versions below its own; a {@code +} says that both are needed. */
    boolean extendsEarlierVersions(GlslTarget target) {
        return column(target).contains("GL_") && !column(target).contains("+");
    }

    /** The extension to ask for under a version, or the empty string. */
    String extension(GlslTarget target, int version) {
        String column = column(target);
        int start = column.indexOf("GL_");
        boolean core = start > 0 && !column.contains("+") && version >= version(target);
        return start < 0 || core ? "" : column.substring(start);
    }

    private String column(GlslTarget target) {
        return target == GlslTarget.VULKAN ? vulkan : target == GlslTarget.OPENGL ? opengl : es;
    }
}
