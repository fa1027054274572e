package dev.atomport.internal.tree.builtins;

/** What a built-in needs of its target beyond compute shaders, and what it does besides giving a value. */
public enum Feature {
    CORE("", 50, Effect.NONE),
    SUBGROUP_BASIC("GL_KHR_shader_subgroup_basic", 60, Effect.READS),
    SUBGROUP_VOTE("GL_KHR_shader_subgroup_vote", 60, Effect.READS),
    SUBGROUP_BALLOT("GL_KHR_shader_subgroup_ballot", 60, Effect.READS),
    SUBGROUP_SHUFFLE("GL_KHR_shader_subgroup_shuffle", 60, Effect.READS),
    SUBGROUP_RELATIVE("GL_KHR_shader_subgroup_shuffle_relative", 60, Effect.READS),
    SUBGROUP_ARITHMETIC("GL_KHR_shader_subgroup_arithmetic", 60, Effect.READS),
    SUBGROUP_CLUSTERED("GL_KHR_shader_subgroup_clustered", 60, Effect.READS),
    SUBGROUP_QUAD("GL_KHR_shader_subgroup_quad", 60, Effect.READS),
    NON_UNIFORM("GL_EXT_nonuniform_qualifier", 51, Effect.NONE),
    DERIVATIVES("", 50, Effect.READS),
    /** Part of GLSL from 4.50. */
    DERIVATIVE_CONTROL("GL_ARB_derivative_control", 50, Effect.READS),
    INTERPOLATION("", 50, Effect.NONE),
    SPARSE("GL_ARB_sparse_texture2", 50, Effect.NONE),
    DISCARD("", 50, Effect.WRITES),
    INTERLOCK("GL_ARB_fragment_shader_interlock", 50, Effect.WRITES),
    GEOMETRY("", 50, Effect.WRITES);

    private final String glslExtension;
    private final int shaderModel;
    private final Effect effect;

    Feature(String glslExtension, int shaderModel, Effect effect) {
        this.glslExtension = glslExtension;
        this.shaderModel = shaderModel;
        this.effect = effect;
    }

    /** The extension that GLSL needs, or the empty string. */
    public String glslExtension() {
        return glslExtension;
    }

    /** The lowest Shader Model, in tenths. */
    public int shaderModel() {
        return shaderModel;
    }

    public Effect effect() {
        return effect;
    }

    public boolean isSubgroup() {
        return compareTo(SUBGROUP_BASIC) >= 0 && compareTo(SUBGROUP_QUAD) <= 0;
    }
}
