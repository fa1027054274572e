package dev.atomport.internal.lower.hlsl.polyfills;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class HlslHelpersTest {
    @Test
    void aRowHasNoHelperForWhatItDoesNotTake() {
        HlslHelpers helpers = new HlslHelpers(66);
        Type matrix = new Type.Matrix(ScalarKind.DOUBLE, 3, 3);
        assertNull(helpers.find(Builtin.NORMALIZE, List.of(matrix), matrix));
        assertNull(helpers.find(Builtin.UNSIGNED_MULTIPLY_EXTENDED, Collections.nCopies(4, Type.INT), Type.VOID));
        assertNotNull(helpers.find(Builtin.INVERSE, List.of(matrix), matrix));
    }
}
