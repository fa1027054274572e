package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.Touches;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Access;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Sorts the statements of a tessellation control shader's entry by the phase that needs them. One that only computes
 * locals may be in both.
 */
final class HullSlices {
    /** A statement of the entry, with the only invocation that runs it, or -1, and the number of barriers before it. */
    record Step(Stmt stmt, Touches.Touched touched, long invocation, int barriers) {}

    final List<Step> controlPoints = new ArrayList<>();
    final List<Step> patch = new ArrayList<>();

    private final List<Step> steps = new ArrayList<>();
    private final Touches touches;
    private int barriers;

    HullSlices(Stmt.Block body, Touches touches, Diagnostics diagnostics) {
        this.touches = touches;
        body.statements().forEach(this::add);
        BitSet inPatch = slice(position -> writesPatch(steps.get(position).touched));
        BitSet inPoints = slice(position -> !inPatch.get(position) || writesPoint(steps.get(position).touched));
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (inPatch.get(i) && inPoints.get(i) && hasEffects(step.touched)) {
                throw StageProblem.HULL_STATEMENT_MIXES_PHASES.refuse(step.stmt.origin());
            } else if (inPoints.get(i) && mentionsPatch(step.touched)) {
                throw StageProblem.HULL_ORDER.refuse(step.stmt.origin(), "a control point cannot read them");
            }
            if (inPatch.get(i)) {
                patch.add(step);
            }
            if (inPoints.get(i)) {
                controlPoints.add(step);
            }
        }
        checkOrder(inPatch, inPoints);
        reportSharedMemory(diagnostics);
    }

    private void add(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Barrier barrier
                && barrier.waitsFor() != Ordering.Scope.INVOCATION) {
            barriers++;
            return;
        }
        Touches.Touched touched = touches.of(stmt);
        if (stmt instanceof Stmt.Group group && writesPatch(touched) && writesPoint(touched)) {
            group.statements().forEach(this::add);
        } else {
            steps.add(new Step(stmt, touched, onlyInvocation(stmt), barriers));
        }
    }

    /** The k of {@code if (gl_InvocationID == k)}. */
    private static long onlyInvocation(Stmt stmt) {
        if (stmt instanceof Stmt.If branch
                && branch.otherwise() == null
                && branch.condition() instanceof Expr.Binary test
                && (test.op() == BinaryOp.EQUAL || test.op() == BinaryOp.ALL_EQUAL)) {
            Expr other = isInvocation(test.left()) ? test.right() : isInvocation(test.right()) ? test.left() : null;
            return other == null ? -1 : Constants.integer(other).orElse(-1);
        }
        return -1;
    }

    static boolean isInvocation(Expr expr) {
        return expr instanceof Expr.Convert convert
                ? isInvocation(convert.operand())
                : expr instanceof Expr.SystemRef system && system.value() == SystemValue.INVOCATION_ID;
    }

    /** The chosen statements, and those before them that write the variables they use. */
    private BitSet slice(Predicate<Integer> chosen) {
        BitSet slice = new BitSet();
        Set<Variable> needed = new HashSet<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Touches.Touched touched = steps.get(i).touched;
            if (chosen.test(i) || touched.written.stream().anyMatch(needed::contains)) {
                slice.set(i);
                Stmt guarded = steps.get(i).invocation < 0 ? null : ((Stmt.If) steps.get(i).stmt).then();
                touched.mentioned.stream()
                        .filter(v -> !Varyings.isVarying(v) && (guarded == null || !touches.resets(guarded, v)))
                        .forEach(needed::add);
            }
        }
        return slice;
    }

    private void checkOrder(BitSet inPatch, BitSet inPoints) {
        boolean pointsWereRead = false;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            boolean returns = returns(step.stmt);
            if (returns && inPatch.nextSetBit(i + 1) >= 0) {
                throw StageProblem.HULL_ORDER.refuse(step.stmt.origin(), "a return cannot skip them");
            } else if (returns && inPatch.get(i) && inPoints.nextSetBit(i + 1) >= 0) {
                throw StageProblem.HULL_STATEMENT_MIXES_PHASES.refuse(step.stmt.origin());
            } else if (pointsWereRead && writesPoint(step.touched)) {
                throw StageProblem.HULL_ORDER.refuse(step.stmt.origin(), "they would see this later value");
            }
            pointsWereRead |= inPatch.get(i) && mentionsPoint(step.touched);
        }
    }

    private void reportSharedMemory(Diagnostics diagnostics) {
        Set<Variable> mentioned = new HashSet<>();
        Set<Variable> besideWrites = new HashSet<>();
        for (Step early : controlPoints) {
            mentioned.addAll(early.touched.mentioned);
            besideWrites.addAll(early.touched.writesMemory ? early.touched.mentioned : Set.of());
        }
        for (Step late : patch) {
            for (Variable variable : late.touched.mentioned) {
                if (isWritable(variable) && (late.touched.writesMemory ? mentioned : besideWrites).contains(variable)) {
                    diagnostics.report(StageProblem.HULL_MEMORY_ORDER, late.stmt.origin(), variable.name());
                }
            }
        }
    }

    private static boolean isWritable(Variable variable) {
        Type type = Types.innermost(variable.type());
        return type instanceof BufferType buffer
                ? buffer.access() != Access.READ
                : type instanceof TextureType texture && texture.access() != Access.READ;
    }

    static boolean returns(Stmt stmt) {
        return stmt instanceof Stmt.Return || Trees.statements(stmt).stream().anyMatch(HullSlices::returns);
    }

    private static boolean hasEffects(Touches.Touched touched) {
        return touched.writesMemory || writesPatch(touched) || writesPoint(touched);
    }

    private static boolean writesPatch(Touches.Touched touched) {
        return hasOutput(touched.written, touched.writtenOutputs, true);
    }

    private static boolean writesPoint(Touches.Touched touched) {
        return hasOutput(touched.written, touched.writtenOutputs, false);
    }

    private static boolean mentionsPatch(Touches.Touched touched) {
        return hasOutput(touched.mentioned, touched.outputs, true);
    }

    static boolean mentionsPoint(Touches.Touched touched) {
        return hasOutput(touched.mentioned, touched.outputs, false);
    }

    private static boolean hasOutput(Set<Variable> variables, Set<SystemValue> values, boolean perPatch) {
        return variables.stream().anyMatch(v -> Varyings.isOutput(v) && v.has(Qualifier.PATCH) == perPatch)
                || values.stream().anyMatch(value -> Varyings.isTessLevel(value) == perPatch);
    }
}
