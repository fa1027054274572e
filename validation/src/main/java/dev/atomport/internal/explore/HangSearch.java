package dev.atomport.internal.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a hang in two ways. It lists all states where few units make atomics. And at any size it runs the groups as a device
 * with room for only one or two might, until they finish or a state comes back.
 */
public final class HangSearch {
    /** More units than this have too many states to list. */
    private static final int FEW_UNITS = 16;

    private static final long GRAPH_WORK = 8_000_000;
    private static final long PROBE_WORK = 5_000_000;

    private final Supplier<TransitionSystem> systems;
    private final Progress progress;
    private int states;
    private boolean complete;

    /** Each system supplied must be new, and in the first state. */
    public HangSearch(Supplier<TransitionSystem> systems, Progress progress) {
        this.systems = systems;
        this.progress = progress;
    }

    /** How many states were met. */
    public int states() {
        return states;
    }

    /** Whether those were all that there are. */
    public boolean isComplete() {
        return complete;
    }

    public @Nullable Hang search() {
        Walk walk = new Walk(systems.get(), progress);
        if (walk.system.hasFailed()) {
            return null;
        }
        if (IntStream.range(0, walk.units()).filter(walk.system::isEnabled).count() <= FEW_UNITS) {
            StateGraph graph = new StateGraph(walk, true);
            Hang hang = graph.search(GRAPH_WORK);
            states = graph.size();
            complete = graph.isComplete();
            if (hang != null || complete) {
                return hang;
            }
        }
        int groups = walk.system.groups();
        for (int room = 1; room <= (progress == Progress.FAIR ? 1 : Math.min(2, groups)); room++) {
            Hang hang = probe(room, false);
            hang = hang == null && progress == Progress.STARTED && groups > room ? probe(room, true) : hang;
            if (hang != null) {
                return hang;
            }
        }
        return null;
    }

    /** Runs so many groups at a time, from the first or from the last. */
    private @Nullable Hang probe(int room, boolean backwards) {
        Walk walk = new Walk(systems.get(), progress);
        int groups = walk.system.groups();
        long mostWork = walk.system.work() + PROBE_WORK;
        Map<Long, Integer> changesAt = new HashMap<>();
        int begun = 0;
        while (walk.system.work() < mostWork && !walk.system.hasFailed()) {
            for (; begun < groups && walk.running().length < room; begun++) {
                walk.begin(backwards ? groups - 1 - begun : begun);
            }
            if (walk.running().length == 0) {
                return null;
            }
            walk.round();
            states++;
            Integer earlier = changesAt.put(walk.fingerprint(), walk.changes());
            if (earlier != null && walk.running().length > 0) {
                // Turns that change nothing come out alike in any order. Others may have a way out in another.
                return earlier == walk.changes() ? walk.hang() : new StateGraph(walk, false).search(PROBE_WORK);
            }
        }
        return null;
    }
}
