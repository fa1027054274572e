package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.Reductions;
import dev.atomport.internal.ir.Evaluation;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.SubgroupOp;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The steps of subgroup and quad operations. */
final class SubgroupSteps {
    private static final int IN_QUAD = 3;

    private final Compilation unit;
    private final Collectives collectives;

    SubgroupSteps(Compilation unit) {
        this.unit = unit;
        collectives = unit.collectives;
    }

    void compile(Instruction.Subgroup instruction) {
        int[] result = unit.registers.of(instruction.results());
        int[] a = unit.registers.of(instruction.values());
        int[] b = instruction.argument().isEmpty()
                ? new int[] {unit.registers.constant(0)}
                : unit.registers.of(instruction.argument());
        SubgroupOp op = instruction.op();
        switch (op) {
            case REDUCE -> collectives.scan(result, a, reduction(instruction), Collectives.Total.AT_END);
            case INCLUSIVE_SCAN -> collectives.scan(result, a, reduction(instruction), Collectives.Total.AFTER_LANE);
            case EXCLUSIVE_SCAN -> collectives.scan(result, a, reduction(instruction), Collectives.Total.BEFORE_LANE);
            case CLUSTERED_REDUCE ->
                collectives.combine(result, a, reduction(instruction), (lane, r, other) -> (lane ^ other) < r[b[0]]);
            case PARTITIONED_SCAN ->
                collectives.combine(
                        result, a, reduction(instruction), (lane, r, other) -> other < lane && bit(r, b, other) != 0);
            case QUAD_REDUCE ->
                collectives.combine(result, a, reduction(instruction), (lane, r, other) -> (lane ^ other) <= IN_QUAD);
            case ELECT ->
                collectives.scan(result, b, new Collectives.Reduction((x, y) -> 0, 1), Collectives.Total.BEFORE_LANE);
            case BALLOT -> collectives.ballot(result, a[0]);
            case MATCH -> collectives.match(result, a);
            default -> {
                if (op.isCollective()) {
                    collectives.read(
                            result,
                            a,
                            instruction.values().stream().map(Value::kind).toList(),
                            partner(op, b[0]));
                } else {
                    unit.code.compute(result[0], d -> (invocation, r) -> r[d] = askBallot(op, invocation, a, r[b[0]]));
                }
            }
        }
    }

    private static Collectives.Reduction reduction(Instruction.Subgroup instruction) {
        Op op = Objects.requireNonNull(instruction.combiner());
        ScalarKind kind = instruction.values().get(0).kind();
        if (op == Op.MIN || op == Op.MAX) {
            long infinity =
                    ScalarKind.DOUBLE.encode(op == Op.MAX ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
            return new Collectives.Reduction(
                    (a, b) -> Evaluation.extreme(op == Op.MAX, kind, a, b),
                    Arithmetic.convert(ScalarKind.DOUBLE, kind, infinity));
        }
        BinaryOp operator = Evaluation.operator(op);
        return new Collectives.Reduction(
                (a, b) -> Reductions.combine(operator, kind, a, b),
                Arithmetic.convert(ScalarKind.INT, kind, op == Op.MULTIPLY ? 1 : op == Op.AND ? -1 : 0));
    }

    private static Collectives.Partner partner(SubgroupOp op, int operand) {
        return switch (op) {
            case BROADCAST_FIRST -> (lane, r, lanes) -> firstActive(lanes, lane);
            case SHUFFLE -> (lane, r, lanes) -> r[operand];
            case SHUFFLE_XOR -> (lane, r, lanes) -> lane ^ r[operand];
            case SHUFFLE_UP -> (lane, r, lanes) -> lane - r[operand];
            case SHUFFLE_DOWN -> (lane, r, lanes) -> lane + r[operand];
            case QUAD_BROADCAST -> (lane, r, lanes) -> r[operand] > IN_QUAD ? -1 : (lane & ~IN_QUAD) + r[operand];
            case QUAD_SWAP_X -> (lane, r, lanes) -> lane ^ 1;
            case QUAD_SWAP_Y -> (lane, r, lanes) -> lane ^ 2;
            case QUAD_SWAP_DIAGONAL -> (lane, r, lanes) -> lane ^ IN_QUAD;
            default -> throw new IllegalArgumentException(op + " reads no other lane");
        };
    }

    private static int firstActive(@Nullable Invocation[] lanes, int otherwise) {
        for (int i = 0; i < lanes.length; i++) {
            Invocation lane = lanes[i];
            if (lane != null && !lane.isHelper()) {
                return i;
            }
        }
        return otherwise;
    }

    private static long bit(long[] r, int[] mask, int lane) {
        return (r[mask[lane / Integer.SIZE]] >> (lane % Integer.SIZE)) & 1;
    }

    /** Only the bits of lanes that a subgroup has count. */
    private static long askBallot(SubgroupOp op, Invocation invocation, int[] mask, long index) {
        long[] r = invocation.registers();
        int size = invocation.grid().subgroupSize();
        if (op == SubgroupOp.INVERSE_BALLOT) {
            return bit(r, mask, invocation.subgroupLane());
        } else if (op == SubgroupOp.BALLOT_BIT) {
            return index >= 0 && index < size
                    ? bit(r, mask, (int) index)
                    : invocation.unspecifiedValues().unspecified(ScalarKind.BOOL, 0);
        }
        int end = op == SubgroupOp.BALLOT_INCLUSIVE_COUNT
                ? invocation.subgroupLane() + 1
                : op == SubgroupOp.BALLOT_EXCLUSIVE_COUNT ? invocation.subgroupLane() : size;
        int count = 0;
        int found = -1;
        for (int first = 0; first < end; first += Integer.SIZE) {
            long word = r[mask[first / Integer.SIZE]] & ((1L << Math.min(Integer.SIZE, end - first)) - 1);
            if (word != 0 && (count == 0 || op == SubgroupOp.BALLOT_MSB)) {
                found = first
                        + Long.numberOfTrailingZeros(op == SubgroupOp.BALLOT_MSB ? Long.highestOneBit(word) : word);
            }
            count += Long.bitCount(word);
        }
        if (op != SubgroupOp.BALLOT_LSB && op != SubgroupOp.BALLOT_MSB) {
            return count;
        }
        return count > 0
                ? found
                : invocation.unspecifiedValues().unspecified(ScalarKind.UINT, ScalarKind.UINT.wrap(-1));
    }
}
