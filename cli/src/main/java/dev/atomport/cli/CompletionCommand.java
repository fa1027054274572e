package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.CompletionScript;
import dev.atomport.cli.usage.ExitCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code atomport completion}. */
final class CompletionCommand implements Command {
    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                String.join("|", CompletionScript.SHELLS),
                "Prints a script that makes the shell complete atomport's commands, options and their values.",
                List.of(),
                List.of("source <(atomport completion bash)", "atomport completion fish | source"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        if (invocation.flags().operands().size() != 1) {
            throw CommandFailure.usage("name one shell: " + String.join(", ", CompletionScript.SHELLS));
        }
        Map<String, CommandUsage> commands = new LinkedHashMap<>();
        for (Commands command : Commands.values()) {
            commands.put(command.word(), command.create().usage());
        }
        invocation.out().print(CompletionScript.of(invocation.flags().operands().get(0), commands));
        return ExitCode.OK;
    }
}
