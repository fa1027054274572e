package dev.atomport.internal.tree;

import java.util.function.Supplier;

/** Lets tests show that a pass is spared only the nodes that it would leave alone. */
public final class Skipping {
    private static final ThreadLocal<Boolean> OFF = new ThreadLocal<>();

    private Skipping() {}

    /** Whether each port is to be made a second time, with nothing skipped. */
    public static boolean isChecked() {
        return TreeValidator.ENABLED;
    }

    /** Does work during which no node is left out. */
    public static <T> T without(Supplier<T> work) {
        OFF.set(true);
        try {
            return work.get();
        } finally {
            OFF.remove();
        }
    }

    static boolean isOff() {
        return TreeValidator.ENABLED && OFF.get() != null;
    }

    /** The forms that a pass is shown, if it names these; all if it names none. */
    static long shown(Form... concerns) {
        return concerns.length == 0 || isOff() ? -1 : Form.union(concerns);
    }
}
