package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;

/** Which outputs are invariant as a whole shader's pragma or a built-in's redeclaration says; HLSL has {@code precise} for it. */
final class InvariantOutputs {
    private final Shader shader;
    private final boolean all;

    InvariantOutputs(Shader shader) {
        this.shader = shader;
        this.all = StageProperty.VARYINGS.holdsFor(shader.stage()) && hasPragma(shader.text());
    }

    /** Whether {@code #pragma STDGL invariant(all)} makes every output invariant. */
    boolean holdsForAll() {
        return all;
    }

    boolean holdsFor(SystemValue output) {
        return all || shader.modes().stream().anyMatch(mode -> mode.invariant() == output);
    }

    private static boolean hasPragma(TokenStream text) {
        for (Token token : text.annotated()) {
            for (Trivia trivia : token.leading()) {
                if (trivia instanceof Trivia.Directive pragma
                        && pragma.words().equals(List.of("STDGL", "invariant", "(", "all", ")"))) {
                    return true;
                }
            }
        }
        return false;
    }
}
