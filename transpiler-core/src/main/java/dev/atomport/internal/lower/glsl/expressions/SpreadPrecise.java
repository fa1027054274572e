package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries {@code precise} as far as DXIL does, to everything that a value is computed from. GLSL's ends with the function
 * (GLSL 4.60, 4.9), and is not allowed on a member (4.1.8).
 *
 * <pre>{@code
 * float det(...) { return a * b - c * d; }  precise float area = det(...);
 * float det(...) { precise float result = a * b - c * d; return result; }
 * }</pre>
 */
public final class SpreadPrecise extends Rewriter {
    private static final String WAY = "precise";

    private final PreciseFlow flow;
    private final IdentityHashMap<Expr, String> names = new IdentityHashMap<>();

    private SpreadPrecise(PreciseFlow flow) {
        this.flow = flow;
    }

    public static Shader run(Shader shader, Decisions decisions) {
        boolean asked =
                shader.needs(Form.QUALIFIED) && shader.text().tokens().stream().anyMatch(token -> token.is("precise"));
        PreciseFlow flow = asked ? new PreciseFlow(shader) : null;
        for (Symbol symbol : preciseInHeaders(shader, flow, decisions)) {
            flow = flow == null ? new PreciseFlow(shader) : flow;
            flow.require(symbol);
        }
        return flow == null ? shader : new SpreadPrecise(flow).rewrite(shader);
    }

    /** A kept header has one text, so what one shader needs precise of it is so for all. */
    private static List<Symbol> preciseInHeaders(Shader shader, @Nullable PreciseFlow flow, Decisions decisions) {
        Map<SourceFile, List<Decl>> headers = new LinkedHashMap<>();
        for (Decl declaration : decisions.sharesHeaders() ? shader.declarations() : List.<Decl>of()) {
            if ((declaration instanceof Decl.Function || declaration instanceof Decl.Global)
                    && decisions.isShared(declaration.origin())) {
                headers.computeIfAbsent(declaration.origin().first().site().file(), unused -> new ArrayList<>())
                        .add(declaration);
            }
        }
        List<Symbol> precise = new ArrayList<>();
        for (List<Decl> all : headers.values()) {
            boolean here = flow != null
                    && all.stream().flatMap(SpreadPrecise::outletsOf).anyMatch(flow::reaches);
            for (Decl each : decisions.isAnyUsed(WAY, all.get(0).origin(), here) ? all : List.<Decl>of()) {
                outletsOf(each)
                        .filter(outlet -> decisions.isUsed(
                                WAY, each.origin(), outlet.name(), flow != null && flow.reaches(outlet)))
                        .forEach(precise::add);
            }
        }
        return precise;
    }

    /** Where the values of a function or global leave it. */
    private static Stream<Symbol> outletsOf(Decl declaration) {
        Stream<Variable> written = declaration instanceof Decl.Function function
                ? function.symbol().parameters().stream()
                        .filter(parameter -> parameter.storage() != Variable.Storage.IN_PARAMETER)
                : Stream.of();
        return Stream.concat(Stream.of(Objects.requireNonNull(declaration.symbol())), written);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Variable changed = super.changeVariable(variable);
        if (changed.has(Qualifier.PRECISE) && !PreciseFlow.takesQualifier(changed)) {
            Set<Qualifier> others = new HashSet<>(changed.qualifiers());
            others.remove(Qualifier.PRECISE);
            return changed.withQualifiers(others);
        }
        return flow.marked.contains(variable) ? changed.with(Qualifier.PRECISE) : changed;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Return result && result.value() != null) {
            names.put(result.value(), "result");
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        for (int i = 0; expr instanceof Expr.Call call && i < call.arguments().size(); i++) {
            names.put(
                    call.arguments().get(i), call.function().parameters().get(i).name());
        }
        Expr rewritten = super.expression(expr);
        if (!flow.held.contains(expr)
                || !Types.contains(expr.type(), Type.Numeric.class::isInstance)
                || Exprs.isPlace(expr)) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        if (rewritten instanceof Expr.Assign assign) {
            Expr.Assign plain = ExpandAssignments.expanded(assign, once);
            Expr value = hold(plain.value(), "value", once);
            return once.finish(
                    Trees.withOperands(plain, List.of(plain.target(), value)),
                    expr.origin().derived());
        }
        String name = names.getOrDefault(expr, expr.type().equals(Type.BOOL) ? "condition" : "value");
        return once.finish(hold(rewritten, name, once), expr.origin().derived());
    }

    private static Expr hold(Expr value, String name, EvaluateOnce once) {
        Variable local = Variable.temporary(name, value.type(), value.origin()).with(Qualifier.PRECISE);
        once.add(new Stmt.Declare(local, value, local.origin()));
        return Exprs.ref(local, local.origin());
    }
}
