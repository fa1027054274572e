package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslFunction;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.Overload;
import dev.atomport.internal.check.hlsl.resources.HlslPipeline;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares functions and methods, matches definitions with prototypes, and has their bodies checked. */
public final class FunctionDefinitions {
    private final HlslUnit unit;
    private final Map<String, FunctionSymbol> entries = new HashMap<>();
    private final Set<Variable> selves = Collections.newSetFromMap(new IdentityHashMap<>());
    /** The functions declared without a body so far. */
    private final List<HlslFunction> prototypes = new ArrayList<>();

    private final IdentityHashMap<FunctionSymbol, Origin> earlyCalls = new IdentityHashMap<>();

    /** The token at which each function outside a struct comes into sight. */
    private final IdentityHashMap<Overload, Integer> firstDeclared = new IdentityHashMap<>();

    private final Set<Origin> coherentResults = Collections.newSetFromMap(new IdentityHashMap<>());
    /** The structs that are declared but not yet defined, each with the prototypes to declare again once it is. */
    private final Map<String, List<Runnable>> awaitedStructs = new HashMap<>();

    public FunctionDefinitions(HlslUnit unit) {
        this.unit = unit;
    }

    /** The function of this name that could be an entry point: the first with attributes, or else the first. */
    public @Nullable FunctionSymbol definitionNamed(String name) {
        return entries.get(name.substring(name.lastIndexOf(':') + 1));
    }

    /** The first parameters of all methods. */
    public Set<Variable> selves() {
        return selves;
    }

    /** The origins of the functions that give a {@code globallycoherent} resource. */
    public Set<Origin> coherentResults() {
        return coherentResults;
    }

    /** Notes {@code struct name;}, after which prototypes may name the struct. */
    void awaitStruct(String name) {
        awaitedStructs.putIfAbsent(name, new ArrayList<>());
    }

    void structDefined(String name) {
        List<Runnable> waiting = awaitedStructs.remove(name);
        if (waiting != null) {
            waiting.forEach(Runnable::run);
        }
    }

    /** Has work done when a struct that a prototype names is defined, if it names one that is awaited. */
    private void whenDefined(DeclSyntax.Function prototype, Runnable work) {
        for (int i = prototype.origin().first().index();
                i <= prototype.origin().last().index();
                i++) {
            List<Runnable> waiting =
                    awaitedStructs.get(unit.text.tokens().get(i).text());
            if (waiting != null) {
                waiting.add(work);
                return;
            }
        }
    }

    /** A template's body is checked late, but sees only the functions that precede it, if any do. */
    public @Nullable Entity visibleAt(@Nullable Entity entity, Origin use) {
        if (!(entity instanceof Entity.Functions functions)
                || functions.overloads().size() == 1) {
            return entity;
        }
        List<Overload> visible = new ArrayList<>(functions.overloads());
        visible.removeIf(overload ->
                firstDeclared.getOrDefault(overload, 0) > use.first().index());
        return visible.isEmpty() ? entity : new Entity.Functions(visible);
    }

    void declareAndDefine(DeclSyntax.Function syntax, HlslScope scope) {
        if (unit.pipeline.declaresStructureAt(syntax, scope)) {
            return;
        }
        HlslScope home;
        try {
            home = unit.names.qualifier(syntax.name(), scope);
        } catch (Refusal refusal) {
            refuse(syntax, refusal.diagnostic());
            return;
        }
        int known = prototypes.size();
        HlslFunction function = declare(syntax, home, null, false);
        if (function != null && !syntax.name().isQualified()) {
            firstDeclared.putIfAbsent(function, syntax.origin().first().index());
        }
        if (function != null && syntax.body() != null) {
            define(function);
            offerAsEntry(syntax, function.symbol);
        } else if (function != null && prototypes.size() > known) {
            unit.output.add(new Decl.Function(List.of(), function.symbol, null, syntax.origin()));
        }
    }

    private void offerAsEntry(DeclSyntax.Function syntax, FunctionSymbol function) {
        if (!syntax.result().attributes().isEmpty()
                || !syntax.annotations().isEmpty()
                || !entries.containsKey(function.name())) {
            entries.put(function.name(), function);
        }
    }

    /** Adds a function to a scope; null if its signature is refused. */
    @Nullable
    HlslFunction declare(DeclSyntax.Function syntax, HlslScope scope, @Nullable StructType owner, boolean onDemand) {
        String name = syntax.name().text();
        List<Overload> overloads = scope.overloads(syntax.name());
        HlslFunction function;
        try {
            function = signature(
                    syntax, scope, owner, owner == null ? scope.outerName(wishFor(name)) : wishFor(name), onDemand);
        } catch (Refusal refusal) {
            Overload broken = new Overload.Broken(
                    refusal.diagnostic(), syntax.parameters().size());
            overloads.add(broken);
            if (syntax.body() == null) {
                whenDefined(syntax, () -> {
                    overloads.remove(broken);
                    declare(syntax, scope, owner, onDemand);
                });
            } else if (!onDemand) {
                offerAsEntry(syntax, refuse(syntax, refusal.diagnostic()));
            }
            return null;
        }
        for (int i = 0; i < overloads.size(); i++) {
            if (overloads.get(i) instanceof HlslFunction earlier
                    && earlier.scope.equals(scope)
                    && earlier.hasSignatureOf(function)) {
                return syntax.body() == null ? earlier : complete(earlier, syntax, overloads, i);
            }
        }
        overloads.add(function);
        if (syntax.body() == null && !onDemand) {
            prototypes.add(function);
        }
        return function;
    }

    /** The definition of what was declared earlier. Calls go on naming whichever has the default arguments. */
    private @Nullable HlslFunction complete(
            HlslFunction earlier, DeclSyntax.Function syntax, List<Overload> overloads, int position) {
        HlslFunction definition = signature(syntax, earlier.scope, earlier.owner, earlier.symbol.name(), false);
        if (earlier.defined
                || earlier.syntax.body() != null
                || !earlier.result.type().equals(definition.result.type())) {
            unit.diagnostics.report(
                    HlslCheckProblem.REDEFINITION,
                    syntax.name().origin(),
                    syntax.name().text());
            return null;
        }
        earlier.defined = true;
        firstDeclared.put(definition, firstDeclared.getOrDefault(earlier, 0));
        unit.definitions.put(earlier.symbol, definition.symbol);
        if (earlier.parameters.isEmpty() || earlier.defaultArgument(earlier.parameters.size() - 1) == null) {
            overloads.set(position, definition);
        }
        return definition;
    }

    private FunctionSymbol refuse(DeclSyntax.Function syntax, Diagnostic reason) {
        FunctionSymbol placeholder = new FunctionSymbol(
                syntax.name().text(),
                Type.VOID,
                List.of(),
                null,
                syntax.name().last().origin());
        unit.output.add(new Decl.Refused(placeholder, List.of(reason), syntax.origin()));
        return placeholder;
    }

    /** An operator's function needs a name that is an identifier. */
    public static String wishFor(String name) {
        String symbol = name.startsWith("operator") ? name.substring("operator".length()) : "other";
        if (symbol.isEmpty() || Character.isJavaIdentifierPart(symbol.charAt(0))) {
            return name;
        }
        BinaryOp op = BinaryOp.of(symbol);
        String word = op != null ? op.name() : symbol.equals("[]") ? "INDEX" : symbol.equals("()") ? "CALL" : "OTHER";
        return "operator_" + word.toLowerCase(Locale.ROOT);
    }

    public HlslFunction signature(
            DeclSyntax.Function syntax, HlslScope scope, @Nullable StructType owner, String wish, boolean onDemand) {
        HlslType stated = unit.types.resolve(syntax.result(), scope);
        HlslType result = stated.bare();
        Origin origin = syntax.name().last().origin();
        HlslPipeline.refuseQuery(result.type(), "returned", origin);
        if (stated.isCoherent()) {
            coherentResults.add(origin);
        }
        List<HlslType> types = new ArrayList<>();
        List<Variable> variables = new ArrayList<>();
        if (owner != null) {
            variables.add(self(owner, origin.derived()));
        }
        for (DeclSyntax.Parameter parameter : syntax.parameters()) {
            HlslType type = unit.types.withDimensions(
                    unit.types.resolve(parameter.type(), scope),
                    parameter.declarator().dimensions(),
                    scope,
                    false);
            if (type.type() instanceof Type.None) {
                if (syntax.parameters().size() == 1
                        && parameter.declarator().name().text().isEmpty()) {
                    break;
                }
                throw HlslCheckProblem.BAD_TYPE.refuse(parameter.origin(), "a parameter cannot be void");
            }
            types.add(type.bare());
            variables.add(parameter(parameter, type, scope));
        }
        StageIo io = unit.annotations.io(syntax.result(), syntax.annotations(), scope);
        if (io != null) {
            Set<Qualifier> interpolation = HlslAnnotations.qualifiers(syntax.result(), result);
            interpolation.retainAll(
                    Set.of(Qualifier.FLAT, Qualifier.NO_PERSPECTIVE, Qualifier.CENTROID, Qualifier.SAMPLE));
            io = io.withInterpolation(interpolation);
        }
        FunctionSymbol function =
                unit.matrixOrders.mark(new FunctionSymbol(wish, result.type(), variables, io, origin), stated);
        return new HlslFunction(syntax, scope, owner, types, result, function, onDemand);
    }

    private Variable self(StructType owner, Origin origin) {
        Variable self = new Variable("self", owner, Variable.Storage.INOUT_PARAMETER, origin);
        selves.add(self);
        return self;
    }

    private Variable parameter(DeclSyntax.Parameter parameter, HlslType type, HlslScope scope) {
        TypeSyntax syntax = parameter.type();
        HlslAnnotations.requireKnown(syntax.attributes());
        if (syntax.has("groupshared")) {
            throw HlslCheckProblem.NO_COUNTERPART.refuse(parameter.origin(), "a groupshared parameter");
        } else if (type.type() instanceof Type.Array array
                && !array.isSized()
                && !Types.isHandle(Types.innermost(array))) {
            throw HlslCheckProblem.BAD_TYPE.refuse(parameter.origin(), "an array parameter needs a length");
        }
        Variable.Storage storage = syntax.has("inout") || (syntax.has("in") && syntax.has("out"))
                ? Variable.Storage.INOUT_PARAMETER
                : syntax.has("out") ? Variable.Storage.OUT_PARAMETER : Variable.Storage.IN_PARAMETER;
        // A query is a reference whatever the declaration says.
        storage = Types.innermost(type.type()) instanceof Type.RayQuery ? Variable.Storage.IN_PARAMETER : storage;
        NameSyntax name = parameter.declarator().name();
        boolean unnamed = name.text().isEmpty();
        Variable variable = new Variable(
                unnamed ? "unused" : name.text(),
                type.type(),
                storage,
                HlslAnnotations.qualifiers(syntax, type),
                unit.annotations.io(syntax, parameter.declarator().annotations(), scope),
                null,
                unnamed ? parameter.origin().derived() : name.origin());
        return unit.subtypes.mark(unit.matrixOrders.mark(variable, type), type.subtype());
    }

    /** Notes a call, which is what makes a template's body be checked. */
    public void require(HlslFunction function, Origin call) {
        if (function.defined) {
            return;
        } else if (function.syntax.body() == null) {
            if (earlyCalls.putIfAbsent(function.symbol, call) == null && function.onDemand) {
                prototypes.add(function);
            }
        } else if (function.onDemand) {
            unit.templates.nested(call, () -> {
                define(function);
                return function;
            });
        }
    }

    void define(HlslFunction function) {
        function.defined = true;
        DeclSyntax.Function syntax = function.syntax;
        unit.checkedTokens.spend(syntax.origin().tokenCount(), syntax.name().origin());
        HlslScope scope = new HlslScope(function.scope);
        scope.beginFunction();
        if (function.owner != null) {
            scope.bindValue(
                    "this", new Entity.Stored(function.symbol.parameters().get(0)));
        }
        for (int i = 0; i < function.parameters.size(); i++) {
            scope.bindValue(
                    syntax.parameters().get(i).declarator().name().text(),
                    new Entity.Stored(function.variables().get(i)));
        }
        HlslStatements statements =
                new HlslStatements(unit, function.result.type(), syntax.result().has("precise"));
        List<Attribute> attributes = new ArrayList<>();
        try {
            attributes.addAll(unit.annotations.attributes(syntax.result().attributes(), function.scope));
        } catch (Refusal refusal) {
            statements.reasons().add(refusal.diagnostic());
        }
        Stmt.Block body = statements.body(Objects.requireNonNull(syntax.body()), scope);
        if (!statements.reasons().isEmpty()) {
            unit.output.add(new Decl.Refused(function.symbol, List.copyOf(statements.reasons()), syntax.origin()));
            return;
        }
        for (Attribute attribute : attributes) {
            if (attribute.name().equals("rootsignature") && attribute.text() != null) {
                unit.output.add(new Decl.Remark(
                        "Root signature: " + attribute.text(),
                        attribute.origin().derived()));
            }
        }
        attributes.removeIf(attribute -> attribute.name().equals("rootsignature"));
        unit.output.add(new Decl.Function(List.copyOf(attributes), function.symbol, body, syntax.origin()));
    }

    private void defineLate(HlslFunction prototype, Origin call) {
        try {
            HlslFunction definition = unit.lateDefinitions.find(prototype);
            if (definition != null) {
                require(definition, call);
                prototype.defined = true;
                unit.definitions.put(prototype.symbol, definition.symbol);
            }
        } catch (Refusal refusal) {
            unit.diagnostics.add(refusal.diagnostic());
        }
    }

    /** Drops the prototypes that no definition followed, and refuses those that are called. */
    public void refuseUndefined() {
        Set<Symbol> undefined = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < prototypes.size(); i++) { // defining one may add others
            HlslFunction prototype = prototypes.get(i);
            Origin call = earlyCalls.get(prototype.symbol);
            if (call != null && prototype.onDemand) {
                defineLate(prototype, call);
            }
            if (!prototype.defined && undefined.add(prototype.symbol) && call != null) {
                Diagnostic reason =
                        HlslCheckProblem.NEVER_DEFINED.at(prototype.symbol.origin(), prototype.symbol.name());
                unit.output.add(new Decl.Refused(prototype.symbol, List.of(reason), prototype.syntax.origin()));
            }
        }
        unit.output.removeIf(
                declaration -> declaration instanceof Decl.Function function && undefined.contains(function.symbol()));
    }
}
