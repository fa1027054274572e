package dev.atomport.cli;

import dev.atomport.AtomportException;
import dev.atomport.Fault;
import dev.atomport.cli.batch.CompilerFlags;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.Settings;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.usage.ArgumentFiles;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.FlagParser;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.cli.usage.HelpText;
import dev.atomport.cli.usage.ToolVersion;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The {@code atomport} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8);
        // Java cannot ask whether standard error is a terminal, so the launcher says.
        boolean terminal = Boolean.getBoolean("atomport.terminal");
        System.exit(run(List.of(args), Path.of(""), System.in, out, err, terminal));
    }

    /** Runs one command line and returns its exit code. Thread-safe; relative paths start from the given directory. */
    public static int run(String[] args, Path workingDirectory, InputStream in, PrintStream out, PrintStream err) {
        return run(List.of(args), workingDirectory, in, out, err, false);
    }

    static int run(
            List<String> args,
            Path workingDirectory,
            InputStream in,
            PrintStream out,
            PrintStream err,
            boolean terminal) {
        String help = "atomport --help";
        try {
            Path directory = workingDirectory.toAbsolutePath().normalize();
            List<Path> argumentFiles = new ArrayList<>();
            List<String> words = ArgumentFiles.expand(args, directory, argumentFiles);
            ExitCode exit = ExitCode.OK;
            if (!answersItself(words, out)) {
                Commands named = Commands.named(words.get(0));
                help = "atomport " + named.word() + " --help";
                Command command = named.create();
                CommandUsage usage = command.usage();
                FlagValues flags = new FlagParser(usage.flags())
                        .parse(CompilerFlags.respelled(words.subList(1, words.size()), usage.flags(), directory));
                if (flags.has(CommandUsage.HELP)) {
                    out.print(HelpText.of(named.word(), usage));
                } else {
                    boolean configurable =
                            named != Commands.SCHEMA && named != Commands.COMPLETION && named != Commands.LSP;
                    Settings settings = new Settings(
                            named.word(),
                            configurable ? flags : flags.with(ShaderBatch.NO_CONFIG, ""),
                            directory,
                            Commands::configurable);
                    exit = command.run(
                            new Invocation(settings, argumentFiles, directory, in, out, err, terminal, null, null));
                }
            }
            if (out.checkError()) {
                throw CommandFailure.surroundings("cannot write to standard output");
            }
            return exit.number();
        } catch (RuntimeException | OutOfMemoryError e) {
            return fail(AtomportException.of(e), help, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int fail(AtomportException failure, String help, PrintStream err) {
        err.println("atomport: error: " + failure.getMessage());
        if (failure.fault() == Fault.USAGE) {
            err.println("Try '" + help + "'.");
        }
        return ExitCode.of(failure.fault()).number();
    }

    /** Handles the words that name no command. */
    private static boolean answersItself(List<String> words, PrintStream out) {
        if (words.isEmpty()) {
            throw CommandFailure.usage("no command; start with 'atomport translate SHADER'");
        }
        switch (words.get(0)) {
            case "--version" -> out.println("atomport " + ToolVersion.get());
            case "--help", "-h", "help" -> {
                Commands named = words.size() > 1 ? Commands.named(words.get(1)) : null;
                out.print(
                        named == null
                                ? overview()
                                : HelpText.of(named.word(), named.create().usage()));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String overview() {
        StringBuilder commands = new StringBuilder();
        for (Commands command : Commands.values()) {
            commands.append(String.format("  %-12s%s\n", command.word(), command.summary()));
        }
        return """
                Usage: atomport COMMAND [OPTIONS] INPUT...

                Ports shaders between HLSL and GLSL, and shows by running both that the port computes the same.

                Commands:
                %s
                Examples:
                  atomport translate histogram.hlsl -o histogram.comp
                  atomport translate shaders -o ported
                  atomport verify histogram.hlsl

                'atomport COMMAND --help' lists a command's options; 'atomport --version' prints the version.
                @FILE stands for the arguments in FILE.

                Exit codes: 0 fine; 1 the shader is at fault; 2 wrong usage; 3 a missing tool or an unusable file.
                """.formatted(commands);
    }
}
