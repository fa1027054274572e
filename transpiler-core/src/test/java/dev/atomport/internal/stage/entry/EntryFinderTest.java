package dev.atomport.internal.stage.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class EntryFinderTest {
    private static final String SEVERAL = """
            struct Base { float4 position : SV_Position; };
            struct V : Base {};
            float4 tint(float4 c : COLOR) : SV_Target { return c; }
            V place(float4 p : POSITION) { V v = { p }; return v; }
            float4 shade(V v) : SV_Target { return tint(v.position); }
            [numthreads(1, 1, 1)] void count() {}
            """;

    private static List<EntryPoint> all(String name, String text) {
        return EntryFinder.all(Source.of(name, text), Options.defaults(), new Diagnostics());
    }

    private static Diagnostic error(String name, String text, Options options) {
        Diagnostics diagnostics = new Diagnostics();
        assertNull(ShaderReader.read(Source.of(name, text), options, diagnostics));
        return diagnostics.list().get(0);
    }

    @Test
    void listsEveryEntryButNoFunctionThatIsCalled() {
        assertEquals(
                List.of(
                        new EntryPoint("place", Stage.VERTEX),
                        new EntryPoint("shade", Stage.FRAGMENT),
                        new EntryPoint("count", Stage.COMPUTE)),
                all("a.hlsl", SEVERAL));
    }

    @Test
    void aHeaderHasNoEntryEvenIfItDoesNotParse() {
        Diagnostics diagnostics = new Diagnostics();
        assertEquals(List.of(), EntryFinder.all(Source.of("a.hlsl", "x += 1; }"), Options.defaults(), diagnostics));
        assertFalse(diagnostics.hasErrors());
    }

    @Test
    void namesTheCandidatesWhenItCannotChoose() {
        Diagnostic error = error("a.hlsl", SEVERAL, Options.defaults());
        assertEquals("several-entry-points", error.code());
        assertTrue(error.message().endsWith("place (vertex), shade (fragment), count (compute)"), error.message());
        assertEquals(
                "unknown-entry-point",
                error("a.hlsl", SEVERAL, Options.builder().entry("typo").build())
                        .code());
    }

    @Test
    void aStageSinglesOutItsEntry() {
        Options options = Options.builder().stage(Stage.FRAGMENT).build();
        Shader shader =
                Objects.requireNonNull(ShaderReader.read(Source.of("a.hlsl", SEVERAL), options, new Diagnostics()));
        assertEquals("shade", shader.entry().origin().first().text());
    }

    @Test
    void refusesAStageThatTheAttributesContradictOrThatGlslLacks() {
        Options vertex = Options.builder().stage(Stage.VERTEX).entry("count").build();
        assertEquals("stage-mismatch", error("a.hlsl", SEVERAL, vertex).code());
        assertEquals(
                "unsupported-stage",
                error("a.hlsl", "[shader(\"node\")] void main() {}", Options.defaults())
                        .code());
    }

    @Test
    void tellsTheStageOfGlsl() {
        String version = "#version 450\n";
        assertEquals(
                Stage.FRAGMENT,
                all("a.frag.glsl", version + "void main() {}").get(0).stage());
        assertEquals(
                Stage.HULL,
                all("a.glsl", version + "layout(vertices = 3) out; void main() {}")
                        .get(0)
                        .stage());
        assertEquals(
                Stage.VERTEX,
                all("a.glsl", version + "void main() { gl_Position = vec4(0); }")
                        .get(0)
                        .stage());
        assertEquals(
                Stage.COMPUTE,
                all("a.vert", version + "#pragma shader_stage(compute)\nvoid main() {}")
                        .get(0)
                        .stage());
        assertEquals(
                Stage.COMPUTE,
                all("blur_cs.glsl", version + "void main() {}").get(0).stage());
        assertEquals(
                "unknown-stage",
                error("a.glsl", version + "void main() {}", Options.defaults()).code());
    }
}
