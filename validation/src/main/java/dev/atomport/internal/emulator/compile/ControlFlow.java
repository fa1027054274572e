package dev.atomport.internal.emulator.compile;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.compile.Assembler.Label;
import dev.atomport.internal.emulator.machine.Branch;
import dev.atomport.internal.emulator.machine.Executable;
import dev.atomport.internal.emulator.machine.Region;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns branches, loops and calls into jumps. Steps keep the order of their source, on which reconvergence relies. */
final class ControlFlow {
    private final Compilation unit;
    private final Assembler code;
    private final Registers registers;
    private final Map<IrFunction, Effects> effects = new HashMap<>();
    private final Effects whole;
    private final Map<IrFunction, Compiled> compiled = new HashMap<>();
    private final ArrayDeque<Label> breaks = new ArrayDeque<>();
    private final ArrayDeque<Label> continues = new ArrayDeque<>();
    private final Set<Integer> counters = new HashSet<>();
    private final List<Branch> branches = new ArrayList<>();
    private int atomicCalls;
    private int[] result = {};
    private int returnAddress;

    /** A function's first step, its registers, and what a call costs apart from its loops' later passes and its own calls. */
    private record Compiled(int start, int returnAddress, List<Integer> inputs, List<Integer> outputs, long cost) {}

    ControlFlow(Compilation unit) {
        this.unit = unit;
        code = unit.code;
        registers = unit.registers;
        unit.shader.functions().forEach(function -> effects.put(function, Effects.ofBody(function.body(), effects)));
        whole = Effects.ofBody(unit.shader.main(), effects);
    }

    /** See {@link Executable#counters}. */
    Set<Integer> counters() {
        return Set.copyOf(counters);
    }

    List<Branch> branches() {
        return List.copyOf(branches);
    }

    boolean takesDerivatives() {
        return whole.takesDerivatives;
    }

    void function(IrFunction function) {
        code.moveTo(function.origin());
        int start = code.pc();
        long costBefore = code.cost();
        returnAddress = registers.allocate(1);
        long size = Types.components(function.result());
        int first = registers.allocate(size);
        result = IntStream.range(first, first + (int) size).toArray();
        code.enter(new Region(null, start, returnAddress));
        code.place(new Label());
        unit.block(function.body());
        code.enter(Region.OUTERMOST);
        registers.endFunction();
        List<Integer> inputs =
                parameters(function, IrFunction.Parameter::in).boxed().toList();
        List<Integer> outputs = IntStream.concat(Arrays.stream(result), parameters(function, IrFunction.Parameter::out))
                .boxed()
                .toList();
        compiled.put(function, new Compiled(start, returnAddress, inputs, outputs, code.cost() - costBefore));
    }

    private IntStream parameters(IrFunction function, Predicate<IrFunction.Parameter> which) {
        return function.parameters().stream()
                .filter(which)
                .flatMapToInt(each -> Arrays.stream(registers.of(each.local().registers())));
    }

    void compile(Instruction instruction) {
        if (instruction instanceof Instruction.If branch) {
            branch(branch);
        } else if (instruction instanceof Instruction.Loop loop) {
            loop(loop);
        } else if (instruction instanceof Instruction.Switch choice) {
            choose(choice);
        } else if (instruction instanceof Instruction.Call call) {
            call(call);
        } else if (instruction instanceof Instruction.Return exit) {
            unit.move(Arrays.copyOf(result, exit.operands().size()), exit.operands());
            int address = returnAddress;
            code.emit((invocation, r) -> invocation.returnTo((int) r[address]));
        } else if (instruction instanceof Instruction.Discard && unit.shader.stage() == Stage.TASK) {
            code.emit((invocation, r) -> invocation.leave());
        } else if (instruction instanceof Instruction.Discard discard) {
            // A demoted fragment goes on only if a neighbour may need its values.
            boolean goesOn = discard.demotes() && whole.waits;
            code.emit((invocation, r) -> invocation.discard(goesOn));
        } else {
            Label target = targetOf(List.of(instruction));
            if (target == null) {
                throw IrProblem.NOT_EMULATED.refuse(instruction.origin(), "what only another stage can do");
            }
            code.jump(target);
        }
    }

    /** Where a block leads, if it is no more than a jump. */
    private @Nullable Label targetOf(List<Instruction> block) {
        Instruction only = block.size() == 1 ? block.get(0) : null;
        return only instanceof Instruction.Break
                ? breaks.getFirst()
                : only instanceof Instruction.Continue ? continues.getFirst() : null;
    }

    private void call(Instruction.Call call) {
        Compiled callee = Objects.requireNonNull(compiled.get(call.callee()));
        atomicCalls += Objects.requireNonNull(effects.get(call.callee())).polls ? 1 : 0;
        unit.move(callee.inputs().stream().mapToInt(Integer::intValue).toArray(), call.operands());
        code.emit((invocation, r) -> {
            r[callee.returnAddress()] = invocation.pc();
            invocation.jump(callee.start());
            invocation.spend(callee.cost());
        });
        unit.copy(
                registers.of(call.results()),
                callee.outputs().stream().mapToInt(Integer::intValue).toArray());
    }

    private void branch(Instruction.If branch) {
        int condition = registers.of(branch.condition());
        boolean oneArm = branch.otherwise().isEmpty();
        Label target = oneArm ? targetOf(branch.then()) : branch.then().isEmpty() ? targetOf(branch.otherwise()) : null;
        if (target != null) {
            code.jumpIf(condition, oneArm, target);
            return;
        }
        Label otherwise = new Label();
        Label end = new Label();
        code.jumpIf(condition, false, otherwise);
        int first = code.pc();
        boolean both = compileArm(branch.then());
        if (!oneArm) {
            code.jump(end);
        }
        code.place(otherwise);
        int second = code.pc();
        both &= compileArm(branch.otherwise());
        code.place(end);
        if (both) {
            branches.add(new Branch(first, second, code.pc()));
        }
    }

    /** Compiles an arm, and says whether it has an atomic or calls what may have one. */
    private boolean compileArm(List<Instruction> arm) {
        int before = atomicCalls + unit.memoryUse.atomics();
        unit.block(arm);
        return atomicCalls + unit.memoryUse.atomics() > before;
    }

    private void choose(Instruction.Switch choice) {
        int selector = registers.of(choice.selector());
        int[] values = new int[choice.cases().size()];
        Label[] labels = new Label[values.length];
        Label end = new Label();
        Label fallback = end;
        for (int i = 0; i < values.length; i++) {
            Value label = choice.cases().get(i).label();
            labels[i] = new Label();
            values[i] = label == null ? -1 : registers.of(label);
            fallback = label == null ? labels[i] : fallback;
        }
        Label unmatched = fallback;
        code.emit(values.length, (invocation, r) -> {
            int i = 0;
            while (i < values.length && (values[i] < 0 || r[values[i]] != r[selector])) {
                i++;
            }
            invocation.jump((i < values.length ? labels[i] : unmatched).pc());
        });
        breaks.push(end);
        for (int i = 0; i < labels.length; i++) {
            code.place(labels[i]);
            unit.block(choice.cases().get(i).body());
        }
        breaks.pop();
        code.place(end);
    }

    private void loop(Instruction.Loop loop) {
        Region outer = code.region();
        int passes = registers.allocate(1);
        counters.add(passes);
        Region region = new Region(outer, code.pc(), passes);
        code.emit((invocation, r) -> r[passes] = 0);
        code.enter(region);
        Label top = new Label();
        Label next = new Label();
        Label end = new Label();
        code.place(top);
        long costBefore = code.cost();
        breaks.push(end);
        continues.push(next);
        unit.block(loop.body());
        code.place(next);
        unit.block(loop.continuing());
        breaks.pop();
        continues.pop();
        code.moveTo(loop.origin());
        Effects pass = Effects.ofLoop(loop, effects);
        if (pass.readsAtomically) {
            unit.memoryUse.noteWait();
        }
        Set<Local> state = pass.state();
        if (pass.polls && !pass.waits && state != null && !counts(loop)) {
            detectSpinning(state, passes, top.pc());
        }
        repeat(passes, top.pc(), code.cost() - costBefore + 1, pass.polls);
        code.enter(outer);
        code.place(end);
    }

    /** A loop with a step, rather than a test, in its continue block is taken to get on. */
    private static boolean counts(Instruction.Loop loop) {
        List<Instruction> continuing = loop.continuing();
        return !continuing.isEmpty() && !(continuing.get(continuing.size() - 1) instanceof Instruction.If);
    }

    private void repeat(int passes, int top, long cost, boolean polls) {
        code.emit((invocation, r) -> {
            r[passes]++;
            invocation.jump(top);
            invocation.spend(cost);
            if (polls) {
                invocation.poll();
            }
        });
    }

    /** A pass that changed neither memory nor a variable will be repeated for ever, unless another invocation steps in. */
    private void detectSpinning(Set<Local> assigned, int passes, int top) {
        int[] state = registers.of(
                assigned.stream().flatMap(local -> local.registers().stream()).toList());
        int version = registers.allocate(1L + state.length);
        IntStream.rangeClosed(version, version + state.length).forEach(counters::add);
        code.emit((invocation, r) -> {
            boolean same = r[passes] > 0 && r[version] == invocation.memoryVersion();
            r[version] = invocation.memoryVersion();
            for (int i = 0; i < state.length; i++) {
                same &= r[version + 1 + i] == r[state[i]];
                r[version + 1 + i] = r[state[i]];
            }
            if (same) {
                invocation.jump(top);
                invocation.spin();
            }
        });
    }
}
