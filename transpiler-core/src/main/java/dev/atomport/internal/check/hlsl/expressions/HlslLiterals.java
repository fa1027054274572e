package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads literals. One without a suffix gets the narrowest type of at least 32 bits that holds it. */
final class HlslLiterals {
    private static final long INFINITY_BITS = 0x7F80_0000L;

    private HlslLiterals() {}

    static Expr check(ExprSyntax.Literal literal, HlslUnit unit) {
        String text = literal.text();
        Origin origin = literal.origin();
        if (literal.kind() == TokenKind.STRING) {
            return characters(text, origin);
        } else if (literal.kind() == TokenKind.CHARACTER) {
            long code = character(text, origin);
            return unit.literals.exact(new Expr.Literal(Type.INT, code, null, origin), code);
        } else if (text.equals("true") || text.equals("false")) {
            return new Expr.Literal(Type.BOOL, text.equals("true") ? 1 : 0, text, origin);
        }
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.startsWith("1.#inf")) {
            return new Expr.Intrinsic(
                    Builtin.UINT_BITS_TO_FLOAT,
                    List.of(new Expr.Literal(Type.UINT, INFINITY_BITS, "0x7F800000u", origin.derived())),
                    Type.FLOAT,
                    origin);
        }
        boolean floating = lower.startsWith("0x") ? lower.contains("p") : lower.contains(".") || lower.contains("e");
        try {
            return floating ? real(lower, literal, unit) : integer(lower, literal, unit);
        } catch (NumberFormatException malformed) {
            throw HlslCheckProblem.BAD_LITERAL.refuse(origin, text);
        }
    }

    private static Expr real(String text, ExprSyntax.Literal literal, HlslUnit unit) {
        char suffix = text.charAt(text.length() - 1);
        String digits = Character.isLetter(suffix) ? text.substring(0, text.length() - 1) : text;
        if (Character.isLetter(digits.charAt(digits.length() - 1))) {
            throw new NumberFormatException(text);
        }
        ScalarKind kind =
                switch (suffix) {
                    case 'l' -> ScalarKind.DOUBLE;
                    case 'h' -> unit.options.enable16BitTypes() ? ScalarKind.HALF : ScalarKind.FLOAT;
                    default -> ScalarKind.FLOAT;
                };
        double value = suffix == 'f' ? Float.parseFloat(digits) : Double.parseDouble(digits);
        Expr result = new Expr.Literal(new Type.Scalar(kind), kind.encode(value), literal.text(), literal.origin());
        if (!Character.isLetter(suffix)) {
            return unit.literals.exact(result, ScalarKind.DOUBLE.encode(value));
        } else if ("fhl".indexOf(suffix) < 0) {
            throw new NumberFormatException(text);
        }
        return result;
    }

    private static Expr integer(String text, ExprSyntax.Literal literal, HlslUnit unit) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 'u' || text.charAt(end - 1) == 'l')) {
            end--;
        }
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") && end > 1 ? 8 : 10;
        long value = Long.parseUnsignedLong(text.substring(radix == 16 || radix == 2 ? 2 : 0, end), radix);
        String suffix = text.substring(end);
        ScalarKind kind =
                switch (suffix) {
                    case "" -> value < 0 ? ScalarKind.UINT64 : LiteralArithmetic.narrowest(value);
                    case "u", "ul", "lu" -> ScalarKind.UINT;
                    case "l" -> radix == 10 ? ScalarKind.INT : ScalarKind.UINT; // a long has 32 bits
                    case "ll" -> ScalarKind.INT64;
                    case "ull", "llu" -> ScalarKind.UINT64;
                    default -> throw new NumberFormatException(text);
                };
        if (kind.wrap(value) != value || (value < 0 && kind.isSignedInteger())) {
            return LiteralArithmetic.number(kind, kind.wrap(value), literal.origin());
        }
        Expr result =
                new Expr.Literal(new Type.Scalar(kind), value, radix == 2 ? null : literal.text(), literal.origin());
        return suffix.isEmpty() ? unit.literals.exact(result, value) : result;
    }

    /** As in DXC, a string is an array of its bytes and a zero, which a template can measure and a loop can read. */
    private static Expr characters(String quoted, Origin origin) {
        byte[] bytes = quoted.substring(1, quoted.length() - 1).getBytes(StandardCharsets.UTF_8);
        List<Expr> codes = new ArrayList<>();
        for (int i = 0; i < bytes.length; i++) {
            long code = bytes[i] == '\\' ? character("'\\" + (char) bytes[++i] + "'", origin) : bytes[i];
            codes.add(Exprs.number(ScalarKind.INT, code, origin));
        }
        codes.add(Exprs.integer(0, origin));
        return new Expr.Construct(new Type.Array(Type.INT, codes.size()), codes, false, origin);
    }

    private static long character(String quoted, Origin origin) {
        if (quoted.length() == 3) {
            return quoted.charAt(1);
        }
        int escape = quoted.length() == 4 && quoted.charAt(1) == '\\' ? "0ntr\\'\"".indexOf(quoted.charAt(2)) : -1;
        if (escape < 0) {
            throw HlslCheckProblem.BAD_LITERAL.refuse(origin, quoted);
        }
        return "\0\n\t\r\\'\"".charAt(escape);
    }
}
