package dev.atomport.internal.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Validators;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs shaders that state what they must compute. The values are those of DXC's SPIR-V on lavapipe. */
class HlslSemanticsTest {
    private static Source load(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(HlslSemanticsTest.class.getResourceAsStream("hlsl/" + name))) {
            return Source.of(name, new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"literals", "conversions", "overloads", "structs", "templates", "buffers", "version-2018"})
    void sourceAndPortsComputeWhatDxcDoes(String name) throws IOException {
        Source source = load(name + ".hlsl");
        Options options = Options.builder()
                .language(Language.HLSL)
                .hlslVersion(name.endsWith("2018") ? 2018 : 2021)
                .includes((path, includer) -> Optional.of(load(path)))
                .build();
        long stated =
                source.text().lines().filter(line -> line.contains("EXPECT(")).count();
        EmulatedShader shader = new EmulatedShader(source, options);
        assertHolds("source", shader, stated);
        try (Validator validator = Validators.open(Validators.Kind.EMBEDDED, null, Map.of())) {
            EmulatedShader port = shader.port(validator);
            assertHolds("port", port, stated);
            assertHolds("port of the port", port.port(validator), stated);
        }
    }

    private static void assertHolds(String what, EmulatedShader shader, long stated) {
        int[] record = shader.run()[0];
        List<String> misses = new ArrayList<>();
        for (int at = 1; at < 3 * record[0]; at += 3) {
            if (record[at + 1] != record[at + 2]) {
                misses.add("line " + record[at] + " gives " + record[at + 1] + ", not " + record[at + 2]);
            }
        }
        assertEquals(List.of(), misses, what);
        assertEquals(stated, record[0], what);
    }
}
