package dev.atomport.internal.stage.entry;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.UnitSyntax;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Chooses the stage that code without an entry point is read and ported for. */
public final class ModuleStage {
    private static final Pattern OF_GROUPS = Pattern.compile(
            "groupshared|barrier|memoryBarrierShared|groupMemoryBarrier|GroupMemoryBarrier|\\w+WithGroupSync"
                    + "|gl_(NumWorkGroups|WorkGroupSize|SubgroupID|NumSubgroups)");

    /** What only a fragment shader has, and what takes derivatives there alone. */
    private static final Pattern OF_FRAGMENTS =
            Pattern.compile("discard|demote|clip|(dd[xy]|dFd[xy]|fwidth)(_coarse|_fine|Coarse|Fine)?|Sample(Bias|Cmp)?"
                    + "|CalculateLevelOfDetail\\w*|texture(Proj)?(Offset)?|texture(2D|3D|Cube|QueryLod)|IsHelperLane"
                    + "|gl_HelperInvocation|helperInvocationEXT|[sS]ubpassInput\\w*|RasterizerOrdered\\w+"
                    + "|interpolateAt\\w+|EvaluateAttribute\\w+|beginInvocationInterlock\\w+");

    /** Words of the other stages, each with the stage that has the most besides. Earlier ones prevail. */
    private static final List<Map.Entry<Stage, Pattern>> OF_PIPELINES = List.of(
            Map.entry(Stage.TASK, Pattern.compile("DispatchMesh")),
            Map.entry(Stage.MESH, Pattern.compile("SetMeshOutput(Counts|sEXT)")),
            Map.entry(Stage.INTERSECTION, Pattern.compile("ReportHit")),
            Map.entry(Stage.ANYHIT, Pattern.compile("IgnoreHit|AcceptHitAndEndSearch")),
            Map.entry(
                    Stage.CLOSESTHIT,
                    Pattern.compile("TraceRay|CallShader|DispatchRays(Index|Dimensions)|RayTCurrent|HitKind"
                            + "|(Object|World)To(World|Object)(3x4|4x3)|traceRayEXT|executeCallableEXT|rayPayloadEXT"
                            + "|gl_(Launch|WorldRay|ObjectRay|ObjectTo|WorldTo|RayT|HitT|InstanceCustom)\\w*EXT")));

    private ModuleStage() {}

    /** From the options, else from what the source says, else from what it uses; compute if nothing tells. */
    public static Stage of(UnitSyntax unit, Language language, Options options) {
        Stage stage = options.stage().orElseGet(() -> language == Language.GLSL ? GlslStages.infer(unit) : null);
        if (stage != null) {
            return stage;
        }
        for (Map.Entry<Stage, Pattern> words : OF_PIPELINES) {
            for (Token token : unit.text().tokens()) {
                if (!token.site().file().isHeader()
                        && words.getValue().matcher(token.text()).matches()) {
                    return words.getKey();
                }
            }
        }
        boolean fragment = false;
        for (Token token : unit.text().tokens()) {
            if (!token.site().file().isHeader()
                    && (OF_GROUPS.matcher(token.text()).matches()
                            || (language == Language.GLSL && token.is("shared")))) {
                return Stage.COMPUTE;
            }
            fragment |= OF_FRAGMENTS.matcher(token.text()).matches();
        }
        return fragment ? Stage.FRAGMENT : Stage.COMPUTE;
    }
}
