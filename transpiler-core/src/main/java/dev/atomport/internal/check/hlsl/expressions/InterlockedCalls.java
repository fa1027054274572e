package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.AtomicWords;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.constants.Arithmetic;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of the Interlocked family, as a function or as a raw buffer's method: {@code InterlockedAdd(d, v, out)}
 * becomes {@code out = atomic(ADD, d, v)}, with the conversions that HLSL makes on the way in and out.
 */
public final class InterlockedCalls {
    private final HlslUnit unit;
    private final String name;
    private final List<Expr> arguments;
    private final Origin origin;

    public InterlockedCalls(HlslUnit unit, String name, List<Expr> arguments, Origin origin) {
        this.unit = unit;
        this.name = name;
        this.arguments = arguments;
        this.origin = origin;
    }

    /** The function, or null if there is none of this name. */
    @Nullable
    Expr function() {
        boolean bitwise = name.endsWith("FloatBitwise");
        AtomicOp op = operation(bitwise ? "FloatBitwise" : "");
        if (op == null || (bitwise && op != AtomicOp.COMPARE_EXCHANGE)) {
            return null;
        }
        requireCount(op);
        Expr place = arguments.get(0);
        requireShared(place);
        requireType(place, op, bitwise);
        return atomic(op, place, signed(place.type()));
    }

    /** The method of a raw buffer, or null if there is none of this name. */
    public @Nullable Expr method(Expr buffer) {
        String suffix = name.endsWith("64")
                ? "64"
                : name.endsWith("FloatBitwise") ? "FloatBitwise" : name.endsWith("Float") ? "Float" : "";
        AtomicOp op = operation(suffix);
        boolean floating = suffix.startsWith("Float");
        if (op == null
                || (floating && op != (suffix.equals("Float") ? AtomicOp.EXCHANGE : AtomicOp.COMPARE_EXCHANGE))) {
            return null;
        } else if (((BufferType) buffer.type()).access() == Access.READ) {
            throw HlslCheckProblem.ATOMIC_DESTINATION.refuse(buffer.origin(), name, "a read-only buffer");
        }
        requireCount(op);
        int bits = suffix.equals("64") ? 64 : 32;
        boolean signed = (op == AtomicOp.MIN || op == AtomicOp.MAX)
                && signKind(arguments.get(1)) != ScalarKind.integer(bits, false);
        Type type = new Type.Scalar(floating ? ScalarKind.FLOAT : ScalarKind.integer(bits, signed));
        Expr offset = unit.conversions.implicit(arguments.get(0), Type.UINT);
        return atomic(
                op,
                new Expr.Raw(buffer, offset, type, buffer.origin().derived()),
                suffix.isEmpty() ? Type.UINT : signed(type));
    }

    /** DXC hands the old value to an argument of another width, or to a float, as a signed integer. */
    private static Type signed(Type type) {
        ScalarKind kind = Types.kind(type);
        return kind.isFloating() ? type : new Type.Scalar(ScalarKind.integer(kind.bits(), true));
    }

    /** A raw buffer has no type, so the value decides: the operation is unsigned only for its own unsigned kind. */
    private ScalarKind signKind(Expr value) {
        ScalarKind kind = HlslOperators.numeric(name, value, false).kind();
        return (kind.isInteger() && unit.subtypes.isLiteral(value)) ? literalKind(value) : kind;
    }

    /** DXC takes a literal as unsigned unless it is negated, and a formula as unsigned if any part is. */
    private static ScalarKind literalKind(Expr literal) {
        if (literal instanceof Expr.Literal number) {
            return ScalarKind.integer(number.type().kind().bits(), false);
        }
        List<Expr> operands = Trees.operands(literal);
        int bits = 32;
        boolean signed = true;
        for (Expr operand : operands.subList(literal instanceof Expr.Ternary ? 1 : 0, operands.size())) {
            ScalarKind kind = literalKind(operand);
            bits = Math.max(bits, kind.bits());
            signed &= kind.isSignedInteger();
        }
        return ScalarKind.integer(
                bits, signed || (literal instanceof Expr.Unary unary && unary.op() == UnaryOp.NEGATE));
    }

    private @Nullable AtomicOp operation(String suffix) {
        String word = name.substring("Interlocked".length(), name.length() - suffix.length());
        return word.equals("CompareExchange") || word.equals("CompareStore")
                ? AtomicOp.COMPARE_EXCHANGE
                : AtomicWords.operation(word);
    }

    private static int operandCount(AtomicOp op) {
        return op == AtomicOp.COMPARE_EXCHANGE ? 2 : 1;
    }

    private void requireCount(AtomicOp op) {
        int outputs = arguments.size() - 1 - operandCount(op);
        int least = name.contains("Exchange") ? 1 : 0;
        int most = name.contains("Store") ? 0 : 1;
        if (outputs < least || outputs > most) {
            throw OverloadChoice.noOverload(name, arguments, origin);
        }
    }

    /** Where a method's object lies is known only at its calls, so that is checked later. */
    private void requireShared(Expr place) {
        Expr root = Exprs.root(place);
        String what = HlslAssignments.whyNotWritable(place);
        if (unit.assignments.partOf(place) != null) {
            what = "a bit field or a matrix swizzle";
        } else if (what == null
                && root instanceof Expr.Ref ref
                && !unit.functions.selves().contains(ref.variable())) {
            String quoted = "'" + ref.variable().name() + "'";
            what = switch (ref.variable().storage()) {
                case SHARED -> null;
                case LOCAL -> "the local variable " + quoted;
                case PRIVATE -> "the static variable " + quoted + ", of which each thread has its own";
                default -> "the parameter " + quoted + ", which is a copy even if it is inout";
            };
        }
        if (what != null) {
            throw HlslCheckProblem.ATOMIC_DESTINATION.refuse(place.origin(), name, what);
        } else if (root instanceof Expr.Texel texel && texel.type().components() > 1) {
            throw HlslCheckProblem.ATOMIC_TYPE.refuse(
                    place.origin(), name, "a texture of " + texel.type(), "the texture must have one channel");
        }
    }

    private void requireType(Expr place, AtomicOp op, boolean bitwise) {
        String rule = null;
        if (!(place.type() instanceof Type.Scalar scalar)) {
            rule = "name a single integer component or member";
        } else if (bitwise) {
            rule = scalar.kind() == ScalarKind.FLOAT ? null : "it takes a float";
        } else if (scalar.kind() == ScalarKind.FLOAT) {
            rule = op == AtomicOp.EXCHANGE ? null : "only InterlockedExchange and the FloatBitwise forms take a float";
        } else if (!scalar.kind().isInteger() || scalar.kind().bits() < 32) {
            rule = "it takes a 32-bit or 64-bit integer";
        }
        if (rule != null) {
            throw HlslCheckProblem.ATOMIC_TYPE.refuse(place.origin(), name, place.type(), rule);
        }
    }

    /** DXC's table states the sign that a floating-point operand is converted to, whatever the destination's. */
    private Expr asParameter(AtomicOp op, Expr operand, ScalarKind destination) {
        if (!destination.isInteger()
                || !(operand.type() instanceof Type.Numeric given
                        && given.kind().isFloating())) {
            return operand;
        }
        boolean signed =
                op == AtomicOp.MIN || op == AtomicOp.MAX || (op == AtomicOp.EXCHANGE && destination.bits() == 64);
        ScalarKind parameter = ScalarKind.integer(destination.bits(), signed);
        Constant known = Constants.evaluate(operand);
        boolean alike = known != null
                && Arithmetic.convert(given.kind(), parameter, known.get(0))
                        == Arithmetic.convert(given.kind(), destination, known.get(0));
        return alike ? operand : unit.conversions.implicit(operand, new Type.Scalar(parameter));
    }

    /** The operation; {@code original} is the type in which HLSL hands out the old value. */
    private Expr atomic(AtomicOp op, Expr place, Type original) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : arguments.subList(1, 1 + operandCount(op))) {
            operands.add(unit.conversions.implicit(asParameter(op, operand, Types.kind(place.type())), place.type()));
        }
        if (arguments.size() == 1 + operands.size()) {
            return new Expr.Atomic(op, place, operands, Ordering.RELAXED, origin);
        }
        Expr out = arguments.get(arguments.size() - 1);
        Expr before = new Expr.Atomic(op, place, operands, Ordering.RELAXED, origin.derived());
        ScalarKind stored = Types.kind(place.type());
        boolean signMatters = out.type() instanceof Type.Numeric wanted
                && (wanted.kind().isFloating() || wanted.kind().bits() > stored.bits());
        return unit.assignments.assign(out, !signMatters ? before : Exprs.convert(before, original), origin);
    }
}
