package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code m._m00_m11} or {@code m._11_22}, as the rows and columns that it names. */
record MatrixSwizzle(List<Integer> rows, List<Integer> columns) implements PartOfPlace {
    /** The swizzle, or null if the name is none of this matrix. */
    static @Nullable MatrixSwizzle parse(String name, Type.Matrix matrix) {
        String prefix = name.startsWith("_m") ? "_m" : "_";
        char first = prefix.length() == 2 ? '0' : '1';
        int step = prefix.length() + 2;
        if (name.length() % step != 0 || name.length() / step > 4) {
            return null;
        }
        List<Integer> rows = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        for (int at = 0; at < name.length(); at += step) {
            int row = name.charAt(at + step - 2) - first;
            int column = name.charAt(at + step - 1) - first;
            if (!name.startsWith(prefix, at)
                    || row < 0
                    || row >= matrix.vectors()
                    || column < 0
                    || column >= matrix.size()) {
                return null;
            }
            rows.add(row);
            columns.add(column);
        }
        return new MatrixSwizzle(rows, columns);
    }

    /** Whether all its components lie in one row, which makes it an ordinary place. */
    boolean isInOneRow() {
        return Collections.frequency(rows, rows.get(0)) == rows.size();
    }

    /** Some of its components, as a further swizzle picks them. */
    MatrixSwizzle pick(List<Integer> components) {
        return new MatrixSwizzle(
                components.stream().map(rows::get).toList(),
                components.stream().map(columns::get).toList());
    }

    @Override
    public Expr read(Expr matrix, Origin origin) {
        if (rows.size() == 1) {
            return Trees.withOrigin(component(matrix, 0), origin);
        } else if (isInOneRow()) {
            StringBuilder letters = new StringBuilder();
            for (int column : columns) {
                letters.append("xyzw".charAt(column));
            }
            return new Expr.Swizzle(Exprs.index(matrix, rows.get(0)), letters.toString(), origin);
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            parts.add(component(matrix, i));
        }
        return new Expr.Construct(Types.vector(Types.kind(matrix.type()), parts.size()), parts, false, origin);
    }

    @Override
    public List<Expr> write(Expr matrix, Expr value, Origin origin) {
        List<Expr> assignments = new ArrayList<>();
        Set<Integer> written = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            if (!written.add(rows.get(i) * 4 + columns.get(i))) {
                throw HlslCheckProblem.NOT_ASSIGNABLE.refuse(origin, "a swizzle that repeats a component");
            }
            assignments.add(
                    new Expr.Assign(null, component(matrix, i), Exprs.components(value, i, 1), origin.derived()));
        }
        return assignments;
    }

    private Expr component(Expr matrix, int position) {
        Expr row = Exprs.index(matrix, rows.get(position));
        return row.type() instanceof Type.Scalar ? row : Exprs.index(row, columns.get(position));
    }
}
