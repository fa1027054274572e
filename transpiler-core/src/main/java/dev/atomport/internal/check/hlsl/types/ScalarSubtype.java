package dev.atomport.internal.check.hlsl.types;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What HLSL tells apart in a scalar kind and the typed tree does not. It picks overloads and template instances.
 *
 * @param nominal sets apart an enum, a packed type or a vector of one component from the plain scalar
 */
public record ScalarSubtype(Precision precision, @Nullable String nominal) {
    public static final ScalarSubtype PLAIN = new ScalarSubtype(Precision.FULL, null);
    public static final ScalarSubtype LITERAL = new ScalarSubtype(Precision.LITERAL, null);
    public static final String ONE_VECTOR = "1";
    public static final String ENUM_MARK = "#";

    /** From weak to strong: where two meet, the stronger decides. */
    public enum Precision {
        /** A number without a suffix, or arithmetic on such numbers. */
        LITERAL,
        /** {@code min16float} and its kin without 16-bit types. */
        MINIMUM,
        /** {@code half} without 16-bit types. */
        PARTIAL,
        FULL
    }

    // A record's own equals takes milliseconds to link, and every shader compares subtypes.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScalarSubtype subtype
                && precision == subtype.precision
                && Objects.equals(nominal, subtype.nominal);
    }

    @Override
    public int hashCode() {
        return precision.hashCode() * 31 + Objects.hashCode(nominal);
    }

    public boolean isLiteral() {
        return precision == Precision.LITERAL;
    }

    public boolean isEnum() {
        return nominal != null && nominal.contains(ENUM_MARK);
    }

    public boolean isReduced() {
        return precision == Precision.MINIMUM || precision == Precision.PARTIAL;
    }

    /** The subtype of a component, or of arithmetic on the value. */
    public ScalarSubtype anonymous() {
        return nominal == null ? this : new ScalarSubtype(precision, null);
    }
}
