package dev.atomport.internal.prove.trace;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;

/**
 * A fence or barrier, or the acquiring or releasing half of an atomic.
 *
 * @param execution whom it waits for
 * @param ofAtomic whether it orders only with respect to one atomic
 * @param number its place among its shader's fences, in the order of evaluation
 */
public record Fence(Ordering.Scope execution, Ordering memory, boolean ofAtomic, int number, Origin origin) {
    public boolean waits() {
        return execution != Ordering.Scope.INVOCATION;
    }
}
