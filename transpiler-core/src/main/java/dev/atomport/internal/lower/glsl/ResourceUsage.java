package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How each buffer and image is accessed. Handles must have been resolved. */
public final class ResourceUsage extends Walker {
    private final Map<Variable, Set<Use>> uses = new HashMap<>();

    public enum Use {
        /** By something other than an atomic. */
        READ,
        /** By something other than an atomic. */
        WRITTEN,
        ATOMIC,
        /** A float in it is the place of a compare-exchange. */
        COMPARED_AS_BITS
    }

    public ResourceUsage(Shader shader) {
        super(Form.HANDLE);
        shader(shader);
    }

    public Set<Use> of(Variable resource) {
        return uses.getOrDefault(resource, Set.of());
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Length length) {
            indices(length.array());
        } else if (expr instanceof Expr.Sequence) {
            super.expression(expr);
        } else if (Exprs.handleOf(expr) != null) {
            note(expr, Use.READ);
            indices(expr);
        } else {
            List<Expr> operands = Trees.operands(expr);
            for (int i = 0; i < operands.size(); i++) {
                if (Trees.writesOperand(expr, i)) {
                    write(expr, operands.get(i));
                } else {
                    expression(operands.get(i));
                }
            }
        }
    }

    private void write(Expr operation, Expr place) {
        indices(place);
        if (operation instanceof Expr.Atomic update) {
            note(place, Use.ATOMIC);
            if (update.op() == AtomicOp.COMPARE_EXCHANGE && place.type().equals(Type.FLOAT)) {
                note(place, Use.COMPARED_AS_BITS);
            }
            return;
        }
        note(place, Use.WRITTEN);
        boolean partOfTexel = Exprs.root(place) instanceof Expr.Texel && !(place instanceof Expr.Texel);
        if (partOfTexel || !(operation instanceof Expr.Assign assign && assign.op() == null)) {
            note(place, Use.READ);
        }
    }

    private void indices(Expr place) {
        List<Expr> operands = Trees.operands(place);
        for (int i = 0; i < operands.size(); i++) {
            if (i == 0 && Exprs.handleOf(place) != null) {
                indices(operands.get(i));
            } else {
                expression(operands.get(i));
            }
        }
    }

    private void note(Expr place, Use use) {
        Expr handle = place instanceof Expr.Counter ? null : Exprs.handleOf(place);
        Variable resource = handle == null ? null : GlslExprs.resourceOf(handle);
        if (resource != null) {
            uses.computeIfAbsent(resource, unused -> EnumSet.noneOf(Use.class)).add(use);
        }
    }
}
