package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stage variable that does not live in registers, or a part of one. */
final class StagePlace extends Place {
    private final Instruction.StageAddress address;

    /** Whether it is an array with an element for each vertex. */
    private final boolean perVertex;

    StagePlace(IrBuilder unit, Type type, Instruction.StageAddress address, boolean perVertex) {
        super(unit, type);
        this.address = address;
        this.perVertex = perVertex;
    }

    private Place part(Type part, @Nullable Value vertex, int start, Value offset) {
        return new StagePlace(
                unit,
                part,
                new Instruction.StageAddress(address.variable(), vertex, address.first() + start, offset),
                false);
    }

    @Override
    Place field(int index) {
        return part(fieldAt(index).type(), address.vertex(), scalarsBefore(index), address.offset());
    }

    @Override
    Place element(Value index) {
        if (perVertex) {
            return part(elementType(), code.snapshot(index), 0, address.offset());
        } else if (fixedIndex(index) >= 0) {
            return part(elementType(), address.vertex(), fixedIndex(index) * stride(), address.offset());
        }
        return part(
                elementType(),
                address.vertex(),
                0,
                code.index(Instruction.Index.Unit.SCALARS, address.offset(), index, stride(), elements(type)));
    }

    @Override
    List<Value> load() {
        if (!perVertex) {
            return code.results(new Instruction.Input(code.temporaries(type), address, code.origin()));
        }
        List<Value> value = new ArrayList<>();
        for (int i = 0; i < vertices(); i++) {
            value.addAll(element(Scalars.number(ScalarKind.INT, i)).load());
        }
        return List.copyOf(value);
    }

    @Override
    void store(List<Value> value) {
        if (!perVertex) {
            code.add(new Instruction.Output(address, value, code.origin()));
            return;
        }
        for (int i = 0; i < vertices(); i++) {
            element(Scalars.number(ScalarKind.INT, i)).store(value.subList(i * stride(), (i + 1) * stride()));
        }
    }

    private int vertices() {
        if (elements(type) == Type.Array.UNSIZED) {
            throw IrProblem.NOT_EMULATED.refuse(code.origin(), "a copy of an unbounded array");
        }
        return elements(type);
    }
}
