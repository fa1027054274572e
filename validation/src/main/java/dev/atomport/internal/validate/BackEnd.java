package dev.atomport.internal.validate;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Which of DXC's back ends judges a shader. DXIL does wherever it can, since only it holds a shader to Direct3D's limits.
 * The choice is made from the tokens that it would see, so a comment, a string or code under {@code #ifdef __spirv__} has
 * no say.
 */
enum BackEnd {
    DXIL,
    /** The shader has a {@code vk::builtin}, which DXIL ignores: the semantic beside it may be one that the stage lacks. */
    DXIL_IF_SEMANTICS_ALLOW,
    SPIRV;

    private static final Set<String> VULKAN_NAMES = Set.of("vk", "SubpassInput", "SubpassInputMS");
    private static final Set<String> DECLARING = Set.of("namespace", "struct", "class", "enum");

    /** The tokens of a shader without headers, as a compilation to DXIL sees them. */
    static List<Token> tokens(String text, Options options, Diagnostics diagnostics) {
        Source source = Source.of("shader.hlsl", "#undef __spirv__\n" + text);
        return Preprocessor.run(source, Language.HLSL, options, diagnostics).tokens();
    }

    static BackEnd of(String text, Options options) {
        Diagnostics asDxil = new Diagnostics();
        List<Token> tokens = tokens(text, options, asDxil);
        if (asDxil.hasErrors()) {
            Diagnostics asSpirv = new Diagnostics();
            Preprocessor.run(Source.of("shader.hlsl", text), Language.HLSL, options, asSpirv);
            if (!asSpirv.hasErrors()) {
                return SPIRV; // an #error asks for it
            }
        }
        BackEnd chosen = DXIL;
        Set<String> declared = new HashSet<>();
        boolean inAttribute = false;
        for (int i = 0; i + 2 < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token next = tokens.get(i + 1);
            if ((token.is("[") || token.is("]")) && next.is(token.text())) {
                inAttribute = token.is("[");
            } else if (DECLARING.contains(token.text())) {
                declared.add(next.text());
            } else if (inAttribute && token.is("vk") && next.is("::")) {
                String attribute = tokens.get(i + 2).text();
                if (attribute.startsWith("ext_")) {
                    return SPIRV;
                }
                chosen = attribute.equals("builtin") ? DXIL_IF_SEMANTICS_ALLOW : chosen;
            } else if (token.is("outputtopology")
                    && tokens.get(i + 2).is("\"point\"")
                    && options.stage().equals(Optional.of(Stage.MESH))) {
                return SPIRV;
            } else if (VULKAN_NAMES.contains(token.text()) && !declared.contains(token.text()) && isUsed(tokens, i)) {
                return SPIRV;
            }
        }
        return chosen;
    }

    /** Whether a name stands as a namespace or a type; a variable may have the same one. */
    private static boolean isUsed(List<Token> tokens, int at) {
        Token next = tokens.get(at + 1);
        return tokens.get(at).is("vk") ? next.is("::") : next.is("<") || next.kind() == TokenKind.IDENTIFIER;
    }
}
