package dev.atomport.internal.emulator.compile;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.machine.Executable;
import dev.atomport.internal.emulator.machine.MemoryUse;
import dev.atomport.internal.emulator.machine.Pages;
import dev.atomport.internal.emulator.machine.RunLimits;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.ir.VertexArrays;
import dev.atomport.internal.memory.MemoryModel;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a shader's IR into an {@link Executable}, and holds the parts that do so. */
public final class Compilation {
    final IrShader shader;
    final Assembler code;
    final Registers registers;
    final MemoryUse memoryUse = new MemoryUse();
    final MemoryModel model;
    final Collectives collectives;

    /** See {@link #compile}. */
    final boolean direct3d;

    private final ScalarSteps arithmetic;
    final AccessSteps accesses;
    private final TextureSteps textures;
    private final SubgroupSteps subgroups;
    private final StageSteps stage;
    private final QuerySteps queries = new QuerySteps(this);
    private final ControlFlow control;
    private final @Nullable Probe probe;

    private Compilation(IrShader shader, MemoryModel.Dialect dialect, boolean direct3d, @Nullable Probe probe) {
        this.probe = probe;
        model = new MemoryModel(dialect, shader.stage());
        this.shader = shader;
        this.direct3d = direct3d;
        code = new Assembler(shader.origin());
        registers = new Registers(shader, code::origin);
        collectives = new Collectives(code);
        arithmetic = new ScalarSteps(this);
        accesses = new AccessSteps(this);
        textures = new TextureSteps(this);
        subgroups = new SubgroupSteps(this);
        stage = new StageSteps(this);
        control = new ControlFlow(this);
    }

    /**
     * Compiles a shader.
     *
     * @param direct3d whether HLSL's operations give Direct3D's results where those of GLSL's nearest ones differ
     */
    public static Executable compile(
            IrShader shader, MemoryModel.Dialect dialect, boolean direct3d, @Nullable Probe probe) {
        return new Compilation(shader, dialect, direct3d, probe).assemble();
    }

    /** Whether {@code direct3d} changes what an instruction gives. */
    public static boolean dependsOnDirect3d(Instruction.Compute compute) {
        Op op = compute.op();
        return compute.direct3d() && (op == Op.MIX || op == Op.POW || op == Op.ATAN2 || op == Op.TO_HALF_BITS);
    }

    private Executable assemble() {
        List<Integer> size = groupSize();
        shader.functions().forEach(control::function);
        int start = code.pc();
        watch(probe == null ? null : probe.first());
        stage.begin();
        block(shader.main());
        code.moveTo(shader.origin());
        stage.end();
        code.emit((invocation, r) -> {
            if (invocation.completesAtomics()) {
                invocation.finish();
            }
        });
        boolean tiles = StageProperty.WORKGROUP.holdsFor(shader.stage())
                && size.get(0) % 2 == 0
                && size.get(1) % 2 == 0
                && (shader.mode(ExecutionMode.DERIVATIVE_GROUP_QUADS) != null
                        || (control.takesDerivatives() && shader.mode(ExecutionMode.DERIVATIVE_GROUP_LINEAR) == null));
        Set<Integer> idle = idleRegisters();
        return new Executable(
                shader,
                new Pages(code.steps()),
                code.origins(),
                code.regions(),
                control.branches(),
                start,
                registers.frame(),
                accesses.shared(),
                shader.shared().stream().anyMatch(Value.Shared::zeroed),
                memoryUse,
                model,
                idle,
                size,
                tiles,
                stage.inputs(),
                stage.outputs());
    }

    private Set<Integer> idleRegisters() {
        Set<Integer> idle = new HashSet<>(control.counters());
        for (Local local : memoryUse.waitsOnAtomics() ? IdleVariables.of(shader) : List.<Local>of()) {
            int first = registers.of(local);
            IntStream.range(first, first + local.size()).forEach(idle::add);
        }
        return idle;
    }

    private List<Integer> groupSize() {
        if (shader.stage() == Stage.HULL) {
            return List.of(Math.min(VertexArrays.PATCH_VERTICES, shader.number(ExecutionMode.VERTICES)), 1, 1);
        }
        List<Integer> size = new ArrayList<>();
        double invocations = 1;
        for (ExecutionMode axis : ExecutionMode.GROUP_SIZE) {
            IrShader.Mode mode = shader.mode(axis);
            long extent = mode == null || mode.value() == null ? 1 : mode.value();
            invocations *= (double) extent;
            if (mode != null && (extent < 1 || invocations > RunLimits.GROUP_SIZE)) {
                throw IrProblem.NOT_EMULATED.refuse(
                        mode.origin(), "a group that has not 1 to " + RunLimits.GROUP_SIZE + " invocations");
            }
            size.add((int) extent);
        }
        return List.copyOf(size);
    }

    void block(List<Instruction> block) {
        for (Instruction instruction : block) {
            code.moveTo(instruction.origin());
            watch(probe == null ? null : probe.before(instruction, registers::of));
            compile(instruction);
            watch(probe == null ? null : probe.after(instruction, registers::of));
            registers.retire(instruction);
        }
    }

    private void watch(@Nullable Step watcher) {
        if (watcher != null) {
            code.watch(watcher);
        }
    }

    private void compile(Instruction instruction) {
        if (instruction instanceof Instruction.Compute compute) {
            arithmetic.compute(compute);
        } else if (instruction instanceof Instruction.Move move) {
            move(registers.of(move.results()), move.operands());
        } else if (instruction instanceof Instruction.Declare declare && QuerySteps.holdsQueries(declare.local())) {
            queries.declare(declare.local());
        } else if (instruction instanceof Instruction.Declare declare) {
            accesses.declare(declare);
        } else if (instruction instanceof Instruction.Index index) {
            accesses.index(index);
        } else if (instruction instanceof Instruction.LoadLocal load) {
            accesses.loadLocal(load);
        } else if (instruction instanceof Instruction.StoreLocal store) {
            accesses.storeLocal(store);
        } else if (instruction instanceof Instruction.Load load) {
            accesses.load(load);
            accesses.notePlain(load.address(), load.coherence(), true);
        } else if (instruction instanceof Instruction.Store store) {
            accesses.store(store);
            accesses.notePlain(store.address(), store.coherence(), false);
        } else if (instruction instanceof Instruction.Atomic atomic) {
            accesses.atomic(atomic);
        } else if (instruction instanceof Instruction.ArrayLength length) {
            accesses.length(length);
        } else if (instruction instanceof Instruction.Barrier barrier) {
            accesses.barrier(barrier);
        } else if (instruction instanceof Instruction.Interlock lock) {
            code.emit((invocation, r) -> invocation.setExclusive(lock.begins()));
        } else if (instruction instanceof Instruction.Print print) {
            int[] scalars = registers.of(print.operands());
            code.emit(1 + scalars.length, (invocation, r) -> invocation.print(print, scalars));
        } else if (instruction instanceof Instruction.Subgroup subgroup) {
            subgroups.compile(subgroup);
        } else if (instruction instanceof Instruction.Derivative derivative) {
            collectives.derivative(
                    registers.of(derivative.results()),
                    registers.of(derivative.operands()),
                    derivative.operands().get(0).kind(),
                    derivative.vertical(),
                    derivative.control() == Instruction.Derivative.Control.FINE,
                    true);
        } else if (instruction instanceof Instruction.Texture texture) {
            textures.compile(texture);
        } else if (instruction instanceof Instruction.Input input) {
            stage.input(input);
        } else if (instruction instanceof Instruction.Output output) {
            stage.output(output);
        } else if (instruction instanceof Instruction.EmitVertex emit) {
            stage.emitVertex(emit);
        } else if (instruction instanceof Instruction.EndPrimitive) {
            stage.endPrimitive();
        } else if (instruction instanceof Instruction.Pipeline call) {
            queries.compile(call);
        } else if (instruction instanceof Instruction.Interpolate interpolate) {
            // An input has one value across its fragment.
            move(registers.of(interpolate.results()), interpolate.inputs());
        } else {
            control.compile(instruction);
        }
    }

    /** A scalar that has just been computed for this alone is computed into its target instead. */
    void move(int[] to, List<Value> values) {
        int[] from = registers.of(values);
        if (to.length != 1 || !registers.isLastUse(values.get(0)) || !code.redirect(from[0], to[0])) {
            copy(to, from);
        }
    }

    /** Copies registers as if all at once. */
    void copy(int[] to, int[] from) {
        int count = to.length;
        if (count == 1) {
            int target = to[0];
            int source = from[0];
            code.emit((invocation, r) -> r[target] = r[source]);
        } else if (count > 1 && isRange(to) && isRange(from)) {
            int target = to[0];
            int source = from[0];
            code.emit(count, (invocation, r) -> System.arraycopy(r, source, r, target, count));
        } else if (overwritesSource(to, from)) {
            int[] staged = registers.scratch(count);
            copy(staged, from);
            copy(to, staged);
        } else if (count > 1) {
            code.emit(count, (invocation, r) -> {
                for (int i = 0; i < count; i++) {
                    r[to[i]] = r[from[i]];
                }
            });
        }
    }

    private static boolean isRange(int[] registers) {
        return IntStream.range(1, registers.length).allMatch(i -> registers[i] == registers[0] + i);
    }

    private static boolean overwritesSource(int[] to, int[] from) {
        Set<Integer> written = new HashSet<>();
        for (int i = 0; i < to.length; i++) {
            if (written.contains(from[i])) {
                return true;
            }
            written.add(to[i]);
        }
        return false;
    }
}
