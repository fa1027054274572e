package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.resources.DescriptorHeap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes resources from the descriptor heaps in place of the arrays that stand for them. Each goes through a local, since
 * DXC crashes on some casts of a heap's element.
 *
 * <pre>{@code
 * textures[i].Load(p)  =>  Texture2D texturesElement = ResourceDescriptorHeap[i]; texturesElement.Load(p)
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class IndexHeaps extends Rewriter {
    private final Set<Variable> arrays = new HashSet<>();

    private IndexHeaps() {
        super(Form.RESOURCE);
    }

    public static Shader run(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        IndexHeaps pass = new IndexHeaps();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (resource.binding().heap()) {
                pass.arrays.add(resource.variable());
                if (model.tenths() < 66) {
                    diagnostics.report(
                            HlslWriterProblem.NEEDS_SHADER_MODEL,
                            resource.variable().origin(),
                            "a descriptor heap",
                            "6.6");
                }
            }
        }
        return pass.arrays.isEmpty() ? shader : pass.rewrite(shader);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        return arrays.contains(declaration.symbol()) ? null : super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Index element
                && element.base() instanceof Expr.Ref ref
                && arrays.contains(ref.variable())) {
            Variable array = ref.variable();
            Origin cause = expr.origin().derived();
            Expr heap = new Expr.Spelled(
                    null, DescriptorHeap.of(array).spelling(), null, null, Set.of(), Effect.NONE, array.type(), cause);
            Variable local =
                    Variable.temporary(nameFor(element), element.type(), cause).withQualifiers(array.qualifiers());
            Stmt declare = new Stmt.Declare(local, new Expr.Index(heap, expression(element.index()), cause), cause);
            return new Expr.Sequence(List.of(declare), Exprs.ref(local, cause), expr.origin());
        } else if (expr instanceof Expr.Ref ref && arrays.contains(ref.variable())) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(
                    expr.origin(), "way to pass a whole descriptor heap; pass an index");
        }
        return super.expression(expr);
    }

    private static String nameFor(Expr.Index element) {
        String kind = element.type() instanceof Type.Sampler
                ? "Sampler"
                : element.type() instanceof BufferType
                        ? "Buffer"
                        : element.type() instanceof TextureType ? "Texture" : "Scene";
        return GeneratedNames.nameOf(Exprs.unconverted(element.index()), "heap") + kind;
    }
}
