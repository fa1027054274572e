package dev.atomport.internal.check.hlsl.templates;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct or alias with parameters, or a specialisation of such a struct. */
public final class TypeTemplate {
    final String name;
    final List<DeclSyntax.Parameter> parameters;
    final DeclSyntax.Variables declaration;
    final HlslScope scope;
    final List<TypeTemplate> specialisations = new ArrayList<>();
    final Map<List<TemplateArgument>, Entity> instances = new HashMap<>();

    TypeTemplate(
            String name, List<DeclSyntax.Parameter> parameters, DeclSyntax.Variables declaration, HlslScope scope) {
        this.name = name;
        this.parameters = parameters;
        this.declaration = declaration;
        this.scope = scope;
    }

    /** The struct, or null for an alias. */
    DeclSyntax.@Nullable Struct struct() {
        return declaration.type().definition() instanceof DeclSyntax.Struct struct ? struct : null;
    }

    /** The arguments that a specialisation is for, as written; null for any other template. */
    @Nullable
    List<ExprSyntax> pattern() {
        DeclSyntax.Struct struct = struct();
        return struct == null || struct.name() == null
                ? null
                : struct.name().last().arguments();
    }
}
