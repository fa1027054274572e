package dev.atomport.internal.stage.normalise;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the functions that the pipeline calls, and wraps one that must also stay an ordinary function. */
final class PhaseFunctions {
    private PhaseFunctions() {}

    /** The entry, and after it a hull shader's patch-constant function. */
    static List<Decl.Function> find(Shader shader) {
        List<Decl.Function> definitions = shader.all(Decl.Function.class);
        definitions.removeIf(function -> function.body() == null);
        Decl.Function entry = definitions.stream()
                .filter(function -> function.symbol().equals(shader.entry()))
                .findFirst()
                .orElseThrow();
        if (shader.stage() != Stage.HULL) {
            return List.of(entry);
        }
        Attribute named = EntryModes.required(entry, "patchconstantfunc", Stage.HULL);
        definitions.removeIf(function -> !function.symbol().name().equals(named.text())
                || function.symbol().equals(shader.entry()));
        if (definitions.isEmpty()) {
            throw EntryProblem.UNKNOWN_PATCH_FUNCTION.refuse(named.origin(), String.valueOf(named.text()));
        }
        Decl.Function patch = definitions.get(definitions.size() - 1);
        SideEffects sideEffects = new SideEffects(shader);
        requireFreshStatics(
                Objects.requireNonNull(patch.body()).statements(), sideEffects.of(entry.symbol()).written, sideEffects);
        return List.of(entry, patch);
    }

    /** Refuses statements that use one of the statics which the control points wrote before they set it anew. */
    private static void requireFreshStatics(List<Stmt> statements, Set<Variable> written, SideEffects sideEffects) {
        Set<Variable> stale = new HashSet<>(written);
        for (Stmt stmt : statements) {
            Stmt reader = stmt;
            Variable overwritten = null;
            if (stmt instanceof Stmt.Evaluate evaluate
                    && evaluate.expression() instanceof Expr.Assign assign
                    && assign.op() == null
                    && assign.target() instanceof Expr.Ref target) {
                reader = Exprs.evaluate(assign.value());
                overwritten = target.variable();
            }
            for (Expr expr : Trees.expressions(reader)) {
                for (Variable variable : sideEffects.of(expr).mentioned) {
                    if (variable.storage() == Variable.Storage.PRIVATE && stale.contains(variable)) {
                        throw EntryProblem.STATIC_SHARED_BY_PHASES.refuse(expr.origin(), variable.name());
                    }
                }
            }
            if (stmt instanceof Stmt.Block || stmt instanceof Stmt.Group) {
                requireFreshStatics(Trees.statements(stmt), stale, sideEffects);
            } else {
                Trees.statements(stmt).forEach(branch -> requireFreshStatics(List.of(branch), stale, sideEffects));
            }
            stale.remove(overwritten);
        }
    }

    /** Whether other code calls it, or it would return before the patch constants that follow it are computed. */
    static boolean needsWrapper(Shader shader, Decl.Function function) {
        if (shader.stage() == Stage.HULL && function.symbol().equals(shader.entry())) {
            List<Stmt> statements = Objects.requireNonNull(function.body()).statements();
            boolean endsInReturn =
                    !statements.isEmpty() && statements.get(statements.size() - 1) instanceof Stmt.Return;
            if (SourceInterface.returns(function.body()).size() > (endsInReturn ? 1 : 0)) {
                return true;
            }
        }
        Uses uses = new Uses(shader);
        boolean declared = false;
        for (Decl declaration : shader.declarations()) {
            if (declared && uses.mentionedBy(declaration).containsKey(function.symbol())) {
                return true;
            }
            declared |= function.symbol().equals(declaration.symbol());
        }
        return false;
    }

    /** A function of the same signature and attributes that only calls this one. */
    static Decl.Function wrap(Decl.Function function) {
        FunctionSymbol inner = function.symbol();
        Origin at = inner.origin().derived();
        List<Variable> parameters = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        for (Variable p : inner.parameters()) {
            Variable copy = new Variable(p.name(), p.type(), p.storage(), p.qualifiers(), p.io(), null, at);
            parameters.add(copy);
            arguments.add(Exprs.ref(copy, at));
        }
        Expr call = new Expr.Call(inner, arguments, at);
        Stmt body = inner.result() instanceof Type.None ? Exprs.evaluate(call) : new Stmt.Return(call, at);
        FunctionSymbol outer =
                new FunctionSymbol(inner.name() + "Entry", inner.result(), parameters, inner.resultIo(), at);
        return new Decl.Function(function.attributes(), outer, new Stmt.Block(List.of(body), at), at);
    }

    /** The shader with a function's wrapper, if it has one, at its end. */
    static Shader install(Shader shader, Decl.Function function, Decl.Function wrapper) {
        if (wrapper.symbol().equals(function.symbol())) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            declarations.add(
                    declaration instanceof Decl.Function f && f.symbol().equals(function.symbol())
                            ? new Decl.Function(List.of(), f.symbol(), f.body(), f.origin())
                            : declaration);
        }
        declarations.add(wrapper);
        Shader wrapped = shader.withDeclarations(declarations);
        return function.symbol().equals(shader.entry()) ? wrapped.withEntry(wrapper.symbol()) : wrapped;
    }
}
