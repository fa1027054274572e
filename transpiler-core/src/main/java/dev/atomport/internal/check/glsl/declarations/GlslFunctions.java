package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.builtins.GlslPipeline;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shader's own functions (6.1): their overloads, prototypes and bodies, and who calls whom. */
public final class GlslFunctions {
    private final GlslContext context;
    private final Map<String, List<FunctionSymbol>> overloads = new HashMap<>();
    private final Map<String, GlslEntity.Unusable> unusable = new HashMap<>();
    private final Map<String, List<DeclSyntax.Function>> definitions = new HashMap<>();

    /** The calls of each function that has a body, each with a place where it is made. */
    private final Map<FunctionSymbol, Map<FunctionSymbol, Origin>> calls = new LinkedHashMap<>();

    private final Set<FunctionSymbol> called = new HashSet<>();
    private @Nullable FunctionSymbol current;

    public GlslFunctions(GlslContext context) {
        this.context = context;
    }

    /** Notes where the bodies are, since a prototype takes its parameters' names from the definition. */
    public void foresee(List<DeclSyntax> all) {
        for (DeclSyntax declaration : all) {
            if (declaration instanceof DeclSyntax.Function function && function.body() != null) {
                definitions
                        .computeIfAbsent(function.name().text(), name -> new ArrayList<>())
                        .add(function);
            }
        }
    }

    public boolean declares(String name) {
        return overloads.containsKey(name);
    }

    public List<FunctionSymbol> overloads(String name) {
        return overloads.getOrDefault(name, List.of());
    }

    /** Refuses a call that may mean an overload whose signature failed. */
    public void requireUsable(String name, Origin use) {
        GlslEntity.Unusable failed = unusable.get(name);
        if (failed != null) {
            throw failed.refuse(use);
        }
    }

    public void noteCall(FunctionSymbol callee, Origin origin) {
        called.add(callee);
        if (current != null) {
            Objects.requireNonNull(calls.get(current)).putIfAbsent(callee, origin);
        }
    }

    void declare(DeclSyntax.Function syntax) {
        if (syntax.body() != null && !context.scopes.isGlobal()) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    syntax.name().origin(), "a function cannot be defined within another");
        }
        FunctionSymbol function;
        try {
            function = signature(syntax);
        } catch (Refusal refusal) {
            unusable.putIfAbsent(syntax.name().text(), new GlslEntity.Unusable(refusal.diagnostic()));
            FunctionSymbol standIn = new FunctionSymbol(
                    syntax.name().text(),
                    Type.VOID,
                    List.of(),
                    null,
                    syntax.name().origin());
            context.declarations.add(new Decl.Refused(standIn, List.of(refusal.diagnostic()), syntax.origin()));
            return;
        }
        function = register(function, syntax);
        if (syntax.body() == null) {
            context.declarations.add(new Decl.Function(List.of(), function, null, syntax.origin()));
            return;
        } else if (calls.putIfAbsent(function, new LinkedHashMap<>()) != null) {
            throw GlslCheckProblem.REDECLARED
                    .refuse(syntax.name().origin(), function.name())
                    .noting("first defined here", function.origin());
        }
        current = function;
        GlslStatements statements = new GlslStatements(context, function);
        Stmt.Block body = statements.body(syntax, syntax.body());
        current = null;
        context.declarations.add(
                statements.faults().isEmpty()
                        ? new Decl.Function(List.of(), function, body, syntax.origin())
                        : new Decl.Refused(function, statements.faults(), syntax.origin()));
    }

    /** The one symbol for a signature, however often it is declared. */
    private FunctionSymbol register(FunctionSymbol function, DeclSyntax.Function syntax) {
        if (overloads(function.name()).size() >= Limits.OVERLOADS) {
            throw GlslCheckProblem.TOO_MANY_OVERLOADS.refuse(function.origin(), Limits.OVERLOADS, function.name());
        }
        for (FunctionSymbol earlier : overloads(function.name())) {
            if (sameParameters(earlier, function)) {
                requireAgreement(earlier, function);
                return earlier;
            }
        }
        FunctionSymbol symbol = syntax.body() == null ? definitionOf(function) : function;
        overloads.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(symbol);
        return symbol;
    }

    private static void requireAgreement(FunctionSymbol earlier, FunctionSymbol function) {
        boolean agrees = earlier.result().equals(function.result());
        for (int i = 0; i < function.parameters().size(); i++) {
            agrees &= earlier.parameters().get(i).storage()
                    == function.parameters().get(i).storage();
        }
        if (!agrees) {
            throw GlslCheckProblem.MISPLACED
                    .refuse(
                            function.origin(),
                            "'" + function.name() + "' is also declared with another result or other qualifiers")
                    .noting("the other declaration", earlier.origin());
        }
    }

    private FunctionSymbol definitionOf(FunctionSymbol prototype) {
        for (DeclSyntax.Function definition : definitions.getOrDefault(prototype.name(), List.of())) {
            FunctionSymbol defined = definition.result().definition() == null ? signatureIfKnown(definition) : null;
            if (defined != null && sameParameters(defined, prototype)) {
                requireAgreement(defined, prototype);
                return defined;
            }
        }
        return prototype;
    }

    /** Null for an overload whose types are still to be declared. */
    private @Nullable FunctionSymbol signatureIfKnown(DeclSyntax.Function definition) {
        try {
            return signature(definition);
        } catch (Refusal refusal) {
            return null;
        }
    }

    private static boolean sameParameters(FunctionSymbol a, FunctionSymbol b) {
        boolean same = a.parameters().size() == b.parameters().size();
        for (int i = 0; same && i < a.parameters().size(); i++) {
            same = GlslConversions.matches(
                    a.parameters().get(i).type(), b.parameters().get(i).type());
        }
        return same;
    }

    private FunctionSymbol signature(DeclSyntax.Function syntax) {
        GlslQualifiers qualifiers = new GlslQualifiers(context, syntax.result().qualifiers(), List.of());
        Type result = context.types.resolve(syntax.result());
        GlslTypes.requireSized(result, syntax.name().text(), syntax.name().origin());
        GlslPipeline.refuseQuery(result, "a result", syntax.result().origin());
        if (Types.contains(result, Types::isHandle)) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    syntax.result().origin(), "a function cannot return a sampler, image or counter");
        }
        List<Variable> parameters = new ArrayList<>();
        for (DeclSyntax.Parameter parameter : syntax.parameters()) {
            Type type = context.types.resolve(parameter.type());
            if (!type.equals(Type.VOID)
                    || syntax.parameters().size() > 1
                    || !parameter.declarator().name().text().isEmpty()) {
                parameters.add(parameter(parameter, context.types.of(type, parameter.declarator())));
            }
        }
        FunctionSymbol function = new FunctionSymbol(
                syntax.name().text(), result, parameters, null, syntax.name().origin());
        if (qualifiers.isNonUniform()) {
            context.nonUniform.add(function);
        }
        return function;
    }

    private Variable parameter(DeclSyntax.Parameter syntax, Type type) {
        GlslQualifiers qualifiers = new GlslQualifiers(context, syntax.type());
        qualifiers.allowLayout("FORMAT");
        Variable.Storage storage =
                switch (qualifiers.storage()) {
                    case "", "in" -> Variable.Storage.IN_PARAMETER;
                    case "out" -> Variable.Storage.OUT_PARAMETER;
                    case "inout" -> Variable.Storage.INOUT_PARAMETER;
                    default ->
                        throw GlslCheckProblem.MISPLACED.refuse(
                                syntax.origin(), "a parameter cannot be '" + qualifiers.storage() + "'");
                };
        NameSyntax name = syntax.declarator().name();
        GlslTypes.requireSized(type, name.text(), syntax.origin());
        if (Types.innermost(type) instanceof StructType && Types.contains(type, Types::isHandle)) {
            throw GlslUniforms.usedWhole(syntax.origin());
        } else if (syntax.declarator().initialiser() != null) {
            throw GlslCheckProblem.MISPLACED.refuse(syntax.origin(), "a parameter cannot have a default value");
        }
        boolean named = !name.text().isEmpty();
        Variable parameter = new Variable(
                named ? name.text() : "unnamed",
                GlslTypes.qualified(type, qualifiers),
                Types.innermost(type) instanceof Type.RayQuery ? Variable.Storage.IN_PARAMETER : storage,
                qualifiers.flags(),
                null,
                null,
                named ? name.origin() : syntax.origin().derived());
        if (qualifiers.isNonUniform()) {
            context.nonUniform.add(parameter);
        }
        return parameter;
    }

    /** The entry point, or null after an error. */
    public @Nullable FunctionSymbol entry(String name) {
        for (FunctionSymbol function : overloads(name)) {
            if (function.parameters().isEmpty() && function.result().equals(Type.VOID) && calls.containsKey(function)) {
                return function;
            }
        }
        GlslEntity.Unusable failed = unusable.get(name);
        context.diagnostics.add(
                failed != null ? failed.reason() : GlslCheckProblem.NO_MAIN.at(context.text.start(), name));
        return null;
    }

    /** Once all is read, refuses the functions that are called without a body, and those that recurse. */
    public void finish() {
        if (called.isEmpty()) {
            return;
        }
        Map<FunctionSymbol, Origin> recursive = CallGraph.cycles(calls);
        context.declarations.replaceAll(declaration -> {
            if (declaration instanceof Decl.Function function) {
                FunctionSymbol symbol = function.symbol();
                Origin cycle = recursive.get(symbol);
                if (function.body() != null && cycle != null) {
                    return new Decl.Refused(
                            symbol, List.of(GlslCheckProblem.RECURSION.at(cycle, symbol.name())), function.origin());
                } else if (called.contains(symbol) && !calls.containsKey(symbol)) {
                    return new Decl.Refused(
                            symbol,
                            List.of(GlslCheckProblem.NO_BODY.at(symbol.origin(), symbol.name())),
                            function.origin());
                }
            }
            return declaration;
        });
    }

    /** The name of the function whose body is being checked, or outside any the given place. */
    Origin currentOr(Origin other) {
        return current == null ? other : current.origin();
    }
}
