package dev.atomport.internal.switches.summaries;

import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Binding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Drops the unused code of known headers that the preprocessor could not pass over, such as methods and textures. */
final class DropKnownCode {
    private final Map<SourceFile, AssumedHeader> headers;
    private final Set<Symbol> spare = new HashSet<>();

    private DropKnownCode(Map<SourceFile, AssumedHeader> headers) {
        this.headers = headers;
    }

    /** Tells each header what has gone of it. */
    @SuppressWarnings("ReferenceEquality") // a declaration's place in the shader is meant
    static Shader run(Shader shader, Map<SourceFile, AssumedHeader> headers) {
        DropKnownCode pass = new DropKnownCode(headers);
        pass.findSpareResources(shader.all(Decl.Resource.class));
        Shader less = DropUnused.withOverloads(shader, pass::isOptional);
        int next = 0;
        for (Decl declaration : shader.declarations()) {
            if (next < less.declarations().size() && less.declarations().get(next) == declaration) {
                next++;
            } else if (declaration.origin().exact()) {
                Objects.requireNonNull(headers.get(fileOf(declaration))).noteDropped(declaration.origin());
            }
        }
        return less;
    }

    /** Direct3D gives an array, or one of two at a binding, registers that the others have left. So those must be there. */
    private void findSpareResources(List<Decl.Resource> resources) {
        Set<Long> slots = new HashSet<>();
        Set<Integer> crowded = new HashSet<>();
        Map<Integer, Set<SourceFile>> arrays = new HashMap<>();
        for (Decl.Resource each : resources) {
            Binding binding = each.binding();
            if (!slots.add(SummarisedResources.slotOf(binding.set(), binding.number())) && binding.number() >= 0) {
                crowded.add(binding.set());
            } else if (each.variable().type() instanceof Type.Array) {
                arrays.computeIfAbsent(binding.set(), unused -> new HashSet<>()).add(fileOf(each));
            }
        }
        // One stays in each set, since spare register spaces are counted from the last.
        Set<Integer> sets = new HashSet<>();
        for (Decl.Resource each : resources) {
            AssumedHeader header = headers.get(fileOf(each));
            int set = each.binding().set();
            if (header != null
                    && header.summary.resources.isSpare(each)
                    && !crowded.contains(set)
                    && Set.of(fileOf(each)).containsAll(arrays.getOrDefault(set, Set.of()))
                    && !sets.add(set)) {
                spare.add(each.variable());
            }
        }
    }

    private boolean isOptional(Decl declaration) {
        AssumedHeader header = headers.get(fileOf(declaration));
        return header != null
                && (declaration instanceof Decl.Function || spare.contains(declaration.symbol()) || isHeap(declaration))
                && !header.isChosen(declaration.origin());
    }

    /** HLSL's checker declares the array of a heap for the code that uses it. */
    private static boolean isHeap(Decl declaration) {
        return declaration instanceof Decl.Resource resource
                && resource.binding().heap()
                && !resource.origin().exact();
    }

    private static SourceFile fileOf(Decl declaration) {
        return declaration.origin().first().site().file();
    }
}
