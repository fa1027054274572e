package dev.atomport.internal.pipeline;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs work that recurs over a tree on a thread whose stack is large enough for any tree within the limits. */
public final class DeepStack {
    /** Only reserved; pages are committed as they are used. */
    private static final long STACK_BYTES = 256L << 20;

    private static final int SHORT_TEXT = 8 << 10;

    private DeepStack() {}

    private static final class DeepThread extends Thread {
        DeepThread(Runnable work) {
            super(null, work, "atomport", STACK_BYTES);
        }
    }

    /** Starting a thread costs as much as porting a small shader, so each waits a second for more work. */
    private static final class Spares {
        static final Executor THREADS =
                new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                    Thread thread = newThread(work);
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** A thread on which {@link #call} runs its work directly, for pools that do much of it. */
    public static Thread newThread(Runnable work) {
        return new DeepThread(work);
    }

    /**
     * Like {@link #call}, for work on a text of this length, which must leave no trace if it is broken off. Changing threads
     * takes a third as long as porting a short text, so that is first tried on the caller's own stack.
     */
    public static <T> T callFor(int characters, Supplier<T> work) {
        if (characters > SHORT_TEXT) {
            return call(work);
        }
        try {
            return work.get();
        } catch (StackOverflowError e) {
            return call(work);
        }
    }

    /** Returns what the work returns, and throws what it throws. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof DeepThread) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(work, Spares.THREADS).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            } else if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e;
        }
    }
}
