package dev.atomport.internal.search.concolic;

import dev.atomport.internal.ir.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What some invocations of one run computed from its input, and how that led them. */
final class Recording {
    final EditedInput input;

    /** The instructions whose results the port may compute otherwise. */
    final Set<Instruction> suspects;

    /** Of branches, comparisons and assignments, as far as the input has a say in them. */
    final IdentityHashMap<Instruction, List<Occurrence>> occurrences = new IdentityHashMap<>();

    /** Those of {@code if}, in their order. */
    final List<Occurrence> branches = new ArrayList<>();

    /** Of stores and branches that take a suspect value, or that pass one by. */
    final List<Occurrence> suspectUses = new ArrayList<>();

    /** Whole, by invocation. */
    final List<@Nullable Condition> paths = new ArrayList<>();

    /** What memory holds where the run has written it. */
    final Map<Place, Term> stored = new HashMap<>();

    int terms;

    /** A byte of a shared variable, or of what a handle names. */
    record Place(Object memory, long offset) {}

    /**
     * One time that an instruction was carried out.
     *
     * @param invocation its place among the paths
     * @param path that led there
     * @param afterSuspect whether the invocation had computed a suspect value
     */
    record Occurrence(
            int invocation,
            Instruction instruction,
            List<Term> operands,
            @Nullable Condition path,
            boolean afterSuspect) {}

    Recording(EditedInput input, Set<Instruction> suspects) {
        this.input = input;
        this.suspects = suspects;
    }
}
