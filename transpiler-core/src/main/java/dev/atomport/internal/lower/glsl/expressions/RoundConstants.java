package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Arithmetic;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the value of a converted floating-point constant. glslang computes all constants in double precision, and rounds them
 * only when it writes them out, so a conversion to a wider type or to an integer sees digits that the source had lost. A
 * constant beyond an integer's range gets the nearest value, as in DXC.
 *
 * <pre>{@code
 * x * 0.1f       ->   x * 0.10000000149011612lf
 * x * GAIN       ->   x * uintBitsToFloat(floatBitsToUint(GAIN))
 * (uint)-2.0     ->   0u
 * }</pre>
 */
public final class RoundConstants extends Rewriter {
    private final Unrounded unrounded = new Unrounded();

    public RoundConstants() {
        super(Form.CONVERSION, Form.CONSTANT);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl rewritten = super.declaration(declaration);
        if (rewritten instanceof Decl.Global global) {
            unrounded.define(global.variable(), global.initialiser());
        }
        return rewritten;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt rewritten = super.statement(stmt);
        if (rewritten instanceof Stmt.Declare declare) {
            unrounded.define(declare.variable(), declare.initialiser());
        }
        return rewritten;
    }

    @Override
    protected Expr expression(Expr source) {
        Expr expr = super.expression(source);
        if (!(expr instanceof Expr.Convert convert
                && convert.operand().type() instanceof Type.Numeric from
                && convert.type() instanceof Type.Numeric to
                && from.kind().isFloating()
                && (to.kind().isInteger() || to.kind().compareTo(from.kind()) > 0))) {
            return expr;
        }
        Expr operand = convert.operand();
        Constant value = Constants.evaluate(operand);
        Constant folded = value == null ? null : unrounded.valueOf(operand);
        if (value == null || folded == null || agree(value, from.kind(), folded, to.kind())) {
            return expr;
        }
        Expr kept = GlslExprs.mentions(operand, part -> part instanceof Expr.Ref)
                        && from.kind() == ScalarKind.FLOAT
                        && to.kind().isFloating()
                        && !(from instanceof Type.Matrix)
                ? throughBits(operand, from)
                : spelled(
                        value, from, to.kind(), from.withKind(to.kind()).equals(to) ? expr.origin() : operand.origin());
        return kept.type().equals(to) ? kept : Trees.withOperands(convert, List.of(kept));
    }

    private static boolean agree(Constant value, ScalarKind from, Constant folded, ScalarKind to) {
        for (int i = 0; i < value.size(); i++) {
            long wanted = Arithmetic.convert(from, to, value.get(i));
            boolean inRange = to.isFloating() || Math.abs(to.decode(wanted) - from.decode(value.get(i))) < 1;
            if (!inRange || wanted != Arithmetic.convert(ScalarKind.DOUBLE, to, folded.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The same value, which no compiler can hold in more than its own bits. */
    private static Expr throughBits(Expr value, Type.Numeric type) {
        Origin cause = value.origin().derived();
        Expr bits =
                new Expr.Intrinsic(Builtin.FLOAT_BITS_TO_UINT, List.of(value), type.withKind(ScalarKind.UINT), cause);
        return new Expr.Intrinsic(Builtin.UINT_BITS_TO_FLOAT, List.of(bits), type, cause);
    }

    private static Expr spelled(Constant value, Type.Numeric from, ScalarKind to, Origin origin) {
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < value.size(); i++) {
            parts.add(GlslExprs.literal(to, Arithmetic.convert(from.kind(), to, value.get(i)), origin.derived()));
        }
        return from instanceof Type.Scalar
                ? Trees.withOrigin(parts.get(0), origin)
                : new Expr.Construct(from.withKind(to), parts, false, origin);
    }

    /** Turns a constant expression into the one that glslang computes, with doubles for all floating-point numbers. */
    private static final class Unrounded extends Rewriter {
        private final Map<Variable, Variable> constants = new HashMap<>();

        void define(Variable variable, @Nullable Expr initialiser) {
            if (variable.constant() != null && initialiser != null) {
                // A specialization constant is not folded, and neither is whatever depends on it.
                Constant value = variable.storage() == Variable.Storage.SPECIALIZATION ? null : valueOf(initialiser);
                constants.put(
                        variable,
                        new Variable(
                                variable.name(),
                                type(variable.type()),
                                variable.storage(),
                                Set.of(),
                                null,
                                value,
                                variable.origin()));
            }
        }

        @Nullable
        Constant valueOf(Expr expr) {
            return Constants.evaluate(expression(expr));
        }

        @Override
        protected Variable changeVariable(Variable variable) {
            Variable known = constants.get(variable);
            return known != null ? known : variable.mutable().withType(type(variable.type()));
        }

        @Override
        protected Type type(Type type) {
            return type instanceof Type.Numeric numeric && numeric.kind().isFloating()
                    ? numeric.withKind(ScalarKind.DOUBLE)
                    : super.type(type);
        }

        @Override
        protected Expr expression(Expr expr) {
            if (!(expr instanceof Expr.Literal literal)
                    || !literal.type().kind().isFloating()) {
                return super.expression(expr);
            }
            ScalarKind kind = literal.type().kind();
            double number = kind.decode(literal.value());
            String spelling = literal.spelling() != null ? literal.spelling() : Float.toString((float) number);
            if (kind != ScalarKind.DOUBLE && Double.isFinite(number)) {
                int suffix = Character.isLetter(spelling.charAt(spelling.length() - 1)) ? 1 : 0;
                number = Double.parseDouble(spelling.substring(0, spelling.length() - suffix));
            }
            return Exprs.real(ScalarKind.DOUBLE, number, expr.origin());
        }
    }
}
