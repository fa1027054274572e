package dev.atomport.internal.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.ir.build.IrBuilder;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IrBuilderTest {
    private static final Path SHADERS = Path.of("src/test/resources/dev/atomport/internal/ir");

    private static IrShader build(String name, String text) {
        Diagnostics diagnostics = new Diagnostics();
        Shader shader = ShaderReader.read(Source.of(name, text), Options.defaults(), diagnostics);
        return IrBuilder.build(
                Objects.requireNonNull(shader, () -> diagnostics.list().toString()), Map.of());
    }

    /** A snapshot without its shader is among them, and so fails. */
    static List<String> shaders() throws IOException {
        try (Stream<Path> files = Files.list(SHADERS)) {
            return files.map(file -> file.getFileName().toString().replaceFirst("\\.ir$", ""))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shaders")
    void printsItsSnapshot(String name) throws IOException {
        String printed = build(name, Files.readString(SHADERS.resolve(name))).toString();
        Path snapshot = SHADERS.resolve(name + ".ir");
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(snapshot, printed);
        }
        assertEquals(Files.readString(snapshot), printed, "-Dsnapshots=update refreshes " + snapshot);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sin(v) * frac(v);                  sin(v) * fract(v)
            lerp(v, v.yx, v.x);                mix(v, v.yx, v.x)
            saturate(v);                       clamp(v, 0.0, 1.0)
            mul(v, float2x2(v, v.yx));         mat2(v, v.yx) * v
            normalize(v) * rsqrt(v);           normalize(v) * inversesqrt(v)
            asfloat(asuint(v) >> asuint(v.y)); uintBitsToFloat(floatBitsToUint(v) >> (floatBitsToUint(v.y) & 31u))
            """)
    void bothLanguagesGiveTheSameOperations(String hlsl, String glsl) {
        IrShader source = build(
                "f.hlsl", "float2 f(float2 v) { return " + hlsl + "; } [numthreads(1, 1, 1)] void main() { f(1); }");
        IrShader port = build(
                "f.comp",
                "#version 450\nlayout(local_size_x = 1) in; vec2 f(vec2 v) { return " + glsl
                        + "; } void main() { f(vec2(1)); }");
        assertEquals(result(source.functions().get(0)), result(port.functions().get(0)));
    }

    /** What a function without branches returns, as formulas of its parameter. */
    private static List<String> result(IrFunction function) {
        Map<Value, String> formulas = new HashMap<>();
        function.parameters()
                .get(0)
                .local()
                .registers()
                .forEach(register -> formulas.put(register, "v" + formulas.size()));
        List<String> operands = List.of();
        for (Instruction instruction : function.body()) {
            operands = instruction.operands().stream()
                    .map(operand -> formulas.getOrDefault(operand, operand.toString()))
                    .toList();
            if (instruction instanceof Instruction.Compute compute) {
                formulas.put(compute.result(), compute.op() + operands.toString());
            }
        }
        return operands;
    }
}
