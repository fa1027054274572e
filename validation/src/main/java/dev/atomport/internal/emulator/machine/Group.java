package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.race.Agent;
import dev.atomport.internal.emulator.race.Fence;
import dev.atomport.internal.emulator.race.Team;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A resident group: its invocations, its shared memory, and their meetings. It is used again for a later group. */
final class Group {
    final Team team = new Team();

    final Memory[] firstElements;
    final int[] id = new int[3];

    /** The global id of its first invocation. */
    final long[] firstId = new long[3];

    final Collective subgroupBarrier = this::orderSubgroup;
    int number;

    private final Machine machine;
    private final @Nullable Watch watch;
    private final byte[] shared;
    private final Lane[] lanes;

    /** The lanes in the order in which they get their turns. */
    private final Lane[] inTurn;

    private final List<Agent> agents = new ArrayList<>();
    private final List<Agent> meeting = new ArrayList<>();
    private final @Nullable Lane[] active;
    private final int subgroupShift;
    /** For each subgroup, the lanes that neither wait for others nor have finished. */
    private final int[] busy;

    /** The lanes that each subgroup has. */
    private final int[] full;

    /** The first lane to have come to the coming barrier. */
    private Lane leader;

    /** Whether all that have come since stand where it does. */
    private boolean together;

    private int size;
    private int unfinished;
    private int atBarrier;
    private int atCollectives;

    Group(Machine machine) {
        this.machine = machine;
        shared = new byte[machine.code.shared().size()];
        Resource bytes = Resource.buffer(shared);
        watch = machine.races == null
                ? null
                : new Watch(bytes, machine.code.memoryUse(), Ordering.Memory.SHARED, machine.races, true, true);
        firstElements = machine.memories.firstElements(new Memory(bytes, null, 0, true, watch));
        active = new Lane[machine.grid.subgroupSize()];
        subgroupShift = Integer.numberOfTrailingZeros(active.length);
        lanes = new Lane[machine.grid.groupSize()];
        inTurn = new Lane[lanes.length];
        busy = new int[((lanes.length - 1) >> subgroupShift) + 1];
        full = new int[busy.length];
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = new Lane(machine, this, i);
            inTurn[machine.reversed ? lanes.length - 1 - i : i] = lanes[i];
            full[i >> subgroupShift]++;
            agents.add(lanes[i].agent);
        }
        leader = lanes[0];
    }

    /** Takes the place in the dispatch of the group of this number. */
    void locate(int newNumber) {
        number = newNumber;
        size = machine.grid.lanesOf(number);
        unfinished = size;
        for (int axis = 0; axis < id.length; axis++) {
            id[axis] = machine.grid.groupId(number, axis);
            firstId[axis] = (long) id[axis] * machine.grid.size(axis);
        }
    }

    /** Becomes the group of this number, with every invocation ready. */
    void begin(int newNumber) {
        locate(newNumber);
        System.arraycopy(machine.blankShared, 0, shared, 0, shared.length);
        for (int i = 0; i < shared.length && machine.variation.scrambles() && !machine.code.zeroesShared(); i++) {
            shared[i] = (byte) machine.variation.unspecified(ScalarKind.UINT8, 0);
        }
        if (watch != null && machine.races != null) {
            watch.restart(!machine.code.zeroesShared());
            machine.races.begin(team, number);
        }
        if (size == lanes.length) {
            resumeAll();
            return;
        }
        for (Lane lane : inTurn) {
            if (lane.index < size) {
                resume(lane);
            }
        }
    }

    private void resume(Lane lane) {
        busy[lane.index >> subgroupShift]++;
        machine.turns.add(lane);
    }

    private void resumeAll() {
        System.arraycopy(full, 0, busy, 0, busy.length);
        machine.turns.addAll(inTurn);
    }

    boolean isFinished() {
        return unfinished == 0;
    }

    /** The invocations at a barrier or a subgroup operation. */
    int waiting() {
        return atBarrier + atCollectives;
    }

    List<Lane> lanes() {
        return Arrays.asList(lanes).subList(0, size);
    }

    /** Its own array, with the lanes that a short last group leaves idle. */
    Lane[] allLanes() {
        return lanes;
    }

    long subgroupOf(Lane lane) {
        return (long) number * busy.length + (lane.index >> subgroupShift);
    }

    /** Takes note that a lane has finished or come to a meeting, and holds the meeting if that was all it lacked. */
    void arrive(Lane lane) {
        if (lane.state == Lane.State.FINISHED) {
            unfinished--;
        } else if (lane.state == Lane.State.AT_COLLECTIVE) {
            atCollectives++;
        } else if (atBarrier++ == 0) {
            leader = lane;
            together = true;
        } else if (!machine.positions.areTogether(leader, lane)) {
            together = false;
        }
        int subgroup = lane.index >> subgroupShift;
        if (--busy[subgroup] == 0 && atCollectives > 0) {
            holdCollective(subgroup << subgroupShift);
        }
        if (atBarrier > 0 && atBarrier == unfinished) {
            holdBarrier();
        }
    }

    private void holdCollective(int first) {
        int end = Math.min(size, first + active.length);
        Lane least = null;
        int from = first;
        Arrays.fill(active, null);
        for (int i = first; i < end; i++) {
            int order = lanes[i].state != Lane.State.AT_COLLECTIVE
                    ? 1
                    : least == null ? -1 : machine.positions.compare(lanes[i], least);
            if (order < 0) {
                least = lanes[i];
                Arrays.fill(active, from - first, i - first, null);
                from = i;
            }
            active[i - first] = order <= 0 ? lanes[i] : null;
        }
        if (least != null) {
            Objects.requireNonNull(least.awaited).run(active);
            for (int i = 0; i < active.length; i++) {
                Lane lane = active[machine.reversed ? active.length - 1 - i : i];
                if (lane != null) {
                    atCollectives--;
                    resume(lane);
                }
            }
        }
    }

    private void orderSubgroup(@Nullable Lane[] present) {
        if (machine.races != null) {
            meeting.clear();
            for (Lane lane : present) {
                if (lane != null) {
                    meeting.add(lane.agent);
                }
            }
            machine.races.order().meetSubgroup(meeting);
        }
    }

    private void holdBarrier() {
        if (together && atBarrier == lanes.length) {
            if (machine.races != null) {
                machine.races.order().meetGroup(team, agents, leader.fence);
            }
            resumeAll();
        } else {
            holdDivergentBarrier();
        }
        atBarrier = 0;
    }

    /** It is reported, and then lets go of all that wait, as most devices would. */
    private void holdDivergentBarrier() {
        List<Lane> waiting = lanes().stream()
                .filter(lane -> lane.state == Lane.State.AT_BARRIER)
                .toList();
        Lane first = waiting.get(0);
        lanes().stream()
                .filter(lane -> lane.state != Lane.State.AT_BARRIER || !machine.positions.areTogether(first, lane))
                .findFirst()
                .ifPresent(apart -> machine.reporter.divergence(first, apart));
        if (machine.races != null) {
            waiting.forEach(lane -> lane.fence(lane.fence));
            machine.races.order().meetGroup(team, agents, Fence.NONE);
        }
        for (int i = 0; i < waiting.size(); i++) {
            resume(waiting.get(machine.reversed ? waiting.size() - 1 - i : i));
        }
    }
}
