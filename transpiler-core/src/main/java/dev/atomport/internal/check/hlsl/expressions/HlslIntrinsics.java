package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.Language;
import dev.atomport.internal.check.BuiltinMatcher;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Signature;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a built-in function: a row of the table, or one of the few that mean something simpler. */
final class HlslIntrinsics {
    private final HlslUnit unit;
    private final String name;
    private final List<Expr> arguments;
    private final Origin origin;

    HlslIntrinsics(HlslUnit unit, String name, List<Expr> arguments, Origin origin) {
        this.unit = unit;
        this.name = name;
        this.arguments = arguments;
        this.origin = origin;
    }

    /** The call, or null if the name is not built in. */
    @Nullable
    Expr check() {
        if (name.startsWith("Interlocked")) {
            return new InterlockedCalls(unit, name, arguments, origin).function();
        }
        if (name.equals("Barrier") && arguments.size() == 2) {
            return BarrierFlags.barrier(arguments.get(0), arguments.get(1), origin);
        }
        Expr special =
                switch (arguments.size()) {
                    case 0 -> withoutArguments();
                    case 1 -> withOneArgument(arguments.get(0));
                    case 2 -> name.equals("mul") ? product(arguments.get(0), arguments.get(1)) : null;
                    default ->
                        name.equals("select")
                                        && arguments.size() == 3
                                        && !(arguments.get(1).type() instanceof Type.Numeric)
                                ? unit.operators.choice(
                                        arguments.get(0), arguments.get(1), arguments.get(2), true, origin)
                                : null;
                };
        if (special != null || rows().isEmpty()) {
            return special;
        } else if (name.startsWith("WaveReadLane")
                && !arguments.isEmpty()
                && isAggregate(arguments.get(0).type())) {
            EvaluateOnce once = new EvaluateOnce();
            List<Expr> held = once.values(arguments, "value");
            return once.finish(byPart(held.get(0), held.subList(1, held.size())), origin);
        }
        return fromTable();
    }

    /**
     * The call if DXC's own table takes these arguments, and otherwise null. DXC then never looks at the shader's functions of
     * that name, however well they fit.
     */
    @Nullable
    Expr checkAsDxc() {
        BuiltinMatcher.Match match = match();
        try {
            return match == null || dxcTakes(match) ? check() : null;
        } catch (Refusal mismatch) {
            return null;
        }
    }

    /** {@link #check} converts more freely, as older compilers did. */
    private boolean dxcTakes(BuiltinMatcher.Match match) {
        Builtin row = match.builtin();
        boolean convertsKinds =
                switch (row) {
                    case FMA, REDUCE_AND, REDUCE_OR, REDUCE_XOR, PACK_CLAMP_U8, PACK_CLAMP_S8 -> false;
                    default -> true;
                };

        for (int i = 0; i < arguments.size(); i++) {
            Type.Numeric given = (Type.Numeric) arguments.get(i).type();
            Type.Numeric wanted = match.parameters().get(i);
            if ((wanted instanceof Type.Scalar && given.components() > 1)
                    || (given instanceof Type.Matrix && !(wanted instanceof Type.Matrix))
                    || (!convertsKinds
                            && given.kind() != wanted.kind()
                            && !unit.subtypes.isLiteral(arguments.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private List<Builtin> rows() {
        return BuiltinMatcher.named(Language.HLSL, name.equals("pack_s8") ? "pack_u8" : name);
    }

    private BuiltinMatcher.@Nullable Match match() {
        List<BuiltinMatcher.Argument> described = new ArrayList<>();
        for (Expr argument : arguments) {
            if (!(argument.type() instanceof Type.Numeric type)) {
                return null;
            }
            described.add(new BuiltinMatcher.Argument(type, unit.subtypes.isLiteral(argument)));
        }
        BuiltinMatcher.Match match = BuiltinMatcher.match(Language.HLSL, rows(), described);
        if (match == null
                || (takesOnlyVectors(match.builtin()) && match.parameters().get(0) instanceof Type.Matrix)) {
            return null;
        }
        List<Integer> generic = genericPositions(match);
        if (match.builtin().takes(Language.HLSL, ScalarKind.FLOAT)
                && !match.builtin().takes(Language.HLSL, ScalarKind.BOOL)
                && generic.stream().allMatch(i -> described.get(i).type().kind() == ScalarKind.BOOL)) {
            // Where DXC wants numbers and gets nothing but bools, it takes floats.
            generic.forEach(i -> described.set(
                    i, new BuiltinMatcher.Argument(described.get(i).type().withKind(ScalarKind.FLOAT), false)));
            return BuiltinMatcher.match(Language.HLSL, rows(), described);
        }
        // Beside a bool, an integer literal is an int however large it is.
        for (int i : generic) {
            Type.Numeric given = described.get(i).type();
            if (given.kind() == ScalarKind.BOOL
                    && match.parameters().get(i).kind().isInteger()
                    && generic.stream()
                            .allMatch(other -> described.get(other).adapts()
                                    || described.get(other).type().kind() == ScalarKind.BOOL)) {
                described.set(i, new BuiltinMatcher.Argument(given.withKind(ScalarKind.INT), false));
                return BuiltinMatcher.match(Language.HLSL, rows(), described);
            }
        }
        // DXC makes a narrow unsigned and a wide signed argument meet as unsigned.
        for (int i : generic) {
            ScalarKind chosen = match.parameters().get(i).kind();
            BuiltinMatcher.Argument given = described.get(i);
            if (chosen.isSignedInteger()
                    && !given.adapts()
                    && given.type().kind().isUnsignedInteger()) {
                described.set(
                        i,
                        new BuiltinMatcher.Argument(
                                given.type().withKind(ScalarKind.integer(chosen.bits(), false)), false));
                return BuiltinMatcher.match(Language.HLSL, rows(), described);
            }
        }
        return match;
    }

    private static boolean takesOnlyVectors(Builtin row) {
        return switch (row) {
            case DOT, LENGTH, DISTANCE, NORMALIZE, FACEFORWARD, REFLECT, REFRACT -> true;
            default -> false;
        };
    }

    private static List<Integer> genericPositions(BuiltinMatcher.Match match) {
        List<Signature.Slot> slots = match.builtin().signatures().get(0).parameters();
        List<Integer> positions = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).kind() == null && !slots.get(i).out()) {
                positions.add(i);
            }
        }
        return positions;
    }

    private Expr fromTable() {
        BuiltinMatcher.Match match = match();
        if (match == null) {
            throw OverloadChoice.noOverload(name, arguments, origin);
        }
        Builtin row = match.builtin();
        Expr chosen = unit.literals.choice(row, arguments, origin);
        if (chosen != null) {
            return chosen;
        }
        List<Variable> parameters = new ArrayList<>();
        for (Type.Numeric type : match.parameters()) {
            boolean out = row.writesArgument(parameters.size());
            parameters.add(new Variable(
                    "part", type, out ? Variable.Storage.OUT_PARAMETER : Variable.Storage.IN_PARAMETER, origin));
        }
        Expr result = unit.assignments.call(arguments, parameters, passed -> call(row, passed, match.result()));
        if (match.result() instanceof Type.Numeric type
                && row.signatures().get(0).result().kind() == null) {
            List<Expr> deciding = new ArrayList<>();
            for (int position : genericPositions(match)) {
                deciding.add(arguments.get(position));
            }
            unit.subtypes.mark(result, unit.subtypes.combine(type.kind(), deciding));
        }
        return result;
    }

    private Expr call(Builtin row, List<Expr> passed, Type result) {
        if (row != Builtin.FREXP_REAL
                || (passed.get(0) instanceof Expr.Intrinsic inner && inner.builtin() == Builtin.ABS)) {
            return new Expr.Intrinsic(row, passed, result, origin);
        }
        unit.diagnostics.report(HlslCheckProblem.UNSIGNED_MANTISSA, origin);
        Expr number = passed.get(0);
        Expr magnitude = new Expr.Intrinsic(
                Builtin.ABS, List.of(number), number.type(), number.origin().derived());
        return new Expr.Intrinsic(row, List.of(magnitude, passed.get(1)), result, origin);
    }

    private @Nullable Expr withoutArguments() {
        if (name.equals("GetRenderTargetSampleCount")) {
            return unit.samplePositions.countOfTarget(origin);
        }
        boolean waits = name.endsWith("WithGroupSync");
        Ordering fence =
                switch (waits ? name.substring(0, name.length() - "WithGroupSync".length()) : name) {
                    case "GroupMemoryBarrier" -> Ordering.fence(Ordering.Scope.WORKGROUP, Ordering.Memory.SHARED);
                    case "DeviceMemoryBarrier" ->
                        Ordering.fence(Ordering.Scope.DEVICE, Ordering.Memory.BUFFER, Ordering.Memory.IMAGE);
                    case "AllMemoryBarrier" ->
                        Ordering.fence(
                                Ordering.Scope.DEVICE,
                                Ordering.Memory.SHARED,
                                Ordering.Memory.BUFFER,
                                Ordering.Memory.IMAGE);
                    default -> null;
                };
        if (fence != null) {
            return new Expr.Barrier(waits ? Ordering.Scope.WORKGROUP : Ordering.Scope.INVOCATION, fence, origin);
        }
        SystemValue value =
                switch (name) {
                    case "WaveGetLaneIndex" -> SystemValue.SUBGROUP_INVOCATION_ID;
                    case "WaveGetLaneCount" -> SystemValue.SUBGROUP_SIZE;
                    case "GetGroupWaveIndex" -> SystemValue.SUBGROUP_ID;
                    case "GetGroupWaveCount" -> SystemValue.NUM_SUBGROUPS;
                    case "IsHelperLane" -> SystemValue.HELPER_INVOCATION;
                    default -> null;
                };
        return value == null ? null : new Expr.SystemRef(value, false, null, value.type(), origin);
    }

    private @Nullable Expr withOneArgument(Expr argument) {
        return switch (name) {
            case "asint" -> sameBits(argument, ScalarKind.INT);
            case "asuint" -> sameBits(argument, ScalarKind.UINT);
            case "asfloat" -> sameBits(argument, ScalarKind.FLOAT);
            case "asint16" -> sameBits(argument, ScalarKind.INT16);
            case "asuint16" -> sameBits(argument, ScalarKind.UINT16);
            case "asfloat16" -> sameBits(argument, ScalarKind.HALF);
            case "any", "all" ->
                new HlslIntrinsics(unit, name, List.of(HlslConversions.unpromoted(argument)), origin).fromTable();
            case "GetRenderTargetSamplePosition" -> unit.samplePositions.ofTarget(argument, origin);
            case "CheckAccessFullyMapped" ->
                Exprs.binary(
                        BinaryOp.NOT_EQUAL,
                        unit.conversions.implicit(argument, Type.UINT),
                        Exprs.unsigned(0, origin),
                        origin);
            default -> null;
        };
    }

    /** A reinterpretation that is a plain conversion; null for one between integers and floats, which is a row. */
    private @Nullable Expr sameBits(Expr argument, ScalarKind kind) {
        if (!(argument.type() instanceof Type.Numeric type)
                || type.kind() == ScalarKind.BOOL
                || (type.kind().bits() != kind.bits() && !unit.subtypes.isLiteral(argument))) {
            throw OverloadChoice.noOverload(name, arguments, origin);
        } else if (type.kind().isFloating() != kind.isFloating()) {
            return null;
        }
        return unit.conversions.cast(argument, HlslType.of(type.withKind(kind)), origin);
    }

    private @Nullable Expr product(Expr left, Expr right) {
        if (left.type() instanceof Type.Scalar || right.type() instanceof Type.Scalar) {
            return unit.operators.binary(BinaryOp.MULTIPLY, left, right, origin);
        }
        return left.type() instanceof Type.Vector && right.type() instanceof Type.Vector
                ? new HlslIntrinsics(unit, "dot", arguments, origin).fromTable()
                : null;
    }

    private boolean isAggregate(Type type) {
        return !(type instanceof Type.Numeric)
                && HlslTypeResolver.isData(type)
                && unit.structs.slots(type) <= Limits.SPELLED_COMPONENTS;
    }

    /** The same call on each numeric part of a struct or array. */
    private Expr byPart(Expr value, List<Expr> rest) {
        List<Expr> parts = new ArrayList<>();
        if (value.type() instanceof StructType struct) {
            for (int i = 0; i < struct.fields().size(); i++) {
                parts.add(byPart(Exprs.member(value, i), rest));
            }
        } else if (value.type() instanceof Type.Array array) {
            for (int i = 0; i < array.length(); i++) {
                parts.add(byPart(Exprs.index(value, i), rest));
            }
        } else {
            parts.add(value);
            parts.addAll(rest);
            return new HlslIntrinsics(unit, name, parts, origin.derived()).fromTable();
        }
        return new Expr.Construct(value.type(), parts, true, origin.derived());
    }
}
