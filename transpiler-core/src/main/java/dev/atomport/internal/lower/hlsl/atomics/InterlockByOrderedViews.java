package dev.atomport.internal.lower.hlsl.atomics;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.textures.TypeImages;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.resources.Access;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * HLSL orders the fragments of a pixel by resource rather than by a critical section, so what the section accesses becomes
 * a rasterizer-ordered view.
 *
 * <pre>{@code
 * beginInvocationInterlockARB(); imageStore(head, ...); endInvocationInterlockARB();  =>  RasterizerOrderedTexture2D<uint> head;
 * }</pre>
 */
public final class InterlockByOrderedViews extends Rewriter {
    private final Set<Symbol> ordered = new HashSet<>();

    public InterlockByOrderedViews(Shader shader) {
        super(Form.INTRINSIC, Form.RESOURCE);
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (shader.isEntry(function.symbol()) && function.body() != null) {
                findOrdered(shader, function, function.body().statements());
            }
        }
    }

    private void findOrdered(Shader shader, Decl.Function entry, List<Stmt> body) {
        int begin = position(body, Builtin.BEGIN_INTERLOCK);
        int end = position(body, Builtin.END_INTERLOCK);
        Uses uses = new Uses(shader);
        if (begin >= 0 && end > begin) {
            Stmt.Block section = new Stmt.Block(body.subList(begin, end), entry.origin());
            Decl part = new Decl.Function(List.of(), entry.symbol(), section, entry.origin());
            ordered.addAll(uses.reachableFrom(uses.mentionedBy(part)).keySet());
            return;
        }
        // A section that is not plainly in the entry point may hold anything.
        new Walker(Form.INTRINSIC) {
            @Override
            public void expression(Expr expr) {
                if (Exprs.isCallOf(expr, Builtin.BEGIN_INTERLOCK)) {
                    ordered.addAll(uses.reachable().keySet());
                }
                super.expression(expr);
            }
        }.shader(shader);
    }

    private static int position(List<Stmt> statements, Builtin builtin) {
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof Stmt.Evaluate call && Exprs.isCallOf(call.expression(), builtin)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Type type = Types.innermost(variable.type());
        if (!ordered.contains(variable)) {
            return variable;
        } else if (type instanceof BufferType b && b.access() == Access.READ_WRITE) {
            type = new BufferType(
                    b.kind(), b.content(), Access.RASTERIZER_ORDERED, b.packing(), b.order(), b.anonymous());
        } else if (type instanceof TextureType image && image.usage() == TextureType.Usage.STORAGE) {
            type = TypeImages.retyped(image, image.texel(), Access.RASTERIZER_ORDERED, null);
        } else {
            return variable;
        }
        return variable.withType(PortNodes.withInnermost(variable.type(), type));
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        boolean marks = stmt instanceof Stmt.Evaluate call
                && (Exprs.isCallOf(call.expression(), Builtin.BEGIN_INTERLOCK)
                        || Exprs.isCallOf(call.expression(), Builtin.END_INTERLOCK));
        return marks ? new Stmt.Group(List.of(), stmt.origin()) : super.statement(stmt);
    }
}
