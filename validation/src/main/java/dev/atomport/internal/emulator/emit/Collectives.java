package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.emulator.machine.Collective;
import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.tree.Arithmetic;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The few ways in which the lanes of a subgroup exchange values. Every subgroup built-in is made of these. */
public final class Collectives {
    private static final int QUAD = 4;

    private final Assembler code;

    /** Which lanes' values make up a lane's result. */
    interface Membership {
        boolean includes(int lane, long[] registers, int other);
    }

    /** Which lane a lane reads. */
    interface Partner {
        long of(int lane, long[] registers, @Nullable Lane[] lanes);
    }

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
    int[] scan(int[] value, LongBinaryOperator operator, long identity, Total total) {
        int[] result = code.registers().temporaries(value.length);
        emit(lanes -> {
            for (int c = 0; c < value.length; c++) {
                long sum = identity;
                boolean empty = true;
                for (Lane lane : lanes) {
                    if (lane != null) {
                        long[] r = lane.registers();
                        long before = sum;
                        sum = lane.isHelper() ? sum : empty ? r[value[c]] : operator.applyAsLong(sum, r[value[c]]);
                        empty &= lane.isHelper();
                        r[result[c]] = total == Total.BEFORE_LANE ? before : sum;
                    }
                }
                for (Lane lane : lanes) {
                    if (lane != null && total == Total.AT_END) {
                        lane.registers()[result[c]] = sum;
                    }
                }
            }
        });
        return result;
    }

    /** Combines, for each lane, the values of some of the active lanes. */
    int[] combine(int[] value, LongBinaryOperator operator, long identity, Membership members) {
        int[] result = code.registers().temporaries(value.length);
        emit(lanes -> {
            for (Lane lane : lanes) {
                for (int c = 0; c < value.length && lane != null; c++) {
                    long sum = identity;
                    for (Lane other : lanes) {
                        if (other != null
                                && members.includes(lane.subgroupLane(), lane.registers(), other.subgroupLane())) {
                            sum = operator.applyAsLong(sum, other.registers()[value[c]]);
                        }
                    }
                    lane.registers()[result[c]] = sum;
                }
            }
        });
        return result;
    }

    /** For each lane, a mask of four words with the active lanes that hold the same bits as it does. */
    int[] match(int[] value) {
        int[] mask = code.registers().temporaries(QUAD);
        emit(lanes -> {
            for (Lane lane : lanes) {
                if (lane != null) {
                    Arrays.fill(lane.registers(), mask[0], mask[0] + QUAD, 0);
                    for (int i = 0; i < lanes.length; i++) {
                        lane.registers()[mask[i / Integer.SIZE]] |=
                                holdsSame(lane, lanes[i], value) ? 1L << (i % Integer.SIZE) : 0;
                    }
                }
            }
        });
        return mask;
    }

    private static boolean holdsSame(Lane lane, @Nullable Lane other, int[] value) {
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
    int[] read(int[] value, List<ScalarKind> kinds, Partner partner) {
        int[] result = code.registers().temporaries(value.length);
        emit(lanes -> {
            for (Lane lane : lanes) {
                if (lane != null) {
                    long[] r = lane.registers();
                    long index = partner.of(lane.subgroupLane(), r, lanes);
                    Lane other = index >= 0 && index < lanes.length ? lanes[(int) index] : null;
                    for (int c = 0; c < value.length; c++) {
                        r[result[c]] = other == null
                                ? lane.variation().unspecified(kinds.get(c), 0)
                                : other.registers()[value[c]];
                    }
                }
            }
        });
        return result;
    }

    /**
     * The difference across a quad.
     *
     * @param fine whether it is taken in the lane's own row or column, rather than in the first
     * @param reports whether a missing lane makes it undefined. A level of detail takes it as 0 instead.
     */
    public int[] derivative(int[] value, ScalarKind kind, boolean vertical, boolean fine, boolean reports) {
        int[] result = code.registers().temporaries(value.length);
        int step = vertical ? 2 : 1;
        emit(lanes -> {
            for (Lane lane : lanes) {
                for (int c = 0; c < value.length && lane != null; c++) {
                    int first = lane.subgroupLane() & ~(fine ? step : QUAD - 1);
                    Lane from = lanes[first];
                    Lane to = first + step < lanes.length ? lanes[first + step] : null;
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
        return result;
    }
}
