package dev.atomport.internal.emulator.host;

/**
 * A buffer that has an address, so that pointers can lead to it. Addresses have 48 bits, as on devices, and buffers lie so far apart
 * that an index beyond one finds no other. Neither half of an address is zero, nor a likely number.
 *
 * @param number its place among the buffers of a run that have addresses, which decides its own
 * @param shape of its bytes, by which its scalars are named
 */
public record Pointee(int number, String name, DataShape shape) {
    /** The buffers that can have addresses. */
    public static final int MOST = 1 << 12;

    private static final long FIRST_WINDOW = 1L << 46;
    private static final int WINDOW_BITS = 34;

    /** Where a buffer begins in its window. */
    private static final long START = 0x1A70_0000L;

    public long address() {
        return addressOf(number);
    }

    public static long addressOf(int number) {
        return FIRST_WINDOW + ((long) number << WINDOW_BITS) + START;
    }

    /** The number of the buffer that an address lies in or near, if there is such a buffer; {@link #MOST} if none can be there. */
    public static int numberAt(long address) {
        return (int) Math.min(MOST, (address - FIRST_WINDOW) >>> WINDOW_BITS);
    }

    /** The scalar at an offset, which may lie outside it. */
    public String nameAt(long offset) {
        return name
                + ElementNames.path(
                        DataShapes.soleArray(shape).offset() == 0
                                ? DataShapes.soleArray(shape).shape()
                                : shape,
                        offset);
    }
}
