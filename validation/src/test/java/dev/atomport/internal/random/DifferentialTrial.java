package dev.atomport.internal.random;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Compares a shader with its port, bit for bit, using no part of atomport but {@link Atomport#translate}. */
record DifferentialTrial(OutsideCompilers compilers, PlainRunner runner) {
    enum Outcome {
        SAME,
        DIFFERENT,
        NOT_PORTED,
        PORT_REJECTED,
        /** The fault of the generator, of a compiler or of the driver. */
        SOURCE_REJECTED
    }

    record Result(Outcome outcome, String detail) {}

    /** Works in a directory, and leaves the source, the port and their compiled forms there. */
    Result run(Language language, String text, long seed, Path directory, UnaryOperator<String> fault)
            throws IOException, InterruptedException {
        Path source = Files.writeString(directory.resolve("source" + extension(language)), text);
        List<byte[]> inputs = RandomInputs.of(seed);
        List<byte[]> expected;
        try {
            expected = runner.run(compilers.compile(source, language), inputs);
        } catch (OutsideCompilers.Rejection | PlainRunner.Failure e) {
            return new Result(Outcome.SOURCE_REJECTED, e.getMessage());
        }
        Translation translation = Atomport.translate(Source.of(source.toString(), text), Options.defaults());
        if (!translation.succeeded()) {
            return new Result(
                    Outcome.NOT_PORTED,
                    translation.diagnostics().stream()
                            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                            .toList()
                            .toString());
        }
        Path port = Files.writeString(
                directory.resolve("port" + extension(language.other())), fault.apply(translation.text()));
        try {
            byte[] after = compilers.compile(port, language.other());
            return compare(expected, runner.run(after, inputs));
        } catch (OutsideCompilers.Rejection | PlainRunner.Failure e) {
            return new Result(Outcome.PORT_REJECTED, e.getMessage());
        }
    }

    static String extension(Language language) {
        return language == Language.HLSL ? ".hlsl" : ".comp";
    }

    /** Names the first word that differs in each resource, past the first words of the results, which sum up the others. */
    private static Result compare(List<byte[]> expected, List<byte[]> actual) {
        StringBuilder detail = new StringBuilder();
        for (int binding = 0; binding < expected.size(); binding++) {
            byte[] source = expected.get(binding);
            byte[] port = actual.get(binding);
            int from = binding == Wording.RESULTS_BINDING ? Wording.LANES * Wording.GROUPS * Integer.BYTES : 0;
            int later = Arrays.mismatch(source, from, source.length, port, from, port.length);
            int at = later >= 0 ? from + later : Arrays.mismatch(source, port);
            if (at >= 0) {
                int word = at / Integer.BYTES;
                detail.append("binding %d, word %d is 0x%X, and 0x%X in the port. "
                        .formatted(binding, word, word(source, word), word(port, word)));
            }
        }
        return new Result(
                detail.isEmpty() ? Outcome.SAME : Outcome.DIFFERENT,
                detail.toString().strip());
    }

    private static int word(byte[] bytes, int index) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(index * Integer.BYTES);
    }
}
