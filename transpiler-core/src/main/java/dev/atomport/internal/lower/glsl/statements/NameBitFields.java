package dev.atomport.internal.lower.glsl.statements;

import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Says above a struct which bit fields share each of its words, since the code has only their offsets.
 *
 * <pre>{@code
 * struct Node { uint kind : 2; uint index : 30; };
 * // bits, from the lowest: kind : 2, index : 30
 * struct Node { uint bits; };
 * }</pre>
 */
public final class NameBitFields {
    private NameBitFields() {}

    public static Shader run(Shader shader) {
        List<Decl> all = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Struct struct && struct.origin().exact()) {
                describe(struct, shader.text().tokens(), all);
            }
            all.add(declaration);
        }
        return all.size() == shader.declarations().size() ? shader : shader.withDeclarations(all);
    }

    private static void describe(Decl.Struct struct, List<Token> tokens, List<Decl> remarks) {
        List<Field> fields = struct.type().fields();
        for (int i = 0; i < fields.size(); i++) {
            Field word = fields.get(i);
            Token name = word.origin().first();
            if (!word.name().startsWith("bits") || name.is(word.name()) || name.index() < 0) {
                continue;
            }
            Token next = i + 1 < fields.size()
                    ? fields.get(i + 1).origin().first()
                    : struct.origin().last();
            String parts = partsOf(tokens.subList(name.index(), Math.max(name.index(), next.index())));
            if (!parts.isEmpty()) {
                remarks.add(new Decl.Remark(
                        word.name() + ", from the lowest: " + parts,
                        struct.origin().derived()));
            }
        }
    }

    /** Each {@code name : width} that is outside the struct's methods. */
    private static String partsOf(List<Token> tokens) {
        StringJoiner parts = new StringJoiner(", ");
        int depth = 0;
        for (int at = 1; at < tokens.size(); at++) {
            char mark = tokens.get(at).mark();
            depth += mark == '{' || mark == '(' ? 1 : mark == '}' || mark == ')' ? -1 : 0;
            if (depth == 0 && mark == ':') {
                Token name = tokens.get(at - 1);
                StringBuilder part = new StringBuilder(name.text()).append(" : ");
                while (at + 1 < tokens.size() && ";,".indexOf(tokens.get(at + 1).mark()) < 0) {
                    part.append(tokens.get(++at).text());
                }
                parts.add(part);
            }
        }
        return parts.toString();
    }
}
