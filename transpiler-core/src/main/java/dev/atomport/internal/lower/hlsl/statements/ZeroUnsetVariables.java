package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * GLSL may store an undefined value, such as a struct's unused member, and DXIL refuses to. So in a shader that can store,
 * a variable that is surely read before all of it is assigned starts as zero. In any shader a number, vector or matrix does,
 * since DXIL refuses to compute with an undefined value too.
 *
 * <pre>{@code
 * Point p; p.position = v; points[i] = p;  =>  Point p = (Point)0; p.position = v; points[i] = p;
 * }</pre>
 */
public final class ZeroUnsetVariables extends Rewriter {
    private final Set<Variable> unset;

    private final Shader shader;

    private ZeroUnsetVariables(Shader shader, Set<Variable> unset) {
        super(Form.LOCAL, Form.STAGE_VARIABLE);
        this.shader = shader;
        this.unset = unset;
    }

    public static Shader run(Shader shader) {
        boolean stores = shader.all(Decl.Resource.class).stream().anyMatch(ZeroUnsetVariables::isWritable);
        Set<Variable> unset = UnsetReads.of(shader);
        unset.removeIf(variable -> !stores && !(variable.type() instanceof Type.Numeric));
        return unset.isEmpty() ? shader : new ZeroUnsetVariables(shader, unset).rewrite(shader);
    }

    private static boolean isWritable(Decl.Resource resource) {
        Type type = Types.innermost(resource.variable().type());
        return (type instanceof BufferType buffer && buffer.access() != Access.READ)
                || (type instanceof TextureType image && image.usage() == TextureType.Usage.STORAGE);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl result = super.declaration(declaration);
        if (!(result instanceof Decl.Function function) || function.body() == null) {
            return result;
        }
        Origin origin = function.body().origin().derived();
        List<Stmt> statements = new ArrayList<>();
        List<Variable> variables = new ArrayList<>(function.symbol().parameters());
        if (shader.isEntry(function.symbol())) {
            shader.all(Decl.Global.class).forEach(global -> variables.add(global.variable()));
        }
        for (Variable variable : variables) {
            if (unset.contains(variable)) {
                statements.add(
                        Exprs.assign(Exprs.ref(variable, origin), PortNodes.zero(variable.type(), origin), origin));
            }
        }
        return function.beginningWith(statements);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        return stmt instanceof Stmt.Declare declare && unset.contains(declare.variable())
                ? new Stmt.Declare(
                        declare.variable(), PortNodes.zero(declare.variable().type(), stmt.origin()), stmt.origin())
                : super.statement(stmt);
    }
}
