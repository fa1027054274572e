package dev.atomport.internal.validate;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Gives up on work that cannot be interrupted, such as a native call or a blocked socket. */
final class Deadline {
    private Deadline() {}

    /**
     * Does the work on a daemon thread, which is abandoned if it runs out of time.
     *
     * @param stackBytes 0 for the default
     * @throws ExecutionException with whatever the work threw, unless that was a {@link ToolException}
     */
    static <T> T call(String what, Duration timeout, long stackBytes, Callable<T> work) throws ExecutionException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = new Thread(null, task, what, stackBytes);
        worker.setDaemon(true);
        worker.start();
        try {
            return task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ToolException explained) {
                throw explained;
            }
            throw e;
        } catch (TimeoutException e) {
            task.cancel(true);
            throw new ToolException(what + " did not finish within " + timeout.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ToolException("validation was interrupted", e);
        }
    }
}
