package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.List;

/** A resource, or an array of them, whose handles follow each other and so need no registers until they are read. */
final class HandlePlace extends Place {
    private final Value first;

    HandlePlace(IrBuilder unit, Type type, Value first) {
        super(unit, type);
        this.first = first;
    }

    @Override
    List<Value> load() {
        if (type instanceof Type.Array array && !array.isSized()) {
            throw IrProblem.NOT_EMULATED.refuse(code.origin(), "a copy of an unbounded array");
        }
        code.requireRoom(type);
        return Code.build(size(), this::after);
    }

    private Value after(int elements) {
        if (first instanceof Value.Descriptor known) {
            return new Value.Descriptor(known.slot(), known.element() + elements);
        }
        return elements == 0
                ? first
                : code.index(
                        Instruction.Index.Unit.DESCRIPTORS,
                        first,
                        Scalars.number(ScalarKind.INT, elements),
                        1,
                        Type.Array.UNSIZED);
    }

    @Override
    Place element(Value index) {
        long fixed = (long) fixedIndex(index) * stride();
        return new HandlePlace(
                unit,
                elementType(),
                fixed >= 0 && fixed <= Integer.MAX_VALUE
                        ? after((int) fixed)
                        : code.index(Instruction.Index.Unit.DESCRIPTORS, first, index, stride(), elements(type)));
    }
}
