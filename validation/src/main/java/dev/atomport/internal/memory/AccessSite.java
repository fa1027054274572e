package dev.atomport.internal.memory;

/**
 * What the model needs to know of the step that makes an access.
 *
 * @param scope one of {@link Scopes}: how far a write is made available or a read visible by the access itself. For an atomic
 *     it is also how far it is atomic
 * @param nonPrivate whether it obeys fences at all
 * @param reads whether it always reads, as a read-modify-write does too
 * @param indirect whether the shader chooses its resource as it runs, whose own declaration then counts as well
 * @param semantics a bit for each storage class that an atomic acquires or releases, with whose accesses it is ordered too
 */
public record AccessSite(
        int scope, boolean nonPrivate, boolean atomic, boolean reads, boolean indirect, int semantics) {
    /** Stands for the steps that access nothing. */
    static final AccessSite NONE = new AccessSite(Scopes.INVOCATION, false, false, false, false, 0);

    int scopeIn(ShadowMemory shadow) {
        return indirect ? Math.max(scope, shadow.declared) : scope;
    }

    boolean isNonPrivateIn(ShadowMemory shadow) {
        return nonPrivate || scopeIn(shadow) > Scopes.INVOCATION;
    }

    /** A bit for each storage class whose order it takes part in. */
    int memoriesIn(ShadowMemory shadow) {
        return semantics | 1 << shadow.memory;
    }
}
