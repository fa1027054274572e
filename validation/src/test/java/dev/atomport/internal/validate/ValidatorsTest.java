package dev.atomport.internal.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorsTest {
    private static final String HLSL =
            "RWStructuredBuffer<uint> b;\n[numthreads(1, 1, 1)]\nvoid main() {\n    InterlockedAdd(b[0], 1);\n}\n";
    private static final String HEAD = "#version 450\nlayout(local_size_x = 1) in;\n";

    private static Verdict validate(Validators.Kind kind, String text, Options options) {
        if (kind == Validators.Kind.LOCAL) {
            Assumptions.assumeTrue(
                    ToolProcess.find("glslangValidator", System.getenv()).isPresent(), "needs glslangValidator");
        }
        try (Validator validator = Validators.open(kind, null, System.getenv())) {
            return validator.validate(
                    Candidate.ofSource(Source.of("a.comp", text), Language.GLSL, Stage.COMPUTE, options));
        }
    }

    private static Candidate hlsl(String text) {
        return Candidate.ofSource(Source.of("a.hlsl", text), Language.HLSL, Stage.COMPUTE, Options.defaults());
    }

    private static Map<String, String> fakeDxc(Path directory, String script) throws IOException {
        Path program = Files.writeString(directory.resolve("dxc"), "#!/bin/sh\n" + script + "\n");
        assertTrue(program.toFile().setExecutable(true));
        return Map.of("DXC", program.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"EMBEDDED", "LOCAL"})
    void holdsEachFlavourToItsOwnRules(Validators.Kind kind) {
        String sets = HEAD + "layout(set = 1, binding = 0) buffer B { int x; };\nvoid main() { x = 1; }";
        String loose = "layout(local_size_x = 1) in;\nuniform int u;\nshared int x;\nvoid main() { x = u; }";
        assertTrue(validate(kind, sets, Options.defaults()).summary().startsWith("valid Vulkan GLSL"));
        assertTrue(
                validate(kind, sets, Options.builder().target(GlslTarget.OPENGL).build())
                        .failed());
        assertTrue(validate(kind, "#version 430\n" + loose, Options.defaults())
                .summary()
                .startsWith("valid OpenGL GLSL"));
        assertTrue(validate(kind, "#version 310 es\n" + loose, Options.defaults())
                .summary()
                .startsWith("valid OpenGL ES GLSL"));
    }

    @ParameterizedTest
    @EnumSource(names = {"EMBEDDED", "LOCAL"})
    void placesAMessageInItsHeader(Validators.Kind kind) {
        Source header = Source.of("h.glsl", "#pragma once\nint f() {\n  return VALUE;\n}\n");
        Options options = Options.builder()
                .includes((path, from) -> Optional.of(header).filter(it -> path.equals(it.name())))
                .build();
        String text = HEAD
                + "#include \"h.glsl\"\n#include \"h.glsl\"\n#if 0\n#include \"absent\"\n#endif\n/*\n#include \"absent\" */\nvoid main() { f(); }";
        assertEquals(
                "h.glsl:3:3",
                validate(kind, text, options).diagnostics().get(0).location().toString());
        assertEquals(
                List.of(),
                validate(kind, text, options.toBuilder().define("VALUE", "2").build())
                        .diagnostics());
    }

    @Test
    void countsTheLinesRoundDirectivesThatItTakesOut() {
        Source header = Source.of("h.glsl", "\uFEFF#line 90\r\nint f() { return 1; }");
        Options options =
                Options.builder().includes((path, from) -> Optional.of(header)).build();
        String text = "#version 450\n/* before\n*/ #include <h.glsl> /* after\n*/\n  void main() { f(1); }";
        assertEquals(
                new Location("a.comp", 5, 3, 21, "  void main() { f(1); }"),
                new EmbeddedGlslang(Duration.ofMinutes(1))
                        .validate(Candidate.ofSource(Source.of("a.comp", text), Language.GLSL, Stage.COMPUTE, options))
                        .diagnostics()
                        .get(0)
                        .location());
    }

    @Test
    void doesNotCallInvalidWhatTheEmbeddedGlslangCannotJudge() {
        Candidate old = Candidate.ofSource(
                Source.of("a.frag", "#version 120\nvoid main() { gl_FragColor = vec4(1.0); }"),
                Language.GLSL,
                Stage.FRAGMENT,
                Options.defaults());
        Validator embedded = Validators.open(Validators.Kind.EMBEDDED, null, Map.of());
        assertTrue(assertThrows(ToolException.class, () -> embedded.validate(old))
                .getMessage()
                .contains("--validator local"));
    }

    @Test
    void leadsAMessageAboutAPortBackToTheSource() {
        Translation port = Atomport.translate(Source.of("a.hlsl", HLSL), Options.defaults());
        Candidate broken = Candidate.ofPort("a.comp", port, Options.defaults())
                .withOptions(
                        Options.builder().define("atomicAdd", "noSuchFunction").build());
        Diagnostic first = new EmbeddedGlslang(Validators.TIMEOUT)
                .validate(broken)
                .diagnostics()
                .get(0);
        assertEquals(
                "a.hlsl:4", first.location().file() + ":" + first.location().line());
        assertTrue(first.related().get(0).location().lineText().contains("atomicAdd"));
    }

    @Test
    void saysWhatWasNotCheckedWithoutDxc() {
        Validator validator = Validators.open(Validators.Kind.EMBEDDED, null, Map.of());
        Verdict verdict = validator.validate(hlsl(HLSL));
        assertEquals(Verdict.Outcome.UNCHECKED, verdict.outcome());
        assertTrue(verdict.summary().contains("not compiled"));
        assertTrue(validator.validate(hlsl(HLSL.replace("b[0]", "c[0]"))).failed());
    }

    @Test
    void namesTheRemedyForAMissingTool(@TempDir Path directory) {
        Candidate glsl =
                Candidate.ofSource(Source.of("a.comp", HEAD), Language.GLSL, Stage.COMPUTE, Options.defaults());
        Validator local = Validators.open(Validators.Kind.LOCAL, null, Map.of("PATH", directory.toString()));
        assertTrue(assertThrows(ToolException.class, () -> local.validate(glsl))
                .getMessage()
                .contains("glslang-tools"));
        Validator dxc = Validators.open(Validators.Kind.DXC, null, Map.of());
        assertTrue(assertThrows(ToolException.class, () -> dxc.validate(hlsl(HLSL)))
                .getMessage()
                .contains("install"));
        Validator misnamed = Validators.open(Validators.Kind.EMBEDDED, null, Map.of("DXC", directory.toString()));
        assertThrows(ToolException.class, () -> misnamed.validate(hlsl(HLSL)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void readsDxcMessages(@TempDir Path directory) throws IOException {
        Map<String, String> environment = fakeDxc(directory, "echo \"shader.hlsl:4:20: error: profile $2\"; exit 1");
        Verdict verdict =
                Validators.open(Validators.Kind.DXC, null, environment).validate(hlsl(HLSL));
        assertEquals(
                "[a.hlsl:4:20: error: profile cs_6_6 [dxc]]",
                verdict.diagnostics().toString());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsDxcFromRejectingItsOwnLifetimeMarkers(@TempDir Path directory) throws IOException {
        String script =
                "case \"$*\" in *-disable-lifetime-markers*) echo > shader.bin;; *) echo 'error: validation errors'; exit 1;; esac";
        assertFalse(Validators.open(Validators.Kind.DXC, null, fakeDxc(directory, script))
                .validate(hlsl(HLSL))
                .failed());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void blamesTheToolWhenItCrashesOrHangs(@TempDir Path directory) throws IOException {
        Validator crashing = Validators.open(Validators.Kind.DXC, null, fakeDxc(directory, "exit 139"));
        assertTrue(assertThrows(ToolException.class, () -> crashing.validate(hlsl(HLSL)))
                .getMessage()
                .contains("status 139"));
        Validator hanging =
                new Validators(Validators.Kind.DXC, null, fakeDxc(directory, "sleep 600"), Duration.ofMillis(100));
        assertTrue(assertThrows(ToolException.class, () -> hanging.validate(hlsl(HLSL)))
                .getMessage()
                .contains("did not finish"));
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            echo 'Internal compiler error: stack overflow'; exit 5              | stack overflow
            echo 'error: Internal Compiler error: bad cast'; exit 5             | bad cast
            echo 'dxc failed : error code 0x8007000e.'; exit 1                  | 0x8007000e
            echo 'shader.hlsl:1:1: error: first'; kill -ABRT $$                 | signal 6
            echo 'dxc: error while loading shared libraries: libdxil'; exit 127 | libdxil
            echo 'fatal error: failed to legalize'; echo 'note: please file a bug report'; exit 5 | legalize
            exit 5                                                              | no verdict
            exit 0                                                              | no compiled shader
            """)
    void namesHowDxcBroke(String script, String named, @TempDir Path directory) throws IOException {
        Validator broken = Validators.open(Validators.Kind.DXC, null, fakeDxc(directory, script));
        String message = assertThrows(ToolException.class, () -> broken.validate(hlsl(HLSL)))
                .getMessage();
        assertTrue(message.contains(named), message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void doesNotTakeAQuotedLineForACrash(@TempDir Path directory) throws IOException {
        String script = "echo 'shader.hlsl:1:1: error: unknown type'; head -1 shader.hlsl; exit 5";
        assertTrue(Validators.open(Validators.Kind.DXC, null, fakeDxc(directory, script))
                .validate(hlsl("Internal compiler error\n" + HLSL))
                .failed());
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            echo 'INTERNAL ERROR: 0:1: no such node'; exit 2 | no such node
            echo 'Missing functionality: atomic'; exit 0     | Missing functionality
            echo 'ERROR: 0:1: first'; kill -SEGV $$          | signal 11
            exit 2                                           | no verdict
            exit 0                                           | no answer
            """)
    void namesHowGlslangBroke(String script, String named, @TempDir Path directory) throws IOException {
        Files.move(Path.of(fakeDxc(directory, script).get("DXC")), directory.resolve("glslangValidator"));
        Validator broken = Validators.open(Validators.Kind.LOCAL, null, Map.of("PATH", directory.toString()));
        Candidate glsl =
                Candidate.ofSource(Source.of("a.comp", HEAD), Language.GLSL, Stage.COMPUTE, Options.defaults());
        String message =
                assertThrows(ToolException.class, () -> broken.validate(glsl)).getMessage();
        assertTrue(message.contains(named), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "layout(shared) uniform U { float n; }; void main() { x = n; }",
                "layout(packed) uniform U { float n; }; void main() { x = n; }",
                "uniform float n; void main() { x = noise1(n); }",
                "uniform float n; void main() { x = n * gl_DepthRange.far; }"
            })
    void cannotJudgeWhatHasNoSpirv(String code) {
        String text = HEAD + "shared float x;\n" + code;
        String message = assertThrows(
                        ToolException.class, () -> validate(Validators.Kind.EMBEDDED, text, Options.defaults()))
                .getMessage();
        assertTrue(message.contains("--validator local"), message);
        assertFalse(validate(Validators.Kind.LOCAL, text, Options.defaults()).failed());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            /* vk::Buffer */ // SubpassInput input                          | DXIL
            [RootSignature("vk::x SubpassInput y")] void f();               | DXIL
            @#ifdef __spirv__@uint n = vk::RawBufferLoad(0);@#endif          | DXIL
            @#define UNUSED vk::ReadClock(1)                                 | DXIL
            namespace vk { uint f(); } uint n = vk::f();                    | DXIL
            uint SubpassInputs, SubpassInput;                               | DXIL
            [[vk :: binding(0), vk::post_depth_coverage]] void f();         | DXIL
            void f([[vk::builtin("DeviceIndex")]] uint n : N);              | DXIL_IF_SEMANTICS_ALLOW
            uint n = a[b[0]] + vk /* spaced */ :: RawBufferLoad(0);         | SPIRV
            @#define NAME(kind) kind##Input@NAME(Subpass)<float4> input;     | SPIRV
            [[vk::ext_instruction(1)]] uint f();                            | SPIRV
            @#ifndef __spirv__@#error for Vulkan@#endif                      | SPIRV
            """)
    void choosesTheBackEndFromTokens(String lines, BackEnd expected) {
        assertEquals(expected, BackEnd.of(lines.replace('@', '\n') + "\n" + HLSL, Options.defaults()));
    }

    @Test
    void onlyAMeshShadersPointsNeedSpirv() {
        String points = "[outputtopology(\"point\")] void main() {}";
        assertEquals(
                BackEnd.SPIRV,
                BackEnd.of(points, Options.builder().stage(Stage.MESH).build()));
        assertEquals(
                BackEnd.DXIL,
                BackEnd.of(points, Options.builder().stage(Stage.HULL).build()));
    }

    @Test
    void agreesWithTheRealDxc() {
        Assumptions.assumeTrue(Dxc.find(System.getenv(), Validators.TIMEOUT).isPresent(), "needs dxc");
        Validator validator = Validators.open(Validators.Kind.DXC, null, System.getenv());
        assertEquals(Verdict.Outcome.VALID, validator.validate(hlsl(HLSL)).outcome());
        assertEquals(
                4,
                validator
                        .validate(hlsl(HLSL.replace("b[0]", "c[0]")))
                        .diagnostics()
                        .get(0)
                        .location()
                        .line());
    }
}
