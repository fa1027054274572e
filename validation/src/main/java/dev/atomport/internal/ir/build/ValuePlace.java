package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;

/** A value that is being taken apart. It becomes a variable only to be indexed as the shader runs. */
final class ValuePlace extends Place {
    private final List<Value> value;

    ValuePlace(IrBuilder unit, Type type, List<Value> value) {
        super(unit, type);
        this.value = value;
    }

    @Override
    List<Value> load() {
        return value;
    }

    @Override
    Place field(int index) {
        return part(fieldAt(index).type(), scalarsBefore(index));
    }

    private Place part(Type part, int start) {
        return new ValuePlace(unit, part, value.subList(start, start + (int) Types.components(part)));
    }

    @Override
    Place element(Value index) {
        return fixedIndex(index) >= 0 && !value.isEmpty()
                ? part(elementType(), fixedIndex(index) * stride())
                : asVariable().element(index);
    }

    /** HLSL lets a method write to the temporary that it is called on. */
    @Override
    void store(List<Value> ignored) {}

    private Place asVariable() {
        Local local = code.local("value", type, false, Code.constantOf(value));
        if (local.constant() == null) {
            code.add(new Instruction.Declare(local, false, code.origin()));
            code.move(local.registers(), value);
        }
        return new LocalPlace(unit, local);
    }
}
