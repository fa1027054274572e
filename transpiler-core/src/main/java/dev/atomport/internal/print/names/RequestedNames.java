package dev.atomport.internal.print.names;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.HashSet;
import java.util.Set;

/** Every name that a shader's symbols and fields wish for, which an invented name must keep clear of. */
final class RequestedNames extends Walker {
    private final Set<String> names = new HashSet<>();

    private RequestedNames() {}

    static Set<String> of(Shader shader, Set<StructType> structs) {
        RequestedNames wished = new RequestedNames();
        wished.shader(shader);
        for (StructType struct : structs) {
            wished.names.add(struct.name());
            for (Field field : struct.fields()) {
                wished.names.add(field.name());
            }
        }
        return wished.names;
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration.symbol() != null) {
            names.add(declaration.symbol().name());
        }
        super.declaration(declaration);
    }

    @Override
    public void variable(Variable variable) {
        names.add(variable.name());
    }
}
