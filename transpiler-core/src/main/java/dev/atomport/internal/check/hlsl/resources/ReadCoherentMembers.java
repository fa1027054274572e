package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;

/**
 * Makes a buffer, or what a pointer leads to, coherent if a member of it has that decoration of SPIR-V's.
 *
 * <pre>{@code struct Flag { [[vk::ext_decorate(23)]] uint set; };   ->   layout(buffer_reference) coherent buffer Flag { uint set; };}</pre>
 */
public final class ReadCoherentMembers extends Rewriter {
    private ReadCoherentMembers() {
        super(Form.BUFFER);
    }

    public static Shader run(Shader shader) {
        return shader.all(Decl.Struct.class).stream().anyMatch(struct -> isDecorated(struct.type()))
                ? new ReadCoherentMembers().rewrite(shader)
                : shader;
    }

    private static boolean isDecorated(Type type) {
        return type instanceof StructType struct
                && struct.fields().stream()
                        .anyMatch(field -> field.qualifiers().contains(Qualifier.DECORATED_COHERENT));
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return variable.storage() == Variable.Storage.RESOURCE
                        && Types.innermost(variable.type()) instanceof BufferType buffer
                        && buffer.access() != Access.READ
                        && Types.contains(buffer.content(), ReadCoherentMembers::isDecorated)
                ? variable.with(Qualifier.COHERENT)
                : variable;
    }
}
