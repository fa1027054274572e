package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import java.util.List;

/** Which backslashes join their line to the next. The compilers differ. */
enum Continuations {
    /** DXC's rule: blanks may stand between the backslash and the line's end. */
    HLSL,
    /** glslang's: only a backslash that is the last character of its line. */
    GLSL,
    /** Before GLSL 4.20 and ES 3.00, a line comment ends with its line whatever its last character is. */
    EARLY_GLSL;

    static Continuations of(Language language) {
        return language == Language.HLSL ? HLSL : GLSL;
    }

    /** The rule for a shader and its headers, given the lexemes of the shader under this one. */
    Continuations forVersionIn(List<Lexeme> shader) {
        for (int i = 0; this == GLSL && i + 3 < shader.size(); i++) {
            if (shader.get(i).is("#") && shader.get(i + 1).is("version")) {
                String number = shader.get(i + 2).text();
                boolean early =
                        number.compareTo("420") < 0 && !shader.get(i + 3).is("es");
                return early && !enablesContinuations(shader) ? EARLY_GLSL : GLSL;
            }
        }
        return this;
    }

    private static boolean enablesContinuations(List<Lexeme> shader) {
        for (int i = 1; i + 2 < shader.size(); i++) {
            if (shader.get(i).is("GL_ARB_shading_language_420pack")
                    && shader.get(i - 1).is("extension")
                    && !shader.get(i + 2).is("disable")) {
                return true;
            }
        }
        return false;
    }
}
