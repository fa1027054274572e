package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.Language;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Gives GLSL's names to the built-ins that are left, and to the operators that are functions there.
 *
 * <pre>{@code lerp(a, b, 0.5); v < w   ->   mix(a, b, 0.5); lessThan(v, w)}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.SEQUENCE,
        removes = Form.INTRINSIC)
public final class SpellBuiltins extends Rewriter {
    public SpellBuiltins() {
        super(Form.INTRINSIC, Form.NO_GLSL_OPERATOR);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Intrinsic call) {
            return call(call);
        } else if (rewritten instanceof Expr.Binary binary
                && binary.op().isComparison()
                && binary.type() instanceof Type.Vector) {
            return Exprs.spelled(comparison(binary.op()), Trees.operands(binary), binary.type(), binary.origin());
        } else if (rewritten instanceof Expr.Unary unary
                && unary.op() == UnaryOp.NOT
                && unary.type() instanceof Type.Vector) {
            return Exprs.spelled("not", Trees.operands(unary), unary.type(), unary.origin());
        } else if (rewritten instanceof Expr.Literal literal
                && literal.type().kind().isFloating()
                && !Double.isFinite(literal.type().kind().decode(literal.value()))) {
            Expr infinity = new Expr.Literal(
                    Type.UINT, 0x7F80_0000L, "0x7F800000u", expr.origin().derived());
            Expr value = Exprs.spelled("uintBitsToFloat", List.of(infinity), Type.FLOAT, expr.origin());
            return Exprs.convert(value, literal.type());
        }
        return rewritten;
    }

    private static String comparison(BinaryOp op) {
        return switch (op) {
            case LESS -> "lessThan";
            case LESS_EQUAL -> "lessThanEqual";
            case GREATER -> "greaterThan";
            case GREATER_EQUAL -> "greaterThanEqual";
            case EQUAL -> "equal";
            default -> "notEqual";
        };
    }

    private static Expr call(Expr.Intrinsic call) {
        Builtin builtin = call.builtin();
        ScalarKind kind = builtin.genericKind(call.arguments());
        if (!builtin.takes(Language.GLSL, kind)) {
            String name = builtin.spelling(Language.HLSL);
            throw GlslPortProblem.NOT_IN_GLSL.refuse(call.origin(), "'" + name + "' of " + kind.spelling());
        }
        Set<Integer> places = new TreeSet<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            // An interpolant must stay the input itself.
            if (builtin.writesArgument(i) || (i == 0 && builtin.feature() == Feature.INTERPOLATION)) {
                places.add(i);
            }
        }
        return new Expr.Spelled(
                null,
                builtin.spelling(Language.GLSL),
                null,
                withScalars(call),
                places,
                builtin.feature().effect(),
                call.type(),
                call.origin());
    }

    /** The arguments with scalars where GLSL takes them, which it does for all such parameters or for none. */
    private static List<Expr> withScalars(Expr.Intrinsic call) {
        List<Expr> arguments = new ArrayList<>(call.arguments());
        if (call.type() instanceof Type.Vector) {
            List<Signature.Slot> slots = call.builtin().signatures().get(0).parameters();
            for (int i = 0; i < slots.size(); i++) {
                if (slots.get(i).shape().equals("?")) {
                    Expr scalar = GlslExprs.repeatedScalar(arguments.get(i));
                    if (scalar == null) {
                        return call.arguments();
                    }
                    arguments.set(i, scalar);
                }
            }
        }
        return arguments;
    }
}
