package dev.atomport.internal.source;

import java.util.List;

/** What stands between tokens: no part of the program, but part of what its author wrote. */
public sealed interface Trivia {
    Span span();

    /** How many line ends separate it from what precedes it. A comment with none trails that. */
    int lineBreaks();

    /** A comment, with its delimiters. */
    record Comment(String text, Span span, int lineBreaks) implements Trivia {}

    /** A {@code #define}. */
    record Define(Macro macro, Span span, int lineBreaks) implements Trivia {}

    /** An {@code #undef} of a macro that was defined. */
    record Undefine(Macro macro, Span span, int lineBreaks) implements Trivia {}

    /**
     * An {@code #include}.
     *
     * @param entered false if {@code #pragma once} kept the header from being read again
     */
    record Include(String path, SourceFile header, boolean entered, Span span, int lineBreaks) implements Trivia {}

    /** The end of a header that was entered. */
    record IncludeEnd(SourceFile header, Span span, int lineBreaks) implements Trivia {}

    /** Any other directive in active code, such as {@code pragma} or {@code version}, with the words after it. */
    record Directive(String name, List<String> words, Span span, int lineBreaks) implements Trivia {}
}
