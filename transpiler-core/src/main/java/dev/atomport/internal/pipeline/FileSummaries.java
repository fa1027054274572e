package dev.atomport.internal.pipeline;

import dev.atomport.internal.project.ProjectPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The summaries that the shaders of one file can use: those known when it was begun, and what it finds itself. */
final class FileSummaries {
    private final KnownHeaders earlier;
    private final ProjectPlan plan;
    /** All the summaries of each context about which something has been found. */
    private final Map<KnownHeaders.Context, List<KnownHeaders.Known>> found = new LinkedHashMap<>();

    private final CompletableFuture<Map<KnownHeaders.Context, List<KnownHeaders.Known>>> finished =
            new CompletableFuture<>();
    /** What the file that was begun just before finds, until it has been taken. */
    private @Nullable Future<Map<KnownHeaders.Context, List<KnownHeaders.Known>>> previous;

    FileSummaries(KnownHeaders earlier, ProjectPlan plan, @Nullable FileSummaries before) {
        this.plan = plan;
        this.earlier = earlier;
        this.previous = before == null ? null : before.finished;
    }

    List<KnownHeaders.Known> in(KnownHeaders.Context context) {
        List<KnownHeaders.Known> own = found.get(context);
        return own == null ? earlier.in(context) : own;
    }

    void put(KnownHeaders.Context context, List<KnownHeaders.Known> all) {
        found.put(context, all);
    }

    /** Waits for the file before, which may be under way, and takes what it has found that the plan allows. */
    void takeFromPrevious() {
        if (previous != null) {
            Staggered.await(previous)
                    .forEach((context, all) -> put(context, KnownHeaders.joined(in(context), all, plan)));
            previous = null;
        }
    }

    /** Ends the file, and returns what it has found. */
    Map<KnownHeaders.Context, List<KnownHeaders.Known>> finish() {
        previous = null;
        finished.complete(found);
        return found;
    }
}
