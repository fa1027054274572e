package dev.atomport.internal.lower.hlsl.entry;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What HLSL's pipeline cannot do that GLSL's can, and what it needs that a GLSL shader does not say. */
interface StageProblem {
    Problem NO_SEMANTIC_FOR_BUILTIN = error("no-semantic-for-builtin", "HLSL has no semantic for %s%s");
    Problem SEMANTIC_NEEDS_SHADER_MODEL = error("semantic-needs-shader-model", "%s needs Shader Model %s.%s");
    Problem SHARED_LOCATION = error(
            "shared-location", "HLSL cannot put '%s' at a component of a location; give it a location of its own");
    Problem ALIASED_ATTRIBUTE = error(
            "aliased-attribute",
            "HLSL cannot have '%s' share location %s with another input; declare one of them, or give each a location of its own");
    Problem WHOLE_STAGE_VARIABLE = error(
            "whole-stage-variable",
            "HLSL keeps this in pieces, so write it one member or element at a time, by a simple index");
    Problem MISSING_STAGE_LAYOUT = error("missing-stage-layout", "this stage needs the layout qualifier %s");
    Problem GROUP_TOO_LARGE = error("group-too-large", "HLSL allows at most %s invocations in a group");
    Problem TOO_MANY_TARGETS =
            error("too-many-targets", "HLSL has only %s render targets, so '%s' needs a lower location");
    Problem TOO_MANY_CONTROL_POINTS = error("too-many-control-points", "HLSL allows at most %s control points");
    Problem GROUP_TOO_DEEP = warning(
            "group-too-deep", "Direct3D allows at most %s invocations along z, so this port serves only Vulkan");
    Problem PIXEL_CENTRE = error(
            "pixel-centre", "HLSL's pixel centres lie at halves; drop pixel_center_integer and subtract 0.5 instead");
    Problem HULL_STATEMENT_MIXES_PHASES = error(
            "hull-statement-mixes-phases",
            "HLSL computes control points and patch constants in separate functions, and both need this statement;"
                    + " split it in two");
    Problem HULL_ORDER = error(
            "hull-order",
            "HLSL computes the patch constants once, after all control points, so %s; reorder the shader to match");
    Problem HULL_READS_OTHER_POINT = error(
            "hull-reads-other-point",
            "in HLSL a control point cannot read another one's outputs; compute the value from the inputs instead");
    Problem HULL_MEMORY_ORDER = warning(
            "hull-memory-order",
            "control points and patch constants both use '%s', and HLSL does not keep their accesses in this order");
    Problem HULL_ATTRIBUTES_ASSUMED = warning(
            "hull-attributes-assumed",
            "GLSL leaves these to the other tessellation stage and the host, so check the port's %s");
    Problem PATCH_SIZE_ASSUMED = warning(
            "patch-size-assumed",
            "HLSL states the size of a patch, which GLSL leaves to the stage before; check that the port's %s is right");
    Problem TESSELLATOR_IN_HULL =
            warning("tessellator-in-hull", "HLSL states this in the other tessellation stage: give the hull shader %s");
    Problem LOCATION_SKIPPED = warning(
            "location-skipped",
            "no input has location %s; Vulkan does not mind, but Direct3D links stages only if that input is declared too");
    Problem BEYOND_DIRECT3D = warning("beyond-direct3d", "Direct3D allows %s, so this port serves only Vulkan; %s");
    Problem COVERAGE_OF_PIXEL = warning(
            "coverage-of-pixel",
            "this shader runs for each sample, where SV_Coverage has the bits of the whole pixel and gl_SampleMaskIn only that sample's; mask it with 1 << gl_SampleID to have the same in both");
    Problem VULKAN_ONLY_BUILTIN =
            warning("vulkan-only-builtin", "%s becomes [[vk::builtin(\"%s\")]], which has no meaning under Direct3D");
    Problem INTERFACE_NAME_DROPPED = note(
            "interface-name-dropped",
            "the port does not keep the name '%s', since HLSL has one struct for a stage's inputs and one for its outputs");
    Problem LAYOUT_DROPPED =
            warning("layout-dropped", "HLSL has nothing like the layout qualifier %s, so the port leaves it out");
}
