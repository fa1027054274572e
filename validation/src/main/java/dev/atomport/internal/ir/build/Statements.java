package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the instructions of statements. */
final class Statements {
    private final IrBuilder unit;
    private final Code code;

    Statements(IrBuilder unit) {
        this.unit = unit;
        code = unit.code;
    }

    void statement(Stmt stmt) {
        Origin outer = code.origin();
        code.moveTo(stmt.origin());
        build(stmt, stmt.origin());
        code.moveTo(outer);
    }

    private void build(Stmt stmt, Origin origin) {
        if (stmt instanceof Stmt.Group && Trees.statements(stmt).isEmpty()) {
            unit.rays.forgetDeclaredIn(origin);
        } else if (stmt instanceof Stmt.Block || stmt instanceof Stmt.Group) {
            Trees.statements(stmt).forEach(this::statement);
        } else if (stmt instanceof Stmt.Declare declare) {
            unit.variables.initialise(declare.variable(), declare.initialiser(), false);
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            unit.expressions.perform(evaluate.expression());
        } else if (stmt instanceof Stmt.If branch) {
            code.add(new Instruction.If(
                    unit.expressions.scalar(branch.condition()),
                    block(branch.then()),
                    block(branch.otherwise()),
                    origin));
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
            code.add(new Instruction.Return(
                    exit.value() == null ? List.of() : unit.expressions.value(exit.value()), origin));
        } else if (stmt instanceof Stmt.Jump jump) {
            code.add(
                    switch (jump.kind()) {
                        case BREAK -> new Instruction.Break(origin);
                        case CONTINUE -> new Instruction.Continue(origin);
                        case DISCARD -> new Instruction.Discard(unit.ops.isHlsl(), origin);
                        case DEMOTE -> new Instruction.Discard(true, origin);
                    });
        } else {
            throw IrProblem.NOT_EMULATED.refuse(origin, "a tree that has been lowered");
        }
    }

    private List<Instruction> block(@Nullable Stmt stmt) {
        return stmt == null ? List.of() : code.block(() -> statement(stmt));
    }

    private void choose(Stmt.Switch choice) {
        Value selector = unit.expressions.scalar(choice.selector());
        List<Instruction.Switch.Case> cases = new ArrayList<>();
        for (Stmt.Case each : choice.cases()) {
            cases.add(new Instruction.Switch.Case(
                    each.label() == null ? null : unit.expressions.scalar(each.label()),
                    code.block(() -> each.statements().forEach(this::statement))));
        }
        code.add(new Instruction.Switch(selector, List.copyOf(cases), code.origin()));
    }

    private void loop(@Nullable Expr before, Stmt body, @Nullable Expr step, @Nullable Expr after) {
        List<Instruction> first = code.block(() -> {
            breakUnless(before);
            statement(body);
        });
        List<Instruction> continuing = code.block(() -> {
            if (step != null) {
                unit.expressions.perform(step);
            }
            breakUnless(after);
        });
        code.add(new Instruction.Loop(first, continuing, code.origin()));
    }

    private void breakUnless(@Nullable Expr condition) {
        Value holds = condition == null ? null : unit.expressions.scalar(condition);
        if (holds != null && !(holds instanceof Value.Literal literal && literal.bits() != 0)) {
            code.add(
                    new Instruction.If(holds, List.of(), List.of(new Instruction.Break(code.origin())), code.origin()));
        }
    }
}
