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
    /** How much more often a way to the target is tried. */
    private static final double FAVOUR = 12;

    /** The failures after which a way is tried half as often. */
    private static final double PATIENCE = 12;

    /** A way that no run has gone yet. */
    static final class Goal {
        final Site site;
        final double weight;
        Trial nearest;
        double distance = Site.FAR;
        Aim aim = Aim.NONE;
        int tries;

        private Goal(Site site, double weight, Trial nearest) {
            this.site = site;
            this.weight = weight;
            this.nearest = nearest;
        }
    }

    private final Map<Site, BitSet> covered = new HashMap<>();
    private final Map<Target.Way, Goal> goals = new LinkedHashMap<>();
    private final List<Trial> corpus = new ArrayList<>();
    private final Predicate<Target.Way> favoured;
    private final Predicate<Site> steerable;

    Frontier(Predicate<Target.Way> favoured, Predicate<Site> steerable) {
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
                } else if (steerable.test(site)) {
                    approach(key, trial, drifts);
                } else {
                    gone.set(way);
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
        Goal goal = goals.computeIfAbsent(way, unused -> new Goal(site, favoured.test(way) ? FAVOUR : 1, trial));
        double distance = site.distances[way.number()];
        if (distance < goal.distance
                || (distance == goal.distance
                        && trial.findings().size() < goal.nearest.findings().size()
                        && trial.breadth() >= goal.nearest.breadth())
                || (distance == goal.distance
                        && (drifts
                                ? trial.cost() < 2 * goal.nearest.cost()
                                : 2 * trial.cost() < goal.nearest.cost() && distance < Site.FAR))) {
            goal.tries = distance < goal.distance / 2 ? goal.tries / 2 : goal.tries;
            goal.nearest = trial;
            goal.distance = distance;
            goal.aim = new Aim(
                    site.compared[2 * way.number()],
                    site.compared[2 * way.number() + 1],
                    distance == Site.FAR ? -1 : site.nearest[way.number()]);
        }
    }

    /** The next one to try; null if there is none. */
    @Nullable
    Goal choose(SplitMix random) {
        ToDoubleFunction<Goal> chance = goal -> goal.weight / (1 + goal.tries / PATIENCE);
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
