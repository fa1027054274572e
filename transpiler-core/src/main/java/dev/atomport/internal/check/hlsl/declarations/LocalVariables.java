package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslConversions;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations inside one function. Types and static variables are hoisted out of it. */
final class LocalVariables {
    private final HlslUnit unit;
    private final Set<Diagnostic> reasons;

    LocalVariables(HlslUnit unit, Set<Diagnostic> reasons) {
        this.unit = unit;
        this.reasons = reasons;
    }

    Stmt declare(DeclSyntax syntax, HlslScope scope, Origin origin) {
        if (!(syntax instanceof DeclSyntax.Variables declaration)) {
            unit.declarations.check(syntax, scope);
            return new Stmt.Group(List.of(), origin);
        }
        List<Stmt> statements = new ArrayList<>();
        int position = 0;
        try {
            boolean deduced = declaration.type().name() != null
                    && declaration.type().name().text().equals("auto");
            HlslType type = deduced ? null : unit.types.resolve(declaration, scope);
            if (type != null && declaration.type().has("typedef")) {
                unit.declarations.alias(declaration, type, scope);
                return new Stmt.Group(List.of(), origin);
            }
            for (; position < declaration.declarators().size(); position++) {
                declareOne(declaration, position, type, scope, statements);
            }
        } catch (Refusal refusal) {
            reasons.add(refusal.diagnostic());
            for (DeclaratorSyntax rest : declaration
                    .declarators()
                    .subList(position, declaration.declarators().size())) {
                scope.bindValue(rest.name().text(), new Entity.Unusable(refusal.diagnostic(), true));
            }
        }
        boolean hoisted = statements.isEmpty() || declaration.type().definition() != null;
        return statements.size() == 1
                ? statements.get(0)
                : new Stmt.Group(statements, hoisted ? origin.derived() : origin);
    }

    /** Declares one name; the type is null for {@code auto}. */
    private void declareOne(
            DeclSyntax.Variables declaration,
            int position,
            @Nullable HlslType base,
            HlslScope scope,
            List<Stmt> statements) {
        TypeSyntax syntax = declaration.type();
        DeclaratorSyntax declarator = declaration.declarators().get(position);
        NameSyntax name = declarator.name();
        HlslAnnotations.requireKnown(syntax.attributes());
        if (syntax.has("groupshared") || name.isQualified() || declarator.bitWidth() != null) {
            throw HlslCheckProblem.BAD_DECLARATION.refuse(
                    declarator.origin(), "this cannot be declared inside a function");
        } else if (scope.own(name.text(), false) instanceof Entity.Stored) {
            throw HlslCheckProblem.REDEFINITION.refuse(name.origin(), name.text());
        }
        ExprSyntax written = declarator.initialiser();
        if (base != null && base.type() instanceof Type.RayQuery && written != null) {
            Variable same = unit.pipeline.queryNamedBy(written, base.type(), scope);
            if (same != null) {
                scope.bindValue(name.text(), new Entity.Stored(same));
                return;
            }
            written = null;
        }
        boolean isStatic = syntax.has("static");
        HlslType type;
        Expr initialiser;
        if (base != null) {
            type = unit.types.withDimensions(base, declarator.dimensions(), scope, !isStatic);
            initialiser = written == null ? null : unit.expressions.initialiser(written, type.type(), scope);
        } else if (written != null) {
            Expr value = unit.expressions.check(written, scope);
            type = HlslType.of(value.type(), unit.subtypes.typeOf(value).subtype())
                    .withConst(syntax.has("const"));
            initialiser = unit.conversions.implicit(value, value.type());
        } else {
            throw HlslCheckProblem.BAD_DECLARATION.refuse(declarator.origin(), "'auto' needs an initialiser");
        }
        Origin origin = unit.originOf(declaration, position);
        boolean invariant = isStatic && initialiser != null && Invariance.holdsFor(initialiser);
        Variable variable;
        if (!isStatic || (invariant && type.isConst())) {
            variable = unit.globals.variable(
                    name.text(), syntax, type, Variable.Storage.LOCAL, initialiser, name.origin());
            statements.add(new Stmt.Declare(variable, initialiser, origin));
        } else {
            HlslType assignable = initialiser == null ? type : type.withConst(false);
            variable = unit.globals.variable(
                    name.text(), syntax, assignable, Variable.Storage.PRIVATE, initialiser, name.origin());
            if (initialiser == null || (invariant && !Invariance.mentionsLocal(initialiser))) {
                Expr first = initialiser == null ? HlslConversions.zero(variable.type(), origin) : initialiser;
                unit.output.add(new Decl.Global(List.of(), variable, first, origin));
            } else {
                statements.add(initialiseOnce(variable, initialiser, origin));
            }
        }
        scope.bindValue(name.text(), new Entity.Stored(variable));
    }

    /** {@code if (!isSet) { variable = value; isSet = true; }}, with both variables hoisted. */
    private Stmt initialiseOnce(Variable variable, Expr value, Origin origin) {
        Origin cause = origin.derived();
        Variable isSet = new Variable(variable.name() + "IsSet", Type.BOOL, Variable.Storage.PRIVATE, cause);
        unit.output.add(new Decl.Global(List.of(), variable, null, cause));
        unit.output.add(new Decl.Global(List.of(), isSet, Exprs.bool(false, cause), cause));
        List<Stmt> steps = List.of(
                Exprs.assign(Exprs.ref(variable, cause), value, cause),
                Exprs.assign(Exprs.ref(isSet, cause), Exprs.bool(true, cause), cause));
        return new Stmt.If(List.of(), Exprs.not(Exprs.ref(isSet, cause)), new Stmt.Block(steps, cause), null, origin);
    }
}
