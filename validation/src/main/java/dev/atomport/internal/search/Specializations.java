package dev.atomport.internal.search;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Chooses values for the specialization constants, since code behind one is out of every input's reach. */
final class Specializations {
    private static final int MOST = 6;

    private Specializations() {}

    /** The defaults first, then every switch thrown, then mixtures. Floats stay as they are, as do constants that give sizes or that the port has frozen. */
    static List<Map<Integer, Long>> of(IrShader source, IrShader port, SplitMix random) {
        Set<Integer> sizes = new HashSet<>();
        for (IrShader shader : List.of(source, port)) {
            sizes.addAll(shader.lengthConstants());
            shader.modes().forEach(mode -> sizes.addAll(mode.constants()));
        }
        Set<Value> used = new HashSet<>();
        source.instructions()
                .forEach(each -> each.operands().stream()
                        .filter(Value.Specialized.class::isInstance)
                        .forEach(used::add));
        List<Value.Specialized> free = source.specialization().stream()
                .filter(constant -> used.contains(constant)
                        && !constant.kind().isFloating()
                        && !sizes.contains(constant.id())
                        && port.specialization().stream().anyMatch(other -> other.id() == constant.id()))
                .toList();
        Set<Map<Integer, Long>> choices = new LinkedHashSet<>(List.of(Map.of()));
        for (int i = 0; i < 2 * MOST && choices.size() < MOST; i++) {
            Map<Integer, Long> values = new TreeMap<>();
            for (Value.Specialized constant : free) {
                boolean isSwitch = constant.kind() == ScalarKind.BOOL || constant.bits() == 0;
                if (i == 0 ? isSwitch : random.below(2) == 0) {
                    values.put(
                            constant.id(),
                            constant.kind() == ScalarKind.BOOL || i == 0 ? constant.bits() ^ 1 : random.below(4));
                }
            }
            choices.add(values);
        }
        return List.copyOf(choices);
    }
}
