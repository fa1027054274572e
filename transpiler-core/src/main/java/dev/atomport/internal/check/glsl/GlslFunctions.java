package dev.atomport.internal.check.glsl;

import dev.atomport.internal.check.CallCycles;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Routine;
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
final class GlslFunctions {
    private final GlslContext context;
    private final Map<String, List<Routine>> overloads = new HashMap<>();
    private final Map<String, GlslMeaning.Unusable> unusable = new HashMap<>();
    private final Map<String, List<DeclSyntax.Function>> definitions = new HashMap<>();

    /** The calls of each function that has a body, each with a place where it is made. */
    private final Map<Routine, Map<Routine, Origin>> calls = new LinkedHashMap<>();

    private final Set<Routine> called = new HashSet<>();
    private @Nullable Routine current;

    GlslFunctions(GlslContext context) {
        this.context = context;
    }

    /** Notes where the bodies are, since a prototype takes its parameters' names from the definition. */
    void foresee(List<DeclSyntax> all) {
        for (DeclSyntax declaration : all) {
            if (declaration instanceof DeclSyntax.Function function && function.body() != null) {
                definitions
                        .computeIfAbsent(function.name().text(), name -> new ArrayList<>())
                        .add(function);
            }
        }
    }

    boolean declares(String name) {
        return overloads.containsKey(name);
    }

    List<Routine> overloads(String name) {
        return overloads.getOrDefault(name, List.of());
    }

    /** Refuses a call that may mean an overload whose signature failed. */
    void requireUsable(String name, Origin use) {
        GlslMeaning.Unusable failed = unusable.get(name);
        if (failed != null) {
            throw failed.refuse(use);
        }
    }

    void noteCall(Routine callee, Origin origin) {
        called.add(callee);
        if (current != null) {
            Objects.requireNonNull(calls.get(current)).putIfAbsent(callee, origin);
        }
    }

    void declare(DeclSyntax.Function syntax) {
        if (syntax.body() != null && !context.scopes.isGlobal()) {
            throw GlslFault.MISPLACED.refuse(syntax.name().origin(), "a function cannot be defined within another");
        }
        Routine routine;
        try {
            routine = signature(syntax);
        } catch (Refusal refusal) {
            unusable.putIfAbsent(syntax.name().text(), new GlslMeaning.Unusable(refusal.diagnostic()));
            Routine standIn = new Routine(
                    syntax.name().text(),
                    Type.VOID,
                    List.of(),
                    null,
                    syntax.name().origin());
            context.declarations.add(new Decl.Refused(standIn, List.of(refusal.diagnostic()), syntax.origin()));
            return;
        }
        routine = register(routine, syntax);
        if (syntax.body() == null) {
            context.declarations.add(new Decl.Function(List.of(), routine, null, syntax.origin()));
            return;
        } else if (calls.putIfAbsent(routine, new LinkedHashMap<>()) != null) {
            throw GlslFault.REDECLARED
                    .refuse(syntax.name().origin(), routine.name())
                    .noting("first defined here", routine.origin());
        }
        current = routine;
        GlslStatements statements = new GlslStatements(context, routine);
        Stmt.Block body = statements.body(syntax, syntax.body());
        current = null;
        context.declarations.add(
                statements.faults().isEmpty()
                        ? new Decl.Function(List.of(), routine, body, syntax.origin())
                        : new Decl.Refused(routine, statements.faults(), syntax.origin()));
    }

    /** The one symbol for a signature, however often it is declared. */
    private Routine register(Routine routine, DeclSyntax.Function syntax) {
        if (overloads(routine.name()).size() >= Limits.OVERLOADS) {
            throw GlslFault.TOO_MANY_OVERLOADS.refuse(routine.origin(), Limits.OVERLOADS, routine.name());
        }
        for (Routine earlier : overloads(routine.name())) {
            if (sameParameters(earlier, routine)) {
                requireAgreement(earlier, routine);
                return earlier;
            }
        }
        Routine symbol = syntax.body() == null ? definitionOf(routine) : routine;
        overloads.computeIfAbsent(routine.name(), name -> new ArrayList<>()).add(symbol);
        return symbol;
    }

    private static void requireAgreement(Routine earlier, Routine routine) {
        boolean agrees = earlier.result().equals(routine.result());
        for (int i = 0; i < routine.parameters().size(); i++) {
            agrees &= earlier.parameters().get(i).storage()
                    == routine.parameters().get(i).storage();
        }
        if (!agrees) {
            throw GlslFault.MISPLACED
                    .refuse(
                            routine.origin(),
                            "'" + routine.name() + "' is also declared with another result or other qualifiers")
                    .noting("the other declaration", earlier.origin());
        }
    }

    private Routine definitionOf(Routine prototype) {
        for (DeclSyntax.Function definition : definitions.getOrDefault(prototype.name(), List.of())) {
            Routine defined = definition.result().definition() == null ? signatureIfKnown(definition) : null;
            if (defined != null && sameParameters(defined, prototype)) {
                requireAgreement(defined, prototype);
                return defined;
            }
        }
        return prototype;
    }

    /** Null for an overload whose types are still to be declared. */
    private @Nullable Routine signatureIfKnown(DeclSyntax.Function definition) {
        try {
            return signature(definition);
        } catch (Refusal refusal) {
            return null;
        }
    }

    private static boolean sameParameters(Routine a, Routine b) {
        boolean same = a.parameters().size() == b.parameters().size();
        for (int i = 0; same && i < a.parameters().size(); i++) {
            same = GlslConversions.matches(
                    a.parameters().get(i).type(), b.parameters().get(i).type());
        }
        return same;
    }

    private Routine signature(DeclSyntax.Function syntax) {
        GlslQualifiers qualifiers = new GlslQualifiers(context, syntax.result().qualifiers(), List.of());
        Type result = context.types.resolve(syntax.result());
        GlslTypes.requireSized(result, syntax.name().text(), syntax.name().origin());
        if (Types.contains(result, Types::isHandle)) {
            throw GlslFault.MISPLACED.refuse(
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
        Routine routine = new Routine(
                syntax.name().text(), result, parameters, null, syntax.name().origin());
        if (qualifiers.isNonUniform()) {
            context.nonUniform.add(routine);
        }
        return routine;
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
                        throw GlslFault.MISPLACED.refuse(
                                syntax.origin(), "a parameter cannot be '" + qualifiers.storage() + "'");
                };
        NameSyntax name = syntax.declarator().name();
        GlslTypes.requireSized(type, name.text(), syntax.origin());
        if (Types.innermost(type) instanceof StructType && Types.contains(type, Types::isHandle)) {
            throw GlslUniforms.usedWhole(syntax.origin());
        } else if (syntax.declarator().initialiser() != null) {
            throw GlslFault.MISPLACED.refuse(syntax.origin(), "a parameter cannot have a default value");
        }
        boolean named = !name.text().isEmpty();
        Variable parameter = new Variable(
                named ? name.text() : "unnamed",
                GlslTypes.qualified(type, qualifiers),
                storage,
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
    @Nullable
    Routine entry(String name) {
        for (Routine routine : overloads(name)) {
            if (routine.parameters().isEmpty() && routine.result().equals(Type.VOID) && calls.containsKey(routine)) {
                return routine;
            }
        }
        GlslMeaning.Unusable failed = unusable.get(name);
        context.diagnostics.add(failed != null ? failed.reason() : GlslFault.NO_MAIN.at(context.text.start(), name));
        return null;
    }

    /** Once all is read, refuses the functions that are called without a body, and those that recurse. */
    void finish() {
        if (called.isEmpty()) {
            return;
        }
        Map<Routine, Origin> recursive = CallCycles.find(calls);
        context.declarations.replaceAll(declaration -> {
            if (declaration instanceof Decl.Function function) {
                Routine routine = function.routine();
                Origin cycle = recursive.get(routine);
                if (function.body() != null && cycle != null) {
                    return new Decl.Refused(
                            routine, List.of(GlslFault.RECURSION.at(cycle, routine.name())), function.origin());
                } else if (called.contains(routine) && !calls.containsKey(routine)) {
                    return new Decl.Refused(
                            routine,
                            List.of(GlslFault.NO_BODY.at(routine.origin(), routine.name())),
                            function.origin());
                }
            }
            return declaration;
        });
    }
}
