package dev.atomport.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Source;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static final Origin NOWHERE = Origin.at(new SourceFile(Source.of("", ""), null).start());
    private static final Type FLOAT3 = new Type.Vector(ScalarKind.FLOAT, 3);

    private static StructType struct(Type... types) {
        return new StructType(
                "S", Stream.of(types).map(type -> Field.of("f", type, NOWHERE)).toList(), NOWHERE, NOWHERE);
    }

    private static String offsets(Packing packing, Type... types) {
        return Layout.of(struct(types), packing, MatrixOrder.BY_VECTOR)
                .offsets()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        STD140         @ [0, 16, 32, 48, 80]
        STD430         @ [0, 16, 32, 44, 52]
        SCALAR         @ [0, 4, 16, 28, 36]
        D3D_STRUCTURED @ [0, 4, 16, 28, 36]
        D3D_CONSTANT   @ [0, 4, 16, 32, 52]
        """)
    void placesVectorsAndArrays(Packing packing, String expected) {
        assertEquals(expected, offsets(packing, Type.FLOAT, FLOAT3, FLOAT3, new Type.Array(Type.FLOAT, 2), Type.FLOAT));
    }

    @Test
    void onlyDirect3dPadsTheEndOfATightStruct() {
        StructType inner = struct(new Type.Scalar(ScalarKind.DOUBLE), Type.FLOAT);
        assertEquals("[0, 12]", offsets(Packing.SCALAR, inner, Type.FLOAT));
        assertEquals("[0, 16]", offsets(Packing.D3D_STRUCTURED, inner, Type.FLOAT));
    }

    @Test
    void aMatrixsOrderDecidesWhichIndexIsStrided() {
        Type matrix = new Type.Matrix(ScalarKind.FLOAT, 2, 3);
        Layout byVector = Layout.of(matrix, Packing.STD430, MatrixOrder.BY_VECTOR);
        Layout across = Layout.of(matrix, Packing.STD430, MatrixOrder.ACROSS_VECTORS);
        assertEquals(List.of(16, 4), List.of(byVector.vectorStep(), byVector.componentStep()));
        assertEquals(List.of(4, 8), List.of(across.vectorStep(), across.componentStep()));
        assertFalse(byVector.placesLike(across));
        assertTrue(across.placesLike(Layout.of(matrix, Packing.D3D_STRUCTURED, MatrixOrder.ACROSS_VECTORS)));
    }
}
