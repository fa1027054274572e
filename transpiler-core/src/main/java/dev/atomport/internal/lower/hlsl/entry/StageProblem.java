package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What HLSL's pipeline cannot do that GLSL's can, and what it needs that a GLSL shader does not say. */
enum StageProblem implements Problem {
    NO_SEMANTIC_FOR_BUILTIN("HLSL has no semantic for %s%s"),
    SEMANTIC_NEEDS_SHADER_MODEL("%s needs Shader Model %s.%s"),
    SHARED_LOCATION("HLSL cannot put '%s' at a component of a location; give it a location of its own"),
    ALIASED_ATTRIBUTE(
            "HLSL cannot have '%s' share location %s with another input; declare one of them, or give each a location of its own"),
    WHOLE_STAGE_VARIABLE("HLSL keeps this in pieces, so write it one member or element at a time, by a simple index"),
    MISSING_STAGE_LAYOUT("this stage needs the layout qualifier %s"),
    GROUP_TOO_LARGE("HLSL allows at most %s invocations in a group"),
    TOO_MANY_TARGETS("HLSL has only %s render targets, so '%s' needs a lower location"),
    TOO_MANY_CONTROL_POINTS("HLSL allows at most %s control points"),
    GROUP_TOO_DEEP(
            Diagnostic.Severity.WARNING,
            "Direct3D allows at most %s invocations along z, so this port serves only Vulkan"),
    PIXEL_CENTRE("HLSL's pixel centres lie at halves; drop pixel_center_integer and subtract 0.5 instead"),
    HULL_STATEMENT_MIXES_PHASES(
            "HLSL computes control points and patch constants in separate functions, and both need this statement;"
                    + " split it in two"),
    HULL_ORDER("HLSL computes the patch constants once, after all control points, so %s; reorder the shader to match"),
    HULL_READS_OTHER_POINT(
            "in HLSL a control point cannot read another one's outputs; compute the value from the inputs instead"),
    HULL_MEMORY_ORDER(
            Diagnostic.Severity.WARNING,
            "control points and patch constants both use '%s', and HLSL does not keep their accesses in this order"),
    HULL_ATTRIBUTES_ASSUMED(
            Diagnostic.Severity.WARNING,
            "GLSL leaves these to the other tessellation stage and the host, so check the port's %s"),
    PATCH_SIZE_ASSUMED(
            Diagnostic.Severity.WARNING,
            "HLSL states the size of a patch, which GLSL leaves to the stage before; check that the port's %s is right"),
    TESSELLATOR_IN_HULL(
            Diagnostic.Severity.WARNING, "HLSL states this in the other tessellation stage: give the hull shader %s"),
    LOCATION_SKIPPED(
            Diagnostic.Severity.WARNING,
            "no input has location %s; Vulkan does not mind, but Direct3D links stages only if that input is declared too"),
    BEYOND_DIRECT3D(Diagnostic.Severity.WARNING, "Direct3D allows %s, so this port serves only Vulkan; %s"),
    COVERAGE_OF_PIXEL(
            Diagnostic.Severity.WARNING,
            "this shader runs for each sample, where SV_Coverage has the bits of the whole pixel and gl_SampleMaskIn only that sample's; mask it with 1 << gl_SampleID to have the same in both"),
    VULKAN_ONLY_BUILTIN(
            Diagnostic.Severity.WARNING, "%s becomes [[vk::builtin(\"%s\")]], which has no meaning under Direct3D"),
    INTERFACE_NAME_DROPPED(
            Diagnostic.Severity.NOTE,
            "the port does not keep the name '%s', since HLSL has one struct for a stage's inputs and one for its outputs"),
    LAYOUT_DROPPED(
            Diagnostic.Severity.WARNING, "HLSL has nothing like the layout qualifier %s, so the port leaves it out");

    private final String template;
    private final Diagnostic.Severity severity;

    StageProblem(String template) {
        this(Diagnostic.Severity.ERROR, template);
    }

    StageProblem(Diagnostic.Severity severity, String template) {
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
}
