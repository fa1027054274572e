package dev.atomport.internal.check.hlsl.types;

import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Whether a matrix is stored by row. As in DXC, a declaration's type says so, or else takes it from the last {@code #pragma
 * pack_matrix} before it, and a typedef keeps what it took. A template argument has no order, and a type that depends on one
 * takes none from a pragma. What has no order by then is by column, or by row under {@code -Zpr}.
 */
public final class MatrixOrders {
    private final HlslUnit unit;

    /** The order that each pragma sets, from a token's index on. */
    private @Nullable NavigableMap<Integer, MatrixOrder> defaultOrders;

    /** The variables, functions and casts whose matrices are by row. That shows only when one is stored in a raw buffer. */
    private final Set<Object> byRow = Collections.newSetFromMap(new IdentityHashMap<>());

    public MatrixOrders(HlslUnit unit) {
        this.unit = unit;
    }

    public static boolean isRowMajor(HlslType type) {
        return type.order() == MatrixOrder.BY_VECTOR && Types.innermost(type.type()) instanceof Type.Matrix;
    }

    /** Notes the type of a variable, of a function's result or of a cast, and returns that. */
    public <T> T mark(T holder, HlslType type) {
        if (isRowMajor(type)) {
            byRow.add(holder);
        }
        return holder;
    }

    /** Whether a value's type is {@code row_major}. An operator takes its first matrix's order; a built-in gives none. */
    public boolean isRowMajor(Expr value) {
        if (value instanceof Expr.Ref ref) {
            return byRow.contains(ref.variable());
        } else if (value instanceof Expr.Member member) {
            return member.field().order() == MatrixOrder.BY_VECTOR;
        } else if (value instanceof Expr.Call call) {
            return byRow.contains(call.function());
        } else if (value instanceof Expr.Intrinsic
                || value instanceof Expr.Construct
                || (value instanceof Expr.Convert cast && cast.written())) {
            return byRow.contains(value) || (unit.options.rowMajorMatrices() && !(value instanceof Expr.Convert));
        }
        for (Expr operand : Trees.operands(value)) {
            if (Types.innermost(Exprs.unconverted(operand).type()) instanceof Type.Matrix) {
                return isRowMajor(operand);
            }
        }
        return unit.options.rowMajorMatrices();
    }

    /** An object's type under {@code -Zpr}, which alone can make the elements of a structured buffer row-major. */
    static HlslType withRowMajorElements(HlslType object) {
        return object.type() instanceof BufferType buffer && Types.innermost(buffer.content()) instanceof Type.Matrix
                ? object.withType(new BufferType(
                        buffer.kind(),
                        buffer.content(),
                        buffer.access(),
                        buffer.packing(),
                        MatrixOrder.BY_VECTOR,
                        false))
                : object;
    }

    /** The order that a pragma gives a matrix type that is written here, if one does. */
    @Nullable
    MatrixOrder byPragma(Origin where, HlslScope scope) {
        if (defaultOrders == null) {
            defaultOrders = findPragmas(unit.text);
        }
        Map.Entry<Integer, MatrixOrder> inForce =
                defaultOrders.floorEntry(where.first().index());
        return inForce == null || isDependent(where, scope) ? null : inForce.getValue();
    }

    private boolean isDependent(Origin type, HlslScope scope) {
        for (int i = type.first().index(); i <= type.last().index(); i++) {
            if (scope.isTemplateParameter(unit.text.tokens().get(i).text())) {
                return true;
            }
        }
        return false;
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
