package dev.atomport.internal.lower;

import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.Shader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says which names a source has no other use for, so that a port can add them at the top level and rename nothing. */
public final class SourceNames {
    private final List<Token> tokens;
    private final Map<String, Integer> counts = new HashMap<>();

    public SourceNames(Shader shader) {
        tokens = shader.text().tokens();
    }

    /** How often the source spells a name, other than to select a member. Few shaders ask, so it counts on demand. */
    public int count(String name) {
        if (counts.isEmpty()) {
            for (int i = 0; i < tokens.size(); i++) {
                Token token = tokens.get(i);
                if (token.kind() == TokenKind.IDENTIFIER
                        && (i == 0 || !tokens.get(i - 1).is("."))) {
                    counts.put(token.text(), counts.getOrDefault(token.text(), 0) + 1);
                }
            }
        }
        return counts.getOrDefault(name, 0);
    }
}
