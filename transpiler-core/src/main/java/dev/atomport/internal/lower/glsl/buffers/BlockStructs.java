package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the structs that only list the members of the constant buffer below them. Each can be that buffer's block, as it would be in
 * GLSL written by hand: {@code uniform View { mat4 m; } view;}.
 */
final class BlockStructs extends Walker {
    private final Set<StructType> owned = new HashSet<>();
    private final Set<StructType> usedOtherwise = new HashSet<>();

    private @Nullable Symbol above;

    private BlockStructs() {
        super(Form.STRUCT);
    }

    static Set<StructType> find(Shader shader) {
        BlockStructs finder = new BlockStructs();
        Symbol previous = null;
        for (Decl declaration : shader.needs(Form.STRUCT) ? shader.declarations() : List.<Decl>of()) {
            finder.above = previous;
            finder.declaration(declaration);
            previous = declaration instanceof Decl.Struct pointer && Pointers.isPointer(pointer.type())
                    ? previous
                    : declaration.symbol();
        }
        finder.owned.removeAll(finder.usedOtherwise);
        return finder.owned;
    }

    @Override
    public void variable(Variable variable) {
        if (Types.innermost(variable.type()) instanceof BufferType buffer
                && buffer.content() instanceof StructType struct) {
            boolean sole = struct.equals(above) && !buffer.anonymous() && canBeBlockOf(struct, variable);
            if (!sole || !owned.add(struct)) {
                usedOtherwise.add(struct);
            }
            fields(struct);
        } else {
            super.variable(variable);
        }
    }

    /** What a header declares may serve other shaders. */
    static boolean canBeBlockOf(StructType struct, Variable buffer) {
        return !buffer.origin().inHeader()
                && !struct.origin().inHeader()
                && hasOnlyFields(struct)
                && buffer.origin().first().expansion() == null;
    }

    /** Methods and static members, and their comments, belong with a struct. */
    private static boolean hasOnlyFields(StructType struct) {
        int next = -1;
        for (Field field : struct.fields()) {
            if (next >= 0 && field.declaration().first().index() != next) {
                return false;
            }
            next = field.declaration().last().index() + 1;
        }
        return next == struct.body().last().index();
    }

    @Override
    public void type(Type type) {
        if (type instanceof StructType struct) {
            usedOtherwise.add(struct);
        }
        super.type(type);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Member member && member.base() instanceof Expr.Contents contents) {
            expression(contents.buffer());
            return;
        } else if (expr instanceof Expr.Contents) {
            type(expr.type());
        }
        super.expression(expr);
    }
}
