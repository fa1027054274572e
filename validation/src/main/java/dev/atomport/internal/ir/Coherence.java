package dev.atomport.internal.ir;

import dev.atomport.internal.tree.Access;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import java.util.Set;

/**
 * What is declared of the memory that an access sideEffects, on its variable or on any member on the way. Where the handle
 * came through a parameter or a local, that is the variable; the resource's own is in its {@link ResourceSlot}.
 *
 * @param scope for whom a write is made available and a read visible: the device for {@code coherent} and {@code
 *     globallycoherent}, the group for shared memory, and otherwise the invocation alone
 * @param readOnly whether the shader cannot write through this handle
 */
public record Coherence(Ordering.Scope scope, boolean isVolatile, boolean readOnly) {
    public static final Coherence SHARED = new Coherence(Ordering.Scope.WORKGROUP, false, false);

    public static Coherence of(Access access) {
        return new Coherence(Ordering.Scope.INVOCATION, false, access == Access.READ);
    }

    /** With the qualifiers of a variable or member added. In a resource, {@code volatile} implies {@code coherent}. */
    public Coherence with(Set<Qualifier> qualifiers) {
        boolean saysVolatile = qualifiers.contains(Qualifier.VOLATILE);
        boolean widens =
                scope == Ordering.Scope.INVOCATION && (saysVolatile || qualifiers.contains(Qualifier.COHERENT));
        return new Coherence(widens ? Ordering.Scope.DEVICE : scope, isVolatile || saysVolatile, readOnly);
    }
}
