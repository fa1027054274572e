package dev.atomport.internal.emulator.compile;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.ir.VertexArrays;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The steps that read stage inputs and system values, write outputs, and emit vertices. */
final class StageSteps {
    /** For each vertex that a geometry shader may emit: 0 if it did not, or else 1 more than the number of its stream. */
    private static final StageVariable EMITTED = new StageVariable("emitted_vertices", Type.UINT, true, null, null);

    /** And the number of its strip, from 0. */
    private static final StageVariable STRIP = new StageVariable("emitted_strips", Type.UINT, true, null, null);

    private final Compilation unit;
    private final Stage stage;
    private final @Nullable MeshSteps mesh;
    private final Map<StageVariable, Integer> inputs = new LinkedHashMap<>();
    private final Map<StageVariable, Integer> outputs = new LinkedHashMap<>();

    /** A geometry shader's registers: its vertices and finished strips so far, and whether a strip is begun. */
    private final int vertices;

    private final int strips;
    private final int inStrip;

    /** Some lanes of a subgroup, as one lane sees them. */
    private interface LaneSet {
        boolean includes(int self, int other);
    }

    /** Finds the first of some scalars among those of all primitives; -1 if an index is out of bounds. */
    private interface Position {
        int of(Invocation invocation, long[] r);
    }

    StageSteps(Compilation unit) {
        this.unit = unit;
        stage = unit.shader.stage();
        unit.shader.outputs().forEach(this::numberOf);
        boolean emits = stage == Stage.GEOMETRY;
        if (emits) {
            List.of(EMITTED, STRIP).forEach(this::numberOf);
        }
        vertices = unit.registers.allocate(emits ? 3 : 0);
        strips = vertices + 1;
        inStrip = vertices + 2;
        mesh = stage == Stage.MESH ? new MeshSteps(unit, this::numberOf) : null;
    }

    /** Those that the host gives. */
    List<StageVariable> inputs() {
        return List.copyOf(inputs.keySet());
    }

    List<StageVariable> outputs() {
        return List.copyOf(outputs.keySet());
    }

    private int numberOf(StageVariable variable) {
        Map<StageVariable, Integer> known = variable.output() ? outputs : inputs;
        return known.computeIfAbsent(VertexArrays.ofOneVertex(stage, variable), unused -> known.size());
    }

    /** What comes before the shader's own code. The outputs of a patch begin undefined, like any other variable. */
    void begin() {
        if (mesh != null) {
            mesh.begin();
        } else if (stage == Stage.GEOMETRY) {
            unit.code.emit((invocation, r) -> Arrays.fill(r, vertices, inStrip + 1, 0));
        } else if (stage == Stage.HULL) {
            outputs.forEach((variable, number) -> {
                List<ScalarKind> kinds = Value.kinds(variable.type());
                int count = VertexArrays.length(unit.shader, variable) * kinds.size();
                unit.code.emit(count, (invocation, r) -> {
                    for (int i = 0; i < count && invocation.index() == 0; i++) {
                        invocation.varying(true, number)[invocation.primitive() * count + i] =
                                invocation.unspecifiedValues().unspecified(kinds.get(i % kinds.size()), 0);
                    }
                });
            });
            unit.accesses.barrier(
                    new Instruction.Barrier(Ordering.Scope.WORKGROUP, Ordering.RELAXED, unit.shader.origin()));
        }
    }

    /** What comes after the shader's own code. */
    void end() {
        if (mesh != null) {
            mesh.end();
        }
    }

    private Position position(Instruction.StageAddress address, int count) {
        StageVariable variable = VertexArrays.ofOneVertex(stage, address.variable());
        int length = VertexArrays.length(unit.shader, variable);
        int size = variable.components();
        int first = address.first();
        boolean common = !variable.output() && StageProperty.WORKGROUP.holdsFor(stage);
        int offset = unit.registers.of(address.offset());
        int vertex = address.vertex() != null
                ? unit.registers.of(address.vertex())
                : stage == Stage.GEOMETRY && variable.output() ? vertices : unit.registers.constant(0);
        return (invocation, r) -> {
            if (r[vertex] < 0 || r[vertex] >= length) {
                invocation.strayIndex(r[vertex], length);
                return -1;
            }
            return r[offset] < 0 || first + r[offset] + count > size
                    ? -1
                    : (int) (((common ? 0L : invocation.primitive()) * length + r[vertex]) * size + first + r[offset]);
        };
    }

    void output(Instruction.Output output) {
        if (mesh != null) {
            mesh.output(output);
            return;
        }
        int number = numberOf(output.address().variable());
        int[] sources = unit.registers.of(output.values());
        Position position = position(output.address(), sources.length);
        unit.code.emit(sources.length, (invocation, r) -> {
            int at = invocation.isHelper() ? -1 : position.of(invocation, r);
            for (int i = 0; i < sources.length && at >= 0; i++) {
                invocation.varying(true, number)[at + i] = r[sources[i]];
            }
        });
    }

    /** The outputs of other streams are no part of the vertex. */
    void emitVertex(Instruction.EmitVertex emit) {
        int stream = unit.registers.of(emit.stream());
        int most = unit.shader.number(ExecutionMode.MAX_VERTICES);
        List<StageVariable> all = outputs();
        int emitted = numberOf(EMITTED);
        int strip = numberOf(STRIP);
        unit.code.emit(all.size(), (invocation, r) -> {
            if (r[vertices] < most) {
                int row = invocation.primitive() * most + (int) r[vertices];
                for (int i = 0; i < all.size(); i++) {
                    int size =
                            streamOf(all.get(i)) == r[stream] ? 0 : all.get(i).components();
                    Arrays.fill(invocation.varying(true, i), row * size, (row + 1) * size, 0);
                }
                invocation.varying(true, emitted)[row] = r[stream] + 1;
                invocation.varying(true, strip)[row] = r[strips];
                r[vertices]++;
                r[inStrip] = 1;
            }
        });
    }

    private static int streamOf(StageVariable output) {
        Variable variable = output.variable();
        return variable == null || variable.io() == null ? 0 : Math.max(0, variable.io().stream());
    }

    /** Points make no strips. */
    void endPrimitive() {
        if (unit.shader.modes().stream().noneMatch(mode -> mode.output() && mode.kind() == ExecutionMode.POINTS)) {
            unit.code.emit((invocation, r) -> {
                r[strips] += r[inStrip];
                r[inStrip] = 0;
            });
        }
    }

    void input(Instruction.Input input) {
        int[] targets = unit.registers.of(input.results());
        StageVariable variable = input.address().variable();
        SystemValue system = variable.system();
        int last = targets.length - 1;
        Step computed = system == null || last < 0
                ? null
                : system == SystemValue.INVOCATION_ID
                        ? invocationId(targets[0])
                        : computed(system, targets[0], targets[Math.min(1, last)], targets[last], targets);
        if (computed != null) {
            unit.code.emit(computed);
            return;
        }
        int number = numberOf(variable);
        boolean output = variable.output();
        Position position = position(input.address(), targets.length);
        ScalarKind[] kinds = input.results().stream().map(Value::kind).toArray(ScalarKind[]::new);
        unit.code.emit(targets.length, (invocation, r) -> {
            long[] values = invocation.varying(output, number);
            int at = position.of(invocation, r);
            for (int i = 0; i < targets.length; i++) {
                r[targets[i]] = at < 0
                        ? invocation.unspecifiedValues().unspecified(kinds[i], 0)
                        : at + i < values.length ? values[at + i] : 0;
            }
        });
    }

    /** Each invocation of a geometry shader is given a primitive of its own. */
    private Step invocationId(int register) {
        int instances = unit.shader.number(ExecutionMode.INVOCATIONS);
        return scalar(register, stage == Stage.HULL ? Invocation::index : self -> self.primitive() % instances);
    }

    /** The step of a value that follows from an invocation's place in the dispatch, if this is one. */
    private static @Nullable Step computed(SystemValue value, int x, int y, int z, int[] all) {
        return switch (value) {
            case GLOBAL_INVOCATION_ID ->
                (invocation, r) -> {
                    r[x] = invocation.globalId(0);
                    r[y] = invocation.globalId(1);
                    r[z] = invocation.globalId(2);
                };
            case LOCAL_INVOCATION_ID ->
                (invocation, r) -> {
                    r[x] = invocation.localId(0);
                    r[y] = invocation.localId(1);
                    r[z] = invocation.localId(2);
                };
            case WORK_GROUP_ID ->
                (invocation, r) -> {
                    r[x] = invocation.groupId(0);
                    r[y] = invocation.groupId(1);
                    r[z] = invocation.groupId(2);
                };
            case NUM_WORK_GROUPS ->
                (invocation, r) -> {
                    r[x] = invocation.grid().groups(0);
                    r[y] = invocation.grid().groups(1);
                    r[z] = invocation.grid().groups(2);
                };
            case LOCAL_INVOCATION_INDEX ->
                scalar(
                        x,
                        self -> self.localId(0)
                                + self.grid().size(0)
                                        * (self.localId(1) + self.grid().size(1) * self.localId(2)));
            case SUBGROUP_SIZE -> scalar(x, self -> self.grid().subgroupSize());
            case SUBGROUP_INVOCATION_ID -> scalar(x, Invocation::subgroupLane);
            case SUBGROUP_ID -> scalar(x, self -> self.index() / self.grid().subgroupSize());
            case NUM_SUBGROUPS ->
                scalar(x, self -> (self.grid().groupSize() - 1) / self.grid().subgroupSize() + 1);
            case HELPER_INVOCATION -> scalar(x, self -> self.isHelper() ? 1 : 0);
            case SUBGROUP_EQ_MASK -> mask(all, (self, other) -> other == self);
            case SUBGROUP_GE_MASK -> mask(all, (self, other) -> other >= self);
            case SUBGROUP_GT_MASK -> mask(all, (self, other) -> other > self);
            case SUBGROUP_LE_MASK -> mask(all, (self, other) -> other <= self);
            case SUBGROUP_LT_MASK -> mask(all, (self, other) -> other < self);
            default -> null;
        };
    }

    private static Step scalar(int register, ToIntFunction<Invocation> value) {
        return (invocation, r) -> r[register] = value.applyAsInt(invocation);
    }

    private static Step mask(int[] words, LaneSet set) {
        return (invocation, r) -> {
            for (int word : words) {
                r[word] = 0;
            }
            for (int other = 0; other < invocation.grid().subgroupSize(); other++) {
                r[words[other / Integer.SIZE]] |=
                        set.includes(invocation.subgroupLane(), other) ? 1L << (other % Integer.SIZE) : 0;
            }
        };
    }
}
