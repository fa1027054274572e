package dev.atomport.internal.search;

import dev.atomport.internal.emulator.host.SplitMix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The ways that some runs have gone, and for each other way of a site that they reached, the input that came nearest. */
final class Frontier {
    /** How much more often than others a way onwards from the target is tried, and a comparison that a branch before it depends on. */
    private static final double ONWARDS = 3;

    private static final double NEARBY = 6;

    /** A way to the target counts at least so much, and more where there are many others. */
    private static final double FAVOUR = 12;

    /** The failures after which a way is tried half as often. */
    private static final double PATIENCE = 12;

    /** A way that no run has gone yet. */
    static final class Goal {
        final Site site;
        final int way;
        final boolean favoured;
        final double weight;
        Trial nearest;
        double distance = Site.UNSEEN;
        Aim aim = Aim.NONE;
        int tries;

        /** The index of the one that came nearest. */
        int invocation;

        private Goal(Target.Way way, boolean favoured, double weight, Trial nearest) {
            site = way.site();
            this.way = way.number();
            this.favoured = favoured;
            this.weight = weight;
            this.nearest = nearest;
        }
    }

    private final Map<Site, BitSet> covered = new HashMap<>();
    private final Map<Target.Way, Goal> goals = new LinkedHashMap<>();
    private final List<Trial> corpus = new ArrayList<>();
    private final Predicate<Target.Way> favoured;
    private final Predicate<Site> nearby;
    private final Predicate<Site> steerable;

    Frontier(Predicate<Target.Way> favoured, Predicate<Site> nearby, Predicate<Site> steerable) {
        this.nearby = nearby;
        this.favoured = favoured;
        this.steerable = steerable;
    }

    /** The inputs that did something new, oldest first. */
    List<Trial> corpus() {
        return corpus;
    }

    /** Learns from the run that the sites have just watched, and says whether it went a new way. */
    boolean add(List<Site> sites, Trial trial, SplitMix random) {
        boolean isNew = false;
        boolean drifts = random.below(4) == 0;
        for (Site site : sites) {
            if (site.count == 0 || site.distances.length == 0) {
                continue;
            }
            BitSet gone = covered.computeIfAbsent(site, unused -> new BitSet());
            for (int way = gone.nextClearBit(0); way < site.distances.length; way = gone.nextClearBit(way + 1)) {
                Target.Way key = new Target.Way(site, way);
                if (site.distances[way] == 0) {
                    gone.set(way);
                    goals.remove(key);
                    isNew = true;
                } else if (!steerable.test(site)) {
                    gone.set(way);
                } else if (site.distances[way] < Site.UNSEEN) {
                    approach(key, trial, drifts);
                }
            }
        }
        if (isNew || corpus.isEmpty()) {
            corpus.add(trial);
        }
        return isNew;
    }

    /** An input that is only as near is taken if it is cheaper, and at times anyway, since several changes may be needed to get nearer. */
    private void approach(Target.Way way, Trial trial, boolean drifts) {
        Site site = way.site();
        Goal goal = goals.computeIfAbsent(
                way,
                unused -> new Goal(
                        way,
                        favoured.test(way),
                        nearby.test(site) ? NEARBY : way.number() >= site.ways ? ONWARDS : 1,
                        trial));
        double distance = site.distances[way.number()];
        boolean serves = trial.improvesOn(goal.nearest)
                || (drifts
                        ? !trial.isMuchLongerThan(goal.nearest)
                        : goal.nearest.isMuchLongerThan(trial) && distance < Site.FAR);
        if (distance < goal.distance || (distance == goal.distance && serves)) {
            goal.tries = distance < goal.distance / 2 ? goal.tries / 2 : goal.tries;
            goal.nearest = trial;
            goal.distance = distance;
            goal.invocation = site.nearest[way.number()];
            goal.aim = new Aim(
                    site.compared[2 * way.number()],
                    site.compared[2 * way.number() + 1],
                    distance == Site.FAR ? -1 : site.nearest[way.number()]);
        }
    }

    /** The next one to try; null if there is none. */
    @Nullable
    Goal choose(SplitMix random) {
        double favour = Math.max(FAVOUR, goals.size());
        ToDoubleFunction<Goal> chance = goal -> (goal.favoured ? favour : goal.weight) / (1 + goal.tries / PATIENCE);
        double left =
                random.fraction() * goals.values().stream().mapToDouble(chance).sum();
        for (Goal goal : goals.values()) {
            left -= chance.applyAsDouble(goal);
            if (left <= 0) {
                goal.tries++;
                return goal;
            }
        }
        return null;
    }
}
