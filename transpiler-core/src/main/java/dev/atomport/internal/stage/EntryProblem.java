package dev.atomport.internal.stage;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with an entry point, or worth knowing about it. */
public interface EntryProblem {
    Problem NO_ENTRY_POINT = error("no-entry-point", "there is no entry point: no function is called 'main'%s");
    Problem UNKNOWN_ENTRY_POINT = error("unknown-entry-point", "no function '%s' is defined%s");
    Problem SEVERAL_ENTRY_POINTS =
            error("several-entry-points", "there are several entry points; choose one with -E: %s");
    Problem UNKNOWN_STAGE = error(
            "unknown-stage", "cannot tell which stage '%s' runs in; give --stage, such as compute, vertex or fragment");
    Problem STAGE_MISMATCH = error("stage-mismatch", "'%s' is a %s shader, but the stage asked for is %s");
    Problem UNSUPPORTED_STAGE = error("unsupported-stage", "%s shaders cannot be ported, since GLSL has no such stage");
    Problem MISSING_ENTRY_ATTRIBUTE = error("missing-entry-attribute", "a %s shader needs the attribute [%s]");
    Problem BAD_ENTRY_ATTRIBUTE = error("bad-entry-attribute", "[%s] takes %s");
    Problem MISSING_SEMANTIC = error(
            "missing-semantic", "'%s' needs a semantic; if the host sets it, make it a global or put it in a cbuffer");
    Problem MISPLACED_SEMANTIC = error("misplaced-semantic", "'%s' cannot be ported as an %s of a %s shader%s");
    Problem SEMANTIC_TYPE = error("semantic-type", "'%s' cannot have the type %s");
    Problem REPEATED_SEMANTIC = error("repeated-semantic", "the semantic '%s' is used twice");
    Problem OVERLAPPING_LOCATIONS = error("overlapping-locations", "'%s' and '%s' both take location %s");
    Problem INTERFACE_TOO_LARGE = error("interface-too-large", "'%s' has more values than a stage can take or give");
    Problem MISPLACED_ENTRY_PARAMETER =
            error("misplaced-entry-parameter", "a %s shader cannot have the parameter '%s' here");
    Problem MISSING_ENTRY_PARAMETER = error("missing-entry-parameter", "a %s shader needs %s");
    Problem UNKNOWN_PATCH_FUNCTION =
            error("unknown-patch-function", "the patch-constant function '%s' is not defined, or cannot be ported");
    Problem PATCH_TYPES_DIFFER = error(
            "patch-types-differ", "the control points of '%s' must have the type that the hull shader gives them");
    Problem STATIC_SHARED_BY_PHASES = error(
            "static-shared-by-phases",
            "the hull shader writes '%s' and its patch-constant function uses it; Direct3D gives each a copy of its own and"
                    + " GLSL does not, so give each its own variable");
    Problem SUBPASS_OUTSIDE_FRAGMENT =
            error("subpass-outside-fragment", "only a fragment shader has subpass inputs, and this is a %s shader");
    Problem AMBIGUOUS_STREAM = error(
            "ambiguous-stream",
            "cannot tell which of the entry point's streams this is; give each stream a struct of its own");
    Problem CALL_IN_OTHER_STAGE = error("call-in-other-stage", "a %s shader cannot call %s");
    Problem PAYLOAD_TYPES_DIFFER = error(
            "payload-types-differ",
            "GLSL has one type of %s in a shader, and this one has %s and %s; use one struct for both");
    Problem HIT_ATTRIBUTES_MERGED = warning(
            "hit-attributes-merged",
            "GLSL has one type of hit attributes in a shader, so the words of this %s are reported in order as a %s; declare that in the hit shaders too");
    Problem OTHER_SHADER_RECORD =
            error("other-shader-record", "GLSL allows one shader record, and only in a ray-tracing stage");
    Problem PAYLOAD_PASSED_ON = error(
            "payload-passed-on",
            "'%s' may end the shader while '%s' holds a copy of the payload, whose changes GLSL would lose; pass it the whole payload, or the same member of it, in every call");
    Problem MESH_OUTPUT_USE = error(
            "mesh-output-use",
            "a mesh shader's output cannot be %s; build the value in a local, and assign it to one element");
    Problem BEYOND_GLSL = warning("beyond-glsl", "GLSL does not allow %s, so the port will not compile");
    Problem ENTRY_ATTRIBUTE_DROPPED = warning("entry-attribute-dropped", "GLSL has no [%s], so the port leaves it out");
    Problem TESSELLATOR_UNKNOWN = warning(
            "tessellator-unknown",
            "GLSL states spacing and winding in this stage, and HLSL in the hull shader, which this file does not single"
                    + " out; the port has equal_spacing and ccw until you add the hull shader's to its layout");
    Problem TESSELLATOR_ELSEWHERE = warning(
            "tessellator-elsewhere",
            "GLSL states this in the other tessellation stage: give the domain shader's port 'layout(%s) in;'");
    Problem MATRIX_ATTRIBUTE = warning(
            "matrix-attribute",
            "each location of '%s' holds a row, as in DXC's SPIR-V; Direct3D feeds it by columns unless it is row_major");
    Problem POSITION_ASSUMED = warning(
            "position-assumed",
            "POSITION becomes gl_Position, as in Direct3D 9; write SV_Position to confirm that, or, if a hull or geometry shader reads it, port both in one run");
    Problem NO_POSITION = warning(
            "no-position",
            "POSITION is an ordinary output since Direct3D 10, so the port sets no gl_Position; write SV_Position if the rasterizer comes next");
    Problem NO_POINT_SIZE = warning(
            "no-point-size",
            "PSIZE is an ordinary output since Direct3D 10, so the port sets no gl_PointSize; add [[vk::builtin(\"PointSize\")]] if it should");
    Problem VPOS_CENTRE = warning(
            "vpos-centre",
            "VPOS becomes gl_FragCoord, whose pixel centres lie at halves like SV_Position's; subtract 0.5 for Direct3D 9's whole numbers");
    Problem CENTROID_POSITION = warning(
            "centroid-position",
            "gl_FragCoord cannot be taken at the centroid, so a partly covered pixel gets its centre; pass the position in a centroid input of your own if that matters");
    Problem DEPTH_OF_SAMPLE = warning(
            "depth-of-sample",
            "this shader runs for each sample, where the z and w of gl_FragCoord are the sample's and not the pixel centre's; declare SV_Position with 'sample' to have the same in both");
    Problem COVERAGE_OF_SAMPLE = warning(
            "coverage-of-sample",
            "this shader runs for each sample, where gl_SampleMaskIn has only that sample's bit and SV_Coverage those of the whole pixel");
    Problem STAGES_DO_NOT_LINK = warning("stages-do-not-link", "the ports may not link: %s");
    Problem STAGE_STRUCT_DISSOLVED = note(
            "stage-struct-dissolved", "struct '%s' is left out, since its fields become stage variables and built-ins");
    Problem OTHER_ENTRY_DROPPED =
            note("other-entry-dropped", "'%s' is another entry point and is left out; -E %1$s ports it");
}
