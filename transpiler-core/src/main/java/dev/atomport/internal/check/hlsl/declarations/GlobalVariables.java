package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.GivenDefaults;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslConversions;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.resources.HlslPipeline;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Declares globals and static members, sorting them by where they live. */
public final class GlobalVariables {
    private final HlslUnit unit;
    /** Static members that may yet get their value outside their struct, each with its place in the output. */
    private final IdentityHashMap<Variable, Integer> awaitingValue = new IdentityHashMap<>();

    public GlobalVariables(HlslUnit unit) {
        this.unit = unit;
    }

    /** Declares each name, or records why it cannot be used. A static member's name gets its struct's as a prefix. */
    public void declare(DeclSyntax.Variables declaration, HlslScope scope, String prefix) {
        HlslType type;
        try {
            unit.pointers.expectAlias(declaration);
            type = unit.types.resolve(declaration, scope);
            if (declaration.type().has("typedef")) {
                unit.declarations.alias(declaration, type, scope);
                unit.pointers.noteAlias(declaration, type.type());
                return;
            }
        } catch (Refusal refusal) {
            for (int i = 0; i < declaration.declarators().size(); i++) {
                refuse(declaration, i, scope, refusal.diagnostic());
            }
            return;
        }
        for (int i = 0; i < declaration.declarators().size(); i++) {
            declare(declaration, i, type, scope, prefix);
        }
    }

    /** Declares one name of a declaration whose type is known. */
    public void declare(DeclSyntax.Variables declaration, int position, HlslType base, HlslScope scope, String prefix) {
        NameSyntax name = declaration.declarators().get(position).name();
        if (!name.isQualified() && scope.hasValue(name.text())) {
            unit.diagnostics.report(HlslCheckProblem.REDEFINITION, name.origin(), name.text());
            return;
        }
        try {
            HlslScope home = unit.names.qualifier(name, scope);
            home.bindValue(name.text(), entityOf(declaration, position, base, home, prefix));
        } catch (Refusal refusal) {
            if (name.isQualified()) {
                throw refusal;
            }
            refuse(declaration, position, scope, refusal.diagnostic());
        }
    }

    void refuse(DeclSyntax.Variables declaration, int position, HlslScope scope, Diagnostic reason) {
        NameSyntax name = declaration.declarators().get(position).name();
        if (declaration.type().has("typedef")) {
            scope.bindType(name.text(), new Entity.Unusable(reason, false));
            return;
        }
        scope.bindValue(name.text(), new Entity.Unusable(reason, false));
        Variable placeholder = new Variable(name.text(), Type.INT, Variable.Storage.PRIVATE, name.origin());
        unit.output.add(new Decl.Refused(placeholder, List.of(reason), unit.originOf(declaration, position)));
        unit.refusedGlobals.add(declaration, position, scope);
    }

    private Entity entityOf(
            DeclSyntax.Variables declaration, int position, HlslType base, HlslScope scope, String prefix) {
        TypeSyntax syntax = declaration.type();
        DeclaratorSyntax declarator = declaration.declarators().get(position);
        NameSyntax name = declarator.name();
        HlslAnnotations.requireKnown(syntax.attributes());
        HlslType type = unit.types.withDimensions(base, declarator.dimensions(), scope, false);
        Origin origin = unit.originOf(declaration, position);
        AttributeSyntax id = HlslAnnotations.find(syntax.attributes(), "vk::constant_id");
        if (id == null && !syntax.has("static") && !syntax.has("groupshared") && !name.isQualified()) {
            return unit.resources.declare(declaration, position, type, scope);
        }
        Variable.Storage storage = id != null
                ? Variable.Storage.SPECIALIZATION
                : syntax.has("groupshared") ? Variable.Storage.SHARED : Variable.Storage.PRIVATE;
        Variable earlier = name.isQualified() ? earlierDeclaration(name, scope) : null;
        Expr initialiser = declarator.initialiser() == null || storage == Variable.Storage.SHARED
                ? null
                : unit.expressions.initialiser(declarator.initialiser(), type.type(), scope);
        if (id != null
                && type.type() instanceof Type.Scalar scalar
                && !unit.options.specializations().isEmpty()) {
            long number = HlslExpressions.constant(unit.annotations.argument(id, 0, scope), "a constant's id");
            Expr given = GivenDefaults.valueFor(unit.options, name.text(), number, scalar, name.origin());
            initialiser = given == null ? initialiser : given;
        }
        String wish = earlier == null ? prefix + name.text() : earlier.name();
        boolean awaits = initialiser == null && !prefix.isEmpty();
        Variable variable =
                variable(wish, syntax, id == null ? type : type.withConst(true), storage, initialiser, name.origin());
        if (storage == Variable.Storage.SHARED && !HlslTypeResolver.isData(variable.type())) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, "groupshared memory cannot hold " + variable.type());
        } else if (id != null && (variable.constant() == null || !(variable.type() instanceof Type.Scalar))) {
            throw HlslCheckProblem.BAD_DECLARATION.refuse(
                    origin, "a specialization constant is a scalar with a constant default");
        }
        if (initialiser == null && storage == Variable.Storage.PRIVATE) {
            initialiser = HlslConversions.zero(variable.type(), origin);
        }
        List<Attribute> attributes = List.of();
        if (id != null) {
            Expr number = unit.annotations.argument(id, 0, scope);
            if (number.type().equals(Type.BOOL)) {
                throw HlslCheckProblem.NOT_CONSTANT.refuse(number.origin(), "a constant's id");
            }
            HlslExpressions.inRange(number, "a constant's id", 0, Limits.COMPONENTS);
            attributes = List.of(new Attribute("vk::constant_id", List.of(number), null, id.origin()));
        }
        Decl global = new Decl.Global(attributes, variable, initialiser, origin);
        if (earlier != null) {
            unit.definitions.put(earlier, variable);
            unit.output.set(Objects.requireNonNull(awaitingValue.remove(earlier)), global);
        } else {
            if (awaits) {
                awaitingValue.put(variable, unit.output.size());
            }
            unit.output.add(global);
        }
        return new Entity.Stored(variable);
    }

    private Variable earlierDeclaration(NameSyntax name, HlslScope scope) {
        if (scope.own(name.text(), false) instanceof Entity.Stored stored
                && awaitingValue.containsKey(stored.variable())) {
            return stored.variable();
        }
        throw HlslCheckProblem.BAD_DECLARATION.refuse(
                name.origin(), "'" + name.text() + "' is no static member without a value");
    }

    /** A variable of any storage, which takes a missing array length from its initialiser. */
    Variable variable(
            String name,
            TypeSyntax syntax,
            HlslType type,
            Variable.Storage storage,
            @Nullable Expr initialiser,
            Origin origin) {
        Type own = type.type();
        if (own instanceof Type.Array array && !array.isSized() && initialiser != null) {
            own = initialiser.type();
        }
        if (own instanceof Type.None || (own instanceof Type.Array array && !array.isSized())) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, "a variable cannot be of type " + own);
        }
        if (initialiser != null) {
            HlslPipeline.refuseQuery(own, "copied", origin);
        }
        Constant constant = type.isConst() && initialiser != null ? Constants.evaluate(initialiser) : null;
        Variable variable =
                new Variable(name, own, storage, HlslAnnotations.qualifiers(syntax, type), null, constant, origin);
        return unit.subtypes.mark(unit.matrixOrders.mark(variable, type), type.subtype());
    }
}
