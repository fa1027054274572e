package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.emit.Registers;
import dev.atomport.internal.emulator.machine.AtomicUpdate;
import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.emulator.machine.Memory;
import dev.atomport.internal.emulator.machine.Width;
import dev.atomport.internal.emulator.race.Touch;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;
import java.util.Objects;

/** Bytes of a buffer or of shared memory, at an address that is a register's value and a fixed offset. */
final class MemoryPlace extends Place {
    /** Keeps any index times any stride far from {@link Memory#NOWHERE}. */
    private static final long FARTHEST_INDEX = 1L << Integer.SIZE;

    private final Layout layout;
    private final int handle;
    private final int address;
    private final long offset;

    MemoryPlace(Compilation unit, Layout layout, int handle, int address, long offset) {
        super(unit, layout.type());
        this.layout = layout;
        this.handle = handle;
        this.address = address;
        this.offset = offset;
    }

    @Override
    Place field(int index) {
        return new MemoryPlace(
                unit,
                layout.parts().get(index),
                handle,
                address,
                offset + layout.offsets().get(index));
    }

    @Override
    Place element(int index) {
        Layout part = elementOf(layout);
        long stride = strideOf(layout);
        int fixed = fixedIndex(index);
        if (fixed >= 0) {
            return new MemoryPlace(unit, part, handle, address, offset + fixed * stride);
        }
        int length = elements(type);
        int base = address;
        int owner = handle;
        int moved = length == Type.Array.UNSIZED
                ? code.compute(d -> (lane, r) -> r[d] = r[base] + clamp(r[index]) * stride)
                : code.compute(d -> (lane, r) -> {
                    long at = r[index];
                    r[d] = at >= 0 && at < length
                            ? r[base] + at * stride
                            : stray(lane, r[owner], r[base], at, length, stride);
                });
        return new MemoryPlace(unit, part, handle, moved, offset);
    }

    private static long clamp(long index) {
        return index > FARTHEST_INDEX ? FARTHEST_INDEX : index < -FARTHEST_INDEX / 4 ? -FARTHEST_INDEX / 4 : index;
    }

    /** Within a buffer, devices go on to the bytes that lie beyond an array. A varied run shows what depends on that. */
    private static long stray(Lane lane, long handle, long base, long index, int length, long stride) {
        lane.strayIndex(index, length);
        return !lane.variation().scrambles() && handle != Memories.SHARED
                ? base + clamp(ScalarKind.INT.wrap(index)) * stride
                : Memory.NOWHERE;
    }

    /** A vector of a matrix is given the stride between its components. */
    private static Layout elementOf(Layout whole) {
        if (whole.type() instanceof Type.Array) {
            return whole.parts().get(0);
        }
        Type element = Objects.requireNonNull(Types.element(whole.type()));
        int step = whole.type() instanceof Type.Matrix ? whole.componentStep() : 0;
        return new Layout(element, 0, 1, step, whole.order(), List.of(), List.of());
    }

    private static int strideOf(Layout whole) {
        if (whole.type() instanceof Type.Matrix) {
            return whole.vectorStep();
        }
        return whole.type() instanceof Type.Vector vector && whole.stride() == 0
                ? vector.kind().bytes()
                : whole.stride();
    }

    /** Puts the offset of each scalar from a position on, and gives the position after them. */
    private static int locate(Layout layout, long start, long[] offsets, int position) {
        if (layout.type() instanceof Type.Scalar) {
            offsets[position] = start;
            return position + 1;
        }
        int next = position;
        if (layout.type() instanceof StructType) {
            for (int i = 0; i < layout.parts().size(); i++) {
                next = locate(layout.parts().get(i), start + layout.offsets().get(i), offsets, next);
            }
        } else {
            Layout element = elementOf(layout);
            for (int i = 0; i < elements(layout.type()); i++) {
                next = locate(element, start + (long) i * strideOf(layout), offsets, next);
            }
        }
        return next;
    }

    private long[] offsets() {
        long[] offsets = new long[size()];
        locate(layout, offset, offsets, 0);

        return offsets;
    }

    /** Notes an access to every scalar, and gives their widths. */
    private Width[] access(Touch touch) {
        ScalarKind[] kinds = Compilation.kinds(type);
        unit.noteAccess(handle, touch, kinds);
        Width[] widths = new Width[kinds.length];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Width.of(kinds[i]);
        }
        return widths;
    }

    @Override
    int[] load() {
        int owner = handle;
        int base = address;
        long past = offset;
        if (type instanceof Type.Scalar) {
            Width width = access(Touch.READ)[0];
            return new int[] {
                code.compute(d -> (lane, r) -> {
                    Memory memory = lane.memory(r[owner]);
                    if (!lane.pausesAt(memory, r[base] + past, false)) {
                        r[d] = memory.load(lane, r[base] + past, width);
                    }
                })
            };
        }
        int target = code.registers().temporary(size());
        Width[] widths = access(Touch.READ);
        long[] offsets = offsets();
        code.emit(widths.length, (lane, r) -> {
            Memory memory = lane.memory(r[owner]);
            if (!lane.pausesAt(memory, r[base] + past, false)) {
                for (int i = 0; i < widths.length; i++) {
                    r[target + i] = memory.load(lane, r[base] + offsets[i], widths[i]);
                }
            }
        });
        return Registers.range(target, widths.length);
    }

    @Override
    void store(int[] value) {
        int owner = handle;
        int base = address;
        long past = offset;
        Width[] widths = access(Touch.WRITE);
        if (type instanceof Type.Scalar) {
            Width width = widths[0];
            int source = value[0];
            code.emit((lane, r) -> {
                Memory memory = lane.memory(r[owner]);
                if (!lane.pausesAt(memory, r[base] + past, false)) {
                    memory.store(lane, r[base] + past, width, r[source]);
                }
            });
            return;
        }
        long[] offsets = offsets();
        code.emit(widths.length, (lane, r) -> {
            Memory memory = lane.memory(r[owner]);
            if (!lane.pausesAt(memory, r[base] + past, false)) {
                for (int i = 0; i < widths.length; i++) {
                    memory.store(lane, r[base] + offsets[i], widths[i], r[value[i]]);
                }
            }
        });
    }

    @Override
    int update(AtomicUpdate update, int operand, int replacement) {
        return updateAt(handle, address, offset, update, operand, replacement);
    }

    @Override
    int length() {
        int stride = Math.max(1, layout.stride());
        return code.compute(d -> (lane, r) ->
                r[d] = Math.max(0, lane.memory(r[handle]).resource().bytes().length - offset) / stride);
    }
}
