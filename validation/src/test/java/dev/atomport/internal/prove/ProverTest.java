package dev.atomport.internal.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Each shader in the resources beside this class is a source, with a port that was written apart from it under the same
 * name, or else atomport's own. The port must be proved. Its source's last lines are edits to that port, each with what the
 * prover must then say: {@code // unproved: a + b => a - b}.
 */
class ProverTest {
    private static final Path CASES = Path.of("src/test/resources/dev/atomport/internal/prove");
    private static final Pattern EDIT = Pattern.compile("(?m)^// (proved|unproved|differs): (.*?) =>(.*)$");

    @TestFactory
    Stream<DynamicTest> portsAndTheirEdits() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(CASES)) {
            for (Path file : files.filter(each -> !each.toString().contains(".port."))
                    .sorted()
                    .toList()) {
                Source source = Source.of(file.getFileName().toString(), Files.readString(file));
                Source port = portOf(source);
                tests.add(DynamicTest.dynamicTest(source.name(), () -> expect("proved", source, port)));
                EDIT.matcher(source.text())
                        .results()
                        .forEach(edit -> tests.add(DynamicTest.dynamicTest(source.name() + " " + edit.group(), () -> {
                            String text = port.text()
                                    .replaceFirst(
                                            Pattern.quote(edit.group(2)),
                                            Matcher.quoteReplacement(
                                                    edit.group(3).strip()));
                            assertNotEquals(port.text(), text, "the edit changes nothing");
                            expect(edit.group(1), source, Source.of(port.name(), text));
                        })));
            }
        }
        return tests.stream();
    }

    private static Source portOf(Source source) throws IOException {
        String stem = source.name().substring(0, source.name().indexOf('.')) + ".port.";
        try (Stream<Path> files = Files.list(CASES)) {
            Path written = files.filter(each -> each.getFileName().toString().startsWith(stem))
                    .findFirst()
                    .orElse(null);
            return written == null
                    ? Source.of(
                            stem + "hlsl",
                            Atomport.translate(source, Options.defaults()).text())
                    : Source.of(written.getFileName().toString(), Files.readString(written));
        }
    }

    private static void expect(String verdict, Source source, Source port) {
        Proof proof = prove(source, port, Prover.BUDGET);
        assertEquals(verdict, proof.proved() ? "proved" : proof.differs() ? "differs" : "unproved", proof.summary());
    }

    private static Proof prove(Source source, Source port, long budget) {
        Diagnostics diagnostics = new Diagnostics();
        Shader first = ShaderReader.read(source, Options.defaults(), diagnostics);
        assertNotNull(first, () -> diagnostics.list().toString());
        Shader second =
                ShaderReader.read(port, Options.builder().stage(first.stage()).build(), diagnostics);
        assertNotNull(second, () -> diagnostics.list().toString());
        return Prover.prove(first, second, Options.defaults(), budget);
    }

    private static final Source SOURCE = Source.of("a.hlsl", """
            RWStructuredBuffer<uint> data : register(u0);
            [numthreads(4, 1, 1)]
            void main(uint i : SV_GroupIndex) {
                uint scaled = data[i] * 3;
                data[i] = scaled ^ 5;
            }
            """);

    private static Source port(int factor) {
        return Source.of("a.comp", """
                #version 450
                layout(local_size_x = 4) in;
                layout(binding = 0) buffer Data { uint data[]; };
                void main() {
                    uint i = gl_LocalInvocationIndex;
                    uint scaled = data[i] * %du;
                    data[i] = scaled ^ 5u;
                }
                """.formatted(factor));
    }

    @Test
    void aProofNamesItsAssumptions() {
        assertEquals(
                "proved for every input and schedule, assuming that the source has no race",
                prove(SOURCE, port(3), Prover.BUDGET).summary());
    }

    @Test
    void aFailureNamesTheLinesWhereTheValuesPart() {
        assertEquals(
                "not proved: the value of the store of 'data' is computed otherwise (a.hlsl:4 and a.comp:6)",
                prove(SOURCE, port(7), Prover.BUDGET).summary());
    }

    @Test
    void retryLoopsThatBeginWithOtherGuessesDoNotMakeAsManyAttempts() {
        String shader = """
                #version 450
                #extension GL_EXT_shader_atomic_float : require
                layout(local_size_x = 8) in;
                layout(binding = 0) buffer Data { float sum; uint bits; uint counts[]; };
                void main() {
                    atomicAdd(sum, 1.0);
                    uint old = %s;
                    uint seen;
                    uint tries = 0u;
                    do {
                        seen = old;
                        old = atomicCompSwap(bits, seen, floatBitsToUint(uintBitsToFloat(seen) + 2.0));
                        tries++;
                    } while (old != seen);
                    counts[gl_LocalInvocationIndex] = %s;
                }
                """;
        BiFunction<String, String, Source> retrying =
                (guess, result) -> Source.of("a.comp", shader.formatted(guess, result));
        expect("proved", retrying.apply("bits", "old"), retrying.apply("0u", "old"));
        expect("unproved", retrying.apply("bits", "tries"), retrying.apply("0u", "tries"));
    }

    @Test
    void aClampWhoseBoundsMayBeInTheWrongOrderIsAnAssumption() {
        for (String bound : List.of("9u", "i")) {
            Source source =
                    Source.of("a.hlsl", SOURCE.text().replace("scaled ^ 5", "clamp(scaled, 5u, " + bound + ")"));
            Source port =
                    Source.of("a.comp", port(3).text().replace("scaled ^ 5u", "clamp(scaled, 5u, " + bound + ")"));
            Proof proof = prove(source, port, Prover.BUDGET);
            assertTrue(proof.proved(), proof::summary);
            assertEquals(bound.equals("i"), proof.summary().contains("--exact"), proof::summary);
        }
    }

    @Test
    void aSpentBudgetProvesNothing() {
        assertTrue(prove(SOURCE, port(3), 20).summary().startsWith("not proved: the proof's budget is spent"));
    }
}
