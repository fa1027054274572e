package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.resources.ConstantBlock;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the declarations of a file or namespace, in order. One that fails does not stop the others. */
public final class HlslDeclarations {
    private final HlslUnit unit;
    private int usingDirectives;

    public HlslDeclarations(HlslUnit unit) {
        this.unit = unit;
    }

    public void checkAll(List<DeclSyntax> declarations, HlslScope scope) {
        for (DeclSyntax declaration : declarations) {
            try {
                check(declaration, scope);
            } catch (Refusal refusal) {
                unit.diagnostics.add(refusal.diagnostic());
            }
        }
    }

    /** Throws only where the fault belongs to no symbol. */
    public void check(DeclSyntax declaration, HlslScope scope) {
        if (declaration instanceof DeclSyntax.Variables variables) {
            unit.globals.declare(variables, scope, "");
        } else if (declaration instanceof DeclSyntax.Function function) {
            unit.functions.declareAndDefine(function, scope);
        } else if (declaration instanceof DeclSyntax.Block block) {
            new ConstantBlock(unit, block, scope).declare();
        } else if (declaration instanceof DeclSyntax.Namespace namespace) {
            checkAll(namespace.members(), open(namespace.name(), scope));
        } else if (declaration instanceof DeclSyntax.Template template) {
            unit.templates.declare(template, scope, null);
        } else if (declaration instanceof DeclSyntax.Using using) {
            use(using, scope);
        } else if (declaration instanceof DeclSyntax.StaticAssert assertion) {
            staticAssert(assertion, scope);
        } else {
            throw HlslCheckProblem.MISPLACED.refuse(
                    declaration.origin(), declaration.origin().first().text());
        }
    }

    private static HlslScope open(@Nullable Token name, HlslScope scope) {
        if (name == null) {
            return scope;
        } else if (scope.own(name.text(), true) instanceof Entity.Namespace existing) {
            return existing.members();
        }
        HlslScope members = new HlslScope(scope);
        scope.bindType(name.text(), new Entity.Namespace(members));
        return members;
    }

    private void use(DeclSyntax.Using using, HlslScope scope) {
        NameSyntax name = using.name();
        HlslScope home = unit.names.qualifier(name, scope);
        Entity entity = name.isQualified() ? home.member(name.text(), using.namespace()) : home.find(name.text(), true);
        if (entity instanceof Entity.Namespace namespace) {
            if (++usingDirectives > Limits.USING_DIRECTIVES) {
                throw HlslCheckProblem.TOO_MANY.refuse(using.origin(), Limits.USING_DIRECTIVES, "using directives");
            }
            scope.use(namespace.members());
        } else if (entity instanceof Entity.Functions functions) {
            scope.overloads(name).addAll(List.copyOf(functions.overloads()));
        } else if (entity instanceof Entity.TypeName || entity instanceof Entity.Generic) {
            scope.bindType(name.text(), entity);
        } else if (entity != null) {
            scope.bindValue(name.text(), entity);
        } else if (!name.text().equals("vk") && !name.text().equals("dx")) {
            throw HlslCheckProblem.UNDECLARED.refuse(name.origin(), name.text());
        }
    }

    private void staticAssert(DeclSyntax.StaticAssert assertion, HlslScope scope) {
        if (assertion.arguments().isEmpty()
                || HlslExpressions.constant(
                                unit.expressions.check(assertion.arguments().get(0), scope), "an assertion")
                        == 0) {
            throw HlslCheckProblem.STATIC_ASSERTION.refuse(assertion.origin());
        }
    }

    /** The names of a {@code typedef} or {@code using}. */
    void alias(DeclSyntax.Variables declaration, HlslType type, HlslScope scope) {
        for (DeclaratorSyntax declarator : declaration.declarators()) {
            HlslType aliased = unit.types.withDimensions(type, declarator.dimensions(), scope, false);
            scope.bindType(declarator.name().text(), new Entity.TypeName(aliased));
        }
    }
}
