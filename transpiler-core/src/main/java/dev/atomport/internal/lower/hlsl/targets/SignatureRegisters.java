package dev.atomport.internal.lower.hlsl.targets;

import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the registers of a stage's inputs or outputs. Direct3D puts each value in the first rows that have room. */
final class SignatureRegisters {
    private static final int COLUMNS = 4;

    /** Far above any limit; rows are no longer searched from here on. */
    private static final int MOST_SEARCHED = 256;

    private static final Set<Qualifier> INTERPOLATIONS =
            Set.of(Qualifier.FLAT, Qualifier.NO_PERSPECTIVE, Qualifier.CENTROID, Qualifier.SAMPLE);

    /** The system values that take no register. */
    private static final List<String> UNPACKED =
            List.of("SV_Coverage", "SV_SampleIndex", "SV_ViewID", "SV_Barycentrics", "SV_OutputControlPointID");

    private final boolean packs;
    private final List<Row> rows = new ArrayList<>();
    private long registers;
    private long scalars;

    private record Row(int columns, Set<Qualifier> interpolation) {}

    /** With {@code packs}, values share rows, which vertex inputs and render targets do not. */
    SignatureRegisters(boolean packs) {
        this.packs = packs;
    }

    long registers() {
        return registers;
    }

    long scalars() {
        return scalars;
    }

    void add(Type type, @Nullable StageIo io, Set<Qualifier> qualifiers) {
        Type element = Types.innermost(type);
        if (element instanceof StructType struct) {
            struct.fields().forEach(field -> add(field.type(), field.io(), field.qualifiers()));
        } else if (element instanceof Type.Numeric numeric
                && io != null
                && io.semantic() != null
                && !UNPACKED.contains(io.semantic())) {
            int columns = numeric instanceof Type.Matrix matrix ? matrix.vectors() : numeric.components();
            Set<Qualifier> interpolation = new HashSet<>(qualifiers);
            interpolation.retainAll(INTERPOLATIONS);
            scalars += Types.components(type);
            place(
                    Types.components(type) / columns,
                    packs ? columns : COLUMNS,
                    numeric.kind().isFloating() ? interpolation : Set.of(Qualifier.FLAT));
        }
    }

    private void place(long height, int columns, Set<Qualifier> interpolation) {
        if (registers + height > MOST_SEARCHED) {
            registers += height;
            return;
        }
        int first = 0;
        for (int i = 0; i < rows.size() && i < first + height; i++) {
            Row row = rows.get(i);
            if (row.columns() + columns > COLUMNS || !row.interpolation().equals(interpolation)) {
                first = i + 1;
            }
        }
        for (int i = first; i < first + height; i++) {
            if (i == rows.size()) {
                rows.add(new Row(0, interpolation));
            }
            rows.set(i, new Row(rows.get(i).columns() + columns, interpolation));
        }
        registers = rows.size();
    }
}
