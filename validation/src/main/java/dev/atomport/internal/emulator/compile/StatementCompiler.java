package dev.atomport.internal.emulator.compile;

import dev.atomport.Language;
import dev.atomport.internal.emulator.emit.Assembler;
import dev.atomport.internal.emulator.emit.Assembler.Label;
import dev.atomport.internal.emulator.machine.Region;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the steps of statements, in the order of their source, on which reconvergence relies. */
final class StatementCompiler {
    /** The scalars of a loop's state beyond which it is not watched for repeating itself. */
    private static final int LARGEST_WATCHED_STATE = 64;

    private final Compilation unit;
    private final Assembler code;
    private final ArrayDeque<Label> breaks = new ArrayDeque<>();
    private final ArrayDeque<Label> continues = new ArrayDeque<>();

    StatementCompiler(Compilation unit, Assembler code) {
        this.unit = unit;
        this.code = code;
    }

    void statement(Stmt stmt) {
        Origin outer = code.origin();
        int mark = code.registers().mark();
        code.moveTo(stmt.origin());
        compile(stmt);
        code.registers().release(mark);
        code.moveTo(outer);
    }

    private void compile(Stmt stmt) {
        if (stmt instanceof Stmt.Block || stmt instanceof Stmt.Group) {
            Trees.statements(stmt).forEach(this::statement);
        } else if (stmt instanceof Stmt.Declare declare) {
            unit.variables.initialise(declare.variable(), declare.initialiser(), false);
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            unit.expressions.perform(evaluate.expression());
        } else if (stmt instanceof Stmt.If branch) {
            branch(branch);
        } else if (stmt instanceof Stmt.For loop) {
            if (loop.initialiser() != null) {
                statement(loop.initialiser());
            }
            loop(loop.condition(), loop.body(), loop.step(), null);
        } else if (stmt instanceof Stmt.While loop) {
            loop(loop.condition(), loop.body(), null, null);
        } else if (stmt instanceof Stmt.DoWhile loop) {
            loop(null, loop.body(), null, loop.condition());
        } else if (stmt instanceof Stmt.Switch choice) {
            choose(choice);
        } else if (stmt instanceof Stmt.Return exit) {
            unit.functions.leave(exit.value());
        } else if (stmt instanceof Stmt.Jump jump) {
            switch (jump.kind()) {
                case BREAK -> code.jump(breaks.getFirst());
                case CONTINUE -> code.jump(continues.getFirst());
                case DISCARD -> unit.builtins.discard(unit.shader.language() == Language.HLSL);
                case DEMOTE -> unit.builtins.discard(true);
            }
        } else {
            throw RunProblem.NOT_EMULATED.refuse(stmt.origin(), "a tree that has been lowered");
        }
    }

    private void leaveUnless(@Nullable Expr condition, Label target) {
        if (condition != null) {
            int mark = code.registers().mark();
            code.jumpIf(unit.expressions.scalar(condition), false, target);
            code.registers().release(mark);
        }
    }

    private void branch(Stmt.If branch) {
        Label otherwise = new Label();
        Label end = new Label();
        leaveUnless(branch.condition(), otherwise);
        statement(branch.then());
        if (branch.otherwise() != null) {
            code.jump(end);
        }
        code.place(otherwise);
        if (branch.otherwise() != null) {
            statement(branch.otherwise());
        }
        code.place(end);
    }

    private void choose(Stmt.Switch choice) {
        int selector = unit.expressions.scalar(choice.selector());
        int[] values = new int[choice.cases().size()];
        Label[] labels = new Label[values.length];
        Label end = new Label();
        Label fallback = end;
        for (int i = 0; i < values.length; i++) {
            Expr label = choice.cases().get(i).label();
            labels[i] = new Label();
            values[i] = label == null ? -1 : unit.expressions.scalar(label);
            fallback = label == null ? labels[i] : fallback;
        }
        Label unmatched = fallback;
        code.emit(values.length, (lane, r) -> {
            int i = 0;
            while (i < values.length && (values[i] < 0 || r[values[i]] != r[selector])) {
                i++;
            }
            lane.jump((i < values.length ? labels[i] : unmatched).pc());
        });
        breaks.push(end);
        for (int i = 0; i < labels.length; i++) {
            code.place(labels[i]);
            choice.cases().get(i).statements().forEach(this::statement);
        }
        breaks.pop();
        code.place(end);
    }

    private void loop(@Nullable Expr before, Stmt body, @Nullable Expr step, @Nullable Expr after) {
        Origin origin = code.origin();
        Region outer = code.region();
        int passes = code.registers().variable(1);
        Region region = new Region(outer, code.pc(), passes);
        code.emit((lane, r) -> r[passes] = 0);
        code.enter(region);
        Label top = new Label();
        Label next = new Label();
        Label end = new Label();
        code.place(top);
        long costBefore = code.cost();
        leaveUnless(before, end);
        breaks.push(end);
        continues.push(next);
        statement(body);
        breaks.pop();
        continues.pop();
        code.place(next);
        if (step != null) {
            unit.expressions.perform(step);
            code.moveTo(origin);
        }
        leaveUnless(after, end);

        CodeSummary summary = new CodeSummary(unit.functions);
        summary.statement(body);
        for (Expr part : Arrays.asList(before, step, after)) {
            if (part != null) {
                summary.expression(part);
            }
        }
        if (summary.polls && !summary.meets && !summary.writesSystemValue && step == null) {
            watchForSpinning(summary.assigned, passes, top.pc());
        }
        repeat(passes, top.pc(), code.cost() - costBefore + 1, summary.polls);
        code.enter(outer);
        code.place(end);
    }

    private void repeat(int passes, int top, long cost, boolean polls) {
        code.emit((lane, r) -> {
            r[passes]++;
            lane.jump(top);
            lane.spend(cost);
            if (polls) {
                lane.poll();
            }
        });
    }

    /** A pass that changed neither memory nor a variable will be repeated for ever, unless another invocation steps in. */
    private void watchForSpinning(Set<Variable> assigned, int passes, int top) {
        if (assigned.stream()
                        .mapToLong(variable -> Types.components(variable.type()))
                        .sum()
                > LARGEST_WATCHED_STATE) {
            return;
        }
        int[] state = assigned.stream()
                .flatMapToInt(variable ->
                        Arrays.stream(unit.variables.inRegisters(variable).load()))
                .toArray();
        int version = code.registers().variable(1L + state.length);
        code.emit((lane, r) -> {
            boolean same = r[passes] > 0 && r[version] == lane.memoryVersion();
            r[version] = lane.memoryVersion();
            for (int i = 0; i < state.length; i++) {
                same &= r[version + 1 + i] == r[state[i]];
                r[version + 1 + i] = r[state[i]];
            }
            if (same) {
                lane.jump(top);
                lane.spin();
            }
        });
    }
}
