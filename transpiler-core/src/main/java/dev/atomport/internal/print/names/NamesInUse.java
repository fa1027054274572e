package dev.atomport.internal.print.names;

import java.util.Set;

/**
 * The names of a port that other code could contest.
 *
 * @param globals those of all that it declares outside functions
 * @param madeUp those that it invents, or gives to what its source does not declare
 * @param called those of the built-in functions that it calls
 */
public record NamesInUse(Set<String> globals, Set<String> madeUp, Set<String> called) {
    public static final NamesInUse NONE = new NamesInUse(Set.of(), Set.of(), Set.of());
}
