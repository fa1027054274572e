package dev.atomport.internal.validate;

import dev.atomport.internal.preprocess.SplicedText;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** The {@code glslangValidator} on {@code PATH}. */
final class LocalGlslang implements Validator {
    private static final String FILE = "shader.glsl";

    private final Path program;
    private final Duration timeout;

    LocalGlslang(Map<String, String> environment, Duration timeout) {
        this.program = ToolProcess.find(GlslangCommand.PROGRAM, environment)
                .orElseThrow(
                        () -> new ToolException("glslangValidator is not on PATH; install it (glslang-tools on Debian,"
                                + " or the Vulkan SDK), or pass --validator embedded"));
        this.timeout = timeout;
    }

    @Override
    public Verdict validate(Candidate candidate) {
        SplicedText text = Validator.textOf(candidate);
        ToolProcess.Exit exit =
                ToolProcess.run(program, GlslangCommand.arguments(candidate, FILE), FILE, text.text(), timeout);
        return GlslangCommand.verdict(candidate, text, exit, GlslangCommand.PROGRAM);
    }
}
