package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * GLSL evaluates operands once each, from left to right. DXIL takes the arguments of functions, intrinsics and methods
 * from right to left, and an index before what it indexes; and it finds a place that is passed by address twice. An
 * operand for which that makes a difference goes into a temporary first.
 *
 * <pre>{@code
 * digits(draw(), draw())  =>  uint tens = draw(); digits(tens, draw())
 * bump(counts[i++])       =>  int index = i++; bump(counts[index])
 * }</pre>
 */
@Contract(
        accepts = Form.SPELLED,
        rejects = {Form.RAW, Form.ATOMIC})
public final class PinOperands extends Rewriter {
    private final SideEffects sideEffects;

    /** The sequences that this pass has made of places, such as {@code grid[draw()][draw()]}. */
    private final Set<Expr> pinnedPlaces = Collections.newSetFromMap(new IdentityHashMap<>());

    public PinOperands(Shader shader) {
        super(Form.FUNCTION, Form.ASSIGNMENT, Form.INTRINSIC, Form.SPELLED);
        sideEffects = new SideEffects(shader);
    }

    @Override
    protected Expr expression(Expr source) {
        Expr expr = super.expression(source);
        if (pinnedPlaces.isEmpty() && !isReordered(expr) && !updatesComponents(expr)) {
            return expr;
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        EvaluateOnce once = new EvaluateOnce();
        if (!operands.isEmpty() && pinnedPlace(expr, 0, operands.get(0)) != null) {
            operands.set(0, unwrap(operands.get(0), once));
        }
        if (updatesComponents(expr) && sideEffects.ofAddress(operands.get(0)).writes()) {
            operands.set(0, once.place(operands.get(0), true));
        } else if (isReordered(expr) && mayNeedOrder(expr, operands)) {
            pin(expr, operands, once);
        }
        if (once.isEmpty()) {
            return expr;
        }
        Expr pinned =
                once.finish(Trees.withOperands(expr, operands), expr.origin().derived());
        if (pinned instanceof Expr.Sequence sequence && sequence.value() != null && Exprs.isPlace(sequence.value())) {
            pinnedPlaces.add(pinned);
        }
        return pinned;
    }

    private void pin(Expr expr, List<Expr> operands, EvaluateOnce once) {
        List<Effects> effects = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            effects.add(isAddress(expr, i, operand) ? sideEffects.ofAddress(operand) : sideEffects.of(operand));
        }
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            Effects own = effects.get(i);
            boolean overtaken = effects.subList(i + 1, effects.size()).stream().anyMatch(own::conflictsWith);
            if (pinnedPlace(expr, i, operand) != null) {
                operands.set(i, once.place(unwrap(operand, once), true));
            } else if (overtaken || (own.writes() && isFoundTwice(expr, i, operand))) {
                operands.set(
                        i, isAddress(expr, i, operand) ? once.place(operand, true) : once.hold(operand, name(expr, i)));
            }
        }
    }

    /** The place that an operand was before its own operands were pinned, if its parent needs a place and no copy. */
    private @Nullable Expr pinnedPlace(Expr parent, int position, Expr operand) {
        Expr place = pinnedPlaces.contains(operand) ? ((Expr.Sequence) operand).value() : null;
        boolean selects = parent instanceof Expr.Member || parent instanceof Expr.Swizzle;
        return place != null && (selects || isAddress(parent, position, place)) ? place : null;
    }

    private static Expr unwrap(Expr pinnedPlace, EvaluateOnce once) {
        Expr.Sequence sequence = (Expr.Sequence) pinnedPlace;
        once.adopt(sequence);
        return Objects.requireNonNull(sequence.value());
    }

    /** Constructors and other operators keep their order, and {@link OrderAssignments} has seen to assignments. */
    private static boolean isReordered(Expr expr) {
        if (expr instanceof Expr.Binary product) {
            // DXC's SPIR-V takes the vector or matrix first where a float scales one.
            return product.op() == BinaryOp.MULTIPLY
                    && Types.kind(product.type()).isFloating()
                    && !(product.type() instanceof Type.Scalar)
                    && product.left() instanceof Expr.Convert scale
                    && scale.operand().type() instanceof Type.Scalar;
        }
        return expr instanceof Expr.Call
                || expr instanceof Expr.Intrinsic
                || expr instanceof Expr.Spelled
                || expr instanceof Expr.Index
                || expr instanceof Expr.Texel;
    }

    /** DXC's SPIR-V finds the vector twice for {@code v[i].xy += d}. */
    private static boolean updatesComponents(Expr expr) {
        return expr instanceof Expr.Assign assign
                && assign.op() != null
                && assign.target() instanceof Expr.Swizzle target
                && target.letters().length() > 1
                && EvaluateOnce.hasSideEffects(target);
    }

    /** Spares most calls the analysis. */
    private static boolean mayNeedOrder(Expr expr, List<Expr> operands) {
        for (int i = 0; i < operands.size(); i++) {
            if ((operands.size() > 1 || isFoundTwice(expr, i, operands.get(i)))
                    && EvaluateOnce.hasSideEffects(operands.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAddress(Expr parent, int position, Expr operand) {
        return Exprs.isPlace(operand)
                && (Trees.writesOperand(parent, position)
                        || Types.isOpaque(Types.innermost(operand.type()))
                        || (parent instanceof Expr.Index && position == 0));
    }

    /** DXC finds such an argument to see whether it needs a copy, and again for the call if it does not. */
    private static boolean isFoundTwice(Expr parent, int position, Expr operand) {
        return Trees.writesOperand(parent, position)
                || (parent instanceof Expr.Call && Exprs.isPlace(operand) && !(operand.type() instanceof Type.Numeric));
    }

    private static String name(Expr parent, int position) {
        if (parent instanceof Expr.Call call) {
            return call.function().parameters().get(position).name();
        }
        Expr operand = Exprs.unconverted(Trees.operands(parent).get(position));
        return operand instanceof Expr.Call call ? call.function().name() + "Result" : "operand";
    }
}
