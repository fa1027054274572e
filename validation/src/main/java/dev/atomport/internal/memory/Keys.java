package dev.atomport.internal.memory;

/**
 * Numbers invocations for clocks. A group's key stands for all its invocations at once, and theirs follow it.
 *
 * @param indexBits the low bits of a key, which count within the group
 * @param subgroupShift the logarithm of the subgroup size
 */
record Keys(int indexBits, int subgroupShift) {
    int ofGroup(int number) {
        return number << indexBits;
    }

    int groupKey(int key) {
        return key >> indexBits << indexBits;
    }

    int groupNumber(int key) {
        return key >> indexBits;
    }

    int index(int key) {
        return key - groupKey(key) - 1;
    }

    /** The narrowest scope that holds two invocations. */
    int distance(int one, int other) {
        if (groupKey(one) != groupKey(other)) {
            return Scopes.DEVICE;
        } else if (index(one) >> subgroupShift != index(other) >> subgroupShift) {
            return Scopes.WORKGROUP;
        }
        return one == other ? Scopes.INVOCATION : Scopes.SUBGROUP;
    }

    /** Names the subgroup, group or device that an invocation lies in. */
    int instance(int scope, int key) {
        if (scope == Scopes.DEVICE) {
            return -1;
        }
        return groupKey(key) + (scope == Scopes.WORKGROUP ? 0 : 1 + (index(key) >> subgroupShift));
    }
}
