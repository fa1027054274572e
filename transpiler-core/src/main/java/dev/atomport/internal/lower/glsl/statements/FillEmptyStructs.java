package dev.atomport.internal.lower.glsl.statements;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import java.util.List;

/**
 * Gives a field to each struct that has none, which GLSL does not allow.
 *
 * <pre>{@code struct Tag {};   ->   struct Tag { int unused; };}</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class FillEmptyStructs extends Rewriter {
    private FillEmptyStructs() {
        super(Form.STRUCT);
    }

    public static Shader run(Shader shader) {
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Struct struct
                    && struct.type().fields().isEmpty()) {
                return new FillEmptyStructs().rewrite(shader);
            }
        }
        return shader;
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        return struct.fields().isEmpty()
                ? struct.withFields(List.of(Field.of("unused", Type.INT, struct.origin())))
                : super.changeStruct(struct);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        return rewritten instanceof Expr.Construct construct
                        && construct.parts().isEmpty()
                ? Trees.withOperands(construct, List.of(Exprs.integer(0, expr.origin())))
                : rewritten;
    }
}
