package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToIntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** An input whose bytes are being changed, with a log by which changes are taken back. */
final class EditedInput {
    private final Workload original;
    private final LongToIntFunction memoryOf;
    private final Map<Long, Integer> indices = new HashMap<>();
    private final List<HostMemory> memories;
    private final List<Edit> log = new ArrayList<>();
    private boolean everyElement;
    private long work;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Edit(long handle, byte[] bytes, int offset, byte[] before) {}

    /** {@code memoryOf} gives the index of the memory that a handle names, or -1. */
    EditedInput(Workload original, LongToIntFunction memoryOf) {
        this.original = original;
        this.memoryOf = memoryOf;
        memories = new ArrayList<>(original.memories());
    }

    private int indexOf(long handle) {
        return indices.computeIfAbsent(handle, memoryOf::applyAsInt);
    }

    /** What a handle names, which must not be written to; null if nothing is bound there. */
    @Nullable
    Resource at(long handle) {
        int index = indexOf(handle);
        return index < 0 ? null : memories.get(index).resource();
    }

    /** Whether an edit of one element of an array or image is made to all, so that it serves every invocation. */
    void editEveryElement(boolean every) {
        everyElement = every;
    }

    /** Changes so many bytes of a bound resource, and perhaps their like in the other elements. */
    void edit(long handle, int offset, int length, ObjIntConsumer<byte[]> change) {
        HostMemory memory = memories.get(indexOf(handle));
        TexelFormat format = memory.resource().format();
        DataShape shape = Objects.requireNonNull(memory.parameter()).shape();
        int start = format != null || !everyElement ? 0 : (int) DataShapes.bytesFor(shape, 0);
        int stride = !everyElement ? 0 : format != null ? format.bytes() : (int) DataShapes.bytesFor(shape, 1) - start;
        if (stride <= 0 || offset < start) {
            editEach(handle, offset, offset + length, length, length, change);
        } else {
            editEach(handle, start + (offset - start) % stride, memory.size(), stride, length, change);
        }
    }

    /** Changes so many bytes at each of a row of offsets, as far as they lie before an end. */
    @SuppressWarnings("ReferenceEquality") // a memory is copied when it is first written
    void editEach(long handle, int first, int end, int stride, int length, ObjIntConsumer<byte[]> change) {
        int index = indexOf(handle);
        if (memories.get(index) == original.memories().get(index)) {
            memories.set(index, memories.get(index).copy());
        }
        byte[] bytes = memories.get(index).resource().bytes();
        log.add(new Edit(handle, bytes, first, Arrays.copyOfRange(bytes, first, end)));
        for (int offset = first; offset + length <= end; offset += stride) {
            change.accept(bytes, offset);
            work++;
        }
    }

    /** The scalars that have been written. */
    long work() {
        return work;
    }

    /** The handle of the last edit. */
    long lastEdited() {
        return log.get(log.size() - 1).handle();
    }

    /** How many edits stand. */
    int edits() {
        return log.size();
    }

    /** Takes back all but the first so many edits. */
    void keep(int edits) {
        while (log.size() > edits) {
            Edit edit = log.remove(log.size() - 1);
            System.arraycopy(edit.before(), 0, edit.bytes(), edit.offset(), edit.before().length);
        }
    }

    /** Gives the input as it stands, and is the original again. */
    Workload take() {
        Workload edited = original.withMemories(memories);
        memories.clear();
        memories.addAll(original.memories());
        log.clear();
        return edited;
    }
}
