package dev.atomport.internal.print.macros;

import dev.atomport.internal.print.SourceTokens;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a resource's declaration that a macro may stand for, found in its tokens. Each is null if the source does not
 * have it, or has no macro in the declaration.
 *
 * @param binding {@code [[vk::binding(...)]]}, or else {@code register(...)}; or the use of a macro for
 *     GLSL's {@code layout(binding = ...)}
 * @param register the token that names the register, such as {@code t3}
 * @param space the token that names its space
 * @param head all that precedes the brace of a constant buffer
 * @param member the name of a block's only member, and {@code memberType} its type
 * @param declaringMacro the use of a macro that stands for the declaration or its head, perhaps after some qualifiers
 */
public record WrittenResource(
        @Nullable Origin binding,
        @Nullable Token register,
        @Nullable Token space,
        @Nullable Origin pushConstant,
        @Nullable Origin format,
        @Nullable Origin head,
        @Nullable Token member,
        @Nullable Origin memberType,
        @Nullable Expansion declaringMacro) {
    static final WrittenResource PLAIN = new WrittenResource(null, null, null, null, null, null, null, null, null);

    static WrittenResource of(Decl.Resource resource, SourceTokens tokens) {
        Origin whole = resource.origin();
        int brace = tokens.find("{", whole);
        Origin head = brace > whole.first().index() ? tokens.from(whole.first().index(), brace) : null;
        Origin scope = head == null ? whole : head;
        if (!whole.exact() || !tokens.hasMacro(whole)) {
            return PLAIN;
        }
        Origin stated = tokens.attribute("binding", scope);
        Origin clause = stated == null ? tokens.call("register", scope) : null;
        Token register = null;
        Token space = null;
        for (int i = clause == null ? 0 : clause.first().index();
                clause != null && i < clause.last().index();
                i++) {
            String word = tokens.get(i).text();
            if (Character.isDigit(word.charAt(word.length() - 1)) && word.startsWith("space")) {
                space = tokens.get(i);
            } else if (word.length() > 1 && Character.isDigit(word.charAt(1)) && Character.isLetter(word.charAt(0))) {
                register = tokens.get(i);
            }
        }
        Token member = head == null ? null : tokens.onlyMember(brace);
        return new WrittenResource(
                stated != null ? stated : clause == null ? layoutMacro(scope, tokens) : withColon(clause, tokens),
                register,
                space,
                tokens.attribute("push_constant", scope),
                tokens.attribute("image_format", scope),
                head,
                member,
                member == null ? null : tokens.typeBefore(member),
                declaringMacro(
                        whole, typeOf(resource, brace, tokens), scope.last().index() + (head == null ? 0 : 1)));
    }

    /** The outermost macro that has a layout's binding, and at most the layout and the word for the storage after it. */
    private static @Nullable Origin layoutMacro(Origin scope, SourceTokens tokens) {
        Origin layout = tokens.call("layout", scope);
        int binding = layout == null ? -1 : tokens.find("binding", layout);
        if (layout == null || binding < 0) {
            return null;
        }
        int end = layout.last().index() + 1;
        end += tokens.get(end).is("uniform") || tokens.get(end).is("buffer") ? 1 : 0;
        Origin found = null;
        for (Expansion at = tokens.get(binding).expansion(); at != null; at = at.parent()) {
            if (at.first() >= layout.first().index() && at.end() > binding + 2 && at.end() <= end) {
                found = tokens.from(at.first(), at.end());
            }
        }
        return found;
    }

    /** A register with the colon before it, if one macro has both. */
    private static Origin withColon(Origin clause, SourceTokens tokens) {
        Token colon = tokens.get(clause.first().index() - 1);
        for (Expansion at = colon.expansion(); at != null && at.first() == colon.index(); at = at.parent()) {
            if (at.end() == clause.last().index() + 1) {
                return Origin.of(colon, clause.last());
            }
        }
        return clause;
    }

    /** The first token of a resource's type, or the word before a block's name. */
    private static Token typeOf(Decl.Resource resource, int brace, SourceTokens tokens) {
        Origin type = tokens.typeBefore(brace < 0 ? resource.variable().origin().first() : tokens.get(brace - 1));
        return (type == null ? resource.origin() : type).first();
    }

    private static @Nullable Expansion declaringMacro(Origin whole, Token type, int leastEnd) {
        Expansion found = null;
        for (Expansion at = type.expansion(); at != null; at = at.parent()) {
            boolean covers = at.first() >= whole.first().index()
                    && at.end() >= leastEnd
                    && at.end() <= whole.last().index() + 1;
            found = covers && !at.isArgument() && at.macro().parameters() != null ? at : found;
        }
        return found;
    }

    /** Whether the source states the binding within the macro that declares the resource. */
    public boolean isBoundByMacro() {
        return binding != null && declaringMacro != null && binding.first().index() >= declaringMacro.first();
    }
}
