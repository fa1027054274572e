package dev.atomport.internal.pipeline;

import java.util.function.Supplier;

/** Runs work that recurs over a tree on a thread whose stack is large enough for any tree within the limits. */
public final class DeepStack {
    /** Only reserved; pages are committed as they are used. */
    private static final long STACK_BYTES = 256L << 20;

    private DeepStack() {}

    private static final class DeepThread extends Thread {
        DeepThread(Runnable work) {
            super(null, work, "atomport", STACK_BYTES);
        }
    }

    /** A thread on which {@link #call} runs its work directly, for pools that do much of it. */
    public static Thread newThread(Runnable work) {
        return new DeepThread(work);
    }

    /** Returns what the work returns, and throws what it throws. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof DeepThread) {
            return work.get();
        }
        java.util.concurrent.CompletableFuture<T> result = new java.util.concurrent.CompletableFuture<>();
        try {
            return result.completeAsync(work, task -> newThread(task).start()).join();
        } catch (java.util.concurrent.CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            } else if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e;
        }
    }
}
