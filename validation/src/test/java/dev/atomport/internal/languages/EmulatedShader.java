package dev.atomport.internal.languages;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Verdict;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;

/** A shader's text with the options it is read with, which can be ported and run on zeroed buffers. */
record EmulatedShader(Source source, Options options) {
    static final int WORDS = 1024;

    Shader read() {
        Diagnostics diagnostics = new Diagnostics();
        Shader shader = ShaderReader.read(source, options, diagnostics);
        assertNotNull(shader, () -> diagnostics.list() + "\n" + source.text());
        return Objects.requireNonNull(shader);
    }

    /** Its port, which glslang must accept if it is GLSL. */
    EmulatedShader port(Validator validator) {
        Translation port = Atomport.translate(source, options);
        assertTrue(port.succeeded(), () -> port.diagnostics() + "\n" + source.text());
        if (port.language() == Language.GLSL) {
            Verdict verdict = validator.validate(Candidate.ofPort("port", port, options));
            assertFalse(verdict.failed(), () -> verdict.diagnostics() + "\n" + port.text());
        }
        return new EmulatedShader(
                Source.of("port", port.text()),
                options.toBuilder().language(port.language()).hlslVersion(2021).build());
    }

    /** The words of the buffers at bindings 0 and 1 after one group, or one quad of fragments. */
    int[][] run() {
        Program program = Program.compile(read());
        List<Resource> buffers = List.of(
                Resource.buffer(new byte[WORDS * Integer.BYTES]), Resource.buffer(new byte[WORDS * Integer.BYTES]));
        BoundResources resources = new BoundResources();
        for (ResourceSlot slot : program.slots()) {
            resources.bind(slot, 0, buffers.get(slot.binding()));
        }
        Dispatch dispatch = Dispatch.of(program.shader().stage() == Stage.COMPUTE ? 1 : 4, 1, 1)
                .withSubgroupSize(8);
        RunResult result = program.run(resources, dispatch);
        assertTrue(result.finished(), () -> result.findings().toString());
        int[][] words = new int[buffers.size()][WORDS];
        for (int i = 0; i < words.length; i++) {
            ByteBuffer.wrap(buffers.get(i).bytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer()
                    .get(words[i]);
        }
        return words;
    }
}
