package dev.atomport.internal.vulkan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a SPIR-V module asks of a device. A driver that is given what it lacks may crash instead of saying so. A resource is
 * known by its place, which is its set and binding.
 */
final class SpirvModule {
    private static final int HEADER_WORDS = 5;

    private static final int OP_SOURCE_EXTENSION = 4;
    private static final int OP_EXTENSION = 10;
    private static final int OP_CAPABILITY = 17;
    private static final int OP_TYPE_INT = 21;
    private static final int OP_TYPE_FLOAT = 22;
    private static final int OP_TYPE_POINTER = 32;
    private static final int OP_CONSTANT = 43;
    private static final int OP_CONSTANT_COMPOSITE = 44;
    private static final int OP_FUNCTION = 54;
    private static final int OP_FUNCTION_PARAMETER = 55;
    private static final int OP_FUNCTION_CALL = 57;
    private static final int OP_VARIABLE = 59;
    private static final int OP_IMAGE_TEXEL_POINTER = 60;
    private static final int OP_LOAD = 61;
    private static final int OP_STORE = 62;
    private static final int OP_ACCESS_CHAIN = 65;
    private static final int OP_ARRAY_LENGTH = 68;
    private static final int OP_DECORATE = 71;
    private static final int OP_COPY_OBJECT = 83;
    private static final int OP_SAMPLED_IMAGE = 86;
    private static final int OP_IMAGE_SAMPLE_IMPLICIT_LOD = 87;
    private static final int OP_IMAGE_GATHER = 96;
    private static final int OP_IMAGE_DREF_GATHER = 97;
    private static final int OP_IMAGE_READ = 98;
    private static final int OP_IMAGE_WRITE = 99;
    private static final int OP_IMAGE = 100;
    private static final int OP_ATOMIC_LOAD = 227;
    private static final int OP_ATOMIC_STORE = 228;
    private static final int OP_ATOMIC_XOR = 242;
    private static final int OP_ATOMIC_FMIN = 5614;
    private static final int OP_ATOMIC_FMAX = 5615;
    private static final int OP_ATOMIC_FADD = 6035;

    /** Of the opcodes from {@link #OP_IMAGE_SAMPLE_IMPLICIT_LOD} to {@link #OP_IMAGE_READ}. */
    private static final List<Operation> LOOKUPS = List.of(
            Operation.SAMPLE,
            Operation.SAMPLE,
            Operation.COMPARE,
            Operation.COMPARE,
            Operation.SAMPLE,
            Operation.SAMPLE,
            Operation.COMPARE,
            Operation.COMPARE,
            Operation.READ,
            Operation.GATHER,
            Operation.COMPARE,
            Operation.READ);

    private static final int BINDING = 33;
    private static final int DESCRIPTOR_SET = 34;
    private static final int WORKGROUP = 4;
    private static final int PUSH_CONSTANT = 9;
    private static final int IMAGE = 11;

    /** Image operands: those of one word that precede an offset, the one of two, and the offsets. */
    private static final int BIAS_OR_LOD = 0x3;

    private static final int GRAD = 0x4;
    private static final int OFFSET = 0x10;
    private static final int ANY_OFFSET = 0x38;

    /** What is done with an image. */
    enum Operation {
        SAMPLE,
        COMPARE,
        GATHER,
        READ,
        WRITE,
        ATOMIC
    }

    /** An operation, with every image and sampler that may reach it. */
    record ImageAccess(Operation operation, Set<List<Integer>> bindings) {}

    /** One component of a constant offset in texels. */
    record TexelOffset(int value, boolean ofGather) {}

    private record Pointer(int storage, int pointee) {}

    private record Access(Operation operation, int handle) {}

    private final Set<Integer> capabilities = new TreeSet<>();
    private final Set<String> extensions = new TreeSet<>();
    private final Set<String> features = new TreeSet<>();
    private final Set<TexelOffset> offsets = new HashSet<>();
    private final Set<ImageAccess> imageAccesses = new HashSet<>();
    private final Set<List<Integer>> declared = new HashSet<>();
    private final Set<List<Integer>> used = new HashSet<>();
    private boolean usesPushConstants;

    // By id.
    private final Map<Integer, Integer> sets = new HashMap<>();
    private final Map<Integer, Integer> bindings = new HashMap<>();
    private final Map<Integer, String> scalarTypes = new HashMap<>();
    private final Map<Integer, Pointer> pointers = new HashMap<>();
    private final Map<Integer, List<Integer>> constants = new HashMap<>();
    private final Map<Integer, List<Integer>> parameters = new HashMap<>();

    /** What each pointer or handle is made from. */
    private final Map<Integer, List<Integer>> sources = new HashMap<>();

    private final Set<Integer> mentioned = new HashSet<>();
    private final List<Access> accesses = new ArrayList<>();
    private final List<int[]> calls = new ArrayList<>();
    private int function;

    SpirvModule(ByteBuffer code) {
        IntBuffer words = code.duplicate().order(ByteOrder.nativeOrder()).asIntBuffer();
        for (int at = HEADER_WORDS; at < words.limit(); ) {
            int[] operands = new int[Math.max(1, words.get(at) >>> 16) - 1];
            words.get(at + 1, operands);
            read(words.get(at) & 0xFFFF, operands);
            at += operands.length + 1;
        }
        for (int[] call : calls) {
            List<Integer> formal = parameters.getOrDefault(call[2], List.of());
            for (int i = 0; i < formal.size(); i++) {
                derive(formal.get(i), call[3 + i]);
            }
        }
        bindings.keySet().forEach(variable -> declared.add(place(variable)));
        for (int id : mentioned) {
            if (bindings.containsKey(id)) {
                used.add(place(id));
            }
            Pointer pointer = pointers.get(id);
            usesPushConstants |= pointer != null && pointer.storage() == PUSH_CONSTANT;
        }
        accesses.forEach(access -> imageAccesses.add(new ImageAccess(access.operation(), placesOf(access.handle()))));
    }

    private void read(int opcode, int[] operands) {
        switch (opcode) {
            case OP_CAPABILITY -> capabilities.add(operands[0]);
            case OP_EXTENSION -> extensions.add(string(operands));
            case OP_SOURCE_EXTENSION -> {
                if (string(operands).equals("GL_EXT_scalar_block_layout")) {
                    features.add("scalarBlockLayout");
                }
            }
            case OP_DECORATE -> {
                if (operands[1] == BINDING || operands[1] == DESCRIPTOR_SET) {
                    (operands[1] == BINDING ? bindings : sets).put(operands[0], operands[2]);
                }
            }
            case OP_TYPE_INT -> scalarTypes.put(operands[0], "Int" + operands[1]);
            case OP_TYPE_FLOAT -> scalarTypes.put(operands[0], "Float" + operands[1]);
            case OP_TYPE_POINTER -> pointers.put(operands[0], new Pointer(operands[1], operands[2]));
            case OP_CONSTANT -> constants.put(operands[1], List.of(operands[2]));
            case OP_CONSTANT_COMPOSITE ->
                constants.put(
                        operands[1],
                        Arrays.stream(operands)
                                .skip(2)
                                .boxed()
                                .flatMap(part -> constants.getOrDefault(part, List.of()).stream())
                                .toList());
            case OP_FUNCTION -> function = operands[1];
            case OP_FUNCTION_PARAMETER -> {
                define(operands);
                parameters.computeIfAbsent(function, key -> new ArrayList<>()).add(operands[1]);
            }
            case OP_FUNCTION_CALL -> calls.add(operands);
            case OP_VARIABLE -> {
                define(operands);
                if (operands[2] == WORKGROUP && operands.length > 3) {
                    features.add("shaderZeroInitializeWorkgroupMemory");
                }
            }
            case OP_LOAD, OP_ACCESS_CHAIN, OP_ARRAY_LENGTH, OP_COPY_OBJECT, OP_IMAGE, OP_IMAGE_TEXEL_POINTER -> {
                define(operands);
                derive(operands[1], operands[2]);
            }
            case OP_SAMPLED_IMAGE -> {
                derive(operands[1], operands[2]);
                derive(operands[1], operands[3]);
            }
            case OP_STORE -> mentioned.add(operands[0]);
            case OP_IMAGE_WRITE -> accesses.add(new Access(Operation.WRITE, operands[0]));
            case OP_ATOMIC_STORE -> atomic(operands[0], "Atomics");
            case OP_ATOMIC_FADD -> atomic(operands[2], "AtomicAdd");
            case OP_ATOMIC_FMIN, OP_ATOMIC_FMAX -> atomic(operands[2], "AtomicMinMax");
            default -> {
                if (opcode >= OP_ATOMIC_LOAD && opcode <= OP_ATOMIC_XOR) {
                    atomic(operands[2], "Atomics");
                } else if (opcode >= OP_IMAGE_SAMPLE_IMPLICIT_LOD && opcode <= OP_IMAGE_READ) {
                    lookup(opcode, operands);
                }
            }
        }
    }

    private static String string(int[] words) {
        StringBuilder text = new StringBuilder();
        for (int word : words) {
            for (int rest = word; rest != 0; rest >>>= Byte.SIZE) {
                text.append((char) (rest & 0xFF));
            }
        }
        return text.toString();
    }

    /** Notes a result whose type is a pointer. */
    private void define(int[] operands) {
        Pointer type = pointers.get(operands[0]);
        if (type != null) {
            pointers.put(operands[1], type);
        }
    }

    private void derive(int result, int source) {
        mentioned.add(source);
        sources.computeIfAbsent(result, key -> new ArrayList<>()).add(source);
    }

    /** Vulkan has a feature for each memory, type and operation, such as {@code shaderSharedFloat32AtomicAdd}. */
    private void atomic(int place, String operation) {
        mentioned.add(place);
        Pointer pointer = Objects.requireNonNull(pointers.get(place));
        String type = scalarTypes.getOrDefault(pointer.pointee(), "Int32");
        if (!type.equals("Int32")) {
            String memory = pointer.storage() == IMAGE ? "Image" : pointer.storage() == WORKGROUP ? "Shared" : "Buffer";
            features.add("shader" + memory + type + operation);
        }
        if (pointer.storage() == IMAGE) {
            accesses.add(new Access(Operation.ATOMIC, place));
        }
    }

    private void lookup(int opcode, int[] operands) {
        Operation operation = LOOKUPS.get(opcode - OP_IMAGE_SAMPLE_IMPLICIT_LOD);
        accesses.add(new Access(operation, operands[2]));
        boolean gather = opcode == OP_IMAGE_GATHER || opcode == OP_IMAGE_DREF_GATHER;
        int at = gather || operation == Operation.COMPARE ? 5 : 4;
        int mask = at < operands.length ? operands[at] : 0;
        if ((mask & ANY_OFFSET) != 0) {
            int offset = operands[at + 1 + Integer.bitCount(mask & BIAS_OR_LOD) + 2 * Integer.bitCount(mask & GRAD)];
            constants.getOrDefault(offset, List.of()).forEach(value -> offsets.add(new TexelOffset(value, gather)));
            if ((mask & OFFSET) != 0 && !gather) {
                features.add("maintenance8");
            }
        }
    }

    private List<Integer> place(int variable) {
        return List.of(sets.getOrDefault(variable, 0), bindings.getOrDefault(variable, 0));
    }

    private Set<List<Integer>> placesOf(int handle) {
        Set<List<Integer>> places = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> pending = new ArrayDeque<>(List.of(handle));
        while (!pending.isEmpty()) {
            int id = pending.pop();
            if (bindings.containsKey(id)) {
                places.add(place(id));
            } else if (seen.add(id)) {
                pending.addAll(sources.getOrDefault(id, List.of()));
            }
        }
        return places;
    }

    Set<Integer> capabilities() {
        return capabilities;
    }

    Set<String> extensions() {
        return extensions;
    }

    /** The Vulkan features that its instructions need, and that no capability implies. */
    Set<String> features() {
        return features;
    }

    Set<TexelOffset> offsets() {
        return offsets;
    }

    Set<ImageAccess> imageAccesses() {
        return imageAccesses;
    }

    boolean declares(List<Integer> place) {
        return declared.contains(place);
    }

    boolean uses(List<Integer> place) {
        return used.contains(place);
    }

    boolean usesPushConstants() {
        return usesPushConstants;
    }
}
