package dev.atomport.internal.stage.payloads;

import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Copies hit attributes of one type into the leading words of another, which is how Direct3D hands them on. */
final class AttributeWords {
    /** Direct3D allows 32 bytes. */
    private static final int MOST_WORDS = 8;

    private AttributeWords() {}

    static boolean fit(Type from, Type into) {
        return isWords(from) && isWords(into) && Types.components(from) <= Types.components(into);
    }

    private static boolean isWords(Type type) {
        return Types.components(type) <= MOST_WORDS
                && !Types.contains(
                        type,
                        part -> part instanceof Type.Matrix
                                || (part instanceof Type.Numeric numeric
                                        && !Set.of(ScalarKind.INT, ScalarKind.UINT, ScalarKind.FLOAT)
                                                .contains(numeric.kind())));
    }

    /** Both must be safe to repeat. */
    static void copy(Expr from, Expr into, EvaluateOnce once) {
        List<Expr> values = scalars(from);
        List<Expr> places = scalars(into);
        for (int i = 0; i < values.size(); i++) {
            once.add(Exprs.assign(
                    places.get(i), bitsAs(values.get(i), places.get(i).type()), into.origin()));
        }
    }

    private static List<Expr> scalars(Expr whole) {
        if (whole.type() instanceof Type.Scalar) {
            return List.of(whole);
        }
        List<Expr> scalars = new ArrayList<>();
        Expr base = Trees.withOrigin(whole, whole.origin().derived());
        for (int i = 0; i < Types.partCount(whole.type()); i++) {
            scalars.addAll(scalars(
                    whole.type() instanceof StructType
                            ? Exprs.member(base, i)
                            : whole.type() instanceof Type.Vector
                                    ? Exprs.components(base, i, 1)
                                    : Exprs.index(base, i)));
        }
        return scalars;
    }

    private static Expr bitsAs(Expr word, Type type) {
        if (word.type().equals(Type.FLOAT) == type.equals(Type.FLOAT)) {
            return Exprs.convert(word, type);
        }
        Builtin cast = type.equals(Type.FLOAT)
                ? word.type().equals(Type.INT) ? Builtin.INT_BITS_TO_FLOAT : Builtin.UINT_BITS_TO_FLOAT
                : type.equals(Type.INT) ? Builtin.FLOAT_BITS_TO_INT : Builtin.FLOAT_BITS_TO_UINT;
        return new Expr.Intrinsic(cast, List.of(word), type, word.origin().derived());
    }
}
