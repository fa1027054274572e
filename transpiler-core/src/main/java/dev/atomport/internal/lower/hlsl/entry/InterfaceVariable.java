package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.stage.mesh.MeshArrays;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A variable that carries values between the pipeline and the shader's functions. It is a parameter or local of the
 * entry unless another function needs it too, and then a static; or, where it cannot be a static, a parameter of each.
 */
final class InterfaceVariable {
    /** As a parameter of the entry, or as the local that the entry returns. */
    final Variable own;
    /** The functions that mention it. */
    final Set<FunctionSymbol> users = new HashSet<>();

    private final boolean threaded;
    private final Map<FunctionSymbol, Variable> copies = new HashMap<>();
    private @Nullable Variable shared;

    InterfaceVariable(Variable own, boolean threaded) {
        this.own = own;
        this.threaded = threaded;
    }

    boolean isThreaded() {
        return threaded;
    }

    /** Decides where it lives, once its users are known. */
    void settle(List<FunctionSymbol> phases) {
        if (!threaded && !phases.containsAll(users)) {
            shared = own.withStorage(Variable.Storage.PRIVATE).withIo(null).withQualifiers(Set.of());
        }
    }

    @Nullable
    Variable shared() {
        return shared;
    }

    /** Whether a function, or one that it calls, mentions it. */
    boolean reaches(FunctionSymbol function, CallGraph calls) {
        // One that is neither a static nor passed on has no users but the pipeline's functions, which nothing calls.
        return users.contains(function)
                || ((threaded || shared != null) && !Collections.disjoint(users, calls.reachedFrom(function)));
    }

    /** Has a variable that the source declared stand for it in one function. */
    void adopt(FunctionSymbol function, Variable variable) {
        copies.put(function, variable);
    }

    /** What holds it in a function. */
    Variable in(FunctionSymbol function, boolean phase) {
        if (shared != null) {
            return shared;
        }
        return copies.computeIfAbsent(
                function, unused -> phase || MeshArrays.isDeclared(own) ? own.withName(own.name()) : own.withIo(null));
    }

    /** What the pipeline passes to one of its functions. */
    Variable parameterOf(FunctionSymbol phase) {
        if (shared == null) {
            return in(phase, true);
        }
        return copies.computeIfAbsent(phase, unused -> own.withName(parameterName()));
    }

    /** The static has our name for the value, so the parameter is named for its semantic. */
    private String parameterName() {
        String semantic = own.io() == null ? null : own.io().semantic();
        String name = own.name();
        if (semantic != null && semantic.startsWith("SV_") && Character.isLowerCase(semantic.charAt(4))) {
            name = Character.toLowerCase(semantic.charAt(3))
                    + semantic.substring(4).replace("ID", "Id");
        }
        return name.equals(own.name()) ? "stage" + Spellings.capitalised(name) : name;
    }
}
