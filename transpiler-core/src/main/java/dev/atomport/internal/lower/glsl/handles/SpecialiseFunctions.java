package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Resolves handles that always name one resource, since GLSL has no variable or parameter that can hold a buffer or an
 * image. A function is copied for each set of resources that it is called with, and a variable that is only ever another
 * name for a resource disappears. Where either names an element of a resource array, it becomes the index. What remains is for {@link
 * EncodeHandles}.
 *
 * <pre>{@code count(odds, i); count(evens, i);   ->   countOdds(i); countEvens(i);}</pre>
 */
public final class SpecialiseFunctions {
    private final Predicate<Variable> passes;
    private final Map<FunctionSymbol, Decl.Function> definitions = new HashMap<>();
    private final Map<FunctionSymbol, Map<List<Argument>, Decl.Function>> copies = new HashMap<>();
    private final Budget copiedTokens = new Budget(Limits.TOKENS, "tokens in copies of functions");
    private final Map<Variable, Expr> aliases = new HashMap<>();
    private final Set<Variable> assigned;
    private final Diagnostics diagnostics;
    /** Where each name was declared that is gone, with the resource that took its place, so that each is reported once. */
    private final Set<List<Object>> replaced = new HashSet<>();

    /** The arrays that stand for descriptor heaps. A variable that holds an element of one stays, as its index. */
    private final Set<Variable> heaps = new HashSet<>();

    private int copyCount;

    /** What is known of an argument: the resource that it is or is an element of, if any; and the indices of a sampler, if
     * they are constants, since a target that combines samplers must know which is meant. */
    private record Argument(@Nullable Variable resource, int indices, List<Long> constants) {}

    private SpecialiseFunctions(Shader shader, Predicate<Variable> passes, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.passes = passes;
        this.assigned = SplitReassignedHandles.handleWrites(shader).keySet();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (resource.binding().heap()) {
                heaps.add(resource.variable());
            }
        }
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (function.body() != null) {
                definitions.put(function.symbol(), function);
            }
        }
    }

    /** A parameter that is one texture or sampler stays if it {@code passes}. */
    public static Shader run(Shader shader, Predicate<Variable> passes, Diagnostics diagnostics) {
        return shader.needs(Form.INDIRECT_HANDLE)
                ? new SpecialiseFunctions(shader, passes, diagnostics).specialise(shader)
                : shader;
    }

    /** Whether Vulkan's GLSL has parameters of this type. */
    static boolean isPassable(Type type) {
        return type instanceof Type.Sampler
                || type instanceof Type.AccelerationStructure
                || (type instanceof TextureType texture && texture.usage() != TextureType.Usage.STORAGE);
    }

    private Shader specialise(Shader shader) {

        Resolver resolver = new Resolver(false);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            resolver.noteAlias(global);
        }
        List<Decl> resolved = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            Decl result =
                    genericParameter(declaration.symbol()) != null ? declaration : resolver.declaration(declaration);
            if (result != null) {
                resolved.add(result);
            }
        }
        List<Decl> declarations = new ArrayList<>();
        Map<FunctionSymbol, String> names = new HashMap<>();
        for (Decl declaration : resolved) {
            Variable generic = genericParameter(declaration.symbol());
            if (generic == null || !(declaration instanceof Decl.Function function)) {
                declarations.add(declaration);
            } else if (function.body() != null) {
                Map<List<Argument>, Decl.Function> made = copies.getOrDefault(function.symbol(), Map.of());
                declarations.addAll(made.values());
                if (isAccessor(function.symbol())) {
                    made.forEach((known, copy) -> names.put(copy.symbol(), accessorName(function.symbol(), known)));
                } else {
                    name(made, names);
                }
                if (made.isEmpty()) {
                    Diagnostic reason = GlslPortProblem.RESOURCE_PARAMETER_UNBOUND.at(generic.origin(), generic.name());
                    declarations.add(new Decl.Refused(function.symbol(), List.of(reason), function.origin()));
                }
            }
        }
        Shader result = shader.withDeclarations(declarations);
        return names.isEmpty() ? result : renamed(result, names);
    }

    /** The first parameter that a function must be specialised for. */
    private @Nullable Variable genericParameter(@Nullable Symbol symbol) {
        if (symbol instanceof FunctionSymbol function && definitions.containsKey(function)) {
            for (Variable parameter : function.parameters()) {
                if (isGeneric(parameter)) {
                    return parameter;
                }
            }
        }
        return null;
    }

    private boolean isGeneric(Variable parameter) {
        return parameter.storage() != Variable.Storage.OUT_PARAMETER
                && isAlias(parameter)
                && !(isPassable(parameter.type()) && passes.test(parameter));
    }

    private boolean isAlias(Variable variable) {
        return Types.isHandle(Types.innermost(variable.type())) && !assigned.contains(variable);
    }

    /** Whether a lowering made it to load from or store to a raw buffer. */
    private static boolean isAccessor(FunctionSymbol function) {
        return !function.origin().exact()
                && function.parameters().get(0).type() instanceof BufferType buffer
                && buffer.kind() == BufferType.Kind.RAW;
    }

    /** {@code mesh_loadUvec3} reads like {@code mesh.Load3}. A call that is given its buffer as a number names it anyway. */
    private String accessorName(FunctionSymbol accessor, List<Argument> known) {
        Variable buffer = known.get(0).resource();
        if (buffer != null && !heaps.contains(buffer)) {
            return buffer.name() + "_" + accessor.name();
        }
        boolean writable = ((BufferType) accessor.parameters().get(0).type()).access() != Access.READ;
        return accessor.name() + (writable && !(accessor.result() instanceof Type.None) ? "Writable" : "");
    }

    /** Names each of several copies after the resources that set it apart. */
    private void name(Map<List<Argument>, Decl.Function> made, Map<FunctionSymbol, String> names) {
        if (made.size() < 2) {
            return;
        }
        List<Argument> first = made.keySet().iterator().next();
        BitSet differing = new BitSet();
        for (List<Argument> arguments : made.keySet()) {
            for (int i = 0; i < arguments.size(); i++) {
                differing.set(i, differing.get(i) || !arguments.get(i).equals(first.get(i)));
            }
        }
        StringJoiner all = new StringJoiner(", ");
        for (Map.Entry<List<Argument>, Decl.Function> copy : made.entrySet()) {
            StringBuilder name = new StringBuilder(copy.getValue().symbol().name());
            for (int i = differing.nextSetBit(0); i >= 0; i = differing.nextSetBit(i + 1)) {
                Variable resource = copy.getKey().get(i).resource();
                String word = resource == null ? "" : resource.name();
                name.append(word.contains("_") ? "_" + word : Spellings.capitalised(word));
                copy.getKey().get(i).constants().forEach(name::append);
            }
            names.put(copy.getValue().symbol(), name.toString());
            all.add("'" + name + "'");
        }
        FunctionSymbol function = made.values().iterator().next().symbol();
        if (function.origin().exact()) {
            diagnostics.report(GlslPortProblem.FUNCTION_COPIED, function.origin(), function.name(), all.toString());
        }
    }

    private void reportReplaced(Variable variable, Variable resource) {
        Origin origin = variable.origin();
        if (origin.exact() && replaced.add(List.of(origin.first().index(), resource))) {
            diagnostics.report(GlslPortProblem.RESOURCE_NAME_REPLACED, origin, variable.name(), resource.name());
        }
    }

    private static Shader renamed(Shader shader, Map<FunctionSymbol, String> names) {
        return new Rewriter(Form.FUNCTION) {
            @Override
            protected FunctionSymbol changeFunction(FunctionSymbol function) {
                String name = names.get(function);
                return name == null
                        ? function
                        : new FunctionSymbol(name, function.result(), function.parameters(), null, function.origin());
            }
        }.rewrite(shader);
    }

    /** Rewrites the declarations that stay, or one copy of a function, whose locals are then its own. */
    private final class Resolver extends Rewriter {
        private final boolean copying;
        private final Map<Variable, Expr> bound = new HashMap<>();

        Resolver(boolean copying) {
            super(copying ? Form.ANY : Form.INDIRECT_HANDLE);
            this.copying = copying;
        }

        @Override
        protected Variable changeVariable(Variable variable) {
            return copying && !variable.storage().isGlobal() ? variable.withType(type(variable.type())) : variable;
        }

        @Override
        protected FunctionSymbol changeFunction(FunctionSymbol symbol) {
            return symbol;
        }

        void noteAlias(Decl.Global global) {
            if (global.initialiser() != null
                    && isAlias(global.variable())
                    && !EvaluateOnce.hasSideEffects(global.initialiser())) {
                Expr handle = expression(global.initialiser());
                Variable resource = GlslExprs.resourceOf(handle);
                if (resource != null && !heaps.contains(resource) && EvaluateOnce.isFixed(handle)) {
                    reportReplaced(global.variable(), resource);
                    aliases.put(global.variable(), handle);
                }
            }
        }

        @Override
        protected @Nullable Decl declaration(Decl declaration) {
            return aliases.containsKey(declaration.symbol()) ? null : super.declaration(declaration);
        }

        @Override
        protected Stmt statement(Stmt stmt) {
            if (!(stmt instanceof Stmt.Declare declare)
                    || declare.initialiser() == null
                    || !isAlias(declare.variable())) {
                return super.statement(stmt);
            }
            Expr handle = expression(declare.initialiser());
            Variable resource = GlslExprs.resourceOf(handle);
            if (resource == null) {
                return new Stmt.Declare(variable(declare.variable()), handle, stmt.origin());
            }
            if (heaps.contains(resource) && handle instanceof Expr.Index element) {
                Variable own = declare.variable();
                Variable index = new Variable(own.name(), Type.UINT, Variable.Storage.LOCAL, own.origin());
                bound.put(own, GlslExprs.indexed(resource, List.of(Exprs.ref(index, stmt.origin())), stmt.origin()));
                return new Stmt.Declare(index, element.index(), stmt.origin());
            }
            EvaluateOnce once = new EvaluateOnce();
            List<Expr> indices = new ArrayList<>();
            for (Expr index : GlslExprs.indicesOf(handle)) {
                indices.add(once.snapshot(index, declare.variable().name()));
            }
            if (indices.stream().allMatch(EvaluateOnce::isFixed)) {
                reportReplaced(declare.variable(), resource);
            }
            bound.put(declare.variable(), GlslExprs.indexed(resource, indices, stmt.origin()));
            return GlslExprs.statementOf(once.finish(null, stmt.origin()), stmt.origin());
        }

        @Override
        protected Expr expression(Expr expr) {
            if (expr instanceof Expr.Ref ref) {
                Expr handle = bound.getOrDefault(ref.variable(), aliases.get(ref.variable()));
                return handle == null ? super.expression(expr) : Trees.withOrigin(handle, ref.origin());
            }
            Expr rewritten = super.expression(expr);
            return rewritten instanceof Expr.Call call && genericParameter(call.function()) != null
                    ? call(call)
                    : rewritten;
        }

        private Expr call(Expr.Call call) {
            List<Argument> known = new ArrayList<>();
            List<Expr> arguments = new ArrayList<>();
            for (int i = 0; i < call.arguments().size(); i++) {
                Expr argument = call.arguments().get(i);
                boolean resolves = copyCount < Limits.TEMPLATE_INSTANCES
                        && isGeneric(call.function().parameters().get(i));
                Variable resource = resolves ? GlslExprs.resourceOf(argument) : null;
                List<Expr> indices = resource == null ? List.of() : GlslExprs.indicesOf(argument);
                List<Long> constants = argument.type() instanceof Type.Sampler ? constantsOf(indices) : List.of();
                indices = constants.isEmpty() ? indices : List.of();
                known.add(new Argument(resource, indices.size(), constants));
                if (resource == null) {
                    arguments.add(argument);
                }
                for (Expr index : indices) {
                    arguments.add(Exprs.convert(index, Type.UINT));
                }
            }
            Map<List<Argument>, Decl.Function> made =
                    copies.computeIfAbsent(call.function(), unused -> new LinkedHashMap<>());
            Decl.Function copy = made.get(known);
            if (copy == null) {
                Decl.Function definition = Objects.requireNonNull(definitions.get(call.function()));
                copiedTokens.spend(definition.origin().tokenCount(), call.origin());
                copyCount++;
                copy = new Resolver(true).copy(definition, known);
                made.put(known, copy);
            }
            return new Expr.Call(copy.symbol(), arguments, call.origin());
        }

        private List<Long> constantsOf(List<Expr> indices) {
            List<Long> constants = new ArrayList<>();
            for (Expr index : indices) {
                OptionalLong value = Constants.integer(index);
                if (value.isEmpty() || index.holds(Form.SPECIALIZATION)) {
                    return List.of();
                }
                constants.add(value.getAsLong());
            }
            return constants;
        }

        private Decl.Function copy(Decl.Function function, List<Argument> known) {
            List<Variable> parameters = new ArrayList<>();
            for (int i = 0; i < known.size(); i++) {
                Variable parameter = function.symbol().parameters().get(i);
                Variable resource = known.get(i).resource();
                if (resource == null) {
                    parameters.add(variable(parameter));
                    continue;
                }
                List<Expr> indices = new ArrayList<>();
                Origin origin = parameter.origin().derived();
                while (indices.size() < known.get(i).indices()) {
                    Variable index = new Variable(parameter.name(), Type.UINT, Variable.Storage.IN_PARAMETER, origin);
                    parameters.add(index);
                    indices.add(Exprs.ref(index, origin));
                }
                if (indices.isEmpty()) {
                    reportReplaced(parameter, resource);
                }
                known.get(i).constants().forEach(index -> indices.add(Exprs.number(ScalarKind.INT, index, origin)));
                bound.put(parameter, GlslExprs.indexed(resource, indices, origin));
            }
            FunctionSymbol symbol =
                    function.symbol().withSignature(function.symbol().result(), parameters);
            Stmt.Block body = block(Objects.requireNonNull(function.body()));
            return new Decl.Function(function.attributes(), symbol, body, function.origin());
        }
    }
}
