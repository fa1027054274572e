package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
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

    /** A count or position is a signed integer of the argument's width. */
    static Expr call(GlslContext context, Builtin builtin, GlslCall call) {
        Expr value = call.argument(0);
        Type.Numeric type = (Type.Numeric) value.type();
        if (FIELDS.contains(builtin) && type.kind().bits() == Long.SIZE) {
            throw call.mismatch();
        } else if (builtin == Builtin.REVERSE_BITS) {
            return reversed(context, call, type);
        } else if (FIELDS.contains(builtin)) {
            return field(builtin, call, type);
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

    private static Expr reversed(GlslContext context, GlslCall call, Type.Numeric type) {
        call.requireCount(1);
        context.diagnostics.report(
                GlslCheckProblem.NARROW_REVERSAL, call.origin(), type.kind().bits());
        Origin inner = call.origin().derived();
        Type.Numeric words = type.withKind(ScalarKind.UINT);
        Expr reversed =
                new Expr.Intrinsic(Builtin.REVERSE_BITS, List.of(Exprs.cast(call.argument(0), words)), words, inner);
        Expr spare = Exprs.convert(Exprs.unsigned(Integer.SIZE - type.kind().bits(), inner), words);
        return new Expr.Convert(type, Exprs.binary(BinaryOp.SHIFT_RIGHT, reversed, spare, inner), true, call.origin());
    }

    /**
     * The overloads of 8 and 16 bits take an offset and a count of that width. With any wider argument the value is promoted,
     * and to {@code int} even if it is unsigned.
     */
    private static Expr field(Builtin builtin, GlslCall call, Type.Numeric type) {
        int values = builtin == Builtin.BITFIELD_INSERT ? 2 : 1;
        call.requireCount(values + 2);
        boolean narrow = true;
        boolean unsigned = false;
        for (int i = 0; i < call.count(); i++) {
            if (!(call.argument(i).type() instanceof Type.Numeric argument)
                    || !argument.kind().isInteger()) {
                throw call.mismatch();
            }
            narrow &= GlslConversions.converts(
                    argument.kind(),
                    i < values ? type.kind() : ScalarKind.integer(type.kind().bits(), true));
            unsigned |= i < values && argument.kind() == ScalarKind.UINT;
        }
        Type.Numeric words = type.withKind(
                ScalarKind.integer(Integer.SIZE, narrow ? type.kind().isSignedInteger() : !unsigned));
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < call.count(); i++) {
            arguments.add(call.argument(i, i < values ? words : Type.INT));
        }
        Expr word = new Expr.Intrinsic(
                builtin, arguments, words, narrow ? call.origin().derived() : call.origin());
        return narrow ? new Expr.Convert(type, word, true, call.origin()) : word;
    }
}
