package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.declarations.GlslQualifiers;
import dev.atomport.internal.check.glsl.declarations.GlslTypes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in variables (7.1) and constants (7.3). */
public final class GlslSystemValues {
    private static final String MESH_VERTICES = "gl_MeshVerticesEXT";
    private static final String MESH_PRIMITIVES = "gl_MeshPrimitivesEXT";

    private final GlslContext context;
    private final Map<String, Variable> colourOutputs = new HashMap<>();

    public GlslSystemValues(GlslContext context) {
        this.context = context;
    }

    /** What a name that starts with {@code gl_} stands for, or null. */
    public @Nullable Expr named(String name, Origin origin) {
        SystemValue value = find(name);
        if (value != null && SystemValue.INDICES.contains(value)) {
            throw GlslCheckProblem.UNSUPPORTED.refuse(
                    origin, "'" + name + "' as a whole", "assign one element at a time");
        } else if (value != null) {
            Expr.SystemRef ref = reference(value, isOutput(name, value, origin), null, origin);
            boolean wideMask = name.startsWith("gl_SubGroup") && name.endsWith("MaskARB");
            return wideMask
                    ? GlslBuiltins.lowLanes(ref, origin)
                    : name.equals("gl_ViewID_OVR") ? Exprs.cast(ref, Type.UINT) : ref;
        }
        return switch (name) {
            case "gl_WorkGroupSize" -> new Expr.Ref(context.modes.groupSize(origin), origin);
            case "gl_FragColor" -> colourOutput("fragColor", Types.vector(ScalarKind.FLOAT, 4), name, origin);
            case "gl_FragData" ->
                colourOutput(
                        "fragData",
                        new Type.Array(Types.vector(ScalarKind.FLOAT, 4), Type.Array.UNSIZED),
                        name,
                        origin);
            case "gl_in", "gl_out", MESH_VERTICES, MESH_PRIMITIVES ->
                throw GlslCheckProblem.UNSUPPORTED.refuse(
                        origin, "'" + name + "' as a whole", "name a member, as in " + name + "[i].gl_Position");
            default -> GlslLimits.constant(context, name, origin);
        };
    }

    public static @Nullable SystemValue find(String name) {
        String usual =
                switch (name) {
                    case "gl_VertexID" -> "gl_VertexIndex";
                    case "gl_InstanceID", "gl_InstanceIDARB", "gl_InstanceIDEXT" -> "gl_InstanceIndex";
                    case "gl_BaseVertexARB", "gl_BaseInstanceARB", "gl_DrawIDARB", "gl_FragDepthEXT" ->
                        name.substring(0, name.length() - 3);
                    case "gl_PrimitiveIDIn", "gl_SampleMaskIn" -> name.substring(0, name.length() - 2);
                    case "gl_SubGroupInvocationARB" -> "gl_SubgroupInvocationID";
                    case "gl_ViewID_OVR" -> "gl_ViewIndex";
                    case "gl_BaryCoordNV" -> "gl_BaryCoordEXT";
                    case "gl_BaryCoordNoPerspNV" -> "gl_BaryCoordNoPerspEXT";
                    case "gl_PrimitiveShadingRateEXT" -> "gl_ShadingRateEXT";
                    default ->
                        name.startsWith("gl_SubGroup")
                                ? name.replace("SubGroup", "Subgroup").replace("ARB", "")
                                : name;
                };
        for (SystemValue value : SystemValue.values()) {
            if (value.glsl().equals(usual)) {
                return value;
            }
        }
        return null;
    }

    /** Whether the variable is written in this stage, rather than read; it is an error if the stage has neither. */
    public boolean isOutput(String name, SystemValue value, Origin origin) {
        boolean read = value.isReadIn(context.stage);
        boolean written = value.isWrittenIn(context.stage);
        // Where a stage does both, the input has a name of its own.
        boolean input = name.equals(value.glsl() + "In");
        if (input ? !(read && written) : !(read || written)) {
            throw context.wrongStage(name, origin);
        }
        return written && !input;
    }

    private Expr.SystemRef reference(SystemValue value, boolean output, @Nullable Expr vertex, Origin origin) {
        return new Expr.SystemRef(value, output, vertex, context.sizes.statedType(value, output), origin);
    }

    private Expr colourOutput(String name, Type type, String written, Origin origin) {
        context.requireStage(written, origin, Stage.FRAGMENT::equals);
        Variable variable = colourOutputs.get(name);
        if (variable == null) {
            variable = new Variable(
                    name, type, Variable.Storage.STAGE_OUTPUT, Set.of(), StageIo.ofLocation(0), null, origin.derived());
            colourOutputs.put(name, variable);
            context.sizes.watch(variable, GlslLimits.DRAW_BUFFERS);
            context.declarations.add(new Decl.Global(List.of(), variable, null, origin.derived()));
        }
        return new Expr.Ref(variable, origin);
    }

    /** {@code gl_PrimitiveTriangleIndicesEXT[i]} or its kin; null for any other element. */
    public @Nullable Expr primitiveIndices(ExprSyntax.Index syntax) {
        SystemValue value = indicesNamed(syntax.base());
        return value == null ? null : reference(value, true, context.expressions.subscript(syntax), syntax.origin());
    }

    private @Nullable SystemValue indicesNamed(ExprSyntax syntax) {
        for (SystemValue value : SystemValue.INDICES) {
            if (isNamed(syntax, value.glsl())) {
                context.requireStage(value.glsl(), syntax.origin(), Stage.MESH::equals);
                return value;
            }
        }
        return null;
    }

    /** {@code gl_in[i].member}, or the like of {@code gl_out} or a mesh shader's arrays; null for any other member. */
    public @Nullable Expr perVertexMember(ExprSyntax.Member syntax) {
        if (!(syntax.base() instanceof ExprSyntax.Index element) || !isVertexArray(element.base())) {
            return null;
        }
        boolean perPrimitive = isNamed(element.base(), MESH_PRIMITIVES);
        String member = syntax.name().text();
        SystemValue value = find(member);
        if (value == null || !(perPrimitive ? value.isPerPrimitive() : value.isPerVertex())) {
            throw GlslCheckProblem.NO_MEMBER.refuse(
                    syntax.name().origin(), perPrimitive ? "gl_MeshPerPrimitiveEXT" : "gl_PerVertex", member);
        }
        return reference(
                value, !isNamed(element.base(), "gl_in"), context.expressions.subscript(element), syntax.origin());
    }

    /** The length of {@code gl_in}, {@code gl_out} or a mesh shader's array; 0 for any other expression. */
    public int vertexCount(ExprSyntax array) {
        boolean indices = indicesNamed(array) != null;
        if (!indices && !isVertexArray(array)) {
            return 0;
        }
        int count = context.modes.arrayLength(!isNamed(array, "gl_in"), indices || isNamed(array, MESH_PRIMITIVES));
        if (count == Type.Array.UNSIZED) {
            throw GlslCheckProblem.UNSIZED.refuse(
                    array.origin(), "before its layout is declared, the array of vertices");
        }
        return count;
    }

    private boolean isVertexArray(ExprSyntax syntax) {
        if (isNamed(syntax, "gl_in")) {
            context.requireStage("gl_in", syntax.origin(), StageProperty.ARRAYED_INPUTS::holdsFor);
            return true;
        } else if (isNamed(syntax, "gl_out")) {
            context.requireStage("gl_out", syntax.origin(), Stage.HULL::equals);
            return true;
        } else if (isNamed(syntax, MESH_VERTICES) || isNamed(syntax, MESH_PRIMITIVES)) {
            context.requireStage(syntax.origin().first().text(), syntax.origin(), Stage.MESH::equals);
            return true;
        }
        return false;
    }

    private static boolean isNamed(ExprSyntax syntax, String name) {
        return syntax instanceof ExprSyntax.Name written
                && written.name().text().equals(name);
    }

    /** A built-in that is declared again, to give it a size, a layout or a qualifier. */
    public void redeclare(String name, @Nullable Type type, GlslQualifiers qualifiers, boolean output, Origin origin) {
        SystemValue value = find(name);
        if (value == null) {
            return; // its uses are refused
        }
        if (type instanceof Type.Array array && array.isSized() && GlslTypes.isUnsized(value.type())) {
            context.sizes.state(value, output, array);
        }
        qualifiers.allowLayout(
                "origin_upper_left pixel_center_integer depth_any depth_greater depth_less depth_unchanged");
        List<StageMode> modes = new ArrayList<>();
        for (AttributeSyntax entry : qualifiers.layout()) {
            ExecutionMode kind = ExecutionMode.named(GlslQualifiers.nameOf(entry));
            if (kind != null) {
                modes.add(new StageMode(kind, output, null, entry.origin()));
            }
        }
        boolean invariant = qualifiers.flags().contains(Qualifier.INVARIANT)
                || qualifiers.flags().contains(Qualifier.PRECISE);
        if (invariant && output) {
            modes.add(StageMode.invariant(value, origin.derived()));
        }
        if (!modes.isEmpty()) {
            context.declarations.add(new Decl.Modes(modes, origin));
        }
    }
}
