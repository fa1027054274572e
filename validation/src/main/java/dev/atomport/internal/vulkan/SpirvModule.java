package dev.atomport.internal.vulkan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a SPIR-V module asks of a device. A driver that is given what it lacks may crash instead of saying so.
 *
 * @param bindings the set and binding of each resource
 */
record SpirvModule(Set<Integer> capabilities, Set<List<Integer>> bindings) {
    private static final int HEADER_WORDS = 5;
    private static final int OP_CAPABILITY = 17;
    private static final int OP_DECORATE = 71;
    private static final int BINDING = 33;
    private static final int DESCRIPTOR_SET = 34;

    static SpirvModule read(ByteBuffer code) {
        IntBuffer words = code.duplicate().order(ByteOrder.nativeOrder()).asIntBuffer();
        Set<Integer> capabilities = new TreeSet<>();
        Map<Integer, Integer> sets = new HashMap<>();
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int at = HEADER_WORDS; at < words.limit(); at += Math.max(1, words.get(at) >>> 16)) {
            int opcode = words.get(at) & 0xFFFF;
            if (opcode == OP_CAPABILITY) {
                capabilities.add(words.get(at + 1));
            } else if (opcode == OP_DECORATE && words.get(at + 2) == BINDING) {
                numbers.put(words.get(at + 1), words.get(at + 3));
            } else if (opcode == OP_DECORATE && words.get(at + 2) == DESCRIPTOR_SET) {
                sets.put(words.get(at + 1), words.get(at + 3));
            }
        }
        Set<List<Integer>> bindings = new HashSet<>();
        numbers.forEach((variable, number) -> bindings.add(List.of(sets.getOrDefault(variable, 0), number)));
        return new SpirvModule(capabilities, bindings);
    }
}
