package dev.atomport.internal.emulator.compile;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.emulator.emit.Assembler;
import dev.atomport.internal.emulator.machine.Region;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the steps of functions and calls. Parameters are copied in and out, and a callee is made before its callers. */
final class FunctionCompiler {
    private final Compilation unit;
    private final boolean hasDerivatives;
    private final Map<Routine, Stmt.Block> bodies = new HashMap<>();
    private final Map<Routine, CodeSummary> summaries = new HashMap<>();
    private final Set<Routine> walking = new HashSet<>();
    private final Map<Routine, Compiled> compiled = new HashMap<>();
    private final Budget assignedInCalls = new Budget(Limits.ANALYSIS_WORK / 4, "steps to find what its calls assign");
    private @Nullable RegisterPlace result;
    private int returnAddress;

    /** A function's first step, its registers, and what a call costs apart from its loops' later passes and its own calls. */
    private record Compiled(int start, int returnAddress, RegisterPlace result, long cost) {}

    FunctionCompiler(Compilation unit, Shader shader) {
        this.unit = unit;
        hasDerivatives = shader.stage() == Stage.FRAGMENT;
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (function.body() != null) {
                bodies.put(function.routine(), function.body());
            }
        }
    }

    /** Outside fragment shaders, a lookup that states no level reads the first. */
    boolean sampleTakesDerivatives(Expr.Texture lookup) {
        return hasDerivatives && TextureCompiler.needsDerivatives(lookup);
    }

    private Stmt.Block body(Routine routine, Origin use) {
        Stmt.Block body = bodies.get(routine);
        if (body == null) {
            throw RunProblem.NOT_EMULATED.refuse(use, "'" + routine.name() + "', which has no body");
        }
        return body;
    }

    CodeSummary summary(Routine routine, Origin use) {
        CodeSummary summary = summaries.get(routine);
        if (summary == null) {
            if (!walking.add(routine)) {
                throw RunProblem.NOT_EMULATED.refuse(use, "'" + routine.name() + "', which calls itself");
            }
            summary = new CodeSummary(this);
            summary.statement(body(routine, use));
            summaries.put(routine, summary);
        }
        assignedInCalls.spend(summary.assigned.size(), use);
        return summary;
    }

    /** Makes the functions that some code calls. */
    void compileCallees(CodeSummary caller) {
        caller.callees.forEach((routine, use) -> {
            if (!compiled.containsKey(routine)) {
                compileCallees(summary(routine, use));
                compile(routine, body(routine, use));
            }
        });
    }

    private void compile(Routine routine, Stmt.Block body) {
        Assembler code = unit.code;
        code.moveTo(routine.origin());
        int start = code.pc();
        long costBefore = code.cost();
        returnAddress = code.registers().variable(1);
        RegisterPlace place = new RegisterPlace(
                unit, routine.result(), code.registers().variable(Types.components(routine.result())));
        result = place;
        code.enter(new Region(null, start, returnAddress));
        code.place(new Assembler.Label());
        for (Variable parameter : routine.parameters()) {
            if (parameter.storage() == Variable.Storage.OUT_PARAMETER) {
                unit.variables.inRegisters(parameter).clear();
            }
        }
        unit.statements.statement(body);
        if (place.size() > 0) {
            place.clear();
        }
        code.moveTo(Origin.of(body.origin().last()));
        leave(null);
        code.enter(Region.OUTERMOST);
        code.registers().retireTemporaries();
        compiled.put(routine, new Compiled(start, returnAddress, place, code.cost() - costBefore));
    }

    /** Returns from the function that is being made. */
    void leave(@Nullable Expr value) {
        if (value != null) {
            Objects.requireNonNull(result).assign(unit.expressions.value(value));
        }
        int address = returnAddress;
        unit.code.emit((lane, r) -> lane.returnTo((int) r[address]));
    }

    int[] call(Expr.Call call) {
        Assembler code = unit.code;
        List<Variable> parameters = call.routine().parameters();
        int last = ExpressionCompiler.lastThatAssigns(call.arguments());
        Map<Variable, int[]> copiedIn = new LinkedHashMap<>();
        Map<Variable, Place> copiedOut = new LinkedHashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            Variable parameter = parameters.get(i);
            Expr argument = call.arguments().get(i);
            Place place = parameter.storage().writesBack() ? unit.places.place(argument) : null;
            if (place != null) {
                copiedOut.put(parameter, place);
            }
            if (parameter.storage() != Variable.Storage.OUT_PARAMETER) {
                int[] value = place == null ? unit.expressions.value(argument) : place.load();
                copiedIn.put(
                        parameter,
                        unit.expressions.convert(
                                i < last ? code.snapshot(value) : value, argument.type(), parameter.type()));
            }
        }
        copiedIn.forEach(
                (parameter, value) -> unit.variables.inRegisters(parameter).store(value));
        Compiled callee = Objects.requireNonNull(compiled.get(call.routine()));
        code.emit((lane, r) -> {
            r[callee.returnAddress()] = lane.pc();
            lane.jump(callee.start());
            lane.spend(callee.cost());
        });
        copiedOut.forEach((parameter, place) -> place.store(
                unit.expressions.convert(unit.variables.inRegisters(parameter).load(), parameter.type(), place.type)));
        return code.copy(callee.result().load());
    }
}
