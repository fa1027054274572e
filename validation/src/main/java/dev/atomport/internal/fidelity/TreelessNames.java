package dev.atomport.internal.fidelity;

import dev.atomport.internal.syntax.DeclSyntax;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of aliases, enums and namespaces, which the typed tree has no symbols for. */
final class TreelessNames {
    private TreelessNames() {}

    static Set<String> in(List<DeclSyntax> declarations) {
        Set<String> names = new HashSet<>();
        declarations.forEach(declaration -> add(declaration, names));
        return names;
    }

    private static void add(DeclSyntax declaration, Set<String> names) {
        if (declaration instanceof DeclSyntax.Namespace namespace) {
            if (namespace.name() != null) {
                names.add(namespace.name().text());
            }
            names.addAll(in(namespace.members()));
        } else if (declaration instanceof DeclSyntax.Template template) {
            add(template.declaration(), names);
        } else if (declaration instanceof DeclSyntax.Variables variables) {
            DeclSyntax definition = variables.type().definition();
            if (definition instanceof DeclSyntax.Enumeration enumeration && enumeration.name() != null) {
                names.add(enumeration.name().text());
            } else if (definition instanceof DeclSyntax.Struct struct && struct.members() != null) {
                names.addAll(in(struct.members()));
            }
            if (variables.type().has("typedef")) {
                variables.declarators().forEach(alias -> names.add(alias.name().text()));
            }
        }
    }
}
