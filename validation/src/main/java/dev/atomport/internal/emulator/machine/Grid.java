package dev.atomport.internal.emulator.machine;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.source.StageProperty;

/** How the invocations of a dispatch fall into groups. A patch is a group, and stages without groups make groups of one subgroup. */
public final class Grid {
    private static final int QUAD = 4;

    private final boolean compute;

    private final boolean tiled;
    private final int[] size;
    private final int[] groups;
    private final int subgroupSize;
    private final double invocations;

    Grid(Executable code, Dispatch dispatch) {
        compute = code.shader().stage() == Stage.HULL
                || StageProperty.WORKGROUP.holdsFor(code.shader().stage());
        tiled = code.tilesQuads();
        subgroupSize = compute ? dispatch.subgroupSize() : Math.max(QUAD, dispatch.subgroupSize());
        double count = (double) dispatch.groupsX() * dispatch.groupsY() * dispatch.groupsZ();
        if (compute) {
            size = code.groupSize().stream().mapToInt(Integer::intValue).toArray();
            groups = new int[] {dispatch.groupsX(), dispatch.groupsY(), dispatch.groupsZ()};
        } else {
            size = new int[] {subgroupSize, 1, 1};
            groups = new int[] {(int) Math.ceil(count / subgroupSize), 1, 1};
        }
        invocations = compute ? count * groupSize() : count;
    }

    /** Saturates, so that it can be held against a limit. */
    long invocations() {
        return (long) invocations;
    }

    /** What has inputs and outputs of its own: each group or patch, and in the other stages each invocation. */
    long primitives() {
        return compute ? groupCount() : invocations();
    }

    int primitive(int group, int index) {
        return compute ? group : group * groupSize() + index;
    }

    int groupCount() {
        return groups[0] * groups[1] * groups[2];
    }

    public int groupSize() {
        return size[0] * size[1] * size[2];
    }

    /** Less than {@link #groupSize} only in the last group of vertices or fragments. */
    int invocationsOf(int group) {
        return (int) Math.min(groupSize(), invocations() - (long) group * groupSize());
    }

    public int size(int axis) {
        return size[axis];
    }

    public int groups(int axis) {
        return groups[axis];
    }

    public int subgroupSize() {
        return subgroupSize;
    }

    int groupId(int group, int axis) {
        return coordinate(group, groups, axis);
    }

    int localId(int index, int axis) {
        if (!tiled || axis == 2) {
            return coordinate(index, size, axis);
        }
        int quad = index % (size[0] * size[1]) / QUAD;
        int quadsInRow = size[0] / 2;
        return axis == 0 ? quad % quadsInRow * 2 + index % 2 : quad / quadsInRow * 2 + index / 2 % 2;
    }

    private static int coordinate(int index, int[] extents, int axis) {
        return axis == 0
                ? index % extents[0]
                : axis == 1 ? index / extents[0] % extents[1] : index / extents[0] / extents[1];
    }

    /** An invocation as messages name it. */
    String name(int group, int index) {
        if (!compute) {
            return "invocation " + (group * groupSize() + index);
        }
        String local = "invocation (" + localId(index, 0) + "," + localId(index, 1) + "," + localId(index, 2) + ")";
        return groupCount() == 1 ? local : local + " of " + groupName(group);
    }

    String groupName(int group) {
        return "group (" + groupId(group, 0) + "," + groupId(group, 1) + "," + groupId(group, 2) + ")";
    }
}
