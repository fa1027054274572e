package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.constants.Constant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable of one invocation, or a part of one. */
final class LocalPlace extends Place {
    private final Local local;
    private final int first;

    /** How far past {@link #first} it begins, if that is known only as the shader runs. */
    private final @Nullable Value offset;

    /** What is read out of bounds: zero, or as on lavapipe the last component of a vector. */
    private final Value usual;

    LocalPlace(IrBuilder unit, Local local) {
        this(unit, local.type(), local, 0, null, Scalars.ZERO);
    }

    private LocalPlace(IrBuilder unit, Type type, Local local, int first, @Nullable Value offset, Value usual) {
        super(unit, type);
        this.local = local;
        this.first = first;
        this.offset = offset;
        this.usual = usual;
    }

    /** Its first scalars, as another type. */
    Place leading(Type part) {
        return part(part, 0);
    }

    private Place part(Type part, int start) {
        return new LocalPlace(unit, part, local, first + start, offset, usual);
    }

    @Override
    List<Value> load() {
        if (offset != null) {
            return code.results(
                    new Instruction.LoadLocal(code.temporaries(type), local, first, offset, usual, code.origin()));
        }
        Constant constant = local.constant();
        if (constant == null) {
            return List.copyOf(local.registers(first, type));
        }
        List<ScalarKind> kinds = Value.kinds(type);
        return Code.build(kinds.size(), i -> new Value.Literal(kinds.get(i), constant.get(first + i)));
    }

    @Override
    void store(List<Value> value) {
        if (offset == null) {
            code.move(local.registers(first, type), value);
        } else {
            code.add(new Instruction.StoreLocal(local, first, offset, value, code.origin()));
        }
    }

    @Override
    List<Value> assign(List<Value> value) {
        if (offset != null) {
            return super.assign(code.snapshot(value));
        }
        store(value);
        return load();
    }

    @Override
    Place field(int index) {
        return part(fieldAt(index).type(), scalarsBefore(index));
    }

    @Override
    Place element(Value index) {
        if (elements(type) == Type.Array.UNSIZED) {
            throw IrProblem.NOT_EMULATED.refuse(code.origin(), "an array of no length outside a buffer");
        } else if (fixedIndex(index) >= 0) {
            return part(elementType(), fixedIndex(index) * stride());
        }
        Value moved = code.index(
                Instruction.Index.Unit.SCALARS,
                offset == null ? Scalars.ZERO : offset,
                index,
                stride(),
                elements(type));
        Value last = type instanceof Type.Vector && offset == null ? load().get(size() - 1) : Scalars.ZERO;
        return new LocalPlace(unit, elementType(), local, first, moved, last);
    }
}
