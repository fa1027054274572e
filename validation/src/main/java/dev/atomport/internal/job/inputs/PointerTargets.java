package dev.atomport.internal.job.inputs;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.ir.AddressSources;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.PointeeShapes;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives generated inputs something to point at: a buffer for each member from which the shader reads an address. The nth
 * occurrence of a member leads to the nth block there. A member that leads back to its own kind makes short lists.
 */
final class PointerTargets {
    private static final int MOST_BUFFERS = 64;
    private static final int LIST_LENGTH = 4;

    private final Program program;

    /** For each slot, the type of pointer that each of its members is first followed as. A member is named without its indices. */
    private final Map<ResourceSlot, Map<String, ResourceSlot>> members = new HashMap<>();

    PointerTargets(Program program) {
        this.program = program;
        for (AddressSources.Source source : AddressSources.of(program.ir())) {
            ResourceSlot slot = source.slot();
            boolean raw = Types.innermost(slot.variable().type()) instanceof BufferType buffer
                    && buffer.kind() == BufferType.Kind.RAW;
            DataShape.Part cell = raw || source.offset() != (int) source.offset()
                    ? null
                    : DataShapes.cellAt(shapeOf(slot), (int) source.offset());
            if (cell != null) {
                members.computeIfAbsent(slot, unused -> new LinkedHashMap<>())
                        .putIfAbsent(cell.name().replaceAll("\\[\\d+]", ""), source.target());
            }
        }
    }

    private DataShape shapeOf(ResourceSlot slot) {
        return slot.isPointer()
                ? PointeeShapes.of(slot, program.shader().language())
                : DataShapes.of(Objects.requireNonNull(slot.layout()));
    }

    /** Makes a buffer, and fills it as suits a type of pointer. */
    interface Maker {
        HostMemory make(Pointee pointee, ResourceSlot type);
    }

    /** A buffer as one slot sees it. */
    private record View(HostMemory memory, ResourceSlot slot) {}

    /** The buffers that some memories lead to, whose addresses are written into those. Their names are added to those taken. */
    List<HostMemory> link(List<HostMemory> bound, Set<String> taken, Maker maker) {
        List<View> views = new ArrayList<>();
        for (HostMemory memory : bound) {
            Objects.requireNonNull(memory.parameter()).slots().forEach(slot -> views.add(new View(memory, slot)));
        }
        Map<List<Object>, HostMemory> targets = new LinkedHashMap<>();
        for (int next = 0; next < views.size(); next++) {
            View view = views.get(next);
            members.getOrDefault(view.slot(), Map.of()).forEach((member, type) -> {
                List<Object> key = List.of(view.slot(), member);
                boolean known = targets.containsKey(key);
                if (!known && targets.size() < MOST_BUFFERS) {
                    targets.put(
                            key,
                            maker.make(new Pointee(targets.size(), nameFor(member, type, taken), shapeOf(type)), type));
                    views.add(new View(targets.get(key), type));
                }
                point(view, member, targets.get(key), type, known && view.slot().isPointer());
            });
        }
        return List.copyOf(targets.values());
    }

    private static String nameFor(String member, ResourceSlot type, Set<String> taken) {
        String path = member.replaceFirst("\\.[xyzw]$", "");
        String stem = path.isEmpty() ? type.name() : path.substring(path.lastIndexOf('.') + 1);
        String name = stem;
        for (int i = 2; !taken.add(name); i++) {
            name = stem + i;
        }
        return name;
    }

    /** Where the buffers may form a cycle, each pointer leads one block further, and some are null, so that every walk ends. */
    private void point(View view, String member, @Nullable HostMemory target, ResourceSlot type, boolean mayCycle) {
        byte[] bytes = view.memory().resource().bytes();
        List<Integer> offsets = new ArrayList<>();
        find(DataShapes.closed(shapeOf(view.slot()), bytes.length), 0, member, offsets);
        boolean blocks = DataShapes.openArray(DataShapes.of(Objects.requireNonNull(type.layout()))) == null;
        for (int n = 0; n < offsets.size() && offsets.get(n) + Long.BYTES <= bytes.length; n++) {
            long address = target == null
                    ? 0
                    : Objects.requireNonNull(target.resource().pointee()).address();
            if (target != null && blocks && target.shape() instanceof DataShape.Series array) {
                // The second half is left for pointer arithmetic.
                int half = Math.max(1, array.length() / 2);
                int block = n % half + (mayCycle ? 1 : 0);
                address = mayCycle && (block % LIST_LENGTH == 0 || block == half)
                        ? 0
                        : address + (long) block * array.stride();
            }
            Bytes.write(bytes, offsets.get(n), Long.BYTES, address);
        }
    }

    private static void find(DataShape shape, int start, String path, List<Integer> offsets) {
        if (shape instanceof DataShape.Members struct) {
            for (DataShape.Part part : struct.parts()) {
                if ((path + ".").startsWith("." + part.name() + ".")) {
                    find(
                            part.shape(),
                            start + part.offset(),
                            path.substring(1 + part.name().length()),
                            offsets);
                }
            }
        } else if (shape instanceof DataShape.Series series) {
            for (int i = 0; i < series.length(); i++) {
                if (!series.vector() || path.equals(series.subscript(i))) {
                    find(series.element(), start + i * series.stride(), path, offsets);
                }
            }
        } else {
            offsets.add(start);
        }
    }
}
