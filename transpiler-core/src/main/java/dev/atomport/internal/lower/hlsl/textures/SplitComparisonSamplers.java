package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A GLSL sampler, or an array of them, can serve lookups that compare and lookups that do not. HLSL has a type for each, so
 * such a sampler is declared twice at its binding, and such a parameter becomes two.
 *
 * <pre>{@code
 * uniform sampler states[];  =>  SamplerState states[]; SamplerComparisonState statesComparison[];
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class SplitComparisonSamplers extends Rewriter {
    private final Set<Variable> comparing = new HashSet<>();
    private final Set<Variable> filtering = new HashSet<>();
    private final Map<Variable, Variable> twins = new HashMap<>();

    private SplitComparisonSamplers(Shader shader) {
        super(Form.TEXTURE);
        Map<Variable, Set<Variable>> arguments = new LinkedHashMap<>();
        new ValueFlows(Form.TEXTURE) {
            @Override
            protected void flows(Expr value, Variable into) {
                Variable argument = PortNodes.rootVariable(value);
                if (argument != null && Types.innermost(into.type()) instanceof Type.Sampler) {
                    arguments.computeIfAbsent(into, unused -> new HashSet<>()).add(argument);
                }
            }

            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Texture lookup && TypeComparisonSamplers.samplerOf(lookup) != null) {
                    (TextureLookup.compares(lookup) ? comparing : filtering)
                            .add(TypeComparisonSamplers.samplerOf(lookup));
                }
                super.expression(expr);
            }
        }.shader(shader);
        spread(comparing, arguments);
        spread(filtering, arguments);
        // A parameter that no lookup decides has one type for all its arguments.
        HandleGroups groups = new HandleGroups(shader);
        for (Variable parameter : arguments.keySet()) {
            if (!comparing.contains(parameter) && !Collections.disjoint(filtering, groups.groupOf(parameter))) {
                filtering.add(parameter);
            }
        }
        spread(filtering, arguments);
        for (Variable sampler : comparing) {
            if (filtering.contains(sampler)) {
                twins.put(
                        sampler,
                        new Variable(
                                sampler.name() + "Comparison",
                                sampler.type(),
                                sampler.storage(),
                                sampler.origin().derived()));
            }
        }
    }

    public static Shader run(Shader shader) {
        SplitComparisonSamplers pass = new SplitComparisonSamplers(shader);
        return pass.twins.isEmpty() ? shader : pass.rewrite(shader);
    }

    /** What is passed for a parameter is used as that is. */
    private static void spread(Set<Variable> used, Map<Variable, Set<Variable>> arguments) {
        Deque<Variable> pending = new ArrayDeque<>(used);
        while (!pending.isEmpty()) {
            for (Variable argument : arguments.getOrDefault(pending.remove(), Set.of())) {
                if (used.add(argument)) {
                    pending.add(argument);
                }
            }
        }
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Resource resource && twins.containsKey(resource.variable())) {
            emit(resource);
            return new Decl.Resource(
                    Objects.requireNonNull(twins.get(resource.variable())),
                    resource.binding(),
                    resource.origin().derived());
        }
        return super.declaration(declaration);
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> parameters = new ArrayList<>();
        for (Variable parameter : function.parameters()) {
            parameters.add(parameter);
            if (twins.containsKey(parameter)) {
                parameters.add(twins.get(parameter));
            }
        }
        return parameters.equals(function.parameters())
                ? function
                : function.withSignature(function.result(), parameters);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Call call) {
            List<Expr> arguments = new ArrayList<>(expressions(call.arguments()));
            for (int i = arguments.size() - 1; i >= 0; i--) {
                Variable parameter = call.function().parameters().get(i);
                Expr argument = arguments.get(i);
                if (twins.containsKey(parameter)) {
                    if (EvaluateOnce.hasSideEffects(argument)) {
                        throw HlslWriterProblem.SAMPLER_USED_BOTH_WAYS.refuse(argument.origin(), parameter.name());
                    }
                    arguments.add(i + 1, twinOf(argument, argument.origin().derived()));
                } else if (comparing.contains(parameter)) {
                    arguments.set(i, twinOf(argument, argument.origin()));
                }
            }
            return new Expr.Call(function(call.function()), arguments, call.origin());
        }
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Texture lookup
                && TypeComparisonSamplers.samplerOf(lookup) != null
                && TextureLookup.compares(lookup)) {
            List<Expr> operands = new ArrayList<>(lookup.operands());
            int position = lookup.roles().indexOf(TextureOp.Role.SAMPLER);
            operands.set(
                    position,
                    twinOf(operands.get(position), operands.get(position).origin()));
            return Trees.withOperands(lookup, operands);
        }
        return rewritten;
    }

    private Expr twinOf(Expr sampler, Origin origin) {
        if (sampler instanceof Expr.Index element) {
            Expr base = twinOf(element.base(), origin.exact() ? element.base().origin() : origin);
            return new Expr.Index(base, element.index(), origin);
        }
        Variable twin = sampler instanceof Expr.Ref ref ? twins.get(ref.variable()) : null;
        return twin == null ? sampler : new Expr.Ref(twin, origin);
    }
}
