package dev.atomport.cli.running;

import dev.atomport.ProjectShader;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;

/** The work on a shader that has been read without errors. */
@FunctionalInterface
public interface RunningTask {
    void run(ProjectShader input, Shader shader, ShaderOutcome outcome);

    /** A task that reads each shader first. */
    static ShaderBatch.Task reading(RunningTask task) {
        return (input, outcome) -> {
            Diagnostics diagnostics = new Diagnostics();
            Shader shader = ShaderReader.read(input.source(), input.options(), diagnostics);
            if (outcome.reporter().report(diagnostics.list()) && shader != null) {
                task.run(input, shader, outcome);
            }
        };
    }
}
