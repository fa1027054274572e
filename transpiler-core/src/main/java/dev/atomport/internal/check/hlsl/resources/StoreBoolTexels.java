package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import java.util.List;

/**
 * Gives a texture or typed buffer of {@code bool} the unsigned texels that it has in Direct3D.
 *
 * <pre>
 * RWBuffer&lt;bool&gt; seen;  seen[i] = !seen[j];   becomes   RWBuffer&lt;uint&gt; seen;  seen[i] = uint(!bool(seen[j]));
 * </pre>
 */
@Contract(accepts = Form.WRITTEN_VALUE)
public final class StoreBoolTexels extends Rewriter {
    private StoreBoolTexels() {
        super(Form.TEXTURE);
    }

    public static Shader run(Shader shader) {
        return new StoreBoolTexels().rewrite(shader);
    }

    public static boolean holdsBools(Type type) {
        return type instanceof TextureType texture && texture.texel().kind() == ScalarKind.BOOL;
    }

    private static Type stored(Type bools) {
        return ((Type.Numeric) bools).withKind(ScalarKind.UINT);
    }

    @Override
    protected Type type(Type type) {
        return type instanceof TextureType texture && holdsBools(texture)
                ? texture.withTexel(texture.texel().withKind(ScalarKind.UINT), texture.format())
                : super.type(type);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Assign assign && assign.op() == null && isBoolTexel(assign.target())) {
            Expr target = word(assign.target());
            Expr value = Exprs.convert(expression(assign.value()), target.type());
            return asBools(new Expr.Assign(null, target, value, expr.origin()), expr);
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (Trees.writesOperand(expr, i) && isBoolTexel(Exprs.root(operands.get(i)))) {
                throw HlslCheckProblem.NOT_PORTED.refuse(
                        expr.origin(),
                        "this write to a texel of bool",
                        "copy the texel to a variable, and assign it back whole");
            }
        }
        return isBoolTexel(expr) ? asBools(word(expr), expr) : super.expression(expr);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt result = super.statement(stmt);
        return stmt instanceof Stmt.Evaluate source
                        && source.expression() instanceof Expr.Assign
                        && result instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.Convert unused
                ? new Stmt.Evaluate(Trees.withOrigin(unused.operand(), unused.origin()), stmt.origin())
                : result;
    }

    private static Expr asBools(Expr words, Expr source) {
        return new Expr.Convert(
                source.type(), Trees.withOrigin(words, source.origin().derived()), false, source.origin());
    }

    private static boolean isBoolTexel(Expr expr) {
        return (expr instanceof Expr.Texel || expr instanceof Expr.Texture)
                && holdsBools(Trees.operands(expr).get(0).type())
                && expr.type() instanceof Type.Numeric texel
                && texel.kind() == ScalarKind.BOOL;
    }

    private Expr word(Expr texel) {
        if (texel instanceof Expr.Texel place) {
            return new Expr.Texel(
                    expression(place.image()),
                    expression(place.coordinate()),
                    optional(place.sample()),
                    (Type.Numeric) stored(place.type()),
                    place.origin());
        }
        Expr.Texture lookup = (Expr.Texture) texel;
        return new Expr.Texture(
                lookup.op(), lookup.roles(), expressions(lookup.operands()), stored(lookup.type()), lookup.origin());
    }
}
