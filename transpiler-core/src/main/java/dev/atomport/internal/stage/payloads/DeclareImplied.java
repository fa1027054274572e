package dev.atomport.internal.stage.payloads;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Declares the one global that GLSL hands on with a hit or with a dispatch of meshes, which its calls do not name. A
 * {@code groupshared} variable that every dispatch is given becomes it; any other value is copied there.
 *
 * <pre>{@code ReportHit(t, 0, sphere);   ->   hitAttributes = sphere; reportIntersectionEXT(t, 0);}</pre>
 */
final class DeclareImplied extends Rewriter {
    private final Variable global;
    private final @Nullable Variable replaced;
    private final Diagnostics diagnostics;
    private boolean declared;

    private DeclareImplied(Variable global, @Nullable Variable replaced, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.global = global;
        this.replaced = replaced;
        this.declared = replaced != null;
    }

    static Shader run(Shader shader, Diagnostics diagnostics) {
        Expr first = CodeSearch.reached(shader, expr -> payloadOf(expr) != null, Form.PIPELINE);
        Expr payload = first == null ? null : payloadOf(first);
        if (payload == null) {
            payload = anyPayload(shader);
        }
        if (payload == null) {
            return shader;
        }
        Origin cause = payload.origin().derived();
        if (shader.stage() != Stage.TASK) {
            return new DeclareImplied(
                            new Variable(
                                    "hitAttributes",
                                    widest(shader, payload.type()),
                                    Variable.Storage.HIT_ATTRIBUTE,
                                    cause),
                            null,
                            diagnostics)
                    .rewrite(shader);
        }
        Variable shared = payload instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.SHARED
                ? ref.variable()
                : null;
        Variable global =
                shared != null ? shared : new Variable("taskPayload", payload.type(), Variable.Storage.SHARED, cause);
        return new DeclareImplied(global.with(Qualifier.TASK_PAYLOAD), shared, diagnostics).rewrite(shader);
    }

    private static Type widest(Shader shader, Type least) {
        Expr wider = CodeSearch.reached(
                shader,
                expr -> payloadOf(expr) != null
                        && Types.components(
                                        Objects.requireNonNull(payloadOf(expr)).type())
                                > Types.components(least),
                Form.PIPELINE);
        return wider == null
                ? least
                : widest(shader, Objects.requireNonNull(payloadOf(wider)).type());
    }

    /** One in a function that the entry point does not reach, which must compile all the same. */
    private static @Nullable Expr anyPayload(Shader shader) {
        List<Expr> found = new ArrayList<>();
        new Walker(Form.PIPELINE) {
            @Override
            public void expression(Expr expr) {
                Optional.ofNullable(payloadOf(expr)).ifPresent(found::add);
                super.expression(expr);
            }
        }.shader(shader);
        return found.isEmpty() ? null : found.get(0);
    }

    private static @Nullable Expr payloadOf(Expr expr) {
        return expr instanceof Expr.PipelineCall call ? call.payload() : null;
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return variable.equals(replaced) ? global : variable;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        Expr payload = payloadOf(rewritten);
        if (payload == null
                || (payload instanceof Expr.Ref ref && ref.variable().equals(global))) {
            return rewritten;
        }
        boolean dispatches = global.has(Qualifier.TASK_PAYLOAD);
        boolean differs = !payload.type().equals(global.type());
        if (differs && (dispatches || !AttributeWords.fit(payload.type(), global.type()))) {
            throw EntryProblem.PAYLOAD_TYPES_DIFFER.refuse(
                    payload.origin(), dispatches ? "task payload" : "hit attributes", global.type(), payload.type());
        }
        Origin cause = expr.origin().derived();
        if (!declared) {
            declared = true;
            emit(new Decl.Global(List.of(), global, null, cause));
        }
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> operands = new ArrayList<>(Trees.operands(rewritten));
        operands.remove(operands.size() - 1);
        if (EvaluateOnce.hasSideEffects(payload) || operands.stream().anyMatch(EvaluateOnce::hasSideEffects)) {
            operands.replaceAll(operand -> once.snapshot(operand, "argument"));
        }
        if (dispatches) {
            copyOnce(payload, once, cause);
        } else if (differs) {
            diagnostics.report(EntryProblem.HIT_ATTRIBUTES_MERGED, payload.origin(), payload.type(), global.type());
            AttributeWords.copy(once.value(payload, "attributes"), Exprs.ref(global, cause), once);
        } else {
            once.add(Exprs.assign(Exprs.ref(global, cause), payload, cause));
        }
        operands.add(Exprs.ref(global, cause));
        return once.finish(Trees.withOperands(rewritten, operands), cause);
    }

    /** The group's first invocation copies the payload, once all have written their parts of it. */
    private void copyOnce(Expr payload, EvaluateOnce once, Origin cause) {
        Expr value = EvaluateOnce.hasSideEffects(payload) ? once.hold(payload, "payload") : payload;
        if (value.holds(Form.SHARED) || replaced != null) {
            Ordering fence = new Ordering(Ordering.Scope.WORKGROUP, true, true, Set.of(Ordering.Memory.SHARED));
            once.add(Exprs.evaluate(new Expr.Barrier(Ordering.Scope.WORKGROUP, fence, cause)));
        }
        Expr invocation = new Expr.SystemRef(SystemValue.LOCAL_INVOCATION_INDEX, false, null, Type.UINT, cause);
        Stmt copy = new Stmt.Block(List.of(Exprs.assign(Exprs.ref(global, cause), value, cause)), cause);
        once.add(new Stmt.If(
                List.of(),
                Exprs.binary(BinaryOp.EQUAL, invocation, Exprs.unsigned(0, cause), cause),
                copy,
                null,
                cause));
    }
}
