package dev.atomport.internal.validate;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.internal.files.PortNames;
import dev.atomport.internal.preprocess.SplicedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** How {@code glslangValidator} is called and understood, wherever it runs. */
final class GlslangCommand {
    static final String PROGRAM = "glslangValidator";

    /** Its statuses for a shader that does not compile, and for one that does not link. */
    private static final Set<Integer> REJECTED = Set.of(2, 3);

    private GlslangCommand() {}

    static List<String> arguments(Candidate candidate, String file) {
        List<String> arguments =
                new ArrayList<>(List.of("-l", "-S", PortNames.extension(Language.GLSL, candidate.stage())));
        if (candidate.options().target() == GlslTarget.VULKAN) {
            arguments.addAll(List.of("-V", "--target-env", "vulkan1.2", "-o", file + ".spv"));
        }
        candidate.options().defines().forEach((name, value) -> arguments.add("-D" + name + "=" + value));
        arguments.add(file);
        return arguments;
    }

    static Verdict verdict(Candidate candidate, SplicedText text, ToolProcess.Exit exit, String tool) {
        Breakdown.rethrow(tool, exit, text);
        if (exit.status() != 0 && !REJECTED.contains(exit.status())) {
            throw Breakdown.of(
                    tool,
                    "ended with status " + exit.status(),
                    exit.log().lines().toList());
        } else if (exit.log().isBlank()) {
            // When it links, it prints at least the name of the file.
            throw Breakdown.of(tool, "gave no answer", List.of());
        }
        return CompilerLog.verdict(
                candidate, text, exit.status() == 0, exit.log(), CompilerLog.flavour(candidate), tool);
    }
}
