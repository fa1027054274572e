package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.MeshValues;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the two calls of task and mesh shaders, as outputs. */
final class MeshCalls {
    private MeshCalls() {}

    static boolean isOne(Expr.PipelineCall call) {
        return call.op() == PipelineOp.SET_MESH_OUTPUTS || call.op() == PipelineOp.DISPATCH_MESH;
    }

    static void build(IrBuilder unit, Expr.PipelineCall call) {
        List<Expr> arguments = call.operands().subList(0, call.op().parameters().size());
        List<Value> counts = unit.expressions.values(arguments).stream()
                .flatMap(List::stream)
                .toList();
        if (call.op() == PipelineOp.SET_MESH_OUTPUTS) {
            unit.stage.give(MeshValues.OUTPUT_COUNTS, counts);
        } else {
            dispatch(unit, counts, call.payload());
        }
    }

    /** SPIR-V's OpEmitMeshTasksEXT is a barrier for shared memory, takes the first invocation's arguments, and ends the shader. */
    private static void dispatch(IrBuilder unit, List<Value> counts, @Nullable Expr payload) {
        Code code = unit.code;
        Ordering fence = new Ordering(Ordering.Scope.WORKGROUP, true, true, Set.of(Ordering.Memory.SHARED));
        code.add(new Instruction.Barrier(Ordering.Scope.WORKGROUP, fence, code.origin()));
        Value invocation = unit.stage
                .place(SystemValue.LOCAL_INVOCATION_INDEX, false, null, Type.UINT)
                .load()
                .get(0);
        Value first = unit.ops.equal(invocation, Scalars.number(ScalarKind.UINT, 0));
        List<Instruction> outputs = code.block(() -> {
            List<Value> handed = payload == null ? List.of() : unit.expressions.value(payload);
            unit.stage.give(MeshValues.GROUP_COUNTS, counts);
            if (payload instanceof Expr.Ref ref) {
                unit.stage.give(
                        new StageVariable(ref.variable().name(), ref.type(), true, ref.variable(), null), handed);
            }
        });
        code.add(new Instruction.If(first, outputs, List.of(), code.origin()));
        code.add(new Instruction.Discard(false, code.origin()));
    }
}
