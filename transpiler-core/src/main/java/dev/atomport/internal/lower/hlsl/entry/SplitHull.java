package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves what a tessellation control shader computes for the whole patch into a function of its own, which HLSL calls
 * once. {@code if (gl_InvocationID == 0) { gl_TessLevelInner[0] = 4.0; }} loses its condition there; what depends on the
 * invocation in any other way goes into a loop over the invocations.
 */
@Contract(accepts = Form.SPELLED)
final class SplitHull extends Rewriter {
    /** A hull shader, and its patch-constant function. */
    record Result(Shader shader, FunctionSymbol patch) {}

    private final Expr invocation;

    private SplitHull(Expr invocation) {
        this.invocation = invocation;
    }

    static Result run(Shader shader, int invocations, Diagnostics diagnostics) {
        SideEffects sideEffects = new SideEffects(shader);
        List<Decl> declarations = new ArrayList<>();
        FunctionSymbol patch = null;
        for (Decl declaration : shader.declarations()) {
            if (!(declaration instanceof Decl.Function entry)
                    || !entry.symbol().equals(shader.entry())
                    || entry.body() == null) {
                declarations.add(declaration);
                continue;
            }
            Origin at = entry.body().origin().derived();
            HullSlices slices = new HullSlices(entry.body(), sideEffects, diagnostics);
            List<Stmt> body = patchBody(slices.patch, invocations, sideEffects, at);
            patch = soleCall(body, slices, shader);
            if (patch == null) {
                patch = new FunctionSymbol(freeName(shader), Type.VOID, List.of(), null, at);
                declarations.add(new Decl.Function(List.of(), patch, new Stmt.Block(body, at), at));
            }
            List<Stmt> points =
                    slices.controlPoints.stream().map(HullSlices.Step::stmt).toList();
            declarations.add(new Decl.Function(
                    entry.attributes(),
                    entry.symbol(),
                    new Stmt.Block(points, entry.body().origin()),
                    entry.origin()));
        }
        return new Result(shader.withDeclarations(declarations), Objects.requireNonNull(patch));
    }

    private static List<Stmt> patchBody(
            List<HullSlices.Step> steps, int invocations, SideEffects sideEffects, Origin at) {
        long only = onlyInvocation(steps, invocations);
        Variable counter = Variable.temporary("controlPoint", Type.INT, at);
        Expr invocation = only >= 0 ? Exprs.integer((int) only, at) : Exprs.ref(counter, at);
        SplitHull copier = new SplitHull(invocation);
        List<Stmt> body = new ArrayList<>();
        for (HullSlices.Step step : steps) {
            Stmt stmt = only >= 0 && step.invocation() >= 0 ? ((Stmt.If) step.stmt()).then() : step.stmt();
            if (only >= 0 && step.invocation() >= 0 && stmt instanceof Stmt.Block block) {
                stmt = new Stmt.Group(block.statements(), step.stmt().origin());
            }
            body.add(copier.statement(stmt));
        }
        if (sideEffects.of(new Stmt.Group(body, at)).inputs.contains(SystemValue.INVOCATION_ID)) {
            // A function that it calls reads the invocation's number, which is then a static.
            Expr shared = new Expr.SystemRef(SystemValue.INVOCATION_ID, false, null, Type.INT, at);
            body.add(0, Exprs.assign(shared, invocation, at));
        }
        if (only >= 0) {
            return body;
        }
        requireIndependentInvocations(steps);
        return List.of(new Stmt.For(
                List.of(new Attribute("unroll", List.of(), null, at)),
                new Stmt.Declare(counter, Exprs.integer(0, at), at),
                Exprs.binary(BinaryOp.LESS, invocation, Exprs.integer(invocations, at), at),
                new Expr.Unary(UnaryOp.POST_INCREMENT, invocation, at),
                new Stmt.Block(body, at),
                at));
    }

    /** The one invocation that can stand for all, or -1. */
    private static long onlyInvocation(List<HullSlices.Step> steps, int invocations) {
        long only = -1;
        boolean varies = false;
        for (HullSlices.Step step : steps) {
            Effects effects = step.effects();
            if (step.invocation() >= invocations
                    || (step.invocation() >= 0 && only >= 0 && only != step.invocation())) {
                return -1;
            } else if (step.invocation() >= 0) {
                only = step.invocation();
                // The other invocations go on without what this one wrote.
                varies |= effects.written.stream().anyMatch(v -> !Varyings.isVarying(v) && isUsedUnguarded(v, steps));
            } else {
                varies |= effects.inputs.contains(SystemValue.INVOCATION_ID);
                boolean publishes = !effects.writtenOutputs.isEmpty()
                        || effects.written.stream().anyMatch(Varyings::isOutput);
                if (effects.has(Effects.Kind.WRITES_MEMORY) || (varies && publishes)) {
                    return -1;
                }
            }
        }
        return Math.max(0, only);
    }

    private static boolean isUsedUnguarded(Variable variable, List<HullSlices.Step> steps) {
        return steps.stream()
                .anyMatch(step ->
                        step.invocation() < 0 && step.effects().mentioned.contains(variable));
    }

    /** A loop runs each invocation to its end before the next starts, and all of them on one set of globals. */
    private static void requireIndependentInvocations(List<HullSlices.Step> steps) {
        int firstWrite = Integer.MAX_VALUE;
        for (HullSlices.Step step : steps) {
            Effects effects = step.effects();
            if (step.barriers() > firstWrite
                    || effects.written.stream().anyMatch(v -> v.storage() == Variable.Storage.PRIVATE)
                    || Trees.returns(step.stmt())) {
                throw StageProblem.HULL_ORDER.refuse(step.stmt().origin(), "one invocation should compute them all");
            } else if (!effects.writtenOutputs.isEmpty()
                    || effects.written.stream().anyMatch(Varyings::isOutput)) {
                firstWrite = Math.min(firstWrite, step.barriers());
            }
        }
    }

    /** The function that already is all of the patch's work, if nothing else calls it. */
    private static @Nullable FunctionSymbol soleCall(List<Stmt> body, HullSlices slices, Shader shader) {
        List<Stmt> statements = body;
        while (statements.size() == 1 && statements.get(0) instanceof Stmt.Group group) {
            statements = group.statements();
        }
        if (statements.size() != 1
                || !(statements.get(0) instanceof Stmt.Evaluate evaluate)
                || !(evaluate.expression() instanceof Expr.Call call)
                || !call.arguments().isEmpty()
                || !(call.type() instanceof Type.None)) {
            return null;
        }
        Uses uses = new Uses(shader);
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            boolean namesake = symbol != null
                    && !symbol.equals(call.function())
                    && symbol.name().equals(call.function().name());
            if (namesake
                    || (!shader.entry().equals(symbol)
                            && uses.mentionedBy(declaration).containsKey(call.function()))) {
                return null;
            }
        }
        // No other function mentions it, so only a call in the entry itself can reach it.
        return slices.controlPoints.stream()
                        .anyMatch(step -> CallGraph.calledBy(step.stmt()).containsKey(call.function()))
                ? null
                : call.function();
    }

    /** The attribute names the function in a string, so its name must need no changing. */
    private static String freeName(Shader shader) {
        Set<String> taken = new HashSet<>();
        shader.text().tokens().forEach(token -> taken.add(token.text()));
        String name = "patchConstants";
        for (int i = 2; taken.contains(name); i++) {
            name = "patchConstants" + i;
        }
        return name;
    }

    @Override
    protected Expr expression(Expr expr) {
        return expr instanceof Expr.SystemRef system && system.value() == SystemValue.INVOCATION_ID
                ? invocation
                : super.expression(expr);
    }

    /** A local that both functions declare is two symbols. */
    @Override
    protected Variable changeVariable(Variable variable) {
        return variable.storage() == Variable.Storage.LOCAL ? variable.withName(variable.name()) : variable;
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        return function;
    }
}
