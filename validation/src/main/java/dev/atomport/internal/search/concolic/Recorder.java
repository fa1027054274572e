package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Follows some invocations of a run, and gives a term to each value that depends on the input. What it cannot follow is a constant. */
final class Recorder implements Probe {
    private static final int MOST_TERMS = 300_000;

    /** The registers in which a branch is searched for a suspect value that only its other arm would use. */
    private static final int MOST_WITHHELD = 32;

    private final List<@Nullable Shadow> shadows = new ArrayList<>();
    private @Nullable Recording recording;
    private IntPredicate running = index -> true;
    private IntPredicate followed = index -> false;
    private long steps;

    /** Gives the term of one result of an instruction, once that has its value; null for a constant. */
    interface Rule {
        @Nullable
        Term result(Shadow shadow, Term[] operands, int index, long[] r, long value);
    }

    /** What an instruction does besides giving results. */
    interface Effect {
        void apply(Shadow shadow, Term[] operands, long[] r);
    }

    /** Records the next run. Invocations are given by their indices in a group: those that run, and those that are followed. */
    void begin(Recording into, IntPredicate run, IntPredicate follow) {
        recording = into;
        running = run;
        followed = follow;
        shadows.clear();
    }

    @Override
    public Step first() {
        return (invocation, r) -> {
            while (shadows.size() <= invocation.index()) {
                shadows.add(null);
            }
            if (!running.test(invocation.index())) {
                invocation.finish();
            } else if (recording != null && followed.test(invocation.index())) {
                shadows.set(invocation.index(), new Shadow(recording, invocation.number(), r.length));
            }
        };
    }

    private @Nullable Shadow shadowOf(Invocation invocation) {
        Shadow shadow = shadows.get(invocation.index());
        steps++;
        return shadow == null || shadow.recording.terms > MOST_TERMS || shadow.invocation != invocation.number()
                ? null
                : shadow;
    }

    /** How many of its steps have been carried out. */
    long steps() {
        return steps;
    }

    @Override
    public @Nullable Step before(Instruction instruction, ToIntFunction<Value> register) {
        List<Value> values = instruction.operands();
        int[] operands = values.stream().mapToInt(register).toArray();
        ScalarKind[] kinds = values.stream().map(Value::kind).toArray(ScalarKind[]::new);
        Effect effect = effectOf(instruction, register);
        boolean idleOnConstants = instruction instanceof Instruction.Compute
                || instruction instanceof Instruction.Index
                || instruction instanceof Instruction.Move
                || instruction instanceof Instruction.If;
        if (effect == null && instruction.results().isEmpty()) {
            return null;
        }
        return (invocation, r) -> {
            Shadow shadow = shadowOf(invocation);
            if (shadow == null) {
                return;
            }
            boolean suspect = shadow.recording.suspects.contains(instruction);
            Term[] terms = idleOnConstants && !suspect && areConstant(shadow, operands, r)
                    ? null
                    : termsOf(shadow, operands, kinds, r);
            for (int i = 0; terms != null && suspect && i < terms.length; i++) {
                terms[i] = terms[i].suspected();
            }
            shadow.operands = terms;
            if (terms != null && effect != null) {
                effect.apply(shadow, terms, r);
            }
        };
    }

    private static boolean areConstant(Shadow shadow, int[] registers, long[] r) {
        for (int register : registers) {
            if (shadow.get(register, r) != null) {
                return false;
            }
        }
        return true;
    }

    private static Term[] termsOf(Shadow shadow, int[] registers, ScalarKind[] kinds, long[] r) {
        Term[] terms = new Term[registers.length];
        for (int i = 0; i < terms.length; i++) {
            Term known = shadow.get(registers[i], r);
            terms[i] = known != null && known.kind == kinds[i] ? known : Term.constant(kinds[i], r[registers[i]]);
        }
        shadow.recording.terms++;
        return terms;
    }

    @Override
    public @Nullable Step after(Instruction instruction, ToIntFunction<Value> register) {
        int[] results = instruction.results().stream().mapToInt(register).toArray();
        if (results.length == 0) {
            return null;
        }
        Rule rule = ruleOf(instruction, register);
        return (invocation, r) -> {
            Shadow shadow = shadowOf(invocation);
            Term[] operands =
                    shadow == null ? null : instruction instanceof Instruction.Call ? shadow.returned : shadow.operands;
            for (int i = 0; shadow != null && i < results.length; i++) {
                shadow.set(
                        results[i],
                        rule == null || operands == null ? null : rule.result(shadow, operands, i, r, r[results[i]]));
            }
        };
    }

    private static int[] parameters(
            IrFunction function, Predicate<IrFunction.Parameter> which, ToIntFunction<Value> register) {
        return function.parameters().stream()
                .filter(which)
                .flatMap(parameter -> parameter.local().registers().stream())
                .mapToInt(register)
                .toArray();
    }

    private static int firstOf(Local local, ToIntFunction<Value> register) {
        return register.applyAsInt(new Value.Component(local, 0, ScalarKind.UINT));
    }

    /** Of the first few scalars of variables that a block reads outside of its inner ones. */
    private static int[] registersReadIn(List<Instruction> block, ToIntFunction<Value> register) {
        return block.stream()
                .flatMap(each -> each instanceof Instruction.LoadLocal load
                        ? load.local().registers().stream().limit(MOST_WITHHELD)
                        : each.operands().stream().filter(Value.Component.class::isInstance))
                .limit(MOST_WITHHELD)
                .mapToInt(register)
                .toArray();
    }

    private static @Nullable Effect effectOf(Instruction instruction, ToIntFunction<Value> register) {
        if (instruction instanceof Instruction.If || instruction instanceof Instruction.Switch) {
            int[][] arms = instruction.blocks().stream()
                    .map(arm -> registersReadIn(arm, register))
                    .toArray(int[][]::new);
            return (shadow, operands, r) -> {
                shadow.note(instruction, operands);
                boolean withholds = instruction instanceof Instruction.If
                        && operands[0].free
                        && shadow.holdsSuspect(arms[(int) operands[0].value & 1], r);
                shadow.use(instruction, withholds ? operands[0].suspected() : operands[0]);
                shadow.require(operands[0], operands[0].value);
            };
        } else if (instruction instanceof Instruction.Call call) {
            int[] inputs = parameters(call.callee(), IrFunction.Parameter::in, register);
            return (shadow, operands, r) -> {
                for (int i = 0; i < inputs.length; i++) {
                    shadow.set(inputs[i], operands[i]);
                }
            };
        } else if (instruction instanceof Instruction.Return) {
            return (shadow, operands, r) -> {
                shadow.returned = operands;
                noteAssignment(instruction, shadow, operands);
            };
        } else if (instruction instanceof Instruction.StoreLocal store) {
            int first = firstOf(store.local(), register) + store.first();
            return (shadow, operands, r) -> {
                for (int i = 1; i < operands.length && operands[0].value >= 0; i++) {
                    shadow.set(first + (int) operands[0].value + i - 1, operands[i]);
                }
                noteAssignment(instruction, shadow, operands);
            };
        } else if (instruction instanceof Instruction.Move) {
            return (shadow, operands, r) -> noteAssignment(instruction, shadow, operands);
        } else if (instruction instanceof Instruction.Output) {
            return (shadow, operands, r) -> Arrays.stream(operands).forEach(value -> shadow.use(instruction, value));
        } else if (instruction instanceof Instruction.Compute compute && Comparisons.isOne(compute.op())) {
            return (shadow, operands, r) -> shadow.note(instruction, operands);
        }
        return instruction instanceof Instruction.Store store ? AccessRules.store(store) : null;
    }

    private static void noteAssignment(Instruction instruction, Shadow shadow, Term[] operands) {
        if (operands.length > 0 && operands[operands.length - 1].kind.isFloating()) {
            shadow.note(instruction, operands[operands.length - 1]);
        }
    }

    private static @Nullable Rule ruleOf(Instruction instruction, ToIntFunction<Value> register) {
        if (instruction instanceof Instruction.Compute compute) {
            return Operation.isOnNumbers(compute.op()) ? computation(compute) : null;
        } else if (instruction instanceof Instruction.Move) {
            return (shadow, operands, i, r, value) -> operands[i];
        } else if (instruction instanceof Instruction.Index index) {
            return (shadow, operands, i, r, value) -> offset(index, shadow, operands);
        } else if (instruction instanceof Instruction.LoadLocal load) {
            int first = firstOf(load.local(), register) + load.first();
            return (shadow, operands, i, r, value) ->
                    operands[0].value < 0 ? null : shadow.get(first + (int) operands[0].value + i, r);
        } else if (instruction instanceof Instruction.Call call) {
            int[] outputs = parameters(call.callee(), IrFunction.Parameter::out, register);
            return (shadow, returned, i, r, value) ->
                    i < returned.length ? returned[i] : shadow.get(outputs[i - returned.length], r);
        } else if (instruction instanceof Instruction.Subgroup subgroup) {
            return exchange(subgroup);
        }
        return AccessRules.of(instruction);
    }

    private static Rule computation(Instruction.Compute compute) {
        ScalarKind result = compute.result().kind();
        Operation operation =
                new Operation(compute.op(), compute.operands().get(0).kind(), result);
        boolean unpacks = result.isFloating() && (compute.op() == Op.BITCAST || compute.op() == Op.FROM_HALF_BITS);
        return (shadow, operands, i, r, value) -> {
            Term term = Term.of(result, operation, operands, value);
            if (unpacks) {
                shadow.requireLively(term);
            } else if (result.isInteger()) {
                requireDefined(compute.op(), result, shadow, operands);
            }
            return term;
        };
    }

    private static void requireDefined(Op op, ScalarKind result, Shadow shadow, Term[] operands) {
        Term first = operands[0];
        Term last = operands[operands.length - 1];
        if (!last.free) {
            return;
        } else if (op == Op.DIVIDE || op == Op.REMAINDER || op == Op.REMAINDER_NONNEGATIVE) {
            shadow.require(last.is(Op.LESS_EQUAL, 0), 0);
        } else if (op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT) {
            shadow.requireBelow(last, result.bits());
        } else if (op == Op.CONVERT && first.kind.isFloating()) {
            shadow.require(Term.apply(Op.ABS, first.kind, first).is(Op.LESS, Math.scalb(1.0, result.bits() - 1)), 1);
            if (result.isUnsignedInteger()) {
                shadow.require(first.is(Op.LESS, 0), 0);
            }
        }
    }

    private static Term offset(Instruction.Index index, Shadow shadow, Term[] operands) {
        if (index.length() != Type.Array.UNSIZED) {
            shadow.requireBelow(operands[1], index.length());
        }
        ScalarKind wide = ScalarKind.INT64;
        Term step = Term.apply(Op.MULTIPLY, wide, Term.constant(wide, index.stride()), operands[1]);
        return Term.apply(Op.NON_UNIFORM, index.result().kind(), Term.apply(Op.ADD, wide, step, operands[0]));
    }

    /** A result that is the lane's own operand is taken to come of it, and a sum or union to vary with this lane's share. */
    private static Rule exchange(Instruction.Subgroup subgroup) {
        Op combiner = subgroup.combiner();
        return (shadow, operands, i, r, value) -> {
            ScalarKind kind = subgroup.results().get(i).kind();
            if (i >= subgroup.values().size() || operands[i].kind != kind) {
                return null;
            } else if (operands[i].value == value) {
                return operands[i];
            } else if (combiner == Op.ADD || combiner == Op.OR) {
                Term rest = Term.apply(Op.SUBTRACT, kind, Term.constant(kind, value), operands[i]);
                return Term.apply(combiner, kind, operands[i], Term.constant(kind, rest.value));
            }
            return null;
        };
    }
}
