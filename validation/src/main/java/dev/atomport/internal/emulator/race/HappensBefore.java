package dev.atomport.internal.emulator.race;

import dev.atomport.internal.emulator.race.Clocks.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries order from one invocation to another. A release fence offers what an invocation has done and knows; a barrier
 * hands that to its group, and an atomic write leaves it at its place, for an atomic read and an acquire fence to take.
 */
public final class HappensBefore {
    private final Clocks clocks;
    private int flags;

    HappensBefore(int keyBits) {
        clocks = new Clocks(keyBits);
    }

    /** How many places hold something released to the device. */
    int flags() {
        return flags;
    }

    /** Whether an access by the invocation with this key, of the team with that key, is ordered before an agent's next. */
    boolean knows(Agent agent, int memory, int teamKey, int key, int time) {
        Team team = agent.team;
        if (teamKey == team.key && (key == agent.key() || time <= team.settledUntil[memory])) {
            return true;
        }
        return covers(team.pooled[memory], teamKey, key, time) || covers(agent.known[memory], teamKey, key, time);
    }

    private boolean covers(@Nullable Clock clock, int teamKey, int key, int time) {
        return clock != null && (clocks.time(clock, key) >= time || clocks.time(clock, teamKey) >= time);
    }

    /** A fence on its own: it acquires, and then releases. */
    public void fence(Agent agent, Fence fence) {
        acquire(agent, fence);
        release(agent, fence);
    }

    /** Whether an atomic with this fence takes no order from its place and leaves none there, as most do. */
    public boolean isIdle(Agent agent, Shadow shadow, Fence fence) {
        return !agent.team.offers && !agent.team.hasSeen && fence.releases() == 0 && shadow.releases.isEmpty();
    }

    /** Takes in what the agent's atomics have read, if the fence acquires. */
    public void acquire(Agent agent, Fence fence) {
        for (int views = agent.team.hasSeen ? fence.acquires() : 0; views != 0; views &= views - 1) {
            int view = Integer.numberOfTrailingZeros(views);
            int memory = view % Team.MEMORIES;
            Clock seen =
                    view < Team.MEMORIES ? agent.seen[view] : clocks.join(agent.seen[view], agent.team.seen[memory]);
            if (seen != null) {
                agent.known[memory] = clocks.join(agent.known[memory], seen);
                agent.seen[view] = null;
                agent.flag = agent.seenFlag;
                agent.synchronises = true;
            }
        }
    }

    /** Offers what the agent has done and knows, if the fence releases. */
    public void release(Agent agent, Fence fence) {
        if (fence.releases() == 0) {
            return;
        }
        Team team = agent.team;
        for (int views = fence.releases(); views != 0; views &= views - 1) {
            int view = Integer.numberOfTrailingZeros(views);
            int memory = view % Team.MEMORIES;
            agent.released[view] = clocks.join(team.pooled[memory], agent.known[memory]);
            agent.releasedAt[view] = team.time;
        }
        agent.synchronises = true;
        team.releasedViews |= fence.releases();
        team.offers = true;
        team.time++;
    }

    /** An atomic has read a cell, and with it whatever was released there. */
    public void observe(Agent agent, Shadow shadow, int cell) {
        if (!agent.team.releases.isEmpty()) {
            see(agent, agent.team.releases.get(shadow.place(cell)), 0, shadow.place(cell));
        }
        if (!shadow.releases.isEmpty()) {
            see(agent, shadow.releases.get(cell), Team.MEMORIES, shadow.place(cell));
        }
    }

    private void see(Agent agent, @Nullable Clock @Nullable [] carried, int firstView, long place) {
        if (carried != null) {
            for (int memory = 0; memory < Team.MEMORIES; memory++) {
                agent.seen[firstView + memory] = clocks.join(agent.seen[firstView + memory], carried[memory]);
            }
            agent.seenFlag = place;
            agent.team.hasSeen = true;
            agent.synchronises = true;
        }
    }

    /** An atomic has written a cell, and leaves there whatever the agent or its group has released. */
    public void publish(Agent agent, Shadow shadow, int cell) {
        Team team = agent.team;
        for (int memory = 0; memory < Team.MEMORIES && team.offers; memory++) {
            if (agent.releasedAt[memory] > 0) {
                @Nullable
                Clock[] carried = team.releases.computeIfAbsent(shadow.place(cell), place -> new Clock[Team.MEMORIES]);
                carried[memory] = clocks.join(carried[memory], offer(agent, memory));
            }
            int view = Team.MEMORIES + memory;
            boolean leavesGroup = memory != Team.SHARED && shadow.memory != Team.SHARED;
            if (leavesGroup && (agent.releasedAt[view] > 0 || team.pooled[view] != null)) {
                flags += shadow.releases.containsKey(cell) ? 0 : 1;
                @Nullable Clock[] carried = shadow.releases.computeIfAbsent(cell, place -> new Clock[Team.MEMORIES]);
                carried[memory] = clocks.join(carried[memory], clocks.join(team.pooled[view], offer(agent, view)));
            }
        }
    }

    /** What an agent released, with its own accesses if it made any. */
    private @Nullable Clock offer(Agent agent, int view) {
        if (agent.lastAccess[view % Team.MEMORIES] > 0) {
            agent.released[view] = clocks.with(agent.released[view], agent.key(), agent.releasedAt[view]);
        }
        return agent.released[view];
    }

    /** The invocations of a group have all come to a barrier, at which each makes this fence. */
    public void meetGroup(Team team, List<Agent> agents, Fence fence) {
        if (team.releasedViews == 0 && !team.hasSeen) {
            settle(team, fence);
        } else {
            for (Agent agent : agents) {
                fence(agent, fence);
            }
            gather(team, agents);
        }
        team.waitedAt = team.time++;
    }

    /**
     * No invocation knows more than its group, so each would release the same. The device's views go first, to take what
     * the group knew before this barrier.
     */
    private void settle(Team team, Fence fence) {
        for (int view = Team.VIEWS - 1; view >= 0; view--) {
            int memory = view % Team.MEMORIES;
            if ((fence.releases() >> view & 1) != 0) {
                team.pooled[view] = clocks.join(team.pooled[view], team.pooled[memory]);
                if (team.lastAccess[memory] > team.settledUntil[view]) {
                    settleView(team, view);
                }
                team.offers |= view != memory && team.pooled[view] != null;
            }
        }
    }

    /** Every access so far was released. */
    private void settleView(Team team, int view) {
        team.settledUntil[view] = team.time;
        if (view % Team.MEMORIES != Team.SHARED) {
            team.pooled[view] = clocks.with(team.pooled[view], team.key, team.time);
        }
    }

    private void gather(Team team, List<Agent> agents) {
        for (int views = team.releasedViews; views != 0; views &= views - 1) {
            pool(team, agents, Integer.numberOfTrailingZeros(views));
        }
        for (int memory = 0; memory < Team.MEMORIES && team.hasSeen; memory++) {
            for (Agent agent : agents) {
                team.seen[memory] = clocks.join(team.seen[memory], agent.seen[Team.MEMORIES + memory]);
            }
        }
    }

    /** Where every access was released, as it usually is, one time stands for the whole group. */
    private void pool(Team team, List<Agent> agents, int view) {
        int memory = view % Team.MEMORIES;
        boolean anyAccess = false;
        boolean anyRelease = false;
        boolean allReleased = true;
        for (Agent agent : agents) {
            boolean accessed = agent.lastAccess[memory] > team.settledUntil[view];
            anyAccess |= accessed;
            anyRelease |= agent.releasedAt[view] > 0;
            allReleased &= !accessed || agent.lastAccess[memory] <= agent.releasedAt[view];
        }
        if (!anyRelease) {
            return;
        }
        for (Agent agent : agents) {
            team.pooled[view] = clocks.join(team.pooled[view], allReleased ? agent.released[view] : offer(agent, view));
            if (allReleased) {
                agent.released[view] = null;
                agent.releasedAt[view] = 0;
            }
        }
        if (allReleased && anyAccess) {
            settleView(team, view);
        }
    }

    /** The active invocations of a subgroup have come to a subgroup barrier. */
    public void meetSubgroup(List<Agent> agents) {
        for (int memory = 0; memory < Team.MEMORIES; memory++) {
            Clock pooled = null;
            for (Agent agent : agents) {
                pooled = clocks.join(pooled, offer(agent, memory));
            }
            for (Agent agent : agents) {
                agent.known[memory] = clocks.join(agent.known[memory], pooled);
                agent.synchronises = true;
            }
        }
    }
}
