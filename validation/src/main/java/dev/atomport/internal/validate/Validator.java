package dev.atomport.internal.validate;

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
}
