package dev.atomport.internal.print;

import dev.atomport.Language;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Spells literals: as the source did, with the suffix that the target needs for their type. */
final class Literals {
    private Literals() {}

    static String spell(Expr.Literal literal, Dialect dialect) {
        ScalarKind kind = literal.type().kind();
        if (kind == ScalarKind.BOOL) {
            return literal.value() != 0 ? "true" : "false";
        }
        List<String> suffixes = dialect.literalSuffixes(kind);
        String usual = suffixes.isEmpty() ? "" : suffixes.get(0);
        String spelling = literal.spelling();
        if (spelling != null && kind.isInteger() && isDecimalWith(usual, spelling)) {
            return spelling;
        }
        int digits = spelling == null ? 0 : digitsLength(spelling);
        if (spelling == null || digits == 0 || !suits(spelling.substring(0, digits), kind)) {
            return fresh(kind, literal.value(), usual, dialect.language());
        }
        String number = spelling.substring(0, digits);
        String suffix = spelling.substring(digits);
        if (kind.isFloating() && !isFractional(number)) {
            return number + ".0" + usual;
        }
        if (suffix.equals(usual)) {
            return spelling;
        }
        String lower = suffix.toLowerCase(Locale.ROOT);
        boolean oneCase = suffix.equals(lower) || suffix.equals(suffix.toUpperCase(Locale.ROOT));
        return number + (suffixes.contains(lower) && oneCase ? suffix : usual);
    }

    private static boolean isDecimalWith(String suffix, String spelling) {
        int end = 0;
        while (end < spelling.length() && spelling.charAt(end) >= '0' && spelling.charAt(end) <= '9') {
            end++;
        }
        return end > 0 && end + suffix.length() == spelling.length() && spelling.endsWith(suffix);
    }

    /** The length of a number less its suffix; 0 for what the other language may not read, such as {@code 0b1}. */
    private static int digitsLength(String spelling) {
        boolean hexadecimal = isHexadecimal(spelling);
        if (hasPrefix(spelling, 'b') || spelling.indexOf('#') >= 0) {
            return 0;
        }
        int end = hexadecimal ? 2 : 0;
        while (end < spelling.length()
                && (hexadecimal ? "0123456789abcdefABCDEF" : "0123456789.eE+-").indexOf(spelling.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private static boolean suits(String number, ScalarKind kind) {
        if (!kind.isFloating()) {
            return isHexadecimal(number) || !isFractional(number);
        }
        boolean octal = number.length() > 1 && number.charAt(0) == '0' && !isFractional(number);
        return !isHexadecimal(number) && !octal;
    }

    private static boolean isHexadecimal(String number) {
        return hasPrefix(number, 'x');
    }

    private static boolean hasPrefix(String number, char letter) {
        return number.length() > 1 && number.charAt(0) == '0' && Character.toLowerCase(number.charAt(1)) == letter;
    }

    private static boolean isFractional(String number) {
        return number.indexOf('.') >= 0 || number.indexOf('e') >= 0 || number.indexOf('E') >= 0;
    }

    private static String fresh(ScalarKind kind, long value, String suffix, Language language) {
        if (!kind.isFloating()) {
            boolean mask = kind.isUnsignedInteger() && (value < 0 || value > 0xFFFF) && Long.bitCount(value + 1) <= 1;
            if (mask) {
                return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT) + suffix;
            }
            String digits = kind.isSignedInteger() ? Long.toString(value) : Long.toUnsignedString(value);
            return digits.startsWith("-") ? "(" + digits + suffix + ")" : digits + suffix;
        }
        double number = kind.decode(value);
        if (Double.isNaN(number) || Double.isInfinite(number)) {
            boolean named = language == Language.HLSL && number > 0;
            String dividend = Double.isNaN(number) ? "0.0" : number > 0 ? "1.0" : "-1.0";
            return named ? "1.#INF" : "(" + dividend + suffix + " / 0.0" + suffix + ")";
        }
        String digits = shortest(kind, value) + suffix;
        return digits.startsWith("-") ? "(" + digits + ")" : digits;
    }

    /** The fewest digits that give the value again, whatever the JDK's own conversion would print. */
    private static String shortest(ScalarKind kind, long value) {
        double number = kind.decode(value);
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return (number == 0 && value != 0 ? "-" : "") + (long) number + ".0";
        }
        BigDecimal exact = new BigDecimal(number);
        BigDecimal rounded = exact;
        for (int digits = 1; digits <= 17; digits++) {
            rounded = exact.round(new MathContext(digits));
            if (kind.encode(Double.parseDouble(rounded.toString())) == value) {
                break;
            }
        }
        String text = rounded.toString().toLowerCase(Locale.ROOT);
        return isFractional(text) ? text : text + ".0";
    }
}
