package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.emit.Registers;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Arrays;

/** A resource, or an array of them, whose handles follow each other and so need no registers until they are read. */
final class HandlePlace extends Place {
    private final int first;

    HandlePlace(Compilation unit, Type type, int first) {
        super(unit, type);
        this.first = first;
    }

    @Override
    int[] load() {
        if (type instanceof Type.Array array && !array.isSized()) {
            throw RunProblem.NOT_EMULATED.refuse(code.origin(), "a copy of an unbounded array");
        }
        return Arrays.stream(Registers.range(0, size())).map(this::after).toArray();
    }

    private int after(int elements) {
        return elements == 0
                ? first
                : unit.ops.map(first, handle -> handle == Memories.NOTHING ? handle : handle + elements);
    }

    @Override
    Place element(int index) {
        int stride = (int) Types.components(elementType());
        int fixed = fixedIndex(index);
        return new HandlePlace(
                unit,
                elementType(),
                fixed >= 0 ? after(fixed * stride) : offsetBy(first, index, stride, Memories.NOTHING));
    }
}
