package dev.atomport.internal.emulator;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.compile.Compilation;
import dev.atomport.internal.emulator.compile.Specialization;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Exploration;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.emulator.machine.Executable;
import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.emulator.machine.Machine;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.emulator.schedule.ScheduleSearch;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;

/** A shader compiled for the emulator. Any number of runs may share it, on any threads. */
public final class Program {
    private final Executable code;

    private Program(Executable code) {
        this.code = code;
    }

    /** Whether shaders of a stage can be run. */
    public static boolean canRun(Stage stage) {
        return stage == Stage.COMPUTE || stage == Stage.VERTEX || stage == Stage.FRAGMENT;
    }

    /** Compiles a shader with its specialization constants at their defaults. */
    public static Program compile(Shader shader) {
        return compile(shader, Map.of());
    }

    /**
     * Compiles a shader.
     *
     * @param specialization values by constant id, as {@link ScalarKind} holds them
     * @throws Refusal if it cannot be run, or passes a limit on size
     */
    public static Program compile(Shader shader, Map<Integer, Long> specialization) {
        if (!canRun(shader.stage())) {
            throw RunProblem.NOT_EMULATED.refuse(
                    shader.entry().origin(), "a " + shader.stage().name().toLowerCase(Locale.ROOT) + " shader");
        }
        return new Program(DeepStack.call(() -> Compilation.compile(shader, specialization)));
    }

    public Shader shader() {
        return code.shader();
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
        return Specialization.ids(shader());
    }

    /** The atomics in the functions that the entry point reaches. */
    public List<Expr.Atomic> atomics() {
        return code.atomics();
    }

    /** The stage inputs and system values that a vertex or fragment shader reads. */
    public List<StagePort> inputs() {
        return code.inputs();
    }

    /** The stage outputs of a vertex or fragment shader, and the system values that it writes. */
    public List<StagePort> outputs() {
        return code.outputs();
    }

    /**
     * Runs one dispatch, which changes the resources in place. A fault of the shader is a finding, never an exception. A
     * run of an exhaustive search is found by making the earlier ones again; past the last, the search starts over.
     */
    public RunResult run(BoundResources resources, Dispatch dispatch) {
        long seed = dispatch.schedule().seed();
        if (seed >= 0) {
            return Machine.run(code, resources, dispatch, Machine.turnsOf(dispatch.schedule()));
        } else if (seed < -ScheduleSearch.MOST_RUNS) {
            return Machine.tooLarge(code, dispatch, ScheduleSearch.MOST_RUNS, "runs of an exhaustive search");
        }
        ScheduleSearch<Lane> search = new ScheduleSearch<>();
        for (long earlier = -1; earlier > seed; earlier--) {
            Machine.run(code, resources.copy(), dispatch, search.next());
            search = search.hasNext() ? search : new ScheduleSearch<>();
        }
        return Machine.run(code, resources, dispatch, search.next());
    }

    /**
     * Runs a dispatch under every schedule, those with the fewest interruptions first, each on a copy of the resources.
     *
     * @param goOn is given each result with the resources as that run left them, and says whether to go on
     */
    public Exploration explore(
            BoundResources resources, Dispatch dispatch, int mostRuns, BiPredicate<RunResult, BoundResources> goOn) {
        ScheduleSearch<Lane> search = new ScheduleSearch<>();
        int runs = 0;
        boolean wanted = true;
        while (wanted && runs < Math.min(mostRuns, ScheduleSearch.MOST_RUNS) && search.hasNext()) {
            BoundResources copy = resources.copy();
            Dispatch numbered = dispatch.withSchedule(Schedule.of(Schedule.Strategy.EXHAUSTIVE, runs++));
            wanted = goOn.test(Machine.run(code, copy, numbered, search.next()), copy);
        }
        return search.coverage(runs);
    }
}
