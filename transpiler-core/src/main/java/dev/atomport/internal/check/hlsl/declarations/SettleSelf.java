package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a method's object an {@code in} parameter unless the method may write it, which is known only once all methods
 * are. A method that does write is given a copy of an object that cannot be written.
 *
 * <p>{@code float area(inout Box self)} becomes {@code float area(Box self)}.
 */
@Contract(accepts = Form.WRITTEN_VALUE)
public final class SettleSelf extends Rewriter {
    private final WrittenObjects objects;

    private SettleSelf(WrittenObjects objects) {
        super(Form.STRUCT);
        this.objects = objects;
    }

    public static Shader run(Shader shader, WrittenObjects objects) {
        return new SettleSelf(objects).rewrite(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return objects.isOnlyRead(variable) ? variable.withStorage(Variable.Storage.IN_PARAMETER) : variable;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Atomic atomic
                && Exprs.root(atomic.place()) instanceof Expr.Ref ref
                && ref.variable().storage().isParameter()) {
            throw HlslCheckProblem.ATOMIC_DESTINATION.refuse(
                    atomic.place().origin(), "an atomic", "a member of a local object");
        }
        Expr rewritten = super.expression(expr);
        if (!(expr instanceof Expr.Call call) || !objects.writesObject(call.function())) {
            return rewritten;
        }
        List<Expr> arguments = new ArrayList<>(Trees.operands(rewritten));
        if (HlslAssignments.whyNotWritable(arguments.get(0)) == null) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        arguments.set(0, once.hold(arguments.get(0), "object"));
        return once.finish(
                Trees.withOperands(rewritten, arguments), expr.origin().derived());
    }
}
