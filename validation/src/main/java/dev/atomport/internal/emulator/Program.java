package dev.atomport.internal.emulator;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.compile.ResourceSlots;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Exploration;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** A shader compiled for the emulator. It is immutable, and any number of runs may share it. */
public final class Program {
    private final Shader shader;
    private final List<ResourceSlot> slots;

    private Program(Shader shader) {
        this.shader = shader;
        this.slots = ResourceSlots.of(shader);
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
        return new Program(shader);
    }

    public Shader shader() {
        return shader;
    }

    /** In declaration order, each hidden counter after its buffer. */
    public List<ResourceSlot> slots() {
        return slots;
    }

    /** Along x, y and z, with specialization constants applied. */
    public List<Integer> groupSize() {
        return shader.groupSize();
    }

    /** The atomics in the functions that the entry point reaches. */
    public List<Expr.Atomic> atomics() {
        throw new UnsupportedOperationException("not written yet");
    }

    /** The stage inputs and system values that a vertex or fragment shader reads. */
    public List<StagePort> inputs() {
        throw new UnsupportedOperationException("not written yet");
    }

    /** The stage outputs of a vertex or fragment shader, and the system values that it writes. */
    public List<StagePort> outputs() {
        throw new UnsupportedOperationException("not written yet");
    }

    /** Runs one dispatch, which changes the resources in place. A fault of the shader is a finding, never an exception. */
    public RunResult run(BoundResources resources, Dispatch dispatch) {
        throw new UnsupportedOperationException("not written yet");
    }

    /**
     * Runs a dispatch under every schedule, those with the fewest interruptions first, each on a copy of the resources.
     *
     * @param goOn is given each result with the resources as that run left them, and says whether to go on
     */
    public Exploration explore(
            BoundResources resources, Dispatch dispatch, int mostRuns, BiPredicate<RunResult, BoundResources> goOn) {
        throw new UnsupportedOperationException("not written yet");
    }
}
