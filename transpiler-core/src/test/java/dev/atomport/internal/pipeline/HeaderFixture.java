package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.project.StagePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Ports several shaders with the same headers, for the tests that extend it. */
abstract class HeaderFixture {
    static final String KERNEL = "[numthreads(1, 1, 1)] void main() ";
    static final String INCLUDE = "#include \"h.h\"\n";
    static final String GLSL = "#version 450\n#extension GL_EXT_shader_atomic_float : require\n";

    final Map<String, String> sources = new TreeMap<>();
    final Map<String, String> headers = new TreeMap<>();
    final List<String> said = new ArrayList<>();
    final Options.Builder options = Options.builder();
    boolean complete = true;

    /** For each shader, whether it was spared part of its headers. */
    final List<Boolean> abridged = new ArrayList<>();

    /** Ports shaders whose header is {@code h.h}, and returns their texts. Reading every header whole, with all in memory, must give the same. */
    List<String> port(String header, String... shaders) {
        sources.put("h.h", header);
        List<Translation> whole = portAll(false, shaders);
        List<String> texts = new ArrayList<>();
        for (Translation port : portAll(true, shaders)) {
            assertTrue(port.succeeded(), () -> port.diagnostics().toString());
            assertEquals(describe(whole.get(texts.size())), describe(port));
            port.diagnostics().stream()
                    .map(Diagnostic::code)
                    .filter(code -> !said.contains(code))
                    .forEach(said::add);
            for (Source each : port.headers()) {
                assertEquals(headers.computeIfAbsent(each.name(), unused -> each.text()), each.text());
            }
            texts.add(port.text());
        }
        return texts;
    }

    private static List<Object> describe(Translation port) {
        return List.of(
                port.text(),
                port.headers().stream()
                        .map(each -> each.name() + "\n" + each.text())
                        .toList(),
                IntStream.rangeClosed(1, (int) port.text().lines().count())
                        .mapToObj(port::sourceOf)
                        .toList(),
                Set.copyOf(port.diagnostics()),
                port.reflection().orElseThrow().resources(),
                Set.copyOf(port.reflection().orElseThrow().renames()));
    }

    private List<Translation> portAll(boolean abridges, String... shaders) {
        Options common = options.keepIncludes(true)
                .includes((path, includer) ->
                        Optional.ofNullable(sources.get(path)).map(text -> Source.of(path, text)))
                .build();
        HeaderSharing sharing = new HeaderSharing(
                new ProjectPlan(StagePlan.NONE, complete),
                abridges ? 0 : Long.MAX_VALUE,
                abridges ? 0 : Long.MAX_VALUE);
        List<HeaderSharing.Draft> drafts = new ArrayList<>();
        for (String text : shaders) {
            Options own = text.startsWith("// -E ")
                    ? common.toBuilder()
                            .entry(text.substring(6, text.indexOf('\n')))
                            .build()
                    : common;
            String name = "s" + drafts.size()
                    + (text.contains("gl_FragCoord") ? ".frag" : text.startsWith("#version") ? ".comp" : ".hlsl");
            HeaderSharing.Drafter drafter = sharing.drafter();
            drafts.add(drafter.draft(Source.of(name, text), own, HeaderSharing.Place.ALONE));
            sharing.learnFrom(drafter, drafts);
        }
        sharing.settle(drafts, Runnable::run);
        abridged.clear();
        drafts.forEach(draft -> abridged.add(draft.isAbridged()));
        return drafts.stream().map(sharing::portOf).toList();
    }

    static String storing(String value) {
        return INCLUDE + "RWBuffer<float> a;\n" + KERNEL + "{ a[0] = " + value + "; }\n";
    }

    static void assertHas(String text, String part) {
        assertTrue(text.contains(part), text);
    }
}
