package dev.atomport.internal.events;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.job.ScalarText;
import dev.atomport.internal.tree.ScalarKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in a format as Vulkan's debug printf does: C's conversions, and {@code %v3f} for a vector. Java's own formatter rounds
 * halves up and has another {@code %g}.
 */
final class PrintFormat {
    private static final Pattern PIECE = Pattern.compile("\\\\(?<escaped>.)|%%"
            + "|%(?<flags>[-+ 0#]{0,5})(?<width>\\d{1,2})?(?:\\.(?<precision>\\d{0,2}))?(?:v[234])?l{0,2}"
            + "(?<conversion>ul|[diouxXaAeEfFgG])");

    private static final int USUAL_PRECISION = 6;
    private static final int LEAST_PLAIN_EXPONENT = -4;

    private final String flags;
    private final int width;
    private final int precision;
    private final char conversion;

    private PrintFormat(Matcher piece) {
        flags = piece.group("flags");
        width = Integer.parseInt(Objects.requireNonNullElse(piece.group("width"), "0"));
        precision = piece.group("precision") == null ? -1 : Integer.parseInt("0" + piece.group("precision"));
        conversion = piece.group("conversion").charAt(0);
    }

    /** The message for the values of its operands. A conversion that has no argument stays as it is. */
    static String message(Instruction.Print print, long[] values) {
        StringBuilder message = new StringBuilder();
        Matcher piece = PIECE.matcher(print.format());
        int argument = 0;
        int scalar = 0;
        while (piece.find()) {
            String text = piece.group().equals("%%") ? "%" : piece.group();
            if (piece.group("escaped") != null) {
                text = unescape(piece.group("escaped"));
            } else if (piece.group("conversion") != null
                    && argument < print.arguments().size()) {
                List<Value> parts = print.arguments().get(argument++);
                PrintFormat format = new PrintFormat(piece);
                StringJoiner joined = new StringJoiner(", ");
                for (Value part : parts) {
                    joined.add(format.convert(part.kind(), values[scalar++]));
                }
                text = joined.toString();
            }
            piece.appendReplacement(message, Matcher.quoteReplacement(text));
        }
        return piece.appendTail(message).toString();
    }

    private static String unescape(String letter) {
        return switch (letter) {
            case "n" -> "\n";
            case "t" -> "\t";
            case "r" -> "";
            case "\\", "\"", "'", "?" -> letter;
            default -> "\\" + letter;
        };
    }

    private String convert(ScalarKind kind, long value) {
        boolean wantsInteger = "diouxX".indexOf(conversion) >= 0;
        // The result is undefined where the two disagree, and the value itself is the most use.
        if (wantsInteger == kind.isFloating()) {
            return pad("", ScalarText.format(kind, value), false);
        }
        String text = wantsInteger ? integer(kind, value) : floating(kind.decode(value));
        return Character.isUpperCase(conversion) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private String integer(ScalarKind kind, long value) {
        boolean signed = conversion == 'd' || conversion == 'i';
        long wide = kind.bits() == Long.SIZE ? value : signed ? (int) value : Integer.toUnsignedLong((int) value);
        int radix = conversion == 'o' ? 8 : signed || conversion == 'u' ? 10 : 16;
        String digits = Long.toUnsignedString(signed && wide < 0 ? -wide : wide, radix);
        String base = !flags.contains("#") || wide == 0 || radix == 10 ? "" : radix == 8 ? "0" : "0x";
        return pad(
                signed ? sign(wide < 0) : base,
                "0".repeat(Math.max(0, precision - digits.length())) + digits,
                precision < 0);
    }

    private String floating(double value) {
        String sign = sign(value < 0 || Double.compare(value, -0.0) == 0);
        if (!Double.isFinite(value)) {
            return pad(sign, Double.isNaN(value) ? "nan" : "inf", false);
        }
        BigDecimal size = new BigDecimal(Math.abs(value));
        int digits = precision < 0 ? USUAL_PRECISION : precision;
        String text =
                switch (Character.toLowerCase(conversion)) {
                    case 'f' -> size.setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
                    case 'e' -> scientific(round(size, digits + 1), digits);
                    case 'g' -> general(round(size, Math.max(1, digits)).stripTrailingZeros(), Math.max(1, digits));
                    default ->
                        Double.toHexString(Math.abs(value)).replace(".0p", "p").replaceFirst("p(?!-)", "p+");
                };
        return pad(sign, text, true);
    }

    private static BigDecimal round(BigDecimal size, int digits) {
        return size.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static String scientific(BigDecimal size, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "e", size);
    }

    private static String general(BigDecimal size, int digits) {
        int exponent = size.precision() - size.scale() - 1;
        return exponent < LEAST_PLAIN_EXPONENT || exponent >= digits
                ? scientific(size, size.precision() - 1)
                : size.toPlainString();
    }

    private String sign(boolean negative) {
        return negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
    }

    private String pad(String prefix, String digits, boolean takesZeros) {
        int missing = Math.max(0, width - prefix.length() - digits.length());
        if (flags.contains("-")) {
            return prefix + digits + " ".repeat(missing);
        }
        return takesZeros && flags.contains("0")
                ? prefix + "0".repeat(missing) + digits
                : " ".repeat(missing) + prefix + digits;
    }
}
