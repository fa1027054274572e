package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the nodes that several lowerings to HLSL need. */
public final class PortNodes {
    private PortNodes() {}

    /** A call of an intrinsic or, with a receiver, a method, that writes none of its arguments. */
    public static Expr call(
            @Nullable Expr receiver, String name, List<Expr> arguments, Effect effect, Type type, Origin origin) {
        return new Expr.Spelled(receiver, name, null, arguments, Set.of(), effect, type, origin);
    }

    public static Expr intrinsic(Builtin builtin, Type type, Origin origin, Expr... arguments) {
        return new Expr.Intrinsic(builtin, List.of(arguments), type, origin);
    }

    /** An operator whose right operand is converted to the left one's type. */
    public static Expr binary(BinaryOp op, Expr left, Expr right) {
        return Exprs.binary(
                op, left, Exprs.convert(right, left.type()), left.origin().derived());
    }

    public static Expr binary(BinaryOp op, Expr left, int right) {
        if (op.isShift()) {
            Expr number = Exprs.integer(right, left.origin());
            Type count = ((Type.Numeric) left.type()).withKind(ScalarKind.INT);
            return Exprs.binary(
                    op, left, Exprs.convert(number, count), left.origin().derived());
        }
        return binary(op, left, number(right, left.type(), left.origin()));
    }

    /** A whole number as an operand of this type: a literal of its kind where HLSL has one, and otherwise an {@code int}. */
    public static Expr number(int value, Type type, Origin cause) {
        ScalarKind kind = type instanceof Type.Numeric numeric ? numeric.kind() : ScalarKind.INT;
        boolean spelled = kind != ScalarKind.BOOL && kind.bits() >= 32 && (value >= 0 || !kind.isUnsignedInteger());
        return Exprs.convert(Exprs.number(spelled ? kind : ScalarKind.INT, value, cause), type);
    }

    /** The value of any type whose components are all zero. */
    public static Expr zero(Type type, Origin cause) {
        return type.equals(Type.BOOL) ? Exprs.bool(false, cause) : number(0, type, cause);
    }

    public static Expr construct(Type type, List<Expr> parts, Origin origin) {
        return new Expr.Construct(type, parts, false, origin);
    }

    /** The same bits as a float, or as the unsigned integer of a float's width. */
    public static Expr reinterpret(Expr value, ScalarKind kind) {
        Type.Numeric from = (Type.Numeric) value.type();
        Type.Numeric to = from.withKind(kind);
        Origin origin = value.origin().derived();
        if (from.kind() == kind) {
            return value;
        } else if (value instanceof Expr.Intrinsic cast
                && cast.builtin() == Builtin.UINT_BITS_TO_FLOAT
                && kind == ScalarKind.UINT
                && !value.origin().isWholeMacro()) {
            return cast.arguments().get(0);
        } else if (!from.kind().isFloating() && !kind.isFloating()) {
            return Exprs.convert(value, to);
        } else if (kind.bits() == 64) {
            Builtin cast = kind.isFloating() ? Builtin.UINT64_BITS_TO_DOUBLE : Builtin.DOUBLE_BITS_TO_UINT64;
            return intrinsic(cast, to, origin, value);
        } else if (kind.bits() == 16) {
            Builtin cast = kind.isFloating() ? Builtin.UINT16_BITS_TO_HALF : Builtin.HALF_BITS_TO_UINT16;
            return intrinsic(cast, to, origin, value);
        }
        return intrinsic(
                kind.isFloating() ? Builtin.UINT_BITS_TO_FLOAT : Builtin.FLOAT_BITS_TO_UINT, to, origin, value);
    }

    /** {@code for (int i = 0; i < count; i++) body}. */
    public static Stmt countingLoop(Variable counter, Expr count, List<Stmt> body, Origin cause) {
        Origin origin = cause.derived();
        Expr index = Exprs.ref(counter, origin);
        return new Stmt.For(
                List.of(),
                new Stmt.Declare(counter, number(0, counter.type(), origin), origin),
                binary(BinaryOp.LESS, index, count),
                new Expr.Unary(UnaryOp.POST_INCREMENT, index, origin),
                new Stmt.Block(body, origin),
                origin);
    }

    /** An array's length as the port spells it. */
    public static Expr length(Type.Array array, Origin cause) {
        Expr written = array.written();
        return written == null ? Exprs.integer(array.length(), cause) : Exprs.convert(written, Type.INT);
    }

    /**
     * Some of a vector's components. Where a constructor has them as whole parts, these are taken, and its others are
     * not evaluated; otherwise null.
     */
    public static @Nullable Expr parts(Expr vector, int first, int count) {
        if (vector.origin().isWholeMacro()) {
            return null;
        }
        Type type = Types.vector(Types.kind(vector.type()), count);
        if (vector instanceof Expr.Convert splat && splat.operand().type() instanceof Type.Scalar) {
            return Exprs.cast(splat.operand(), type);
        }
        List<Expr> taken = new ArrayList<>();
        int at = 0;
        int found = 0;
        for (Expr part : vector instanceof Expr.Construct construct ? construct.parts() : List.<Expr>of()) {
            int size = ((Type.Numeric) part.type()).components();
            if (at >= first && at + size <= first + count) {
                taken.add(part);
                found += size;
            }
            at += size;
        }
        if (found != count) {
            return null;
        }
        boolean whole = taken.size() == 1 && taken.get(0).type().equals(type);
        return whole ? taken.get(0) : construct(type, taken, vector.origin().derived());
    }

    /** The variable that a place or handle starts from, if it starts from one. */
    public static @Nullable Variable rootVariable(Expr expr) {
        Expr root = Exprs.root(expr);
        if (root instanceof Expr.Contents contents) {
            return rootVariable(contents.buffer());
        }
        return root instanceof Expr.Ref ref ? ref.variable() : null;
    }

    /** The same array dimensions round another type. */
    public static Type withInnermost(Type type, Type innermost) {
        return type instanceof Type.Array array
                ? array.withElement(withInnermost(array.element(), innermost))
                : innermost;
    }

    /** A statement that stands for one expression, with the statements of a sequence laid out flat. */
    public static Stmt statement(Expr expr, Origin origin) {
        if (!(expr instanceof Expr.Sequence sequence) || sequence.value() != null) {
            return new Stmt.Evaluate(expr, origin);
        }
        List<Stmt> statements = sequence.statements();
        return statements.size() == 1 && statements.get(0) instanceof Stmt.Evaluate only
                ? new Stmt.Evaluate(only.expression(), origin)
                : new Stmt.Group(statements, origin);
    }
}
