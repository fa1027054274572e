package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.buffers.SplitStoredAccesses;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises the {@code for} loops that only their header counts, and tells what that count depends on. */
public final class CountedLoops {
    /** As many passes as DXC tries when it unrolls. */
    private static final int MOST_PASSES = 1024;

    private final SideEffects sideEffects;

    private record Header(Variable counter, Expr start, Expr condition, Expr step) {}

    public CountedLoops(Shader shader, SideEffects sideEffects) {
        this.sideEffects = sideEffects;
    }

    /** Whether a compiler can tell that it ends within {@value #MOST_PASSES} passes. */
    public boolean hasConstantCount(Stmt loop) {
        return countOf(loop) != null;
    }

    /** A counter, and its value in each pass. */
    record Count(Variable counter, Set<Long> values) {}

    /** The count of a loop that has a constant one. */
    @Nullable
    Count countOf(Stmt loop) {
        Header header = headerOf(loop);
        if (header == null) {
            return null;
        }
        Set<Long> values = new HashSet<>();
        Constant value = Constants.evaluate(header.start());
        for (int pass = 0; value != null && pass <= MOST_PASSES; pass++) {
            Constant goesOn = evaluate(header.condition(), header.counter(), value);
            if (goesOn == null || goesOn.scalar() == 0) {
                return goesOn == null ? null : new Count(header.counter(), values);
            }
            values.add(value.scalar());
            value = evaluate(header.step(), header.counter(), value);
        }
        return null;
    }

    /** Whether its header counts alike in every invocation. */
    boolean hasUniformCount(Stmt loop) {
        Header header = headerOf(loop);
        return header != null
                && isUniform(header.start(), null)
                && isUniform(header.condition(), header.counter())
                && isUniform(header.step(), header.counter());
    }

    /** Whether it is computed from constants, read-only buffers and perhaps a counter. */
    static boolean isUniform(Expr expr, @Nullable Variable counter) {
        if (expr instanceof Expr.Ref ref) {
            Variable variable = ref.variable();
            return variable.constant() != null
                    || variable.storage() == Variable.Storage.RESOURCE
                    || variable.equals(counter);
        }
        boolean varies = expr instanceof Expr.SystemRef
                || expr instanceof Expr.Texel
                || (expr instanceof Expr.Contents contents
                        && contents.bufferType().access() != Access.READ)
                || EvaluateOnce.hasSideEffects(expr);
        return !varies && Trees.operands(expr).stream().allMatch(operand -> isUniform(operand, counter));
    }

    /** The parts of a loop's header, with the step as the counter's next value; or null if the body counts too. */
    private @Nullable Header headerOf(Stmt stmt) {
        if (!(stmt instanceof Stmt.For loop)
                || loop.initialiser() == null
                || loop.condition() == null
                || loop.step() == null) {
            return null;
        }
        Expr step = loop.step();
        boolean assigns = step instanceof Expr.Assign
                || (step instanceof Expr.Unary unary && unary.op().assigns());
        if (!assigns
                || !(Trees.operands(step).get(0) instanceof Expr.Ref counter)
                || !(counter.type() instanceof Type.Scalar)) {
            return null;
        }
        Effects counting = sideEffects.of(step);
        Expr start = startOf(counter.variable(), loop.initialiser());
        Expr body = new Expr.Sequence(List.of(loop.body()), null, loop.origin());
        return start == null
                        || !counting.conflictsWith(sideEffects.of(loop.condition()))
                        || sideEffects.of(counter).conflictsWith(sideEffects.of(body))
                ? null
                : new Header(counter.variable(), start, loop.condition(), next(counter, step));
    }

    private static @Nullable Expr startOf(Variable counter, Stmt initialiser) {
        if (initialiser instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.op() == null
                && assign.target() instanceof Expr.Ref target
                && target.variable().equals(counter)) {
            return assign.value();
        }
        for (Stmt.Declare declare : ShapeSwitchCases.declarations(List.of(initialiser))) {
            if (declare.variable().equals(counter)) {
                return declare.initialiser();
            }
        }
        return null;
    }

    private static Expr next(Expr counter, Expr step) {
        if (step instanceof Expr.Assign assign && assign.op() == null) {
            return assign.value();
        }
        BinaryOp op = SplitStoredAccesses.operatorOf(step);
        Expr operand = step instanceof Expr.Assign assign
                ? assign.value()
                : PortNodes.number(1, counter.type(), step.origin());
        Expr left = op.isShift() ? counter : Exprs.convert(counter, operand.type());
        return Exprs.convert(Exprs.binary(op, left, operand, step.origin()), counter.type());
    }

    private static @Nullable Constant evaluate(Expr expr, Variable counter, Constant value) {
        return Constants.evaluate(substituted(expr, counter, value));
    }

    private static Expr substituted(Expr expr, Variable counter, Constant value) {
        if (expr instanceof Expr.Ref ref && ref.variable().equals(counter)) {
            return new Expr.Literal((Type.Scalar) counter.type(), value.scalar(), null, ref.origin());
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        operands.replaceAll(operand -> substituted(operand, counter, value));
        return Trees.withOperands(expr, operands);
    }
}
