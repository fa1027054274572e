package dev.atomport.internal.check.hlsl.templates;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.FunctionTemplate;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslFunction;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.Overload;
import dev.atomport.internal.check.hlsl.declarations.FunctionDefinitions;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.expressions.LiteralArithmetic;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.MatrixOrders;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps templates as syntax, and checks an instance when it is first needed. Templates that are never used vanish. */
public final class Templates {
    private static final int LONGEST_NAME = 80;
    /** Before the name of a parameter that cannot be used, the key under which its scope keeps the argument. */
    private static final String STANDS_FOR = "=";

    private final HlslUnit unit;
    private final IdentityHashMap<StructType, Instance> structs = new IdentityHashMap<>();
    private final IdentityHashMap<HlslScope, List<TemplateArgument>> boundScopes = new IdentityHashMap<>();
    /** Why each type that cannot be ported is so, by the name that stands for it among the arguments. */
    private final Map<String, Diagnostic> unportable = new HashMap<>();

    private int depth;
    private int count;

    private record Instance(TypeTemplate template, List<TemplateArgument> arguments) {}

    /** A full list of arguments, and a scope in which the parameters stand for them. */
    private record Bound(List<TemplateArgument> arguments, HlslScope scope) {}

    public Templates(HlslUnit unit) {
        this.unit = unit;
    }

    public void declare(DeclSyntax.Template syntax, HlslScope scope, @Nullable StructType owner) {
        if (syntax.declaration() instanceof DeclSyntax.Function function) {
            declareFunction(
                    syntax.parameters(), function, scope, function.result().has("static") ? null : owner);
        } else if (syntax.declaration() instanceof DeclSyntax.Variables variables) {
            declareType(syntax.parameters(), variables, scope);
        }
    }

    private void declareType(List<DeclSyntax.Parameter> parameters, DeclSyntax.Variables variables, HlslScope scope) {
        NameSyntax name = variables.type().definition() instanceof DeclSyntax.Struct struct
                ? struct.name()
                : variables.declarators().isEmpty()
                        ? null
                        : variables.declarators().get(0).name();
        if (name == null) {
            throw HlslCheckProblem.MISPLACED.refuse(variables.origin(), "template");
        }
        TypeTemplate template = new TypeTemplate(name.text(), parameters, variables, scope);
        Entity earlier = unit.names.qualifier(name, scope).own(name.text(), true);
        if (template.struct() == null && !variables.type().has("typedef")) {
            Diagnostic reason =
                    HlslCheckProblem.NOT_PORTED.at(name.origin(), "a variable template", "use a static member");
            scope.bindValue(name.text(), new Entity.Unusable(reason, false));
        } else if (template.pattern() == null) {
            if (earlier instanceof Entity.Generic forward) {
                template.specialisations.addAll(forward.template().specialisations);
            }
            scope.bindType(name.text(), new Entity.Generic(template));
        } else if (earlier instanceof Entity.Generic primary) {
            primary.template().specialisations.add(template);
        } else {
            throw HlslCheckProblem.UNKNOWN_TYPE.refuse(name.origin(), name.text());
        }
    }

    private void declareFunction(
            List<DeclSyntax.Parameter> parameters,
            DeclSyntax.Function function,
            HlslScope scope,
            @Nullable StructType owner) {
        NameSyntax name = function.name();
        if (parameters.isEmpty()) {
            specialise(function, scope);
            return;
        }
        unit.lateDefinitions.add(parameters, function, scope);
        if (!name.isQualified()) {
            List<Overload> overloads = scope.overloads(name);
            overloads.removeIf(overload -> overload instanceof FunctionTemplate earlier
                    && earlier.syntax.body() == null
                    && earlier.parameters.size() == parameters.size()
                    && earlier.syntax.parameters().size()
                            == function.parameters().size());
            overloads.add(new FunctionTemplate(parameters, function, scope, owner));
        }
    }

    /** {@code template<> float f<float>(float x)}, which takes the place of one instance. */
    private void specialise(DeclSyntax.Function function, HlslScope scope) {
        NameSyntax name = function.name();
        HlslScope home = unit.names.qualifier(name, scope);
        List<Overload> overloads = home.overloads(name);
        List<TemplateArgument> explicit = arguments(name.last(), scope);
        HlslFunction own = unit.functions.signature(function, home, null, name.text(), false);
        for (Overload overload : overloads) {
            if (overload instanceof FunctionTemplate template && specialises(template, explicit, own)) {
                return;
            }
        }
        throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(name.origin(), name.text());
    }

    private boolean specialises(FunctionTemplate template, List<TemplateArgument> explicit, HlslFunction own) {
        if (template.syntax.parameters().size() != own.syntax.parameters().size()) {
            return false;
        }
        TemplateDeduction deduction = new TemplateDeduction(this, template.parameters, explicit);
        for (int i = 0; i < own.parameters.size(); i++) {
            DeclSyntax.Parameter pattern = template.syntax.parameters().get(i);
            deduction.match(
                    pattern.type(), pattern.declarator().dimensions(), TemplateArgument.of(own.parameters.get(i)));
        }
        deduction.match(template.syntax.result(), List.of(), TemplateArgument.of(own.result));
        HlslFunction instance = instance(template, deduction.found(), true, own.symbol.origin());
        if (instance == null || !instance.parameters.equals(own.parameters)) {
            return false;
        }
        HlslFunction special =
                unit.functions.signature(own.syntax, own.scope, template.owner, instance.symbol.name(), true);
        template.instances.replaceAll((arguments, function) -> function.equals(instance) ? special : function);
        return true;
    }

    /** The arguments in angle brackets; none if there are no brackets. */
    public List<TemplateArgument> arguments(NameSyntax.Part part, HlslScope scope) {
        return part.arguments() == null ? List.of() : arguments(part.arguments(), scope);
    }

    /** The arguments of the shader's own template. One that cannot be ported is refused only where the template uses it. */
    public List<TemplateArgument> ownArguments(NameSyntax.Part part, HlslScope scope) {
        List<TemplateArgument> arguments = new ArrayList<>();
        for (ExprSyntax syntax : part.arguments() == null ? List.<ExprSyntax>of() : part.arguments()) {
            try {
                arguments.addAll(arguments(List.of(syntax), scope));
            } catch (Refusal refusal) {
                arguments.add(standIn(syntax, scope, refusal));
            }
        }
        return arguments;
    }

    private TemplateArgument standIn(ExprSyntax syntax, HlslScope scope, Refusal refusal) {
        String code = refusal.diagnostic().code();
        if (!code.equals(HlslCheckProblem.NOT_PORTED.code())
                && !code.equals(HlslCheckProblem.NO_COUNTERPART.code())
                && !code.equals(HlslCheckProblem.UNUSABLE.code())) {
            throw refusal;
        }
        StringBuilder words = new StringBuilder();
        for (int i = syntax.origin().first().index();
                i <= syntax.origin().last().index();
                i++) {
            words.append(unit.text.tokens().get(i).text());
        }
        // A parameter that is handed on is still the type that it stands for.
        String name = scope.find(STANDS_FOR + words, true) instanceof Entity.TypeName handedOn
                ? Objects.requireNonNull(handedOn.type().subtype().nominal())
                : words.toString();
        unportable.putIfAbsent(name, refusal.diagnostic());
        return TemplateArgument.of(HlslType.of(Type.VOID, new ScalarSubtype(ScalarSubtype.Precision.FULL, name)));
    }

    private List<TemplateArgument> arguments(List<ExprSyntax> written, HlslScope scope) {
        List<TemplateArgument> arguments = new ArrayList<>();
        for (ExprSyntax syntax : written) {
            HlslType type = unit.types.denotedBy(syntax, scope);
            arguments.add(
                    type != null
                            ? TemplateArgument.of(type)
                            : TemplateArgument.of(HlslExpressions.constant(
                                    unit.expressions.check(syntax, scope), "a template argument")));
        }
        return arguments;
    }

    /** The template of which a type is an instance, if it is one. */
    public @Nullable TypeTemplate templateOf(Type type) {
        Instance instance = type instanceof StructType struct ? structs.get(struct) : null;
        return instance == null ? null : instance.template();
    }

    /** The arguments of a struct that is an instance; none for any other type. */
    List<TemplateArgument> argumentsOf(Type type) {
        Instance instance = type instanceof StructType struct ? structs.get(struct) : null;
        return instance == null ? List.of() : instance.arguments();
    }

    /** The arguments that the scope of an instance binds; none for any other scope. */
    List<TemplateArgument> argumentsOf(HlslScope scope) {
        return boundScopes.getOrDefault(scope, List.of());
    }

    HlslScope scopeOf(
            List<DeclSyntax.Parameter> parameters, List<TemplateArgument> arguments, HlslScope outer, NameSyntax name) {
        return bind(
                        name.text(),
                        parameters,
                        new TemplateDeduction(this, parameters, arguments).found(),
                        outer,
                        name.origin())
                .scope();
    }

    public HlslType instantiate(TypeTemplate template, List<TemplateArgument> given, Origin use) {
        Bound bound = within(
                use,
                () -> bind(
                        template.name,
                        template.parameters,
                        new TemplateDeduction(this, template.parameters, given).found(),
                        template.scope,
                        use));
        Entity known = template.instances.get(bound.arguments());
        if (known instanceof Entity.TypeName name) {
            return name.type();
        } else if (known instanceof Entity.Unusable unusable) {
            throw unusable.refuse(template.name, use);
        }
        return nested(use, () -> build(template, bound, use));
    }

    private HlslType build(TypeTemplate template, Bound bound, Origin use) {
        TypeTemplate chosen = template;
        HlslScope scope = bound.scope();
        int fewest = Integer.MAX_VALUE;
        boolean tied = false;
        for (TypeTemplate specialisation : template.specialisations) {
            HlslScope matched = matches(template, specialisation, bound.arguments(), use);
            int free = specialisation.parameters.size();
            if (matched != null && free <= fewest) {
                tied = free == fewest;
                fewest = free;
                chosen = specialisation;
                scope = matched;
            }
        }
        DeclSyntax.Struct struct = chosen.struct();
        if (tied) {
            throw HlslCheckProblem.NOT_PORTED.refuse(
                    use, "'" + template.name + "'", "several of its specialisations fit");
        } else if (struct == null) {
            HlslType aliased = unit.types.resolve(chosen.declaration.type(), scope);
            template.instances.put(bound.arguments(), new Entity.TypeName(aliased));
            return aliased;
        } else if (struct.members() == null) {
            throw HlslCheckProblem.NEVER_DEFINED.refuse(use, template.name);
        }
        boundScopes.put(bound.scope(), bound.arguments());
        String name = nameOf(template.name, bound.arguments());
        return unit.structs.define(struct, scope, name, chosen.declaration.origin(), true, entity -> {
            template.instances.put(bound.arguments(), entity);
            if (entity instanceof Entity.TypeName made && made.type().type() instanceof StructType type) {
                structs.put(type, new Instance(template, bound.arguments()));
            }
        });
    }

    /** The scope of a specialisation's parameters, or null if it is not for these arguments. */
    private @Nullable HlslScope matches(
            TypeTemplate primary, TypeTemplate specialisation, List<TemplateArgument> actual, Origin use) {
        List<ExprSyntax> pattern = Objects.requireNonNull(specialisation.pattern());
        TemplateDeduction deduction = new TemplateDeduction(this, specialisation.parameters, List.of());
        for (int i = 0; i < Math.min(pattern.size(), actual.size()); i++) {
            deduction.match(pattern.get(i), actual.get(i));
        }
        try {
            HlslScope scope = bind(
                            primary.name, specialisation.parameters, deduction.found(), specialisation.scope, use)
                    .scope();
            Map<Integer, TemplateArgument> stated =
                    new TemplateDeduction(this, primary.parameters, arguments(pattern, scope)).found();
            return bind(primary.name, primary.parameters, stated, primary.scope, use)
                            .arguments()
                            .equals(actual)
                    ? scope
                    : null;
        } catch (Refusal refusal) {
            passOnLimit(refusal);
            return null;
        }
    }

    /** The instance that a call would use, or null if the template does not fit it. Its body is not checked yet. */
    public @Nullable HlslFunction deduce(
            FunctionTemplate template, List<TemplateArgument> explicit, List<Expr> arguments, Origin call) {
        List<DeclSyntax.Parameter> parameters = template.syntax.parameters();
        if (arguments.size() > parameters.size()) {
            return null;
        }
        TemplateDeduction deduction = new TemplateDeduction(this, template.parameters, explicit);
        for (boolean literals : new boolean[] {false, true}) {
            for (int i = 0; i < arguments.size(); i++) {
                if (unit.subtypes.isLiteral(arguments.get(i)) == literals) {
                    TemplateArgument actual = TemplateArgument.of(unit.subtypes.typeOf(arguments.get(i)));
                    deduction.match(
                            parameters.get(i).type(),
                            parameters.get(i).declarator().dimensions(),
                            actual);
                }
            }
        }
        return instance(template, deduction.found(), !explicit.isEmpty(), call);
    }

    private @Nullable HlslFunction instance(
            FunctionTemplate template, Map<Integer, TemplateArgument> found, boolean named, Origin use) {
        String own = FunctionDefinitions.wishFor(template.syntax.name().text());
        String name = template.owner == null ? template.scope.outerName(own) : own;
        try {
            Bound bound = within(use, () -> bind(name, template.parameters, found, template.scope, use));
            HlslFunction instance = template.instances.get(bound.arguments());
            if (instance == null) {
                String wish = (named ? nameOf(name, bound.arguments()) : name) + precisionOf(template, bound);
                instance = within(
                        use,
                        () -> unit.functions.signature(template.syntax, bound.scope(), template.owner, wish, true));
                template.instances.put(bound.arguments(), instance);
                boundScopes.put(bound.scope(), bound.arguments());
            }
            return instance;
        } catch (Refusal refusal) {
            passOnLimit(refusal);
            return null;
        }
    }

    /**
     * Instances that differ only in precision are alike in GLSL. Those of a kept header cannot be told apart by numbers, which
     * would depend on the instances that each shader has.
     */
    private String precisionOf(FunctionTemplate template, Bound bound) {
        StringBuilder suffix = new StringBuilder();
        if (unit.options.keepIncludes() && template.syntax.origin().inHeader()) {
            for (TemplateArgument argument : bound.arguments()) {
                ScalarSubtype subtype = argument.type().subtype();
                if (subtype.isReduced()) {
                    suffix.append(subtype.precision() == ScalarSubtype.Precision.MINIMUM ? "_min16" : "_half");
                }
            }
        }
        return suffix.toString();
    }

    /** As in C++, a template whose types make no sense for some arguments merely does not apply to them. */
    static void passOnLimit(Refusal refusal) {
        if (refusal.diagnostic().code().equals(HlslCheckProblem.TEMPLATE_LIMIT.code())) {
            throw refusal;
        }
    }

    private Bound bind(
            String name,
            List<DeclSyntax.Parameter> parameters,
            Map<Integer, TemplateArgument> found,
            HlslScope outer,
            Origin use) {
        if (found.containsKey(parameters.size())) {
            throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(use, name);
        }
        HlslScope scope = new HlslScope(outer);
        scope.beginTemplate();
        List<TemplateArgument> arguments = new ArrayList<>();
        for (DeclSyntax.Parameter parameter : parameters) {
            ExprSyntax fallback = parameter.declarator().initialiser();
            TemplateArgument argument = found.get(arguments.size());
            argument = argument != null || fallback == null
                    ? argument
                    : arguments(List.of(fallback), scope).get(0);
            boolean takesType = parameter.type().name() != null
                    && parameter.type().name().text().equals("typename");
            Diagnostic reason = argument != null && argument.type().type() instanceof Type.None
                    ? unportable.get(argument.type().subtype().nominal())
                    : null;
            if (reason != null && !takesType) {
                throw new Refusal(reason);
            } else if (argument == null || takesType != (argument.value() == null)) {
                throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(use, name);
            }
            String own = parameter.declarator().name().text();
            if (argument.value() == null) {
                if (MatrixOrders.isRowMajor(argument.type()) && !unit.options.rowMajorMatrices()) {
                    unit.diagnostics.report(HlslCheckProblem.ROW_MAJOR_ELEMENT, use);
                }
                argument = TemplateArgument.of(argument.type().withOrder(null));
                scope.bindType(reason == null ? own : STANDS_FOR + own, new Entity.TypeName(argument.type()));
                if (reason != null) {
                    scope.bindType(own, new Entity.Unusable(reason, false));
                }
                arguments.add(argument);
                continue;
            }
            HlslType type = unit.types.resolve(parameter.type(), scope);
            if (!(type.type() instanceof Type.Scalar scalar) || scalar.kind().isFloating()) {
                throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(use, name);
            }
            long value = Arithmetic.convert(ScalarKind.INT64, scalar.kind(), argument.value());
            scope.bindValue(
                    own,
                    new Entity.Computed(at ->
                            unit.subtypes.mark(LiteralArithmetic.number(scalar.kind(), value, at), type.subtype())));
            arguments.add(TemplateArgument.of(value));
        }
        return new Bound(arguments, scope);
    }

    private static String nameOf(String template, List<TemplateArgument> arguments) {
        StringBuilder name = new StringBuilder(template);
        for (TemplateArgument argument : arguments) {
            name.append('_').append(argument.word());
        }
        return name.substring(0, Math.min(name.length(), Math.max(LONGEST_NAME, template.length())));
    }

    /** Makes one instance, within the limits on how many there are and how deeply they need each other. */
    public <T> T nested(Origin use, Supplier<T> work) {
        if (++count > Limits.TEMPLATE_INSTANCES) {
            throw HlslCheckProblem.TEMPLATE_LIMIT.refuse(use, Limits.TEMPLATE_INSTANCES, "times");
        }
        return within(use, work);
    }

    private <T> T within(Origin use, Supplier<T> work) {
        if (depth >= Limits.TEMPLATE_DEPTH) {
            throw HlslCheckProblem.TEMPLATE_LIMIT.refuse(use, Limits.TEMPLATE_DEPTH, "deep");
        }
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }
}
