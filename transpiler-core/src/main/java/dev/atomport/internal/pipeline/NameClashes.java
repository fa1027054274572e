package dev.atomport.internal.pipeline;

import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Finds the names of a port that may clash with the code of its headers that it has not read. */
final class NameClashes {
    private final List<HeaderSelection> headers = new ArrayList<>();
    private final List<String> reserved = new ArrayList<>();

    /** The port of the unread code may have a use of its own for these names. */
    void add(HeaderSelection header, Set<String> names) {
        headers.add(header);
        reserved.addAll(names);
    }

    boolean arePossibleIn(Division port, TokenStream source) {
        for (String name : port.madeUp()) {
            if (isTaken(name) && !isWritten(name, source)) {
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

    /** A name that stands in for another ends in a digit or {@code _}, and avoids local names too. */
    private boolean isTaken(String name) {
        char last = name.charAt(name.length() - 1);
        boolean standsIn = last == '_' || Character.isDigit(last);
        for (HeaderSelection header : headers) {
            if (header.leavesUnread(name) || (standsIn && header.mentions(name))) {
                return true;
            }
        }
        return false;
    }
}
