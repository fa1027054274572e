package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes offsets and matrix orders off the members of structs, where GLSL does not allow them. The blocks that hold such
 * structs have been laid out by now, and outside a buffer they mean nothing.
 *
 * <pre>{@code struct Bone { row_major float3x4 pose; };   ->   struct Bone { mat3x4 pose; };}</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class StripMemberLayouts extends Rewriter {
    private final Set<StructType> stating = new HashSet<>();

    private StripMemberLayouts(Shader shader) {
        super(Form.STRUCT);

        for (Decl.Struct struct : shader.all(Decl.Struct.class)) {
            for (Field field : struct.type().fields()) {
                if (field.offset() >= 0 || field.order() != null) {
                    stating.add(struct.type());
                }
            }
        }
    }

    public static Shader run(Shader shader) {
        StripMemberLayouts pass = new StripMemberLayouts(shader);
        return pass.stating.isEmpty() ? shader : pass.rewrite(shader);
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        StructType rewritten = super.changeStruct(struct);
        List<Field> fields = new ArrayList<>();

        for (Field field : rewritten.fields()) {

            fields.add(field.withOffset(-1).withOrder(null));
        }
        return stating.contains(struct) ? rewritten.withFields(fields) : rewritten;
    }
}
