package dev.atomport.cli;

import dev.atomport.AtomportException;
import dev.atomport.Project;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.translate.ChangeWatcher;
import dev.atomport.cli.translate.Destination;
import dev.atomport.cli.translate.PortLog;
import dev.atomport.cli.translate.TranslateFlags;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import java.nio.file.Files;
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
                        + " or not at all, and left untouched when unchanged. An input that is named alone may be a header, a"
                        + " function or a few statements.",
                ShaderBatch.flagsWith(
                        TranslateFlags.OUTPUT,
                        TranslateFlags.ROOT,
                        TranslateFlags.UPDATE,
                        ShaderFlags.KEEP_INCLUDES,
                        ShaderFlags.LINE_DIRECTIVES,
                        ShaderFlags.LINES,
                        TranslateFlags.SOURCE_MAP,
                        TranslateFlags.REFLECT,
                        TranslateFlags.DEPFILE,
                        TranslateFlags.DEPFILE_BESIDE,
                        TranslateFlags.DEPFILE_TARGET,
                        TranslateFlags.DEPFILE_OUTPUTS,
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
        List<String> inputs = invocation.flags().operands();
        if (invocation.flags().has(ShaderFlags.LINES)
                && (inputs.size() > 1
                        || inputs.stream().map(invocation.directory()::resolve).anyMatch(Files::isDirectory))) {
            throw CommandFailure.usage("--lines takes one file");
        }
        if (!invocation.flags().has(TranslateFlags.WATCH)) {
            return portAll(invocation, destination, new ShaderBatch(invocation));
        }
        if (invocation.flags().operands().contains("-")) {
            throw CommandFailure.usage("--watch cannot watch standard input");
        }
        return watch(invocation);
    }

    private static ExitCode portAll(Invocation invocation, Destination destination, ShaderBatch batch) {
        Project project = destination.projectOf(batch);
        try (PortLog log = new PortLog(batch, project, destination)) {
            return log.end(
                    invocation.flags().has(TranslateFlags.CHECK) ? project.compare(log) : project.write(log), "");
        }
    }

    /** Ends only when interrupted, or if the command line is wrong from the start. */
    private static ExitCode watch(Invocation invocation) {
        ChangeWatcher watcher = new ChangeWatcher(invocation, invocation.path(TranslateFlags.OUTPUT));
        boolean speaks = !invocation.shownFormat().isDocument();
        for (boolean first = true; ; first = false) {
            ShaderBatch batch = null;
            ExitCode exit;
            invocation.err().print(speaks ? "atomport: porting\n" : "");
            watcher.begin();
            try {
                Invocation current = invocation.reread();
                batch = new ShaderBatch(current);
                exit = portAll(current, Destination.of(current), batch);
            } catch (AtomportException failure) {
                if (first) {
                    throw failure;
                }
                invocation.err().print("atomport: error: " + failure.getMessage() + "\n");
                exit = ExitCode.of(failure.fault());
            }
            invocation.err().print(speaks ? "atomport: watching for changes\n" : "");
            invocation.err().flush();
            try {
                watcher.awaitChange(batch == null ? Set.of() : batch.dependencies(), exit != ExitCode.OK);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            if (Thread.currentThread().isInterrupted()) {
                return exit;
            }
        }
    }
}
