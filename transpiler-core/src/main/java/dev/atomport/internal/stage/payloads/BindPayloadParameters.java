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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has a function that may end an any-hit shader work on the payload itself. What it did to a copy would never be copied back.
 *
 * <pre>{@code void skip(inout Hit h) { h.n++; IgnoreHit(); }   ->   void skip() { hit.n++; ignoreIntersectionEXT; }}</pre>
 */
final class BindPayloadParameters extends Rewriter {
    private static final List<Integer> NOWHERE = List.of(-1);

    private final Variable payload;
    private final CodeSearch terminates;

    /** For the payload and each parameter that stands for it or for a member of it, the indices of the members on the way there. */
    private final Map<Variable, List<Integer>> bound = new HashMap<>();

    private final Set<FunctionSymbol> visited = new HashSet<>();

    private BindPayloadParameters(Shader shader, Variable payload) {
        this.payload = payload;
        bound.put(payload, List.of());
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
                return pass.bound.size() == 1 ? shader : pass.rewrite(shader);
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
            Expr argument = call.arguments().get(i);
            if (Trees.writesOperand(call, i) && pathOf(Exprs.root(argument)) != null) {
                // An element has no path, and is refused with its call.
                grew |= bound.putIfAbsent(
                                call.function().parameters().get(i),
                                Objects.requireNonNullElse(pathOf(argument), NOWHERE))
                        == null;
            }
        }
        return grew;
    }

    private @Nullable List<Integer> pathOf(Expr place) {
        if (!(place instanceof Expr.Member member)) {
            return place instanceof Expr.Ref ref ? bound.get(ref.variable()) : null;
        }
        List<Integer> base = pathOf(member.base());
        if (base == null || base.equals(NOWHERE)) {
            return base;
        }
        List<Integer> path = new ArrayList<>(base);
        path.add(member.index());
        return path;
    }

    private boolean isReplaced(Variable variable) {
        return !bound.getOrDefault(variable, NOWHERE).equals(NOWHERE);
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> rest = new ArrayList<>(function.parameters());
        return rest.removeIf(this::isReplaced) ? function.withSignature(function.result(), rest) : function;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Ref ref && isReplaced(ref.variable())) {
            Expr place = Exprs.ref(payload, ref.origin());
            for (int member : Objects.requireNonNull(bound.get(ref.variable()))) {
                place = Exprs.member(place, member);
            }
            return Trees.withOrigin(place, ref.origin());
        }
        if (!(expr instanceof Expr.Call call)) {
            return super.expression(expr);
        }
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            Variable parameter = call.function().parameters().get(i);
            Expr argument = call.arguments().get(i);
            List<Integer> path = bound.get(parameter);
            if (path == null) {
                arguments.add(expression(argument));
            } else if (path.equals(NOWHERE) || !path.equals(pathOf(argument))) {
                throw EntryProblem.PAYLOAD_PASSED_ON.refuse(
                        argument.origin(), call.function().name(), parameter.name());
            }
        }
        return new Expr.Call(function(call.function()), arguments, call.origin());
    }
}
