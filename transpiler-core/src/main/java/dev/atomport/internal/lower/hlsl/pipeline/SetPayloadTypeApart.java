package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes any other global of a task payload's type an array of one. DXC's SPIR-V finds the payload by its type, in the task shader
 * and in the mesh shader, and takes every such global for it.
 *
 * <pre>{@code taskPayloadSharedEXT Range drawn; shared Range visible;  =>  groupshared Range drawn; groupshared Range visible[1];}</pre>
 */
public final class SetPayloadTypeApart extends Rewriter {
    private final Variable payload;

    private SetPayloadTypeApart(Variable payload) {
        super(Form.STRUCT);
        this.payload = payload;
    }

    public static Shader run(Shader shader) {
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().has(Qualifier.TASK_PAYLOAD)) {
                return new SetPayloadTypeApart(global.variable()).rewrite(shader);
            }
        }
        return shader;
    }

    private boolean isMistaken(Variable variable) {
        return variable.storage().isGlobal()
                && !variable.equals(payload)
                && variable.type().equals(payload.type());
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return isMistaken(variable)
                ? variable.withType(new Type.Array(variable.type(), 1))
                : super.changeVariable(variable);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global
                && global.initialiser() != null
                && isMistaken(global.variable())) {
            Variable array = variable(global.variable());
            Expr value = expression(global.initialiser());
            return new Decl.Global(
                    global.attributes(),
                    array,
                    new Expr.Construct(
                            array.type(), List.of(value), true, value.origin().derived()),
                    global.origin());
        }
        return super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        return expr instanceof Expr.Ref ref && isMistaken(ref.variable())
                ? Trees.withOrigin(Exprs.index(Exprs.ref(variable(ref.variable()), ref.origin()), 0), ref.origin())
                : super.expression(expr);
    }
}
