package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Bytes of a buffer or shared variable, at a base that is computed and an offset that is fixed. */
final class MemoryPlace extends Place {
    private final Layout layout;
    private final Value handle;
    private final Value base;
    private final long offset;
    private final Coherence coherence;

    MemoryPlace(IrBuilder unit, Layout layout, Value handle, Value base, long offset, Coherence coherence) {
        super(unit, layout.type());
        this.layout = layout;
        this.handle = handle;
        this.base = base;
        this.offset = offset;
        this.coherence = coherence;
    }

    @Override
    Place field(int index) {
        return new MemoryPlace(
                unit,
                layout.parts().get(index),
                handle,
                base,
                offset + layout.offsets().get(index),
                coherence.with(fieldAt(index).qualifiers()));
    }

    @Override
    Place element(Value index) {
        long stride = strideOf(layout);
        if (fixedIndex(index) >= 0) {
            return new MemoryPlace(
                    unit, elementOf(layout), handle, base, offset + fixedIndex(index) * stride, coherence);
        }
        Instruction.Index.Unit bytes = handle instanceof Value.Shared
                ? Instruction.Index.Unit.SHARED_BYTES
                : isAddressed() ? Instruction.Index.Unit.DEVICE_BYTES : Instruction.Index.Unit.BUFFER_BYTES;
        Value counted = isAddressed() ? unit.ops.convert(index, ScalarKind.UINT64) : index;
        return new MemoryPlace(
                unit,
                elementOf(layout),
                handle,
                code.index(bytes, base, counted, stride, elements(type)),
                offset,
                coherence);
    }

    private boolean isAddressed() {
        return ResourceSlot.pointerOf(handle) != null;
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

    /** Adds the offset of each scalar. */
    private static void locate(Layout layout, long start, List<Long> offsets) {
        if (layout.type() instanceof Type.Scalar) {
            offsets.add(start);
        } else if (layout.type() instanceof StructType) {
            for (int i = 0; i < layout.parts().size(); i++) {
                locate(layout.parts().get(i), start + layout.offsets().get(i), offsets);
            }
        } else {
            Layout element = elementOf(layout);
            for (int i = 0; i < elements(layout.type()); i++) {
                locate(element, start + (long) i * strideOf(layout), offsets);
            }
        }
    }

    private Address address() {
        List<Long> offsets = new ArrayList<>();
        locate(layout, offset, offsets);
        return new Address.Bytes(handle, base, List.copyOf(offsets));
    }

    @Override
    List<Value> load() {
        return size() == 0
                ? List.of()
                : code.results(new Instruction.Load(code.temporaries(type), address(), coherence, code.origin()));
    }

    @Override
    void store(List<Value> value) {
        if (!value.isEmpty()) {
            code.add(new Instruction.Store(address(), value, coherence, code.origin()));
        }
    }

    @Override
    Target target() {
        return new Target(address(), coherence);
    }

    @Override
    Value length() {
        if (isAddressed()) {
            return super.length();
        }
        return code.results(new Instruction.ArrayLength(
                        code.temporary(ScalarKind.INT), handle, offset, Math.max(1, layout.stride()), code.origin()))
                .get(0);
    }
}
