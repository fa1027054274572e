package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ProgressCheck;
import dev.atomport.internal.emulator.host.Race;
import dev.atomport.internal.events.Interleaving;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.memory.Assumption;
import dev.atomport.internal.memory.Conflict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers what the runs of a check find, each fault once, with its remedy and the events that lead to it. */
final class CheckFindings {
    /** Explaining a finding takes several more runs, so only the first few get all of it. */
    private static final int MOST_EXPLAINED = 8;

    private final WorkloadRunner runner;
    private final Map<List<Object>, Diagnostic> found = new LinkedHashMap<>();
    private final List<Interleaving> interleavings = new ArrayList<>();

    /** The findings of a run that was made again under an assumption. */
    private final Map<List<Object>, List<Finding>> assumed = new HashMap<>();

    private int explained;
    private boolean races;

    CheckFindings(WorkloadRunner runner) {
        this.runner = runner;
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

    /** Whether any run has had a race, after which the order of atomics no longer decides all. */
    boolean hasRaces() {
        return races;
    }

    void add(Scenario scenario, long seed, Finding finding) {
        Race race = finding.race();
        races |= race != null;
        List<Object> identity = Findings.identity(finding);
        if (found.containsKey(identity) || !isWorthSaying(scenario, finding)) {
            return;
        }
        Workload workload = scenario.workload().withSeed(seed);
        boolean explains = race != null && explained++ < MOST_EXPLAINED;
        String remedy = race == null || (!explains && race.conflict().cause() == Conflict.Cause.UNORDERED)
                ? ""
                : ". "
                        + Remedies.of(
                                runner.program().dialect(),
                                finding,
                                race,
                                assumption -> raceUnder(scenario, seed, assumption, identity));
        Diagnostic diagnostic = Findings.reworded(
                finding.diagnostic(),
                isError(scenario, finding) ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                condition(scenario),
                remedy + replay(scenario, seed));
        found.put(identity, diagnostic);
        if (race != null && explains) {
            Interleaving.OfRace observer = new Interleaving.OfRace(race);
            observe(workload, observer);
            keep(observer.of(diagnostic));
        }
    }

    void addHang(Scenario scenario, Finding hang, ProgressCheck check) {
        if (!found.containsKey(Findings.identity(hang))) {
            Diagnostic diagnostic = Findings.reworded(
                    hang.diagnostic(),
                    scenario.isGuessed() ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
                    condition(scenario),
                    scenario.flags().isEmpty()
                            ? ""
                            : " (with " + scenario.flags().strip() + ")");
            found.put(Findings.identity(hang), diagnostic);
            keep(check.events().isEmpty() ? null : Interleaving.ofHang(diagnostic, check));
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
        for (Event stale : observer.firstStale().stream().toList()) {
            diagnostic = Diagnostics.noting(
                    diagnostic,
                    "this read by " + stale.who()
                            + " returned an older value, as it may unless a release and an acquire order it after the write",
                    stale.origin());
        }
        found.put(identity, diagnostic);
        keep(observer.of(diagnostic));
    }

    private void keep(@Nullable Interleaving interleaving) {
        if (interleaving != null) {
            interleavings.add(interleaving);
        }
    }

    private void observe(Workload workload, EventObserver observer) {
        runner.run(workload, dispatch -> dispatch.checkingRaces(Assumption.NONE).observedBy(observer));
    }

    private Optional<Race> raceUnder(Scenario scenario, long seed, Assumption assumption, List<Object> identity) {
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

    private static String condition(Scenario scenario) {
        if (scenario.moreGroups()) {
            return "if more than one group is dispatched, ";
        }
        return scenario.collides() ? "where values of the input are equal, " : "";
    }

    /** On a guess, indices out of bounds and long loops say more about the guess than about the shader. */
    private static boolean isWorthSaying(Scenario scenario, Finding finding) {
        return !scenario.isGuessed() || (Findings.isFault(finding) && finding.kind() != Finding.Kind.LIMIT);
    }

    /** A scatter may rely on its indices being distinct. An update of what is there is rarely meant to. */
    private static boolean isError(Scenario scenario, Finding finding) {
        Race race = finding.race();
        if (scenario.isGuessed()) {
            return scenario.collides()
                    && race != null
                    && !(isPlainWrite(race.kind())
                            && isPlainWrite(race.conflict().kind()));
        }
        return Findings.isFault(finding)
                || (finding.kind() == Finding.Kind.OUT_OF_BOUNDS && isSized(scenario.workload(), finding));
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
                .anyMatch(parameter ->
                        slot == null || (parameter != null && parameter.slots().contains(slot)));
    }
}
