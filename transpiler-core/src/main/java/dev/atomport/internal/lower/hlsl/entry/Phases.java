package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.Touches;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.FunctionSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that the pipeline calls: the entry, and a hull shader's patch-constant function. */
record Phases(FunctionSymbol entry, @Nullable FunctionSymbol patch, Touches touches) {
    List<FunctionSymbol> all() {
        return patch == null ? List.of(entry) : List.of(entry, patch);
    }

    boolean contains(FunctionSymbol function) {
        return function.equals(entry) || function.equals(patch);
    }

    /** Whether a function that mentions the control points' outputs sees them all, finished, rather than its own. */
    boolean runsForPatch(FunctionSymbol function, Origin mention) {
        boolean forPatch = patch != null
                && (function.equals(patch) || touches.of(patch).called.contains(function));
        if (forPatch && touches.of(entry).called.contains(function)) {
            throw StageProblem.HULL_STATEMENT_MIXES_PHASES.refuse(mention);
        }
        return forPatch;
    }
}
