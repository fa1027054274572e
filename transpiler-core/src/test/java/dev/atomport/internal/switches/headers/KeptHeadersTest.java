package dev.atomport.internal.switches.headers;

import static dev.atomport.internal.stage.normalise.StagePorts.assertHas;
import static dev.atomport.internal.stage.normalise.StagePorts.assertLacks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class KeptHeadersTest {
    private static final Map<String, String> FILES = Map.of(
            "common.h",
            """
            // Licence.
            #ifndef COMMON_H
            #define COMMON_H
            #include "deep/once.h"
            #define TWICE(x) ((x) * 2u)
            #define THRICE(x) ((x) * 3u)
            uint unused() { return ONE; }
            #endif // COMMON_H
            """,
            "once.h",
            "#pragma once\nstatic const uint ONE = 1;\n",
            "typed.h",
            "uint pick() { return uint(CHOICE); }\n#ifdef MORE\nuint more() { return 2; }\n#endif\n");
    private static final Options OPTIONS = Options.builder()
            .keepIncludes(true)
            .includes((path, includer) -> {
                String name = path.substring(path.lastIndexOf('/') + 1);
                return Optional.ofNullable(FILES.get(name)).map(text -> Source.of(name, text));
            })
            .build();

    private static Translation port(String before, String value, Options options) {
        String text =
                before + "RWStructuredBuffer<uint> w;\n[numthreads(1, 1, 1)]\nvoid main() { w[0] = " + value + "; }\n";
        Translation port = Atomport.translate(Source.of("a.hlsl", text), options);
        assertTrue(port.succeeded(), () -> port.diagnostics().toString());
        return port;
    }

    private static Map<String, String> headers(@Nullable Translation port) {
        Map<String, String> files = new TreeMap<>();
        Objects.requireNonNull(port).headers().forEach(header -> files.put(header.name(), header.text()));
        return files;
    }

    @Test
    void eachHeaderIsAFileWithItsGuardAndAllItsCode() {
        Translation port = port("#include \"common.h\"\n#include \"common.h\"\n", "ONE", OPTIONS);
        assertHas(port.text(), "GL_GOOGLE_include_directive", "#include \"common.glsl\" #include \"common.glsl\"");
        assertLacks(port.text(), "unused");
        Map<String, String> files = headers(port);
        assertEquals(Set.of("common.glsl", "deep/once.glsl"), files.keySet());
        assertHas(
                files.getOrDefault("common.glsl", ""),
                "// Licence. #ifndef COMMON_H #define COMMON_H #include \"deep/once.glsl\"",
                "unused()",
                "#endif // COMMON_H");
        assertHas(files.getOrDefault("deep/once.glsl", ""), "#ifndef INCLUDED_ONCE_H", "ONE = 1u;");
    }

    @Test
    void noHeaderLeavesThePortsDirectory() {
        assertEquals(
                Set.of("once.glsl"),
                headers(port("#include \"../../once.h\"\n", "ONE", OPTIONS)).keySet());
        assertEquals(
                Set.of("etc/once.glsl"),
                headers(port("#include \"/etc/once.h\"\n", "ONE", OPTIONS)).keySet());
    }

    @Test
    void aSwitchInAHeaderStaysThere() {
        Options options = OPTIONS.toBuilder().keepAllSwitches(true).build();
        Translation port = port("#define CHOICE 1\n#include \"typed.h\"\n", "pick()", options);
        assertHas(headers(port).getOrDefault("typed.glsl", ""), "#ifdef MORE uint more()");
    }
}
