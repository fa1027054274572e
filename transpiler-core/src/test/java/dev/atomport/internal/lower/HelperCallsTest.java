package dev.atomport.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.lower.glsl.polyfills.ExactHelpers;
import dev.atomport.internal.lower.glsl.polyfills.GlslHelpers;
import dev.atomport.internal.lower.glsl.polyfills.HelperText;
import dev.atomport.internal.lower.hlsl.polyfills.HlslHelpers;
import dev.atomport.internal.lower.polyfills.HelperLibrary.Helper;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Nothing reads a helper's text to learn what it needs, so the calls that it lists must be exactly those that it makes. */
class HelperCallsTest {
    private static final Pattern CONSTRUCTOR_OR_KEYWORD = Pattern.compile(
            "if|for|return|(bool|u?int|half|float|double)(\\d\\d_t)?(\\d(x\\d)?)?|[bdiuf]?(\\d\\d)?vec\\d");
    private static final List<Type.Numeric> TYPES = Stream.of(
                    ScalarKind.BOOL,
                    ScalarKind.INT16,
                    ScalarKind.UINT16,
                    ScalarKind.INT,
                    ScalarKind.UINT,
                    ScalarKind.INT64,
                    ScalarKind.UINT64,
                    ScalarKind.HALF,
                    ScalarKind.FLOAT,
                    ScalarKind.DOUBLE)
            .flatMap(kind ->
                    Stream.<Type.Numeric>of(new Type.Scalar(kind), Types.vector(kind, 2), Types.vector(kind, 4)))
            .toList();

    private final List<Helper> helpers = new ArrayList<>();

    @Test
    void glslHelpers() {
        helpers.add(GlslHelpers.FIRST_LANE);
        for (Type.Numeric type : TYPES) {
            HelperText text = new HelperText(type, type);
            for (Builtin builtin : Builtin.values()) {
                helpers.add(new GlslHelpers().find(builtin, List.of(type), type));
                helpers.add(type.kind().isFloating() ? ExactHelpers.find(builtin, text) : null);
            }
            if (type.kind().isInteger()) {
                helpers.add(ExactHelpers.conversion(new HelperText(type.withKind(ScalarKind.FLOAT), type)));
                helpers.add(ExactHelpers.division(BinaryOp.DIVIDE, text));
                helpers.add(ExactHelpers.division(BinaryOp.REMAINDER, text));
            }
        }
        assertListsAreExact();
    }

    @Test
    void hlslHelpers() {
        for (int model : new int[] {50, 66}) {
            HlslHelpers library = new HlslHelpers(model);
            Arrays.stream(SystemValue.values()).map(library::find).forEach(helpers::add);
            for (Builtin builtin : Builtin.values()) {
                // Shader Model 5 has no wave operations, and a ballot is always a vector.
                if (builtin.feature() == Feature.SUBGROUP_BALLOT && model >= 60) {
                    helpers.add(library.find(builtin, List.of(Types.vector(ScalarKind.UINT, 4)), Type.UINT));
                } else if (model >= 60 || !builtin.feature().isSubgroup()) {
                    TYPES.forEach(type -> helpers.add(library.find(builtin, List.of(type), type)));
                }
                for (int size = 2; size <= 4; size++) {
                    for (ScalarKind kind : List.of(ScalarKind.FLOAT, ScalarKind.DOUBLE)) {
                        Type matrix = new Type.Matrix(kind, size, size);
                        helpers.add(library.find(builtin, List.of(matrix), matrix));
                    }
                }
            }
        }
        assertListsAreExact();
    }

    private void assertListsAreExact() {
        helpers.removeIf(Objects::isNull);
        assertTrue(helpers.size() > 100);
        Set<String> wrong = new TreeSet<>();
        for (Helper helper : helpers) {
            Set<String> made = new TreeSet<>();
            List<String> tokens = Lexer.spellings(helper.body());
            for (int i = 1; i < tokens.size(); i++) {
                String name = tokens.get(i - 1);
                if (tokens.get(i).equals("(")
                        && Character.isLetter(name.charAt(0))
                        && !CONSTRUCTOR_OR_KEYWORD.matcher(name).matches()) {
                    made.add(name);
                }
            }
            if (!made.equals(new TreeSet<>(helper.calls()))) {
                wrong.add(helper.name() + " lists " + helper.calls() + " and calls " + made + "\n");
            }
        }
        assertEquals(Set.of(), wrong);
    }
}
