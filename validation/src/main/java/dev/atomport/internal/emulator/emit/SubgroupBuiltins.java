package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.emulator.emit.Collectives.Total;
import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.emulator.machine.Reductions;
import dev.atomport.internal.tree.Arithmetic;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The subgroup and quad built-ins. */
public final class SubgroupBuiltins {
    private static final int MASK_WORDS = 4;
    private static final int IN_QUAD = 3;

    private final Operators ops;
    private final Collectives collectives;

    /** Some lanes of a subgroup, as one lane sees them. */
    public interface LaneSet {
        boolean includes(int self, int other);
    }

    /** What a reduction computes. */
    private record Reduction(LongBinaryOperator operator, long identity) {
        /** The rows are named for their operation. */
        static Reduction of(Builtin builtin, ScalarKind kind) {
            String operation = builtin.name().substring(builtin.name().lastIndexOf('_') + 1);
            return switch (operation) {
                case "MIN" -> extreme(false, kind);
                case "MAX" -> extreme(true, kind);
                case "ADD" -> of(BinaryOp.ADD, kind, 0);
                case "COUNT" -> of(BinaryOp.ADD, ScalarKind.UINT, 0);
                case "MUL" -> of(BinaryOp.MULTIPLY, kind, 1);
                case "AND", "ALL" -> of(BinaryOp.BIT_AND, kind, -1);
                case "OR", "ANY" -> of(BinaryOp.BIT_OR, kind, 0);
                case "XOR" -> of(BinaryOp.BIT_XOR, kind, 0);
                default -> throw new IllegalArgumentException(builtin + " is no reduction");
            };
        }

        static Reduction of(BinaryOp op, ScalarKind kind, int identity) {
            return new Reduction(
                    (a, b) -> Reductions.combine(op, kind, a, b), Arithmetic.convert(ScalarKind.INT, kind, identity));
        }

        static Reduction extreme(boolean greatest, ScalarKind kind) {
            long infinity = ScalarKind.DOUBLE.encode(greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
            return new Reduction(
                    (a, b) -> Reductions.extreme(greatest, kind, a, b),
                    Arithmetic.convert(ScalarKind.DOUBLE, kind, infinity));
        }
    }

    SubgroupBuiltins(Operators ops, Collectives collectives) {
        this.ops = ops;
        this.collectives = collectives;
    }

    int[] compile(Builtin builtin, List<Type> types, int[][] arguments) {
        if (builtin == Builtin.ELECT) {
            int before = scan(Builtin.PREFIX_COUNT, ScalarKind.UINT, new int[] {ops.constant(1)}, Total.BEFORE_LANE)[0];
            return new int[] {ops.binary(BinaryOp.EQUAL, ScalarKind.UINT, before, ops.constant(0))};
        }
        int[] a = arguments[0];
        int[] b = arguments[arguments.length - 1];
        List<ScalarKind> kinds = Constants.kinds(types.get(0));
        ScalarKind kind = kinds.get(0);
        return switch (builtin) {
            case VOTE_ALL,
                    VOTE_ANY,
                    ACTIVE_COUNT,
                    REDUCE_ADD,
                    REDUCE_MUL,
                    REDUCE_MIN,
                    REDUCE_MAX,
                    REDUCE_AND,
                    REDUCE_OR,
                    REDUCE_XOR -> scan(builtin, kind, a, Total.AT_END);
            case INCLUSIVE_ADD,
                    INCLUSIVE_MUL,
                    INCLUSIVE_MIN,
                    INCLUSIVE_MAX,
                    INCLUSIVE_AND,
                    INCLUSIVE_OR,
                    INCLUSIVE_XOR -> scan(builtin, kind, a, Total.AFTER_LANE);
            case PREFIX_COUNT,
                    EXCLUSIVE_ADD,
                    EXCLUSIVE_MUL,
                    EXCLUSIVE_MIN,
                    EXCLUSIVE_MAX,
                    EXCLUSIVE_AND,
                    EXCLUSIVE_OR,
                    EXCLUSIVE_XOR -> scan(builtin, kind, a, Total.BEFORE_LANE);
            case CLUSTERED_ADD,
                    CLUSTERED_MUL,
                    CLUSTERED_MIN,
                    CLUSTERED_MAX,
                    CLUSTERED_AND,
                    CLUSTERED_OR,
                    CLUSTERED_XOR -> combine(builtin, kind, a, (lane, r, other) -> (lane ^ other) < r[b[0]]);
            case MULTI_PREFIX_ADD,
                    MULTI_PREFIX_MUL,
                    MULTI_PREFIX_AND,
                    MULTI_PREFIX_OR,
                    MULTI_PREFIX_XOR,
                    MULTI_PREFIX_COUNT ->
                combine(builtin, kind, a, (lane, r, other) -> other < lane && bit(r, b, other) != 0);
            case QUAD_ANY, QUAD_ALL -> combine(builtin, kind, a, (lane, r, other) -> (lane ^ other) <= IN_QUAD);
            case VOTE_EQUAL -> new int[] {ops.fold(BinaryOp.AND, ScalarKind.BOOL, allEqual(kinds, a))};
            case VOTE_EQUAL_EACH -> allEqual(kinds, a);
            case BALLOT -> {
                int[] own = mask((self, other) -> self == other);
                int[] votes = VectorBuiltins.build(MASK_WORDS, i -> ops.select(a[0], own[i], ops.constant(0)));
                yield scan(Builtin.REDUCE_OR, ScalarKind.UINT, votes, Total.AT_END);
            }
            case MATCH -> collectives.match(a);
            case INVERSE_BALLOT,
                    BALLOT_BIT,
                    BALLOT_COUNT,
                    BALLOT_INCLUSIVE_COUNT,
                    BALLOT_EXCLUSIVE_COUNT,
                    BALLOT_LSB,
                    BALLOT_MSB ->
                new int[] {ops.code().compute(d -> (lane, r) -> r[d] = askBallot(builtin, lane, a, r[b[0]]))};
            default -> collectives.read(a, kinds, partner(builtin, b[0]));
        };
    }

    private static Collectives.Partner partner(Builtin builtin, int operand) {
        return switch (builtin) {
            case BROADCAST_FIRST -> (lane, r, lanes) -> firstActive(lanes, lane);
            case SHUFFLE, BROADCAST -> (lane, r, lanes) -> r[operand];
            case SHUFFLE_XOR -> (lane, r, lanes) -> lane ^ r[operand];
            case SHUFFLE_UP -> (lane, r, lanes) -> lane - r[operand];
            case SHUFFLE_DOWN -> (lane, r, lanes) -> lane + r[operand];
            case QUAD_BROADCAST -> (lane, r, lanes) -> r[operand] > IN_QUAD ? -1 : (lane & ~IN_QUAD) + r[operand];
            case QUAD_SWAP_X -> (lane, r, lanes) -> lane ^ 1;
            case QUAD_SWAP_Y -> (lane, r, lanes) -> lane ^ 2;
            case QUAD_SWAP_DIAGONAL -> (lane, r, lanes) -> lane ^ IN_QUAD;
            default -> throw new IllegalArgumentException(builtin + " reads no other lane");
        };
    }

    private static int firstActive(@Nullable Lane[] lanes, int otherwise) {
        for (int i = 0; i < lanes.length; i++) {
            Lane lane = lanes[i];
            if (lane != null && !lane.isHelper()) {
                return i;
            }
        }
        return otherwise;
    }

    private int[] scan(Builtin builtin, ScalarKind kind, int[] value, Total total) {
        Reduction reduction = Reduction.of(builtin, kind);
        return collectives.scan(value, reduction.operator(), reduction.identity(), total);
    }

    private int[] combine(Builtin builtin, ScalarKind kind, int[] value, Collectives.Membership members) {
        Reduction reduction = Reduction.of(builtin, kind);
        return collectives.combine(value, reduction.operator(), reduction.identity(), members);
    }

    private int[] allEqual(List<ScalarKind> kinds, int[] value) {
        int[] first = collectives.read(value, kinds, partner(Builtin.BROADCAST_FIRST, 0));
        int[] equal =
                VectorBuiltins.build(value.length, i -> ops.binary(BinaryOp.EQUAL, kinds.get(i), value[i], first[i]));
        return scan(Builtin.VOTE_ALL, ScalarKind.BOOL, equal, Total.AT_END);
    }

    /** Four words with a bit for each lane of the subgroup that is in a set. */
    public int[] mask(LaneSet set) {
        int first = ops.code().registers().temporary(MASK_WORDS);
        ops.code().emit(MASK_WORDS, (lane, r) -> {
            Arrays.fill(r, first, first + MASK_WORDS, 0);
            for (int other = 0; other < lane.grid().subgroupSize(); other++) {
                r[first + other / Integer.SIZE] |=
                        set.includes(lane.subgroupLane(), other) ? 1L << (other % Integer.SIZE) : 0;
            }
        });
        return Registers.range(first, MASK_WORDS);
    }

    private static long bit(long[] r, int[] mask, int lane) {
        return (r[mask[lane / Integer.SIZE]] >> (lane % Integer.SIZE)) & 1;
    }

    /** Only the bits of lanes that a subgroup has count. */
    private static long askBallot(Builtin builtin, Lane lane, int[] mask, long index) {
        long[] r = lane.registers();
        int size = lane.grid().subgroupSize();
        if (builtin == Builtin.INVERSE_BALLOT) {
            return bit(r, mask, lane.subgroupLane());
        } else if (builtin == Builtin.BALLOT_BIT) {
            return index >= 0 && index < size
                    ? bit(r, mask, (int) index)
                    : lane.variation().unspecified(ScalarKind.BOOL, 0);
        }
        int end = builtin == Builtin.BALLOT_INCLUSIVE_COUNT
                ? lane.subgroupLane() + 1
                : builtin == Builtin.BALLOT_EXCLUSIVE_COUNT ? lane.subgroupLane() : size;
        int count = 0;
        int found = -1;
        for (int i = 0; i < end; i++) {
            if (bit(r, mask, i) != 0) {
                found = count++ == 0 || builtin == Builtin.BALLOT_MSB ? i : found;
            }
        }
        if (builtin != Builtin.BALLOT_LSB && builtin != Builtin.BALLOT_MSB) {
            return count;
        }
        return count > 0 ? found : lane.variation().unspecified(ScalarKind.UINT, ScalarKind.UINT.wrap(-1));
    }
}
