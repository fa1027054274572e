package dev.atomport.internal.print.trivia;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The comment that keeps the name of a GLSL block which HLSL has no identifier for, since an OpenGL host finds the block by
 * it. A port back to GLSL takes the name and drops the comment.
 *
 * <pre>{@code StructuredBuffer<int> readings : register(t1); // GLSL block Readings}</pre>
 */
public final class BlockComments {
    private static final String WORDS = "GLSL block ";

    private BlockComments() {}

    /** The comment; in delimiters if another may follow it. */
    public static String of(String block, boolean followed) {
        return followed ? "/* " + WORDS + block + " */" : "// " + WORDS + block;
    }

    /** The block that the comment directly after a declaration names, or null. */
    public static @Nullable String nameAfter(Origin declaration, List<Token> tokens) {
        int next = declaration.last().index() + 1;
        List<Trivia> following =
                declaration.exact() && next < tokens.size() ? tokens.get(next).leading() : List.of();
        return !following.isEmpty() && following.get(0) instanceof Trivia.Comment comment && comment.lineBreaks() == 0
                ? nameIn(comment.text())
                : null;
    }

    /** The block that a comment names, if that is all it says. */
    public static @Nullable String nameIn(String comment) {
        String text = comment.substring(
                        2, comment.length() - (comment.startsWith("/*") && comment.length() >= 4 ? 2 : 0))
                .strip();
        String name = text.startsWith(WORDS) ? text.substring(WORDS.length()) : "";
        for (int i = 0; i < name.length(); i++) {
            if (!Lexer.isWordPart(name.charAt(i))) {
                return null;
            }
        }
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? null : name;
    }
}
