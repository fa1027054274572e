package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.emulator.machine.RunLimits;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Constant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Hands out the registers of an invocation's frame: constants, variables, and temporaries that are used again. */
public final class Registers {
    private final Map<Long, Integer> constants = new HashMap<>();
    private final BitSet constant = new BitSet();
    private final BitSet variable = new BitSet();
    private final List<Block> inUse = new ArrayList<>();
    private final Map<Integer, ArrayDeque<Block>> spare = new HashMap<>();
    private final Supplier<Origin> position;
    private long[] frame = new long[Long.SIZE];
    private int size;

    private record Block(int first, int count) {}

    Registers(Supplier<Origin> position) {
        this.position = position;
    }

    /** So many registers in a row. */
    public static int[] range(int first, int count) {
        int[] registers = new int[count];
        for (int i = 0; i < count; i++) {
            registers[i] = first + i;
        }
        return registers;
    }

    public static boolean isRange(int[] registers) {
        for (int i = 1; i < registers.length; i++) {
            if (registers[i] != registers[0] + i) {
                return false;
            }
        }
        return true;
    }

    private int allocate(long count) {
        if (size + count > RunLimits.REGISTERS) {
            throw RunProblem.EMULATOR_LIMIT.refuse(position.get(), RunLimits.REGISTERS, "scalars in one invocation");
        }
        int first = size;
        size += (int) count;
        if (size > frame.length) {
            frame = Arrays.copyOf(frame, 2 * size);
        }
        return first;
    }

    /** The first of some registers that nothing else will use. */
    public int variable(long count) {
        int first = allocate(count);
        variable.set(first, size);
        return first;
    }

    public int constant(long value) {
        Integer known = constants.get(value);
        int register = known != null ? known : table(new Constant(value));
        constants.put(value, register);
        return register;
    }

    /** The first of some constants in a row. */
    public int table(Constant values) {
        int first = allocate(values.size());
        for (int i = 0; i < values.size(); i++) {
            frame[first + i] = values.get(i);
        }
        constant.set(first, size);
        return first;
    }

    /** The first of some registers that last until {@link #release}. */
    public int temporary(long count) {
        ArrayDeque<Block> fitting = spare.get((int) count);
        Block block = fitting == null || fitting.isEmpty() ? new Block(allocate(count), (int) count) : fitting.pop();
        inUse.add(block);
        return block.first();
    }

    public int[] temporaries(long count) {
        return range(temporary(count), (int) count);
    }

    public int mark() {
        return inUse.size();
    }

    /** Frees the temporaries made since a {@link #mark}. */
    public void release(int mark) {
        while (inUse.size() > mark) {
            Block block = inUse.remove(inUse.size() - 1);
            spare.computeIfAbsent(block.count(), count -> new ArrayDeque<>()).push(block);
        }
    }

    /** Ends a function. Its callers need other temporaries, which must outlast a call to it. */
    public void retireTemporaries() {
        inUse.clear();
        spare.clear();
    }

    public boolean isConstant(int register) {
        return constant.get(register);
    }

    public boolean isVariable(int register) {
        return variable.get(register);
    }

    /** What a constant holds. */
    public long valueOf(int register) {
        return frame[register];
    }

    /** The registers of a new invocation. */
    public Constant frame() {
        return new Constant(Arrays.copyOf(frame, size));
    }
}
