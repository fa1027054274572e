package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import java.util.List;

/** {@code atomport verify}. */
final class VerifyCommand implements Command {
    @Override
    public CommandUsage usage() {
        return new CommandUsage("SHADER", "", ShaderBatch.flagsWith(), List.of());
    }

    @Override
    public ExitCode run(Invocation invocation) {
        throw new UnsupportedOperationException("not written yet");
    }
}
