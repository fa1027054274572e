package dev.atomport.internal.search.concolic;

import org.jspecify.annotations.Nullable;

/**
 * The end of an invocation's path: a value that kept it on that path, or that would have kept it out of trouble.
 *
 * @param earlier null for the first
 */
record Condition(Formula.Wish wish, @Nullable Condition earlier) {}
