package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;

/** Some bits of an integer field. DXC fills each such word from its lowest bit. */
public record BitField(Type.Scalar word, Type.Scalar type, boolean signed, int offset, int width)
        implements PartOfPlace {
    @Override
    public Expr read(Expr holder, Origin origin) {
        Origin cause = origin.derived();
        if (type.kind().bits() == 32 && type.kind().isInteger()) {
            List<Expr> arguments = List.of(
                    Exprs.convert(holder, signed ? type : word),
                    Exprs.integer(offset, cause),
                    Exprs.integer(width, cause));
            Expr bits = new Expr.Intrinsic(
                    Builtin.BITFIELD_EXTRACT, arguments, arguments.get(0).type(), cause);
            return Trees.withOrigin(Exprs.convert(bits, type), origin);
        }
        int bits = word.kind().bits();
        Type shifted = new Type.Scalar(ScalarKind.integer(bits, signed));
        Expr atTop = shift(BinaryOp.SHIFT_LEFT, Exprs.convert(holder, shifted), bits - offset - width);
        return Trees.withOrigin(Exprs.convert(shift(BinaryOp.SHIFT_RIGHT, atTop, bits - width), type), origin);
    }

    @Override
    public List<Expr> write(Expr holder, Expr value, Origin origin) {
        Origin cause = origin.derived();
        Expr updated;
        if (word.kind().bits() == 32) {
            List<Expr> arguments = List.of(
                    holder, Exprs.convert(value, word), Exprs.integer(offset, cause), Exprs.integer(width, cause));
            updated = new Expr.Intrinsic(Builtin.BITFIELD_INSERT, arguments, word, cause);
        } else {
            Expr others = Exprs.binary(BinaryOp.BIT_AND, holder, constant(~(mask() << offset), cause), cause);
            updated = Exprs.binary(BinaryOp.BIT_OR, others, placed(value), cause);
        }
        return List.of(new Expr.Assign(null, holder, updated, origin));
    }

    /** A word that has the value in these bits, and zeros elsewhere. */
    Expr placed(Expr value) {
        Origin cause = value.origin().derived();
        Expr low = Exprs.binary(BinaryOp.BIT_AND, Exprs.convert(value, word), constant(mask(), cause), cause);
        return shift(BinaryOp.SHIFT_LEFT, low, offset);
    }

    private long mask() {
        return -1L >>> (Long.SIZE - width);
    }

    private Expr constant(long bits, Origin cause) {
        return LiteralArithmetic.number(word.kind(), word.kind().wrap(bits), cause);
    }

    private static Expr shift(BinaryOp op, Expr value, int count) {
        Origin cause = value.origin().derived();
        return count == 0 ? value : Exprs.binary(op, value, Exprs.integer(count, cause), cause);
    }
}
