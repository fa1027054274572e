package dev.atomport.internal.parse;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the syntax of expressions and names from matched parts. */
final class ExpressionNodes {
    private ExpressionNodes() {}

    /** A template's arguments, which may be none. */
    record Arguments(List<ExprSyntax> values) {}

    static Object literal(Parts parts) {
        return new ExprSyntax.Literal(parts.first().kind(), parts.first().text(), parts.origin());
    }

    static Object strings(Parts parts) {
        StringBuilder joined = new StringBuilder("\"");
        for (Token string : parts.all(Token.class)) {
            joined.append(string.text(), 1, string.text().length() - 1);
        }
        return new ExprSyntax.Literal(TokenKind.STRING, joined.append('"').toString(), parts.origin());
    }

    /** A name of one identifier. */
    static NameSyntax simpleName(Parts parts) {
        return name(parts.first().text(), parts.origin());
    }

    static NameSyntax name(String text, Origin origin) {
        return new NameSyntax(false, List.of(new NameSyntax.Part(text, null, origin)), origin);
    }

    static Object namePart(Parts parts) {
        Token identifier = parts.take(Token.class);
        Arguments arguments = parts.optional(Arguments.class);
        return new NameSyntax.Part(
                identifier.text(), arguments == null ? null : arguments.values(), Origin.of(identifier));
    }

    static NameSyntax qualifiedName(Parts parts) {
        return new NameSyntax(parts.first().is("::"), parts.all(NameSyntax.Part.class), parts.origin());
    }

    static Object reference(Parts parts) {
        NameSyntax name = parts.has(NameSyntax.class) ? parts.take(NameSyntax.class) : simpleName(parts);
        return new ExprSyntax.Name(name, name.origin());
    }

    static Object member(Parts parts) {
        ExprSyntax base = parts.take(ExprSyntax.class);
        return suffixed(new ExprSyntax.Member(base, parts.take(NameSyntax.class), parts.origin()));
    }

    static Object index(Parts parts) {
        ExprSyntax base = parts.take(ExprSyntax.class);
        return suffixed(new ExprSyntax.Index(base, parts.optional(ExprSyntax.class), parts.origin()));
    }

    static Object call(Parts parts) {
        ExprSyntax callee = parts.take(ExprSyntax.class);
        return suffixed(new ExprSyntax.Call(callee, parts.all(ExprSyntax.class), parts.origin()));
    }

    static Object postfix(Parts parts) {
        return suffixed(new ExprSyntax.Unary(parts.last(), true, parts.take(ExprSyntax.class), parts.origin()));
    }

    static Object prefix(Parts parts) {
        return new ExprSyntax.Unary(parts.first(), false, parts.take(ExprSyntax.class), parts.origin());
    }

    /** Refuses a run of suffixes so long that no later step could walk it. */
    private static ExprSyntax suffixed(ExprSyntax expr) {
        int length = 0;
        if (expr.origin().last().index() - expr.origin().first().index() > Limits.NESTING) {
            for (ExprSyntax inner = expr; inner != null; inner = base(inner)) {
                length++;
            }
        }
        if (length > Limits.NESTING) {
            throw ParseProblem.NESTED_TOO_DEEPLY.refuse(Origin.of(expr.origin().last()), Limits.NESTING);
        }
        return expr;
    }

    private static @Nullable ExprSyntax base(ExprSyntax expr) {
        if (expr instanceof ExprSyntax.Member member) {
            return member.base();
        } else if (expr instanceof ExprSyntax.Index index) {
            return index.base();
        } else if (expr instanceof ExprSyntax.Call call) {
            return call.callee();
        }
        return expr instanceof ExprSyntax.Unary unary && unary.postfix() ? unary.operand() : null;
    }

    static Object parenthesised(Parts parts) {
        ExprSyntax expr = parts.take(ExprSyntax.class);
        Origin origin = expr.origin().parenthesised(parts.first(), parts.last());
        if (expr instanceof ExprSyntax.Binary e) {
            return new ExprSyntax.Binary(e.operator(), e.left(), e.right(), origin);
        } else if (expr instanceof ExprSyntax.Literal e) {
            return new ExprSyntax.Literal(e.kind(), e.text(), origin);
        } else if (expr instanceof ExprSyntax.Name e) {
            return new ExprSyntax.Name(e.name(), origin);
        } else if (expr instanceof ExprSyntax.Member e) {
            return new ExprSyntax.Member(e.base(), e.name(), origin);
        } else if (expr instanceof ExprSyntax.Index e) {
            return new ExprSyntax.Index(e.base(), e.index(), origin);
        } else if (expr instanceof ExprSyntax.Call e) {
            return new ExprSyntax.Call(e.callee(), e.arguments(), origin);
        } else if (expr instanceof ExprSyntax.Unary e) {
            return new ExprSyntax.Unary(e.operator(), e.postfix(), e.operand(), origin);
        } else if (expr instanceof ExprSyntax.Ternary e) {
            return new ExprSyntax.Ternary(e.condition(), e.whenTrue(), e.whenFalse(), origin);
        }
        ExprSyntax.Cast cast = (ExprSyntax.Cast) expr;
        return new ExprSyntax.Cast(cast.type(), cast.operand(), origin);
    }
}
