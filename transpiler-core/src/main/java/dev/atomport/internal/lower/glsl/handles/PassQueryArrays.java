package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Passes an element of an array of ray queries as the array and its indices, to a copy of the function. SPIR-V takes only a whole
 * variable as such an argument, and a query cannot be copied.
 *
 * <pre>{@code trace(queries[i]);   ->   void trace(rayQueryEXT q[2], uint qIndex) { ... q[qIndex] ... }   trace(queries, i);}</pre>
 */
public final class PassQueryArrays {
    private final CallGraph calls;
    private final Budget copiedTokens = new Budget(Limits.TOKENS, "tokens in copies of functions");

    /** By the types of the variables that its arguments lie in. */
    private final Map<FunctionSymbol, Map<List<Type>, Decl.Function>> copies = new HashMap<>();

    private PassQueryArrays(Shader shader) {
        calls = new CallGraph(shader);
    }

    public static Shader run(Shader shader) {
        if (!shader.holds(Form.PIPELINE) || !shader.holds(Form.ARRAY)) {
            return shader;
        }
        PassQueryArrays pass = new PassQueryArrays(shader);
        Resolver resolver = pass.new Resolver(false);
        List<Decl> resolved =
                shader.declarations().stream().map(resolver::resolve).toList();
        if (pass.copies.isEmpty()) {
            return shader;
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : resolved) {
            declarations.add(declaration);
            if (declaration instanceof Decl.Function function && function.body() != null) {
                declarations.addAll(
                        pass.copies.getOrDefault(function.symbol(), Map.of()).values());
            }
        }
        return DropUnused.among(
                shader.withDeclarations(declarations), declaration -> pass.copies.containsKey(declaration.symbol()));
    }

    private static boolean isElement(Expr argument) {
        return argument instanceof Expr.Index && Types.innermost(argument.type()) instanceof Type.RayQuery;
    }

    /** Rewrites the shader, or one copy of a function, whose locals are then its own. */
    private final class Resolver extends Rewriter {
        private final boolean copying;
        private final Map<Variable, Expr> bound = new HashMap<>();

        Resolver(boolean copying) {
            super(copying ? Form.ANY : Form.PIPELINE);
            this.copying = copying;
        }

        Decl resolve(Decl declaration) {
            return Objects.requireNonNull(declaration(declaration));
        }

        @Override
        protected Variable changeVariable(Variable variable) {
            return copying && !variable.storage().isGlobal() ? variable.withType(type(variable.type())) : variable;
        }

        @Override
        protected FunctionSymbol changeFunction(FunctionSymbol function) {
            return function;
        }

        @Override
        protected Expr expression(Expr expr) {
            if (expr instanceof Expr.Ref ref && bound.containsKey(ref.variable())) {
                return Trees.withOrigin(bound.get(ref.variable()), ref.origin());
            }
            Expr rewritten = super.expression(expr);
            return rewritten instanceof Expr.Call call
                            && call.arguments().stream().anyMatch(PassQueryArrays::isElement)
                    ? call(call)
                    : rewritten;
        }

        private Expr call(Expr.Call call) {
            List<Type> types = new ArrayList<>();
            List<Expr> arguments = new ArrayList<>();
            for (Expr argument : call.arguments()) {
                Expr whole = isElement(argument) ? Exprs.root(argument) : argument;
                types.add(whole.type());
                arguments.add(whole);
                if (isElement(argument)) {
                    GlslExprs.indicesOf(argument).forEach(index -> arguments.add(Exprs.convert(index, Type.UINT)));
                }
            }
            Map<List<Type>, Decl.Function> made =
                    copies.computeIfAbsent(call.function(), unused -> new LinkedHashMap<>());
            Decl.Function copy = made.get(types);
            if (copy == null) {
                Decl.Function definition = calls.definitions().get(call.function());
                if (definition == null) {
                    return call; // it is refused
                }
                copiedTokens.spend(definition.origin().tokenCount(), call.origin());
                copy = new Resolver(true).copy(definition, call, types);
                made.put(types, copy);
            }
            return new Expr.Call(copy.symbol(), arguments, call.origin());
        }

        private Decl.Function copy(Decl.Function function, Expr.Call call, List<Type> types) {
            List<Variable> parameters = new ArrayList<>();
            for (int i = 0; i < types.size(); i++) {
                Variable parameter = function.symbol().parameters().get(i);
                if (!isElement(call.arguments().get(i))) {
                    parameters.add(variable(parameter));
                    continue;
                }
                Origin cause = parameter.origin().derived();
                Variable array = parameter.withType(Types.withPlainLengths(types.get(i)));
                parameters.add(array);
                List<Expr> indices = new ArrayList<>();
                while (indices.size()
                        < GlslExprs.indicesOf(call.arguments().get(i)).size()) {
                    Variable index =
                            new Variable(parameter.name() + "Index", Type.UINT, Variable.Storage.IN_PARAMETER, cause);
                    parameters.add(index);
                    indices.add(Exprs.ref(index, cause));
                }
                bound.put(parameter, GlslExprs.indexed(array, indices, cause));
            }
            FunctionSymbol symbol =
                    function.symbol().withSignature(function.symbol().result(), parameters);
            return new Decl.Function(
                    function.attributes(), symbol, block(Objects.requireNonNull(function.body())), function.origin());
        }
    }
}
