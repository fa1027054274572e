package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.machine.Collective;
import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The few ways in which the lanes of a subgroup exchange values. Every subgroup operation is made of these. */
final class Collectives {
    private static final int QUAD = 4;

    private final Assembler code;

    /** Which lanes' values make up a lane's result. */
    interface Membership {
        boolean includes(int lane, long[] registers, int other);
    }

    /** Which lane a lane reads. */
    interface Partner {
        long of(int lane, long[] registers, @Nullable Invocation[] lanes);
    }

    /** How values are combined, and what none of them give. */
    record Reduction(LongBinaryOperator operator, long identity) {}

    /** Where a running total is taken. */
    enum Total {
        BEFORE_LANE,
        AFTER_LANE,
        AT_END
    }

    Collectives(Assembler code) {
        this.code = code;
    }

    private void emit(Collective collective) {
        code.emit(Assembler.COST_OF_WAITING, (lane, r) -> lane.meet(collective));
    }

    /** Combines the active lanes' values in their order. Helper lanes add nothing. */
    void scan(int[] result, int[] value, Reduction reduction, Total total) {
        emit(lanes -> {
            for (int c = 0; c < value.length; c++) {
                long sum = reduction.identity();
                boolean empty = true;
                for (Invocation lane : lanes) {
                    if (lane != null) {
                        long[] r = lane.registers();
                        long before = sum;
                        sum = lane.isHelper()
                                ? sum
                                : empty ? r[value[c]] : reduction.operator().applyAsLong(sum, r[value[c]]);
                        empty &= lane.isHelper();
                        r[result[c]] = total == Total.BEFORE_LANE ? before : sum;
                    }
                }
                for (Invocation lane : lanes) {
                    if (lane != null && total == Total.AT_END) {
                        lane.registers()[result[c]] = sum;
                    }
                }
            }
        });
    }

    /** Combines, for each lane, the values of some of the active lanes. */
    void combine(int[] result, int[] value, Reduction reduction, Membership members) {
        emit(lanes -> {
            for (Invocation lane : lanes) {
                for (int c = 0; c < value.length && lane != null; c++) {
                    long sum = reduction.identity();
                    for (Invocation other : lanes) {
                        if (other != null
                                && members.includes(lane.subgroupLane(), lane.registers(), other.subgroupLane())) {
                            sum = reduction.operator().applyAsLong(sum, other.registers()[value[c]]);
                        }
                    }
                    lane.registers()[result[c]] = sum;
                }
            }
        });
    }

    /** A mask of four words with the active lanes whose bool is true. Helper lanes do not vote. */
    void ballot(int[] mask, int vote) {
        emit(lanes -> {
            for (int word = 0; word < mask.length; word++) {
                long votes = 0;
                for (int i = word * Integer.SIZE; i < Math.min(lanes.length, (word + 1) * Integer.SIZE); i++) {
                    Invocation lane = lanes[i];
                    votes |= lane == null || lane.isHelper() ? 0 : lane.registers()[vote] << (i % Integer.SIZE);
                }
                for (Invocation lane : lanes) {
                    if (lane != null) {
                        lane.registers()[mask[word]] = votes;
                    }
                }
            }
        });
    }

    /** For each lane, a mask of four words with the active lanes that hold the same bits as it does. */
    void match(int[] mask, int[] value) {
        emit(lanes -> {
            for (Invocation lane : lanes) {
                if (lane != null) {
                    for (int word : mask) {
                        lane.registers()[word] = 0;
                    }
                    for (int i = 0; i < lanes.length; i++) {
                        lane.registers()[mask[i / Integer.SIZE]] |=
                                holdsSame(lane, lanes[i], value) ? 1L << (i % Integer.SIZE) : 0;
                    }
                }
            }
        });
    }

    private static boolean holdsSame(Invocation lane, @Nullable Invocation other, int[] value) {
        for (int register : value) {
            if (other == null || other.registers()[register] != lane.registers()[register]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Another lane's value. That of a lane that is not active is undefined; but as shaders often read it and then do not
     * use it, that is not reported.
     */
    void read(int[] result, int[] value, List<ScalarKind> kinds, Partner partner) {
        emit(lanes -> {
            for (Invocation lane : lanes) {
                if (lane != null) {
                    long[] r = lane.registers();
                    long index = partner.of(lane.subgroupLane(), r, lanes);
                    Invocation other = index >= 0 && index < lanes.length ? lanes[(int) index] : null;
                    for (int c = 0; c < value.length; c++) {
                        r[result[c]] = other == null
                                ? lane.unspecifiedValues().unspecified(kinds.get(c), 0)
                                : other.registers()[value[c]];
                    }
                }
            }
        });
    }

    /**
     * The difference across a quad.
     *
     * @param fine whether it is taken in the lane's own row or column, rather than in the first
     * @param reports whether a missing lane makes it undefined. A level of detail takes it as 0 instead.
     */
    void derivative(int[] result, int[] value, ScalarKind kind, boolean vertical, boolean fine, boolean reports) {
        int step = vertical ? 2 : 1;
        emit(lanes -> {
            for (Invocation lane : lanes) {
                for (int c = 0; c < value.length && lane != null; c++) {
                    int first = lane.subgroupLane() & ~(fine ? step : QUAD - 1);
                    Invocation from = lanes[first];
                    Invocation to = first + step < lanes.length ? lanes[first + step] : null;
                    if (from == null || to == null) {
                        lane.registers()[result[c]] = reports
                                ? lane.undefined("a derivative where part of the quad is not active", kind, 0)
                                : 0;
                    } else {
                        lane.registers()[result[c]] = Arithmetic.binary(
                                BinaryOp.SUBTRACT, kind, to.registers()[value[c]], from.registers()[value[c]]);
                    }
                }
            }
        });
    }
}
