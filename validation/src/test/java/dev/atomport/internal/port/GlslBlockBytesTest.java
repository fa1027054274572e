package dev.atomport.internal.port;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.compare.ComparisonPlan;
import dev.atomport.internal.compare.ReadShader;
import dev.atomport.internal.compare.ShaderComparison;
import dev.atomport.internal.diagnostic.Diagnostics;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a block is padded, split or transposed, the port reads and writes the bytes that the source does. */
class GlslBlockBytesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "float a; float3 b; float2 c;",
                "float a[3]; float b; int2 c[2]; int d;",
                "float3x3 a; float b; row_major float2x3 c; float d;",
                "int2x3 a; row_major uint3x2 b; float1x3 c; float3x1 d;",
                "Inner a; float b; Inner c[2]; uint d;",
                "double a; float b; Inner c; float4 d;"
            })
    void inEveryKindOfBuffer(String fields) {
        Source source = Source.of("bytes.hlsl", """
                struct Inner { float2 xy[2]; float z; };
                struct Record { %s };
                cbuffer Constants : register(b0) { float first; Record constant; Record constants[3]; float last; };
                RWStructuredBuffer<Record> records : register(u1);
                RWByteAddressBuffer raw : register(u2);
                [numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex) {
                    raw.Store<Record>(0, records[i + 3]);
                    records[0] = constant;
                    records[1] = constants[i + 2];
                    records[2] = raw.Load<Record>(128);
                    records[4].b = records[5].b * last;
                }
                """.formatted(fields));
        for (GlslTarget target : List.of(GlslTarget.VULKAN, GlslTarget.OPENGL)) {
            Options options = Options.builder().target(target).build();
            Translation port = Atomport.translate(source, options);
            assertTrue(port.succeeded(), port.diagnostics()::toString);
            ShaderComparison comparison = ShaderComparison.of(
                    read(source, options),
                    read(Source.of("bytes.comp", port.text()), options),
                    ComparisonPlan.GENERATED);
            assertFalse(comparison.compareResults().failed(), port::text);
        }
    }

    private static ReadShader read(Source source, Options options) {
        Diagnostics diagnostics = new Diagnostics();
        return Objects.requireNonNull(ReadShader.of(source, options, diagnostics), diagnostics.list()::toString);
    }
}
