package dev.atomport.internal.job;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.compare.ReadShader;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** Shaders and jobs from text, for tests. */
public final class JobFixture {
    private JobFixture() {}

    /** A compute shader; GLSL if it begins with {@code #version}. */
    public static ReadShader shader(String name, String text) {
        Language language = text.startsWith("#version") ? Language.GLSL : Language.HLSL;
        return shader(
                name,
                text,
                Options.builder().language(language).stage(Stage.COMPUTE).build());
    }

    public static ReadShader shader(String name, String text, Options options) {
        Diagnostics diagnostics = new Diagnostics();
        ReadShader shader = ReadShader.of(Source.of(name, text), options, diagnostics);
        return Objects.requireNonNull(shader, () -> diagnostics.list().toString());
    }

    public static Program program(String text) {
        return Program.compile(shader("shader", text).shader());
    }

    /** A job in which single quotes stand for double ones. */
    public static Job job(String text) {
        try {
            return JobReader.read(Source.of("job.json", text.replace('\'', '"')), Path.of(""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Workload bind(String job, Program program) {
        return JobBinder.bind(job(job), program, new Diagnostics());
    }

    /** A workload after it has been written to a directory as a job, and read again. */
    static Workload savedAndRead(Workload workload, Program program, Path directory) throws IOException {
        for (Map.Entry<String, byte[]> file :
                JobWriter.write(workload, "saved", "a \"quoted\" text").entrySet()) {
            Files.write(directory.resolve(file.getKey()), file.getValue());
        }
        Job saved = JobReader.read(Source.of("saved", Files.readString(directory.resolve("saved.json"))), directory);
        return JobBinder.bind(saved, program, new Diagnostics());
    }

    public static RunRecord run(Program program, Workload workload) {
        return new WorkloadRunner(program, WorkloadRunner.ParameterMapping.DIRECT).run(workload, dispatch -> dispatch);
    }
}
