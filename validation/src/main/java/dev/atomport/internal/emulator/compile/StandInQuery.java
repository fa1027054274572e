package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.RayConstant;
import java.util.Arrays;

/**
 * A ray query through a made-up scene, which lets two shaders be compared. A ray meets one primitive where it first crosses a
 * whole x, one at a whole y and one at a whole z: an opaque triangle, a triangle that is not opaque, and a box. So most rays
 * hit something, and what they find varies smoothly with them.
 */
final class StandInQuery {
    static final int REGISTERS = 18;

    private static final int AXES = 3;
    private static final int BOX = 2;
    private static final int PRIMITIVES = 4;

    // The operands of its initialisation, in their order, and then its progress.
    private static final int SCENE = 0;
    private static final int FLAGS = 1;
    private static final int MASK = 2;
    private static final int ORIGIN = 3;
    private static final int T_MIN = 6;
    private static final int DIRECTION = 7;
    private static final int T_MAX = 10;
    private static final int AXES_LEFT = 11;
    private static final int CANDIDATE = 12;
    private static final int COMMITTED = 15;

    // Of an intersection.
    private static final int TYPE = 0;
    private static final int AXIS = 1;
    private static final int DISTANCE = 2;

    private final long[] r;
    private final int base;

    /** The query that has an invocation's registers from {@code base} on. */
    StandInQuery(long[] r, int base) {
        this.r = r;
        this.base = base;
    }

    private double real(int field) {
        return ScalarKind.FLOAT.decode(r[base + field]);
    }

    private boolean has(RayConstant flag) {
        return (r[base + FLAGS] & flag.value()) != 0;
    }

    /** One scalar of an operation's result, or 0 if it has none. The operands follow the query. */
    long perform(PipelineOp op, long[] operands, int component) {
        switch (op) {
            case QUERY_INITIALIZE -> {
                Arrays.fill(r, base, base + REGISTERS, 0);
                System.arraycopy(operands, 0, r, base, operands.length);
                r[base + AXES_LEFT] = AXES;
            }
            case QUERY_TERMINATE -> r[base + AXES_LEFT] = 0;
            case QUERY_CONFIRM -> commit(RayConstant.COMMITTED_TRIANGLE_HIT, r[base + CANDIDATE + DISTANCE]);
            case QUERY_GENERATE -> commit(RayConstant.COMMITTED_PROCEDURAL_PRIMITIVE_HIT, operands[0]);
            default -> {
                return op.kind() == PipelineOp.Kind.INTERSECTION
                        ? intersection(op, operands[0] == 0 ? CANDIDATE : COMMITTED, component)
                        : state(op, component);
            }
        }
        return 0;
    }

    private long state(PipelineOp op, int component) {
        return switch (op) {
            case QUERY_PROCEED -> proceed() ? 1 : 0;
            case QUERY_FLAGS -> r[base + FLAGS];
            case QUERY_T_MIN -> r[base + T_MIN];
            case QUERY_WORLD_ORIGIN -> r[base + ORIGIN + component];
            case QUERY_WORLD_DIRECTION -> r[base + DIRECTION + component];
            case QUERY_BOX_OPAQUE -> isOpaque(BOX) ? 1 : 0;
            default -> throw new IllegalArgumentException(op + " is not asked of a query");
        };
    }

    private boolean isOpaque(int axis) {
        return has(RayConstant.RAY_FLAG_FORCE_OPAQUE) || (axis == 0 && !has(RayConstant.RAY_FLAG_FORCE_NON_OPAQUE));
    }

    private boolean isFrontFacing(int axis) {
        return real(DIRECTION + axis) > 0;
    }

    private boolean isCulled(int axis) {
        return (r[base + MASK] & 0xFF & ~(1 << axis)) == 0
                || has(isOpaque(axis) ? RayConstant.RAY_FLAG_CULL_OPAQUE : RayConstant.RAY_FLAG_CULL_NON_OPAQUE)
                || has(
                        axis == BOX
                                ? RayConstant.RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES
                                : RayConstant.RAY_FLAG_SKIP_TRIANGLES)
                || (axis != BOX
                        && has(
                                isFrontFacing(axis)
                                        ? RayConstant.RAY_FLAG_CULL_FRONT_FACING_TRIANGLES
                                        : RayConstant.RAY_FLAG_CULL_BACK_FACING_TRIANGLES));
    }

    private double pointAt(double distance, int axis) {
        return real(ORIGIN + axis) + distance * real(DIRECTION + axis);
    }

    private boolean proceed() {
        while (r[base + AXES_LEFT] > 0) {
            int axis = (int) --r[base + AXES_LEFT];
            double start = pointAt(real(T_MIN), axis);
            double plane = isFrontFacing(axis) ? Math.floor(start) + 1 : Math.ceil(start) - 1;
            double distance = (plane - real(ORIGIN + axis)) / real(DIRECTION + axis);
            if (distance > real(T_MIN) && distance < real(T_MAX) && !isCulled(axis)) {
                r[base + CANDIDATE + TYPE] = (axis == BOX
                                ? RayConstant.CANDIDATE_PROCEDURAL_PRIMITIVE
                                : RayConstant.CANDIDATE_NON_OPAQUE_TRIANGLE)
                        .value();
                r[base + CANDIDATE + AXIS] = axis;
                r[base + CANDIDATE + DISTANCE] = ScalarKind.FLOAT.encode(distance);
                if (axis == BOX || !isOpaque(axis)) {
                    return true;
                }
                commit(RayConstant.COMMITTED_TRIANGLE_HIT, r[base + CANDIDATE + DISTANCE]);
            }
        }
        return false;
    }

    private void commit(RayConstant type, long distance) {
        r[base + COMMITTED + TYPE] = type.value();
        r[base + COMMITTED + AXIS] = r[base + CANDIDATE + AXIS];
        r[base + COMMITTED + DISTANCE] = distance;
        r[base + T_MAX] = distance;
        if (has(RayConstant.RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH)) {
            r[base + AXES_LEFT] = 0;
        }
    }

    /** Each instance is moved by one more than its number along x, and no two of its numbers are alike. */
    private long intersection(PipelineOp op, int which, int component) {
        int axis = (int) r[base + which + AXIS];
        double across = pointAt(real(which + DISTANCE), (axis + 1 + component) % AXES);
        boolean translates = component == AXES * AXES;
        return switch (op) {
            case INTERSECTION_TYPE -> r[base + which + TYPE];
            case INTERSECTION_T -> r[base + which + DISTANCE];
            case INTERSECTION_INSTANCE -> axis;
            // The low word of a handle is its element.
            case INTERSECTION_CUSTOM_INDEX -> (axis + 1L + (r[base + SCENE] & (PRIMITIVES - 1))) % PRIMITIVES;
            case INTERSECTION_GEOMETRY -> (axis + 2L) % AXES;
            case INTERSECTION_RECORD_OFFSET -> axis + (long) PRIMITIVES;
            case INTERSECTION_PRIMITIVE -> Math.floorMod((long) Math.floor(across), PRIMITIVES);
            case INTERSECTION_BARYCENTRICS -> ScalarKind.FLOAT.encode(Math.abs(across - Math.rint(across)));
            case INTERSECTION_FRONT_FACE -> isFrontFacing(axis) ? 1 : 0;
            case INTERSECTION_OBJECT_ORIGIN ->
                ScalarKind.FLOAT.encode(real(ORIGIN + component) - (component == 0 ? axis + 1 : 0));
            case INTERSECTION_OBJECT_DIRECTION -> r[base + DIRECTION + component];
            default ->
                ScalarKind.FLOAT.encode(
                        translates
                                ? (axis + 1) * (op == PipelineOp.INTERSECTION_OBJECT_TO_WORLD ? 1 : -1)
                                : component % (AXES + 1) == 0 ? 1 : 0);
        };
    }
}
