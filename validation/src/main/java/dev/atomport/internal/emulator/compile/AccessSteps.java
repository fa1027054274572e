package dev.atomport.internal.emulator.compile;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.image.Texels;
import dev.atomport.internal.emulator.machine.AtomicUpdate;
import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.emulator.machine.Memory;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.emulator.machine.Width;
import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.MeshValues;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.memory.Fence;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.resources.MatrixOrder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that index and access variables, buffers, images and shared memory, and those that order the accesses. */
final class AccessSteps {
    /** An offset in scalars that an index out of bounds led to. */
    private static final long NO_SCALAR = -1;

    /** Keeps any index times any stride far from {@link Memory#NOWHERE}. */
    private static final long FARTHEST_INDEX = 1L << Integer.SIZE;

    /** The atomics that leave their place as it is when given zero, which is how HLSL spells a load. */
    private static final Set<AtomicOp> ZERO_KEEPS = Set.of(AtomicOp.ADD, AtomicOp.SUBTRACT, AtomicOp.OR, AtomicOp.XOR);

    private final Compilation unit;
    private final Assembler code;
    private final Registers registers;
    private final PointerSteps pointers;
    private final Layout shared;

    /** The first scalar of each copy of a task shader's payload that its mesh shaders get. */
    private final Set<Value> handedOn = new HashSet<>();

    private final Map<Value, Integer> sharedOffsets = new HashMap<>();

    AccessSteps(Compilation unit) {
        this.unit = unit;
        code = unit.code;
        registers = unit.registers;
        pointers = new PointerSteps(unit);
        List<Value.Shared> variables = unit.shader.shared();
        List<Field> fields = Stream.concat(
                        variables.stream()
                                .map(Value.Shared::variable)
                                .map(each -> Field.of(each.name(), each.type(), each.origin())),
                        MeshSteps.arrays(unit.shader).stream())
                .toList();
        Origin origin = unit.shader.origin();
        shared = Layout.of(
                new StructType("shared", fields, origin, origin), Value.Shared.PACKING, MatrixOrder.BY_VECTOR);
        for (int i = 0; i < variables.size(); i++) {
            sharedOffsets.put(variables.get(i), shared.offsets().get(i));
        }
        if (unit.shader.stage() == Stage.TASK) {
            unit.shader.instructions().forEach(each -> {
                if (each instanceof Instruction.Output output
                        && MeshValues.isPayload(output.address().variable())) {
                    handedOn.add(output.values().get(0));
                }
            });
        }
    }

    /** A struct of all shared variables, and then of a mesh shader's outputs. */
    Layout shared() {
        return shared;
    }

    void declare(Instruction.Declare declare) {
        int count = declare.local().size();
        if (declare.undefined() && count > 0) {
            ScalarKind[] kinds =
                    Value.kinds(Types.innermost(declare.local().type())).toArray(new ScalarKind[0]);
            int first = registers.of(declare.local());
            code.emit(count, (invocation, r) -> {
                for (int i = 0; i < count; i++) {
                    r[first + i] = invocation.unspecifiedValues().unspecified(kinds[i % kinds.length], 0);
                }
            });
        }
    }

    void index(Instruction.Index instruction) {
        if (instruction.unit() == Instruction.Index.Unit.DEVICE_BYTES) {
            pointers.index(instruction);
            return;
        }
        int base = registers.of(instruction.base());
        int index = registers.of(instruction.index());
        long stride = instruction.stride();
        int length = instruction.length();
        boolean inBuffer = instruction.unit() == Instruction.Index.Unit.BUFFER_BYTES;
        code.compute(registers.of(instruction.result()), d -> switch (instruction.unit()) {
            case SCALARS -> checkedIndex(base, index, stride, length, NO_SCALAR, d);
            case DESCRIPTORS -> checkedIndex(base, index, stride, length, Memories.NOTHING, d);
            default ->
                length == Type.Array.UNSIZED
                        ? (invocation, r) -> r[d] = r[base] + clamp(r[index]) * stride
                        : (invocation, r) -> {
                            long at = r[index];
                            r[d] = at >= 0 && at < length
                                    ? r[base] + at * stride
                                    : stray(invocation, inBuffer, r[base], at, length, stride);
                        };
        });
    }

    /** An index out of bounds leads {@code nowhere}, and so does a base that is there. */
    private static Step checkedIndex(int base, int index, long stride, int length, long nowhere, int d) {
        long end = length == Type.Array.UNSIZED ? Integer.MAX_VALUE : length;
        return (invocation, r) -> {
            boolean within = r[index] >= 0 && r[index] < end;
            if (!within) {
                invocation.strayIndex(r[index], length);
            }
            r[d] = within && r[base] != nowhere ? r[base] + r[index] * stride : nowhere;
        };
    }

    private static long clamp(long index) {
        return index > FARTHEST_INDEX ? FARTHEST_INDEX : index < -FARTHEST_INDEX / 4 ? -FARTHEST_INDEX / 4 : index;
    }

    /** Within a buffer, devices go on to the bytes that lie beyond an array. A scrambled run shows what depends on that. */
    private static long stray(Invocation invocation, boolean inBuffer, long base, long index, int length, long stride) {
        invocation.strayIndex(index, length);
        return inBuffer && !invocation.unspecifiedValues().scrambles()
                ? base + clamp(ScalarKind.INT.wrap(index)) * stride
                : Memory.NOWHERE;
    }

    void loadLocal(Instruction.LoadLocal load) {
        int first = registers.of(load.local()) + load.first();
        int offset = registers.of(load.offset());
        int usual = registers.of(load.usual());
        int[] targets = registers.of(load.results());
        ScalarKind[] kinds = load.results().stream().map(Value::kind).toArray(ScalarKind[]::new);
        code.emit(targets.length, (invocation, r) -> {
            for (int i = 0; i < targets.length; i++) {
                r[targets[i]] = r[offset] == NO_SCALAR
                        ? invocation.unspecifiedValues().unspecified(kinds[i], r[usual])
                        : r[first + (int) r[offset] + i];
            }
        });
    }

    void storeLocal(Instruction.StoreLocal store) {
        int first = registers.of(store.local()) + store.first();
        int offset = registers.of(store.offset());
        boolean overlaps = store.values().stream()
                .anyMatch(value ->
                        value instanceof Value.Component part && part.local().equals(store.local()));
        int[] sources = overlaps ? registers.scratch(store.values().size()) : registers.of(store.values());
        if (overlaps) {
            unit.copy(sources, registers.of(store.values()));
        }
        code.emit(sources.length, (invocation, r) -> {
            for (int i = 0; i < sources.length && r[offset] != NO_SCALAR; i++) {
                r[first + (int) r[offset] + i] = r[sources[i]];
            }
        });
    }

    /** Notes an access to some scalars, and gives their widths. */
    private Width[] note(Address address, AccessKind access, List<? extends Value> scalars) {
        OptionalLong handle = registers.known(address.resource());
        scalars.forEach(scalar -> unit.memoryUse.note(handle, access, scalar.kind()));
        return scalars.stream().map(scalar -> Width.of(scalar.kind())).toArray(Width[]::new);
    }

    private long[] offsets(Address.Bytes address) {
        int start = sharedOffsets.getOrDefault(address.resource(), 0);
        return address.offsets().stream().mapToLong(offset -> start + offset).toArray();
    }

    void load(Instruction.Load load) {

        Width[] widths = note(load.address(), AccessKind.READ, load.results());
        int[] targets = registers.of(load.results());
        Width width = widths[0];
        if (load.address() instanceof Address.Texel texel) {
            int handle = registers.of(texel.resource());
            int address = locate(texel);
            int channel = registers.of(texel.channel());
            code.emit(targets.length, (invocation, r) -> {
                Memory memory = invocation.memory(r[handle]);
                if (!invocation.pausesAt(memory, r[address], false)) {
                    memory.loadTexel(invocation, r[address], (int) r[channel], width.kind(), targets);
                }
            });
            return;
        }
        Address.Bytes bytes = (Address.Bytes) load.address();
        PointerSteps.Located at = pointers.locate(bytes);
        int handle = at.handle();
        int base = at.base();
        long[] offsets = offsets(bytes);
        long first = offsets[0];
        if (handedOn.contains(load.results().get(0))) {
            code.emit(targets.length, (invocation, r) -> {
                for (int i = 0; i < targets.length; i++) {
                    r[targets[i]] = invocation.memory(r[handle]).copy((int) offsets[i], widths[i]);
                }
            });
            return;
        } else if (targets.length == 1) {
            code.compute(targets[0], d -> (invocation, r) -> {
                Memory memory = invocation.memory(r[handle]);
                if (!invocation.pausesAt(memory, r[base] + first, false)) {
                    r[d] = memory.load(invocation, r[base] + first, width);
                }
            });
            return;
        }
        code.emit(targets.length, (invocation, r) -> {
            Memory memory = invocation.memory(r[handle]);
            if (!invocation.pausesAt(memory, r[base] + first, false)) {
                for (int i = 0; i < targets.length; i++) {
                    r[targets[i]] = memory.load(invocation, r[base] + offsets[i], widths[i]);
                }
            }
        });
    }

    void store(Instruction.Store store) {

        Width[] widths = note(store.address(), AccessKind.WRITE, store.values());
        int[] sources = registers.of(store.values());
        Width width = widths[0];
        if (store.address() instanceof Address.Texel texel) {
            int handle = registers.of(texel.resource());
            int address = locate(texel);
            int channel = registers.of(texel.channel());
            code.emit(sources.length, (invocation, r) -> {
                Memory memory = invocation.memory(r[handle]);
                if (!invocation.pausesAt(memory, r[address], false)) {
                    memory.storeTexel(invocation, r[address], (int) r[channel], width.kind(), sources);
                }
            });
            return;
        }
        Address.Bytes bytes = (Address.Bytes) store.address();
        PointerSteps.Located at = pointers.locate(bytes);
        int handle = at.handle();
        int base = at.base();
        long[] offsets = offsets(bytes);
        long first = offsets[0];
        if (sources.length == 1) {
            int source = sources[0];
            code.emit((invocation, r) -> {
                Memory memory = invocation.memory(r[handle]);
                if (!invocation.pausesAt(memory, r[base] + first, false)) {
                    memory.store(invocation, r[base] + first, width, r[source]);
                }
            });
            return;
        }
        code.emit(sources.length, (invocation, r) -> {
            Memory memory = invocation.memory(r[handle]);
            if (!invocation.pausesAt(memory, r[base] + first, false)) {
                for (int i = 0; i < sources.length; i++) {
                    memory.store(invocation, r[base] + offsets[i], widths[i], r[sources[i]]);
                }
            }
        });
    }

    /** Adds the step that finds a texel, and gives the register with its byte offset. */
    private int locate(Address.Texel texel) {
        int handle = registers.of(texel.resource());
        int[] coordinates = registers.of(texel.coordinates());
        int zero = registers.constant(0);
        boolean layerIsSecond = texel.type().dimension() == TextureType.Dimension.D1;
        int x = coordinates[0];
        int y = coordinates.length > 1 && !layerIsSecond ? coordinates[1] : zero;
        int z = coordinates.length > (layerIsSecond ? 1 : 2) ? coordinates[coordinates.length - 1] : zero;
        int level = registers.of(texel.level());
        int sample = registers.of(texel.sample());
        int channel = registers.of(texel.channel());
        int address = registers.scratch();
        Origin access = code.origin();
        code.moveTo(texel.origin());
        code.emit((invocation, r) -> {
            Memory memory = invocation.memory(r[handle]);
            int offset = Texels.offset(memory.resource(), r[x], r[y], r[z], r[level], r[sample]);
            if (offset < 0) {
                invocation.strayTexel(memory, r, coordinates);
            }
            r[address] = offset < 0 || r[channel] == NO_SCALAR ? Memory.NOWHERE : offset;
        });
        code.moveTo(access);
        return address;
    }

    void atomic(Instruction.Atomic atomic) {

        Width width = note(atomic.address(), AccessKind.ATOMIC_WRITE, atomic.results())[0];
        Ordering ordering = atomic.ordering();
        AtomicUpdate update = new AtomicUpdate(
                atomic.number(),
                atomic.op(),
                width,
                fence(ordering),
                fence(Objects.requireNonNullElse(ordering.onFailure(), ordering)),
                registers.isUsed(atomic.result()));
        PointerSteps.Located at = atomic.address() instanceof Address.Bytes bytes
                ? pointers.locate(bytes)
                : new PointerSteps.Located(
                        registers.of(atomic.address().resource()),
                        locateChannel((Address.Texel) atomic.address(), width.bytes()));
        int handle = at.handle();
        int base = at.base();
        long offset = atomic.address() instanceof Address.Bytes bytes ? offsets(bytes)[0] : 0;
        int[] values = atomic.values().isEmpty() ? new int[] {registers.constant(0)} : registers.of(atomic.values());
        int operand = values[0];
        int replacement = values[values.length - 1];
        boolean releases = update.fence().releases();
        if (update.mayBeLate()) {
            code.emit((invocation, r) -> {
                Memory memory = invocation.memory(r[handle]);
                if (!invocation.pausesAt(memory, r[base] + offset, true)) {
                    invocation.issue(memory, r[base] + offset, update, r[operand], r[replacement]);
                }
            });
        } else {
            code.compute(registers.of(atomic.result()), d -> (invocation, r) -> {
                Memory memory = invocation.memory(r[handle]);
                if ((!releases || invocation.completesAtomics())
                        && !invocation.pausesAt(memory, r[base] + offset, true)) {
                    r[d] = memory.update(invocation, r[base] + offset, update, r[operand], r[replacement]);
                }
            });
        }
        int site = code.pc() - 1;
        boolean loads = atomic.op() == AtomicOp.LOAD
                || atomic.op() == AtomicOp.COMPARE_EXCHANGE
                || (ZERO_KEEPS.contains(atomic.op())
                        && registers.known(atomic.values().get(0)).equals(OptionalLong.of(0)));
        unit.memoryUse.noteAtomic(site, memoryOf(atomic.address().resource()), update, loads);
        unit.model.noteAtomic(site, ordering.scope(), update.fence(), atomic.op() != AtomicOp.STORE);
    }

    /** Views of one binding are one memory. Null if the shader chooses as it runs, as with a pointer. */
    private static @Nullable Object memoryOf(Value handle) {
        if (handle instanceof Value.Descriptor known) {
            return known.slot().isPointer()
                    ? null
                    : List.of(known.slot().set(), known.slot().binding());
        }
        return handle instanceof Value.Shared ? handle : null;
    }

    /** Notes that the last step is a load or a store. */
    void notePlain(Address address, Coherence coherence, boolean reads) {
        unit.model.notePlain(
                code.pc() - 1,
                coherence,
                reads,
                registers.known(address.resource()).isEmpty());
    }

    private int locateChannel(Address.Texel texel, int bytes) {
        int address = locate(texel);
        int channel = registers.of(texel.channel());
        code.emit((invocation, r) -> r[address] += r[channel] * bytes);
        return address;
    }

    void length(Instruction.ArrayLength length) {
        int handle = registers.of(length.resource());
        code.compute(
                registers.of(length.result()),
                d -> (invocation, r) -> r[d] =
                        Math.max(0, invocation.memory(r[handle]).resource().bytes().length - length.offset())
                                / length.stride());
    }

    void barrier(Instruction.Barrier barrier) {
        Fence fence = fence(barrier.memory());
        code.emit(
                Assembler.COST_OF_WAITING,
                switch (barrier.execution()) {
                    case INVOCATION -> (invocation, r) -> invocation.fence(fence);
                    case SUBGROUP -> (invocation, r) -> invocation.awaitSubgroup(fence);
                    case WORKGROUP, DEVICE -> (invocation, r) -> invocation.awaitGroup(fence);
                });
    }

    private Fence fence(Ordering ordering) {
        Fence fence = Fence.of(ordering);
        unit.model.note(fence);
        return fence;
    }
}
