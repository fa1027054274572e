package dev.atomport.internal.emulator;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.compile.Compilation;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Exploration;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.ProgressCheck;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.machine.Executable;
import dev.atomport.internal.emulator.machine.Hangs;
import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.Machine;
import dev.atomport.internal.explore.Progress;
import dev.atomport.internal.explore.ScheduleSearch;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.VertexArrays;
import dev.atomport.internal.ir.build.IrBuilder;
import dev.atomport.internal.memory.MemoryModel;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A shader compiled for the emulator. Any number of runs may share it, on any threads. */
public final class Program {
    private final Shader shader;
    private final Executable code;
    private final boolean direct3d;
    private final @Nullable Probe probe;

    private Program(Shader shader, IrShader ir, boolean direct3d, @Nullable Probe probe) {
        this.probe = probe;
        this.shader = shader;
        this.code = DeepStack.call(() -> Compilation.compile(ir, MemoryModel.Dialect.of(shader), direct3d, probe));
        this.direct3d = direct3d;
    }

    /** Whether shaders of a stage can be run. */
    public static boolean canRun(Stage stage) {
        return !StageProperty.RAY_PIPELINE.holdsFor(stage);
    }

    /** Compiles a shader with its specialization constants at their defaults. */
    public static Program compile(Shader shader) {
        return compile(shader, Map.of());
    }

    /**
     * Compiles a shader.
     *
     * @param specialization values by constant id, as {@link ScalarKind} holds them
     * @throws dev.atomport.internal.diagnostic.Refusal if it cannot be run, or passes a limit on size
     */
    public static Program compile(Shader shader, Map<Integer, Long> specialization) {
        if (!canRun(shader.stage())) {
            throw IrProblem.NOT_EMULATED.refuse(
                    shader.entry().origin(), "a " + shader.stage().name().toLowerCase(Locale.ROOT) + " shader");
        }
        IrShader ir = IrBuilder.build(shader, specialization);
        ir.instructions()
                .filter(Instruction.Pipeline.class::isInstance)
                .findFirst()
                .ifPresent(call -> {
                    throw IrProblem.NOT_EMULATED.refuse(call.origin(), "a shader that traces rays");
                });
        return of(shader, ir);
    }

    /** Compiles a shader whose IR has been built already, or one that stands for its interface alone. Its ray queries meet a made-up scene. */
    public static Program of(Shader shader, IrShader ir) {
        return new Program(shader, ir, true, null);
    }

    /** The same shader with other values for its specialization constants. */
    public Program specialized(Map<Integer, Long> specialization) {
        return new Program(shader, IrBuilder.build(shader, specialization), direct3d, probe);
    }

    /** Whether it has an operation of HLSL's whose result in Direct3D is not that of GLSL's nearest one. */
    public boolean hasDirect3dCorners() {
        return has(instruction ->
                instruction instanceof Instruction.Compute compute && Compilation.dependsOnDirect3d(compute));
    }

    /** Whether any of its instructions passes a test. */
    public boolean has(Predicate<Instruction> test) {
        return ir().functions().stream().anyMatch(function -> has(function.body(), test)) || has(ir().main(), test);
    }

    private static boolean has(List<Instruction> block, Predicate<Instruction> test) {
        return block.stream()
                .anyMatch(instruction ->
                        test.test(instruction) || instruction.blocks().stream().anyMatch(inner -> has(inner, test)));
    }

    /** The same shader with GLSL's results for those operations, as a port without {@code --exact} computes them. */
    public Program withGlslCorners() {
        return hasDirect3dCorners() ? new Program(shader, ir(), false, probe) : this;
    }

    /** The same shader with a probe's steps among its own, and with Direct3D's results or else GLSL's for those operations. */
    public Program watchedBy(Probe watcher, boolean withDirect3d) {
        return new Program(shader, ir(), withDirect3d, watcher);
    }

    /** The same shader with a probe's steps in place of those of any other. */
    public Program watchedBy(Probe watcher) {
        return watchedBy(watcher, direct3d);
    }

    public IrShader ir() {
        return code.shader();
    }

    public Shader shader() {
        return shader;
    }

    /** In declaration order, each hidden counter after its buffer. */
    public List<ResourceSlot> slots() {
        return code.slots();
    }

    /** Along x, y and z, with specialization constants applied. */
    public List<Integer> groupSize() {
        return code.groupSize();
    }

    /** The id of each specialization constant, in the order of declaration. */
    public Map<Variable, Integer> specializationIds() {
        return IrBuilder.specializationIds(shader);
    }

    /** The atomics in the functions that the entry point reaches. */
    public List<Instruction.Atomic> atomics() {
        return ir().atomics();
    }

    /** The stage inputs and system values that it reads, with the types that they have for one vertex. */
    public List<StageVariable> inputs() {
        return code.inputs();
    }

    /** Whether a dispatch counts groups, rather than vertices, patches, primitives or fragments. */
    public boolean hasGroups() {
        return StageProperty.WORKGROUP.holdsFor(shader.stage());
    }

    /** How many values of an input or output a dispatch has, or at least more than any job may hold. All groups of a task or mesh shader share their inputs. */
    public long values(StageVariable variable, Extent groups) {
        long primitives =
                !hasGroups() ? groups.x() : variable.output() ? Math.min(Integer.MAX_VALUE, groups.volume()) : 1;
        return Math.min(Integer.MAX_VALUE, primitives * VertexArrays.length(ir(), variable));
    }

    /** Likewise its stage outputs, and the system values that it writes. */
    public List<StageVariable> outputs() {
        return code.outputs();
    }

    /**
     * Runs one dispatch, which changes the resources in place. A fault of the shader is a finding, never an exception. A
     * run of an exhaustive search is found by making the earlier ones again; past the last, the search starts over.
     */
    public RunResult run(BoundResources resources, Dispatch dispatch) {
        long seed = dispatch.schedule().seed();
        if (seed >= 0) {
            return Machine.run(code, resources, dispatch, Machine.schedulerOf(dispatch.schedule()));
        } else if (seed < -ScheduleSearch.MOST_RUNS) {
            return Machine.tooLarge(code, dispatch, ScheduleSearch.MOST_RUNS, "runs of an exhaustive search");
        }
        ScheduleSearch<Invocation> search = new ScheduleSearch<>(Invocation::number);
        Dispatch unobserved = Dispatch.of(dispatch.groupsX(), dispatch.groupsY(), dispatch.groupsZ())
                .withSubgroupSize(dispatch.subgroupSize())
                .withStepBudget(dispatch.stepBudget())
                .withSchedule(dispatch.schedule())
                .withNondeterminism(dispatch.nondeterminism());
        for (long earlier = -1; earlier > seed; earlier--) {
            Machine.run(code, resources.copy(), unobserved, search.next());
            search = search.hasNext() ? search : new ScheduleSearch<>(Invocation::number);
        }
        return Machine.run(code, resources, dispatch, search.next());
    }

    /**
     * Runs a dispatch under every order of its atomics that can make a difference.
     *
     * @param resources gives a new copy for each run
     * @param goOn is given each result with the resources as that run left them, and says whether to go on
     */
    public Exploration explore(
            Supplier<BoundResources> resources,
            Dispatch dispatch,
            int mostRuns,
            BiPredicate<RunResult, BoundResources> goOn) {
        ScheduleSearch<Invocation> search = new ScheduleSearch<>(Invocation::number);
        int runs = 0;
        boolean wanted = true;
        boolean finished = true;
        while (wanted && runs < Math.min(mostRuns, ScheduleSearch.MOST_RUNS) && search.hasNext()) {
            BoundResources copy = resources.get();
            Dispatch numbered = dispatch.withSchedule(Schedule.of(Schedule.Strategy.EXHAUSTIVE, runs++));
            RunResult result = Machine.run(code, copy, numbered, search.next());
            finished &= result.finished();
            wanted = goOn.test(result, copy);
        }
        return new Exploration(runs, finished && search.isComplete());
    }

    /** Searches the states of a compute dispatch without races for a hang, each time on a new copy of the resources. */
    public ProgressCheck searchForHang(Supplier<BoundResources> resources, Dispatch dispatch, Progress progress) {
        return Hangs.search(code, resources, dispatch, progress);
    }

    /** Whether it has a call of {@code printf} or {@code debugPrintfEXT}. */
    public boolean prints() {
        return has(instruction -> instruction instanceof Instruction.Print);
    }

    /** Whether it has a loop that may go on until an atomic returns some value. */
    public boolean waitsOnAtomics() {
        return code.memoryUse().waitsOnAtomics();
    }

    /** Whether it has an atomic that may be stale or late. */
    public boolean hasWeakAtomics() {
        return code.memoryUse().loadsAtomically() || code.memoryUse().delaysAtomics();
    }

    /** Whether it looks at what any atomic returns. */
    public boolean readsAtomics() {
        return code.memoryUse().usesResults();
    }

    public MemoryModel.Dialect dialect() {
        return code.model().dialect();
    }
}
