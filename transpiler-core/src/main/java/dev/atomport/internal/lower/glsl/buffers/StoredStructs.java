package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The structs that blocks need besides the shader's own. Blocks that need the same one share it. */
final class StoredStructs {
    private final Map<List<Object>, StructType> made = new HashMap<>();
    private final Set<StructType> undeclared = new HashSet<>();

    StructType named(String name, List<Field> fields, Origin cause) {
        List<Object> key = new ArrayList<>(List.of(name));
        for (Field field : fields) {
            key.add(field.name());
            key.add(field.type());
        }
        StructType struct = made.get(key);
        if (struct == null) {
            struct = new StructType(name, fields, cause.derived(), cause.derived());
            made.put(key, struct);
            undeclared.add(struct);
        }
        return struct;
    }

    /** Declares those that a type is the first to use. */
    void declare(Type type, Consumer<Decl> declarations) {
        if (Types.innermost(type) instanceof StructType struct && undeclared.remove(struct)) {
            for (Field field : struct.fields()) {
                declare(field.type(), declarations);
            }
            declarations.accept(new Decl.Struct(struct, struct.origin()));
        }
    }
}
