package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.race.Agent;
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
    final Memory shared;
    final int[] id = new int[3];
    final Collective subgroupBarrier = this::orderSubgroup;
    int number;

    private final Machine machine;
    private final @Nullable Watch watch;
    private final Lane[] lanes;
    private final List<Agent> agents = new ArrayList<>();
    private final List<Agent> meeting = new ArrayList<>();
    private final @Nullable Lane[] active;
    private final int subgroupShift;
    /** For each subgroup, the lanes that neither wait for others nor have finished. */
    private final int[] busy;

    private int size;
    private int unfinished;
    private int atBarrier;
    private int atCollectives;

    Group(Machine machine) {
        this.machine = machine;
        Resource bytes = Resource.buffer(new byte[machine.code.shared().size()]);
        watch = machine.races == null
                ? null
                : new Watch(bytes, machine.code.memoryUse(), Ordering.Memory.SHARED, machine.races, true, true);
        shared = new Memory(bytes, null, 0, true, watch);
        active = new Lane[machine.grid.subgroupSize()];
        subgroupShift = Integer.numberOfTrailingZeros(active.length);
        lanes = new Lane[machine.grid.groupSize()];
        busy = new int[((lanes.length - 1) >> subgroupShift) + 1];
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = new Lane(machine, this, i);
            agents.add(lanes[i].agent);
        }
    }

    /** Becomes the group of this number, with every invocation ready. */
    void begin(int newNumber) {
        number = newNumber;
        size = machine.grid.lanesOf(number);
        unfinished = size;
        for (int axis = 0; axis < id.length; axis++) {
            id[axis] = machine.grid.groupId(number, axis);
        }
        byte[] bytes = shared.resource.bytes();
        Arrays.fill(bytes, (byte) 0);
        for (int i = 0; i < bytes.length && machine.variation.scrambles() && !machine.code.zeroesShared(); i++) {
            bytes[i] = (byte) machine.variation.unspecified(ScalarKind.UINT8, 0);
        }
        if (watch != null && machine.races != null) {
            watch.restart(!machine.code.zeroesShared());
            machine.races.begin(team, agents, number);
        }
        for (int i = 0; i < size; i++) {
            Lane lane = inTurn(i);
            lane.begin(machine.code.start(), machine.dispatch.stepBudget());
            resume(lane);
        }
    }

    private Lane inTurn(int position) {
        return lanes[machine.reversed ? size - 1 - position : position];
    }

    private void resume(Lane lane) {
        lane.state = Lane.State.READY;
        busy[lane.index >> subgroupShift]++;
        machine.turns.add(lane);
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

    long subgroupOf(Lane lane) {
        return (long) number * busy.length + (lane.index >> subgroupShift);
    }

    /** Takes note that a lane has finished or come to a meeting, and holds the meeting if that was all it lacked. */
    void arrive(Lane lane) {
        switch (lane.state) {
            case AT_BARRIER -> atBarrier++;
            case AT_COLLECTIVE -> atCollectives++;
            default -> unfinished--;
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

    /** A divergent barrier is reported, and then lets go of all that wait, as most devices would. */
    private void holdBarrier() {
        Lane waiting = lanes[0];
        for (int i = 1; waiting.state != Lane.State.AT_BARRIER; i++) {
            waiting = lanes[i];
        }
        Lane apart = machine.positions.firstApart(waiting, lanes, size);
        if (apart != null) {
            machine.reporter.divergence(waiting, apart);
        }
        if (machine.races != null) {
            machine.races.order().meetGroup(team, agents);
        }
        atBarrier = 0;
        for (int i = 0; i < size; i++) {
            if (inTurn(i).state == Lane.State.AT_BARRIER) {
                resume(inTurn(i));
            }
        }
    }
}
