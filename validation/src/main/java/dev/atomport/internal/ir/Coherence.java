package dev.atomport.internal.ir;

import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.resources.Access;
import java.util.Set;

/**
 * What is declared of the memory that an access sideEffects, on its variable or on any member on the way. Where the handle
 * came through a parameter or a local, that is the variable; the resource's own is in its {@link ResourceSlot}.
 *
 * @param scope for whom a write is made available and a read visible: the device for {@code coherent} and {@code
 *     globallycoherent}, the group for shared memory, the scope that a qualifier names, and otherwise the invocation alone
 * @param nonPrivate whether it is declared to obey fences, as all that is coherent is
 * @param readOnly whether the shader cannot write through this handle
 */
public record Coherence(Ordering.Scope scope, boolean nonPrivate, boolean isVolatile, boolean readOnly) {
    public static final Coherence SHARED = new Coherence(Ordering.Scope.WORKGROUP, true, false, false);

    public static Coherence of(Access access) {
        return new Coherence(Ordering.Scope.INVOCATION, false, false, access == Access.READ);
    }

    /** That of a shared variable, which no qualifier takes beyond its group. */
    public static Coherence ofShared(Set<Qualifier> qualifiers) {
        return new Coherence(Ordering.Scope.WORKGROUP, true, qualifiers.contains(Qualifier.VOLATILE), false);
    }

    /** With the qualifiers of a variable or member added. In a resource, {@code volatile} implies {@code coherent}. */
    public Coherence with(Set<Qualifier> qualifiers) {
        boolean saysVolatile = qualifiers.contains(Qualifier.VOLATILE);
        boolean coherent = qualifiers.contains(Qualifier.COHERENT) && !qualifiers.contains(Qualifier.PARTLY_COHERENT);
        Ordering.Scope said = saysVolatile ? Ordering.Scope.DEVICE : coherent ? scopeOf(qualifiers) : scope;
        return new Coherence(
                said.compareTo(scope) > 0 ? said : scope,
                nonPrivate || coherent || saysVolatile,
                isVolatile || saysVolatile,
                readOnly);
    }

    private static Ordering.Scope scopeOf(Set<Qualifier> coherent) {
        if (coherent.contains(Qualifier.WORKGROUP_COHERENT)) {
            return Ordering.Scope.WORKGROUP;
        } else if (coherent.contains(Qualifier.SUBGROUP_COHERENT)) {
            return Ordering.Scope.SUBGROUP;
        }
        return coherent.contains(Qualifier.NON_PRIVATE) ? Ordering.Scope.INVOCATION : Ordering.Scope.DEVICE;
    }
}
