package dev.atomport.internal.print;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a run of statements, fields or declarations as the source did: its blank lines and comments, two on one line,
 * {@code int a, b;}, and a macro that stands for several.
 */
final class ItemRun {
    /** One of the run. */
    interface Item {
        Origin origin();

        /** What precedes its name if it is a declarator, which the next may then share; otherwise null. */
        @Nullable
        Object specifier();

        /**
         * Prints it.
         *
         * @param continues whether the one before has printed the specifier
         * @param continued whether the next goes on with this declaration, so that a comma ends this one
         */
        void print(boolean continues, boolean continued);

        /** Prints what follows it, outside any macro that stands for it and before the source's comments. */
        default void trail() {}
    }

    private final PrintState state;
    private final List<? extends Item> items;
    private int openMarks;
    private int marksEndAt = -1;
    private int excluded;

    ItemRun(PrintState state, List<? extends Item> items) {
        this.state = state;
        this.items = items;
    }

    /**
     * Prints the run inside something that began at token {@code from}.
     *
     * @param inline whether the first may share the line of what precedes it
     */
    void print(int from, boolean inline) {
        int floor = from;
        boolean lineIsPlain = inline;
        for (int i = 0; i < items.size(); i++) {
            Origin origin = items.get(i).origin();
            Origin lead = origin.exact() ? origin : successor(i);
            if (lead.exact() && lead.first().index() >= 0 && state.place(lead.first())) {
                state.trivia.before(
                        Math.min(floor, lead.first().index()), lead.first().index());
                int breaks = Math.max(state.breaksBefore(lead.first()), state.trivia.takeInheritedBreaks());
                boolean afterComment = !lead.first().leading().isEmpty();
                if (i == 0 && !afterComment && lead.first().index() != from + 1) {
                    breaks = Math.min(1, breaks); // what the blank line set it off from has gone
                }
                boolean sharesLine = lineIsPlain
                        && origin.exact()
                        && !state.token(lead.first().index() - 1).is(",");
                state.buffer.breakLines(breaks == 0 && !afterComment && !sharesLine && !joins(i) ? 1 : breaks);
            } else {
                state.buffer.breakLines(joins(i) ? 0 : 1);
            }
            Token merged = mergedStatement(items.get(i));
            if (merged != null && !merged.leading().isEmpty()) {
                state.trivia.before(merged.index(), merged.index());
                state.buffer.breakLines(1);
            }
            int start = state.buffer.length();
            print(i, merged);
            lineIsPlain = origin.exact() && !state.buffer.hasLineEndSince(Math.min(state.buffer.length(), start + 3));
            floor = origin.exact() && origin.last().index() >= floor
                    ? origin.last().index()
                    : floor;
        }
    }

    /** Where the statement began that a declaration has taken in as its initialiser, if it has. */
    private @Nullable Token mergedStatement(Item item) {
        Origin origin = item.origin();
        if (origin.exact() && item.specifier() != null) {
            for (int i = origin.first().index() + 1; i < origin.last().index(); i++) {
                if (state.token(i - 1).mark() == ';') {
                    return state.token(i);
                }
            }
        }
        return null;
    }

    /** Prints one item where the buffer stands, with what trails it. */
    void print(int position) {
        print(position, mergedStatement(items.get(position)));
    }

    private void print(int position, @Nullable Token merged) {
        Item item = items.get(position);
        Origin origin = item.origin();
        boolean continues = joins(position);
        if (!continues) {
            state.beginStatement(origin);
            state.buffer.anchor((merged == null ? origin.first() : merged).site());
        } else if (state.buffer.atLineStart()) {
            state.buffer.breakLines(1, state.buffer.indentation() + state.style.indent());
        }
        if (openMarks == 0 && origin.exact() && origin.first().expansion() != null) {
            beginMacro(position);
        }
        item.print(continues, joins(position + 1));
        if (position == marksEndAt) {
            state.macros.end(openMarks, excluded == 1 && state.buffer.lastCharacter() == ';' ? 1 : 0);
            openMarks = 0;
        }
        if (openMarks == 0) {
            item.trail();
        }
        if (origin.exact() && openMarks == 0) {
            state.trivia.rest(origin.first().index(), origin.last().index());
        }
    }

    /** Whether an item continues the declaration before it: as in the source, or as one of those added for one cause. */
    boolean joins(int position) {
        if (position == 0 || position >= items.size()) {
            return false;
        }
        Origin origin = items.get(position).origin();
        Origin previous = items.get(position - 1).origin();
        boolean written = origin.exact()
                && previous.exact()
                && state.token(origin.first().index() - 1).is(",")
                && origin.first().index() - previous.last().index() <= 2
                && origin.first().index() > previous.first().index();
        boolean addedTogether = !origin.exact()
                && !previous.exact()
                && origin.first().index() == previous.first().index()
                && origin.last().index() == previous.last().index();
        Object specifier = written || addedTogether ? items.get(position).specifier() : null;
        return specifier != null && specifier.equals(items.get(position - 1).specifier());
    }

    /** The origin of the source's item that an added one was lifted out of, or else its own. */
    private Origin successor(int position) {
        Origin own = items.get(position).origin();
        for (int next = position + 1; next < Math.min(items.size(), position + 16); next++) {
            Origin origin = items.get(next).origin();
            if (origin.exact()) {
                int cause = own.first().index();
                return cause >= origin.first().index() && cause <= origin.last().index() ? origin : own;
            }
        }
        return own;
    }

    /** Looks for a macro that is this item and perhaps the next few, with or without the last semicolon. */
    private void beginMacro(int position) {
        Token first = items.get(position).origin().first();
        for (Expansion expansion : state.macros.startingAt(first)) {
            for (int last = position; last < items.size(); last++) {
                Origin origin = items.get(last).origin();
                int end = origin.last().index() + 1;
                boolean semicolonAfter =
                        end == expansion.end() + 1 && origin.last().is(";");
                if (origin.exact() && (end == expansion.end() || semicolonAfter)) {
                    openMarks = state.macros.begin(first, expansion.end());
                    marksEndAt = last;
                    excluded = semicolonAfter ? 1 : 0;
                }
                if (openMarks > 0) {
                    return;
                } else if (origin.exact() && end >= expansion.end()) {
                    break;
                }
            }
        }
    }
}
