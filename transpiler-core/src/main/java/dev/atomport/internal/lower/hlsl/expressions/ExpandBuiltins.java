package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.Language;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.polyfills.HlslHelpers;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites the built-ins that HLSL says in a word or two of its own. Those that take more are {@link HlslHelpers}.
 *
 * <pre>{@code
 * m * v            =>  mul(v, m)
 * mix(a, b, mask)  =>  select(mask, b, a)
 * findMSB(x)       =>  int(firstbithigh(x))
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class ExpandBuiltins extends Rewriter {
    private final ShaderModel model;
    private final SideEffects sideEffects;
    private final boolean hasQuads;

    public ExpandBuiltins(Shader shader, ShaderModel model) {
        super(Form.INTRINSIC);
        this.model = model;
        sideEffects = new SideEffects(shader);
        hasQuads = StageProperty.DERIVATIVES.holdsFor(shader.stage())
                && (!StageProperty.WORKGROUP.holdsFor(shader.stage()) || dividesIntoQuads(shader));
    }

    /** Whether a group is a row of fours or a grid of two by two. */
    private static boolean dividesIntoQuads(Shader shader) {
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            for (Attribute attribute : function.attributes()) {
                if (attribute.name().equals("numthreads")) {
                    long[] size = attribute.arguments().stream()
                            .mapToLong(axis -> Constants.integer(axis).orElse(1))
                            .toArray();
                    return size[1] * size[2] == 1 ? size[0] % 4 == 0 : size[0] % 2 == 0 && size[1] % 2 == 0;
                }
            }
        }
        return false;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Intrinsic call) {
            return expand(call);
        }
        if (!(rewritten instanceof Expr.Convert outer)
                || !(((Expr.Convert) expr).operand() instanceof Expr.Intrinsic)) {
            return rewritten;
        }
        // The conversion that an expansion added cancels the source's own back again, and repeats one to the same type.
        if (outer.operand() instanceof Expr.Convert inner && inner.operand() instanceof Expr.Intrinsic bare) {
            if (bare.type().equals(outer.type())) {
                return Trees.withOrigin(bare, outer.origin());
            } else if (inner.type().equals(outer.type())) {
                return new Expr.Convert(outer.type(), bare, true, outer.origin());
            }
        }
        return outer;
    }

    private Expr expand(Expr.Intrinsic call) {
        List<Expr> arguments = call.arguments();
        Origin origin = call.origin();
        Type type = call.type();
        return switch (call.builtin()) {
            case COLUMN_PRODUCT -> {
                EvaluateOnce once = new EvaluateOnce();
                List<Expr> factors = inAnyOrder(arguments, "factor", once);
                yield once.finish(
                        PortNodes.intrinsic(Builtin.MUL, type, origin, factors.get(1), factors.get(0)), origin);
            }
            case COMPONENT_PRODUCT -> Exprs.binary(BinaryOp.MULTIPLY, arguments.get(0), arguments.get(1), origin);
            case MIX_SELECT -> select(arguments, 2, 1, 0, origin);
            case SELECT -> select(arguments, 0, 1, 2, origin);
            case SIGN -> sign(call);
            case BIT_COUNT -> converted(Builtin.COUNT_BITS, ScalarKind.UINT, call);
            case FIND_MSB -> converted(Builtin.FIRST_BIT_HIGH, ScalarKind.UINT, call);
            case FIND_LSB -> converted(Builtin.FIRST_BIT_LOW, ScalarKind.UINT, call);
            case FMOD ->
                Types.kind(type).isInteger()
                        ? Exprs.binary(BinaryOp.REMAINDER, arguments.get(0), arguments.get(1), origin)
                        : call;
            case EXTEND_MATRIX -> diagonal(call);
            case REPACK -> Repacking.expand(call, model);
            case DOT4_ADD_I8, DOT4_ADD_U8 -> model.has(64) ? call : Repacking.byteDot(call, model);
            case RESIDENT -> Exprs.spelled("CheckAccessFullyMapped", List.of(status(arguments.get(0))), type, origin);
            case AT_OFFSET, AT_CENTROID, AT_SAMPLE ->
                isFlat(arguments.get(0))
                        ? uninterpolated(call)
                        : interpolated(call.builtin() == Builtin.AT_OFFSET ? snapped(call) : call);
            default -> call.builtin().feature().isSubgroup() ? subgroup(call) : call;
        };
    }

    /** DXC converts no {@code int} to a status unasked. */
    private static Expr status(Expr code) {
        return code instanceof Expr.Convert convert && convert.operand().type().equals(Type.UINT)
                ? convert.operand()
                : Exprs.cast(code, Type.UINT);
    }

    /** The operands, with temporaries for as many as their order of evaluation needs. */
    private List<Expr> inAnyOrder(List<Expr> operands, String name, EvaluateOnce once) {
        List<Expr> result = new ArrayList<>(operands);
        for (int i = 0; i < operands.size() - 1; i++) {
            List<Expr> later = operands.subList(i + 1, operands.size());
            boolean effects = later.stream().anyMatch(EvaluateOnce::hasSideEffects)
                    || EvaluateOnce.hasSideEffects(operands.get(i));
            if (effects && sideEffects.of(operands.get(i)).conflictsWith(sideEffects.of(later))) {
                // Whatever comes before it has been held already, or does not conflict with it.
                result.set(i, once.hold(operands.get(i), name));
            }
        }
        return result;
    }

    /** Both values are evaluated, which {@code ?:} does not do from HLSL 2021 on. */
    private Expr select(List<Expr> arguments, int condition, int whenTrue, int whenFalse, Origin origin) {
        EvaluateOnce once = new EvaluateOnce();
        boolean operator = model.isLegacy() || arguments.get(condition).type() instanceof Type.Scalar;
        boolean effects = arguments.stream().anyMatch(EvaluateOnce::hasSideEffects);
        boolean converges =
                !sideEffects.of(arguments).writes() && arguments.stream().noneMatch(ExpandBuiltins::needsAllLanes);
        if (model.isLegacy() ? !effects : operator && converges) {
            return new Expr.Ternary(
                    arguments.get(condition), arguments.get(whenTrue), arguments.get(whenFalse), origin);
        }
        List<Expr> parts = model.isLegacy() ? once.values(arguments, "choice") : inAnyOrder(arguments, "choice", once);
        Expr result = model.isLegacy()
                ? new Expr.Ternary(parts.get(condition), parts.get(whenTrue), parts.get(whenFalse), origin)
                : PortNodes.intrinsic(
                        Builtin.SELECT,
                        parts.get(whenTrue).type(),
                        origin,
                        parts.get(condition),
                        parts.get(whenTrue),
                        parts.get(whenFalse));
        return once.finish(result, origin);
    }

    /** Whether it may take a derivative or work across a wave, and so must not be put under a condition. */
    private static boolean needsAllLanes(Expr expr) {
        return expr instanceof Expr.Call
                || expr instanceof Expr.Spelled
                || expr instanceof Expr.Sequence
                || (expr instanceof Expr.Intrinsic call && call.builtin().feature() != Feature.CORE)
                || Trees.operands(expr).stream().anyMatch(ExpandBuiltins::needsAllLanes);
    }

    /** DXC's SPIR-V for {@code sign} is invalid on integers of 16 and 64 bits. */
    private static Expr sign(Expr.Intrinsic call) {
        ScalarKind kind = Types.kind(call.type());
        if (kind.isFloating() || kind.bits() == 32 || kind.bits() == 8) {
            return converted(Builtin.SIGN_AS_INT, ScalarKind.INT, call);
        }
        return PortNodes.intrinsic(
                Builtin.CLAMP,
                call.type(),
                call.origin(),
                call.arguments().get(0),
                PortNodes.number(-1, call.type(), call.origin()),
                PortNodes.number(1, call.type(), call.origin()));
    }

    /** HLSL's function of another result kind, converted. */
    private static Expr converted(Builtin builtin, ScalarKind kind, Expr.Intrinsic call) {
        Type type = ((Type.Numeric) call.type()).withKind(kind);
        if (type.equals(call.type())) {
            return new Expr.Intrinsic(builtin, call.arguments(), type, call.origin());
        }
        Expr result = new Expr.Intrinsic(
                builtin, call.arguments(), type, call.origin().derived());
        // What is not found is all ones, which is -1 only once it is an int.
        boolean written = builtin == Builtin.FIRST_BIT_HIGH || builtin == Builtin.FIRST_BIT_LOW;
        return new Expr.Convert(call.type(), result, written, call.origin());
    }

    /** A matrix of a literal on its diagonal is spelled out. */
    private static Expr diagonal(Expr.Intrinsic call) {
        Expr value = call.arguments().get(0);
        if (!(Exprs.unconverted(value) instanceof Expr.Literal literal)) {
            return call;
        } else if (literal.value() == 0) {
            return new Expr.Convert(call.type(), Exprs.unconverted(value), true, call.origin());
        }
        Type.Matrix type = (Type.Matrix) call.type();
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < type.components(); i++) {
            Expr zero = literal.type().equals(Type.FLOAT)
                    ? Exprs.convert(Exprs.real(ScalarKind.FLOAT, 0, call.origin()), value.type())
                    : PortNodes.number(0, value.type(), call.origin());
            parts.add(i / type.size() == i % type.size() ? value : zero);
        }
        return PortNodes.construct(type, parts, call.origin());
    }

    private static boolean isFlat(Expr input) {
        if (input instanceof Expr.Ref ref) {
            return ref.variable().has(Qualifier.FLAT);
        }
        return (input instanceof Expr.Member member
                        && member.field().qualifiers().contains(Qualifier.FLAT))
                || Trees.operands(input).stream().limit(1).anyMatch(ExpandBuiltins::isFlat);
    }

    /** A flat input is the same everywhere, and DXIL refuses to interpolate it. */
    private static Expr uninterpolated(Expr.Intrinsic call) {
        EvaluateOnce once = new EvaluateOnce();
        call.arguments().stream()
                .skip(1)
                .filter(EvaluateOnce::hasSideEffects)
                .forEach(place -> once.add(Exprs.evaluate(place)));
        return once.finish(call.arguments().get(0), call.origin());
    }

    /** DXC interpolates only a whole input, so its components are taken afterwards. */
    private static Expr interpolated(Expr call) {
        List<Expr> arguments = new ArrayList<>(Trees.operands(call));
        Expr part = arguments.get(0);
        if (!(part instanceof Expr.Swizzle
                || (part instanceof Expr.Index element && element.base().type() instanceof Type.Vector))) {
            return call;
        }
        List<Expr> selection = new ArrayList<>(Trees.operands(part));
        arguments.set(0, selection.get(0));
        Expr whole = new Expr.Intrinsic(
                ((Expr.Intrinsic) call).builtin(),
                arguments,
                selection.get(0).type(),
                call.origin().derived());
        selection.set(0, interpolated(whole));
        return Trees.rebuild(part, selection, call.origin());
    }

    /** Offsets are snapped to sixteenths of a pixel, which GLSL allows. */
    private static Expr snapped(Expr.Intrinsic call) {
        Origin origin = call.origin().derived();
        Type steps = Types.vector(ScalarKind.INT, 2);
        Expr whole = sixteenths(call.arguments().get(1), steps);
        boolean inRange = whole instanceof Expr.Intrinsic clamp
                && clamp.builtin() == Builtin.CLAMP
                && isEvery(clamp.arguments().get(1), -8)
                && isEvery(clamp.arguments().get(2), 7);
        Expr limited = inRange
                ? whole
                : PortNodes.intrinsic(
                        Builtin.CLAMP,
                        steps,
                        origin,
                        whole,
                        PortNodes.number(-8, steps, origin),
                        PortNodes.number(7, steps, origin));
        return PortNodes.intrinsic(
                Builtin.AT_SNAPPED_OFFSET,
                call.type(),
                call.origin(),
                call.arguments().get(0),
                limited);
    }

    /** An offset in whole sixteenths of a pixel, which {@code vec2(steps) / 16.0} states already. */
    private static Expr sixteenths(Expr offset, Type steps) {
        if (offset instanceof Expr.Binary quotient
                && quotient.op() == BinaryOp.DIVIDE
                && isEvery(quotient.right(), 16)
                && quotient.left() instanceof Expr.Convert real
                && real.operand().type().equals(steps)) {
            return real.operand();
        }
        Expr scaled = PortNodes.binary(BinaryOp.MULTIPLY, offset, 16);
        return Exprs.cast(
                PortNodes.intrinsic(
                        Builtin.FLOOR, scaled.type(), offset.origin().derived(), scaled),
                steps);
    }

    private static boolean isEvery(Expr vector, int number) {
        Constant value = Constants.evaluate(vector);
        return value != null
                && value.equals(Constants.evaluate(PortNodes.number(number, vector.type(), vector.origin())));
    }

    private Expr subgroup(Expr.Intrinsic call) {
        model.require(60, call.builtin().spelling(Language.GLSL), call.origin());
        Origin origin = call.origin();
        List<Expr> arguments = call.arguments();
        ScalarKind kind = call.builtin().genericKind(arguments);
        return switch (call.builtin()) {
            case VOTE_EQUAL -> {
                Type each = ((Type.Numeric) arguments.get(0).type()).withKind(ScalarKind.BOOL);
                Expr equal = new Expr.Intrinsic(Builtin.VOTE_EQUAL_EACH, arguments, each, origin.derived());
                yield each instanceof Type.Scalar
                        ? equal
                        : PortNodes.intrinsic(Builtin.ALL_OF, Type.BOOL, origin, equal);
            }
            case BALLOT_COUNT, BALLOT_EXCLUSIVE_COUNT -> {
                Builtin direct = call.builtin() == Builtin.BALLOT_COUNT ? Builtin.ACTIVE_COUNT : Builtin.PREFIX_COUNT;
                yield arguments.get(0) instanceof Expr.Intrinsic ballot && ballot.builtin() == Builtin.BALLOT
                        ? new Expr.Intrinsic(direct, ballot.arguments(), call.type(), origin)
                        : call;
            }
            case REDUCE_AND, REDUCE_OR, REDUCE_XOR ->
                kind.isUnsignedInteger() && kind.bits() >= 32 ? call : onUnsigned(call, kind);
            case QUAD_BROADCAST, QUAD_SWAP_X, QUAD_SWAP_Y, QUAD_SWAP_DIAGONAL ->
                !hasQuads ? withoutQuads(call) : kind == ScalarKind.BOOL ? onUnsigned(call, kind) : call;
            default -> call;
        };
    }

    /** Direct3D has quads only in pixel shaders and in groups that divide into them. Elsewhere they are any four lanes in a row. */
    private static Expr withoutQuads(Expr.Intrinsic call) {
        Origin origin = call.origin().derived();
        Expr value = call.arguments().get(0);
        if (call.builtin() == Builtin.QUAD_BROADCAST) {
            Expr lane = Exprs.spelled("WaveGetLaneIndex", List.of(), Type.UINT, origin);
            Expr first = PortNodes.binary(BinaryOp.MULTIPLY, PortNodes.binary(BinaryOp.DIVIDE, lane, 4), 4);
            Expr other = PortNodes.binary(BinaryOp.ADD, first, call.arguments().get(1));
            return PortNodes.intrinsic(Builtin.SHUFFLE, call.type(), call.origin(), value, other);
        }
        int mask = call.builtin() == Builtin.QUAD_SWAP_X ? 1 : call.builtin() == Builtin.QUAD_SWAP_Y ? 2 : 3;
        return PortNodes.intrinsic(
                Builtin.SHUFFLE_XOR, call.type(), call.origin(), value, Exprs.unsigned(mask, origin));
    }

    private static Expr onUnsigned(Expr.Intrinsic call, ScalarKind kind) {
        Type unsigned = ((Type.Numeric) call.type()).withKind(ScalarKind.integer(Math.max(32, kind.bits()), false));
        List<Expr> arguments = new ArrayList<>(call.arguments());
        arguments.set(0, Exprs.cast(arguments.get(0), unsigned));
        Expr result = new Expr.Intrinsic(
                call.builtin(), arguments, unsigned, call.origin().derived());
        return new Expr.Convert(call.type(), result, true, call.origin());
    }
}
