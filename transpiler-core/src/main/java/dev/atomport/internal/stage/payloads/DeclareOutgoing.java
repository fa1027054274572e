package dev.atomport.internal.stage.payloads;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each ray and each call of a shader a payload with a location. A local becomes that global, which is safe since no
 * function calls itself; any other place, and a header's local, whose name every includer would lose, is copied to a global of its type and back. The incoming payload takes the last
 * location, so that those in a header are the same in every stage.
 *
 * <pre>{@code
 * Hit hit = miss(); TraceRay(..., hit);   ->   layout(location = 0) rayPayloadEXT Hit hit; ... hit = miss(); traceRayEXT(..., 0);
 * }</pre>
 */
final class DeclareOutgoing extends Rewriter {
    /** By a local, or by a storage and a type. */
    private final Map<Object, Variable> globals = new HashMap<>();

    private final Map<Variable.Storage, Integer> counts = new EnumMap<>(Variable.Storage.class);
    private final Set<Variable> declared = new HashSet<>();

    private DeclareOutgoing() {}

    static Shader run(Shader shader) {
        if (!shader.needs(Form.PIPELINE)) {
            return shader;
        }
        DeclareOutgoing pass = new DeclareOutgoing();
        new Walker(Form.PIPELINE) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.PipelineCall call && call.op().writesPayload()) {
                    pass.plan(call);
                }
                super.expression(expr);
            }
        }.shader(shader);
        return pass.rewrite(shader);
    }

    private static Variable.Storage storageFor(Expr.PipelineCall call) {
        return call.op() == PipelineOp.TRACE_RAY ? Variable.Storage.RAY_PAYLOAD : Variable.Storage.CALLABLE_DATA;
    }

    /** The storage whose locations an incoming payload shares; any other storage itself. */
    private static Variable.Storage outgoing(Variable.Storage storage) {
        return switch (storage) {
            case INCOMING_RAY_PAYLOAD -> Variable.Storage.RAY_PAYLOAD;
            case INCOMING_CALLABLE_DATA -> Variable.Storage.CALLABLE_DATA;
            default -> storage;
        };
    }

    private void plan(Expr.PipelineCall call) {
        Expr payload = Objects.requireNonNull(call.payload());
        Variable.Storage storage = storageFor(call);
        Variable whole = payload instanceof Expr.Ref ref ? ref.variable() : null;
        if (whole != null
                && whole.storage() == Variable.Storage.LOCAL
                && !whole.origin().inHeader()
                && !globals.containsKey(whole)) {
            globals.put(whole, located(whole.withStorage(storage).withQualifiers(Set.of())));
        } else if (whole == null || outgoing(globals.getOrDefault(whole, whole).storage()) != storage) {
            String name = call.op() == PipelineOp.TRACE_RAY ? "rayPayload" : "callableData";
            globals.computeIfAbsent(
                    List.of(storage, payload.type()),
                    key -> located(new Variable(
                            name, payload.type(), storage, payload.origin().derived())));
        }
    }

    private Variable located(Variable payload) {
        return payload.withIo(StageIo.ofLocation(counts.merge(outgoing(payload.storage()), 1, Integer::sum) - 1));
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return outgoing(variable.storage()) != variable.storage()
                ? located(variable)
                : globals.getOrDefault(variable, variable);
    }

    private Expr use(Variable global, Origin cause) {
        if (declared.add(global)) {
            emit(new Decl.Global(List.of(), global, null, cause.derived()));
        }
        return Exprs.ref(global, cause);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && globals.containsKey(declare.variable())) {
            Expr global = use(variable(declare.variable()), stmt.origin());
            Expr value = optional(declare.initialiser());
            return value == null
                    ? new Stmt.Group(List.of(), stmt.origin())
                    : new Stmt.Evaluate(
                            new Expr.Assign(
                                    null,
                                    global,
                                    constructed(value),
                                    stmt.origin().derived()),
                            stmt.origin());
        }
        return super.statement(stmt);
    }

    /** Braces can only initialise. */
    private static Expr constructed(Expr value) {
        return value instanceof Expr.Construct list && list.braces()
                ? new Expr.Construct(
                        list.type(),
                        list.parts().stream().map(DeclareOutgoing::constructed).toList(),
                        false,
                        list.origin())
                : value;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.PipelineCall call) || !call.op().writesPayload()) {
            return rewritten;
        }
        Expr payload = Objects.requireNonNull(call.payload());
        if (payload instanceof Expr.Ref ref && outgoing(ref.variable().storage()) == storageFor(call)) {
            return call;
        }
        Origin cause = call.origin().derived();
        Expr global = use(Objects.requireNonNull(globals.get(List.of(storageFor(call), payload.type()))), cause);
        EvaluateOnce once = new EvaluateOnce();
        Expr place = once.place(payload, false);
        List<Expr> operands =
                new ArrayList<>(call.operands().subList(0, call.operands().size() - 1));
        // An argument may trace a ray of its own.
        operands.replaceAll(
                operand -> EvaluateOnce.hasSideEffects(operand) ? once.snapshot(operand, "argument") : operand);
        operands.add(global);
        once.add(Exprs.assign(global, place, cause));
        once.add(Exprs.evaluate(Trees.withOperands(call, operands)));
        once.add(Exprs.assign(Trees.withOrigin(place, cause), global, cause));
        return once.finish(null, cause);
    }
}
