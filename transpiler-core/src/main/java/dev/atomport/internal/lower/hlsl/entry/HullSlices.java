package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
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
import dev.atomport.internal.tree.resources.Access;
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
    record Step(Stmt stmt, Effects effects, long invocation, int barriers) {}

    final List<Step> controlPoints = new ArrayList<>();
    final List<Step> patch = new ArrayList<>();

    private final List<Step> steps = new ArrayList<>();
    private final SideEffects sideEffects;
    private int barriers;

    HullSlices(Stmt.Block body, SideEffects sideEffects, Diagnostics diagnostics) {
        this.sideEffects = sideEffects;
        body.statements().forEach(this::add);
        BitSet inPatch = slice(position -> writesPatch(steps.get(position).effects));
        BitSet inPoints = slice(position -> !inPatch.get(position) || writesPoint(steps.get(position).effects));
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (inPatch.get(i) && inPoints.get(i) && hasEffects(step.effects)) {
                throw StageProblem.HULL_STATEMENT_MIXES_PHASES.refuse(step.stmt.origin());
            } else if (inPoints.get(i) && mentionsPatch(step.effects)) {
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
        Effects effects = sideEffects.of(stmt);
        if (stmt instanceof Stmt.Group group && writesPatch(effects) && writesPoint(effects)) {
            group.statements().forEach(this::add);
        } else {
            steps.add(new Step(stmt, effects, onlyInvocation(stmt), barriers));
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

    /** The chosen statements, and those before them that declare or write the variables they use. */
    private BitSet slice(Predicate<Integer> chosen) {
        BitSet slice = new BitSet();
        Set<Variable> needed = new HashSet<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Effects effects = steps.get(i).effects;
            if (chosen.test(i)
                    || effects.written.stream().anyMatch(needed::contains)
                    || declares(steps.get(i).stmt, needed)) {
                slice.set(i);
                Stmt guarded = steps.get(i).invocation < 0 ? null : ((Stmt.If) steps.get(i).stmt).then();
                effects.mentioned.stream()
                        .filter(v -> !Varyings.isVarying(v) && (guarded == null || !resets(guarded, v)))
                        .forEach(needed::add);
            }
        }
        return slice;
    }

    private static boolean declares(Stmt stmt, Set<Variable> variables) {
        return stmt instanceof Stmt.Declare declare
                ? variables.contains(declare.variable())
                : Trees.statements(stmt).stream().anyMatch(inner -> declares(inner, variables));
    }

    /** Whether a statement, or a function that it calls, surely sets a variable to a constant before anything reads it. */
    private boolean resets(Stmt stmt, Variable variable) {
        for (Stmt inner :
                stmt instanceof Stmt.Block || stmt instanceof Stmt.Group ? Trees.statements(stmt) : List.<Stmt>of()) {
            if (sideEffects.of(inner).mentioned.contains(variable)) {
                return resets(inner, variable);
            } else if (inner.holds(Form.RETURN)) {
                return false;
            }
        }
        Expr first = stmt instanceof Stmt.Evaluate evaluate ? evaluate.expression() : null;
        Stmt body = first instanceof Expr.Call call && call.arguments().isEmpty()
                ? sideEffects.callGraph().bodyOf(call.function())
                : null;
        return body != null
                ? resets(body, variable)
                : first instanceof Expr.Assign assign
                        && assign.op() == null
                        && assign.target() instanceof Expr.Ref target
                        && target.variable().equals(variable)
                        && Constants.evaluate(assign.value()) != null;
    }

    private void checkOrder(BitSet inPatch, BitSet inPoints) {
        boolean pointsWereRead = false;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            boolean returns = Trees.returns(step.stmt);
            if (returns && inPatch.nextSetBit(i + 1) >= 0) {
                throw StageProblem.HULL_ORDER.refuse(step.stmt.origin(), "a return cannot skip them");
            } else if (returns && inPatch.get(i) && inPoints.nextSetBit(i + 1) >= 0) {
                throw StageProblem.HULL_STATEMENT_MIXES_PHASES.refuse(step.stmt.origin());
            } else if (pointsWereRead && writesPoint(step.effects)) {
                throw StageProblem.HULL_ORDER.refuse(step.stmt.origin(), "they would see this later value");
            }
            pointsWereRead |= inPatch.get(i) && mentionsPoint(step.effects);
        }
    }

    private void reportSharedMemory(Diagnostics diagnostics) {
        Set<Variable> mentioned = new HashSet<>();
        Set<Variable> besideWrites = new HashSet<>();
        for (Step early : controlPoints) {
            mentioned.addAll(early.effects.mentioned);
            besideWrites.addAll(early.effects.has(Effects.Kind.WRITES_MEMORY) ? early.effects.mentioned : Set.of());
        }
        for (Step late : patch) {
            for (Variable variable : late.effects.mentioned) {
                if (isWritable(variable)
                        && (late.effects.has(Effects.Kind.WRITES_MEMORY) ? mentioned : besideWrites)
                                .contains(variable)) {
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

    private static boolean hasEffects(Effects effects) {
        return effects.has(Effects.Kind.WRITES_MEMORY) || writesPatch(effects) || writesPoint(effects);
    }

    private static boolean writesPatch(Effects effects) {
        return hasOutput(effects.written, effects.writtenOutputs, true);
    }

    private static boolean writesPoint(Effects effects) {
        return hasOutput(effects.written, effects.writtenOutputs, false);
    }

    private static boolean mentionsPatch(Effects effects) {
        return hasOutput(effects.mentioned, effects.outputs, true);
    }

    static boolean mentionsPoint(Effects effects) {
        return hasOutput(effects.mentioned, effects.outputs, false);
    }

    private static boolean hasOutput(Set<Variable> variables, Set<SystemValue> values, boolean perPatch) {
        return variables.stream().anyMatch(v -> Varyings.isOutput(v) && v.has(Qualifier.PATCH) == perPatch)
                || values.stream().anyMatch(value -> Varyings.isTessLevel(value) == perPatch);
    }
}
