package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds the place that an expression names, evaluating its handle and indices. */
final class Places {
    private final IrBuilder unit;
    private final IdentityHashMap<BufferType, Layout> layouts = new IdentityHashMap<>();

    Places(IrBuilder unit) {
        this.unit = unit;
    }

    /** The place; for an expression that is none, its value. */
    Place place(Expr expr) {
        return unit.code.at(expr.origin(), () -> find(expr));
    }

    private Place find(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return unit.variables.place(ref.variable());
        } else if (expr instanceof Expr.SystemRef ref) {
            return unit.stage.place(
                    ref.value(), ref.output(), ref.vertex() == null ? null : kept(ref.vertex()), ref.type());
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
            return contents(contents);
        } else if (expr instanceof Expr.Raw raw) {
            return raw(raw);
        } else if (expr instanceof Expr.Texel texel) {
            return texel(texel);
        } else if (expr instanceof Expr.Counter counter) {
            return counter(counter);
        }
        return new ValuePlace(unit, expr.type(), unit.expressions.value(expr));
    }

    private Place contents(Expr.Contents contents) {
        Layout layout = layouts.computeIfAbsent(contents.bufferType(), Layout::of);
        Coherence coherence = coherence(contents.buffer());
        if (!(contents.buffer() instanceof Expr.Index at
                && at.base() instanceof Expr.Ref memory
                && Pointers.isMemory(memory))) {
            return new MemoryPlace(unit, layout, kept(contents.buffer()), Scalars.ZERO, 0, coherence);
        }
        Value address = unit.code.index(
                Instruction.Index.Unit.DEVICE_BYTES,
                Scalars.ZERO,
                unit.expressions.scalar(at.index()),
                1,
                Type.Array.UNSIZED);
        return new MemoryPlace(unit, layout, unit.variables.descriptorOf(memory.variable()), address, 0, coherence);
    }

    private Value kept(Expr scalar) {
        return unit.code.snapshot(unit.expressions.scalar(scalar));
    }

    /** What a handle's type says, and the variable and members that it is read from. */
    static Coherence coherence(Expr handle) {
        Coherence coherence = Coherence.of(
                handle.type() instanceof BufferType buffer
                        ? buffer.access()
                        : handle.type() instanceof TextureType image ? image.access() : Access.READ_WRITE);
        Expr part = handle;
        while (part instanceof Expr.Index || part instanceof Expr.Member) {
            coherence = part instanceof Expr.Member member
                    ? coherence.with(member.field().qualifiers())
                    : coherence;
            part = Trees.operands(part).get(0);
        }
        return part instanceof Expr.Ref ref ? coherence.with(ref.variable().qualifiers()) : coherence;
    }

    /** An offset must suit the widest scalar. */
    private Place raw(Expr.Raw raw) {
        Value handle = kept(raw.buffer());
        Layout layout = Layout.ofRaw(raw.type());
        Value offset = unit.expressions.scalar(raw.offset());
        if (offset instanceof Value.Literal fixed && fixed.bits() % layout.alignment() == 0) {
            return new MemoryPlace(unit, layout, handle, Scalars.ZERO, fixed.bits(), coherence(raw.buffer()));
        }
        Value base = unit.ops.apply(Op.ALIGNED, offset, Scalars.number(offset.kind(), layout.alignment()));
        return new MemoryPlace(unit, layout, handle, base, 0, coherence(raw.buffer()));
    }

    private Place texel(Expr.Texel texel) {
        Value handle = kept(texel.image());
        List<Value> coordinates = unit.code.snapshot(unit.expressions.value(texel.coordinate()));
        Value sample = texel.sample() == null ? Scalars.ZERO : kept(texel.sample());
        Address.Texel address = new Address.Texel(
                handle,
                (TextureType) texel.image().type(),
                coordinates,
                Scalars.ZERO,
                sample,
                Scalars.ZERO,
                texel.origin());
        return new TexelPlace(unit, texel.type(), address, coherence(texel.image()));
    }

    /** A hidden counter has the slot after its buffer's. The elements of an {@code atomic_uint} are words of one buffer. */
    private Place counter(Expr.Counter counter) {
        Value owner = kept(counter.handle());
        Layout word = Layout.ofRaw(Type.UINT);
        Coherence plain = Coherence.of(Access.READ_WRITE);
        if (!(counter.handle().type() instanceof Type.AtomicCounter)) {
            return new MemoryPlace(unit, word, hiddenCounter(owner), Scalars.ZERO, 0, plain);
        }
        if (owner instanceof Value.Descriptor known) {
            long offset = known.slot().counterOffset(known.element());
            return new MemoryPlace(unit, word, new Value.Descriptor(known.slot(), 0), Scalars.ZERO, offset, plain);
        }
        return new MemoryPlace(
                unit,
                word,
                unit.ops.apply(Op.COUNTER_BUFFER, owner),
                unit.ops.compute(ScalarKind.INT64, Op.COUNTER_OFFSET, owner),
                0,
                plain);
    }

    private Value hiddenCounter(Value owner) {
        if (owner instanceof Value.Descriptor known) {
            int next = unit.slots.indexOf(known.slot()) + 1;
            if (next < unit.slots.size() && unit.slots.get(next).counter()) {
                return new Value.Descriptor(unit.slots.get(next), known.element());
            }
        }
        return unit.ops.apply(Op.HIDDEN_COUNTER, owner);
    }
}
