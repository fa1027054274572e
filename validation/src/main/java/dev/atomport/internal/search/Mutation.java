package dev.atomport.internal.search;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.VertexArrays;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.ShaderParameter;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.inputs.InputGenerator;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes a new input of one that was run. It changes only what the source was seen to read. */
final class Mutation {
    /** No buffer is made longer than this many bytes. */
    private static final int LARGEST_BUFFER = 1 << 21;

    private static final int GROWTH = 8;

    private final Program program;
    private final Trial parent;
    private final SplitMix random;
    private final List<HostMemory> memories;
    private final BitSet copied = new BitSet();

    private record Scalar(int memory, int offset, DataShape.Cell cell) {}

    Mutation(Program program, Trial parent, SplitMix random) {
        this.program = program;
        this.parent = parent;
        this.random = random;
        memories = new ArrayList<>(parent.workload().memories());
    }

    Workload result() {
        return parent.workload().withMemories(memories);
    }

    boolean wasRead(Dependences.Read read) {
        return parent.reads().containsKey(read.site());
    }

    /** Changes some or all of the scalars that an instruction read, and at times their neighbours in a vector. */
    void change(Dependences.Read read, Numbers numbers, int invocation) {
        List<Site.Access> accesses = some(parent.reads().getOrDefault(read.site(), List.of()), invocation);
        int count = read.site().instruction.results().size();
        if (count >= 9
                && random.below(3) == 0
                && read.site().instruction.results().get(0).kind().isFloating()) {
            makeIdentity(read.site(), count, accesses);
            return;
        }
        boolean whole = count <= 16 && random.below(3) == 0;
        List<Scalar> scalars = new ArrayList<>();
        for (int i = whole ? 0 : read.scalar(); i < (whole ? count : read.scalar() + 1); i++) {
            scalars.addAll(scalarsOf(read.site(), i, accesses));
        }
        if (scalars.isEmpty()) {
            return;
        }
        int share = random.below(8);
        List<Scalar> chosen = share == 0
                ? List.of(random.among(scalars))
                : share == 1
                        ? scalars.stream()
                                .filter(scalar -> random.below(2) == 0)
                                .toList()
                        : scalars;
        ScalarKind stored = scalars.get(0).cell().kind();
        // The words of a raw buffer are often floats.
        ScalarKind kind = stored == ScalarKind.UINT && random.below(5) == 0 ? ScalarKind.FLOAT : stored;
        // And a float may hold a count.
        boolean counts = stored == ScalarKind.FLOAT && random.below(8) == 0 && program.has(Mutation::takesBitsOfFloat);
        long small = random.below(4);
        LongUnaryOperator change = counts ? old -> small : numbers.change(kind);
        chosen.stream().filter(scalar -> scalar.cell().kind() == stored).forEach(scalar -> write(scalar, change));
    }

    private static boolean takesBitsOfFloat(Instruction instruction) {
        return instruction instanceof Instruction.Compute compute
                && compute.op() == Op.BITCAST
                && compute.result().kind().isInteger();
    }

    /** Gives all that an instruction read of one scalar the same number. */
    void setAll(Dependences.Read read, int number) {
        for (Scalar scalar :
                scalarsOf(read.site(), read.scalar(), parent.reads().getOrDefault(read.site(), List.of()))) {
            ScalarKind kind = scalar.cell().kind();
            write(
                    scalar,
                    old -> kind.isFloating() ? kind.encode(number) : kind == ScalarKind.BOOL ? number & 1 : number);
        }
    }

    /** All the reads of a site, or those of one call of its function, and perhaps of only one invocation. */
    private List<Site.Access> some(List<Site.Access> all, int invocation) {
        if (all.size() < 2) {
            return all;
        }
        int ordinal = random.below(3) == 0 ? -1 : random.among(all).ordinal();
        int reader = random.below(3) == 0 ? invocation : -1;
        List<Site.Access> some = all.stream()
                .filter(access ->
                        (ordinal < 0 || access.ordinal() == ordinal) && (reader < 0 || access.invocation() == reader))
                .toList();
        return some.isEmpty() ? all : some;
    }

    /** Points keep their places under it, where a random matrix throws them out of view. */
    private void makeIdentity(Site site, int count, List<Site.Access> accesses) {
        int side = count % 4 == 0 ? 4 : 3;
        for (int i = 0; i < Math.min(count, 16); i++) {
            int value = i % (side + 1) == 0 ? 1 : 0;
            scalarsOf(site, i, accesses)
                    .forEach(scalar -> write(
                            scalar,
                            old -> scalar.cell().kind().isFloating()
                                    ? scalar.cell().kind().encode(value)
                                    : old));
        }
    }

    /** Four integers often hold the bytes of a word, which changing one at a time cannot carry from one to the next. */
    void spread(Site site, long word) {
        List<Site.Access> accesses = parent.reads().getOrDefault(site, List.of());
        for (int i = 0; i < Integer.BYTES; i++) {
            long part = Byte.toUnsignedLong((byte) (word >> (Byte.SIZE * i)));
            scalarsOf(site, i, accesses).stream()
                    .filter(scalar -> scalar.cell().kind().isInteger())
                    .forEach(scalar -> write(scalar, old -> part));
        }
    }

    private void write(Scalar scalar, LongUnaryOperator change) {
        HostMemory memory = memories.get(scalar.memory());
        if (!copied.get(scalar.memory())) {
            copied.set(scalar.memory());
            memory = memory.copy();
            memories.set(scalar.memory(), memory);
        }
        byte[] bytes = memory.resource().bytes();
        scalar.cell()
                .write(bytes, scalar.offset(), change.applyAsLong(scalar.cell().read(bytes, scalar.offset())));
    }

    private List<Scalar> scalarsOf(Site site, int scalar, List<Site.Access> accesses) {
        if (site.instruction instanceof Instruction.Input input) {
            StageVariable variable = VertexArrays.ofOneVertex(
                    program.shader().stage(), input.address().variable());
            int memory = variable.output() || !InputGenerator.isFree(variable)
                    ? -1
                    : indexOf(memories, parameter -> variable.equals(parameter.port()), 0);
            return memory < 0
                    ? List.of()
                    : column(memory, variable.components(), input.address().first() + scalar);
        }
        Address address = site.instruction instanceof Instruction.Load load
                ? load.address()
                : site.instruction instanceof Instruction.Atomic atomic ? atomic.address() : null;

        Map<Long, Integer> byHandle = new LinkedHashMap<>();
        Set<Scalar> scalars = new LinkedHashSet<>();
        for (Site.Access access : accesses) {
            int memory = byHandle.computeIfAbsent(access.handle(), handle -> memoryOf(program, memories, handle));
            if (memory >= 0 && address instanceof Address.Bytes bytes) {
                DataShape.Cell cell = new DataShape.Cell(
                        site.instruction.results().get(scalar).kind(), false);
                long offset = access.offset() + bytes.offsets().get(scalar);
                if (offset >= 0 && offset + cell.size() <= memories.get(memory).size()) {
                    scalars.add(new Scalar(memory, (int) offset, cell));
                }
            }
        }
        for (int memory : address instanceof Address.Bytes ? List.<Integer>of() : byHandle.values()) {
            TextureType texture = memory < 0
                    ? null
                    : Objects.requireNonNull(memories.get(memory).parameter()).texture();
            TexelFormat format =
                    memory < 0 ? null : memories.get(memory).resource().format();
            if (texture != null && format != null) {
                int channels = format.isPacked()
                        ? 1
                        : Math.min(format.channels(), texture.texel().components());
                scalars.addAll(column(memory, channels, scalar));
            }
        }
        return List.copyOf(scalars);
    }

    /** One scalar of each texel or vertex. */
    private List<Scalar> column(int memory, int width, int scalar) {
        List<Scalar> scalars = new ArrayList<>();
        int[] index = {0};
        memories.get(memory).forEachCell((offset, cell) -> {
            if (index[0]++ % width == scalar % width) {
                scalars.add(new Scalar(memory, offset, cell));
            }
        });
        return scalars;
    }

    /** The index of the memory that a handle names, or -1. */
    static int memoryOf(Program program, List<HostMemory> memories, long handle) {
        int slot = Memories.slotOf(handle);
        return slot < 0 || slot >= program.slots().size()
                ? -1
                : indexOf(
                        memories,
                        parameter -> parameter.slots().contains(program.slots().get(slot)),
                        (int) handle);
    }

    private static int indexOf(List<HostMemory> memories, Predicate<ShaderParameter> test, int element) {
        return IntStream.range(0, memories.size())
                .filter(i -> memories.get(i).element() == element
                        && test.test(Objects.requireNonNull(memories.get(i).parameter())))
                .findFirst()
                .orElse(-1);
    }

    /** Takes one resource from another input. */
    void splice(Workload donor) {
        if (!memories.isEmpty()) {
            int memory = random.below(memories.size());
            memories.set(memory, donor.memories().get(memory));
            copied.clear(memory);
        }
    }

    /** Lengthens the buffers that the source went a little beyond, by repeating their elements. Says whether there was one. */
    boolean grow() {
        boolean grown = false;
        for (int i = 0; i < memories.size(); i++) {
            HostMemory memory = memories.get(i);
            ShaderParameter parameter = Objects.requireNonNull(memory.parameter());
            boolean exceeded = parent.findings().stream()
                    .anyMatch(finding -> finding.kind() == Finding.Kind.OUT_OF_BOUNDS
                            && finding.offset() >= 0
                            && finding.offset() < (long) GROWTH * GROWTH * memory.size()
                            && finding.slot() != null
                            && parameter.slots().contains(finding.slot()));
            if (exceeded
                    && parameter.texture() == null
                    && DataShapes.openArray(parameter.shape()) != null
                    && memory.size() * GROWTH <= LARGEST_BUFFER / Math.max(1, parameter.count() == 1 ? 1 : GROWTH)) {
                int start = (int) DataShapes.bytesFor(parameter.shape(), 0);
                int length = memory.size() - start;
                byte[] bytes = Arrays.copyOf(memory.resource().bytes(), start + GROWTH * length);
                IntStream.range(1, GROWTH)
                        .forEach(copy -> System.arraycopy(bytes, start, bytes, start + copy * length, length));
                memories.set(
                        i,
                        HostMemory.of(
                                memory.name(),
                                parameter,
                                memory.element(),
                                memory.resource().withBytes(bytes)));
                grown = true;
            }
        }
        return grown;
    }
}
