package dev.atomport.internal.ir;

import dev.atomport.Stage;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A shader's entry point with all that it reaches.
 *
 * @param resources in declaration order, each hidden counter after its buffer
 * @param inputs that it reads, with the system values, and {@code outputs} that it declares or writes
 * @param lengthConstants the ids of the specialization constants that an array's length depends on. Types are laid out
 *     with their defaults, so the IR holds for those alone.
 * @param functions each after those that it calls
 * @param main what an invocation does: it reads inputs, initialises globals, calls the entry point and writes outputs
 * @param atomics all of them, by {@link Instruction.Atomic#number}
 * @param temporaries one more than the highest {@link Value.Temporary#number}
 * @param origin of the entry point
 */
public record IrShader(
        Stage stage,
        List<Mode> modes,
        List<ResourceSlot> resources,
        List<Value.Shared> shared,
        List<StageVariable> inputs,
        List<StageVariable> outputs,
        List<Value.Specialized> specialization,
        Set<Integer> lengthConstants,
        List<IrFunction> functions,
        List<Instruction> main,
        List<Instruction.Atomic> atomics,
        int temporaries,
        Origin origin) {

    /**
     * A setting of the entry point, as a {@link StageMode} with its value worked out.
     *
     * @param value null if it takes none
     * @param constants the ids of the specialization constants that the value depends on
     */
    public record Mode(
            ExecutionMode kind,
            boolean output,
            @Nullable Long value,
            List<Integer> constants,
            @Nullable SystemValue invariant,
            Origin origin) {}

    /** The last setting of this kind. */
    public @Nullable Mode mode(ExecutionMode kind) {
        Mode found = null;
        for (Mode mode : modes) {
            found = mode.kind() == kind ? mode : found;
        }
        return found;
    }

    /** The same interface, with nothing to do. */
    public IrShader withoutCode() {
        return new IrShader(
                stage,
                modes,
                resources,
                shared,
                inputs,
                outputs,
                specialization,
                lengthConstants,
                List.of(),
                List.of(),
                List.of(),
                0,
                origin);
    }

    /** All its instructions, at any depth. */
    public Stream<Instruction> instructions() {
        return Stream.concat(functions.stream().map(IrFunction::body), Stream.of(main))
                .flatMap(IrShader::within);
    }

    private static Stream<Instruction> within(List<Instruction> block) {
        return block.stream()
                .flatMap(each ->
                        Stream.concat(Stream.of(each), each.blocks().stream().flatMap(IrShader::within)));
    }

    /** The value of a setting that counts something; 1 if there is none. */
    public int number(ExecutionMode kind) {
        Mode mode = mode(kind);
        Long value = mode == null ? null : mode.value();
        return value == null ? 1 : (int) Math.max(1, Math.min(Short.MAX_VALUE, value));
    }

    @Override
    public String toString() {
        return IrPrinter.print(this);
    }
}
