package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.lsp.Connection;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagGroup;
import java.util.List;

/** {@code atomport lsp}. Every run with a configuration file loads this class, so it names nothing of LSP4J's. */
final class LspCommand implements Command {
    private static final Flag STDIO = Flag.toggle("--stdio", "changes nothing; many clients pass it");

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "",
                "Serves an editor on standard input and output: diagnostics as you type, the live port, the port of a"
                        + " selection, hover, definitions, completion, check and verify. A shader's options come from"
                        + " the atomport.json above it.",
                List.of(FlagGroup.of("Options", STDIO)),
                List.of("atomport lsp"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        if (!invocation.flags().operands().isEmpty()) {
            throw CommandFailure.usage("lsp takes no input; the editor names the files");
        }
        return Connection.serve(
                invocation,
                Commands.configurable(),
                (word, call) -> Commands.named(word).create().run(call));
    }
}
