package dev.atomport.internal.check.hlsl.templates;

import dev.atomport.internal.check.hlsl.HlslFunction;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the bodies of templates that were declared first and defined further down, or outside their struct. */
public final class LateDefinitions {
    private final HlslUnit unit;
    private final List<Definition> definitions = new ArrayList<>();

    private record Definition(List<DeclSyntax.Parameter> parameters, DeclSyntax.Function function, HlslScope scope) {}

    public LateDefinitions(HlslUnit unit) {
        this.unit = unit;
    }

    void add(List<DeclSyntax.Parameter> parameters, DeclSyntax.Function function, HlslScope scope) {
        if (function.body() != null) {
            definitions.add(new Definition(parameters, function, scope));
        }
    }

    /** The definition of a function template's instance, or of a method of a struct template's instance, if any. */
    public @Nullable HlslFunction find(HlslFunction declared) {
        for (Definition definition :
                List.copyOf(definitions)) { // a signature may instantiate a struct, which adds more
            if (!definition
                    .function()
                    .name()
                    .text()
                    .equals(declared.syntax.name().text())) {
                continue;
            }
            try {
                HlslScope scope = scopeFor(definition, declared);
                HlslFunction candidate = scope == null
                        ? null
                        : unit.functions.signature(
                                definition.function(), scope, declared.owner, declared.symbol.name(), true);
                if (candidate != null
                        && candidate.hasSignatureOf(declared)
                        && candidate.result.equals(declared.result)) {
                    return candidate;
                }
            } catch (Refusal refusal) {
                Templates.passOnLimit(refusal);
            }
        }
        return null;
    }

    /** A scope in which the definition's parameters stand for the instance's arguments; null if it is another's. */
    private @Nullable HlslScope scopeFor(Definition definition, HlslFunction declared) {
        NameSyntax name = definition.function().name();
        HlslScope outer = declared.scope.parent();
        List<TemplateArgument> own = unit.templates.argumentsOf(declared.scope);
        List<TemplateArgument> arguments = own.isEmpty() && outer != null ? unit.templates.argumentsOf(outer) : own;
        if (arguments.size() != definition.parameters().size()) {
            return null;
        }
        HlslScope bound = unit.templates.scopeOf(definition.parameters(), arguments, definition.scope(), name);
        HlslScope home = name.isQualified() ? unit.names.qualifier(name, bound) : definition.scope();
        return home.equals(own.isEmpty() ? declared.scope : outer)
                ? unit.templates.scopeOf(definition.parameters(), arguments, home, name)
                : null;
    }
}
