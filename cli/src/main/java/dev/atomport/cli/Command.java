package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;

/** A command of {@code atomport}. A new instance serves each run. */
public interface Command {
    CommandUsage usage();

    /** May end early by throwing a {@link CommandFailure}. */
    ExitCode run(Invocation invocation);
}
