package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.check.BuiltinMatcher;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.check.glsl.expressions.GlslConstructors;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.check.glsl.expressions.GlslExpressions;
import dev.atomport.internal.check.glsl.expressions.GlslOperators;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.Signature;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in functions (8): those of the table, and those that are operators or other functions by another name. */
public final class GlslBuiltins {
    private GlslBuiltins() {}

    /** The call, or null if no built-in has its name. */
    public static @Nullable Expr call(GlslContext context, GlslCall call) {
        String name = call.name();
        List<Builtin> rows = BuiltinMatcher.named(Language.GLSL, tableName(name));
        if (name.equals("nonuniformEXT")
                && call.count() == 1
                && !(call.argument(0).type() instanceof Type.Scalar)) {
            return nonUniform(call.argument(0));
        } else if (!rows.isEmpty() && GlslSizedBits.applies(rows.get(0), call)) {
            return GlslSizedBits.call(context, rows.get(0), call);
        } else if (!rows.isEmpty()) {
            return fromTable(context, call, rows);
        } else if (name.startsWith("atomic") || name.startsWith("imageAtomic")) {
            return GlslAtomics.call(context, call);
        } else if (name.contains("arrier")) {
            return GlslBarriers.call(context, call);
        } else if (name.startsWith("image")) {
            return GlslImages.call(call);
        } else if (name.startsWith("sparseTex")) {
            return GlslTextures.sparse(context, call);
        } else if (name.startsWith("tex") || name.startsWith("shadow") || name.equals("subpassLoad")) {
            if (name.equals("subpassLoad")) {
                context.requireStage(name, call.origin(), Stage.FRAGMENT::equals);
            }
            return GlslTextures.call(context, call);
        }
        PipelineOp op = PipelineOp.inGlsl(name);
        return op != null && !op.isBareInGlsl() ? GlslPipeline.call(context, op, call) : other(context, call);
    }

    private static String tableName(String name) {
        return switch (name) {
            case "anyInvocation", "anyInvocationARB" -> "subgroupAny";
            case "allInvocations", "allInvocationsARB" -> "subgroupAll";
            case "allInvocationsEqual", "allInvocationsEqualARB" -> "subgroupAllEqual";
            case "readInvocationARB" -> "subgroupShuffle";
            case "readFirstInvocationARB" -> "subgroupBroadcastFirst";

            case "beginInvocationInterlockNV" -> "beginInvocationInterlockARB";
            case "endInvocationInterlockNV" -> "endInvocationInterlockARB";
            case "halfBitsToInt16" -> "float16BitsToInt16";
            case "halfBitsToUint16" -> "float16BitsToUint16";
            case "int16BitsToHalf" -> "int16BitsToFloat16";
            case "uint16BitsToHalf" -> "uint16BitsToFloat16";
            default -> name.endsWith("AMD") && name.startsWith("Invocations", 3) ? amdReduction(name) : name;
        };
    }

    /** Turns {@code addInvocationsInclusiveScanAMD} into {@code subgroupInclusiveAdd}. */
    private static String amdReduction(String name) {
        String scan = name.contains("InclusiveScan") ? "Inclusive" : name.contains("ExclusiveScan") ? "Exclusive" : "";
        return "subgroup" + scan + Character.toUpperCase(name.charAt(0)) + name.substring(1, 3);
    }

    private static @Nullable Expr other(GlslContext context, GlslCall call) {
        return switch (call.name()) {
            case "lessThan" -> compare(BinaryOp.LESS, call);
            case "lessThanEqual" -> compare(BinaryOp.LESS_EQUAL, call);
            case "greaterThan" -> compare(BinaryOp.GREATER, call);
            case "greaterThanEqual" -> compare(BinaryOp.GREATER_EQUAL, call);
            case "equal" -> compare(BinaryOp.EQUAL, call);
            case "notEqual" -> compare(BinaryOp.NOT_EQUAL, call);
            case "not" -> not(call);
            case "min3" -> ofThree(context, call, Builtin.MIN);
            case "max3" -> ofThree(context, call, Builtin.MAX);
            case "mid3" -> median(context, call);
            case "ballotARB" ->
                lowLanes(intrinsic(Builtin.BALLOT, Types.vector(ScalarKind.UINT, 4), call), call.origin());
            case "subgroupQuadAll" -> intrinsic(Builtin.QUAD_ALL, Type.BOOL, call);
            case "subgroupQuadAny" -> intrinsic(Builtin.QUAD_ANY, Type.BOOL, call);
            case "subgroupRotate", "subgroupClusteredRotate" -> rotate(context, call);
            case "expectEXT" -> expected(call);
            case "helperInvocationEXT" -> {
                call.requireCount(0);
                yield context.system.named("gl_HelperInvocation", call.origin());
            }
            default -> call.name().startsWith("dot") ? GlslIntegerDots.call(call) : GlslRepacking.call(call);
        };
    }

    private static Expr fromTable(GlslContext context, GlslCall call, List<Builtin> named) {
        if (!GlslConstructors.areNumeric(call.arguments())) {
            throw call.mismatch();
        }
        List<BuiltinMatcher.Argument> arguments = new ArrayList<>();
        boolean doubles = false;
        for (Expr argument : call.arguments()) {
            arguments.add(new BuiltinMatcher.Argument((Type.Numeric) argument.type(), false));
            doubles |= Types.kind(argument.type()) == ScalarKind.DOUBLE;
        }
        List<Builtin> rows = named.get(0) == Builtin.FMA && !doubles ? List.of(Builtin.MAD) : named;
        BuiltinMatcher.Match match = BuiltinMatcher.match(Language.GLSL, rows, arguments);
        if (match == null) {
            throw call.mismatch();
        }
        Builtin builtin = match.builtin();
        Set<Integer> written = new HashSet<>();
        for (int i = 0; i < call.count(); i++) {
            Signature.Slot slot = builtin.signatures().get(0).parameters().get(i);
            if (!takes(slot, match.parameters().get(i), arguments.get(i).type())) {
                throw call.mismatch();
            } else if (slot.out()) {
                written.add(i);
            }
        }
        requireStage(context, call, builtin.feature());
        return call.bind(
                match.parameters(),
                written,
                bound -> new Expr.Intrinsic(builtin, bound, match.result(), call.origin()));
    }

    private static boolean takes(Signature.Slot slot, Type.Numeric parameter, Type.Numeric argument) {
        if (slot.hasGenericShape() && parameter instanceof Type.Matrix) {
            return false;
        } else if (slot.out()) {
            return GlslConversions.cost(parameter, argument) != GlslConversions.IMPOSSIBLE;
        } else if (slot.shape().equals("?") && argument instanceof Type.Scalar) {
            return GlslConversions.converts(argument.kind(), parameter.kind());
        }
        return GlslConversions.cost(argument, parameter) != GlslConversions.IMPOSSIBLE;
    }

    private static void requireStage(GlslContext context, GlslCall call, Feature feature) {
        switch (feature) {
            case DERIVATIVES, DERIVATIVE_CONTROL ->
                context.requireStage(call.name(), call.origin(), StageProperty.DERIVATIVES::holdsFor);
            case INTERPOLATION, INTERLOCK -> context.requireStage(call.name(), call.origin(), Stage.FRAGMENT::equals);
            case GEOMETRY -> context.requireStage(call.name(), call.origin(), StageProperty.EMITS_VERTICES::holdsFor);
            default -> {}
        }
    }

    private static Expr intrinsic(Builtin builtin, Type result, GlslCall call) {
        call.requireCount(1);
        return new Expr.Intrinsic(builtin, List.of(call.argument(0, Type.BOOL)), result, call.origin());
    }

    /** A ballot or lane mask as GL_ARB_shader_ballot has it: its first 64 bits in one integer. */
    static Expr lowLanes(Expr mask, Origin origin) {
        Expr words = Exprs.components(Trees.withOrigin(mask, origin.derived()), 0, 2);
        return new Expr.Intrinsic(Builtin.REPACK, List.of(words), new Type.Scalar(ScalarKind.UINT64), origin);
    }

    /** HLSL marks the index, where GLSL may mark the resource that it selects. */
    private static Expr nonUniform(Expr value) {
        List<Expr> operands = new ArrayList<>(Trees.operands(value));
        if (value instanceof Expr.Index index && Types.isHandle(Types.innermost(value.type()))) {
            return new Expr.Index(nonUniform(index.base()), GlslExpressions.nonUniform(index.index()), value.origin());
        } else if (value instanceof Expr.Contents
                || (value instanceof Expr.Construct && value.type() instanceof TextureType)) {
            operands.replaceAll(GlslBuiltins::nonUniform);
            return Trees.withOperands(value, operands);
        }
        return value.type() instanceof Type.Vector vector && vector.kind().isInteger()
                ? GlslExpressions.nonUniform(value)
                : value;
    }

    private static Expr compare(BinaryOp op, GlslCall call) {
        call.requireCount(2);
        boolean orders = op != BinaryOp.EQUAL && op != BinaryOp.NOT_EQUAL;
        if (!(GlslOperators.commonType(call.argument(0).type(), call.argument(1).type()) instanceof Type.Vector type)
                || (orders && type.kind() == ScalarKind.BOOL)) {
            throw call.mismatch();
        }
        return Exprs.binary(op, call.argument(0, type), call.argument(1, type), call.origin());
    }

    private static Expr not(GlslCall call) {
        call.requireCount(1);
        if (!(call.argument(0).type() instanceof Type.Vector vector && vector.kind() == ScalarKind.BOOL)) {
            throw call.mismatch();
        }
        return new Expr.Unary(UnaryOp.NOT, call.argument(0), call.origin());
    }

    private static Expr ofTwo(GlslContext context, GlslCall call, Builtin builtin, Expr a, Expr b) {
        return fromTable(
                context, new GlslCall(call.name(), List.of(a, b), call.origin().derived()), List.of(builtin));
    }

    private static Expr ofThree(GlslContext context, GlslCall call, Builtin builtin) {
        call.requireCount(3);
        Expr first = ofTwo(context, call, builtin, call.argument(0), call.argument(1));
        return Trees.withOrigin(ofTwo(context, call, builtin, first, call.argument(2)), call.origin());
    }

    private static Expr median(GlslContext context, GlslCall call) {
        call.requireCount(3);
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> values = once.values(call.arguments(), "value");
        Expr low = ofTwo(context, call, Builtin.MIN, values.get(0), values.get(1));
        Expr high = ofTwo(context, call, Builtin.MAX, values.get(0), values.get(1));
        Expr capped = ofTwo(context, call, Builtin.MIN, high, values.get(2));
        return once.finish(ofTwo(context, call, Builtin.MAX, low, capped), call.origin());
    }

    /** A shuffle from so many lanes further on, wrapping within the subgroup or cluster. */
    private static Expr rotate(GlslContext context, GlslCall call) {
        boolean clustered = call.name().contains("Clustered");
        call.requireCount(clustered ? 3 : 2);
        Origin origin = call.origin().derived();
        Expr lane = new Expr.SystemRef(SystemValue.SUBGROUP_INVOCATION_ID, false, null, Type.UINT, origin);
        Expr size = clustered
                ? Exprs.unsigned(
                        GlslConversions.constant(call.argument(2), "the cluster's size", 1, Integer.MAX_VALUE), origin)
                : new Expr.SystemRef(SystemValue.SUBGROUP_SIZE, false, null, Type.UINT, origin);
        Expr from = Exprs.binary(
                BinaryOp.REMAINDER,
                Exprs.binary(BinaryOp.ADD, lane, call.argument(1, Type.UINT), origin),
                size,
                origin);
        if (clustered) {
            Expr first =
                    Exprs.binary(BinaryOp.MULTIPLY, Exprs.binary(BinaryOp.DIVIDE, lane, size, origin), size, origin);
            from = Exprs.binary(BinaryOp.ADD, first, from, origin);
        }
        return Trees.withOrigin(ofTwo(context, call, Builtin.SHUFFLE, call.argument(0), from), call.origin());
    }

    /** The second argument is only a hint. */
    private static Expr expected(GlslCall call) {
        call.requireCount(2);
        if (EvaluateOnce.hasSideEffects(call.argument(1))) {
            throw GlslCheckProblem.UNSUPPORTED.refuse(
                    call.argument(1).origin(), "a hint with side effects", "move them out of the call");
        }
        return call.argument(0);
    }
}
