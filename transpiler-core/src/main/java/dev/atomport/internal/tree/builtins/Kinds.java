package dev.atomport.internal.tree.builtins;

import dev.atomport.internal.tree.ScalarKind;

/** Sets of scalar kinds as bit masks, which keep the table of built-ins cheap to load. */
final class Kinds {
    static final int BOOL = bit(ScalarKind.BOOL);
    static final int INT16 = bit(ScalarKind.INT16);
    static final int UINT16 = bit(ScalarKind.UINT16);
    static final int INT = bit(ScalarKind.INT);
    static final int UINT = bit(ScalarKind.UINT);
    static final int INT64 = bit(ScalarKind.INT64);
    static final int UINT64 = bit(ScalarKind.UINT64);
    static final int HALF = bit(ScalarKind.HALF);
    static final int FLOAT = bit(ScalarKind.FLOAT);
    static final int DOUBLE = bit(ScalarKind.DOUBLE);

    static final int WORDS = INT | UINT;
    static final int UNSIGNED = bit(ScalarKind.UINT8) | UINT16 | UINT | UINT64;
    static final int INTEGERS = UNSIGNED | bit(ScalarKind.INT8) | INT16 | INT | INT64;
    static final int REALS = HALF | FLOAT;
    static final int FLOATS = REALS | DOUBLE;
    static final int NUMBERS = INTEGERS | FLOATS;
    static final int SIGNED = NUMBERS & ~UNSIGNED;
    static final int LOGICAL = INTEGERS | BOOL;
    static final int ALL = NUMBERS | BOOL;

    private Kinds() {}

    static boolean contains(int kinds, ScalarKind kind) {
        return (kinds & bit(kind)) != 0;
    }

    @SuppressWarnings("EnumOrdinal") // the masks are never stored
    private static int bit(ScalarKind kind) {
        return 1 << kind.ordinal();
    }
}
