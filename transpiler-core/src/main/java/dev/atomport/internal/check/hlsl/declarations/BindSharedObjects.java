package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives a method a version of its own for each global object that may change while it runs. HLSL's {@code this} is a
 * reference while a parameter is a copy, which would miss such changes and undo them when it is copied back.
 *
 * <p>{@code cells[i].add(1)} becomes {@code add(i, 1)}, whose body works on {@code cells[index]}.
 */
@Contract(accepts = Form.WRITTEN_VALUE, adds = Form.UNDECLARED_SYMBOL)
public final class BindSharedObjects extends Rewriter {

    private final IdentityHashMap<FunctionSymbol, Decl.Function> definitions = new IdentityHashMap<>();
    /** The versions so far, by their method and the path to the object. */
    private final Map<List<Object>, FunctionSymbol> versions = new HashMap<>();

    private final IdentityHashMap<FunctionSymbol, List<Decl>> versionsOf = new IdentityHashMap<>();

    private BindSharedObjects() {
        super(Form.FUNCTION);
    }

    /** Takes the first parameters of all methods. */
    public static Shader run(Shader shader, Set<Variable> selves, SideEffects sideEffects) {
        BindSharedObjects binder = new BindSharedObjects();
        sideEffects.callGraph().definitions().forEach((function, definition) -> {
            List<Variable> parameters = function.parameters();
            if (!parameters.isEmpty()
                    && selves.contains(parameters.get(0))
                    && mayChangeObject(sideEffects.of(function), parameters.get(0))) {
                binder.definitions.put(function, definition);
            }
        });
        return binder.definitions.isEmpty() ? shader : binder.placeVersions(binder.rewrite(shader));
    }

    /** Whether a global object may change while its method runs. A barrier lets the writes of others in. */
    private static boolean mayChangeObject(Effects method, Variable self) {
        return method.has(Effects.Kind.WRITES_MEMORY)
                || method.has(Effects.Kind.SYNCHRONISES)
                || method.written.stream()
                        .anyMatch(each -> each.equals(self) || each.storage().isGlobal());
    }

    /** Puts the versions where their method stands, and drops the method if they have taken all its calls. */
    private Shader placeVersions(Shader shader) {
        if (versions.isEmpty()) {
            return shader;
        }
        List<Decl> all = new ArrayList<>();
        Map<Symbol, Origin> roots = new LinkedHashMap<>();
        for (Decl declaration : shader.declarations()) {
            all.add(declaration);
            Symbol symbol = declaration.symbol();
            if (symbol instanceof FunctionSymbol callee && versionsOf.containsKey(callee)) {
                all.addAll(versionsOf.get(callee));
            } else if (symbol != null) {
                roots.put(symbol, declaration.origin());
            }
        }
        Map<Symbol, Origin> needed = new Uses(shader.withDeclarations(all)).reachableFrom(roots);
        all.removeIf(
                declaration -> declaration instanceof Decl.Function function && !needed.containsKey(function.symbol()));
        return shader.withDeclarations(all);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        Decl.Function method = rewritten instanceof Expr.Call call ? definitions.get(call.function()) : null;
        List<Expr> arguments = Trees.operands(rewritten);
        if (method == null || !isGlobal(arguments.get(0))) {
            return rewritten;
        }
        List<Object> key = new ArrayList<>(List.of(method.symbol()));
        List<Expr> passed = new ArrayList<>();
        List<Variable> parameters = new ArrayList<>();
        Expr place = parameterise(
                arguments.get(0),
                key,
                passed,
                parameters,
                method.symbol().origin().derived());
        passed.addAll(arguments.subList(1, arguments.size()));
        FunctionSymbol version = versions.get(key);
        return new Expr.Call(
                version != null ? version : makeVersion(method, key, place, parameters), passed, expr.origin());
    }

    private static boolean isGlobal(Expr object) {
        return HlslAssignments.whyNotWritable(object) == null
                && !(Exprs.root(object) instanceof Expr.Ref ref
                        && !ref.variable().storage().isGlobal());
    }

    /** The same place with a parameter for each index, and for a buffer that is not named directly. */
    private static Expr parameterise(
            Expr place, List<Object> key, List<Expr> passed, List<Variable> parameters, Origin cause) {
        if (place instanceof Expr.Ref ref && ref.variable().storage().isGlobal()) {
            key.add(ref.variable());
            return Exprs.ref(ref.variable(), cause);
        } else if (Types.isHandle(place.type())) {
            return parameter("buffer", place, key, passed, parameters, cause);
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(place));
        operands.set(0, parameterise(operands.get(0), key, passed, parameters, cause));
        if (place instanceof Expr.Index index) {
            operands.set(1, parameter("index", index.index(), key, passed, parameters, cause));
        } else if (place instanceof Expr.Member member) {
            key.add(member.index());
        }
        return Trees.rebuild(place, operands, cause);
    }

    private static Expr parameter(
            String name, Expr value, List<Object> key, List<Expr> passed, List<Variable> parameters, Origin cause) {
        Variable parameter = new Variable(name, value.type(), Variable.Storage.IN_PARAMETER, cause);
        key.add(value.type());
        passed.add(value);
        parameters.add(parameter);
        return Exprs.ref(parameter, cause);
    }

    private FunctionSymbol makeVersion(Decl.Function method, List<Object> key, Expr place, List<Variable> parameters) {
        FunctionSymbol general = method.symbol();
        if (versions.size() >= Limits.TEMPLATE_INSTANCES) {
            throw HlslCheckProblem.TEMPLATE_LIMIT.refuse(general.origin(), Limits.TEMPLATE_INSTANCES, "times");
        }
        Copier copier = new Copier(general.parameters().get(0), place);
        for (Variable parameter :
                general.parameters().subList(1, general.parameters().size())) {
            parameters.add(copier.copyOf(parameter));
        }
        FunctionSymbol version = general.withSignature(general.result(), parameters);
        versions.put(key, version);
        Stmt.Block body = block(copier.copyOf(Objects.requireNonNull(method.body())));
        versionsOf
                .computeIfAbsent(general, function -> new ArrayList<>())
                .add(new Decl.Function(method.attributes(), version, body, method.origin()));
        return version;
    }

    /** Copies a body, with variables of its own and a place for its object. */
    private static final class Copier extends Rewriter {
        private final Variable self;
        private final Expr place;

        Copier(Variable self, Expr place) {
            this.self = self;
            this.place = place;
        }

        Variable copyOf(Variable variable) {
            return variable(variable);
        }

        Stmt.Block copyOf(Stmt.Block body) {
            return block(body);
        }

        @Override
        protected FunctionSymbol changeFunction(FunctionSymbol function) {
            return function;
        }

        @Override
        protected Variable changeVariable(Variable variable) {
            return variable.storage().isGlobal() ? variable : variable.withType(type(variable.type()));
        }

        @Override
        protected Expr expression(Expr expr) {
            return (expr instanceof Expr.Ref ref && ref.variable().equals(self)) ? place : super.expression(expr);
        }
    }
}
