package dev.atomport.internal.analysis;

import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What a piece of code reads and writes, as {@link SideEffects} finds it. All buffers and images count as one memory, since
 * any two may be the same.
 */
public final class Effects {
    /** The variables that it reads or writes, resources and constants too, in the order of first mention. */
    public final Set<Variable> mentioned = new LinkedHashSet<>();

    /** Initialising a variable is not writing it, and neither is a store to the memory that it names. */
    public final Set<Variable> written = new HashSet<>();

    public final Set<SystemValue> inputs = EnumSet.noneOf(SystemValue.class);

    /** Those that it reads or writes. */
    public final Set<SystemValue> outputs = EnumSet.noneOf(SystemValue.class);

    public final Set<SystemValue> writtenOutputs = EnumSet.noneOf(SystemValue.class);

    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);

    /** What code does to anything but variables. */
    public enum Kind {
        /** Reads memory that can be written, or depends on which invocations are active. */
        READS_MEMORY,
        WRITES_MEMORY,
        /** Discards, or calls a built-in that acts on the pipeline. No access to memory may be moved past it. */
        ACTS,
        /** Emits a vertex or ends a primitive. */
        EMITS,
        /** Has a barrier, which lets the writes of other invocations in. */
        SYNCHRONISES,
        /** Reads or writes a variable that the group shares. */
        SHARES
    }

    Effects() {}

    public boolean has(Kind kind) {
        return kinds.contains(kind);
    }

    /** Whether evaluating it can be noticed. */
    public boolean writes() {
        return !written.isEmpty() || !writtenOutputs.isEmpty() || ordersMemory();
    }

    /** Whether it changes nothing, and nothing can change its value. */
    public boolean isEmpty() {
        return !writes()
                && outputs.isEmpty()
                && !has(Kind.READS_MEMORY)
                && mentioned.stream().allMatch(EvaluateOnce::isFixed);
    }

    /** Whether it matters which of the two is evaluated first. */
    public boolean conflictsWith(Effects other) {
        return changes(other) || other.changes(this);
    }

    private boolean changes(Effects other) {
        return (ordersMemory() && (other.ordersMemory() || other.has(Kind.READS_MEMORY)))
                || (has(Kind.SYNCHRONISES) && other.has(Kind.SHARES))
                || !Collections.disjoint(other.outputs, writtenOutputs)
                || !Collections.disjoint(other.mentioned, written);
    }

    private boolean ordersMemory() {
        return has(Kind.WRITES_MEMORY) || has(Kind.ACTS) || has(Kind.SYNCHRONISES);
    }

    void add(Kind kind) {
        kinds.add(kind);
    }

    /** Takes in what a caller can notice of a function: all but what it does to its parameters. */
    void addCallee(Effects callee) {
        addGlobals(callee.mentioned, mentioned);
        addGlobals(callee.written, written);
        inputs.addAll(callee.inputs);
        outputs.addAll(callee.outputs);
        writtenOutputs.addAll(callee.writtenOutputs);
        kinds.addAll(callee.kinds);
    }

    private static void addGlobals(Set<Variable> variables, Set<Variable> into) {
        for (Variable variable : variables) {
            if (variable.storage().isGlobal()) {
                into.add(variable);
            }
        }
    }
}
