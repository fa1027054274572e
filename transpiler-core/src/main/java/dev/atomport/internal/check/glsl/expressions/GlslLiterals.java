package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads literals (4.1.3, 4.1.4), with the suffixes of the explicit arithmetic types. */
final class GlslLiterals {
    private static final int DIGITS_THAT_FIT = 9;

    private GlslLiterals() {}

    static Expr check(ExprSyntax.Literal literal) {
        String text = literal.text();
        Origin origin = literal.origin();
        if (text.equals("true") || text.equals("false")) {
            return new Expr.Literal(Type.BOOL, text.equals("true") ? 1 : 0, text, origin);
        } else if (literal.kind() != TokenKind.NUMBER) {
            throw GlslCheckProblem.MISPLACED.refuse(origin, "GLSL has no strings or characters");
        }
        Expr small = smallDecimal(text, origin);
        if (small != null) {
            return small;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        boolean real = !lower.startsWith("0x") && (lower.contains(".") || lower.contains("e") || lower.endsWith("f"));
        try {
            return real ? real(lower, text, origin) : integer(lower, text, origin);
        } catch (NumberFormatException e) {
            throw GlslCheckProblem.BAD_NUMBER.refuse(origin, text);
        }
    }

    /** The commonest literals, such as {@code 0} and {@code 255u}; null for any other. */
    private static @Nullable Expr smallDecimal(String text, Origin origin) {
        boolean unsigned = text.charAt(text.length() - 1) == 'u';
        int length = text.length() - (unsigned ? 1 : 0);
        if (length > DIGITS_THAT_FIT || (length > 1 && text.charAt(0) == '0')) {
            return null;
        }
        int value = 0;
        for (int i = 0; i < length; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return null;
            }
            value = value * 10 + digit;
        }
        return new Expr.Literal(unsigned ? Type.UINT : Type.INT, value, text, origin);
    }

    private static Expr real(String lower, String text, Origin origin) {
        ScalarKind kind =
                lower.endsWith("lf") ? ScalarKind.DOUBLE : lower.endsWith("hf") ? ScalarKind.HALF : ScalarKind.FLOAT;
        String digits =
                lower.substring(0, lower.length() - (kind != ScalarKind.FLOAT ? 2 : lower.endsWith("f") ? 1 : 0));
        if (Character.isLetter(digits.charAt(digits.length() - 1))) {
            throw GlslCheckProblem.BAD_NUMBER.refuse(origin, text);
        }
        return new Expr.Literal(new Type.Scalar(kind), kind.encode(Double.parseDouble(digits)), text, origin);
    }

    /** A signed literal with its top bit set, such as 0x80000000, is the negative number of those bits. */
    private static Expr integer(String lower, String text, Origin origin) {
        int bits = lower.endsWith("l") ? 64 : lower.endsWith("s") ? 16 : 32;
        int end = lower.length() - (bits == 32 ? 0 : 1);
        boolean signed = lower.charAt(end - 1) != 'u';
        String digits = lower.substring(0, signed ? end : end - 1);
        long value = digits.startsWith("0x")
                ? Long.parseUnsignedLong(digits.substring(2), 16)
                : Long.parseUnsignedLong(digits, digits.startsWith("0") ? 8 : 10);
        ScalarKind unsigned = ScalarKind.integer(bits, false);
        ScalarKind kind = ScalarKind.integer(bits, signed);
        if (unsigned.wrap(value) != value) {
            throw GlslCheckProblem.BAD_NUMBER.refuse(origin, text);
        }
        boolean wraps = signed && kind.wrap(value) < 0;
        return Exprs.convert(
                new Expr.Literal(new Type.Scalar(wraps ? unsigned : kind), value, text, origin), new Type.Scalar(kind));
    }
}
