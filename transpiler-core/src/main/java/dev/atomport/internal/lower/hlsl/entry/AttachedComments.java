package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Shader;
import java.util.List;

/** Says whether a comment describes a declaration, and so must move with it. */
final class AttachedComments {
    private AttachedComments() {}

    /** Whether one stands directly above it. What opens a file is about the file. */
    static boolean precede(Origin declaration) {
        Token first = declaration.first();
        List<Trivia> leading = first.leading();
        return declaration.exact()
                && first.index() > 0
                && first.lineBreaks() < 2
                && !leading.isEmpty()
                && leading.get(leading.size() - 1) instanceof Trivia.Comment comment
                && comment.lineBreaks() > 0;
    }

    /** Whether one follows it on its line. */
    static boolean trail(Origin declaration, Shader shader) {
        List<Token> tokens = shader.text().tokens();
        int next = declaration.last().index() + 1;
        List<Trivia> following =
                declaration.exact() && next < tokens.size() ? tokens.get(next).leading() : List.of();
        return !following.isEmpty() && following.get(0) instanceof Trivia.Comment comment && comment.lineBreaks() == 0;
    }
}
