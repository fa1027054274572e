package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.MatrixOrder;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Whether a matrix is stored by row, which its type says, or else the last {@code #pragma pack_matrix} before it. */
final class MatrixOrders {
    private final HlslUnit unit;

    /** The order that each pragma sets, from a token's index on. */
    private @Nullable NavigableMap<Integer, MatrixOrder> defaultOrders;

    MatrixOrders(HlslUnit unit) {
        this.unit = unit;
    }

    boolean isRowMajor(HlslType type, Origin where) {
        if (!(Types.innermost(type.type()) instanceof Type.Matrix)) {
            return false;
        } else if (type.order() != null) {
            return type.order() == MatrixOrder.BY_VECTOR;
        }
        if (defaultOrders == null) {
            defaultOrders = findPragmas(unit.text);
        }
        Map.Entry<Integer, MatrixOrder> inForce =
                defaultOrders.floorEntry(where.first().index());
        return inForce != null && inForce.getValue() == MatrixOrder.BY_VECTOR;
    }

    private static NavigableMap<Integer, MatrixOrder> findPragmas(TokenStream text) {
        NavigableMap<Integer, MatrixOrder> orders = new TreeMap<>();
        for (Token token : text.annotated()) {
            for (Trivia trivia : token.leading()) {
                if (trivia instanceof Trivia.Directive directive
                        && directive.name().equals("pragma")
                        && directive.words().indexOf("pack_matrix") == 0) {
                    boolean rows = directive.words().contains("row_major");
                    orders.put(token.index(), rows ? MatrixOrder.BY_VECTOR : MatrixOrder.ACROSS_VECTORS);
                }
            }
        }
        return orders;
    }
}
