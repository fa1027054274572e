package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a length to the open array that ends a shader record, which in HLSL is a constant buffer.
 *
 * <pre>{@code layout(shaderRecordEXT) buffer Record { vec4 colors[]; };  =>  struct Record { float4 colors[254]; };}</pre>
 */
public final class BoundShaderRecord extends Rewriter {
    /** Direct3D's largest record, which is also the least that Vulkan promises, less the shader's identifier. */
    private static final int BYTES = 4096 - 32;

    private final StructType open;
    private final StructType bounded;

    private BoundShaderRecord(StructType open, StructType bounded) {
        super(Form.BUFFER, Form.STRUCT);
        this.open = open;
        this.bounded = bounded;
    }

    public static Shader run(Shader source, Diagnostics diagnostics) {
        Shader shader = source;
        for (Decl.Resource resource : source.all(Decl.Resource.class)) {
            if (resource.variable().type() instanceof BufferType record
                    && record.kind() == BufferType.Kind.SHADER_RECORD
                    && record.content() instanceof StructType block) {
                List<Field> fields = new ArrayList<>(block.fields());
                int last = fields.size() - 1;
                if (fields.get(last).type() instanceof Type.Array array && !array.isSized()) {
                    Layout layout = Layout.of(record);
                    int length = Math.max(
                            1,
                            (BYTES - layout.offsets().get(last))
                                    / layout.parts().get(last).stride());
                    diagnostics.report(
                            HlslWriterProblem.RECORD_LENGTH_ASSUMED,
                            fields.get(last).origin(),
                            fields.get(last).name(),
                            length);
                    fields.set(last, fields.get(last).withType(new Type.Array(array.element(), length)));
                    shader = new BoundShaderRecord(block, block.withFields(fields)).rewrite(shader);
                }
            }
        }
        return shader;
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        return struct.equals(open) ? bounded : struct;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Length length
                && length.array() instanceof Expr.Member member
                && member.base().type().equals(open)
                && member.index() == open.fields().size() - 1) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(
                    expr.origin(), "length of a shader record; store the count in the record");
        }
        return super.expression(expr);
    }
}
