package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;

/** The steps of ray queries. The handle of one is the number of its first register. */
final class QuerySteps {
    private static final int COST = 8;

    private final Compilation unit;
    private final Set<Long> handles = new HashSet<>();

    QuerySteps(Compilation unit) {
        this.unit = unit;
    }

    static boolean holdsQueries(Local local) {
        return Types.innermost(local.type()) instanceof Type.RayQuery;
    }

    void declare(Local local) {
        int variable = unit.registers.of(local);
        int count = local.size();
        int first = unit.registers.allocate((long) count * StandInQuery.REGISTERS);
        LongStream.range(0, count).forEach(i -> handles.add(first + i * StandInQuery.REGISTERS));
        unit.code.emit(count, (invocation, r) -> {
            for (int i = 0; i < count; i++) {
                r[variable + i] = first + (long) i * StandInQuery.REGISTERS;
            }
            Arrays.fill(r, first, first + count * StandInQuery.REGISTERS, 0);
        });
    }

    void compile(Instruction.Pipeline call) {
        PipelineOp op = call.op();
        int[] results = unit.registers.of(call.results());
        if (op == PipelineOp.STRUCTURE_AT) {
            unit.move(results, call.operands());
            return;
        } else if (!op.isOfQuery()) {
            throw IrProblem.NOT_EMULATED.refuse(call.origin(), "a shader that traces rays");
        }
        Set<Long> known = handles;
        int[] operands = unit.registers.of(call.operands());
        // For a query that was read out of its array's bounds.
        int spare = unit.registers.allocate(StandInQuery.REGISTERS);
        unit.code.emit(COST, (invocation, r) -> {
            long handle = r[operands[0]];
            StandInQuery query = new StandInQuery(r, known.contains(handle) ? (int) handle : spare);
            long[] arguments = Arrays.stream(operands)
                    .skip(1)
                    .mapToLong(operand -> r[operand])
                    .toArray();
            for (int i = 0; i < Math.max(1, results.length); i++) {
                long result = query.perform(op, arguments, i);
                if (i < results.length) {
                    r[results[i]] = result;
                }
            }
        });
    }
}
