package dev.atomport.internal.check;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.UnaryOp;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The defaults that the user gives specialization constants in place of the source's. */
public final class GivenDefaults {
    private static final Problem BAD_VALUE =
            Problem.error("bad-specialization", "'%s' is of type %s, so it cannot be specialized to '%s'");

    private GivenDefaults() {}

    /** The text given for a constant by its name, or else by its id. */
    public static @Nullable String textFor(Options options, String name, long id) {
        String byName = options.specializations().get(name);
        return byName != null ? byName : options.specializations().get(Long.toString(id));
    }

    /** The value given for a constant, if any. */
    public static @Nullable Expr valueFor(Options options, String name, long id, Type.Scalar type, Origin cause) {
        String text = textFor(options, name, id);
        Expr value = text == null ? null : parse(text.strip().toLowerCase(Locale.ROOT), type.kind(), cause);
        if (text != null && value == null) {
            throw BAD_VALUE.refuse(cause, name, type, text);
        }
        return value;
    }

    private static @Nullable Expr parse(String text, ScalarKind kind, Origin cause) {
        if (kind == ScalarKind.BOOL) {
            return text.matches("true|false|[01]") ? Exprs.bool(text.matches("true|1"), cause) : null;
        } else if (kind.isFloating()) {
            if (!text.matches("-?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?f?")) {
                return null;
            }
            double number = Double.parseDouble(text);
            Expr size = Exprs.real(kind, Math.abs(number), cause);
            return !Double.isFinite(kind.decode(kind.encode(number)))
                    ? null
                    : text.startsWith("-") ? new Expr.Unary(UnaryOp.NEGATE, size, cause.derived()) : size;
        } else if (!text.matches("(-?\\d{1,20}|0x\\p{XDigit}{1,16})u?")) {
            return null;
        }
        String digits = text.replace("u", "");
        BigInteger number = digits.startsWith("0x") ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits);
        boolean fits = kind.isSignedInteger()
                ? number.bitLength() < kind.bits()
                : number.signum() >= 0 && number.bitLength() <= kind.bits();
        return fits ? Exprs.number(kind, number.longValue(), cause) : null;
    }
}
