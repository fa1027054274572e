package dev.atomport.internal.stage.payloads;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Has a function that may end an any-hit shader work on the payload itself. What it did to a copy would never be copied back.
 *
 * <pre>{@code void skip(inout Hit h) { h.n++; IgnoreHit(); }   ->   void skip() { hit.n++; ignoreIntersectionEXT; }}</pre>
 */
final class BindPayloadParameters extends Rewriter {
    private final Variable payload;
    private final CodeSearch terminates;
    private final Set<Variable> bound = new HashSet<>();
    private final Set<FunctionSymbol> visited = new HashSet<>();

    private BindPayloadParameters(Shader shader, Variable payload) {
        this.payload = payload;
        this.terminates = new CodeSearch(
                shader,
                expr -> expr instanceof Expr.PipelineCall call && call.op().kind() == PipelineOp.Kind.TERMINATES,
                Form.PIPELINE);
    }

    static Shader run(Shader shader) {
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().storage() == Variable.Storage.INCOMING_RAY_PAYLOAD) {
                BindPayloadParameters pass = new BindPayloadParameters(shader, global.variable());
                pass.follow(new CallGraph(shader), shader.entry());
                return pass.bound.isEmpty() ? shader : pass.rewrite(shader);
            }
        }
        return shader;
    }

    private void follow(CallGraph calls, FunctionSymbol function) {
        new Walker(Form.FUNCTION) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Call call && terminates.finds(call.function()) && bind(call)) {
                    follow(calls, call.function());
                }
                super.expression(expr);
            }
        }.statement(calls.bodyOf(function));
        if (visited.add(function)) {
            CallGraph.calledBy(calls.bodyOf(function)).keySet().forEach(callee -> {
                if (!visited.contains(callee)) {
                    follow(calls, callee);
                }
            });
        }
    }

    /** Returns whether that bound a further parameter. */
    private boolean bind(Expr.Call call) {
        boolean grew = false;
        for (int i = 0; i < call.arguments().size(); i++) {
            if (Trees.writesOperand(call, i)
                    && isPayload(Exprs.root(call.arguments().get(i)))) {
                grew |= bound.add(call.function().parameters().get(i));
            }
        }
        return grew;
    }

    private boolean isPayload(Expr expr) {
        return expr instanceof Expr.Ref ref && (ref.variable().equals(payload) || bound.contains(ref.variable()));
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return bound.contains(variable) && variable.type().equals(payload.type()) ? payload : variable;
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> rest = new ArrayList<>(function.parameters());
        return rest.removeIf(parameter -> variable(parameter).equals(payload))
                ? function.withSignature(function.result(), rest)
                : function;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (!(expr instanceof Expr.Call call)) {
            return super.expression(expr);
        }
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            Variable parameter = call.function().parameters().get(i);
            Expr argument = call.arguments().get(i);
            if (!bound.contains(parameter)) {
                arguments.add(expression(argument));
            } else if (!isPayload(argument) || !parameter.type().equals(payload.type())) {
                throw EntryProblem.PAYLOAD_PASSED_ON.refuse(
                        argument.origin(), call.function().name(), parameter.name());
            }
        }
        return new Expr.Call(function(call.function()), arguments, call.origin());
    }
}
