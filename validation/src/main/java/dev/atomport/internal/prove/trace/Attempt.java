package dev.atomport.internal.prove.trace;

import java.util.Set;

/**
 * The choices of one attempt at a proof. Any of them gives a sound proof, except {@code fencesAside}.
 *
 * @param unrolls whether loops with constant counts are written out, as a port's copies of arrays need
 * @param zeroes the names of the source's unassigned variables that are taken to hold zero, which is one of the things they may hold
 * @param fencesAside whether fences are listed apart from the effects, to find those that only one shader has
 * @param ignoredFences the port's fences that are left out, by their number in the order of evaluation
 */
public record Attempt(boolean unrolls, Set<String> zeroes, boolean fencesAside, Set<Integer> ignoredFences) {
    public Attempt withFencesAside() {
        return new Attempt(unrolls, zeroes, true, Set.of());
    }

    public Attempt ignoring(Set<Integer> fences) {
        return new Attempt(unrolls, zeroes, false, fences);
    }
}
