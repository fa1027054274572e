package dev.atomport.cli.batch;

import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.pipeline.StageReader;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.project.StageShader;
import java.util.List;

/** Makes the plan for a batch before any of its shaders is ported. */
public final class BatchPlan {
    private BatchPlan() {}

    public static StagePlan of(Invocation invocation, ShaderInputs inputs, List<ShaderPath> files) {
        // Standard input can be read only once.
        List<ShaderPath> candidates = files.stream()
                .filter(file -> file.path() != null && StageReader.mayLink(file.name()))
                .toList();
        if (candidates.size() < 2) {
            return StagePlan.NONE;
        }
        boolean serial = "1".equals(invocation.flags().value(ShaderBatch.THREADS));
        return StagePlan.of((serial ? candidates.stream() : candidates.parallelStream())
                .flatMap(file -> stagesIn(file, inputs).stream())
                .toList());
    }

    private static List<StageShader> stagesIn(ShaderPath file, ShaderInputs inputs) {
        try {
            ShaderInput whole = inputs.read(file);
            if (!StageReader.mayLink(whole.source(), whole.options())) {
                return List.of();
            }
            List<ShaderInput> shaders = DeepStack.call(() -> inputs.shadersIn(whole));
            return StageReader.read(
                    whole.source(), shaders.stream().map(ShaderInput::options).toList());
        } catch (RuntimeException | OutOfMemoryError failure) {
            // It is reported when its own turn comes.
            return List.of();
        }
    }
}
