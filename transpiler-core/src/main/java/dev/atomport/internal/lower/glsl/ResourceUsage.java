package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.tree.AtomicOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How each buffer and image is accessed. Handles must have been resolved. */
final class ResourceUsage extends Walker {
    private final Set<Variable> read = new HashSet<>();
    private final Set<Variable> written = new HashSet<>();
    private final Set<Variable> atomic = new HashSet<>();
    private final Set<Variable> comparedAsBits = new HashSet<>();

    ResourceUsage(Shader shader) {
        super(Traits.HANDLE);

        shader(shader);
    }

    /** Whether something other than an atomic reads it. */
    boolean isRead(Variable resource) {
        return read.contains(resource);
    }

    /** Whether something other than an atomic writes it. */
    boolean isWritten(Variable resource) {
        return written.contains(resource);
    }

    boolean hasAtomics(Variable resource) {
        return atomic.contains(resource);
    }

    /** Whether a float in it is the place of a compare-exchange. */
    boolean isComparedAsBits(Variable resource) {
        return comparedAsBits.contains(resource);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Length length) {
            indices(length.array());
        } else if (expr instanceof Expr.Sequence) {
            super.expression(expr);
        } else if (Exprs.handleOf(expr) != null) {
            note(expr, read);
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
            note(place, atomic);
            if (update.op() == AtomicOp.COMPARE_EXCHANGE && place.type().equals(Type.FLOAT)) {
                note(place, comparedAsBits);
            }
            return;
        }
        note(place, written);
        boolean partOfTexel = Exprs.root(place) instanceof Expr.Texel && !(place instanceof Expr.Texel);
        if (partOfTexel || !(operation instanceof Expr.Assign assign && assign.op() == null)) {
            note(place, read);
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

    private static void note(Expr place, Set<Variable> resources) {
        Expr handle = place instanceof Expr.Counter ? null : Exprs.handleOf(place);
        Variable resource = handle == null ? null : GlslExprs.resourceOf(handle);
        if (resource != null) {
            resources.add(resource);
        }
    }
}
