package dev.atomport.internal.stage;

import dev.atomport.Diagnostic;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Problem;
import java.util.Locale;

/** What can be wrong with an entry point, or worth knowing about it. */
public enum EntryProblem implements Problem {
    NO_ENTRY_POINT("there is no entry point: no function is called 'main'%s"),
    UNKNOWN_ENTRY_POINT("no function '%s' is defined%s"),
    SEVERAL_ENTRY_POINTS("there are several entry points; choose one with -E: %s"),
    UNKNOWN_STAGE(
            "cannot tell which stage '%s' runs in; give --stage compute, vertex, hull, domain, geometry or fragment"),
    STAGE_MISMATCH("'%s' is a %s shader, but the stage asked for is %s"),
    UNSUPPORTED_STAGE(
            "%s shaders cannot be ported; the stages are compute, vertex, hull, domain, geometry and fragment"),
    MISSING_ENTRY_ATTRIBUTE("a %s shader needs the attribute [%s]"),
    BAD_ENTRY_ATTRIBUTE("[%s] takes %s"),
    MISSING_SEMANTIC("'%s' needs a semantic; if the host sets it, make it a global or put it in a cbuffer"),
    MISPLACED_SEMANTIC("'%s' cannot be ported as an %s of a %s shader%s"),
    SEMANTIC_TYPE("'%s' cannot have the type %s"),
    REPEATED_SEMANTIC("the semantic '%s' is used twice"),
    OVERLAPPING_LOCATIONS("'%s' and '%s' both take location %s"),
    INTERFACE_TOO_LARGE("'%s' has more values than a stage can take or give"),
    MISPLACED_ENTRY_PARAMETER("a %s shader cannot have the parameter '%s' here"),
    MISSING_ENTRY_PARAMETER("a %s shader needs %s"),
    UNKNOWN_PATCH_FUNCTION("the patch-constant function '%s' is not defined, or cannot be ported"),
    PATCH_TYPES_DIFFER("the control points of '%s' must have the type that the hull shader gives them"),
    STATIC_SHARED_BY_PHASES(
            "the hull shader writes '%s' and its patch-constant function uses it; Direct3D gives each a copy of its own and"
                    + " GLSL does not, so give each its own variable"),
    SUBPASS_OUTSIDE_FRAGMENT("only a fragment shader has subpass inputs, and this is a %s shader"),
    AMBIGUOUS_STREAM("cannot tell which of the entry point's streams this is; give each stream a struct of its own"),
    BEYOND_GLSL(Diagnostic.Severity.WARNING, "GLSL does not allow %s, so the port will not compile"),
    ENTRY_ATTRIBUTE_DROPPED(Diagnostic.Severity.WARNING, "GLSL has no [%s], so the port leaves it out"),
    TESSELLATOR_UNKNOWN(
            Diagnostic.Severity.WARNING,
            "GLSL states spacing and winding in this stage, and HLSL in the hull shader, which this file does not single"
                    + " out; the port has equal_spacing and ccw until you add the hull shader's to its layout"),
    TESSELLATOR_ELSEWHERE(
            Diagnostic.Severity.WARNING,
            "GLSL states this in the other tessellation stage: give the domain shader's port 'layout(%s) in;'"),
    MATRIX_ATTRIBUTE(
            Diagnostic.Severity.WARNING,
            "each location of '%s' holds a row, as in DXC's SPIR-V; Direct3D feeds it by columns unless it is row_major"),
    POSITION_ASSUMED(
            Diagnostic.Severity.WARNING,
            "POSITION becomes gl_Position, as in Direct3D 9; write SV_Position to confirm that, or, if a hull or geometry shader reads it, port both in one run"),
    NO_POSITION(
            Diagnostic.Severity.WARNING,
            "POSITION is an ordinary output since Direct3D 10, so the port sets no gl_Position; write SV_Position if the rasterizer comes next"),
    NO_POINT_SIZE(
            Diagnostic.Severity.WARNING,
            "PSIZE is an ordinary output since Direct3D 10, so the port sets no gl_PointSize; add [[vk::builtin(\"PointSize\")]] if it should"),
    VPOS_CENTRE(
            Diagnostic.Severity.WARNING,
            "VPOS becomes gl_FragCoord, whose pixel centres lie at halves like SV_Position's; subtract 0.5 for Direct3D 9's whole numbers"),
    CENTROID_POSITION(
            Diagnostic.Severity.WARNING,
            "gl_FragCoord cannot be taken at the centroid, so a partly covered pixel gets its centre; pass the position in a centroid input of your own if that matters"),
    DEPTH_OF_SAMPLE(
            Diagnostic.Severity.WARNING,
            "this shader runs for each sample, where the z and w of gl_FragCoord are the sample's and not the pixel centre's; declare SV_Position with 'sample' to have the same in both"),
    COVERAGE_OF_SAMPLE(
            Diagnostic.Severity.WARNING,
            "this shader runs for each sample, where gl_SampleMaskIn has only that sample's bit and SV_Coverage those of the whole pixel"),
    STAGES_DO_NOT_LINK(Diagnostic.Severity.WARNING, "the ports may not link: %s"),
    STAGE_STRUCT_DISSOLVED(
            Diagnostic.Severity.NOTE, "struct '%s' is left out, since its fields become stage variables and built-ins"),
    OTHER_ENTRY_DROPPED(Diagnostic.Severity.NOTE, "'%s' is another entry point and is left out; -E %1$s ports it");

    private final String template;
    private final Diagnostic.Severity severity;

    EntryProblem(String template) {
        this(Diagnostic.Severity.ERROR, template);
    }

    EntryProblem(Diagnostic.Severity severity, String template) {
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

    public static String nameOf(Stage stage) {
        return stage.name().toLowerCase(Locale.ROOT);
    }
}
