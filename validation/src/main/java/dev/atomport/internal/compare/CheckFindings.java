package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ProgressCheck;
import dev.atomport.internal.emulator.host.Race;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.events.Interleaving;
import dev.atomport.internal.ir.DataIndices;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.memory.Assumption;
import dev.atomport.internal.memory.Conflict;
import dev.atomport.internal.memory.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the runs of a check find, each fault once, with its remedy and the events that lead to it. */
final class CheckFindings {
    /** Explaining a finding takes several more runs, so only the first few get all of it. */
    private static final int MOST_EXPLAINED = 8;

    /** The schedules under which a remedy must work too. They mix the groups. */
    private static final List<Long> CONFIRMING_SEEDS = List.of(3L, 4L, 5L);

    private final WorkloadRunner runner;
    private final boolean generated;
    private final Map<List<Object>, Diagnostic> found = new LinkedHashMap<>();
    private final List<Interleaving> interleavings = new ArrayList<>();

    /** The findings of a run that was made again under an assumption. */
    private final Map<List<Object>, List<Finding>> assumed = new HashMap<>();

    /** The findings that have been looked at, each with the flags of its scenario. */
    private final Set<List<Object>> weighed = new HashSet<>();

    private final List<ReportedRace> races = new ArrayList<>();

    /** The flags of the scenarios that have had a race. */
    private final Set<String> racy = new HashSet<>();

    private @Nullable Set<Location> dataIndices;
    private @Nullable Set<Location> ownIndices;
    private int explained;

    /** One missing barrier makes races between many pairs of places, and one of them says it all. */
    private record ReportedRace(String resource, Set<String> lines, boolean error, Scenario.Varied varied) {
        static ReportedRace of(Scenario scenario, Finding finding, Race race, boolean error) {
            ResourceSlot slot = finding.slot();
            return new ReportedRace(
                    slot == null || slot.isPointer() ? race.place().split("[.\\[]", 2)[0] : slot.name(),
                    Set.copyOf(List.of(line(finding.diagnostic().location()), line(Findings.otherPlace(finding)))),
                    error,
                    scenario.varied());
        }

        private static String line(Location place) {
            return place.file() + ":" + place.line();
        }

        boolean standsFor(ReportedRace other) {
            return resource.equals(other.resource)
                    && (error || !other.error)
                    && (!Collections.disjoint(lines, other.lines) || (!other.error && varied == other.varied));
        }
    }

    /** The inputs are {@code generated}, or else a job's. */
    CheckFindings(WorkloadRunner runner, boolean generated) {
        this.runner = runner;
        this.generated = generated;
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(found.values());
    }

    List<Interleaving> interleavings() {
        return interleavings;
    }

    long faults() {
        return found.values().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .count();
    }

    /** Whether a run of it has had a race, after which the order of atomics no longer decides all. */
    boolean hasRaces(Scenario scenario) {
        return racy.contains(scenario.flags());
    }

    void add(Scenario scenario, long seed, Finding finding) {
        List<Object> identity = Findings.identity(finding);
        Race race = finding.race();
        if (race != null) {
            racy.add(scenario.flags());
            if (scenario.varied() != Scenario.Varied.UNEVEN_COUNTS
                    && weighed.add(List.of(scenario.flags(), identity))) {
                addRace(scenario, seed, finding, race);
            }
        } else if (!found.containsKey(identity) && isWorthSaying(scenario, finding)) {
            boolean endless = finding.kind() == Finding.Kind.DEADLOCK
                    || finding.diagnostic().code().equals(RunProblem.STEP_BUDGET.code());
            String hint = generated && endless
                    ? ". If what ends it comes from the host or an earlier dispatch, give a job"
                    : "";
            found.put(identity, worded(scenario, seed, finding, hint));
        }
    }

    private void addRace(Scenario scenario, long seed, Finding finding, Race race) {
        ReportedRace reported = ReportedRace.of(scenario, finding, race, isError(scenario, finding));
        // Constants that count the groups may be taken for strides, and so make any two indices meet.
        boolean doubtful = scenario.varied() == Scenario.Varied.GROUP_COUNTS;
        if (races.stream().anyMatch(earlier -> earlier.standsFor(reported))
                || (doubtful && race.conflict().distance() != Scopes.DEVICE)) {
            return;
        }
        List<Object> identity = Findings.identity(finding);
        boolean explains = explained++ < MOST_EXPLAINED;
        boolean mayLackFence =
                explains && (race.conflict().acrossBarrier() || runner.program().readsAtomics());
        Remedies.Remedy remedy = Remedies.of(
                runner.program(),
                finding,
                race,
                assumption -> mayLackFence ? raceIn(scenario, seed, assumption, identity) : Optional.of(race),
                assumption -> mayLackFence ? raceInAny(scenario, seed, assumption, identity) : Optional.of(race));
        if (doubtful && !remedy.synchronises()) {
            return;
        }
        String hint =
                generated && !remedy.synchronises() && !race.conflict().acrossBarrier() && isIndexedByData(finding)
                        ? ". The index comes from generated data; if the host keeps the two apart, give a job"
                        : "";
        Diagnostic diagnostic = worded(scenario, seed, finding, ". " + remedy.text() + hint);
        races.add(reported);
        Diagnostic warning = found.put(List.of(identity, reported.resource()), diagnostic);
        interleavings.removeIf(steps -> steps.finding().equals(warning));
        if (explains) {
            Interleaving.OfRace observer = new Interleaving.OfRace(race);
            observe(scenario.workload().withSeed(seed), observer);
            keep(observer.of(diagnostic, scenario.workload().addresses()));
        }
    }

    private boolean isIndexedByData(Finding race) {
        if (dataIndices == null) {
            dataIndices = DataIndices.of(runner.program().ir());
        }
        return dataIndices.contains(race.diagnostic().location()) || dataIndices.contains(Findings.otherPlace(race));
    }

    private Diagnostic worded(Scenario scenario, long seed, Finding finding, String advice) {
        return Findings.reworded(
                finding.diagnostic(),
                isError(scenario, finding) ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                scenario.condition(),
                advice + replay(scenario, seed));
    }

    void addHang(Scenario scenario, Finding hang, ProgressCheck check) {
        if (!found.containsKey(Findings.identity(hang))) {
            Diagnostic diagnostic = Findings.reworded(
                    hang.diagnostic(),
                    scenario.isGuessed() ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
                    scenario.condition(),
                    scenario.flags().isEmpty()
                            ? ""
                            : " (with " + scenario.flags().strip() + ")");
            found.put(Findings.identity(hang), diagnostic);
            keep(
                    check.events().isEmpty()
                            ? null
                            : Interleaving.ofHang(
                                    diagnostic, check, scenario.workload().addresses()));
        }
    }

    /** An expectation of the job that a run has missed. */
    void addMissed(Scenario scenario, long seed, Diagnostic missed) {
        List<Object> identity = List.of(missed.code(), missed.location());
        if (found.containsKey(identity)) {
            return;
        }
        Interleaving.OfAtomics observer = new Interleaving.OfAtomics();
        if (explained++ < MOST_EXPLAINED) {
            observe(scenario.workload().withSeed(seed), observer);
        }
        Diagnostic diagnostic = Findings.reworded(missed, missed.severity(), "", replay(scenario, seed));
        for (Event weak : observer.firstWeak().stream().toList()) {
            String note = weak.timing() == Event.Timing.STALE
                    ? "this read by %s returned an older value, as it may unless a release and an acquire order it after the write"
                    : "this atomic by %s took effect after its later ones, as it may unless a fence lies between them";
            diagnostic = Diagnostics.noting(diagnostic, note.formatted(weak.who()), weak.origin());
        }
        found.put(identity, diagnostic);
        keep(observer.of(diagnostic, scenario.workload().addresses()));
    }

    private void keep(@Nullable Interleaving interleaving) {
        if (interleaving != null) {
            interleavings.add(interleaving);
        }
    }

    private void observe(Workload workload, EventObserver observer) {
        runner.run(workload, dispatch -> dispatch.checkingRaces(Assumption.NONE).observedBy(observer));
    }

    private Optional<Race> raceInAny(Scenario scenario, long seed, Assumption assumption, List<Object> identity) {
        Optional<Race> worst = Optional.empty();
        for (long each :
                Stream.concat(Stream.of(seed), CONFIRMING_SEEDS.stream()).toList()) {
            Optional<Race> race = raceIn(scenario, each, assumption, identity);
            if (race.isPresent() && race.get().conflict().cause() == Conflict.Cause.UNORDERED) {
                return race;
            }
            worst = worst.or(() -> race);
        }
        return worst;
    }

    private Optional<Race> raceIn(Scenario scenario, long seed, Assumption assumption, List<Object> identity) {
        return assumed
                .computeIfAbsent(
                        List.of(scenario.flags(), seed, assumption),
                        unused -> runner.run(
                                        scenario.workload().withSeed(seed),
                                        dispatch -> dispatch.checkingRaces(assumption))
                                .findings())
                .stream()
                .filter(finding -> Findings.identity(finding).equals(identity))
                .findFirst()
                .map(Finding::race);
    }

    private static String replay(Scenario scenario, long seed) {
        return " (replay with " + scenario.flags() + "--seed " + seed + ")";
    }

    /** On a guess, indices out of bounds and long loops say more about the guess than about the shader. */
    private static boolean isWorthSaying(Scenario scenario, Finding finding) {
        if (scenario.varied() == Scenario.Varied.UNEVEN_COUNTS) {
            return finding.kind() == Finding.Kind.DIVERGENT_BARRIER;
        }
        return !scenario.isGuessed()
                || (scenario.varied() != Scenario.Varied.GROUP_COUNTS
                        && Findings.isFault(finding)
                        && finding.kind() != Finding.Kind.LIMIT);
    }

    /** A scatter may rely on its indices being distinct. An update of what is there is rarely meant to. */
    private boolean isError(Scenario scenario, Finding finding) {
        Race race = finding.race();
        if (scenario.moreGroups()) {
            return false;
        } else if (scenario.varied() == Scenario.Varied.COLLIDING_VALUES) {
            return race != null
                    && !(isPlainWrite(race.kind())
                            && isPlainWrite(race.conflict().kind()));
        } else if (scenario.varied() == Scenario.Varied.UNEVEN_COUNTS) {
            return returnsEarly(finding);
        }
        return Findings.isFault(finding)
                || (finding.kind() == Finding.Kind.OUT_OF_BOUNDS
                        && (isSized(scenario.workload(), finding) || overrunsShared(finding)));
    }

    /** A guard before a barrier shows that the shader expects a partial group. A loop may rely on the host's count being even. */
    private static boolean returnsEarly(Finding divergence) {
        Location barrier = divergence.diagnostic().location();
        Location other = Findings.otherPlace(divergence);
        return other.line() < barrier.line()
                && other.file().equals(barrier.file())
                && other.lineText().contains("return");
    }

    /** Whether it writes beyond a shared array whatever the host gives. */
    private boolean overrunsShared(Finding finding) {
        if (ownIndices == null) {
            ownIndices = DataIndices.ownSharedIndices(runner.program().ir());
        }
        return ownIndices.contains(finding.diagnostic().location());
    }

    private static boolean isPlainWrite(AccessKind kind) {
        return kind.writes() && !kind.isAtomic();
    }

    /** Whether the size that an access went past, and the data that led there, are a job's rather than guessed. */
    private static boolean isSized(Workload workload, Finding finding) {
        ResourceSlot slot = finding.slot();
        return workload.memories().stream()
                .limit(workload.stated())
                .map(HostMemory::parameter)
                .anyMatch(parameter -> slot == null
                        || slot.isPointer()
                        || (parameter != null && parameter.slots().contains(slot)));
    }
}
