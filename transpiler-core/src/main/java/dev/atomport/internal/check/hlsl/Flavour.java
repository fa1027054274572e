package dev.atomport.internal.check.hlsl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What HLSL tells apart in a scalar kind and the typed tree does not. It picks overloads and template instances.
 *
 * @param nominal sets apart an enum, a packed type or a vector of one component from the plain scalar
 */
record Flavour(Precision precision, @Nullable String nominal) {
    static final Flavour PLAIN = new Flavour(Precision.FULL, null);
    static final Flavour LITERAL = new Flavour(Precision.LITERAL, null);
    static final String ONE_VECTOR = "1";
    static final String ENUM_MARK = "#";

    /** From weak to strong: where two meet, the stronger decides. */
    enum Precision {
        /** A number without a suffix, or arithmetic on such numbers. */
        LITERAL,
        /** {@code min16float} and its kin without 16-bit types. */
        MINIMUM,
        /** {@code half} without 16-bit types. */
        PARTIAL,
        FULL
    }

    // A record's own equals takes milliseconds to link, and every shader compares flavours.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Flavour flavour
                && precision == flavour.precision
                && Objects.equals(nominal, flavour.nominal);
    }

    @Override
    public int hashCode() {
        return precision.hashCode() * 31 + Objects.hashCode(nominal);
    }

    boolean isLiteral() {
        return precision == Precision.LITERAL;
    }

    boolean isEnum() {
        return nominal != null && nominal.contains(ENUM_MARK);
    }

    boolean isReduced() {
        return precision == Precision.MINIMUM || precision == Precision.PARTIAL;
    }

    /** The flavour of a component, or of arithmetic on the value. */
    Flavour anonymous() {
        return nominal == null ? this : new Flavour(precision, null);
    }
}
