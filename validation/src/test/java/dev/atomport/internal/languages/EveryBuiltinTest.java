package dev.atomport.internal.languages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Language;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Validators;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every row of the built-in table is read, ported there and back, and gives the same on the emulator each time. */
class EveryBuiltinTest {
    /** About four units in the last place of a {@code float16_t}. */
    private static final float TOLERANCE = 0.004f;

    @ParameterizedTest
    @EnumSource(Builtin.class)
    void isReadPortedAndEmulated(Builtin row) {
        boolean read = false;
        try (Validator validator = Validators.open(Validators.Kind.EMBEDDED, null, Map.of())) {
            for (Language language : Language.values()) {
                BuiltinSample sample = new BuiltinSample(row, language);
                EmulatedShader source = sample.shader();
                if (source == null) {
                    continue;
                }
                EmulatedShader port = source.port(validator);
                EmulatedShader back = port.port(validator);
                // A stream's methods are gone once the entry is normalised, which leaves what they do.
                Builtin kept = row == Builtin.STREAM_APPEND
                        ? Builtin.EMIT_VERTEX
                        : row == Builtin.STREAM_RESTART ? Builtin.END_PRIMITIVE : row;
                read |= row == Builtin.AT_VERTEX
                        ? port.source().text().contains("pervertexEXT")
                        : builtinsOf(source.read()).contains(kept);
                if (Program.canRun(sample.stage())) {
                    int[][] expected = source.run();
                    assertAgrees(expected, port);
                    assertAgrees(expected, back);
                }
            }
        }
        assertTrue(read, "neither language reads a call as this row");
    }

    private static Set<Builtin> builtinsOf(Shader shader) {
        Set<Builtin> found = EnumSet.noneOf(Builtin.class);
        new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Intrinsic call) {
                    found.add(call.builtin());
                }
                super.expression(expr);
            }
        }.shader(shader);
        return found;
    }

    private static void assertAgrees(int[][] expected, EmulatedShader port) {
        int[][] actual = port.run();
        assertArrayEquals(expected[1], actual[1], port.source().text());
        for (int i = 0; i < EmulatedShader.WORDS; i++) {
            float wanted = Float.intBitsToFloat(expected[0][i]);
            float tolerance = Float.isFinite(wanted) ? TOLERANCE * Math.max(1, Math.abs(wanted)) : 0;
            assertEquals(
                    wanted,
                    Float.intBitsToFloat(actual[0][i]),
                    tolerance,
                    port.source().text());
        }
    }
}
