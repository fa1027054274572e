package dev.atomport.cli.batch;

import dev.atomport.Options;
import dev.atomport.Source;

/**
 * A shader with everything that the command line and the configuration file say about it.
 *
 * @param label its file's name, and its entry point if the file has several
 */
public record ShaderInput(ShaderPath file, Source source, Options options, String label) {}
