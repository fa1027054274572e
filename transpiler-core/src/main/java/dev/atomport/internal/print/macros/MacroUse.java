package dev.atomport.internal.print.macros;

import dev.atomport.internal.source.Expansion;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An expansion whose text is being printed. */
final class MacroUse {
    final Expansion expansion;
    final String indentation;
    /** Where its arguments stand in the port, in order. */
    final List<Mention> mentions = new ArrayList<>();
    /** Where its text begins in the port. */
    int start;
    /** The number of the node that it ends with, or 0 until that has begun. */
    int lastNode;
    /** Whether it is one node, and each of its arguments is too. */
    boolean whole;
    /** Whether it declares or binds a resource. */
    boolean ofResource;

    /** Whether the port has an argument twice where the source has it once. */
    boolean repeatsArgument;

    private final Set<Expansion> mentioned = new HashSet<>();

    record Mention(int parameter, int start, int end) {}

    MacroUse(Expansion expansion, int start, String indentation, boolean whole) {
        this.expansion = expansion;
        this.start = start;
        this.indentation = indentation;
        this.whole = whole;
    }

    void mention(MacroUse argument, int end) {
        mentions.add(new Mention(argument.expansion.parameter(), argument.start, end));
        whole &= argument.whole;
        repeatsArgument |= !mentioned.add(argument.expansion);
    }

    /** Moves the mentions along with the arguments of an inner call that they lie in, whose text began at an offset. */
    void moveMentions(int callStart, PortedCall call) {
        List<Mention> moved = new ArrayList<>();
        while (!mentions.isEmpty() && mentions.get(mentions.size() - 1).start() >= callStart) {
            Mention mention = mentions.remove(mentions.size() - 1);
            int offset = call.offsetInCall(mention.start() - callStart, mention.end() - callStart);
            if (offset >= 0) {
                int place = callStart + offset;
                int position = 0;
                while (position < moved.size() && moved.get(position).start() < place) {
                    position++;
                }
                moved.add(position, new Mention(mention.parameter(), place, place + mention.end() - mention.start()));
            }
        }
        mentions.addAll(moved);
    }
}
