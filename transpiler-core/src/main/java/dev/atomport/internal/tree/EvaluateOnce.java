package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets a rewrite mention an operand several times, or out of order, while it is still evaluated once and in its turn.
 * Ask for the operands in their order of evaluation, then wrap the result in {@link #finish}.
 */
public final class EvaluateOnce {

    private final List<Stmt> statements = new ArrayList<>();

    /** The temporaries that were adopted, which nothing assigns again. */
    private final List<Variable> snapshots = new ArrayList<>(0);

    /** The operand itself if it is cheap and safe to repeat, and otherwise a temporary that holds it. */
    public Expr value(Expr operand, String name) {
        return isRepeatable(operand) ? operand : hold(operand, name);
    }

    /** Like {@link #value} for several operands, where one's side effects may change what another reads. */
    public List<Expr> values(List<Expr> operands, String name) {
        boolean effects = false;
        for (Expr operand : operands) {
            effects |= hasSideEffects(operand);
        }
        List<Expr> result = new ArrayList<>();
        for (Expr operand : operands) {
            result.add(effects ? snapshot(operand, name) : value(operand, name));
        }
        return result;
    }

    /** The operand's value as it is now, whatever is assigned later. */
    public Expr snapshot(Expr operand, String name) {
        if (Types.isOpaque(Types.innermost(operand.type())) && Exprs.isPlace(operand)) {
            return place(operand, true);
        }
        boolean taken = operand instanceof Expr.Ref ref && snapshots.contains(ref.variable());
        return taken || isFixed(operand) ? operand : hold(operand, name);
    }

    /**
     * The same place with its indices safe to repeat. The place itself is never copied.
     *
     * @param pinned whether the indices must also survive later assignments
     */
    public Expr place(Expr place, boolean pinned) {
        List<Expr> operands = new ArrayList<>(Trees.operands(place));
        boolean pins = pinned || hasSideEffects(place);
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            if (i == 0 && !(place instanceof Expr.SystemRef) && Exprs.isPlace(operand)) {
                operands.set(i, place(operand, pins));
            } else if (operand instanceof Expr.Intrinsic call && call.builtin() == Builtin.NON_UNIFORM) {
                Expr index = call.arguments().get(0);
                operands.set(
                        i, Trees.withOperands(call, List.of(pins ? snapshot(index, "index") : value(index, "index"))));
            } else {
                String name = place instanceof Expr.Raw ? "offset" : place instanceof Expr.Texel ? "texel" : "index";
                operands.set(i, pins ? snapshot(operand, name) : value(operand, name));
            }
        }
        return Trees.withOperands(place, operands);
    }

    /** A new temporary that starts with this value. */
    public Expr.Ref hold(Expr value, String name) {
        return declare(Variable.temporary(name, value.type(), value.origin()), value);
    }

    /** A new temporary, to be assigned. */
    public Expr.Ref declare(String name, Type type, Origin cause) {
        return declare(Variable.temporary(name, type, cause), null);
    }

    private Expr.Ref declare(Variable variable, @Nullable Expr initialiser) {
        statements.add(new Stmt.Declare(variable, initialiser, variable.origin()));
        return Exprs.ref(variable, variable.origin());
    }

    public void add(Stmt statement) {
        statements.add(statement);
    }

    /** Takes over the statements of a sequence that only holds operands, so that those are not copied again. */
    public void adopt(Expr.Sequence held) {
        for (Stmt statement : held.statements()) {
            add(statement);
            if (statement instanceof Stmt.Declare declare) {
                snapshots.add(declare.variable());
            }
        }
    }

    public boolean isEmpty() {
        return statements.isEmpty();
    }

    /** The result, after whatever was declared or added; {@code origin} is that of the node being replaced. */
    public Expr finish(@Nullable Expr result, Origin origin) {
        return statements.isEmpty() && result != null
                ? result
                : new Expr.Sequence(List.copyOf(statements), result, origin);
    }

    /** Whether evaluating it may change anything. Any call of the shader's own functions is taken to. */
    public static boolean hasSideEffects(Expr expr) {
        if ((expr.forms() & Forms.MAY_WRITE) == 0) {
            return false;
        } else if (expr instanceof Expr.Call
                || expr instanceof Expr.Sequence
                || expr instanceof Expr.Barrier
                || (expr instanceof Expr.PipelineCall step && step.op().effect() == Effect.WRITES)
                || expr instanceof Expr.Print
                || (expr instanceof Expr.Spelled spelled && spelled.effect() == Effect.WRITES)
                || (expr instanceof Expr.Intrinsic call
                        && call.builtin().feature().effect() == Effect.WRITES)) {
            return true;
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (Trees.writesOperand(expr, i) || hasSideEffects(operands.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is light, has no side effects, and reads nothing that another invocation can write. */
    public static boolean isRepeatable(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return ref.variable().storage() != Variable.Storage.SHARED;
        } else if (expr instanceof Expr.Contents contents
                && contents.bufferType().access() != Access.READ) {
            return false;
        } else if (expr instanceof Expr.Binary binary && !(binary.type() instanceof Type.Scalar)) {
            return false;
        }
        return isArithmetic(expr) && allOperands(expr, EvaluateOnce::isRepeatable);
    }

    /** Whether nothing that the shader does can change its value. */
    public static boolean isFixed(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return isFixed(ref.variable());
        } else if ((expr instanceof Expr.SystemRef system && system.output())
                || (expr instanceof Expr.Contents contents
                        && contents.bufferType().access() != Access.READ)) {
            return false;
        }
        return isArithmetic(expr) && allOperands(expr, EvaluateOnce::isFixed);
    }

    public static boolean isFixed(Variable variable) {
        Variable.Storage storage = variable.storage();
        return variable.has(Qualifier.CONST)
                || storage == Variable.Storage.RESOURCE
                || storage == Variable.Storage.SPECIALIZATION
                || storage == Variable.Storage.STAGE_INPUT;
    }

    private static boolean isArithmetic(Expr expr) {
        return expr instanceof Expr.Literal
                || expr instanceof Expr.NamedConstant
                || (expr instanceof Expr.PipelineCall call && call.op().kind() == PipelineOp.Kind.RAY_VALUE)
                || expr instanceof Expr.SystemRef
                || expr instanceof Expr.Member
                || expr instanceof Expr.Index
                || expr instanceof Expr.Swizzle
                || expr instanceof Expr.Contents
                || expr instanceof Expr.Convert
                || expr instanceof Expr.Binary
                || (expr instanceof Expr.Unary unary && !unary.op().assigns())
                || (expr instanceof Expr.Intrinsic call && call.builtin() == Builtin.NON_UNIFORM);
    }

    private static boolean allOperands(Expr expr, Predicate<Expr> test) {
        for (Expr operand : Trees.operands(expr)) {
            if (!test.test(operand)) {
                return false;
            }
        }
        return true;
    }
}
