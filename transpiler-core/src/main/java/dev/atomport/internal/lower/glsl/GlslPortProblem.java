package dev.atomport.internal.lower.glsl;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.GlslTarget;
import dev.atomport.internal.diagnostic.Problem;

/** What GLSL cannot express, and what the host of a GLSL port must know. */
public interface GlslPortProblem {
    Problem GLSL_VERSION_UNKNOWN = error("glsl-version-unknown", "%s is not a GLSL version for %s; choose one of %s");
    Problem GLSL_VERSION_TOO_LOW =
            error("glsl-version-too-low", "%s needs GLSL version %s, but version %s was asked for");
    Problem GLSL_TARGET_LACKS = error("glsl-target-lacks", "%s does not have %s, which needs %s");
    Problem OFFSETS_LISTED = note(
            "offsets-listed",
            "GLSL takes only a constant texel offset, so the port has a lookup for each from %s to %s, and for no other");
    Problem NOT_IN_GLSL = error("not-in-glsl", "GLSL does not have %s");
    Problem RESOURCE_PARAMETER_UNBOUND = error(
            "resource-parameter-unbound",
            "GLSL cannot pass the resource '%s' to a function, and there is no call to say which one it is");
    Problem HANDLE_NEVER_SET = error("handle-never-set", "no resource is ever assigned to this");
    Problem UNBOUNDED_ARRAY_COPIED = error(
            "unbounded-array-copied", "GLSL cannot copy an unbounded array of resources; index it where it is used");
    Problem LAYOUT_NOT_EXPRESSIBLE =
            error("layout-not-expressible", "no GLSL block can hold '%s' at the bytes where HLSL has it");
    Problem COPY_TOO_LARGE = error(
            "copy-too-large", "GLSL needs this value spelled out by component, and it has more than %s; use a loop");
    Problem IMAGE_FORMAT_NOT_ATOMIC = error("image-format-not-atomic", "an atomic on '%s' needs the format %s, not %s");
    Problem SAMPLER_INDEX_NOT_CONSTANT = error(
            "sampler-index-not-constant",
            "%s binds each texture together with its sampler, so the index into more than %s samplers must be constant");
    Problem GROUP_SIZE_NOT_CONSTANT = error(
            "group-size-not-constant", "in GLSL a group size is a constant or one specialization constant on its own");
    Problem DERIVATIVE_GROUP_SIZE = error(
            "derivative-group-size",
            "derivatives in a compute shader need a group that is a multiple of 4 wide, or even in x and y");
    Problem IMAGE_FORMAT_ASSUMED = warning(
            "image-format-assumed",
            "OpenGL ES needs the format of '%s', which is taken to be %s; state another with [[vk::image_format]]");
    Problem IMAGE_VIEW_FORMAT = warning("image-view-format", "the host must bind '%s' with the format %s, because %s");
    Problem IMAGE_READ_WITHOUT_FORMAT = note(
            "image-read-without-format",
            "'%s' is read in whatever format the host binds, which needs %s; [[vk::image_format]] states one");
    Problem SAMPLER_COMBINED =
            note("sampler-combined", "the host must bind '%s' with the sampler '%s' at texture unit %s");
    Problem TEXTURE_DUPLICATED = warning(
            "texture-duplicated",
            "'%s' is used with more than one sampler, so the host must also bind it with '%s' at texture unit %s");
    Problem PUSH_CONSTANTS_IN_BUFFER =
            warning("push-constants-in-buffer", "%s has no push constants, so '%s' is a uniform buffer at binding %s");
    Problem RESOURCE_NAME_REPLACED =
            note("resource-name-replaced", "'%s' is replaced by '%s', since GLSL has no such parameter or variable");
    Problem FUNCTION_COPIED = note("function-copied", "'%s' is copied for each resource that it is given, as %s");
    Problem DIMENSION_LEFT_OUT =
            note("dimension-left-out", "'%s' is left out, since nothing reads it and GLSL need not ask for it");
    Problem MACRO_VALUE_UNGUARDED = note(
            "macro-value-unguarded",
            "the port leaves out a guard that this value of macro '%s' does not need; to change it, port the source again");
    Problem BEYOND_TEXTURE_UNITS = warning(
            "beyond-texture-units", "'%s' needs unit %s, and glslang allows %s units; choose a lower one with --bind");
    Problem HELPER_LANES_OPTIONAL = warning(
            "helper-lanes-optional", "GLSL leaves it to the device whether helper lanes take part in wave operations");
    Problem ARRAY_IN_CONTROL_POINT = warning(
            "array-in-control-point",
            "'%s' is an array in each control point, which Mesa's OpenGL ES refuses; separate members serve everywhere");
    Problem QUADS_IN_COMPUTE = note("quads-in-compute", "quads in a compute shader need %s");
    Problem HANDLE_USE_LEFT_OUT = warning(
            "handle-use-left-out",
            "no resource is ever assigned to this, so the port takes its use never to be reached, and leaves it out");
    Problem BRANCH_ASSUMED_DEAD = warning(
            "branch-assumed-dead",
            "a %s shader cannot have %s, so the port takes this never to run, as DXC requires, and leaves it out");
    Problem SPECIALIZATION_FIXED =
            warning("specialization-fixed", "%s has no specialization constants, so '%s' keeps its default value");

    /** What messages call a target. */
    static String nameOf(GlslTarget target) {
        return switch (target) {
            case VULKAN -> "Vulkan";
            case OPENGL -> "OpenGL";
            case ES -> "OpenGL ES";
        };
    }
}
