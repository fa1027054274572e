package dev.atomport.internal.lower.glsl;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.internal.diagnostic.Problem;

/** What GLSL cannot express, and what the host of a GLSL port must know. */
public enum GlslPortProblem implements Problem {
    GLSL_VERSION_UNKNOWN(Diagnostic.Severity.ERROR, "%s is not a GLSL version for %s; choose one of %s"),
    GLSL_VERSION_TOO_LOW(Diagnostic.Severity.ERROR, "%s needs GLSL version %s, but version %s was asked for"),
    GLSL_TARGET_LACKS(Diagnostic.Severity.ERROR, "%s does not have %s, which needs %s"),
    NOT_IN_GLSL(Diagnostic.Severity.ERROR, "GLSL does not have %s"),
    RESOURCE_PARAMETER_UNBOUND(
            Diagnostic.Severity.ERROR,
            "GLSL cannot pass the resource '%s' to a function, and there is no call to say which one it is"),
    HANDLE_NEVER_SET(Diagnostic.Severity.ERROR, "no resource is ever assigned to this"),
    UNBOUNDED_ARRAY_COPIED(
            Diagnostic.Severity.ERROR, "GLSL cannot copy an unbounded array of resources; index it where it is used"),
    LAYOUT_NOT_EXPRESSIBLE(Diagnostic.Severity.ERROR, "no GLSL block can hold '%s' at the bytes where HLSL has it"),
    COPY_TOO_LARGE(
            Diagnostic.Severity.ERROR,
            "GLSL needs this value spelled out by component, and it has more than %s; use a loop"),
    IMAGE_FORMAT_NOT_ATOMIC(Diagnostic.Severity.ERROR, "an atomic on '%s' needs the format %s, not %s"),
    SAMPLER_INDEX_NOT_CONSTANT(
            Diagnostic.Severity.ERROR,
            "%s binds each texture together with its sampler, so the index into more than %s samplers must be constant"),
    GROUP_SIZE_NOT_CONSTANT(
            Diagnostic.Severity.ERROR, "in GLSL a group size is a constant or one specialization constant on its own"),
    DERIVATIVE_GROUP_SIZE(
            Diagnostic.Severity.ERROR,
            "derivatives in a compute shader need a group that is a multiple of 4 wide, or even in x and y"),
    IMAGE_FORMAT_ASSUMED(
            Diagnostic.Severity.WARNING,
            "OpenGL ES needs the format of '%s', which is taken to be %s; state another with [[vk::image_format]]"),
    IMAGE_VIEW_FORMAT(Diagnostic.Severity.WARNING, "the host must bind '%s' with the format %s, because %s"),
    IMAGE_READ_WITHOUT_FORMAT(
            Diagnostic.Severity.NOTE,
            "'%s' is read in whatever format the host binds, which needs %s; [[vk::image_format]] states one"),
    SAMPLER_COMBINED(Diagnostic.Severity.NOTE, "the host must bind '%s' with the sampler '%s' at texture unit %s"),
    TEXTURE_DUPLICATED(
            Diagnostic.Severity.WARNING,
            "'%s' is used with more than one sampler, so the host must also bind it with '%s' at texture unit %s"),
    PUSH_CONSTANTS_IN_BUFFER(
            Diagnostic.Severity.WARNING, "%s has no push constants, so '%s' is a uniform buffer at binding %s"),
    RESOURCE_NAME_REPLACED(
            Diagnostic.Severity.NOTE, "'%s' is replaced by '%s', since GLSL has no such parameter or variable"),
    FUNCTION_COPIED(Diagnostic.Severity.NOTE, "'%s' is copied for each resource that it is given, as %s"),
    DIMENSION_LEFT_OUT(
            Diagnostic.Severity.NOTE, "'%s' is left out, since nothing reads it and GLSL need not ask for it"),
    MACRO_VALUE_UNGUARDED(
            Diagnostic.Severity.NOTE,
            "the port leaves out a guard that this value of macro '%s' does not need; to change it, port the source again"),
    HELPER_LANES_OPTIONAL(
            Diagnostic.Severity.WARNING,
            "GLSL leaves it to the device whether helper lanes take part in wave operations"),
    ARRAY_IN_CONTROL_POINT(
            Diagnostic.Severity.WARNING,
            "'%s' is an array in each control point, which Mesa's OpenGL ES refuses; separate members serve everywhere"),
    QUADS_IN_COMPUTE(Diagnostic.Severity.NOTE, "quads in a compute shader need %s"),
    HANDLE_USE_LEFT_OUT(
            Diagnostic.Severity.WARNING,
            "no resource is ever assigned to this, so the port takes its use never to be reached, and leaves it out"),
    SPECIALIZATION_FIXED(
            Diagnostic.Severity.WARNING, "%s has no specialization constants, so '%s' keeps its default value");

    private final Diagnostic.Severity severity;
    private final String template;

    GlslPortProblem(Diagnostic.Severity severity, String template) {
        this.severity = severity;
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return severity;
    }

    /** What messages call a target. */
    public static String nameOf(GlslTarget target) {
        return switch (target) {
            case VULKAN -> "Vulkan";
            case OPENGL -> "OpenGL";
            case ES -> "OpenGL ES";
        };
    }
}
