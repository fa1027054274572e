package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.emulator.image.Texels;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.tree.ScalarKind;
import org.jspecify.annotations.Nullable;

/** The bytes of a resource or of a group's shared variables, as one slot sees them. */
public final class Memory {
    /** An address that an index out of bounds led to, which has been reported. Offsets added to it leave it so. */
    public static final long NOWHERE = Long.MIN_VALUE / 2;

    final Resource resource;
    /** Null for shared memory, and for a handle that names nothing. */
    final @Nullable ResourceSlot slot;

    final int element;
    final boolean mutable;
    private final byte[] bytes;
    private final @Nullable AccessMonitor monitor;
    private final @Nullable Watcher watcher;
    private final int serial;

    Memory(
            Resource resource,
            @Nullable ResourceSlot slot,
            int element,
            boolean mutable,
            @Nullable AccessMonitor monitor,
            @Nullable Watcher watcher,
            int serial) {
        this.watcher = watcher;
        this.serial = serial;
        this.resource = resource;
        this.slot = slot;
        this.element = element;
        this.mutable = mutable;
        this.bytes = resource.bytes();
        this.monitor = monitor;
    }

    public Resource resource() {
        return resource;
    }

    /** Tells it from every other memory, alike in each run of a dispatch. */
    int serial(Invocation invocation) {
        return slot == null ? ~invocation.group.number : serial;
    }

    private void writing(Invocation invocation, long address, int size, boolean done) {
        if (watcher != null) {
            watcher.writing(invocation, this, (int) address, size, done);
        }
    }

    private void accessed(Invocation invocation, long address, AccessKind kind, ScalarKind scalar, long value) {
        if (watcher != null) {
            watcher.accessed(invocation, this, (int) address, kind, scalar, value);
        }
    }

    private static boolean isNowhere(long address) {
        return address < NOWHERE / 2;
    }

    private boolean holds(long address, int size) {
        return address >= 0 && address <= bytes.length - size;
    }

    private void reportOutside(Invocation invocation, long address, String verb) {
        if (!isNowhere(address)) {
            if (slot != null) {
                invocation.machine.results.stray(slot, address, bytes.length);
            }
            invocation.machine.reporter.outside(invocation, this, address, verb);
        }
    }

    public long load(Invocation invocation, long address, Width width) {
        int size = width.bytes();
        if (!holds(address, size)) {
            reportOutside(invocation, address, "reads");
            return isNowhere(address) ? invocation.unspecifiedValues().unspecified(width.kind(), 0) : 0;
        }
        if (monitor != null) {
            monitor.record(invocation, this, (int) address, size, AccessKind.READ);
        }
        long value = width.read(bytes, (int) address);
        accessed(invocation, address, AccessKind.READ, width.kind(), value);
        return width.kind() == ScalarKind.BOOL ? Long.signum(value) : value;
    }

    /** Reads shared memory that no invocation is left to write. What was never written is copied like the rest. */
    public long copy(int address, Width width) {
        long value = width.read(bytes, address);
        return width.kind() == ScalarKind.BOOL ? Long.signum(value) : value;
    }

    /** Whether a byte of shared memory is known never to have been written. Only a run that looks for races knows. */
    public boolean isUnwritten(int address) {
        return monitor != null && monitor.lastWriter(address) < 0;
    }

    public void store(Invocation invocation, long address, Width width, long value) {
        int size = width.bytes();
        if (invocation.helper) {
            return;
        } else if (!holds(address, size)) {
            reportOutside(invocation, address, "writes");
            return;
        }
        boolean changes = width.read(bytes, (int) address) != value;
        writing(invocation, address, size, false);
        Bytes.write(bytes, (int) address, size, value);
        accessed(invocation, address, AccessKind.WRITE, width.kind(), value);
        wrote(invocation, (int) address, size, changes);
    }

    private void wrote(Invocation invocation, int address, int size, boolean changes) {
        writing(invocation, address, size, true);
        invocation.machine.version += changes ? 1 : 0;
        if (monitor != null) {
            monitor.record(invocation, this, address, size, changes ? AccessKind.WRITE : AccessKind.REWRITE);
        }
    }

    /**
     * Reads channels into registers, from the texel at an address that {@link Texels#offset} gave, or from nowhere. There
     * too, a channel that the format lacks has its default, as in Direct3D and under Vulkan's robustImageAccess2.
     */
    public void loadTexel(Invocation invocation, long address, int firstChannel, ScalarKind kind, int[] targets) {
        TexelFormat format = resource.format();
        for (int i = 0; i < targets.length; i++) {
            invocation.registers[targets[i]] = format == null || (address < 0 && firstChannel + i < format.channels())
                    ? 0
                    : Texels.adapt(format.kind(), kind, format.read(bytes, (int) address, firstChannel + i));
        }
        if (format != null && address >= 0) {
            accessed(invocation, address, AccessKind.READ, kind, invocation.registers[targets[0]]);
        }
        if (monitor != null && format != null && address >= 0) {
            monitor.record(invocation, this, (int) address, format.bytes(), AccessKind.READ);
        }
    }

    /** Likewise writes channels. */
    public void storeTexel(Invocation invocation, long address, int firstChannel, ScalarKind kind, int[] sources) {
        TexelFormat format = resource.format();
        if (format == null || address < 0 || invocation.helper) {
            return;
        }
        writing(invocation, address, format.bytes(), false);
        accessed(invocation, address, AccessKind.WRITE, kind, invocation.registers[sources[0]]);
        boolean changes = false;
        for (int i = 0; i < sources.length; i++) {
            long before = format.read(bytes, (int) address, firstChannel + i);
            format.write(
                    bytes,
                    (int) address,
                    firstChannel + i,
                    Texels.adapt(kind, format.kind(), invocation.registers[sources[i]]));
            changes |= before != format.read(bytes, (int) address, firstChannel + i);
        }
        wrote(invocation, (int) address, format.bytes(), changes);
    }

    /** Carries out an atomic, and gives the value from before. */
    public long update(Invocation invocation, long address, AtomicUpdate update, long operand, long replacement) {
        Width width = update.width();
        if (invocation.helper || !holds(address, width.bytes())) {
            invocation.machine.results.reach(update.number());
            reportOutside(invocation, invocation.helper ? NOWHERE : address, "makes an atomic access to");
            return 0;
        }
        long before = width.read(bytes, (int) address);
        long after = update.apply(before, operand, replacement);
        if (after != before) {
            writing(invocation, address, width.bytes(), false);
            Bytes.write(bytes, (int) address, width.bytes(), after);
            writing(invocation, address, width.bytes(), true);
            invocation.machine.version++;
        }
        invocation.machine.results.compare(update.number(), before == operand);
        long read = monitor == null
                ? before
                : monitor.update(invocation, this, (int) address, update, before, operand, replacement);
        if (watcher != null) {
            watcher.updated(invocation, this, (int) address, update, operand, before, read);
        }
        return read;
    }
}
