package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.tree.AtomicOp;
import dev.atomport.internal.tree.Expr;
import java.util.ArrayList;
import java.util.List;

/** Which of a shader's atomics the runs so far have carried out. */
final class AtomicCoverage {
    private final List<Expr.Atomic> unreached;
    private final List<Expr.Atomic> neverHit = new ArrayList<>();
    private final List<Expr.Atomic> neverMissed = new ArrayList<>();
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
        List<Diagnostic> notes = new ArrayList<>();
        for (Expr.Atomic atomic : neverHit) {
            if (neverMissed.stream().noneMatch(other -> other.origin().equals(atomic.origin()))) {
                notes.add(CompareProblem.COMPARE_ONE_SIDED.at(atomic.origin(), "found the value it looked for"));
            }
        }
        for (Expr.Atomic atomic : neverMissed) {
            if (neverHit.stream().noneMatch(other -> other.origin().equals(atomic.origin()))) {
                notes.add(CompareProblem.COMPARE_ONE_SIDED.at(atomic.origin(), "found another value"));
            }
        }
        return notes;
    }

    /** A clause that follows a summary, or nothing if there are no atomics. */
    String summary() {
        return total == 0
                ? ""
                : "; " + (total - unreached.size()) + " of " + Findings.count(total, "atomic") + " reached";
    }
}
