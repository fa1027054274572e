package dev.atomport.internal.lower;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Leaves out declarations of some kind that nothing else in the port uses.
 *
 * <pre>
 * in a header: void used() {}  void unused() {}   becomes   void used() {}
 * </pre>
 */
public final class DropUnused {
    private DropUnused() {}

    /** Drops what headers declare and the main file does not use. */
    public static Shader fromHeaders(Shader shader) {
        return fromHeaders(shader, declaration -> false);
    }

    /** The same, but for some that are wanted anyway. */
    public static Shader fromHeaders(Shader shader, Predicate<Decl> wanted) {
        return shader.text().headers().isEmpty()
                ? shader
                : among(shader, declaration -> declaration.origin().inHeader() && !wanted.test(declaration));
    }

    /** Drops the helpers, structs and constants that a lowering added for code that has since gone. */
    public static Shader synthesised(Shader shader) {
        return synthesised(shader, declaration -> false);
    }

    /** The same but for the constants of headers, which the division into files keeps together. */
    public static Shader synthesisedBesideHeaders(Shader shader) {
        return synthesised(
                shader,
                declaration -> declaration instanceof Decl.Global
                        && declaration.origin().inHeader());
    }

    private static Shader synthesised(Shader shader, Predicate<Decl> spared) {
        return among(shader, declaration -> {
            Symbol symbol = declaration.symbol();
            boolean hostSees = symbol instanceof Variable variable && variable.storage() != Variable.Storage.PRIVATE;
            return symbol != null
                    && !hostSees
                    && !spared.test(declaration)
                    && !symbol.origin().exact()
                    && !declaration.origin().exact();
        });
    }

    /** Drops those of the optional declarations that no other one needs. */
    public static Shader among(Shader shader, Predicate<Decl> optional) {
        return among(shader, optional, false);
    }

    /** The same, but a function stays with its overloads, for a port whose compiler will see them all. */
    public static Shader withOverloads(Shader shader, Predicate<Decl> optional) {
        return among(shader, optional, true);
    }

    private static Shader among(Shader shader, Predicate<Decl> optional, boolean withOverloads) {
        boolean anyOptional = false;
        for (Decl declaration : shader.declarations()) {
            anyOptional |= optional.test(declaration);
        }
        if (!anyOptional) {
            return shader;
        }
        Uses uses = new Uses(shader);
        SideEffects sideEffects = new SideEffects(shader);
        Map<Symbol, Origin> roots = shader.hasEntry() ? uses.roots() : new LinkedHashMap<>();
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            if (symbol != null && (!optional.test(declaration) || mattersUnused(declaration, sideEffects))) {
                roots.put(symbol, declaration.origin());
            }
        }
        Set<Symbol> used = uses.reachableFrom(roots).keySet();
        while (withOverloads && addOverloads(shader, used, roots)) {
            used = uses.reachableFrom(roots).keySet();
        }
        List<Decl> kept = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (declaration.symbol() == null || used.contains(declaration.symbol())) {
                kept.add(declaration);
            }
        }
        return shader.withDeclarations(kept);
    }

    /** Returns whether any unused function has the name of a used one. */
    private static boolean addOverloads(Shader shader, Set<Symbol> used, Map<Symbol, Origin> roots) {
        Set<String> names = new HashSet<>();
        used.forEach(symbol -> names.add(symbol.name()));
        int before = roots.size();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (!used.contains(function.symbol())
                    && names.contains(function.symbol().name())) {
                roots.put(function.symbol(), function.origin());
            }
        }
        return roots.size() > before;
    }

    /** Stage variables and payloads are matched with the next stage's, and an initialiser may have side effects. */
    private static boolean mattersUnused(Decl declaration, SideEffects sideEffects) {
        return declaration instanceof Decl.Global global
                && (global.variable().storage() == Variable.Storage.STAGE_INPUT
                        || global.variable().storage() == Variable.Storage.STAGE_OUTPUT
                        || global.variable().has(Qualifier.TASK_PAYLOAD)
                        || (global.initialiser() != null
                                && sideEffects.of(global.initialiser()).writes()));
    }
}
