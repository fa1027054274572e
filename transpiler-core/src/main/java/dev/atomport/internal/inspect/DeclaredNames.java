package dev.atomport.internal.inspect;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.StmtSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Declarations by their spelling, for what the checker does not explain: types, and names in a statement that failed. */
final class DeclaredNames {
    /** A declaration is seen from its site to the end of the block that holds it, or everywhere if that is null. */
    private record Declared(Span name, Span site, @Nullable Origin scope) {}

    private final Map<String, List<Declared>> byName = new HashMap<>();

    void add(List<DeclSyntax> declarations) {
        declarations.forEach(declaration -> add(declaration, null));
    }

    /** The last local declaration before a word, else the first global one. */
    @Nullable
    Span find(Span word) {
        Span found = null;
        for (Declared declared : byName.getOrDefault(Place.textOf(word), List.of())) {
            Origin scope = declared.scope();
            if (Place.of(declared.name()).equals(Place.of(word))) {
                return declared.name();
            } else if (scope == null ? found == null : sees(word, declared.site(), scope)) {
                found = declared.name();
            }
        }
        return found;
    }

    private static boolean sees(Span word, Span name, Origin scope) {
        return Place.of(name).file().equals(Place.of(word).file())
                && name.offset() < word.offset()
                && word.offset() < scope.last().site().end();
    }

    private void add(DeclSyntax declaration, @Nullable Origin scope) {
        if (declaration instanceof DeclSyntax.Variables variables) {
            if (variables.type().definition() != null) {
                add(variables.type().definition(), scope);
            }
            variables.declarators().forEach(declarator -> add(declarator.name(), scope));
        } else if (declaration instanceof DeclSyntax.Function function) {
            add(function.name(), scope);
            function.parameters().forEach(each -> add(each.declarator().name(), function.origin()));
            add(function.body(), function.origin());
        } else if (declaration instanceof DeclSyntax.Struct struct && struct.members() != null) {
            add(struct.name(), scope);
            struct.members().forEach(member -> add(member, struct.origin()));
        } else if (declaration instanceof DeclSyntax.Enumeration enumeration) {
            add(enumeration.name(), scope);
            enumeration.enumerators().forEach(enumerator -> add(enumerator.name(), scope));
        } else if (declaration instanceof DeclSyntax.Block block) {
            DeclaratorSyntax instance = block.instance();
            add(instance == null ? null : instance.name(), scope);
            block.members().forEach(member -> add(member, instance == null ? scope : block.origin()));
        } else if (declaration instanceof DeclSyntax.Namespace namespace) {
            add(namespace.name(), scope);
            namespace.members().forEach(member -> add(member, scope));
        } else if (declaration instanceof DeclSyntax.Template template) {
            template.parameters().forEach(each -> add(each.declarator().name(), template.origin()));
            add(template.declaration(), scope);
        }
    }

    private void add(@Nullable StmtSyntax statement, Origin scope) {
        if (statement instanceof StmtSyntax.Declaration local) {
            add(local.declaration(), scope);
        } else if (statement instanceof StmtSyntax.Block block) {
            block.statements().forEach(inner -> add(inner, block.origin()));
        } else if (statement instanceof StmtSyntax.If test) {
            add(test.then(), scope);
            add(test.otherwise(), scope);
        } else if (statement instanceof StmtSyntax.For loop) {
            add(loop.initialiser(), loop.origin());
            add(loop.body(), scope);
        } else if (statement instanceof StmtSyntax.While loop) {
            add(loop.body(), scope);
        } else if (statement instanceof StmtSyntax.DoWhile loop) {
            add(loop.body(), scope);
        } else if (statement instanceof StmtSyntax.Switch selection) {
            add(selection.body(), scope);
        }
    }

    private void add(@Nullable NameSyntax name, @Nullable Origin scope) {
        add(name == null || name.text().isEmpty() ? null : name.last().origin().first(), scope);
    }

    private void add(@Nullable Token name, @Nullable Origin scope) {
        if (name != null) {
            byName.computeIfAbsent(name.text(), unused -> new ArrayList<>())
                    .add(new Declared(Place.spellingOf(name), name.site(), scope));
        }
    }
}
