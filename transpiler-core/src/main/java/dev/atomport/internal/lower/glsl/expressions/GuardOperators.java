package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps HLSL's meaning of the operators that GLSL leaves undefined for some operands (GLSL 4.60, 5.9): a shift count
 * wraps at the width, and a remainder has the dividend's sign. Operands that cannot be out of range are left alone.
 *
 * <pre>{@code 1 << n; a % b   ->   1 << (n & 31); remainder(a, b)}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.RAW)
public final class GuardOperators extends Rewriter {
    /** Beyond this many, a macro is taken to matter without asking. */
    private static final int MOST_MACROS = 256;

    private final Shader shader;
    private final List<Expr> unguarded = new ArrayList<>();
    /** Operators in the bodies of macros, by the place of their spelling. */
    private final Set<Span> plainInMacros = new HashSet<>();

    private final Set<Span> guardedInMacros = new HashSet<>();
    private final Set<Span> mixed = new HashSet<>();
    private @Nullable ValueRanges ranges;

    private GuardOperators(Shader shader) {
        super(Form.SHIFT_OR_REMAINDER);

        this.shader = shader;
    }

    public static Shader run(Shader shader, DroppedGuards dropped) {
        GuardOperators pass = new GuardOperators(shader);
        Shader guarded = pass.rewrite(shader);
        // The uses of a macro must port alike, so if one needs a guard then all get it.
        pass.mixed.addAll(pass.plainInMacros);
        pass.mixed.retainAll(pass.guardedInMacros);
        if (!pass.mixed.isEmpty()) {
            pass.unguarded.clear();
            guarded = pass.rewrite(shader);
        }
        pass.reportMacros(dropped);
        return guarded;
    }

    /** Asks again for each macro that a bound came from, as if it had another value. */
    private void reportMacros(DroppedGuards dropped) {
        if (ranges == null) {
            return;
        }
        List<Macro> macros = ranges.consultedMacros();
        for (int i = 0; i < macros.size() && !unguarded.isEmpty(); i++) {
            ranges.allowForChanging(macros.get(i));
            for (Expr operation : unguarded) {
                if (i >= MOST_MACROS || !isInRange(operation)) {
                    dropped.report(macros.get(i), operation.origin());
                    break;
                }
            }
        }
    }

    private static @Nullable BinaryOp operatorOf(Expr expr) {
        return expr instanceof Expr.Binary b ? b.op() : expr instanceof Expr.Assign a ? a.op() : null;
    }

    private boolean isInRange(Expr operation) {
        List<Expr> operands = Trees.operands(operation);
        ValueRanges.Range right = rangeOf(operands.get(1));
        return right.least() >= 0
                && (operatorOf(operation) == BinaryOp.REMAINDER
                        ? rangeOf(operands.get(0)).least() >= 0
                        : right.most() < Types.kind(operation.type()).bits());
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        BinaryOp op = operatorOf(expr);
        if (op == null || (op != BinaryOp.REMAINDER && !op.isShift())) {
            return rewritten;
        }
        List<Expr> source = Trees.operands(expr);
        Expr left = Trees.operands(rewritten).get(0);
        Expr right = Trees.operands(rewritten).get(1);
        ScalarKind kind = Types.kind(expr.type());
        Span inMacro = inMacro(source.get(0));
        if (op.isShift()) {

            Expr count = plainCount(right);
            if (staysPlain(expr, inMacro)) {
                return Trees.withOperands(rewritten, List.of(left, count));
            }
            // One mask then serves counts of either sign.
            count = mixed.contains(inMacro) ? GlslExprs.toKind(count, ScalarKind.UINT) : count;
            return Trees.withOperands(
                    rewritten, List.of(left, GlslExprs.operator(BinaryOp.BIT_AND, count, kind.bits() - 1)));
        } else if (kind.isUnsignedInteger() || staysPlain(expr, inMacro)) {
            return rewritten;
        } else if (kind.isInteger() && EvaluateOnce.isFixed(rewritten) && Constants.evaluate(expr) != null) {
            // A call would not be a constant in GLSL.
            Expr multiple =
                    GlslExprs.operator(BinaryOp.MULTIPLY, GlslExprs.operator(BinaryOp.DIVIDE, left, right), right);
            return Exprs.binary(BinaryOp.SUBTRACT, left, multiple, expr.origin());
        }
        return new Expr.Intrinsic(Builtin.FMOD, List.of(left, right), expr.type(), expr.origin());
    }

    /** Where the operator after an operand is spelled, if that is in the body of a macro with parameters. */
    private @Nullable Span inMacro(Expr left) {
        List<Token> tokens = shader.text().tokens();
        Token operator = tokens.get(Math.min(
                tokens.size() - 1,
                Exprs.unconverted(left).origin().outermost().last().index() + 1));
        Expansion macro = operator.expansion();
        return macro != null && !macro.isArgument() && macro.macro().parameters() != null ? operator.span() : null;
    }

    private boolean staysPlain(Expr operation, @Nullable Span inMacro) {
        boolean inRange = isInRange(operation);
        if (inMacro != null) {
            (inRange ? plainInMacros : guardedInMacros).add(inMacro);
        }
        return inRange && !mixed.contains(inMacro) && unguarded.add(operation);
    }

    /** A count may be one scalar for all components, and of any integer kind. */
    private static Expr plainCount(Expr count) {
        return count instanceof Expr.Convert convert
                        && !convert.written()
                        && convert.operand().type() instanceof Type.Numeric from
                        && from.kind().isInteger()
                        && (from instanceof Type.Scalar || from.components() == Types.components(count.type()))
                ? plainCount(convert.operand())
                : count;
    }

    private ValueRanges.Range rangeOf(Expr operand) {
        if (ranges == null) {
            ranges = new ValueRanges(shader);
        }
        return ranges.of(operand);
    }
}
