package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.memory.Fence;
import dev.atomport.internal.memory.GroupClocks;
import dev.atomport.internal.memory.HappensBefore;
import dev.atomport.internal.memory.InvocationClocks;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A resident group: its invocations, its shared memory, and their waits. It is used again for a later group. */
final class Group {
    final GroupClocks clocks = new GroupClocks();

    final Memory[] firstElements;
    final int[] id = new int[3];

    /** The global id of its first invocation. */
    final long[] firstId = new long[3];

    final Collective subgroupBarrier = this::orderSubgroup;
    int number;

    private final Machine machine;
    private final @Nullable AccessMonitor monitor;
    private final byte[] shared;
    private final Invocation[] invocations;

    /** The invocations in the order in which they get their time slices. */
    private final Invocation[] inOrder;

    private final List<InvocationClocks> memberClocks = new ArrayList<>();
    private final List<InvocationClocks> meeting = new ArrayList<>();
    private final @Nullable Invocation[] active;
    private final int subgroupShift;
    /** For each subgroup, the invocations that neither wait for others nor have finished. */
    private final int[] busy;

    /** The invocations that each subgroup has. */
    private final int[] full;

    /** The first invocation to have come to the coming barrier. */
    private Invocation leader;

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
        monitor = machine.races == null
                ? null
                : new AccessMonitor(
                        bytes,
                        machine.code.memoryUse(),
                        Ordering.Memory.SHARED,
                        Ordering.Scope.WORKGROUP,
                        machine.races,
                        true,
                        true);
        firstElements = machine.memories.firstElements(new Memory(bytes, null, 0, true, monitor, machine.watcher, 0));
        active = new Invocation[machine.grid.subgroupSize()];
        subgroupShift = Integer.numberOfTrailingZeros(active.length);
        invocations = new Invocation[machine.grid.groupSize()];
        inOrder = new Invocation[invocations.length];
        busy = new int[((invocations.length - 1) >> subgroupShift) + 1];
        full = new int[busy.length];
        for (int i = 0; i < invocations.length; i++) {
            invocations[i] = new Invocation(machine, this, i);
            inOrder[machine.reversed ? invocations.length - 1 - i : i] = invocations[i];
            full[i >> subgroupShift]++;
            memberClocks.add(invocations[i].clocks);
        }
        leader = invocations[0];
    }

    /** Takes the place in the dispatch of the group of this number. */
    void locate(int newNumber) {
        number = newNumber;
        size = machine.grid.invocationsOf(number);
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
        for (int i = 0;
                i < shared.length && machine.unspecifiedValues.scrambles() && !machine.code.zeroesShared();
                i++) {
            shared[i] = (byte) machine.unspecifiedValues.unspecified(ScalarKind.UINT8, 0);
        }
        if (monitor != null && machine.races != null) {
            monitor.restart(!machine.code.zeroesShared());
            machine.races.begin(clocks, number);
        }
        if (size == invocations.length) {
            resumeAll();
            return;
        }
        for (Invocation invocation : inOrder) {
            if (invocation.index < size) {
                resume(invocation);
            }
        }
    }

    private void resume(Invocation invocation) {
        busy[invocation.index >> subgroupShift]++;
        machine.scheduler.add(invocation);
    }

    private void resumeAll() {
        System.arraycopy(full, 0, busy, 0, busy.length);
        machine.scheduler.addAll(inOrder);
    }

    /** What puts its waits back as they are now. */
    Runnable saveWaits() {
        int[] wasBusy = busy.clone();
        Invocation wasLeader = leader;
        boolean wasTogether = together;
        int wasUnfinished = unfinished;
        int wasAtBarrier = atBarrier;
        int wasAtCollectives = atCollectives;
        return () -> {
            System.arraycopy(wasBusy, 0, busy, 0, busy.length);
            leader = wasLeader;
            together = wasTogether;
            unfinished = wasUnfinished;
            atBarrier = wasAtBarrier;
            atCollectives = wasAtCollectives;
        };
    }

    boolean isFinished() {
        return unfinished == 0;
    }

    boolean hasOneLeft() {
        return unfinished == 1;
    }

    /** The invocations at a barrier or a subgroup operation. */
    int waiting() {
        return atBarrier + atCollectives;
    }

    List<Invocation> invocations() {
        return Arrays.asList(invocations).subList(0, size);
    }

    /** Its own array, with the invocations that a short last group leaves idle. */
    Invocation[] allInvocations() {
        return invocations;
    }

    long subgroupOf(Invocation invocation) {
        return (long) number * busy.length + (invocation.index >> subgroupShift);
    }

    /** Takes note that an invocation has finished or come to wait, and ends the wait if it was the last to come. */
    void arrive(Invocation invocation) {
        if (invocation.state == Invocation.State.FINISHED) {
            unfinished--;
        } else if (invocation.state == Invocation.State.AT_COLLECTIVE) {
            atCollectives++;
        } else if (atBarrier++ == 0) {
            leader = invocation;
            together = true;
        } else if (!machine.positions.areTogether(leader, invocation)) {
            together = false;
        }
        int subgroup = invocation.index >> subgroupShift;
        if (--busy[subgroup] == 0 && atCollectives > 0) {
            holdCollective(subgroup << subgroupShift);
        }
        if (atBarrier > 0 && atBarrier == unfinished) {
            holdBarrier();
        }
    }

    private void holdCollective(int first) {
        int end = Math.min(size, first + active.length);
        Invocation least = null;
        int from = first;
        Arrays.fill(active, null);
        for (int i = first; i < end; i++) {
            int order = invocations[i].state != Invocation.State.AT_COLLECTIVE
                    ? 1
                    : least == null ? -1 : machine.positions.compare(invocations[i], least);
            if (order < 0) {
                least = invocations[i];
                Arrays.fill(active, from - first, i - first, null);
                from = i;
            }
            active[i - first] = order <= 0 ? invocations[i] : null;
        }
        if (least != null) {
            Objects.requireNonNull(least.awaited).run(active);
            if (machine.races != null) {
                machine.races.barriers().exchangeValues(clocksOf(active));
            }
            for (int i = 0; i < active.length; i++) {
                Invocation invocation = active[machine.reversed ? active.length - 1 - i : i];
                if (invocation != null) {
                    atCollectives--;
                    resume(invocation);
                }
            }
        }
    }

    private List<InvocationClocks> clocksOf(@Nullable Invocation[] present) {
        meeting.clear();
        for (Invocation invocation : present) {
            if (invocation != null) {
                meeting.add(invocation.clocks);
            }
        }
        return meeting;
    }

    private void orderSubgroup(@Nullable Invocation[] present) {
        for (Invocation first : present) {
            if (first != null && machine.races != null) {
                machine.races.barriers().meetSubgroup(clocksOf(present), first.fence);
                return;
            }
        }
    }

    private void holdBarrier() {
        if (together && atBarrier == invocations.length) {
            if (machine.races != null) {
                machine.races.barriers().meetGroup(clocks, memberClocks, leader.fence);
            }
            resumeAll();
        } else {
            holdDivergentBarrier();
        }
        atBarrier = 0;
    }

    /** It is reported, and then lets go of all that wait, as most devices would. */
    private void holdDivergentBarrier() {
        List<Invocation> waiting = invocations().stream()
                .filter(invocation -> invocation.state == Invocation.State.AT_BARRIER)
                .toList();
        Invocation first = waiting.get(0);
        invocations().stream()
                .filter(invocation -> invocation.state != Invocation.State.AT_BARRIER
                        || !machine.positions.areTogether(first, invocation))
                .findFirst()
                .ifPresent(apart -> machine.reporter.divergence(first, apart));
        if (machine.races != null) {
            HappensBefore order = machine.races.order();
            waiting.forEach(invocation -> order.fence(invocation.clocks, invocation.fence));
            machine.races.barriers().meetGroup(clocks, memberClocks, Fence.NONE);
            waiting.forEach(invocation -> order.fence(invocation.clocks, invocation.fence));
        }
        for (int i = 0; i < waiting.size(); i++) {
            resume(waiting.get(machine.reversed ? waiting.size() - 1 - i : i));
        }
    }
}
