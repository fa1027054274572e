package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes a method's object an {@code in} parameter unless the method may write it, which is known only once all methods
 * are. A method that does write is given a copy of an object that cannot be written.
 *
 * <p>{@code float area(inout Box self)} becomes {@code float area(Box self)}.
 */
@Contract(accepts = Form.WRITTEN_VALUE)
public final class SettleSelf extends Rewriter {
    private final Set<Variable> onlyRead = new HashSet<>();
    private final Set<FunctionSymbol> writers = new HashSet<>();

    private SettleSelf() {
        super(Form.STRUCT);
    }

    /** Takes the first parameters of all methods. */
    public static Shader run(Shader shader, Set<Variable> selves, SideEffects sideEffects) {
        SettleSelf pass = new SettleSelf();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            List<Variable> parameters = function.symbol().parameters();
            if (!parameters.isEmpty() && selves.contains(parameters.get(0))) {
                if (sideEffects.of(function.symbol()).written.contains(parameters.get(0))) {
                    pass.writers.add(function.symbol());
                } else {
                    pass.onlyRead.add(parameters.get(0));
                }
            }
        }
        return pass.rewrite(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return onlyRead.contains(variable) ? variable.withStorage(Variable.Storage.IN_PARAMETER) : variable;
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
        if (!(expr instanceof Expr.Call call) || !writers.contains(call.function())) {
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
