package dev.atomport.internal.lower.glsl.handles;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Says which parameters stay textures or samplers in Vulkan's GLSL. A parameter cannot carry the mark of a non-uniform index,
 * so none does in a shader with such marks. A kept header has one text: there a parameter stays unless a shader with marks
 * uses its function.
 */
public final class PassedHandles extends ValueFlows {
    /** Parameters are known by their first tokens, which outlast the lowerings' changes to them. */
    private final Set<Integer> staying = new HashSet<>();
    /** For each parameter, those that are handed on to it. */
    private final Map<Integer, List<Integer>> sources = new HashMap<>();

    private final Deque<Integer> replaced = new ArrayDeque<>();

    private PassedHandles() {
        super(Form.HANDLE);
    }

    public static Predicate<Variable> in(Shader shader, boolean hasMarks, Decisions decisions) {
        if (!decisions.sharesHeaders() || !shader.needs(Form.INDIRECT_HANDLE)) {
            return parameter -> !hasMarks;
        }
        Set<Integer> used = new HashSet<>();
        if (hasMarks) {
            parametersOf(DropUnused.fromHeaders(shader)).forEach(parameter -> used.add(placeOf(parameter)));
        }
        PassedHandles search = new PassedHandles();
        for (Variable parameter : parametersOf(shader)) {
            int place = placeOf(parameter);
            if (decisions.isUsed("marked handle", parameter.origin(), parameter.name(), used.contains(place))) {
                search.replaced.add(place);
            } else {
                search.staying.add(place);
            }
        }
        Set<Integer> gone = search.withSources(shader);
        return parameter ->
                !gone.contains(placeOf(parameter)) && (!hasMarks || search.staying.contains(placeOf(parameter)));
    }

    /** A function must know the resource that it hands on to one which is copied for each. */
    private Set<Integer> withSources(Shader shader) {
        if (!replaced.isEmpty()) {
            shader(shader);
        }
        Set<Integer> gone = new HashSet<>();
        for (Integer place = replaced.poll(); place != null; place = replaced.poll()) {
            if (gone.add(place)) {
                replaced.addAll(sources.getOrDefault(place, List.of()));
            }
        }
        return gone;
    }

    private static List<Variable> parametersOf(Shader shader) {
        return shader.all(Decl.Function.class).stream()
                .flatMap(function -> function.symbol().parameters().stream())
                .filter(parameter -> SpecialiseFunctions.isPassable(parameter.type()))
                .toList();
    }

    private static int placeOf(Variable variable) {
        return variable.origin().first().index();
    }

    @Override
    protected void flows(Expr value, Variable into) {
        if (value instanceof Expr.Ref ref && SpecialiseFunctions.isPassable(into.type())) {
            sources.computeIfAbsent(placeOf(into), unused -> new ArrayList<>()).add(placeOf(ref.variable()));
        }
    }
}
