package dev.atomport.cli;

import dev.atomport.cli.batch.CompilerFlags;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.Settings;
import dev.atomport.cli.output.DiagnosticSink;
import dev.atomport.cli.usage.ArgumentFiles;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagParser;
import dev.atomport.cli.usage.FlagValues;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A command that the Maven plugin runs in its own process, and whose diagnostics go to its log. */
public final class HostedCommand {
    private final Command command;
    private final Invocation invocation;

    /**
     * Reads the arguments and the configuration file.
     *
     * @param directory an absolute path, which relative ones start from
     * @param text takes all that is printed beside the diagnostics
     */
    public HostedCommand(String name, List<String> arguments, Path directory, PrintStream text, DiagnosticSink log) {
        command = Commands.named(name).create();
        List<Flag> taken = command.usage().flags();
        List<Path> argumentFiles = new ArrayList<>();
        List<String> words = ArgumentFiles.expand(arguments, directory, argumentFiles);
        FlagValues flags = new FlagParser(taken).parse(CompilerFlags.respelled(words, taken, directory));
        Settings settings = new Settings(name, flags, directory, Commands::configurable);
        invocation = new Invocation(
                settings, argumentFiles, directory, InputStream.nullInputStream(), text, text, false, null, log);
    }

    public Invocation invocation() {
        return invocation;
    }

    public ExitCode run() {
        return command.run(invocation);
    }
}
