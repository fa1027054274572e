package dev.atomport.internal.emulator.host;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian scalars in a byte array, at any alignment. */
public final class Bytes {
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    public static int readInt(byte[] memory, int offset) {
        return (int) INTS.get(memory, offset);
    }

    public static void writeInt(byte[] memory, int offset, int value) {
        INTS.set(memory, offset, value);
    }

    /** A value of 1, 2, 4 or 8 bytes, zero-extended. */
    public static long read(byte[] memory, int offset, int size) {
        return switch (size) {
            case 1 -> memory[offset] & 0xFFL;
            case 2 -> (short) SHORTS.get(memory, offset) & 0xFFFFL;
            case 4 -> readInt(memory, offset) & 0xFFFF_FFFFL;
            default -> (long) LONGS.get(memory, offset);
        };
    }

    /** Stores the low 1, 2, 4 or 8 bytes of a value. */
    public static void write(byte[] memory, int offset, int size, long value) {
        switch (size) {
            case 1 -> memory[offset] = (byte) value;
            case 2 -> SHORTS.set(memory, offset, (short) value);
            case 4 -> writeInt(memory, offset, (int) value);
            default -> LONGS.set(memory, offset, value);
        }
    }
}
