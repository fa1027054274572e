package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says how a compute shader that takes derivatives or reads its quad groups its invocations. Shader Model 6.6 makes
 * quads of consecutive invocations in a group of one row, and of two by two in anything taller. Other sizes have none.
 *
 * <pre>{@code [numthreads(4, 4, 1)] ... QuadReadAcrossY(x)   ->   layout(..., derivative_group_quadsNV) in;}</pre>
 */
public final class GroupIntoQuads extends Walker {

    private @Nullable Expr found;

    private GroupIntoQuads() {
        super(Form.INTRINSIC, Form.TEXTURE);
    }

    public static Shader run(Shader shader) {
        Expr cause = StageProperty.WORKGROUP.holdsFor(shader.stage()) ? firstUse(shader) : null;
        List<Integer> size = cause == null ? List.of(1, 1, 1) : shader.groupSize();
        boolean linear = size.get(1) == 1 && size.get(2) == 1;
        if (cause == null || (linear ? size.get(0) % 4 != 0 : size.get(0) % 2 != 0 || size.get(1) % 2 != 0)) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>(shader.declarations());
        for (int i = 0; i < declarations.size(); i++) {
            if (declarations.get(i) instanceof Decl.Modes settings) {
                List<StageMode> modes = new ArrayList<>(settings.modes());
                modes.add(new StageMode(
                        linear ? ExecutionMode.DERIVATIVE_GROUP_LINEAR : ExecutionMode.DERIVATIVE_GROUP_QUADS,
                        false,
                        null,
                        cause.origin().derived()));
                declarations.set(i, new Decl.Modes(modes, settings.origin()));
                break;
            }
        }
        return shader.withDeclarations(declarations);
    }

    private static @Nullable Expr firstUse(Shader shader) {
        GroupIntoQuads anywhere = new GroupIntoQuads();
        anywhere.shader(shader);
        if (anywhere.found == null) {
            return null;
        }
        GroupIntoQuads reached = new GroupIntoQuads();
        Uses uses = new Uses(shader);
        for (Symbol symbol : uses.reachable().keySet()) {
            uses.declarationsOf(symbol).forEach(reached::declaration);
        }
        return reached.found;
    }

    public static boolean takesDerivatives(Expr expr) {
        if (expr instanceof Expr.Texture lookup) {
            return lookup.op() == TextureOp.QUERY_LOD
                    || (lookup.op() == TextureOp.SAMPLE
                            && lookup.operand(TextureOp.Role.LOD) == null
                            && lookup.operand(TextureOp.Role.DDX) == null);
        }
        return expr instanceof Expr.Intrinsic call
                && (call.builtin().feature() == Feature.DERIVATIVES
                        || call.builtin().feature() == Feature.DERIVATIVE_CONTROL);
    }

    @Override
    public void expression(Expr expr) {
        if (found == null
                && (takesDerivatives(expr)
                        || (expr instanceof Expr.Intrinsic call
                                && call.builtin().feature() == Feature.SUBGROUP_QUAD))) {
            found = expr;
        }
        super.expression(expr);
    }
}
