package dev.atomport.internal.source;

import java.util.List;
import java.util.Set;

/**
 * One {@code #if}, {@code #ifdef}, {@code #ifndef}, {@code #elif} or {@code #else} in active code.
 *
 * @param group the same number for all branches of one {@code #if}
 * @param condition its tokens, unexpanded
 * @param undefined the names it consulted that were not defined
 * @param consulted the macros it consulted, through other macros too
 * @param dropsCode whether it was skipped and held something other than comments
 */
public record Conditional(
        int group,
        String directive,
        List<String> condition,
        Set<String> undefined,
        List<Macro> consulted,
        boolean taken,
        boolean dropsCode,
        Span span) {}
