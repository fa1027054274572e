package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.HashMap;
import java.util.Map;

/** The steps that turn an address into the handle of a buffer and an offset in it, so that the access itself is like any other. */
final class PointerSteps {
    private final Assembler code;
    private final Registers registers;

    /** For each address, the bits of all strides that it was computed with. */
    private final Map<Value, Long> strides = new HashMap<>();

    /** The registers that hold a handle, and a byte offset into what it names. */
    record Located(int handle, int base) {}

    PointerSteps(Compilation unit) {
        code = unit.code;
        registers = unit.registers;
    }

    /** An index beyond its array reaches the bytes that lie there. */
    void index(Instruction.Index instruction) {
        int base = registers.of(instruction.base());
        int index = registers.of(instruction.index());
        long stride = instruction.stride();
        int length = instruction.length();
        Long earlier = strides.get(instruction.base());
        strides.put(instruction.result(), earlier == null ? 0 : earlier | stride);
        code.compute(registers.of(instruction.result()), d -> (invocation, r) -> {
            if (length != Type.Array.UNSIZED && (r[index] < 0 || r[index] >= length)) {
                invocation.strayIndex(r[index], length);
            }
            r[d] = r[base] + r[index] * stride;
        });
    }

    /** Where some bytes lie. If a pointer leads to them, this adds the step that follows it. */
    Located locate(Address.Bytes bytes) {
        int view = registers.of(bytes.resource());
        int address = registers.of(bytes.base());
        ResourceSlot pointer = ResourceSlot.pointerOf(bytes.resource());
        if (pointer == null) {
            return new Located(view, address);
        }
        // Compilers pass on as much of the promised alignment as the strides keep.
        long alignment = Long.lowestOneBit(pointer.alignment() | strides.getOrDefault(bytes.base(), 0L));
        String misaligned = "an access through a pointer that is no multiple of " + pointer.alignment();
        int handle = registers.scratch();
        int base = registers.scratch();
        code.emit((invocation, r) -> {
            r[handle] = r[view] + Pointee.numberAt(r[address]);
            r[base] = invocation.follow(r[handle], r[address]);
            if ((r[base] & (alignment - 1)) != 0) {
                invocation.undefined(misaligned, ScalarKind.UINT, 0);
            }
        });
        return new Located(handle, base);
    }
}
