package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.ExpandAssignments;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Makes every write to certain places a plain assignment that is a statement of its own. Those are the places that GLSL
 * cannot name: texels, and values that a buffer stores in another shape. Atomics are left as they are.
 *
 * <pre>{@code tint(image[p]);   ->   vec4 color = image[p]; tint(color); image[p] = color;}</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class SimplifyWrites extends Rewriter {
    private final Predicate<Expr> unnameable;

    private SimplifyWrites(Predicate<Expr> unnameable) {
        super(Form.HANDLE, Form.SHARED);
        this.unnameable = unnameable;
    }

    public static Shader run(Shader shader, Predicate<Expr> unnameable) {
        return new SimplifyWrites(unnameable).rewrite(shader);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate && isUpdate(evaluate.expression())) {
            Expr update = super.expression(evaluate.expression());
            EvaluateOnce once = new EvaluateOnce();
            Expr.Assign assign =
                    update instanceof Expr.Unary step ? ExpandAssignments.asAssignment(step) : (Expr.Assign) update;
            Expr plain = ExpandAssignments.expanded(assign, once);
            return GlslExprs.statementOf(once.finish(plain, plain.origin().derived()), stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (isUpdate(rewritten)) {
            return updateWithValue(rewritten);
        } else if (rewritten instanceof Expr.Call || rewritten instanceof Expr.Intrinsic) {
            List<Expr> arguments = Trees.operands(rewritten);
            for (int i = 0; i < arguments.size(); i++) {
                if (Exprs.isPlace(arguments.get(i))
                        && Trees.writesOperand(rewritten, i)
                        && unnameable.test(arguments.get(i))) {
                    return callThroughCopies(rewritten);
                }
            }
        }
        return rewritten;
    }

    private boolean isUpdate(Expr expr) {
        return (expr instanceof Expr.Assign
                        || (expr instanceof Expr.Unary unary && unary.op().assigns()))
                && unnameable.test(Trees.operands(expr).get(0));
    }

    private static Expr updateWithValue(Expr update) {
        EvaluateOnce once = new EvaluateOnce();
        if (update instanceof Expr.Unary step) {
            Expr place = once.place(step.operand(), true);
            Expr value = once.hold(place, "value");
            Expr result = once.hold(Trees.withOperands(step, List.of(value)), "result");
            once.add(Exprs.assign(place, value, update.origin()));
            return once.finish(result, update.origin());
        }
        Expr.Assign assign = ExpandAssignments.expanded((Expr.Assign) update, once);
        Expr value = once.snapshot(assign.value(), "value");
        once.add(Exprs.assign(assign.target(), value, update.origin()));
        return once.finish(value, update.origin());
    }

    private Expr callThroughCopies(Expr call) {
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> arguments = new ArrayList<>(Trees.operands(call));
        List<Stmt> copiesBack = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            Variable parameter =
                    call instanceof Expr.Call own ? own.function().parameters().get(i) : null;
            String name = parameter == null ? "value" : parameter.name();
            if (!Trees.writesOperand(call, i)) {
                arguments.set(i, once.snapshot(argument, name));
                continue;
            }
            Expr place = once.place(argument, true);
            arguments.set(i, place);
            if (unnameable.test(argument)) {
                Expr copy = parameter != null && parameter.storage() == Variable.Storage.INOUT_PARAMETER
                        ? once.hold(place, name)
                        : once.declare(name, place.type(), place.origin());
                arguments.set(i, copy);
                copiesBack.add(Exprs.assign(place, copy, call.origin()));
            }
        }
        Expr made = Trees.withOperands(call, arguments);
        Expr result = made.type() instanceof Type.None ? null : once.hold(made, "result");
        if (result == null) {
            once.add(Exprs.evaluate(made));
        }
        copiesBack.forEach(once::add);
        return once.finish(result, call.origin().derived());
    }
}
