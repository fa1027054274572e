package dev.atomport.internal.lower;

import dev.atomport.Diagnostic;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reports each refused declaration that the entry point reaches. If there is none, it leaves the others out, along with
 * whatever mentions them, and warns of those in the main file: engines' headers are full of code for other shaders.
 */
public final class DropRefused {
    private DropRefused() {}

    /** Returns the shader unchanged after reporting an error. */
    public static Shader run(Shader shader, Diagnostics diagnostics) {
        if (!shader.holds(Form.REFUSED)) {
            return shader;
        }
        Uses uses = new Uses(shader);
        Map<Symbol, Origin> reached = reached(shader, uses);
        Map<Symbol, Diagnostic> doomed = new LinkedHashMap<>();
        boolean failed = false;
        for (Decl.Refused declaration : shader.all(Decl.Refused.class)) {
            Origin use = reached.get(declaration.symbol());
            for (Diagnostic reason : declaration.reasons()) {
                doomed.putIfAbsent(declaration.symbol(), reason);
                if (use != null) {
                    failed = true;
                    boolean root = shader.isEntry(declaration.symbol())
                            || (!shader.hasEntry()
                                    && use.equals(declaration.symbol().origin()));
                    String note = "'" + declaration.symbol().name() + "' is used here";
                    diagnostics.add(root ? reason : Diagnostics.noting(reason, note, use));
                }
            }
        }
        if (failed) {
            return shader;
        }
        spread(doomed, shader, uses);
        List<Decl> kept = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            Diagnostic reason = symbol == null ? null : doomed.get(symbol);
            if (symbol == null || reason == null) {
                kept.add(declaration);
            } else if (symbol.origin().exact() && !symbol.origin().inHeader()) {
                Diagnostic warning = LowerProblem.LEFT_OUT.at(symbol.origin(), symbol.name(), reason.message());
                List<Diagnostic.Related> cause = List.of(new Diagnostic.Related("because of this", reason.location()));
                diagnostics.add(new Diagnostic(
                        warning.severity(), warning.code(), warning.message(), warning.location(), cause));
            }
        }
        return shader.withDeclarations(kept);
    }

    /**
     * What the entry point reaches. A refused function has no body left to follow, so the functions that it names count:
     * the run has failed by then, and their errors are worth having in it too.
     */
    private static Map<Symbol, Origin> reached(Shader shader, Uses uses) {
        Map<Symbol, Origin> reached = uses.reachable();
        List<Decl> declarations = shader.declarations();
        Map<String, Origin> named = new HashMap<>();
        for (int i = declarations.size() - 1; i >= 0; i--) {
            if (declarations.get(i).symbol() instanceof FunctionSymbol function) {
                Origin call = named.get(function.name());
                if (call != null) {
                    reached.putIfAbsent(function, call);
                }
                if (declarations.get(i) instanceof Decl.Refused refused && reached.containsKey(function)) {
                    addCalls(refused.origin(), shader.text().tokens(), named);
                }
            }
        }
        return named.isEmpty() ? reached : uses.reachableFrom(reached);
    }

    private static void addCalls(Origin function, List<Token> tokens, Map<String, Origin> named) {
        for (int i = Math.max(0, function.first().index()); i < function.last().index(); i++) {
            if (tokens.get(i + 1).is("(")) {
                named.putIfAbsent(tokens.get(i).text(), Origin.of(tokens.get(i)));
            }
        }
    }

    /** Dooms whatever mentions something doomed, for the same reason. */
    private static void spread(Map<Symbol, Diagnostic> doomed, Shader shader, Uses uses) {
        Map<Symbol, List<Symbol>> users = new HashMap<>();
        for (Decl declaration : shader.declarations()) {
            Symbol user = declaration.symbol();
            if (user != null) {
                for (Symbol used : uses.mentionedBy(declaration).keySet()) {
                    users.computeIfAbsent(used, key -> new ArrayList<>()).add(user);
                }
            }
        }
        Deque<Map.Entry<Symbol, Diagnostic>> pending = new ArrayDeque<>(doomed.entrySet());
        while (!pending.isEmpty()) {
            Map.Entry<Symbol, Diagnostic> next = pending.remove();
            for (Symbol user : users.getOrDefault(next.getKey(), List.of())) {
                if (doomed.putIfAbsent(user, next.getValue()) == null) {
                    pending.add(Map.entry(user, next.getValue()));
                }
            }
        }
    }
}
