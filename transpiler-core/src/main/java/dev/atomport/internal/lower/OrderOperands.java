package dev.atomport.internal.lower;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spells out {@link DxilOrder} in an HLSL shader wherever one operand may change what another reads, so that the emulator
 * and the port compute what Direct3D does. DXC's SPIR-V goes from left to right, so each reversal gets a warning.
 *
 * <pre>{@code pair(next(), next())   ->   uint second = next(); pair(next(), second)}</pre>
 */
public final class OrderOperands extends Rewriter {
    /** Comparing each operand with every other is quadratic, so beyond this many steps all are taken to conflict. */
    private static final int MOST_COMPARED = 256;

    private final SideEffects sideEffects;
    private final Diagnostics diagnostics;
    private final Shader shader;
    private @Nullable Symbol current;
    private @Nullable Map<Symbol, Origin> reached;

    private OrderOperands(Shader shader, Diagnostics diagnostics) {
        super(Form.ASSIGNMENT, Form.ATOMIC, Form.FUNCTION, Form.INTRINSIC, Form.PIPELINE);
        this.sideEffects = new SideEffects(shader);
        this.diagnostics = diagnostics;
        this.shader = shader;
    }

    public static Shader run(Shader shader, Diagnostics diagnostics) {
        return new OrderOperands(shader, diagnostics).rewrite(shader);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        current = declaration.symbol();
        return super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr source) {
        Expr expr = super.expression(source);
        List<DxilOrder.Step> steps = DxilOrder.of(source);
        List<Expr> operands = Trees.operands(expr);
        if (steps.size() < 2 || !mayConflict(operands)) {
            return expr;
        }
        List<Effects> effects = new ArrayList<>();
        for (DxilOrder.Step step : steps) {
            effects.add(effectsOf(step.action(), operands.get(step.operand())));
        }
        BitSet pinned = new BitSet();
        boolean reversed = false;
        boolean copiesEarly = false;
        for (int i = 0; i < steps.size(); i++) {
            DxilOrder.Step step = steps.get(i);
            for (int j = i + 1; j < steps.size() && !(steps.size() > MOST_COMPARED && pinned.get(i)); j++) {
                DxilOrder.Step later = steps.get(j);
                if (step.operand() != later.operand()
                        && (steps.size() > MOST_COMPARED || effects.get(i).conflictsWith(effects.get(j)))) {
                    pinned.set(i, step.action() != DxilOrder.Action.READ_LATE);
                    reversed |= precedesInSpirv(expr, later, step);
                    copiesEarly |= step.action() == DxilOrder.Action.COPY_IN;
                }
            }
        }
        if (reversed && !isOnlyAliased(source) && isReached()) {
            diagnostics.report(LowerProblem.EVALUATION_ORDER, expr.origin());
        }
        return reversed || copiesEarly ? pin(expr, steps, pinned) : expr;
    }

    /** Engines' headers are full of code for other shaders, which is not worth a warning. */
    private boolean isReached() {
        if (reached == null) {
            reached = new Uses(shader).reachable();
        }
        return !(current instanceof FunctionSymbol) || reached.containsKey(current);
    }

    /** A cheap test that spares nearly all calls the analysis. */
    private static boolean mayConflict(List<Expr> operands) {
        int varying = 0;
        for (Expr operand : operands) {
            varying += operand instanceof Expr.Literal || (operand instanceof Expr.Ref && EvaluateOnce.isFixed(operand))
                    ? 0
                    : 1;
        }
        for (int i = 0; varying > 1 && i < operands.size(); i++) {
            if (EvaluateOnce.hasSideEffects(operands.get(i))) {
                return true;
            }
        }
        return false;
    }

    private Effects effectsOf(DxilOrder.Action action, Expr operand) {
        return switch (action) {
            case FIND -> sideEffects.ofAddress(operand);
            case EVALUATE -> sideEffects.of(operand);
            case COPY_IN, READ_LATE -> sideEffects.of(Exprs.root(operand));
        };
    }

    private static boolean precedesInSpirv(Expr expr, DxilOrder.Step one, DxilOrder.Step other) {
        boolean valueFirst = expr instanceof Expr.Assign assign && !(assign.target() instanceof Expr.Raw);
        return valueFirst == (one.operand() > other.operand());
    }

    /** Whether nothing but an atomic itself might change where its old value goes, which two buffers seldom let it. */
    private static boolean isOnlyAliased(Expr expr) {
        return DxilOrder.isInterlocked(expr)
                && expr instanceof Expr.Assign assign
                && !EvaluateOnce.hasSideEffects(assign.target())
                && Trees.operands(Exprs.unconverted(assign.value())).stream().noneMatch(EvaluateOnce::hasSideEffects);
    }

    private static Expr pin(Expr expr, List<DxilOrder.Step> steps, BitSet pinned) {
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        EvaluateOnce once = new EvaluateOnce();
        List<Stmt> copiesBack = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            DxilOrder.Step step = steps.get(i);
            int at = step.operand();
            Expr operand = operands.get(at);
            boolean written = Trees.writesOperand(expr, at);
            if (pinned.get(i) && step.action() == DxilOrder.Action.FIND) {
                operands.set(at, once.place(operand, true));
            } else if (pinned.get(i) && written) {
                Expr place = once.place(operand, true);
                operands.set(at, once.hold(place, nameOf(expr, at)));
                copiesBack.add(Exprs.assign(place, operands.get(at), operand.origin()));
            } else if (pinned.get(i)) {
                operands.set(at, once.snapshot(operand, nameOf(expr, at)));
            }
        }
        if (expr instanceof Expr.Index && Exprs.isPlace(expr)) {
            operands.set(0, beginningWith(once, operands.get(0)));
            return Trees.withOperands(expr, operands);
        }
        Expr ordered = Trees.withOperands(expr, operands);
        Expr result = copiesBack.isEmpty()
                ? ordered
                : ordered.type() instanceof Type.None ? null : once.hold(ordered, "result");
        if (result == null) {
            once.add(Exprs.evaluate(ordered));
        }
        copiesBack.forEach(once::add);
        return once.finish(result, expr.origin().derived());
    }

    /** A place that computes some temporaries in its first index that varies, and so is still a place. */
    private static Expr beginningWith(EvaluateOnce once, Expr place) {
        List<Expr> operands = new ArrayList<>(Trees.operands(place));
        if (hasVaryingIndex(operands.get(0))) {
            operands.set(0, beginningWith(once, operands.get(0)));
        } else {
            int last = operands.size() - 1;
            operands.set(
                    last,
                    once.finish(operands.get(last), operands.get(last).origin().derived()));
        }
        return Trees.withOperands(place, operands);
    }

    private static boolean hasVaryingIndex(Expr place) {
        return Exprs.isPlace(place)
                && !(place instanceof Expr.Ref)
                && ((place instanceof Expr.Index index && !EvaluateOnce.isFixed(index.index()))
                        || Trees.operands(place).stream().limit(1).anyMatch(OrderOperands::hasVaryingIndex));
    }

    private static String nameOf(Expr expr, int operand) {
        if (expr instanceof Expr.Call call) {
            return call.function().parameters().get(operand).name();
        }
        return expr instanceof Expr.Index ? "index" : expr instanceof Expr.Assign ? "value" : "argument";
    }
}
