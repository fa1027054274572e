package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.emulator.image.Texels;
import dev.atomport.internal.emulator.race.Touch;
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
    private final @Nullable Watch watch;

    Memory(Resource resource, @Nullable ResourceSlot slot, int element, boolean mutable, @Nullable Watch watch) {
        this.resource = resource;
        this.slot = slot;
        this.element = element;
        this.mutable = mutable;
        this.bytes = resource.bytes();
        this.watch = watch;
    }

    public Resource resource() {
        return resource;
    }

    private static boolean isNowhere(long address) {
        return address < NOWHERE / 2;
    }

    private boolean holds(long address, int size) {
        return address >= 0 && address <= bytes.length - size;
    }

    private void reportOutside(Lane lane, long address, String verb) {
        if (!isNowhere(address)) {
            lane.machine.reporter.outside(lane, this, address, verb);
        }
    }

    public long load(Lane lane, long address, Width width) {
        int size = width.bytes();
        if (!holds(address, size)) {
            reportOutside(lane, address, "reads");
            return isNowhere(address) ? lane.variation().unspecified(width.kind(), 0) : 0;
        }
        if (watch != null) {
            watch.touch(lane, this, (int) address, size, Touch.READ);
        }
        long value = width.read(bytes, (int) address);
        return width.kind() == ScalarKind.BOOL ? Long.signum(value) : value;
    }

    public void store(Lane lane, long address, Width width, long value) {
        int size = width.bytes();
        if (lane.helper) {
            return;
        } else if (!holds(address, size)) {
            reportOutside(lane, address, "writes");
            return;
        }
        boolean changes = width.read(bytes, (int) address) != value;
        Bytes.write(bytes, (int) address, size, value);
        wrote(lane, (int) address, size, changes);
    }

    private void wrote(Lane lane, int address, int size, boolean changes) {
        lane.machine.version += changes ? 1 : 0;
        if (watch != null) {
            watch.touch(lane, this, address, size, changes ? Touch.WRITE : Touch.REWRITE);
        }
    }

    /**
     * Reads channels into registers, from the texel at an address that {@link Texels#offset} gave, or from nowhere. There
     * too, a channel that the format lacks has its default, as in Direct3D and under Vulkan's robustImageAccess2.
     */
    public void loadTexel(Lane lane, long address, int firstChannel, ScalarKind kind, int[] targets) {
        TexelFormat format = resource.format();
        for (int i = 0; i < targets.length; i++) {
            lane.registers[targets[i]] = format == null || (address < 0 && firstChannel + i < format.channels())
                    ? 0
                    : Texels.adapt(format.kind(), kind, format.read(bytes, (int) address, firstChannel + i));
        }
        if (watch != null && format != null && address >= 0) {
            watch.touch(lane, this, (int) address, format.bytes(), Touch.READ);
        }
    }

    /** Likewise writes channels. */
    public void storeTexel(Lane lane, long address, int firstChannel, ScalarKind kind, int[] sources) {
        TexelFormat format = resource.format();
        if (format == null || address < 0 || lane.helper) {
            return;
        }
        boolean changes = false;
        for (int i = 0; i < sources.length; i++) {
            long before = format.read(bytes, (int) address, firstChannel + i);
            format.write(
                    bytes,
                    (int) address,
                    firstChannel + i,
                    Texels.adapt(kind, format.kind(), lane.registers[sources[i]]));
            changes |= before != format.read(bytes, (int) address, firstChannel + i);
        }
        wrote(lane, (int) address, format.bytes(), changes);
    }

    /** Carries out an atomic, and gives the value from before. */
    public long update(Lane lane, long address, AtomicUpdate update, long operand, long replacement) {
        Width width = update.width();
        if (lane.helper || !holds(address, width.bytes())) {
            lane.machine.results.reach(update.number());
            reportOutside(lane, lane.helper ? NOWHERE : address, "makes an atomic access to");
            return 0;
        }
        long before = width.read(bytes, (int) address);
        long after = update.apply(before, operand, replacement);
        if (after != before) {
            Bytes.write(bytes, (int) address, width.bytes(), after);
            lane.machine.version++;
        }
        lane.machine.results.compare(update.number(), before == operand);
        if (watch != null) {
            watch.update(lane, this, (int) address, update, update.writes(before, operand));
        }
        return before;
    }
}
