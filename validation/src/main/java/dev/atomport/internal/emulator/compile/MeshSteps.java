package dev.atomport.internal.emulator.compile;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.emulator.machine.Width;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrLimits;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.MeshValues;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.VertexArrays;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The steps that write a mesh shader's outputs. The invocations of a group share those, and its barriers order them, so each write
 * is also made to shared memory, where the race checker sees it.
 */
final class MeshSteps {
    private final Compilation unit;
    private final ToIntFunction<StageVariable> numberOf;

    /** Where the outputs begin in shared memory. */
    private final Map<StageVariable, DataShape.Part> arrays = new LinkedHashMap<>();

    /** The registers with the counts that the invocation has set, vertices first, and whether it has. */
    private final int counts;

    private final int set;

    MeshSteps(Compilation unit, ToIntFunction<StageVariable> numberOf) {
        this.unit = unit;
        this.numberOf = numberOf;
        counts = unit.registers.allocate(3);
        set = counts + 2;
        List<DataShape.Part> parts = ((DataShape.Members) DataShapes.of(unit.accesses.shared())).parts();
        Iterator<DataShape.Part> own = parts.listIterator(unit.shader.shared().size());
        arrayed(unit.shader).forEach(output -> arrays.put(output, own.next()));
    }

    private static Stream<StageVariable> arrayed(IrShader shader) {
        return shader.outputs().stream()
                .filter(output -> shader.stage() == Stage.MESH && !output.equals(MeshValues.OUTPUT_COUNTS));
    }

    /** What shared memory needs beyond a shader's own variables. */
    static List<Field> arrays(IrShader shader) {
        List<Field> fields = arrayed(shader)
                .map(output -> Field.of(
                        output.name(),
                        new Type.Array(
                                VertexArrays.ofOneVertex(Stage.MESH, output).type(),
                                VertexArrays.length(shader, output)),
                        shader.origin()))
                .toList();
        if (fields.stream().mapToLong(field -> Types.components(field.type())).sum() > IrLimits.SHARED_SCALARS) {
            throw IrProblem.EMULATOR_LIMIT.refuse(
                    shader.origin(), IrLimits.SHARED_SCALARS, "scalars of output in one group");
        }
        return fields;
    }

    /** Until it sets the counts, the declared ones bound an invocation. */
    void begin() {
        int vertices = unit.shader.number(ExecutionMode.MAX_VERTICES);
        int primitives = unit.shader.number(ExecutionMode.MAX_PRIMITIVES);
        unit.code.emit((invocation, r) -> {
            r[counts] = vertices;
            r[counts + 1] = primitives;
            r[set] = 0;
        });
    }

    void output(Instruction.Output output) {
        if (output.address().variable().equals(MeshValues.OUTPUT_COUNTS)) {
            setCounts(unit.registers.of(output.values()));
        } else {
            write(output);
        }
    }

    private void setCounts(int[] given) {
        int number = numberOf.applyAsInt(MeshValues.OUTPUT_COUNTS);
        unit.code.emit((invocation, r) -> {
            if (r[set] != 0) {
                invocation.undefined("setting the numbers of vertices and primitives twice", ScalarKind.UINT, 0);
                return;
            }
            r[set] = 1;
            for (int i = 0; i < given.length; i++) {
                if (r[given[i]] > r[counts + i]) {
                    invocation.stray("asks for " + r[given[i]] + " " + noun(i) + ", but the most is " + r[counts + i]);
                }
                r[counts + i] = Math.min(r[counts + i], r[given[i]]);
                if (invocation.index() == 0) {
                    invocation.varying(true, number)[2 * invocation.primitive() + i] = r[given[i]];
                }
            }
        });
    }

    private static String noun(int count) {
        return count == 0 ? "vertices" : "primitives";
    }

    private void write(Instruction.Output output) {
        Instruction.StageAddress address = output.address();
        StageVariable variable = address.variable();
        int number = numberOf.applyAsInt(variable);
        int which = MeshValues.isPerPrimitive(variable) ? 1 : 0;
        int element = unit.registers.of(Objects.requireNonNull(address.vertex()));
        int offset = unit.registers.of(address.offset());
        int[] sources = unit.registers.of(output.values());
        DataShape.Part part = Objects.requireNonNull(arrays.get(variable));
        DataShape.Series array = (DataShape.Series) part.shape();
        List<Integer> bytes = new ArrayList<>();
        array.element().forEach(part.offset(), (at, cell) -> bytes.add(at));
        Width[] widths =
                output.values().stream().map(value -> Width.of(value.kind())).toArray(Width[]::new);
        output.values()
                .forEach(
                        value -> unit.memoryUse.note(OptionalLong.of(Memories.SHARED), AccessKind.WRITE, value.kind()));
        boolean indices = isIndices(variable);
        unit.code.emit(sources.length, (invocation, r) -> {
            if (r[element] < 0 || r[element] >= r[counts + which]) {
                invocation.stray("writes '" + variable.name() + "[" + r[element] + "]', but there are "
                        + r[counts + which] + " " + noun(which));
                return;
            }
            int first = address.first() + (int) r[offset];
            int row = (invocation.primitive() * array.length() + (int) r[element]) * bytes.size();
            for (int i = 0; i < sources.length && r[offset] >= 0; i++) {
                long value = r[sources[i]];
                if (indices && value >= r[counts]) {
                    invocation.stray(
                            "gives a primitive the vertex " + value + ", but there are " + r[counts] + " vertices");
                }
                invocation
                        .memory(Memories.SHARED)
                        .store(invocation, bytes.get(first + i) + r[element] * array.stride(), widths[i], value);
                invocation.varying(true, number)[row + first + i] = value;
            }
        });
        unit.model.notePlain(unit.code.pc() - 1, Coherence.SHARED, false, false);
    }

    private static boolean isIndices(StageVariable output) {
        return output.system() != null && SystemValue.INDICES.contains(output.system());
    }

    /** The last invocation of a group looks for a primitive that is drawn and has no indices. */
    void end() {
        DataShape.Part indices = arrays.entrySet().stream()
                .filter(each -> isIndices(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
        int culled = arrays.keySet().stream()
                .filter(each -> each.system() == SystemValue.CULL_PRIMITIVE)
                .mapToInt(numberOf)
                .findFirst()
                .orElse(-1);
        int number = numberOf.applyAsInt(MeshValues.OUTPUT_COUNTS);
        int most = unit.shader.number(ExecutionMode.MAX_PRIMITIVES);
        unit.code.emit((invocation, r) -> {
            // No other invocation runs between this step and the invocation's end, so just one is the last.
            if (!invocation.completesAtomics() || !invocation.isLastOfGroup()) {
                return;
            }
            long count = Math.min(most, invocation.varying(true, number)[2 * invocation.primitive() + 1]);
            for (int i = 0; i < count; i++) {
                boolean drawn = culled < 0 || invocation.varying(true, culled)[invocation.primitive() * most + i] == 0;
                if (drawn
                        && (indices == null
                                || invocation
                                        .memory(Memories.SHARED)
                                        .isUnwritten(indices.offset()
                                                + i * ((DataShape.Series) indices.shape()).stride()))) {
                    invocation.leavesUndefined("gives no indices to primitive " + i + " of " + count);
                    return;
                }
            }
        });
    }
}
