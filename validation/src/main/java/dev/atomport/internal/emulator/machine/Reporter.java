package dev.atomport.internal.emulator.machine;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.host.ElementNames;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Race;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.memory.Conflict;
import dev.atomport.internal.memory.RaceChecker;
import dev.atomport.internal.memory.ShadowMemory;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the findings of a run. Each step reports each kind once, so a fault in a hot loop costs little. */
final class Reporter {
    private static final int MOST_OF_A_KIND = 100;
    private static final int MOST_PLACES = 12;

    private final Executable code;
    private final Grid grid;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Finding.Kind, BitSet> reportedSites = new EnumMap<>(Finding.Kind.class);
    private final Map<Finding.Kind, Set<Set<Location>>> reportedPlaces = new EnumMap<>(Finding.Kind.class);
    /** For each step, those that it has been found to race with. */
    private final @Nullable BitSet[] conflicts;

    private boolean stopped;

    Reporter(Executable code, Grid grid) {
        this.code = code;
        this.grid = grid;
        conflicts = new BitSet[code.origins().size()];
    }

    List<Finding> findings() {
        return findings;
    }

    boolean hasStopped() {
        return stopped;
    }

    void stop(Finding.Kind kind, Diagnostic reason) {
        if (!stopped) {
            findings.add(new Finding(kind, reason, null, 0, -1));
        }
        stopped = true;
    }

    /** Stops the run at a limit on size. */
    void exceeded(int site, String limit, String what) {
        stop(Finding.Kind.LIMIT, IrProblem.EMULATOR_LIMIT.at(origin(site), limit, what));
    }

    private Origin origin(int site) {
        return code.origins().get(site);
    }

    private boolean isNew(Finding.Kind kind, Invocation invocation) {
        BitSet sites = reportedSites.computeIfAbsent(kind, unused -> new BitSet());
        if (invocation.prefetcher != null || sites.get(invocation.site())) {
            return false;
        }
        sites.set(invocation.site());
        return isNew(kind, invocation.site(), invocation.site());
    }

    /** One expression may be several steps. */
    private boolean isNew(Finding.Kind kind, int site, int other) {
        Set<Set<Location>> places = reportedPlaces.computeIfAbsent(kind, unused -> new HashSet<>());
        return places.size() < MOST_OF_A_KIND
                && places.add(Set.copyOf(
                        List.of(origin(site).location(), origin(other).location())));
    }

    private void add(Finding.Kind kind, Diagnostic diagnostic, Memory memory, long address) {
        findings.add(new Finding(kind, diagnostic, memory.slot, Math.max(0, memory.element), address));
    }

    private void add(Finding.Kind kind, Diagnostic diagnostic) {
        findings.add(new Finding(kind, diagnostic, null, 0, -1));
    }

    String name(Memory memory, long address) {
        return memory.slot == null
                ? ElementNames.path(code.shared(), address).substring(1)
                : ElementNames.of(memory.slot, memory.element, memory.resource, address);
    }

    void race(
            Invocation invocation,
            Memory memory,
            int address,
            AccessKind kind,
            RaceChecker races,
            ShadowMemory shadow) {
        BitSet known = conflicts[invocation.site()];
        if (known == null) {
            known = new BitSet();
            conflicts[invocation.site()] = known;
        }
        if (stopped || known.get(races.conflictSite())) {
            return;
        }
        known.set(races.conflictSite());
        Conflict conflict = races.conflict(invocation.clocks, shadow, invocation.site());
        if (isNew(Finding.Kind.RACE, invocation.site(), conflict.site())) {
            String other = grid.name(conflict.groupNumber(), conflict.index());
            String hint = conflict.acrossBarrier() && conflict.cause() == Conflict.Cause.UNORDERED
                    ? "; the barrier between them has no fence for this memory"
                    : "";
            Diagnostic race = RunProblem.DATA_RACE.at(
                    origin(invocation.site()),
                    name(memory, address),
                    kind.noun(),
                    invocation.name(),
                    conflict.kind().noun(),
                    other,
                    hint);
            Ordering.Memory storage = memory.slot == null
                    ? Ordering.Memory.SHARED
                    : memory.slot.texture() == null ? Ordering.Memory.BUFFER : Ordering.Memory.IMAGE;
            int earlier = conflict.groupNumber() * grid.groupSize() + conflict.index();
            findings.add(new Finding(
                    Finding.Kind.RACE,
                    Diagnostics.noting(race, "the " + conflict.kind().noun() + " by " + other, origin(conflict.site())),
                    memory.slot,
                    Math.max(0, memory.element),
                    address,
                    new Race(
                            earlier,
                            invocation.number(),
                            invocation.site(),
                            kind,
                            storage,
                            name(memory, address),
                            conflict,
                            isOfNextPass(invocation, conflict))));
        }
    }

    private boolean isOfNextPass(Invocation invocation, Conflict conflict) {
        if (conflict.groupNumber() != invocation.group.number) {
            return false;
        }
        Invocation other = invocation.group.allInvocations()[conflict.index()];
        if (other.state != Invocation.State.AT_BARRIER
                || conflict.site() > other.site()
                || other.site() > invocation.site()) {
            return false;
        }
        Region loop = code.regions().get(other.site());
        return loop.outer() != null && liesIn(conflict.site(), loop) && liesIn(invocation.site(), loop);
    }

    private boolean liesIn(int site, Region outer) {
        return Stream.iterate(code.regions().get(site), Objects::nonNull, Region::outer)
                .anyMatch(outer::equals);
    }

    void unwritten(Invocation invocation, Memory memory, int address) {
        if (isNew(Finding.Kind.UNWRITTEN_SHARED, invocation)) {
            add(
                    Finding.Kind.UNWRITTEN_SHARED,
                    RunProblem.UNWRITTEN_SHARED.at(origin(invocation.site()), invocation.name(), name(memory, address)),
                    memory,
                    address);
        }
    }

    void undefined(Invocation invocation, String operation) {
        if (!invocation.helper && isNew(Finding.Kind.UNDEFINED, invocation)) {
            add(
                    Finding.Kind.UNDEFINED,
                    RunProblem.UNDEFINED_RESULT.at(origin(invocation.site()), operation, invocation.name()));
        }
    }

    void outside(Invocation invocation, Memory memory, long address, String verb) {
        if (isNew(Finding.Kind.OUT_OF_BOUNDS, invocation)) {
            String what = isBound(memory)
                    ? "'" + name(memory, address) + "', but the buffer has " + memory.resource.bytes().length + " bytes"
                    : unbound(memory);
            add(Finding.Kind.OUT_OF_BOUNDS, outOfBounds(invocation, verb + " " + what), memory, address);
        }
    }

    void strayTexel(Invocation invocation, Memory image, long[] registers, int[] coordinates) {
        if (isNew(Finding.Kind.OUT_OF_BOUNDS, invocation)) {
            ImageShape shape = image.resource.shape();
            String what = unbound(image);
            if (image.slot != null && shape != null) {
                long[] values = Arrays.stream(coordinates)
                        .mapToLong(register -> registers[register])
                        .toArray();
                what = "'" + image.slot.nameOf(image.element) + Arrays.toString(values) + "', but its size is "
                        + shape.width() + "x" + shape.height() + "x" + shape.depth() + " with " + shape.levels()
                        + " level(s)";
            }
            add(Finding.Kind.OUT_OF_BOUNDS, outOfBounds(invocation, "accesses " + what), image, -1);
        }
    }

    void strayPointer(Invocation invocation, Memory memory, long address) {
        if (!invocation.helper && isNew(Finding.Kind.OUT_OF_BOUNDS, invocation)) {
            String what = address == 0
                    ? "follows a null pointer"
                    : "follows the address 0x" + Long.toHexString(address) + ", which lies in no buffer";
            add(Finding.Kind.OUT_OF_BOUNDS, outOfBounds(invocation, what), memory, -1);
        }
    }

    void stray(Invocation invocation, String what) {
        if (isNew(Finding.Kind.OUT_OF_BOUNDS, invocation)) {
            add(Finding.Kind.OUT_OF_BOUNDS, outOfBounds(invocation, what));
        }
    }

    void leftUndefined(Invocation invocation, String what) {
        if (isNew(Finding.Kind.UNDEFINED, invocation)) {
            add(
                    Finding.Kind.UNDEFINED,
                    RunProblem.UNWRITTEN_OUTPUT.at(
                            origin(invocation.site()), grid.groupName(invocation.group.number), what));
        }
    }

    void strayIndex(Invocation invocation, long index, int length) {
        if (isNew(Finding.Kind.OUT_OF_BOUNDS, invocation)) {
            String bound = length == Type.Array.UNSIZED ? "" : " where there are " + length + " elements";
            add(Finding.Kind.OUT_OF_BOUNDS, outOfBounds(invocation, "uses the index " + index + bound));
        }
    }

    private static boolean isBound(Memory memory) {
        return memory.slot != null && memory.element >= 0;
    }

    private static String unbound(Memory memory) {
        return memory.slot == null
                ? "a handle that names no resource"
                : "'" + memory.slot.name() + "' where nothing is bound";
    }

    private Diagnostic outOfBounds(Invocation invocation, String what) {
        return RunProblem.OUT_OF_BOUNDS.at(origin(invocation.site()), invocation.name(), what);
    }

    void divergence(Invocation waiting, Invocation other) {
        if (!isNew(Finding.Kind.DIVERGENT_BARRIER, waiting)) {
            return;
        }
        boolean finished = other.state == Invocation.State.FINISHED;
        String instead = finished
                ? "has finished"
                : other.site() == waiting.site() ? "came by another call or loop pass" : "waits at another barrier";
        Diagnostic error =
                RunProblem.DIVERGENT_BARRIER.at(origin(waiting.site()), waiting.name(), other.name(), instead);
        String note = other.name() + (finished ? " ended here" : " waits here");
        add(
                Finding.Kind.DIVERGENT_BARRIER,
                Diagnostics.noting(error, note, origin(finished ? other.lastReturn : other.site())));
    }

    void deadlock(Invocation spinning, List<Group> groups, int unstarted) {
        Map<Location, List<Invocation>> standing = new LinkedHashMap<>();
        for (Group group : groups) {
            for (Invocation invocation : group.invocations()) {
                if (invocation.state != Invocation.State.FINISHED) {
                    standing.computeIfAbsent(standsAt(invocation).location(), unused -> new ArrayList<>())
                            .add(invocation);
                }
            }
        }
        String waitingGroups = unstarted == 0 ? "" : "; " + unstarted + " groups cannot start until one finishes";
        Diagnostic error = RunProblem.DEADLOCK.at(standsAt(spinning), spinning.name(), waitingGroups);
        for (List<Invocation> invocations :
                standing.values().stream().limit(MOST_PLACES).toList()) {
            Invocation first = invocations.get(0);
            String doing =
                    switch (first.state) {
                        case SPINNING -> "spinning here: ";
                        case AT_BARRIER -> "waiting here for the group: ";
                        default -> "waiting here for the subgroup: ";
                    };
            String more = invocations.size() == 1 ? "" : " and " + (invocations.size() - 1) + " more";
            error = Diagnostics.noting(error, doing + first.name() + more, standsAt(first));
        }
        stop(Finding.Kind.DEADLOCK, error);
    }

    /** An invocation that spins has already jumped back to the top of its loop. */
    private Origin standsAt(Invocation invocation) {
        return origin(
                invocation.state == Invocation.State.SPINNING
                        ? code.regions().get(invocation.pc).start()
                        : invocation.site());
    }
}
