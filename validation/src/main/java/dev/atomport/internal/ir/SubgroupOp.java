package dev.atomport.internal.ir;

/** An operation among the active invocations of a subgroup. A mask is four uints, with a bit for each lane. */
public enum SubgroupOp {
    /** Like the next five, combines values with an {@link Op}, in the order of their lanes. */
    REDUCE,
    INCLUSIVE_SCAN,
    EXCLUSIVE_SCAN,
    /** Within clusters whose size is the argument. */
    CLUSTERED_REDUCE,
    /** An exclusive scan of the lanes in the argument, a mask. */
    PARTITIONED_SCAN,
    QUAD_REDUCE,
    /** Whether this is the first active lane. */
    ELECT,
    /** The mask of the lanes whose bool is true. */
    BALLOT,
    /** The mask of the lanes whose values have the same bits as this one's. */
    MATCH,
    BROADCAST_FIRST,
    /** Like the next four, reads the lane that its argument picks. */
    SHUFFLE,
    SHUFFLE_XOR,
    SHUFFLE_UP,
    SHUFFLE_DOWN,
    QUAD_BROADCAST,
    QUAD_SWAP_X,
    QUAD_SWAP_Y,
    QUAD_SWAP_DIAGONAL,
    /** Like all that follow, asks about a mask, and depends only on this lane's number and the subgroup's size. */
    INVERSE_BALLOT,
    BALLOT_BIT,
    BALLOT_COUNT,
    BALLOT_INCLUSIVE_COUNT,
    BALLOT_EXCLUSIVE_COUNT,
    BALLOT_LSB,
    BALLOT_MSB;

    /** Whether its result depends on other invocations. */
    public boolean isCollective() {
        return compareTo(INVERSE_BALLOT) < 0;
    }
}
