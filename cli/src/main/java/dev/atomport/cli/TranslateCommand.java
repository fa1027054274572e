package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderPath;
import dev.atomport.cli.output.DiagnosticFormat;
import dev.atomport.cli.translate.ChangeWatcher;
import dev.atomport.cli.translate.Destination;
import dev.atomport.cli.translate.PortTask;
import dev.atomport.cli.translate.TranslateFlags;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.internal.files.PortRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** {@code atomport translate}. */
final class TranslateCommand implements Command {
    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "INPUT... [-o FILE|DIR]",
                "Ports HLSL to GLSL and GLSL to HLSL. An input is a file, a directory, or - for standard input. A"
                        + " directory's tree is mirrored below the output, less its headers. Files are written whole"
                        + " or not at all, and left untouched when unchanged.",
                ShaderBatch.flagsWith(
                        TranslateFlags.OUTPUT,
                        TranslateFlags.KEEP_INCLUDES,
                        TranslateFlags.LINE_DIRECTIVES,
                        TranslateFlags.SOURCE_MAP,
                        TranslateFlags.REFLECT,
                        TranslateFlags.DEPFILE,
                        ShaderBatch.REPORT,
                        TranslateFlags.CHECK,
                        TranslateFlags.WATCH),
                List.of(
                        "atomport translate histogram.hlsl",
                        "atomport translate lighting.hlsl -E PSMain -DSHADOWS=1 -Iinclude -o lighting.frag",
                        "atomport translate shaders -o ported --keep-includes --report ported.html",
                        "atomport translate shaders -o ported --check"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        Destination destination = Destination.of(invocation);
        if (!invocation.flags().has(TranslateFlags.WATCH)) {
            return portAll(invocation, destination, new ShaderBatch(invocation));
        }
        if (invocation.flags().operands().contains("-")) {
            throw CommandFailure.usage("--watch cannot watch standard input");
        }
        return watch(invocation, destination);
    }

    private static ExitCode portAll(Invocation invocation, Destination destination, ShaderBatch batch) {
        PortRecord record = destination.record(invocation);
        List<ShaderPath> sources = batch.inputs()
                .find(invocation.flags().operands(), invocation.path(TranslateFlags.OUTPUT), record::isPort);
        String done = invocation.flags().has(TranslateFlags.CHECK) ? "up to date" : "ported";
        return batch.runOn(sources, done, new PortTask(invocation, destination, record, batch, sources));
    }

    /** Ends only when interrupted, or if the command line is wrong from the start. */
    private static ExitCode watch(Invocation invocation, Destination destination) {
        ChangeWatcher watcher = new ChangeWatcher(invocation, invocation.path(TranslateFlags.OUTPUT));
        boolean speaks = !invocation
                .flags()
                .choice(ShaderBatch.FORMAT, DiagnosticFormat.TEXT)
                .isDocument();
        for (boolean first = true; ; first = false) {
            Set<Path> read = Set.of();
            Set<Path> tried = Set.of();
            ExitCode exit;
            invocation.err().print(speaks ? "atomport: porting\n" : "");
            watcher.begin();
            try {
                ShaderBatch batch = new ShaderBatch(invocation);
                read = batch.inputs().filesRead();
                tried = batch.inputs().placesTried();
                exit = portAll(invocation, destination, batch);
            } catch (CommandFailure failure) {
                if (first) {
                    throw failure;
                }
                invocation.err().print("atomport: error: " + failure.getMessage() + "\n");
                exit = failure.exitCode();
            }
            invocation.err().print(speaks ? "atomport: watching for changes\n" : "");
            invocation.err().flush();
            try {
                watcher.awaitChange(read, tried, exit != ExitCode.OK);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            if (Thread.currentThread().isInterrupted()) {
                return exit;
            }
        }
    }
}
