package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.Set;

/** The type and semantic that HLSL gives each system value. */
final class SystemFields {
    private final Shader shader;
    private final Primitive primitive;
    private final int shaderModel;
    private final boolean boundsDepth;
    private final boolean perSample;
    private final InvariantOutputs invariance;
    private final Diagnostics diagnostics;

    SystemFields(
            Shader shader,
            StageUses uses,
            Primitive primitive,
            boolean perSample,
            InvariantOutputs invariance,
            Options options,
            Diagnostics diagnostics) {
        // Direct3D allows a bound on the depth only with a position at the centroid or sample, which must change no
        // result.
        this.boundsDepth = uses.outputs.containsKey(SystemValue.FRAG_DEPTH)
                && (perSample || !uses.inputs.containsKey(SystemValue.FRAG_COORD))
                && (shader.mode(ExecutionMode.DEPTH_GREATER) != null || shader.mode(ExecutionMode.DEPTH_LESS) != null);
        this.perSample = perSample && uses.inputs.containsKey(SystemValue.FRAG_COORD);
        this.invariance = invariance;
        this.shader = shader;
        this.primitive = primitive;
        this.shaderModel = options.shaderModel();
        this.diagnostics = diagnostics;
    }

    /** Whether it is no input or output in HLSL, so that other lowerings deal with it. */
    static boolean isComputed(SystemValue value) {
        return value == SystemValue.NUM_WORK_GROUPS
                || value == SystemValue.HELPER_INVOCATION
                || value.name().contains("SUBGROUP");
    }

    /** The field or parameter for a system value that the shader gives this type. */
    Field of(SystemValue value, Type used, boolean output, Origin origin) {
        Field field = Field.of(
                        value == SystemValue.DRAW_ID ? "drawIndex" : value.variableName(), type(value, used), origin)
                .withIo(io(value, output, origin));
        if (value == SystemValue.FRAG_COORD && perSample) {
            return field.withQualifiers(Set.of(Qualifier.SAMPLE));
        } else if (value == SystemValue.LINEAR_BARYCENTRICS) {
            return field.withQualifiers(Set.of(Qualifier.NO_PERSPECTIVE));
        } else if (value == SystemValue.FRAG_COORD && boundsDepth) {
            return field.withQualifiers(Set.of(Qualifier.NO_PERSPECTIVE, Qualifier.CENTROID));
        }
        return output
                        && invariance.holdsFor(value)
                        && Types.kind(Types.innermost(field.type())).isFloating()
                ? field.withQualifiers(Set.of(Qualifier.PRECISE))
                : field;
    }

    private Type type(SystemValue value, Type used) {
        return switch (value) {
            case CLIP_DISTANCE, CULL_DISTANCE -> distances(Math.max(1, (int) Types.components(used)));
            case TESS_LEVEL_OUTER -> new Type.Array(Type.FLOAT, primitive.outerLevels());
            case TESS_LEVEL_INNER -> primitive.innerLevels() == 1 ? Type.FLOAT : value.type();
            case TESS_COORD -> Types.vector(ScalarKind.FLOAT, primitive.name().equals("tri") ? 3 : 2);
            case SAMPLE_MASK -> Type.UINT;
            default -> value.type().equals(Type.INT) ? Type.UINT : value.type();
        };
    }

    /** Direct3D has two registers of four for them, and an array takes a register for each element. */
    private static Type distances(int count) {
        return count <= 4
                ? Types.vector(ScalarKind.FLOAT, count)
                : new Type.Array(Types.vector(ScalarKind.FLOAT, Math.min(4, (count + 1) / 2)), 2);
    }

    private StageIo io(SystemValue value, boolean output, Origin origin) {
        int needed =
                switch (value) {
                    case VIEW_INDEX, BARYCENTRICS, LINEAR_BARYCENTRICS -> 61;
                    case SHADING_RATE -> 64;
                    default -> 50;
                };
        require(needed, value, origin);
        return switch (value) {
            case POINT_SIZE -> vulkanOnly(value, "PSIZE", "PointSize", origin);
            case DRAW_ID -> vulkanOnly(value, "DRAW_INDEX", "DrawIndex", origin);
            case BASE_VERTEX ->
                shaderModel >= 68
                        ? StageIo.ofSemantic("SV_StartVertexLocation")
                        : vulkanOnly(value, "BASE_VERTEX", "BaseVertex", origin);
            case BASE_INSTANCE ->
                shaderModel >= 68
                        ? StageIo.ofSemantic("SV_StartInstanceLocation")
                        : vulkanOnly(value, "BASE_INSTANCE", "BaseInstance", origin);
            case INVOCATION_ID ->
                StageIo.ofSemantic(shader.stage() == Stage.GEOMETRY ? "SV_GSInstanceID" : value.semantic());
            case FRAG_DEPTH ->
                StageIo.ofSemantic(
                        !boundsDepth
                                ? value.semantic()
                                : shader.mode(ExecutionMode.DEPTH_LESS) != null
                                        ? "SV_DepthLessEqual"
                                        : "SV_DepthGreaterEqual");
            case POINT_COORD ->
                throw StageProblem.NO_SEMANTIC_FOR_BUILTIN.refuse(
                        origin, value.glsl(), "; Direct3D has no point sprites, so draw quads and pass a coordinate");
            default -> {
                if (value.semantic().isEmpty()) {
                    throw StageProblem.NO_SEMANTIC_FOR_BUILTIN.refuse(
                            origin, value.glsl(), output ? " as an output" : "");
                }
                yield StageIo.ofSemantic(value.semantic());
            }
        };
    }

    private StageIo vulkanOnly(SystemValue value, String semantic, String builtin, Origin origin) {
        require(60, value, origin);
        diagnostics.report(StageProblem.VULKAN_ONLY_BUILTIN, origin, value.glsl(), builtin);
        return StageIo.ofSemantic(semantic).withBuiltin(builtin);
    }

    private void require(int needed, SystemValue value, Origin origin) {
        if (shaderModel < needed) {
            throw StageProblem.SEMANTIC_NEEDS_SHADER_MODEL.refuse(origin, value.glsl(), needed / 10, needed % 10);
        }
    }
}
