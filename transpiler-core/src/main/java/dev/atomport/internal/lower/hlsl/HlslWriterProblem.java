package dev.atomport.internal.lower.hlsl;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What can stand in the way of a port to HLSL, and what its host must know. */
public enum HlslWriterProblem implements Problem {
    NEEDS_SHADER_MODEL("%s needs Shader Model %s; port with --shader-model %2$s or later"),
    NO_HLSL_EQUIVALENT("HLSL has no %s"),
    SAMPLER_USED_BOTH_WAYS(
            "'%s' is used both with and without a depth comparison, and HLSL has a sampler type for each;"
                    + " declare two samplers"),
    IMAGE_FORMATS_DIFFER("an atomic needs an image of one channel, but '%s' is also given images of other formats;"
            + " write a function for each format"),
    HANDLE_IN_STRUCT("'%s' holds a sampler or image in a struct, which has no register of its own; declare it apart"),
    NEWER_SHADER_MODEL(
            Diagnostic.Severity.WARNING, "%s compiles for Vulkan, but Direct3D needs Shader Model %s for it"),
    NEWER_PROFILE(Diagnostic.Severity.WARNING, "DXC compiles %s only with a profile of Shader Model %s or later"),
    DIRECT3D_ONLY(Diagnostic.Severity.WARNING, "%s compiles for Direct3D, but not to SPIR-V with DXC"),
    HALF_WORD_STORE(
            Diagnostic.Severity.WARNING,
            "for SPIR-V, DXC stores 16 bits of a raw buffer by rewriting their whole word, which races with another"
                    + " invocation's store to the other half"),
    SPECIALIZATION_FROZEN(
            Diagnostic.Severity.WARNING, "the host can no longer specialize '%s', which keeps its default: %s"),
    SPECIALIZATION_VULKAN_ONLY(
            Diagnostic.Severity.WARNING,
            "specialization constants exist only in SPIR-V: for Direct3D, '%s' is a member of the $Globals constant"
                    + " buffer, which the host must fill"),
    REGISTER_MOVED(Diagnostic.Severity.WARNING, "for Direct3D, '%s' is at register %s, since %s"),
    PUSH_CONSTANTS_REPACKED(
            Diagnostic.Severity.WARNING,
            "'%s' keeps its offsets as Vulkan push constants, but Direct3D packs its arrays or matrices more widely"),
    GROUP_COUNT_BUFFER(
            Diagnostic.Severity.WARNING,
            "HLSL has no gl_NumWorkGroups: the host must bind the dispatch's three group counts as a constant buffer at"
                    + " binding %s of set 0"),
    SUBGROUP_INDEX_ASSUMED(
            Diagnostic.Severity.WARNING,
            "HLSL has no %s; the port takes waves to be filled in the order of SV_GroupIndex, which Direct3D does not"
                    + " promise"),
    SUBGROUP_WAIT_IS_FENCE(
            Diagnostic.Severity.WARNING,
            "HLSL cannot wait for a wave; the port keeps the fence, and relies on a wave's lanes running in step"),
    CUBE_IMAGE_AS_ARRAY(
            Diagnostic.Severity.WARNING, "HLSL has no cube images: the host must bind '%s' as a 2D array of its faces"),
    RECTANGLE_AS_2D(
            Diagnostic.Severity.WARNING, "HLSL has no rectangle textures: the host must bind '%s' as a 2D texture"),
    INTEGER_LOOKUP_AT_BASE_LEVEL(
            Diagnostic.Severity.WARNING,
            "sampling an integer texture needs Shader Model 6.7; the port gathers the nearest texel of the first level"),
    BEYOND_DIRECT3D(Diagnostic.Severity.WARNING, "Direct3D allows at most %s, and this makes %s; %s"),
    ENDLESS_LOOP(
            Diagnostic.Severity.WARNING,
            "nothing in this loop can end it, and DXC refuses a loop that it finds endless; give it an exit"),
    OPTIONAL_FEATURE(Diagnostic.Severity.WARNING, "%s needs a Direct3D 11 device with %s"),
    HELPER_LANES_LEFT_OUT(
            Diagnostic.Severity.WARNING,
            "Direct3D leaves helper invocations out of subgroup operations, and their results there are undefined; port"
                    + " with --shader-model 6.7 or later to include them"),
    UNROLL_DROPPED(
            Diagnostic.Severity.NOTE,
            "the port leaves out [[unroll]], since DXC refuses [unroll] on a loop that it cannot count"),
    NEEDS_16_BIT_FLAG(Diagnostic.Severity.NOTE, "the port has 16-bit types: compile it with -enable-16bit-types"),
    NAME_DROPPED(Diagnostic.Severity.NOTE, "the port does not keep the name '%s', since %s"),
    COUNTER_AS_RAW_BUFFER(
            Diagnostic.Severity.NOTE, "the host must bind the atomic counter '%s' as a raw storage buffer");

    private final Diagnostic.Severity severity;
    private final String template;

    HlslWriterProblem(String template) {
        this(Diagnostic.Severity.ERROR, template);
    }

    HlslWriterProblem(Diagnostic.Severity severity, String template) {
        this.severity = severity;
        this.template = template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return severity;
    }

    @Override
    public String template() {
        return template;
    }
}
