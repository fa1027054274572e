package dev.atomport.internal.vulkan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Exchanges the emulator's addresses in buffers for the device's, and back. Nothing says which bytes a shader takes for an address, so
 * any eight, at a multiple of four, whose value lies within a buffer or at its end are taken for one.
 */
final class Relocation {
    private final NavigableMap<Long, Range> toDevice = new TreeMap<>();
    private final NavigableMap<Long, Range> toHost = new TreeMap<>();

    private record Range(long start, int size) {}

    void add(long host, long device, int size) {
        toDevice.put(host, new Range(device, size));
        toHost.put(device, new Range(host, size));
    }

    void toDevice(ByteBuffer bytes) {
        move(bytes, toDevice);
    }

    void toHost(ByteBuffer bytes) {
        move(bytes, toHost);
    }

    private static void move(ByteBuffer bytes, NavigableMap<Long, Range> ranges) {
        ByteBuffer words = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        while (!ranges.isEmpty() && at + Long.BYTES <= words.capacity()) {
            long value = words.getLong(at);
            Map.Entry<Long, Range> below = ranges.floorEntry(value);
            if (below != null
                    && Long.compareUnsigned(
                                    value - below.getKey(), below.getValue().size())
                            <= 0) {
                words.putLong(at, below.getValue().start() + value - below.getKey());
                at += Integer.BYTES;
            }
            at += Integer.BYTES;
        }
    }
}
