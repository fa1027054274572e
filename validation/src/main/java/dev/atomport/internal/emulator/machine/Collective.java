package dev.atomport.internal.emulator.machine;

import org.jspecify.annotations.Nullable;

/** An instruction that the active invocations of a subgroup carry out together. */
@FunctionalInterface
public interface Collective {
    /** Carries it out on the invocations of a subgroup, by their index in it; those that are not active are null. */
    void run(@Nullable Invocation[] invocations);
}
