package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.running.DeviceFlag;
import dev.atomport.cli.running.JobFlags;
import dev.atomport.cli.running.RunningTask;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.Suggestions;
import dev.atomport.internal.compare.DeviceRun;
import dev.atomport.internal.compare.Findings;
import dev.atomport.internal.compare.ReadShader;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.job.Expectations;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.job.results.ResultPicture;
import dev.atomport.internal.job.results.ResultText;
import dev.atomport.internal.vulkan.VulkanDevice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code atomport run}. */
final class RunCommand implements Command {
    private static final int LINES_SHOWN = 32;
    private static final Flag SEED =
            Flag.valued("--seed", "N", "the schedule: 0 in order (default), 1 reversed, 2 lockstep, others random");
    private static final Flag DUMP = Flag.valued("--dump", "DIR", "write each resource's bytes as DIR/NAME.bin");
    private static final Flag PNG = Flag.valued("--png", "NAME=FILE", "write an image resource as a PNG file");
    private static final Flag ALL =
            Flag.toggle("--all", "print all results, not just the first " + LINES_SHOWN + " lines of each resource");

    /** A PNG file, and the index of the memory that goes to it. */
    private record Picture(Path file, int memory) {}

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "SHADER [--job JOB.json] [--dump DIR]",
                "Runs a shader on the CPU emulator, prints what it wrote, and holds that against the job's"
                        + " expectations. It does not look for races; 'atomport check' does.",
                ShaderBatch.flagsWith(JobFlags.JOB, JobFlags.GROUPS, SEED, DUMP, PNG, ALL, DeviceFlag.DEVICE),
                List.of(
                        "atomport run histogram.hlsl --groups 4",
                        "atomport run histogram.hlsl --job job.json --dump results",
                        "atomport run blur.comp --job job.json --png target=blurred.png"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        List<String> operands = invocation.flags().operands();
        if (operands.size() != 1 || Files.isDirectory(invocation.directory().resolve(operands.get(0)))) {
            throw CommandFailure.usage("run takes one shader");
        }
        ShaderBatch batch = new ShaderBatch(invocation);
        JobFlags jobs = new JobFlags(invocation, batch);
        try (VulkanDevice device = DeviceFlag.open(invocation)) {
            RunningTask task = (input, shader, outcome) ->
                    execute(invocation, jobs, new ReadShader(input.source(), input.options(), shader), device, outcome);

            return batch.run(operands, "run", RunningTask.reading(task));
        }
    }

    private static void execute(
            Invocation invocation,
            JobFlags jobs,
            ReadShader shader,
            @Nullable VulkanDevice device,
            ShaderOutcome outcome) {
        Program program = Program.compile(shader.shader());
        Workload given = jobs.workload(program, outcome);
        Workload workload = given.withSeed(
                        invocation.flags().number(SEED, Long.MIN_VALUE, Long.MAX_VALUE, given.seed()))
                .withSubgroupSize(device == null ? given.subgroupSize() : device.subgroupSize());
        List<Picture> pictures = pictures(invocation, workload);
        RunRecord run =
                new WorkloadRunner(program, WorkloadRunner.ParameterMapping.DIRECT).run(workload, dispatch -> dispatch);
        outcome.reporter()
                .report(run.findings().stream()
                        .map(finding -> finding.kind().stopsRun() ? finding.diagnostic() : Findings.asWarning(finding))
                        .distinct()
                        .toList());
        if (run.finished()) {
            RunRecord results = device == null ? run : DeviceRun.run(device, shader, program, workload, run);
            for (Picture picture : pictures) {
                outcome.reporter()
                        .write(
                                picture.file(),
                                ResultPicture.png(results.resources().get(picture.memory())),
                                PNG.name());
            }
            Path dump = invocation.path(DUMP);
            for (int i = 0; dump != null && i < workload.memories().size(); i++) {
                outcome.reporter()
                        .write(dump.resolve(workload.memories().get(i).name() + ".bin"), results.bytes(i), DUMP.name());
            }
            show(invocation, jobs.job(), workload, results, outcome);
        }
    }

    private static void show(
            Invocation invocation, @Nullable Job job, Workload workload, RunRecord run, ShaderOutcome outcome) {
        int mostLines = invocation.flags().has(ALL) ? Integer.MAX_VALUE : LINES_SHOWN;
        for (int i = 0; i < workload.memories().size(); i++) {
            HostMemory memory = workload.memories().get(i);
            if (memory.isResult()) {
                ResultText.of(memory, run.bytes(i), mostLines).forEach(outcome::println);
            }
        }

        if (job != null
                && !job.expect().isEmpty()
                && outcome.reporter().report(Expectations.check(job, workload, run, ""))) {
            outcome.println("the results are as the job expects");
        }
    }

    private static List<Picture> pictures(Invocation invocation, Workload workload) {
        List<Picture> pictures = new ArrayList<>();
        for (String request : invocation.flags().all(PNG)) {
            int equals = request.indexOf('=');
            if (equals < 1 || equals == request.length() - 1) {
                throw CommandFailure.usage("--png takes NAME=FILE, not '" + request + "'");
            }
            String name = request.substring(0, equals);
            int memory = workload.indexOf(name, Job.UNSTATED);
            ImageShape shape = memory < 0
                    ? null
                    : workload.memories().get(memory).resource().shape();
            if (shape == null || shape.width() == 0) {
                throw CommandFailure.usage("--png: there is no image '" + name + "'"
                        + (memory < 0 ? Suggestions.forWord(name, workload.names()) : ""));
            }
            pictures.add(new Picture(Path.of(request.substring(equals + 1)), memory));
        }
        return pictures;
    }
}
