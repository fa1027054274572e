package dev.atomport.internal.print.names;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static dev.atomport.internal.print.Ports.messages;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.print.Ports;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NamerTest {
    @Test
    void aHelperKeepsItsParametersThoughAStructSharesTheirName() {
        Translation port = Ports.fromGlsl(
                "struct a { int n; };", "a one = a(1);\ndata[0] = uint(distance(dvec4(data[1]), dvec4(one.n)));");
        Ports.assertHas("(double4 a, double4 b)", port);
    }

    @Test
    void onlyAStructGivesWayToALayoutWord() {
        Translation port =
                Ports.fromHlsl("struct binding { uint a; };\nstatic uint offset = 1;", "binding b; b.a = offset;");
        Ports.assertHas("binding_ b; b.a = offset;", port);
        assertEquals(1, Ports.messages(port, "renamed").size());
    }

    @Test
    void aBlockThatIsNamedLikeItsMemberSaysThatItIsTheBlock() {
        Translation port = Ports.fromHlsl("cbuffer view { float4 view; };", "data[0] = view.x;");
        Ports.assertHas("uniform viewBlock { vec4 view; };", port);
        assertEquals(
                List.of("'view' is renamed 'viewBlock', since the port has another 'view'"),
                Ports.messages(port, "renamed"));
    }

    @Test
    void whatReadingHasRenamedIsReportedToo() {
        Translation port = fromHlsl(
                "enum class Mode { Fast };\ntemplate<uint N> uint scaled(uint x) { return x * N; }\nnamespace util { static const uint Kept = 1; }",
                "data[0] = scaled<3>((uint) Mode::Fast) + util::Kept;");
        assertEquals(
                List.of(new Reflection.Rename("Fast", "Mode_Fast"), new Reflection.Rename("scaled", "scaled_3")),
                port.reflection().orElseThrow().renames());
        assertEquals(2, messages(port, "renamed").size());
    }

    @Test
    void anOutputThatSharesAnInputsNameIsReported() {
        Translation port = Ports.of(
                "struct V { float2 uv : UV; };\nV shade(V v) { return v; }",
                Options.builder().stage(Stage.VERTEX).entry("shade"));
        assertEquals(
                List.of(new Reflection.Rename("uv", "outUv")),
                port.reflection().orElseThrow().renames());
    }

    @Test
    void aReservedNameIsChangedAndReported() {
        Translation port = fromHlsl("", "uint input = 1, output = 2, output_ = 3;");
        assertEquals("uint input_ = 1u, output2 = 2u, output_ = 3u;\n", body(port));
        assertEquals(
                List.of(new Reflection.Rename("input", "input_"), new Reflection.Rename("output", "output2")),
                port.reflection().orElseThrow().renames());
        assertEquals(2, messages(port, "renamed").size());
    }

    @Test
    void aLocalMayHideABuiltinThatIsNotCalled() {
        assertEquals("float mix = 1.0, step = 2.0;\n", body(fromHlsl("", "float mix = 1.0, step = 2.0;")));
        assertEquals(
                "float mix_ = 1.0;\nmix_ = mix(0.0, mix_, 0.5);\n",
                body(fromHlsl("", "float mix = 1.0;\nmix = lerp(0.0, mix, 0.5);")));
    }

    @Test
    void anInitialiserStillReadsTheOuterVariable() {
        assertEquals("uint x = 1u;\n{ uint x2 = x + 1u; }\n", body(fromGlsl("", "uint x = 1u;\n{ uint x = x + 1u; }")));
    }

    @Test
    void aLocalDoesNotTakeAStructsName() {
        assertEquals("uint a = 0u, b2 = 1u;\n", body(fromHlsl("struct b { uint x; };", "uint a = 0, b = 1;")));
    }

    @Test
    void aTemporaryYieldsToTheSourcesName() {
        String statements = body(fromGlsl("", "data[1] = atomicAdd(data[0], 1u) + 1u;\nuint previousData = 5u;"));
        assertTrue(
                statements.startsWith("uint previousData2;\n") && statements.endsWith("uint previousData = 5u;\n"),
                statements);
    }

    @Test
    void overloadsKeepTheirNameUnlessTheyBecomeOne() {
        Translation port = fromHlsl(
                "uint f(uint x) { return 1; }\nuint f(float x) { return 2; }\nnamespace n { uint g(uint x) { return 3; } }\nuint g(uint x) { return 4; }",
                "data[0] = f(1u) + f(1.0f) + n::g(1u) + g(1u);");
        assertHas("uint f(uint x) { return 1u; }\nuint f(float x) { return 2u; }", port);
        Matcher calls =
                Pattern.compile("\\+ (\\w+)\\(1u\\) \\+ (\\w+)\\(1u\\);").matcher(port.text());
        assertTrue(calls.find());
        assertHas("uint " + calls.group(1) + "(uint x) { return 3u; }", port);
        assertHas("uint " + calls.group(2) + "(uint x) { return 4u; }", port);
    }
}
