package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrLimits;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.constants.Constant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers instructions into nested blocks, each with the source position that is current, and numbers registers. */
final class Code {
    private List<Instruction> block = new ArrayList<>();
    private Origin origin;
    private int temporaries;
    private int locals;
    private int instructions;
    private long scalars;

    Code(Origin start) {
        origin = start;
    }

    Origin origin() {
        return origin;
    }

    void moveTo(Origin position) {
        origin = position;
    }

    /** Does some work at another source position. */
    <T> T at(Origin position, Supplier<T> work) {
        Origin outer = origin;
        origin = position;
        T result = work.get();
        origin = outer;
        return result;
    }

    void add(Instruction instruction) {
        scalars += Math.max(
                1,
                Math.max(
                        instruction.results().size(),
                        instruction instanceof Instruction.Compute
                                ? 0
                                : instruction.operands().size()));
        if (scalars > IrLimits.CODE_SIZE) {
            throw IrProblem.EMULATOR_LIMIT.refuse(origin, IrLimits.CODE_SIZE, "scalar operations in the code");
        } else if (++instructions > IrLimits.INSTRUCTIONS) {
            throw IrProblem.EMULATOR_LIMIT.refuse(origin, IrLimits.INSTRUCTIONS, "instructions");
        }
        block.add(instruction);
    }

    /** The instructions that some work adds, which are kept out of the current block. */
    List<Instruction> block(Runnable work) {
        List<Instruction> outer = block;
        Origin position = origin;
        block = new ArrayList<>();
        work.run();
        List<Instruction> inner = List.copyOf(block);
        block = outer;
        origin = position;
        return inner;
    }

    boolean endsInReturn() {
        return !block.isEmpty() && block.get(block.size() - 1) instanceof Instruction.Return;
    }

    int temporaryCount() {
        return temporaries;
    }

    Value.Temporary temporary(ScalarKind kind) {
        return new Value.Temporary(temporaries++, kind);
    }

    List<Value.Register> temporaries(Type type) {
        requireRoom(type);
        return temporaries(Value.kinds(type));
    }

    List<Value.Register> temporaries(List<ScalarKind> kinds) {
        Value.Register[] registers = new Value.Register[kinds.size()];
        Arrays.setAll(registers, i -> temporary(kinds.get(i)));
        return List.of(registers);
    }

    List<Value.Register> temporariesLike(List<Value> value) {
        return temporaries(value.stream().map(Value::kind).toList());
    }

    Local local(String name, Type type, boolean global, @Nullable Constant constant) {
        return local(name, type, global, constant, false);
    }

    Local local(String name, Type type, boolean global, @Nullable Constant constant, boolean precise) {
        if (Types.components(type) > IrLimits.REGISTERS) {
            throw IrProblem.EMULATOR_LIMIT.refuse(origin, IrLimits.REGISTERS, "scalars in one invocation");
        }
        Set<Integer> scalars = new HashSet<>();
        findPrecise(type, 0, precise, scalars);
        return new Local(locals++, name, type, global, constant, Set.copyOf(scalars));
    }

    private static void findPrecise(Type type, int first, boolean precise, Set<Integer> scalars) {
        if (precise) {
            IntStream.range(first, first + (int) Types.components(type)).forEach(scalars::add);
        } else if (type instanceof StructType struct) {
            int next = first;
            for (Field field : struct.fields()) {
                findPrecise(field.type(), next, field.qualifiers().contains(Qualifier.PRECISE), scalars);
                next += (int) Types.components(field.type());
            }
        } else if (type instanceof Type.Array array && Types.innermost(type) instanceof StructType) {
            int stride = (int) Types.components(array.element());
            for (int i = 0; i < array.length() && stride > 0; i++) {
                findPrecise(array.element(), first + i * stride, false, scalars);
            }
        }
    }

    void requireRoom(Type type) {
        if (Types.components(type) > IrLimits.REGISTERS) {
            throw IrProblem.EMULATOR_LIMIT.refuse(origin, IrLimits.REGISTERS, "scalars in one value");
        }
    }

    /** Adds an instruction that writes these registers, and gives them as a value. */
    List<Value> results(Instruction instruction) {
        add(instruction);
        return List.copyOf(instruction.results());
    }

    void move(List<Value.Register> targets, List<Value> value) {
        if (!targets.isEmpty()) {
            add(new Instruction.Move(targets, List.copyOf(value), origin));
        }
    }

    /** The value in operands that no assignment can change. */
    List<Value> snapshot(List<Value> value) {
        for (Value scalar : value) {
            if (scalar instanceof Value.Component) {
                return results(new Instruction.Move(temporariesLike(value), value, origin));
            }
        }
        return value;
    }

    Value snapshot(Value scalar) {
        return snapshot(List.of(scalar)).get(0);
    }

    Value index(Instruction.Index.Unit unit, Value base, Value index, long stride, int length) {
        Value.Temporary result =
                temporary(unit == Instruction.Index.Unit.DESCRIPTORS ? Value.HANDLE : ScalarKind.INT64);
        add(new Instruction.Index(result, unit, base, index, stride, length, origin));
        return result;
    }

    /** The value's bits if all of it is literal. */
    static @Nullable Constant constantOf(List<Value> value) {
        return value.stream().allMatch(Value.Literal.class::isInstance)
                ? new Constant(value.stream()
                        .mapToLong(scalar -> ((Value.Literal) scalar).bits())
                        .toArray())
                : null;
    }

    static List<Value> build(int count, IntFunction<Value> component) {
        Value[] value = new Value[count];
        Arrays.setAll(value, component);
        return List.of(value);
    }

    static List<Value> each(List<Value> value, UnaryOperator<Value> function) {
        return build(value.size(), i -> function.apply(value.get(i)));
    }
}
