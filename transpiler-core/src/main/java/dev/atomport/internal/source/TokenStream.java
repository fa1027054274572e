package dev.atomport.internal.source;

import dev.atomport.Source;
import java.util.List;
import java.util.Set;

/**
 * A preprocessed shader.
 *
 * @param tokens ending in one of kind {@link TokenKind#END}
 * @param annotated those of them that a comment or directive precedes
 * @param expansions every macro use and argument, outer before inner
 * @param headers each file that was included, once
 * @param glslVersion from {@code #version}, or 0
 * @param extensions those that an {@code #extension} enabled
 */
public record TokenStream(
        SourceFile file,
        List<Token> tokens,
        List<Token> annotated,
        List<Expansion> expansions,
        List<Conditional> conditionals,
        List<Source> headers,
        int glslVersion,
        boolean es,
        Set<String> extensions) {

    /** The start of the main file, for what concerns the whole shader. */
    public Origin start() {
        return Origin.at(file.start());
    }

    /** The same with other tokens in the places of its own. */
    public TokenStream with(List<Token> others, List<Token> annotatedOthers) {
        return new TokenStream(
                file, others, annotatedOthers, expansions, conditionals, headers, glslVersion, es, extensions);
    }

    @Override
    public String toString() {
        return file.source().name();
    }
}
