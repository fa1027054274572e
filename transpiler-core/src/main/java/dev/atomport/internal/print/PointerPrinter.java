package dev.atomport.internal.print;

import dev.atomport.Language;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints the declarations of {@link Pointers} and of their memory. */
final class PointerPrinter {
    private final Dialect dialect;
    private final Map<String, StructType> pointers = new HashMap<>();

    PointerPrinter(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Must see each of a shader's declarations before any is printed. */
    void note(Decl declaration) {
        if (declaration instanceof Decl.Struct struct && Pointers.isPointer(struct.type())) {
            pointers.put(struct.type().name(), struct.type());
        }
    }

    /** Whether a declaration is a forward one that the block straight after it has no use for. */
    boolean isSuperseded(List<Decl> declarations, int position) {
        return dialect.language() == Language.GLSL
                && position + 1 < declarations.size()
                && declarations.get(position + 1) instanceof Decl.Resource memory
                && memory.binding().isAddressed()
                && declarations.get(position) instanceof Decl.Struct pointer
                && pointer.type().equals(pointers.get(memory.binding().block()))
                && !Types.contains(
                        ((BufferType) Types.innermost(memory.variable().type())).content(), pointer.type()::equals);
    }

    /** Prints a declaration less its semicolon, if it is one of these. Returns whether it is. */
    boolean print(Decl declaration, Output out) {
        if (declaration instanceof Decl.Struct pointer && Pointers.isPointer(pointer.type())) {
            out.text(dialect.language() == Language.GLSL ? "layout(buffer_reference) buffer " : "typedef uint64_t ");
            out.name(pointer.type());
            return true;
        } else if (declaration instanceof Decl.Resource memory
                && memory.binding().isAddressed()) {
            dialect.pointee(memory, pointers.get(memory.binding().block()), out);
            return true;
        }
        return false;
    }
}
