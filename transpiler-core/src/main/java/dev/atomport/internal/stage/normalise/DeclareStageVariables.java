package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Declares the stage variables. A struct that nothing uses any more gives its place and its comments to the variables
 * that its fields became; the others stand before the entry point.
 *
 * <p>{@code struct Input { float2 uv : UV; };} becomes {@code layout(location = 0) in vec2 uv;}.
 */
final class DeclareStageVariables {
    private DeclareStageVariables() {}

    static Shader run(
            Shader shader,
            List<Phase> phases,
            List<LeafVarying> leaves,
            boolean keepsHeaders,
            Diagnostics diagnostics) {
        if (leaves.stream().allMatch(leaf -> leaf.variable() == null && leaf.owner == null)) {
            return shader;
        }
        Set<Origin> unused = unusedStructs(shader, leaves);
        unused.removeIf(struct -> keepsHeaders && struct.inHeader());
        Map<Origin, List<Decl>> inPlace = new HashMap<>();
        List<Decl> beforeEntry = new ArrayList<>();
        Set<Origin> claimed = new HashSet<>();
        Origin entry = phases.get(0).function.origin().derived();
        for (LeafVarying leaf : leaves) {
            Variable variable = leaf.variable();
            StructType owner = leaf.owner;
            if (variable == null) {
                continue;
            }
            Origin declaration = leaf.field.declaration();
            boolean replaces = owner != null
                    && unused.contains(owner.origin())
                    && !owner.origin().inHeader();
            Origin origin = ((replaces || owner == null) && declaration.exact() && claimed.add(declaration))
                    ? declaration
                    : entry;
            List<Decl> home = replaces && owner != null
                    ? inPlace.computeIfAbsent(owner.origin(), key -> new ArrayList<>())
                    : beforeEntry;
            home.add(new Decl.Global(List.of(), variable, null, origin));
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Modes
                    || shader.entry().equals(declaration.symbol())
                    || isPhase(declaration, phases)) {
                declarations.addAll(beforeEntry);
                beforeEntry.clear();
            }
            if (declaration instanceof Decl.Struct struct
                    && unused.contains(struct.type().origin())) {
                if (struct.type().origin().exact()) {
                    diagnostics.report(
                            EntryProblem.STAGE_STRUCT_DISSOLVED,
                            struct.type().origin(),
                            struct.type().name());
                }
                declarations.addAll(inPlace.getOrDefault(struct.type().origin(), List.of()));
            } else {
                declarations.add(declaration);
            }
        }
        return shader.withDeclarations(declarations);
    }

    private static boolean isPhase(Decl declaration, List<Phase> phases) {
        return phases.stream().anyMatch(phase -> phase.function.origin().equals(declaration.origin()));
    }

    /** By their origins, which outlast a rewrite of their fields. */
    private static Set<Origin> unusedStructs(Shader shader, List<LeafVarying> leaves) {
        Set<Origin> unused = new HashSet<>();
        for (LeafVarying leaf : leaves) {
            if (leaf.owner != null) {
                unused.add(leaf.owner.origin());
            }
        }
        Map<Symbol, Origin> roots = new LinkedHashMap<>();
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            if (symbol != null && !unused.contains(symbol.origin())) {
                roots.put(symbol, declaration.origin());
            }
        }
        for (Symbol symbol : new Uses(shader).reachableFrom(roots).keySet()) {
            unused.remove(symbol.origin());
        }
        return unused;
    }
}
