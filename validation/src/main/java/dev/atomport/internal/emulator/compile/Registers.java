package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrLimits;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.constants.Constant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * Gives each operand of the IR its place in an invocation's frame. Constants and variables keep theirs; that of a
 * temporary is used again after the last instruction that reads it.
 */
final class Registers {
    private static final int NONE = -1;

    private final Supplier<Origin> position;
    private final Map<ResourceSlot, Integer> slots = new HashMap<>();
    private final Map<Long, Integer> constants = new HashMap<>();
    private final Map<Local, Integer> locals = new HashMap<>();

    /** By temporary: its place, and the reads of it that are yet to be compiled. */
    private final int[] places;

    private final int[] uses;
    private final ArrayDeque<Integer> spare = new ArrayDeque<>();
    private final List<Integer> scratch = new ArrayList<>();
    private long[] frame = new long[Long.SIZE];
    private int size;

    Registers(IrShader shader, Supplier<Origin> position) {
        this.position = position;
        shader.resources().forEach(slot -> slots.put(slot, slots.size()));
        places = new int[shader.temporaries()];
        uses = new int[places.length];
        Arrays.fill(places, NONE);
        shader.functions().forEach(function -> countUses(function.body()));
        countUses(shader.main());
    }

    private void countUses(List<Instruction> block) {
        for (Instruction instruction : block) {
            for (Value operand : instruction.operands()) {
                if (operand instanceof Value.Temporary temporary) {
                    uses[temporary.number()]++;
                }
            }
            instruction.blocks().forEach(this::countUses);
        }
    }

    /** The first of some registers that nothing else will use. */
    int allocate(long count) {
        if (size + count > IrLimits.REGISTERS) {
            throw IrProblem.EMULATOR_LIMIT.refuse(position.get(), IrLimits.REGISTERS, "scalars in one invocation");
        }
        int first = size;
        size += (int) count;
        if (size > frame.length) {
            frame = Arrays.copyOf(frame, 2 * size);
        }
        return first;
    }

    int constant(long bits) {
        return constants.computeIfAbsent(bits, unused -> {
            int register = allocate(1);
            frame[register] = bits;
            return register;
        });
    }

    /** The bits of an operand that is known before the run. */
    OptionalLong known(Value value) {
        if (value instanceof Value.Literal literal) {
            return OptionalLong.of(literal.bits());
        } else if (value instanceof Value.Specialized constant) {
            return OptionalLong.of(constant.bits());
        } else if (value instanceof Value.Descriptor descriptor) {
            return OptionalLong.of(
                    Memories.handle(Objects.requireNonNull(slots.get(descriptor.slot()))) + descriptor.element());
        }
        return value instanceof Value.Shared ? OptionalLong.of(Memories.SHARED) : OptionalLong.empty();
    }

    /** The first of a variable's registers. */
    int of(Local local) {
        return locals.computeIfAbsent(local, unused -> {
            int first = allocate(local.size());
            Constant contents = local.constant();
            for (int i = 0; contents != null && i < contents.size(); i++) {
                frame[first + i] = contents.get(i);
            }
            return first;
        });
    }

    int of(Value value) {
        if (value instanceof Value.Temporary temporary) {
            if (places[temporary.number()] == NONE) {
                places[temporary.number()] = take();
            }
            return places[temporary.number()];
        }
        return value instanceof Value.Component component
                ? of(component.local()) + component.index()
                : constant(known(value).orElseThrow());
    }

    int[] of(List<? extends Value> values) {
        int[] registers = new int[values.size()];
        Arrays.setAll(registers, i -> of(values.get(i)));
        return registers;
    }

    private int take() {
        return spare.isEmpty() ? allocate(1) : spare.pop();
    }

    /** Registers that last while the current instruction is compiled. */
    int[] scratch(int count) {
        int[] registers = new int[count];
        for (int i = 0; i < count; i++) {
            registers[i] = take();
            scratch.add(registers[i]);
        }
        return registers;
    }

    int scratch() {
        return scratch(1)[0];
    }

    /** Whether any instruction that is yet to be compiled reads a temporary. */
    boolean isUsed(Value.Temporary temporary) {
        return uses[temporary.number()] > 0;
    }

    /** Whether it is a temporary that only the current instruction is yet to read. */
    boolean isLastUse(Value value) {
        return value instanceof Value.Temporary temporary && uses[temporary.number()] == 1;
    }

    /** Lets a result take over its operand's register, if nothing else will read that. */
    boolean inherit(Value.Temporary result, Value operand) {
        if (!(operand instanceof Value.Temporary source) || !isLastUse(source)) {
            return false;
        }
        places[result.number()] = of(source);
        places[source.number()] = NONE;
        return true;
    }

    /** Frees what nothing after an instruction reads. */
    void retire(Instruction instruction) {
        for (Value operand : instruction.operands()) {
            if (operand instanceof Value.Temporary temporary) {
                uses[temporary.number()]--;
                freeIfUnused(temporary);
            }
        }
        for (Value result : instruction.results()) {
            if (result instanceof Value.Temporary temporary) {
                freeIfUnused(temporary);
            }
        }
        scratch.forEach(spare::push);
        scratch.clear();
    }

    private void freeIfUnused(Value.Temporary temporary) {
        if (uses[temporary.number()] == 0 && places[temporary.number()] != NONE) {
            spare.push(places[temporary.number()]);
            places[temporary.number()] = NONE;
        }
    }

    /** Ends a function. Its callers need other temporaries, which must outlast a call to it. */
    void endFunction() {
        spare.clear();
    }

    /** The registers of a new invocation. */
    Constant frame() {
        return new Constant(Arrays.copyOf(frame, size));
    }
}
