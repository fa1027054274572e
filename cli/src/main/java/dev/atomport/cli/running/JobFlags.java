package dev.atomport.cli.running;

import dev.atomport.AtomportException;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobBinder;
import dev.atomport.internal.job.JobLimits;
import dev.atomport.internal.job.JobReader;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.inputs.InputGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flags that say what a shader is run on. The job is read once for a whole batch. */
public final class JobFlags {
    public static final Flag JOB = Flag.valued("--job", "FILE", "the job to run (default: generated data)");
    public static final Flag GROUPS = Flag.valued(
            "--groups", "X,Y,Z", "the groups of a dispatch; for a vertex or fragment shader, the invocations");

    private final Invocation invocation;
    private final ShaderBatch inputs;
    private final @Nullable Extent groups;
    private @Nullable Job job;

    public JobFlags(Invocation invocation, ShaderBatch inputs) {
        this.inputs = inputs;
        this.invocation = invocation;
        groups = parseGroups(invocation.flags().value(GROUPS));
        try {
            // Its files are inputs even if no shader gets as far as running.
            job();
        } catch (Refusal | AtomportException wrong) {
            // It is reported for each shader that needs the job.
        }
    }

    private static @Nullable Extent parseGroups(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String[] given = text.split(",", -1);
        int[] sizes = {1, 1, 1};
        if (given.length > sizes.length) {
            throw CommandFailure.usage("--groups takes at most three numbers, not '" + text + "'");
        }
        for (int axis = 0; axis < given.length; axis++) {
            sizes[axis] = (int) FlagValues.number(GROUPS.name(), given[axis].strip(), 1, JobLimits.GROUPS);
        }
        return new Extent(sizes[0], sizes[1], sizes[2]);
    }

    public @Nullable Extent groups() {
        return groups;
    }

    /**
     * The job, or null without the flag.
     *
     * @throws Refusal if the job is wrong
     */
    public synchronized @Nullable Job job() {
        Path file = invocation.path(JOB);
        if (file != null && job == null) {
            inputs.protect(file);
            Source text;
            try {
                text = SourceFiles.in(invocation.directory()).read(Path.of(invocation.display(file)));
            } catch (IOException e) {
                throw AtomportException.cannot("read", invocation.display(file), e);
            }
            try {
                job = JobReader.read(
                        text, Objects.requireNonNullElse(file.getParent(), invocation.directory()), inputs::protect);
            } catch (IOException e) {
                throw CommandFailure.surroundings(String.valueOf(e.getMessage()));
            }
        }
        return job == null || groups == null ? job : job.withGroups(groups);
    }

    /** What {@code run} and {@code check} run: the job, or else the plainest generated input. */
    public Workload workload(Program program, ShaderOutcome outcome) {
        Job given = job();
        if (given == null) {
            InputGenerator inputs = new InputGenerator(program, 0);
            return inputs.input(0, Objects.requireNonNullElse(groups, inputs.defaultGroups()));
        }
        Diagnostics diagnostics = new Diagnostics();
        Workload workload = JobBinder.bind(given, program, diagnostics);
        outcome.reporter().report(diagnostics.list());
        return workload;
    }
}
