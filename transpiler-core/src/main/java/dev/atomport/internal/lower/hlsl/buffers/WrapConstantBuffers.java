package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Packing;
import java.util.List;

/**
 * Shader Model 5.0 has no {@code ConstantBuffer<T>}, so the struct becomes the one member of a {@code cbuffer}.
 *
 * <pre>{@code
 * ConstantBuffer<Scene> scene;  =>  cbuffer SceneBuffer { Scene scene; };
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class WrapConstantBuffers extends Rewriter {

    public WrapConstantBuffers() {
        super(Form.BUFFER);
    }

    private static boolean isTemplate(Type type) {
        return type instanceof BufferType buffer && buffer.kind() == BufferType.Kind.CONSTANT && !buffer.anonymous();
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (!isTemplate(variable.type())) {
            return variable;
        }
        StructType struct = (StructType) ((BufferType) variable.type()).content();
        Origin origin = variable.origin().derived();
        String name = struct.name() + "Buffer";
        StructType members = new StructType(name, List.of(Field.of(variable.name(), struct, origin)), origin, origin);
        return variable.withName(name)
                .withType(BlockDeclarations.buffer(
                        BufferType.Kind.CONSTANT, members, Access.READ, Packing.D3D_CONSTANT, true));
    }

    @Override
    protected Expr expression(Expr expr) {
        return expr instanceof Expr.Contents contents
                        && isTemplate(contents.buffer().type())
                ? Exprs.member(super.expression(contents), 0)
                : super.expression(expr);
    }
}
