package dev.atomport.cli.translate;

import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.usage.Flag;
import java.util.List;

/** The flags of {@code translate} alone. */
public final class TranslateFlags {
    public static final Flag OUTPUT = Flag.valued(
                    "--output",
                    "FILE|DIR",
                    "the port, or the directory that mirrors the inputs (default: standard output)")
            .or("-o");
    public static final Flag SOURCE_MAP =
            Flag.toggle("--source-map", "write PORT.map, which leads from each line back to the source");
    public static final Flag REFLECT =
            Flag.valued("--reflect", "FILE", "write the bindings, layouts, group size and renames as JSON");
    public static final Flag DEPFILE =
            Flag.valued("--depfile", "FILE", "write what each port depends on, for Make and Ninja");
    public static final Flag DEPFILE_BESIDE = Flag.toggle("-MD", "as --depfile, with the output's name and .d");
    public static final Flag DEPFILE_TARGET =
            Flag.valued("-MT", "TARGET", "give the depfile one rule, for this target; repeatable");
    public static final Flag DEPFILE_OUTPUTS =
            Flag.toggle("--depfile-outputs", "with -MT, also list the ports, so that a deleted one is made again");
    public static final Flag ROOT = Flag.valued(
            "--root", "DIR", "the directory that the output mirrors (default: each directory that is named)");
    public static final Flag UPDATE =
            Flag.toggle("--update", "merge the source's changes into ports that have been edited");
    public static final Flag CHECK = Flag.toggle("--check", "write no port; fail if one on disk is stale");
    public static final Flag WATCH = Flag.toggle("--watch", "port again whenever an input or a header changes");

    /** Those that make sense only when ports are written to files. */
    public static final List<Flag> FOR_FILES = List.of(
            OUTPUT,
            SOURCE_MAP,
            REFLECT,
            DEPFILE,
            DEPFILE_BESIDE,
            DEPFILE_TARGET,
            DEPFILE_OUTPUTS,
            UPDATE,
            CHECK,
            WATCH,
            ShaderFlags.KEEP_INCLUDES,
            ShaderBatch.REPORT);

    private TranslateFlags() {}
}
