package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Which of a shader's atomics the runs so far have carried out. */
final class AtomicCoverage {
    private final List<Instruction.Atomic> unreached;
    private final List<Instruction.Atomic> neverHit = new ArrayList<>();
    private final List<Instruction.Atomic> neverMissed = new ArrayList<>();
    private final int total;

    AtomicCoverage(Program program) {
        unreached = new ArrayList<>(program.atomics());
        total = unreached.size();
        unreached.stream()
                .filter(atomic -> atomic.op() == AtomicOp.COMPARE_EXCHANGE)
                .forEach(neverHit::add);
        neverMissed.addAll(neverHit);
    }

    void add(RunResult result) {
        unreached.removeIf(result::reached);
        neverHit.removeIf(atomic -> result.compared(atomic, true));
        neverMissed.removeIf(atomic -> result.compared(atomic, false));
    }

    boolean isComplete() {
        return unreached.isEmpty() && neverHit.isEmpty() && neverMissed.isEmpty();
    }

    /** A warning for each atomic that no run reached; {@code whose} is "source", "port" or "shader". */
    List<Diagnostic> unreached(String whose) {
        return unreached.stream()
                .map(atomic -> CompareProblem.ATOMIC_NOT_REACHED.at(atomic.origin(), whose))
                .distinct()
                .toList();
    }

    /** A note for each compare-exchange that went only one way. */
    List<Diagnostic> oneSided() {
        List<Diagnostic> notes = new ArrayList<>(onlyAmong(neverHit, neverMissed, "found the value it looked for"));
        notes.addAll(onlyAmong(neverMissed, neverHit, "found another value"));
        return notes;
    }

    private static List<Diagnostic> onlyAmong(
            List<Instruction.Atomic> these, List<Instruction.Atomic> others, String never) {
        Set<Origin> elsewhere = others.stream().map(Instruction.Atomic::origin).collect(Collectors.toSet());
        return these.stream()
                .map(Instruction.Atomic::origin)
                .filter(origin -> !elsewhere.contains(origin))
                .map(origin -> CompareProblem.COMPARE_ONE_SIDED.at(origin, never))
                .toList();
    }

    /** A clause that follows a summary, or nothing if there are no atomics. */
    String summary() {
        return total == 0
                ? ""
                : "; " + (total - unreached.size()) + " of " + Findings.count(total, "atomic") + " reached";
    }
}
