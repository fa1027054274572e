package dev.atomport.internal.pipeline;

import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.print.names.NamesInUse;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the names of a port that may clash with the code of its headers that it has not read. */
final class NameClashes {
    private final List<HeaderSelection> headers = new ArrayList<>();
    private final Set<String> reserved = new HashSet<>();

    /** The port of the unread code may have a use of its own for these names. */
    void add(HeaderSelection header, Map<String, BitSet> names) {
        headers.add(header);
        BitSet unread = header.unread();
        names.forEach((name, declarations) -> {
            if (declarations.intersects(unread)) {
                reserved.add(name);
            }
        });
    }

    boolean arePossibleIn(NamesInUse port, TokenStream source) {
        for (String name : port.madeUp()) {
            // A name that stands in for another ends in a digit or _, and avoids local names too.
            char last = name.charAt(name.length() - 1);
            if (isTaken(name, last == '_' || Character.isDigit(last)) && !isWritten(name, source)) {
                return true;
            }
        }
        for (String name : port.called()) {
            if (isTaken(name, false) && !isWritten(name, source)) {
                return true;
            }
        }
        return !Collections.disjoint(port.globals(), reserved);
    }

    private static boolean isWritten(String name, TokenStream source) {
        for (Token token : source.tokens()) {
            if (token.is(name)) {
                return true;
            }
        }
        return false;
    }

    private boolean isTaken(String name, boolean byLocals) {
        for (HeaderSelection header : headers) {
            if (header.leavesUnread(name) || (byLocals && header.mentions(name))) {
                return true;
            }
        }
        return false;
    }
}
