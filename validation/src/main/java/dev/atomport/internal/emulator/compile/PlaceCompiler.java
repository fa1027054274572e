package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds the place that an expression names, evaluating its handle and indices. */
final class PlaceCompiler {
    private final Compilation unit;
    private final IdentityHashMap<BufferType, Layout> layouts = new IdentityHashMap<>();

    PlaceCompiler(Compilation unit) {
        this.unit = unit;
    }

    /** The place; for an expression that is none, registers that hold its value. */
    Place place(Expr expr) {
        Origin outer = unit.code.origin();
        unit.code.moveTo(expr.origin());
        Place place = find(expr);
        unit.code.moveTo(outer);
        return place;
    }

    private Place find(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return unit.variables.place(ref.variable());
        } else if (expr instanceof Expr.SystemRef ref) {
            return unit.stage.place(ref.value(), ref.output(), ref.type());
        } else if (expr instanceof Expr.Member member) {
            return place(member.base()).field(member.index());
        } else if (expr instanceof Expr.Index index) {
            Place whole = place(index.base());
            return whole.element(unit.expressions.scalar(index.index()));
        } else if (expr instanceof Expr.Swizzle swizzle) {
            int[] components = new int[swizzle.letters().length()];
            Arrays.setAll(components, swizzle::component);
            return place(swizzle.base()).swizzle(components);
        } else if (expr instanceof Expr.Contents contents) {
            Layout layout = layouts.computeIfAbsent(contents.bufferType(), Layout::of);
            return new MemoryPlace(unit, layout, handle(contents.buffer()), unit.ops.constant(0), 0);
        } else if (expr instanceof Expr.Raw raw) {
            return raw(raw);
        } else if (expr instanceof Expr.Texel texel) {
            return texel(texel);
        } else if (expr instanceof Expr.Counter counter) {
            return counter(counter);
        }
        return new RegisterPlace(unit, expr.type(), unit.code.inRow(unit.expressions.value(expr)));
    }

    private int handle(Expr expr) {
        return unit.code.snapshot(unit.expressions.value(expr))[0];
    }

    /** An offset must suit the widest scalar. Most devices ignore the bits that would leave a word unaligned. */
    private Place raw(Expr.Raw raw) {
        int handle = handle(raw.buffer());
        Layout layout = Layout.ofRaw(raw.type());
        int offset = unit.expressions.scalar(raw.offset());
        long stray = layout.alignment() - 1L;
        long kept = -Math.min(Integer.BYTES, layout.alignment());
        int address = unit.code.compute(d -> (lane, r) -> r[d] = (r[offset] & stray) == 0
                ? r[offset]
                : lane.undefined(
                        "an access at a byte offset that is not aligned for its type",
                        ScalarKind.UINT,
                        r[offset] & kept));
        return new MemoryPlace(unit, layout, handle, address, 0);
    }

    private Place texel(Expr.Texel texel) {
        int handle = handle(texel.image());
        int[] coordinates = unit.code.snapshot(unit.expressions.value(texel.coordinate()));
        int zero = unit.ops.constant(0);
        int sample = texel.sample() == null ? zero : unit.expressions.scalar(texel.sample());
        return TexelPlace.at(unit, (TextureType) texel.image().type(), texel.type(), handle, coordinates, zero, sample);
    }

    /** A hidden counter has the slot after its buffer's. The elements of an {@code atomic_uint} are words of one buffer. */
    private Place counter(Expr.Counter counter) {
        int owner = handle(counter.handle());
        List<ResourceSlot> slots = unit.slots;
        Layout word = Layout.ofRaw(Type.UINT);
        if (!(counter.handle().type() instanceof Type.AtomicCounter)) {
            int hidden = unit.ops.map(owner, handle -> {
                int next = Memories.slotOf(handle) + 1;
                return next > 0 && next < slots.size() && slots.get(next).counter()
                        ? Memories.handle(next) + (int) handle
                        : Memories.NOTHING;
            });
            return new MemoryPlace(unit, word, hidden, unit.ops.constant(0), 0);
        }
        int address = unit.ops.map(owner, handle -> {
            int slot = Memories.slotOf(handle);
            Layout layout = slot >= 0 && slot < slots.size() ? slots.get(slot).layout() : null;
            return layout == null || layout.offsets().isEmpty()
                    ? 0
                    : layout.offsets().get(0) + (long) (int) handle * Integer.BYTES;
        });
        return new MemoryPlace(
                unit, word, unit.ops.map(owner, handle -> Memories.handle(Memories.slotOf(handle))), address, 0);
    }
}
