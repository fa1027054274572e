package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.buffers.SplitStoredAccesses;
import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.lower.polyfills.WrittenHelpers;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * HLSL has no 8-bit integers, so they are held in 32 bits and wrapped wherever they could leave their range.
 *
 * <pre>{@code
 * uint8_t sum = a + b;  =>  uint sum = a + b & 0xFF;
 * int8_t(x)            =>  signExtend8(x)
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class WidenBytes extends Rewriter {
    private static final HelperLibrary.Helper SIGN_EXTEND =
            HelperLibrary.Helper.of("signExtend8(value)", "", "return (value << 24) >> 24;");

    private final WrittenHelpers helpers = new WrittenHelpers(this::emit);
    private boolean inFunction;
    /** Whether it is the function that loads a signed byte, which the prover knows by its whole body. */
    private boolean inLoader;

    public WidenBytes() {
        super(Form.UNUSUAL_WIDTH);
    }

    private static boolean isByte(Type type) {
        return type instanceof Type.Numeric numeric && numeric.kind().bits() == 8;
    }

    @Override
    protected Type type(Type type) {
        return isByte(type)
                ? ((Type.Numeric) type)
                        .withKind(ScalarKind.integer(32, Types.kind(type).isSignedInteger()))
                : super.type(type);
    }

    /** A reader would take such a struct for the layout of the buffers that hold it. */
    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Struct struct && struct.origin().exact()) {
            List<String> bytes = struct.type().fields().stream()
                    .filter(field -> isByte(Types.innermost(field.type())))
                    .map(Field::name)
                    .toList();
            if (!bytes.isEmpty()) {
                emit(new Decl.Remark(
                        "Widened from 8 bits, so not laid out as in a buffer: " + String.join(", ", bytes) + ".",
                        struct.origin().derived()));
            }
        }
        inFunction = declaration instanceof Decl.Function;
        inLoader = declaration instanceof Decl.Function function
                && !function.origin().exact()
                && function.symbol().name().endsWith("SignedByte");
        return super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Convert convert
                && (isByte(convert.type()) || isByte(convert.operand().type()))) {
            return convert(convert);
        } else if (!isByte(expr.type())) {
            return super.expression(expr);
        } else if (expr instanceof Expr.Literal literal) {
            return new Expr.Literal((Type.Scalar) type(literal.type()), literal.value(), null, literal.origin());
        } else if ((expr instanceof Expr.Assign assign && assign.op() != null)
                || (expr instanceof Expr.Unary unary && unary.op().assigns())) {
            return update(super.expression(expr));
        }
        Expr wide = super.expression(expr);
        return leavesRange(expr) && !fits(wide, Types.kind(expr.type())) ? wrapped(wide) : wide;
    }

    private Expr convert(Expr.Convert convert) {
        Expr operand = expression(convert.operand());
        Type type = type(convert.type());
        Expr wide = operand.type().equals(type)
                ? operand
                : new Expr.Convert(type, operand, convert.written(), convert.origin());
        if (!isByte(convert.type())) {
            return wide;
        }
        ScalarKind kind = Types.kind(convert.type());
        boolean inRange = Types.kind(convert.operand().type()) == kind
                || (operand instanceof Expr.Intrinsic call
                        && call.builtin() == (kind.isSignedInteger() ? Builtin.UNPACK_S8S32 : Builtin.UNPACK_U8U32))
                || fits(operand, kind);
        return inRange ? wide : wrapped(wide);
    }

    /** Whether a value is a number, with or without a sign, that a byte of this kind holds as it is. */
    private static boolean fits(Expr value, ScalarKind kind) {
        boolean negated = value instanceof Expr.Unary unary && unary.op() == UnaryOp.NEGATE;
        if (!((negated ? ((Expr.Unary) value).operand() : value) instanceof Expr.Literal literal)
                || literal.type().kind().isFloating()) {
            return false;
        }
        long number = negated ? -literal.value() : literal.value();
        return kind.wrap(number) == number && (!negated || literal.type().kind().isSignedInteger());
    }

    private static boolean leavesRange(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return switch (binary.op()) {
                case ADD, SUBTRACT, MULTIPLY, DIVIDE, SHIFT_LEFT -> true;
                default -> false;
            };
        } else if (expr instanceof Expr.Intrinsic call) {
            if (call.builtin() == Builtin.EXCLUSIVE_MIN || call.builtin() == Builtin.EXCLUSIVE_MAX) {
                throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(call.origin(), "8-bit exclusive minimum or maximum");
            }
            return call.builtin() == Builtin.ABS || call.builtin().feature().isSubgroup();
        }
        return expr instanceof Expr.Unary;
    }

    private Expr update(Expr write) {
        Origin origin = write.origin().derived();
        EvaluateOnce once = new EvaluateOnce();
        Expr operand = write instanceof Expr.Assign assign ? assign.value() : PortNodes.number(1, write.type(), origin);
        boolean effects = EvaluateOnce.hasSideEffects(operand);
        Expr target = once.place(Trees.operands(write).get(0), effects);
        operand = effects ? once.hold(operand, "operand") : operand;
        Expr before =
                write instanceof Expr.Unary unary && unary.op().isPostfix() ? once.hold(target, "previous") : null;
        Expr result = Exprs.binary(SplitStoredAccesses.operatorOf(write), target, operand, origin);
        Expr assignment = new Expr.Assign(null, target, wrapped(result), origin);
        if (before != null) {
            once.add(Exprs.evaluate(assignment));
        }
        return once.finish(before != null ? before : assignment, write.origin());
    }

    private Expr wrapped(Expr value) {
        boolean signed = Types.kind(value.type()).isSignedInteger();
        if (signed && inLoader) {
            return PortNodes.binary(BinaryOp.SHIFT_RIGHT, PortNodes.binary(BinaryOp.SHIFT_LEFT, value, 24), 24);
        } else if (signed && inFunction && Constants.evaluate(value) == null) {
            return helpers.call(
                    SIGN_EXTEND, List.of(value), value.type(), value.origin().derived());
        } else if (signed) {
            // To DXC neither a call nor a shift that overflows is a constant.
            Expr low = PortNodes.binary(BinaryOp.BIT_AND, value, 0xFF);
            return PortNodes.binary(BinaryOp.SUBTRACT, PortNodes.binary(BinaryOp.BIT_XOR, low, 0x80), 0x80);
        }
        return PortNodes.binary(
                BinaryOp.BIT_AND,
                value,
                new Expr.Literal(Type.UINT, 0xFF, "0xFFu", value.origin().derived()));
    }
}
