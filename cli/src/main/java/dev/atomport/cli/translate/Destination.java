package dev.atomport.cli.translate;

import dev.atomport.Project;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code -o} names.
 *
 * @param path as the user wrote it; null for standard output
 * @param isDirectory whether the inputs are mirrored below it
 */
public record Destination(@Nullable Path path, boolean isDirectory) {
    public static Destination of(Invocation invocation) {
        FlagValues flags = invocation.flags();
        boolean several = flags.operands().size() > 1 || flags.has(ShaderFlags.ALL_ENTRIES);
        for (String operand : flags.operands()) {
            several |= !operand.equals("-")
                    && !operand.isEmpty()
                    && Files.isDirectory(invocation.directory().resolve(operand));
        }
        if (flags.has(TranslateFlags.DEPFILE_TARGET) && !flags.has(TranslateFlags.DEPFILE)) {
            throw CommandFailure.usage("-MT needs a depfile; ask for one with -MD or --depfile");
        } else if (flags.has(TranslateFlags.DEPFILE_OUTPUTS) && !flags.has(TranslateFlags.DEPFILE_TARGET)) {
            throw CommandFailure.usage("--depfile-outputs goes with -MT");
        }
        String name = flags.value(TranslateFlags.OUTPUT);
        if (name == null || name.equals("-")) {
            if (several) {
                throw CommandFailure.usage("several ports need a directory; name one with -o");
            }
            for (Flag flag : List.of(
                    ShaderFlags.KEEP_INCLUDES,
                    TranslateFlags.SOURCE_MAP,
                    TranslateFlags.DEPFILE_BESIDE,
                    TranslateFlags.DEPFILE,
                    TranslateFlags.UPDATE,
                    TranslateFlags.CHECK,
                    TranslateFlags.WATCH)) {
                if (flags.has(flag)) {
                    throw CommandFailure.usage(flag.name() + " needs the port in a file; name one with -o");
                }
            }
            return new Destination(null, false);
        }
        if (name.isEmpty()) {
            throw CommandFailure.usage("the name after -o is empty");
        }
        Path place = invocation.directory().resolve(name);
        boolean directory = several || name.endsWith("/") || name.endsWith(File.separator) || Files.isDirectory(place);
        if (directory && Files.exists(place) && !Files.isDirectory(place)) {
            throw CommandFailure.usage(name + " is a file, and these ports need a directory");
        }
        for (Flag flag : List.of(
                ShaderFlags.KEEP_INCLUDES, TranslateFlags.SOURCE_MAP, TranslateFlags.UPDATE, TranslateFlags.CHECK)) {
            if (flags.has(flag) && Project.isStream(place)) {
                throw CommandFailure.usage(flag.name() + " needs the port in a file, which " + name + " is not");
            }
        }
        return new Destination(Path.of(name), directory);
    }

    /** The project of the command line, whose ports go here. */
    public Project projectOf(ShaderBatch batch) {
        Invocation invocation = batch.invocation();
        if (path != null && isDirectory) {
            batch.builder().outputDirectory(path);
        } else if (path != null) {
            batch.builder().outputFile(path);
        }
        Path root = invocation.path(TranslateFlags.ROOT);
        if (root != null) {
            if (!Files.isDirectory(root)) {
                throw CommandFailure.usage("--root names " + invocation.display(root) + ", which is no directory");
            }
            batch.builder().root(root);
        }
        if (invocation.flags().has(TranslateFlags.UPDATE)) {
            batch.builder().update(new LineMerge());
        }
        batch.reserve(TranslateFlags.REFLECT);
        batch.reserve(TranslateFlags.DEPFILE);
        return batch.project(invocation.flags().operands());
    }
}
