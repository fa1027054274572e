package dev.atomport.internal.preprocess;

import java.util.Arrays;

/** A text without its line continuations, which may stand anywhere, even inside an operator or a comment's delimiter. */
final class JoinedLines {
    final String written;
    final Continuations rule;
    final String text;

    /** The offsets in {@link #text} at which continuations were taken out, ascending. */
    private int[] joints = {};
    /** How many characters were taken out up to and including each joint. */
    private int[] removed = {};

    private int count;
    private int continuations;
    /** The last answer of {@link #jointsUpTo}, which the lexer asks about one offset after another. */
    private int passed;

    JoinedLines(String written, Continuations rule) {
        this.written = written;
        this.rule = rule;
        StringBuilder joined = new StringBuilder();
        int copied = 0;
        for (int at = written.indexOf('\\'); at >= 0; at = written.indexOf('\\', at + 1)) {
            int end = afterContinuation(written, at, rule);
            if (end > at) {
                joined.append(written, copied, at);
                copied = end;
                continuations++;
                addJoint(joined.length(), end - joined.length());
            }
        }
        text = copied == 0
                ? written
                : joined.append(written, copied, written.length()).toString();
    }

    private static int afterContinuation(String written, int backslash, Continuations rule) {
        int end = backslash + 1;
        while (rule == Continuations.HLSL && end < written.length() && " \t\f\013".indexOf(written.charAt(end)) >= 0) {
            end++;
        }
        if (written.startsWith("\r\n", end)) {
            return end + 2;
        }
        return written.startsWith("\n", end) || written.startsWith("\r", end) ? end + 1 : backslash;
    }

    private void addJoint(int offset, int removedSoFar) {
        if (count > 0 && joints[count - 1] == offset) {
            count--;
        } else if (count == joints.length) {
            joints = Arrays.copyOf(joints, 2 * count + 16);
            removed = Arrays.copyOf(removed, joints.length);
        }
        joints[count] = offset;
        removed[count++] = removedSoFar;
    }

    int continuations() {
        return continuations;
    }

    /** Where the character at an offset of {@link #text} was written. */
    int written(int offset) {
        int before = jointsUpTo(offset);
        return before == 0 ? offset : offset + removed[before - 1];
    }

    /** The first joint after an offset, or a number beyond the text. */
    int jointAfter(int offset) {
        int before = jointsUpTo(offset);
        return before == count ? Integer.MAX_VALUE : joints[before];
    }

    private int jointsUpTo(int offset) {
        while (passed < count && joints[passed] <= offset) {
            passed++;
        }
        while (passed > 0 && joints[passed - 1] > offset) {
            passed--;
        }
        return passed;
    }
}
