package dev.atomport.internal.switches.headers;

import static dev.atomport.internal.stage.normalise.StagePorts.assertHas;
import static dev.atomport.internal.stage.normalise.StagePorts.assertLacks;
import static dev.atomport.internal.stage.normalise.StagePorts.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What a batch makes of a header whose port differs between its shaders. */
class HeaderDivisionTest {
    private final Map<String, String> files = new HashMap<>();
    private final List<Translation> ports = new ArrayList<>();
    private final Map<String, String> headers = new TreeMap<>();

    /** Ports a shader for each opening, which is followed by an {@code #include} of {@code common.h}. */
    private void batch(String... openings) {
        Options options = Options.builder()
                .keepIncludes(true)
                .includes((path, includer) -> Optional.of(Source.of(path, files.get(path))))
                .build();
        Map<String, Translation> separate = new LinkedHashMap<>();
        for (String opening : openings) {
            String text = opening + "\n#include \"common.h\"\n[numthreads(1, 1, 1)]\nvoid main() { run(); }\n";
            Translation port = Atomport.translate(Source.of("a.hlsl", text), options);
            assertTrue(port.succeeded(), () -> port.diagnostics().toString());
            separate.put(separate.size() + ".comp", port);
        }
        ports.addAll(SharedHeaders.share(separate).values());
        for (Translation port : ports) {
            for (Source header : port.headers()) {
                assertEquals(headers.computeIfAbsent(header.name(), unused -> header.text()), header.text());
            }
        }
    }

    private List<String> headerWarnings(int port) {
        return codes(ports.get(port)).stream()
                .filter(code -> code.startsWith("header"))
                .toList();
    }

    @Test
    void aHeaderThatIsTheSameForAllIsLeftWhole() {
        files.put("common.h", "uint one() { return ONE; }\nvoid run() { one(); }\n");
        batch("#define ONE 1", "#define ONE 2");
        assertHas(headers.get("common.glsl"), "uint one()", "void run()");
        assertEquals(List.of(), headerWarnings(0));
        assertLacks(ports.get(0).text(), "own part");
    }

    @Test
    void whatOneShaderAloneHasFollowsItsInclude() {
        files.put(
                "common.h",
                "uint one() { return 1; }\n#ifdef MORE\n// Twice.\nuint two() { return 2 * one(); }\n#endif\nvoid run() {}\n");
        batch("", "#define MORE");
        assertHas(headers.get("common.glsl"), "uint one()", "void run()");
        assertLacks(headers.get("common.glsl"), "Twice");
        assertHas(ports.get(1).text(), "#include \"common.glsl\"", "// Twice. uint two()");
        assertHas(ports.get(1).diagnostics().toString(), "part of 'common.h' (two) is inlined");
        assertEquals(List.of(), headerWarnings(0));
    }

    @Test
    void whatNeedsNothingOfTheHeaderGoesBeforeIt() {
        files.put(
                "common.h",
                "#ifdef BIG\nstatic const uint N = 8;\n#else\nstatic const uint N = 2;\n#endif\nvoid run() { uint n = N; }\n");
        batch("", "#define BIG");
        assertHas(ports.get(0).text(), "N = 2u;", "#include");
        assertHas(ports.get(1).text(), "N = 8u;", "#include");
        assertHas(headers.get("common.glsl"), "void run()");
    }

    @Test
    void whatDependsOnAPartThatLeavesGoesWithIt() {
        files.put("common.h", """
                uint one() { return 1; }
                uint pick() {
                #ifdef BIG
                    return 8 * one();
                #else
                    return one();
                #endif
                }
                #define PICKED pick()
                uint apart() { return 5; }
                void run() { uint n = PICKED; }
                """);
        batch("", "#define BIG");
        assertHas(headers.get("common.glsl"), "uint one()", "uint apart()");
        assertLacks(headers.get("common.glsl"), "run()");
        ports.forEach(port -> assertHas(port.text(), "#include", "uint pick()", "void run()", "void main()"));
    }

    @Test
    void aBindingThatMovedBecomesAMacro() {
        files.put(
                "common.h",
                "// The table.\nStructuredBuffer<uint> table : register(t0);\nvoid run() { uint n = table[0] + OWN; }\n");
        String clashing =
                "RWStructuredBuffer<uint> own : register(u0);\nuint mine() { return own[0]; }\n#define OWN mine()";
        batch("#define OWN 1u", "#define OWN 2u", clashing);
        assertHas(
                headers.get("common.glsl"),
                "#ifndef TableBlock_BINDING #define TableBlock_BINDING 0 #endif // The table.",
                "binding = TableBlock_BINDING",
                "void run()");
        assertHas(ports.get(2).text(), "#define TableBlock_BINDING 1", "#include");
        assertLacks(ports.get(0).text(), "_BINDING");
    }

    @Test
    void aBindingThatAMacroIsGivenBecomesAMacroToo() {
        files.put("common.h", """
                #define PASTE(a, b) a##b
                #define TABLE(name, slot) StructuredBuffer<uint> name : register(PASTE(t, slot))
                TABLE(table, 0);
                void run() { uint n = table[0] + OWN; }
                """);
        String clashing =
                "RWStructuredBuffer<uint> own : register(u0);\nuint mine() { return own[0]; }\n#define OWN mine()";
        batch("#define OWN 1u", "#define OWN 2u", clashing);
        assertHas(headers.get("common.glsl"), "TABLE(table, ", "_BINDING);", "void run()");
    }

    @Test
    void whatAMacroDeclaresTakesItsUsersAlong() {
        files.put("common.h", """
                #define GETTER(name, type) uint name(type from) { return from.a; }
                struct Small { uint a; };
                struct Big { uint a, b; };
                #ifdef BIG
                GETTER(get, Big)
                #else
                GETTER(get, Small)
                #endif
                void run() { KIND held; get(held); }
                """);
        batch("#define KIND Small", "#define BIG\n#define KIND Big");
        assertHas(headers.get("common.glsl"), "struct Big");
        assertHas(ports.get(1).text(), "#include", "GETTER(get, Big)", "void run()");
    }

    @Test
    void aPartLeavesEveryHeaderThatItDiffersIn() {
        files.put("common.h", "#include \"inner.h\"\nvoid run() {}\n");
        files.put("inner.h", "uint one() { return 1; }\n#ifdef MORE\nuint two() { return 2 * one(); }\n#endif\n");
        batch("", "#define MORE");
        assertEquals(Set.of("common.glsl", "inner.glsl"), headers.keySet());
        assertHas(ports.get(1).text(), "#include \"common.glsl\"", "uint two()");
        assertEquals(List.of("header-inlined"), headerWarnings(1));
    }

    @Test
    void aDefaultIsNotSharedWithAShaderThatOverridesIt() {
        files.put("common.h", "#ifndef N\n#define N 4\n#endif\nvoid run() { int n = N; }\n");
        batch("", "#define N 8");
        assertLacks(headers.get("common.glsl"), "#define N");
        assertHas(ports.get(0).text(), "#define N 4", "#include");
    }

    @Test
    void aShaderWithNothingInCommonHasTheHeaderInlined() {
        files.put("common.h", "#ifdef ODD\nvoid run() { int odd; }\n#else\nvoid run() {}\n#endif\n");
        batch("", "", "#define ODD");
        assertHas(headers.get("common.glsl"), "void run() {}");
        assertLacks(ports.get(2).text(), "#include");
        assertEquals(List.of("header-inlined"), headerWarnings(2));
    }
}
