package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.tree.ScalarKind;

/**
 * How a kind of scalar lies in memory. The JVM's compilers take the fields of a constant record as constants, which they
 * do not those of an enum.
 *
 * @param spare the bits of a register that it leaves over
 * @param mask all ones, wrapped to the kind
 */
public record Width(ScalarKind kind, int bytes, int spare, long mask, boolean isFloating) {
    public static Width of(ScalarKind kind) {
        return new Width(kind, kind.bytes(), Long.SIZE - kind.bits(), kind.wrap(-1), kind.isFloating());
    }

    /** As {@link ScalarKind#wrap}: shifting there and back extends a signed value, and the mask an unsigned one. */
    long wrap(long value) {
        return (value << spare >> spare) & mask;
    }

    long read(byte[] memory, int address) {
        return bytes == Integer.BYTES
                ? Bytes.readInt(memory, address) & mask
                : wrap(Bytes.read(memory, address, bytes));
    }
}
