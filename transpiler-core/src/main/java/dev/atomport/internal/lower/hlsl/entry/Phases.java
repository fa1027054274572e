package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.FunctionSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that the pipeline calls: the entry, and a hull shader's patch-constant function. */
record Phases(FunctionSymbol entry, @Nullable FunctionSymbol patch, CallGraph calls) {
    List<FunctionSymbol> all() {
        return patch == null ? List.of(entry) : List.of(entry, patch);
    }

    boolean contains(FunctionSymbol function) {
        return function.equals(entry) || function.equals(patch);
    }

    /** Whether a function that mentions the control points' outputs sees them all, finished, rather than its own. */
    boolean runsForPatch(FunctionSymbol function, Origin mention) {
        boolean forPatch = patch != null
                && (function.equals(patch) || calls.reachedFrom(patch).contains(function));
        if (forPatch && calls.reachedFrom(entry).contains(function)) {
            throw StageProblem.HULL_STATEMENT_MIXES_PHASES.refuse(mention);
        }
        return forPatch;
    }
}
