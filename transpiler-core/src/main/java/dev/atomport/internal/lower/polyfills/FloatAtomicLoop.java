package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that is still, statement for statement, the loop that the HLSL writer makes of an atomic on a float.
 *
 * @param place what it works on, which mentions each parameter but the last once, in order
 */
record FloatAtomicLoop(AtomicOp op, Expr place, List<Variable> parameters) {
    /** The loop that a function is, or null. */
    static @Nullable FloatAtomicLoop of(Decl.Function function) {
        FunctionSymbol symbol = function.symbol();
        List<Stmt> body = function.body() == null ? List.of() : function.body().statements();
        if (!(symbol.name().startsWith("atomic")
                && body.size() == 4
                && body.get(0) instanceof Stmt.Declare previous
                && previous.initialiser() instanceof Expr.Literal
                && body.get(1) instanceof Stmt.Declare expected
                && expected.initialiser() == null
                && expected.variable().type().equals(previous.variable().type())
                && body.get(2) instanceof Stmt.DoWhile loop
                && body.get(3) instanceof Stmt.Return result
                && isBitsOf(result.value(), previous)
                && repeatsWhileChanged(loop, previous, expected))) {
            return null;
        }
        List<Stmt> attempt = Trees.statements(loop.body());
        List<Variable> parameters = symbol.parameters();
        if (!(attempt.size() == 2
                && !parameters.isEmpty()
                && isBitsOf(assigned(attempt.get(0), expected), previous)
                && assigned(attempt.get(1), previous) instanceof Expr.Atomic exchange
                && exchange.op() == AtomicOp.COMPARE_EXCHANGE
                && isBitsOf(exchange.operands().get(0), expected))) {
            return null;
        }
        Expr wanted = uncast(exchange.operands().get(1));
        AtomicOp op = operation(wanted);
        if (op == null) {
            return null;
        }
        List<Variable> mentioned = new ArrayList<>();
        Expr operand = Trees.operands(wanted).get(1);
        addLocals(exchange.place(), mentioned);
        addLocals(operand, mentioned);
        boolean fits = wanted.type() instanceof Type.Scalar real
                && real.kind().isFloating()
                && real.equals(symbol.result())
                && isBitsOf(Trees.operands(wanted).get(0), expected)
                && operand instanceof Expr.Ref last
                && last.variable().equals(parameters.get(parameters.size() - 1))
                && mentioned.equals(parameters)
                && parameters.stream()
                        .noneMatch(parameter -> parameter.storage().writesBack())
                && !EvaluateOnce.hasSideEffects(exchange.place());
        return fits ? new FloatAtomicLoop(op, exchange.place(), parameters) : null;
    }

    /** The place that a call with these arguments works on. */
    Expr placeFor(List<Expr> arguments) {
        return substituted(place, arguments);
    }

    private Expr substituted(Expr part, List<Expr> arguments) {
        if (part instanceof Expr.Ref ref && parameters.contains(ref.variable())) {
            return arguments.get(parameters.indexOf(ref.variable()));
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(part));
        operands.replaceAll(operand -> substituted(operand, arguments));
        return Trees.rebuild(part, operands, arguments.get(0).origin().derived());
    }

    /** The operand of a cast between a float and its unsigned bits; anything else as it is. */
    static Expr uncast(Expr value) {
        return value instanceof Expr.Intrinsic call
                        && (call.builtin() == Builtin.FLOAT_BITS_TO_UINT
                                || call.builtin() == Builtin.UINT_BITS_TO_FLOAT
                                || call.builtin() == Builtin.DOUBLE_BITS_TO_UINT64
                                || call.builtin() == Builtin.UINT64_BITS_TO_DOUBLE)
                ? call.arguments().get(0)
                : value;
    }

    private static boolean repeatsWhileChanged(Stmt.DoWhile loop, Stmt.Declare previous, Stmt.Declare expected) {
        return loop.condition() instanceof Expr.Binary test
                && test.op() == BinaryOp.NOT_EQUAL
                && Types.kind(test.left().type()).isInteger()
                && isBitsOf(test.left(), previous)
                && isBitsOf(test.right(), expected);
    }

    private static boolean isBitsOf(@Nullable Expr value, Stmt.Declare local) {
        return value != null
                && uncast(value) instanceof Expr.Ref ref
                && ref.variable().equals(local.variable());
    }

    /** What a statement assigns to a local, if that is what it does. */
    private static @Nullable Expr assigned(Stmt stmt, Stmt.Declare local) {
        return stmt instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.Assign assign
                        && assign.op() == null
                        && isBitsOf(assign.target(), local)
                ? assign.value()
                : null;
    }

    private static @Nullable AtomicOp operation(Expr wanted) {
        if (wanted instanceof Expr.Intrinsic call) {
            return call.builtin() == Builtin.MIN ? AtomicOp.MIN : call.builtin() == Builtin.MAX ? AtomicOp.MAX : null;
        }
        return wanted instanceof Expr.Binary sum && sum.op() == BinaryOp.ADD ? AtomicOp.ADD : null;
    }

    private static void addLocals(Expr expr, List<Variable> into) {
        if (expr instanceof Expr.Ref ref && !ref.variable().storage().isGlobal()) {
            into.add(ref.variable());
        }
        Trees.operands(expr).forEach(operand -> addLocals(operand, into));
    }
}
