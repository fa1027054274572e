package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * Leaves a whole number in the body of a macro with parameters as it is written, where GLSL converts it by itself. Respelled
 * for the type of one use, it would keep the macro from serving another.
 *
 * <pre>{@code #define TWICE(x) (x * 2.0)   ->   #define TWICE(x) (x * 2)}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA, Form.INEXACT_TYPE},
        rejects = Form.SEQUENCE)
public final class KeepMacroLiterals extends Rewriter {
    /** Every whole number up to this is a float. */
    private static final double MOST_EXACT = 0x1p24;

    private KeepMacroLiterals() {}

    public static Shader run(Shader shader) {
        for (Expansion expansion : shader.text().expansions()) {
            if (expansion.isArgument()) {
                return new KeepMacroLiterals().rewrite(shader);
            }
        }
        return shader;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (expr.origin().first().expansion() == null || !convertsOperands(rewritten)) {
            return rewritten;
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(rewritten));
        ScalarKind kind = null;
        for (Expr operand : operands) {
            // An operand that is converted silently, or is about to be, does not settle the operation's type.
            Expr printed = printed(operand);
            if (!isPlainNumber(printed)
                    && printed.type() instanceof Type.Numeric type
                    && type.kind() == Types.kind(operand.type())) {
                kind = type.kind();
            }
        }
        for (int i = 0; i < operands.size() && (kind == ScalarKind.UINT || kind == ScalarKind.FLOAT); i++) {
            operands.set(i, asWritten(operands.get(i), kind));
        }
        return Trees.withOperands(rewritten, operands);
    }

    private static boolean convertsOperands(Expr operation) {
        BinaryOp op = operation instanceof Expr.Binary b ? b.op() : operation instanceof Expr.Assign a ? a.op() : null;
        return op != null
                ? WriteConversions.convertsKinds(op)
                : operation instanceof Expr.Spelled call
                        && (call.name().equals("min")
                                || call.name().equals("max")
                                || call.name().equals("clamp"));
    }

    private static Expr printed(Expr operand) {
        return operand instanceof Expr.Convert convert && !convert.written() ? printed(convert.operand()) : operand;
    }

    /** Whether it is a literal that a macro with parameters spells as decimal digits alone. */
    private static boolean isPlainNumber(Expr expr) {
        Token token = expr.origin().first();
        Expansion macro = token.expansion();
        if (!(expr instanceof Expr.Literal literal) || macro == null || macro.isArgument()) {
            return false;
        }
        double value = literal.type().kind().decode(literal.value());
        return macro.macro().parameters() != null && value <= MOST_EXACT && token.is(Long.toString((long) value));
    }

    private static Expr asWritten(Expr operand, ScalarKind kind) {
        Expr number = printed(operand);
        if (!isPlainNumber(number) || Types.kind(number.type()) != kind) {
            return operand;
        }
        String digits = number.origin().first().text();
        Expr whole = new Expr.Literal(Type.INT, Long.parseLong(digits), digits, number.origin());
        return new Expr.Convert(operand.type(), whole, false, operand.origin().derived());
    }
}
