package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * HLSL builds a struct or array only in an initialiser, and its {@code ?:} gives only numbers. Elsewhere such a value gets
 * a variable.
 *
 * <pre>{@code
 * return Hit(t, id);  =>  Hit hit = { t, id }; return hit;
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class NameAggregates extends Rewriter {

    public NameAggregates() {
        super(Form.CONSTRUCTION, Form.TERNARY);
    }

    /** The same value, marked so that a conditional operator round it is lifted into an {@code if}. */
    static Expr guarded(Expr operand) {
        Origin origin = operand.origin().derived();
        return operand.type() instanceof Type.None
                ? new Expr.Sequence(List.of(Exprs.evaluate(operand)), null, origin)
                : new Expr.Sequence(List.of(), operand, origin);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && global.initialiser() != null) {
            Expr value = initialiser(global.initialiser());
            // An initialiser that may be moved into the entry point has to be a value.
            boolean mayMove =
                    value instanceof Expr.Construct && !global.variable().has(Qualifier.CONST) && !isConstant(value);
            return new Decl.Global(
                    global.attributes(), global.variable(), mayMove ? named(value) : value, global.origin());
        }
        return super.declaration(declaration);
    }

    private static boolean isConstant(Expr expr) {
        return expr instanceof Expr.Ref
                ? EvaluateOnce.isFixed(expr)
                : !(expr instanceof Expr.Call || expr instanceof Expr.Sequence || expr instanceof Expr.Spelled)
                        && Trees.operands(expr).stream().allMatch(NameAggregates::isConstant);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        return stmt instanceof Stmt.Declare declare && declare.initialiser() != null
                ? new Stmt.Declare(declare.variable(), initialiser(declare.initialiser()), declare.origin())
                : super.statement(stmt);
    }

    private Expr initialiser(Expr value) {
        if (!(value instanceof Expr.Construct list) || isNumber(list.type())) {
            return expression(value);
        }
        List<Expr> parts = new ArrayList<>();
        for (Expr part : list.parts()) {
            Expr element = initialiser(part);
            if (Types.contains(list.type(), NameAggregates::isBool) && Pointers.leadsTo(element)) {
                // DXC's SPIR-V would give the whole list a buffer's layout, in which a bool is a uint.
                EvaluateOnce once = new EvaluateOnce();
                element = once.finish(
                        once.hold(element, GeneratedNames.nameOf(element, "value")),
                        element.origin().derived());
            }
            // In a list, DXC takes a ConstantBuffer for its struct only through a cast.
            parts.add(
                    element instanceof Expr.Contents
                            ? new Expr.Convert(
                                    element.type(),
                                    element,
                                    true,
                                    element.origin().derived())
                            : element);
        }
        return new Expr.Construct(list.type(), parts, true, list.origin());
    }

    private static boolean isBool(Type type) {
        return type instanceof Type.Numeric numeric && numeric.kind() == ScalarKind.BOOL;
    }

    private static boolean isNumber(Type type) {
        return type instanceof Type.Numeric || Pointers.isPointer(type);
    }

    private static Expr named(Expr list) {
        if (isNumber(list.type())) {
            return list;
        }
        EvaluateOnce once = new EvaluateOnce();
        return once.finish(
                once.hold(list, GeneratedNames.nameFor(list.type())),
                list.origin().derived());
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Construct list) {
            return isNumber(list.type())
                    ? PortNodes.construct(list.type(), expressions(list.parts()), list.origin())
                    : named(initialiser(list));
        }
        Expr rewritten = super.expression(expr);
        return rewritten instanceof Expr.Ternary choice && !isNumber(choice.type())
                ? new Expr.Ternary(choice.condition(), guarded(choice.whenTrue()), choice.whenFalse(), choice.origin())
                : rewritten;
    }
}
