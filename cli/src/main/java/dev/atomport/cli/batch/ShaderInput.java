package dev.atomport.cli.batch;

import dev.atomport.Options;
import dev.atomport.Source;

/**
 * A shader with everything that the command line and the configuration file say about it.
 *
 * @param oneOfSeveral whether its file stands in the batch once for each of its entry points
 */
public record ShaderInput(ShaderPath file, Source source, Options options, boolean oneOfSeveral) {
    /** What messages call it. */
    public String label() {
        return oneOfSeveral ? file.name() + " (" + options.entry().orElseThrow() + ")" : file.name();
    }
}
