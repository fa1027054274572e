package dev.atomport.internal.emulator.host;

/**
 * Little-endian scalars in a byte array, at any alignment. A {@code VarHandle} would do this in one instruction, but
 * takes the JVM longer to link and compile than most dispatches take to run.
 */
public final class Bytes {
    private Bytes() {}

    public static int readInt(byte[] memory, int offset) {
        return (memory[offset] & 0xFF)
                | (memory[offset + 1] & 0xFF) << 8
                | (memory[offset + 2] & 0xFF) << 16
                | memory[offset + 3] << 24;
    }

    public static void writeInt(byte[] memory, int offset, int value) {
        memory[offset] = (byte) value;
        memory[offset + 1] = (byte) (value >> 8);
        memory[offset + 2] = (byte) (value >> 16);
        memory[offset + 3] = (byte) (value >> 24);
    }

    /** A value of 1, 2, 4 or 8 bytes, zero-extended. */
    public static long read(byte[] memory, int offset, int size) {
        if (size == Integer.BYTES) {
            return readInt(memory, offset) & 0xFFFF_FFFFL;
        }
        long value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = value << Byte.SIZE | (memory[offset + i] & 0xFF);
        }
        return value;
    }

    /** Stores the low 1, 2, 4 or 8 bytes of a value. */
    public static void write(byte[] memory, int offset, int size, long value) {
        if (size == Integer.BYTES) {
            writeInt(memory, offset, (int) value);
            return;
        }
        for (int i = 0; i < size; i++) {
            memory[offset + i] = (byte) (value >> (i * Byte.SIZE));
        }
    }
}
