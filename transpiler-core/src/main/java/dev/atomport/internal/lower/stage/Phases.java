package dev.atomport.internal.lower.stage;

import dev.atomport.internal.check.entry.Touches;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Routine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that the pipeline calls: the entry, and a hull shader's patch-constant function. */
record Phases(Routine entry, @Nullable Routine patch, Touches touches) {
    List<Routine> all() {
        return patch == null ? List.of(entry) : List.of(entry, patch);
    }

    boolean contains(Routine routine) {
        return routine.equals(entry) || routine.equals(patch);
    }

    /** Whether a function that mentions the control points' outputs sees them all, finished, rather than its own. */
    boolean runsForPatch(Routine routine, Origin mention) {
        boolean forPatch = patch != null
                && (routine.equals(patch) || touches.of(patch).called.contains(routine));
        if (forPatch && touches.of(entry).called.contains(routine)) {
            throw StageProblem.HULL_STATEMENT_MIXES_PHASES.refuse(mention);
        }
        return forPatch;
    }
}
