package dev.atomport.internal.validate;

import dev.atomport.internal.preprocess.SplicedText;
import java.io.IOException;

/** An outside compiler. One instance serves a whole batch, from any number of threads. */
public interface Validator extends AutoCloseable {
    /**
     * Checks one shader.
     *
     * @throws ToolException if the tool is missing, breaks or runs out of time
     */
    Verdict validate(Candidate candidate);

    /** Releases what the batch held, such as a container. */
    @Override
    default void close() {}

    /** What a compiler is given. */
    static SplicedText textOf(Candidate candidate) {
        try {
            return new SplicedText(
                    candidate.source(),
                    candidate.language(),
                    candidate.options().includes());
        } catch (IOException e) {
            throw new ToolException(String.valueOf(e.getMessage()), e);
        }
    }
}
