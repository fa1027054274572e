package dev.atomport.internal.lower;

import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The order in which DXC's DXIL back end evaluates the operands of one node, where that is not the tree's.
 *
 * <p>A call finds its object first. It then finds, and copies in, the {@code out} and {@code inout} arguments and the
 * structs and arrays, from left to right. The other arguments follow from right to left, as in Microsoft's C++. A local is
 * not copied but passed by reference, like the object, so it is read last of all. An array's index comes before the array. An
 * assignment begins with its target if that is a struct or an array, or a matrix that is updated.
 */
final class DxilOrder {
    /** What is done with an operand. */
    enum Action {
        /** The indices of a place are evaluated. */
        FIND,
        EVALUATE,
        /** A place that was found earlier is copied. */
        COPY_IN,
        /** The callee reads a place that was found earlier. */
        READ_LATE
    }

    /** One action on an operand, by its position in {@link Trees#operands}. */
    record Step(Action action, int operand) {}

    private static final Step FIND_FIRST = new Step(Action.FIND, 0);
    private static final Step EVALUATE_SECOND = new Step(Action.EVALUATE, 1);

    private DxilOrder() {}

    /** The steps in order; none for a node that DXIL evaluates as the tree does and as SPIR-V does. */
    static List<Step> of(Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            return assign.target() instanceof Expr.Raw
                    ? List.of(EVALUATE_SECOND, FIND_FIRST)
                    : beginsWithTarget(assign) ? List.of(FIND_FIRST, EVALUATE_SECOND) : List.of();
        } else if (expr instanceof Expr.Index index) {
            // The element of a buffer, vector or matrix is a method's result, whose object comes first.
            return index.base().type() instanceof Type.Array && !(index.base() instanceof Expr.Contents)
                    ? List.of(EVALUATE_SECOND, Exprs.isPlace(index) ? FIND_FIRST : new Step(Action.EVALUATE, 0))
                    : List.of();
        }
        return isCall(expr) ? ofCall(expr) : List.of();
    }

    /** Whether it is {@code original = atomic(...)}, which the source wrote as one Interlocked call. */
    static boolean isInterlocked(Expr expr) {
        Expr value = expr instanceof Expr.Assign assign ? Exprs.unconverted(assign.value()) : null;
        return value instanceof Expr.Atomic atomic && !(atomic.place() instanceof Expr.Counter);
    }

    private static boolean beginsWithTarget(Expr.Assign assign) {
        if (Exprs.root(assign.target()) instanceof Expr.Contents contents
                && contents.bufferType().kind() == BufferType.Kind.APPEND) {
            return false;
        }
        return !(assign.type() instanceof Type.Numeric)
                || (assign.op() != null && assign.type() instanceof Type.Matrix)
                || isInterlocked(assign);
    }

    /** Some nodes stand for a call in one place and for an operator in another. */
    private static boolean isCall(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.op() == BinaryOp.MULTIPLY && beginsWithName(binary, "mul");
        } else if (expr instanceof Expr.Intrinsic call) {
            return switch (call.builtin()) {
                case SELECT -> beginsWithName(call, "select");
                case AND -> beginsWithName(call, "and");
                case OR -> beginsWithName(call, "or");
                case BITFIELD_INSERT, BITFIELD_EXTRACT -> false;
                default -> true;
            };
        }
        return expr instanceof Expr.Call
                || expr instanceof Expr.Atomic
                || expr instanceof Expr.Texture
                || expr instanceof Expr.PipelineCall;
    }

    private static boolean beginsWithName(Expr expr, String name) {
        Token first = expr.origin().first();
        return first.is(name) && Trees.operands(expr).get(0).origin().first().index() != first.index();
    }

    private static List<Step> ofCall(Expr call) {
        List<Expr> arguments = Trees.operands(call);
        List<Step> early = new ArrayList<>();
        Deque<Step> reversed = new ArrayDeque<>();
        List<Step> late = new ArrayList<>();
        Set<Variable> referenced = new HashSet<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            boolean object = isObject(call, i);
            boolean aggregate = argument.type() instanceof StructType || argument.type() instanceof Type.Array;
            boolean written = Trees.writesOperand(call, i);
            boolean located = Exprs.isPlace(argument) && (written || !(argument.type() instanceof Type.Numeric));
            boolean isEarly =
                    object || (aggregate && call instanceof Expr.Call) || (written && !(call instanceof Expr.Atomic));
            Step step = new Step(located ? Action.FIND : Action.EVALUATE, i);
            if (!isEarly) {
                reversed.addFirst(step);
                continue;
            }
            early.add(step);
            boolean byReference = located && (object || isReferenced(argument, referenced));
            if (located && isRead(call, i) && !Types.isOpaque(Types.innermost(argument.type()))) {
                (byReference ? late : early).add(new Step(byReference ? Action.READ_LATE : Action.COPY_IN, i));
            }
        }
        early.addAll(reversed);
        early.addAll(late);
        return early;
    }

    /** Whether an argument is a method's object, or an index that finds it. The checker puts those at the method's name. */
    private static boolean isObject(Expr expr, int position) {
        if (expr instanceof Expr.Call call) {
            return call.function().parameters().get(position).origin().first().index()
                    == call.function().origin().first().index();
        }
        return position == 0
                && (expr instanceof Expr.Texture
                        || (expr instanceof Expr.PipelineCall step && step.op().isOfQuery())
                        || (expr instanceof Expr.Atomic atomic && atomic.place() instanceof Expr.Counter));
    }

    private static boolean isRead(Expr expr, int position) {
        return expr instanceof Expr.Call call
                && call.function().parameters().get(position).storage() != Variable.Storage.OUT_PARAMETER;
    }

    /** DXC copies what a callee might reach by another way: a global, the caller's own object or aggregate parameter, or a local that it has passed already. */
    private static boolean isReferenced(Expr place, Set<Variable> referenced) {
        return !(place instanceof Expr.Swizzle)
                && Exprs.root(place) instanceof Expr.Ref ref
                && !ref.variable().storage().isGlobal()
                && !isPassedByAddress(ref.variable())
                && referenced.add(ref.variable());
    }

    private static boolean isPassedByAddress(Variable variable) {
        boolean isObject =
                variable.storage().isParameter() && !variable.origin().exact();
        return !(variable.type() instanceof Type.Numeric)
                && (isObject || variable.storage() == Variable.Storage.IN_PARAMETER);
    }
}
