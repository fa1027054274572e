package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.lower.hlsl.statements.CountedLoops;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/**
 * Before HLSL 2021, {@code &&}, {@code ||} and {@code ?:} evaluate all their operands. One that writes anything, or calls
 * a loop that may not end without its guard, is marked as holding statements, which has it lifted into an {@code if}.
 *
 * <pre>{@code
 * if (alive && advance()) ...  =>  if (alive) if (advance()) ...
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class KeepShortCircuits extends Rewriter {
    private final SideEffects sideEffects;
    private final CodeSearch loops;

    public KeepShortCircuits(Shader shader) {
        super(Form.SHORT_CIRCUIT, Form.TERNARY);
        sideEffects = new SideEffects(shader);
        CountedLoops counted = new CountedLoops(shader, sideEffects);
        loops = new CodeSearch(
                shader, stmt -> Trees.isLoop(stmt) && !counted.hasConstantCount(stmt), expr -> false, Form.LOOP);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Ternary
                || (rewritten instanceof Expr.Binary binary && binary.op().shortCircuits()))) {
            return rewritten;
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(rewritten));
        for (int i = 1; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            if (EvaluateOnce.hasSideEffects(operand) && (sideEffects.of(operand).writes() || loops.finds(operand))) {
                operands.set(i, NameAggregates.guarded(operand));
            }
        }
        return Trees.withOperands(rewritten, operands);
    }
}
