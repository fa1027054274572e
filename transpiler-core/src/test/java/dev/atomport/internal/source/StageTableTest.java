package dev.atomport.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Stage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StageTableTest {
    @ParameterizedTest
    @EnumSource(Stage.class)
    void noOtherStageHasItsExtensions(Stage stage) {
        StageTable.Row row = StageTable.of(stage);
        List<String> extensions = new ArrayList<>(row.otherExtensions());
        extensions.add(row.glsl().extension());
        extensions.addAll(row.isToldByName() ? List.of(row.hlsl().profile()) : List.of());
        for (String extension : extensions) {
            assertEquals(stage, StageTable.find(other -> other.hasExtension(extension)), extension);
        }
    }

    @ParameterizedTest
    @EnumSource(Stage.class)
    void itsNeighboursAgreeWithItsProperties(Stage stage) {
        StageTable.Row row = StageTable.of(stage);
        assertEquals(row.next().contains(Stage.FRAGMENT), StageProperty.FEEDS_RASTERIZER.holdsFor(stage));
        for (Stage next : row.next()) {
            assertTrue(StageProperty.VARYINGS.holdsFor(stage) && StageProperty.VARYINGS.holdsFor(next));
        }
    }
}
