package dev.atomport.internal.ir.build;

import dev.atomport.Stage;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the calls that trace rays, and what passes between the shaders of a ray-tracing pipeline. A payload lives in registers:
 * one that the shader is given is an input and an output, and one that it sends is among a call's operands and results.
 */
final class RayStages {
    private final IrBuilder unit;
    private final Code code;
    private final Map<StageVariable, Local> varyings = new LinkedHashMap<>();
    private final List<Variable> outgoing = new ArrayList<>();

    /** Of an any-hit shader: 0 accepts the hit, 1 ignores it, and 2 accepts it and ends the search. */
    private final @Nullable Local verdict;

    RayStages(IrBuilder unit) {
        this.unit = unit;
        code = unit.code;
        for (Decl.Global global : unit.shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.SHARED || !variable.isPayload()) {
                continue;
            }
            if (!variable.isIncomingPayload(unit.shader.stage())) {
                outgoing.add(variable);
            } else if (variable.storage() == Variable.Storage.HIT_ATTRIBUTE) {
                add("hit attributes", false, unit.variables.local(variable));
            } else {
                add("payload", false, unit.variables.local(variable));
                add("payload", true, unit.variables.local(variable));
            }
        }
        verdict = unit.shader.stage() == Stage.ANYHIT ? code.local("verdict", Type.UINT, true, null) : null;
        if (verdict != null) {
            add("verdict on the hit", true, verdict);
        }
    }

    private void add(String name, boolean output, Local local) {
        if (varyings.keySet().stream().anyMatch(other -> other.name().equals(name) && other.output() == output)) {
            throw IrProblem.NOT_EMULATED.refuse(code.origin(), "a shader that declares its " + name + " twice");
        }
        varyings.put(new StageVariable(name, local.type(), output, null, null), local);
    }

    /** Other inputs or outputs, and then its own. */
    List<StageVariable> after(List<StageVariable> others, boolean output) {
        return Stream.concat(others.stream(), varyings.keySet().stream().filter(each -> each.output() == output))
                .toList();
    }

    private static Instruction.StageAddress whole(StageVariable variable) {
        return new Instruction.StageAddress(variable, null, 0, Scalars.ZERO);
    }

    void readInputs() {
        outgoing.forEach(variable -> unit.variables.initialise(variable, null, false));
        varyings.forEach((variable, local) -> {
            if (!variable.output()) {
                code.add(new Instruction.Input(local.registers(), whole(variable), code.origin()));
            }
        });
        decide(0);
    }

    void writeOutputs() {
        varyings.forEach((variable, local) -> {
            if (variable.output()) {
                code.add(new Instruction.Output(whole(variable), List.copyOf(local.registers()), code.origin()));
            }
        });
    }

    private void decide(int value) {
        if (verdict != null) {
            code.move(verdict.registers(), List.of(Scalars.number(ScalarKind.UINT, value)));
        }
    }

    /** Where HLSL declared a payload as a local without a value, it holds nothing of the last ray, though it is a global by now. */
    void forgetDeclaredIn(Origin statement) {
        for (Variable variable : outgoing) {
            int name = variable.origin().first().index();
            if (name >= statement.first().index() && name <= statement.last().index()) {
                unit.variables.initialise(variable, null, false);
            }
        }
    }

    List<Value> call(Expr.PipelineCall call) {
        PipelineOp op = call.op();
        Expr payload = op.writesPayload() ? call.payload() : null;
        List<Value> operands = unit.expressions.values(call.operands()).stream()
                .flatMap(List::stream)
                .toList();
        if (op.kind() == PipelineOp.Kind.TERMINATES) {
            decide(op == PipelineOp.IGNORE_HIT ? 1 : 2);
        }
        List<Value> results = code.results(new Instruction.Pipeline(
                code.temporaries(payload == null ? call.type() : payload.type()), op, operands, code.origin()));
        if (payload == null) {
            return results;
        }
        unit.places.place(payload).store(results);
        return List.of();
    }
}
