package dev.atomport.cli;

import dev.atomport.Atomport;
import dev.atomport.Translation;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** {@code atomport translate}. */
final class TranslateCommand implements Command {
    private static final Flag OUTPUT =
            Flag.valued("--output", "FILE", "where the port goes").or("-o");

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "INPUT... [-o FILE|DIR]",
                "Ports shaders.",
                ShaderBatch.flagsWith(OUTPUT),
                List.of("atomport translate a.hlsl"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        Path output = invocation.path(OUTPUT);
        return new ShaderBatch(invocation).run(invocation.flags().operands(), "ported", (shader, outcome) -> {
            Translation port = Atomport.translate(shader.source(), shader.options());
            if (!outcome.report(port.diagnostics())) {
                return;
            }
            if (output == null) {
                outcome.print(port.text());
            } else {
                invocation.write(output, port.text().getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
