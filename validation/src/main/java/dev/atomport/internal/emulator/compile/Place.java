package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.emit.Assembler;
import dev.atomport.internal.emulator.machine.AtomicUpdate;
import dev.atomport.internal.emulator.machine.Memory;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.emulator.race.Touch;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Objects;

/** Somewhere that a value is kept, with whatever picks it out already evaluated. Its methods add steps. */
abstract class Place {
    final Compilation unit;
    final Assembler code;
    final Type type;

    Place(Compilation unit, Type type) {
        this.unit = unit;
        this.code = unit.code;
        this.type = type;
    }

    /** The value. Its registers may be a variable's own, which a later assignment changes. */
    abstract int[] load();

    /** An element of an array, matrix or vector, by the index in a register. */
    abstract Place element(int index);

    void store(int[] value) {
        throw cannot("an assignment to");
    }

    /** Stores a value that nothing else will use, and gives where it can be read. */
    int[] assign(int[] value) {
        store(value);
        return value;
    }

    Place field(int index) {
        throw cannot("a member of");
    }

    /** Gives the register with the value from before. */
    int update(AtomicUpdate update, int operand, int replacement) {
        throw cannot("an atomic on");
    }

    /** The register with the length of an unsized array. */
    int length() {
        throw cannot("the length of");
    }

    /** Some components of a vector or scalar. */
    Place swizzle(int[] components) {
        if (components.length > 1) {
            return new SwizzledPlace(this, components);
        }
        return type instanceof Type.Scalar ? this : element(unit.ops.constant(components[0]));
    }

    final Type elementType() {
        return Objects.requireNonNull(Types.element(type));
    }

    final int size() {
        return (int) Types.components(type);
    }

    /** How many elements a type has, or {@link Type.Array#UNSIZED}. */
    static int elements(Type type) {
        if (type instanceof Type.Array array) {
            return array.length();
        }
        return type instanceof Type.Matrix matrix ? matrix.vectors() : (int) Types.components(type);
    }

    /** The value of an index that is constant and within bounds, or -1. */
    final int fixedIndex(int index) {
        long value = code.registers().isConstant(index) ? code.registers().valueOf(index) : -1;
        return value >= 0 && value < elements(type) ? (int) value : -1;
    }

    /**
     * Gives a register with {@code base + index * stride}, or with {@code nowhere} if the index is out of bounds. A base
     * that is nowhere stays so.
     */
    final int offsetBy(int base, int index, long stride, long nowhere) {
        int length = elements(type);
        long end = length == Type.Array.UNSIZED ? Integer.MAX_VALUE : length;
        return code.compute(d -> (lane, r) -> {
            boolean within = r[index] >= 0 && r[index] < end;
            if (!within) {
                lane.strayIndex(r[index], length);
            }
            r[d] = within && r[base] != nowhere ? r[base] + r[index] * stride : nowhere;
        });
    }

    /** An atomic on the scalar at a byte address, which is a register's value and a fixed offset. */
    final int updateAt(int handle, int address, long offset, AtomicUpdate update, int operand, int replacement) {
        unit.noteAccess(handle, Touch.ATOMIC_WRITE, update.width().kind());
        return code.compute(d -> (lane, r) -> {
            Memory memory = lane.memory(r[handle]);
            if (!lane.pausesAt(memory, r[address] + offset, true)) {
                r[d] = memory.update(lane, r[address] + offset, update, r[operand], r[replacement]);
            }
        });
    }

    private Refusal cannot(String what) {
        return RunProblem.NOT_EMULATED.refuse(code.origin(), what + " this " + type);
    }
}
