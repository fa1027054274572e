package dev.atomport.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.compare.ComparisonPlan;
import dev.atomport.internal.compare.ReadShader;
import dev.atomport.internal.compare.ShaderComparison;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.job.Expectations;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobBinder;
import dev.atomport.internal.job.JobReader;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/**
 * Plants faults in the samples' ports, and counts how many {@code verify} catches without a job.
 *
 * <p>That a mutant changes behaviour is shown without generated inputs, the race checker or the comparison: on the
 * sample's own job it fails to finish, gives other bytes than the true port does in order, or misses the job's
 * expectations under some schedule.
 */
class MutationTest {
    private static final int SCHEDULES = 12;
    private static final long STEP_BUDGET = 200_000;

    private final Map<Mutator.Fault, Integer> planted = new EnumMap<>(Mutator.Fault.class);
    private final Map<Mutator.Fault, Integer> caught = new EnumMap<>(Mutator.Fault.class);
    private final List<String> escaped = new ArrayList<>();

    @Test
    void verifyCatchesNearlyAllMutants() throws IOException {
        for (Sample sample : Sample.all()) {
            mutate(sample);
        }
        int all = planted.values().stream().mapToInt(Integer::intValue).sum();
        StringBuilder report =
                new StringBuilder("verify caught " + (all - escaped.size()) + " of " + all + " mutants\n");
        planted.forEach((fault, count) ->
                report.append("  " + fault + ": " + caught.getOrDefault(fault, 0) + " of " + count + "\n"));
        escaped.forEach(mutant -> report.append("  escaped: " + mutant + "\n"));
        System.out.print(report);

        assertEquals(EnumSet.allOf(Mutator.Fault.class), planted.keySet(), report.toString());
        assertTrue(all >= 100, report.toString());
        assertTrue(escaped.size() * 20 <= all, report.toString());
    }

    private void mutate(Sample sample) throws IOException {
        ReadShader source = sample.read();
        Language language = source.shader().language().other();
        Options options = Options.builder()
                .language(language)
                .stage(source.shader().stage())
                .build();
        String text = Atomport.translate(source.source(), source.options()).text();
        ReadShader port = Objects.requireNonNull(ReadShader.of(Source.of("port", text), options, new Diagnostics()));
        assertFalse(differs(source, port), sample + " fails unmutated");

        Job job = JobReader.read(Source.of("job.json", Sample.text(sample.job())), Path.of(""));
        Workload workload = JobBinder.bind(job, Program.compile(source.shader()), new Diagnostics());
        RunRecord truth = run(Program.compile(port.shader()), workload);
        assertFalse(misbehaves(port, job, workload, truth), sample + " misbehaves unmutated");
        for (Mutator.Mutant mutant : Mutator.mutate(text, language)) {
            ReadShader mutated = ReadShader.of(Source.of("mutant", mutant.text()), options, new Diagnostics());
            if (mutated != null && misbehaves(mutated, job, workload, truth)) {
                planted.merge(mutant.fault(), 1, Integer::sum);
                if (differs(source, mutated)) {
                    caught.merge(mutant.fault(), 1, Integer::sum);
                } else {
                    escaped.add(sample + ", " + mutant.fault() + ", " + mutant.change());
                }
            }
        }
    }

    private static boolean differs(ReadShader source, ReadShader port) {
        ShaderComparison comparison = ShaderComparison.of(source, port, ComparisonPlan.GENERATED);
        return !comparison.interfaceDifferences().isEmpty()
                || comparison.compareResults().failed();
    }

    private static boolean misbehaves(ReadShader mutant, Job job, Workload workload, RunRecord truth) {
        Program program = Program.compile(mutant.shader());
        for (int seed = 0; seed < SCHEDULES; seed++) {
            RunRecord run = run(program, workload.withSeed(seed));
            if (!run.finished() || !Expectations.check(job, workload, run, "").isEmpty()) {
                return true;
            }
            for (int memory = 0; seed == 0 && memory < workload.memories().size(); memory++) {
                if (!Arrays.equals(truth.bytes(memory), run.bytes(memory))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Binds by number alone, as a host would. */
    private static RunRecord run(Program program, Workload workload) {
        WorkloadRunner.ParameterMapping byNumber = endpoint -> program.slots().stream()
                .filter(slot -> endpoint.port() == null
                        && slot.binding() == endpoint.slot().binding())
                .toList();
        return new WorkloadRunner(program, byNumber).run(workload, dispatch -> dispatch.withStepBudget(STEP_BUDGET));
    }
}
