package dev.atomport.internal.port;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.Signature;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Validators;
import dev.atomport.internal.validate.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every built-in of HLSL, for every kind and shape that it takes, ports to GLSL that glslang accepts. */
class GlslBuiltinsCompileTest {
    private static final List<ScalarKind> KINDS = List.of(
            ScalarKind.BOOL,
            ScalarKind.INT16,
            ScalarKind.UINT16,
            ScalarKind.INT,
            ScalarKind.UINT,
            ScalarKind.INT64,
            ScalarKind.UINT64,
            ScalarKind.HALF,
            ScalarKind.FLOAT,
            ScalarKind.DOUBLE);

    @ParameterizedTest
    @ValueSource(strings = {"", "3", "2x3", "1x3"})
    void forVulkan(String shape) {
        assertCompiles(Options.builder().enable16BitTypes(true), calls(shape, builtin -> true, KINDS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3"})
    void forEs(String shape) {
        List<ScalarKind> kinds = List.of(ScalarKind.BOOL, ScalarKind.INT, ScalarKind.UINT, ScalarKind.FLOAT);
        Predicate<Builtin> available = builtin -> builtin.feature() != Feature.DERIVATIVE_CONTROL
                && builtin != Builtin.WORDS_TO_DOUBLE
                && !builtin.name().contains("16");
        assertCompiles(Options.builder().target(GlslTarget.ES), calls(shape, available, kinds));
    }

    /** The helpers of a port to HLSL turn back into GLSL's own built-ins. */
    @ParameterizedTest
    @ValueSource(strings = {"", "d"})
    void backFromHlsl(String prefix) {
        String glsl = """
            #version 450
            void main() {
                $s x = 1; $vec3 v = $vec3(x); $mat2 m = $mat2(x); $mat3 n = $mat3(m); uint u = 1u; int i = 1;
                n = inverse(n) * outerProduct(v, v) + matrixCompMult(n, n) * determinant(n);
                v = mod(v, x) + floor(v) + fract(v) + normalize(v) + cross(v, v) + mix(v, v, x) + ldexp(v, ivec3(i));
                x = frexp(x, i) + length(v) + asinh(float(x)) + unpackUnorm4x8(packHalf2x16(vec2(x))).x;
                u = uaddCarry(u, u, u) + bitfieldInsert(u, u, i, i) + bitfieldExtract(u, i, i);
                umulExtended(u, u, u, u);
            }
            """.replace("$s", prefix.isEmpty() ? "float" : "double").replace("$", prefix);
        Options options = Options.builder().stage(Stage.FRAGMENT).build();
        assertPortCompiles(
                options,
                Atomport.translate(Source.of("all.frag", glsl), options).text());
    }

    private static void assertCompiles(Options.Builder builder, String calls) {
        assertPortCompiles(builder.stage(Stage.FRAGMENT).build(), "void main() {\n" + calls + "}\n");
    }

    private static void assertPortCompiles(Options options, String hlsl) {
        Translation port = Atomport.translate(Source.of("all.hlsl", hlsl), options);
        assertTrue(port.succeeded(), () -> describe(port.diagnostics()));
        try (Validator glslang = Validators.open(Validators.Kind.EMBEDDED, null, Map.of())) {
            Verdict verdict = glslang.validate(
                    Candidate.ofSource(Source.of("all.frag", port.text()), Language.GLSL, Stage.FRAGMENT, options));
            assertFalse(verdict.failed(), () -> describe(verdict.diagnostics()));
        }
    }

    private static String describe(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(found -> found.message() + ": " + found.location().lineText())
                .collect(Collectors.joining("\n"));
    }

    private static String calls(String shape, Predicate<Builtin> wanted, List<ScalarKind> kinds) {
        StringBuilder calls = new StringBuilder();
        for (Builtin builtin : Builtin.values()) {
            boolean free = builtin.feature() != Feature.INTERPOLATION && builtin.feature() != Feature.NON_UNIFORM;
            for (ScalarKind kind : kinds) {
                if (free
                        && wanted.test(builtin)
                        && builtin.takes(Language.HLSL, kind)
                        && (!shape.contains("x") || takesMatrices(builtin))) {
                    builtin.signatures().forEach(signature -> calls.append(call(builtin, signature, kind, shape)));
                }
            }
        }
        return calls.toString();
    }

    private static boolean takesMatrices(Builtin builtin) {
        return !Set.of("dot", "length", "distance", "normalize", "faceforward", "reflect", "refract")
                .contains(builtin.spelling(Language.HLSL));
    }

    private static String call(Builtin builtin, Signature signature, ScalarKind kind, String shape) {
        StringBuilder block = new StringBuilder("{ ");
        StringJoiner arguments = new StringJoiner(", ");
        for (int i = 0; i < signature.parameters().size(); i++) {
            block.append(type(signature.parameters().get(i), kind, shape))
                    .append(" a")
                    .append(i)
                    .append(" = 1; ");
            arguments.add("a" + i);
        }
        String result =
                signature.result().shape().equals("void") ? "" : type(signature.result(), kind, shape) + " r = ";
        return block + result + builtin.spelling(Language.HLSL) + "(" + arguments + "); }\n";
    }

    private static String type(Signature.Slot slot, ScalarKind generic, String shape) {
        String name = Objects.requireNonNullElse(slot.kind(), generic).spelling();
        if (slot.hasGenericSizes()) {
            return name + (slot.shape().length() == 1 ? "2" : "2x2");
        }
        return name + (slot.hasGenericShape() ? shape : slot.shape());
    }
}
