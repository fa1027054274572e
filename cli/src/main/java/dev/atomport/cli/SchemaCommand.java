package dev.atomport.cli;

import dev.atomport.cli.batch.ConfigurationSchema;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import java.util.List;

/** {@code atomport schema}. */
final class SchemaCommand implements Command {
    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "",
                "Prints the JSON Schema of atomport.json, by which an editor completes and checks that file.",
                List.of(),
                List.of("atomport schema > atomport.schema.json"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        if (!invocation.flags().operands().isEmpty()) {
            throw CommandFailure.usage("schema takes no input");
        }
        invocation.out().writeBytes(ConfigurationSchema.of(Commands.configurable()));
        return ExitCode.OK;
    }
}
