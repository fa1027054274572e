package dev.atomport.internal.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A path through the states of a dispatch, with the groups that it has promised progress. */
final class Walk {
    /** The turns that each unit gets to show that a hang is none. */
    private static final int CONFIRMING_ROUNDS = 128;

    private static final int SHOWN_ROUNDS = 4;

    final TransitionSystem system;
    private final Progress progress;
    private final BitSet begun = new BitSet();
    private final List<Integer> path = new ArrayList<>();
    private int changes;

    /** A point on the path. */
    record Mark(int state, BitSet begun, int steps) {}

    Walk(TransitionSystem system, Progress progress) {
        this.system = system;
        this.progress = progress;
        begun.set(0, progress == Progress.FAIR ? system.groups() : 0);
    }

    void begin(int group) {
        begun.set(progress == Progress.ORDERED ? 0 : group, group + 1);
    }

    boolean isPromised(int unit) {
        return begun.get(unit / system.unitsPerGroup());
    }

    /** The groups that have begun and not finished. */
    int[] running() {
        return begun.stream().filter(group -> !system.isFinished(group)).toArray();
    }

    int units() {
        return system.groups() * system.unitsPerGroup();
    }

    /** How many steps have changed memory. */
    int changes() {
        return changes;
    }

    void step(int unit) {
        begin(unit / system.unitsPerGroup());
        path.add(unit);
        changes += system.step(unit) ? 1 : 0;
    }

    /** Gives each unit that is promised progress one turn. */
    void round() {
        for (int group : running()) {
            for (int unit = group * system.unitsPerGroup(); unit < (group + 1) * system.unitsPerGroup(); unit++) {
                if (system.isEnabled(unit)) {
                    step(unit);
                }
            }
        }
    }

    long fingerprint() {
        long fingerprint = system.fingerprint();
        for (int group : running()) {
            fingerprint = Long.rotateLeft(fingerprint, 29) * 0x9E37_79B9_7F4A_7C15L + group + 1;
        }
        return fingerprint;
    }

    Mark mark() {
        return new Mark(system.mark(), (BitSet) begun.clone(), path.size());
    }

    void rollBack(Mark mark) {
        system.rollBack(mark.state());
        begun.clear();
        begun.or(mark.begun());
        path.subList(mark.steps(), path.size()).clear();
    }

    /**
     * The hang that it has come to. Fingerprints leave out how many passes a loop has made, which tells only a lane that lags
     * behind its subgroup when it has caught up, so the hang must also outlast many more turns. Null if it does not.
     */
    @Nullable
    Hang hang() {
        int reached = path.size();
        int shown = reached;
        for (int round = 0; round < CONFIRMING_ROUNDS; round++) {
            round();
            shown = round < SHOWN_ROUNDS ? path.size() : shown;
        }
        if (running().length == 0 || system.hasFailed() || shown == reached) {
            return null;
        }
        int unbegun = IntStream.range(0, system.groups())
                .filter(group -> !begun.get(group) && !system.isFinished(group))
                .findFirst()
                .orElse(-1);
        return new Hang(List.copyOf(path.subList(0, reached)), List.copyOf(path.subList(reached, shown)), unbegun);
    }
}
