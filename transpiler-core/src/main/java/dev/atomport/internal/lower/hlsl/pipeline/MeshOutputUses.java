package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.stage.mesh.MeshOutputOrder;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outputs that a mesh shader's entry point reaches, and those that it uses otherwise than by assigning to an element. */
final class MeshOutputUses extends Walker {
    /** A mention of each, by its {@link #keyOf}. */
    final Map<Object, Expr> all = new LinkedHashMap<>();

    /** Those that are read, or assigned as a whole array. */
    final Map<Object, Expr> read = new LinkedHashMap<>();

    /** The primitives' indices and the matrices, if a part of one is assigned alone. DXC crashes on a matrix's. */
    final Map<Object, Expr> pieced = new LinkedHashMap<>();

    MeshOutputUses(Shader shader) {
        super(Form.SYSTEM_VALUE, Form.STAGE_VARIABLE);
        Uses uses = new Uses(shader);
        Set<Symbol> reached = uses.reachable().keySet();
        for (Decl declaration : shader.declarations()) {
            if (reached.contains(declaration.symbol())) {
                declaration(declaration);
            }
        }
    }

    /** The variable or the system value that an expression is all of, if that is an output. */
    static @Nullable Object keyOf(Expr expr) {
        if (!MeshOutputOrder.isOutput(expr)) {
            return null;
        }
        return expr instanceof Expr.SystemRef system ? system.value() : ((Expr.Ref) expr).variable();
    }

    @Override
    public void expression(Expr expr) {
        note(expr, read);
        if (MeshOutputOrder.assignsOneIndex(expr)
                || (expr instanceof Expr.Assign assign && isInMatrix(assign.target()))) {
            note(Exprs.root(((Expr.Assign) expr).target()), pieced);
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            if (expr instanceof Expr.Length || (onlyWrites(expr, i) && !(operand instanceof Expr.Ref))) {
                place(operand);
            } else {
                visit(operand);
            }
        }
        if (expr instanceof Expr.Sequence sequence) {
            sequence.statements().forEach(this::statement);
        }
    }

    private static boolean isInMatrix(Expr place) {
        Expr base = place instanceof Expr.Index || place instanceof Expr.Swizzle
                ? Trees.operands(place).get(0)
                : null;
        return base != null && (base.type() instanceof Type.Matrix || isInMatrix(base));
    }

    private static boolean onlyWrites(Expr expr, int position) {
        if (expr instanceof Expr.Call call) {
            return call.function().parameters().get(position).storage() == Variable.Storage.OUT_PARAMETER;
        }
        return Trees.writesOperand(expr, position)
                && (expr instanceof Expr.Intrinsic || (expr instanceof Expr.Assign assign && assign.op() == null));
    }

    private void place(Expr place) {
        note(place, all);
        List<Expr> operands = Trees.operands(place);
        for (int i = 0; i < operands.size(); i++) {
            if (i == 0 && !(place instanceof Expr.SystemRef)) {
                place(operands.get(i));
            } else {
                visit(operands.get(i));
            }
        }
    }

    private void note(Expr expr, Map<Object, Expr> into) {
        Object key = keyOf(expr);
        if (key != null) {
            into.putIfAbsent(key, expr);
            all.putIfAbsent(key, expr);
        }
    }
}
