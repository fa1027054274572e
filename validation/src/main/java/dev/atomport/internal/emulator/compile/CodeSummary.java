package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Access;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Feature;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What some code does, the functions that it calls included. */
final class CodeSummary extends Walker {
    /** The variables of one invocation that it assigns, other than those it declares. */
    final Set<Variable> assigned = new LinkedHashSet<>();
    /** The functions that it calls directly, each with a place where it does. */
    final Map<Routine, Origin> callees = new LinkedHashMap<>();
    /** Whether it touches memory that another invocation may write. */
    boolean polls;
    /** Whether it waits for other invocations, at a barrier or to exchange values. */
    boolean meets;

    boolean takesDerivatives;
    boolean writesSystemValue;

    private final Set<Variable> declared = new HashSet<>();
    private final FunctionCompiler functions;

    CodeSummary(FunctionCompiler functions) {
        this.functions = functions;
    }

    /** Whether evaluating an expression may change a variable. */
    static boolean assigns(Expr expr) {
        if (expr instanceof Expr.Call || expr instanceof Expr.Sequence) {
            return true;
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (Trees.writesOperand(expr, i) || assigns(operands.get(i))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare) {
            declared.add(declare.variable());
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            Expr root = Trees.writesOperand(expr, i) ? Exprs.root(operands.get(i)) : null;
            writesSystemValue |= root instanceof Expr.SystemRef;
            if (root instanceof Expr.Ref ref
                    && ref.variable().storage() != Variable.Storage.SHARED
                    && !declared.contains(ref.variable())) {
                assigned.add(ref.variable());
            }
        }
        if (expr instanceof Expr.Call call) {
            callees.putIfAbsent(call.routine(), call.origin());
            include(functions.summary(call.routine(), call.origin()));
        } else if (expr instanceof Expr.Intrinsic call) {
            Feature feature = call.builtin().feature();
            takesDerivatives |= feature == Feature.DERIVATIVES || feature == Feature.DERIVATIVE_CONTROL;
            meets |= feature.isSubgroup();
        } else if (expr instanceof Expr.Texture lookup) {
            takesDerivatives |= functions.sampleTakesDerivatives(lookup);
        } else if (expr instanceof Expr.Barrier barrier) {
            meets |= barrier.waitsFor() != Ordering.Scope.INVOCATION;
        }
        meets |= takesDerivatives;
        polls |= isWritableMemory(expr);
        super.expression(expr);
    }

    private static boolean isWritableMemory(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return ref.variable().storage() == Variable.Storage.SHARED;
        }
        Expr buffer = expr instanceof Expr.Contents contents
                ? contents.buffer()
                : expr instanceof Expr.Raw raw ? raw.buffer() : null;
        return expr instanceof Expr.Atomic
                || expr instanceof Expr.Texel
                || (buffer != null && ((BufferType) buffer.type()).access() != Access.READ);
    }

    private void include(CodeSummary callee) {
        for (Variable variable : callee.assigned) {
            if (variable.storage().isGlobal()) {
                assigned.add(variable);
            }
        }
        polls |= callee.polls;
        meets |= callee.meets;
        takesDerivatives |= callee.takesDerivatives;
        writesSystemValue |= callee.writesSystemValue;
    }
}
