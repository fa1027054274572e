package dev.atomport.internal.validate;

import dev.atomport.Diagnostic;
import java.util.List;

/**
 * What a validator said of one shader.
 *
 * @param summary for the user, as in "valid Vulkan GLSL (embedded glslang)"; it says what was not checked
 */
public record Verdict(Outcome outcome, String summary, List<Diagnostic> diagnostics) {
    public Verdict {
        diagnostics = List.copyOf(diagnostics);
    }

    /** Whether the shader passed. */
    public enum Outcome {
        VALID,
        INVALID,
        /** No outside compiler of its language was at hand. */
        UNCHECKED
    }

    public boolean failed() {
        return outcome == Outcome.INVALID;
    }
}
