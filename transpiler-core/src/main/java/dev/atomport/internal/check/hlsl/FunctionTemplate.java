package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.check.hlsl.templates.TemplateDeduction;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.StructType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function or method with template parameters. */
public final class FunctionTemplate implements Overload {
    public final List<DeclSyntax.Parameter> parameters;
    public final DeclSyntax.Function syntax;
    public final HlslScope scope;
    public final @Nullable StructType owner;
    /** Its instances and its explicit specialisations. */
    public final Map<List<TemplateArgument>, HlslFunction> instances = new HashMap<>();

    public FunctionTemplate(
            List<DeclSyntax.Parameter> parameters,
            DeclSyntax.Function syntax,
            HlslScope scope,
            @Nullable StructType owner) {
        this.parameters = parameters;
        this.syntax = syntax;
        this.scope = scope;
        this.owner = owner;
    }

    /** How many of its parameters take any type at all. Of two templates that fit, the less general is meant. */
    public int generality() {
        int count = 0;
        for (DeclSyntax.Parameter parameter : syntax.parameters()) {
            NameSyntax type = parameter.type().name();
            if (type != null
                    && parameter.declarator().dimensions().isEmpty()
                    && TemplateDeduction.position(parameters, type) >= 0) {
                count++;
            }
        }
        return count * Limits.NESTING + parameters.size();
    }
}
