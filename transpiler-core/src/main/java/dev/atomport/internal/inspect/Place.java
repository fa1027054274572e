package dev.atomport.internal.inspect;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;

/** The start of a word, the same in every reading of its file. */
record Place(String file, int offset) {
    static Place of(Span span) {
        return new Place(span.file().source().name(), span.offset());
    }

    /** Where a name is written, even in a macro's body. For one that is pasted or predefined, the use of the macro. */
    static Span spellingOf(Token name) {
        for (Expansion use = name.expansion(); use != null; use = use.parent()) {
            if (use.macro().home() != Macro.Home.SOURCE) {
                return name.site();
            }
        }
        return name.is(textOf(name.span())) ? name.span() : name.site();
    }

    static String textOf(Span span) {
        return span.file().text().substring(span.offset(), span.end());
    }
}
