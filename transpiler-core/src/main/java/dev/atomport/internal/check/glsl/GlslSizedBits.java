package dev.atomport.internal.check.glsl;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.List;

/** The bit functions on integers of 8, 16 and 64 bits, where widening or cutting the argument would change the result. */
final class GlslSizedBits {
    private static final List<Builtin> COUNTING = List.of(Builtin.BIT_COUNT, Builtin.FIND_LSB, Builtin.FIND_MSB);
    private static final List<Builtin> FIELDS =
            List.of(Builtin.BITFIELD_EXTRACT, Builtin.BITFIELD_INSERT, Builtin.REVERSE_BITS);

    private GlslSizedBits() {}

    static boolean applies(Builtin builtin, GlslCall call) {
        return (COUNTING.contains(builtin) || FIELDS.contains(builtin))
                && call.argument(0).type() instanceof Type.Numeric type
                && type.kind().isInteger()
                && type.kind().bits() != Integer.SIZE;
    }

    /** A count or position, as a signed integer of the argument's width. */
    static Expr call(Builtin builtin, GlslCall call) {
        Expr value = call.argument(0);
        Type.Numeric type = (Type.Numeric) value.type();
        if (FIELDS.contains(builtin)) {
            throw GlslFault.UNSUPPORTED.refuse(
                    call.origin(),
                    "'" + call.name() + "' on " + GlslTypeNames.spell(type),
                    "convert the value to 32 bits first");
        }
        call.requireCount(1);
        int bits = type.kind().bits();
        Origin inner = call.origin().derived();
        Expr word;
        if (bits == Long.SIZE) {
            Builtin wide = builtin == Builtin.BIT_COUNT
                    ? Builtin.COUNT_BITS
                    : builtin == Builtin.FIND_LSB ? Builtin.FIRST_BIT_LOW : Builtin.FIRST_BIT_HIGH;
            word = Exprs.cast(
                    new Expr.Intrinsic(wide, List.of(value), type.withKind(ScalarKind.UINT), inner),
                    type.withKind(ScalarKind.INT));
        } else {
            boolean signed = builtin == Builtin.FIND_MSB && type.kind().isSignedInteger();
            Expr own = Exprs.cast(value, type.withKind(ScalarKind.integer(bits, signed)));
            Expr widened = Exprs.cast(own, type.withKind(ScalarKind.integer(Integer.SIZE, signed)));
            word = new Expr.Intrinsic(builtin, List.of(widened), type.withKind(ScalarKind.INT), inner);
        }
        return new Expr.Convert(type.withKind(ScalarKind.integer(bits, true)), word, true, call.origin());
    }
}
