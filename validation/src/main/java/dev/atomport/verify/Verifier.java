package dev.atomport.verify;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.ProjectPort;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.batch.PlannedPort;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.compare.ComparisonPlan;
import dev.atomport.internal.compare.DeviceRun;
import dev.atomport.internal.compare.Findings;
import dev.atomport.internal.compare.PortVerification;
import dev.atomport.internal.compare.ReadShader;
import dev.atomport.internal.compare.ShaderCheck;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.events.RunLog;
import dev.atomport.internal.job.Expectations;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobBinder;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.job.inputs.InputGenerator;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.switches.Configuration;
import dev.atomport.internal.switches.Merger;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.SourceCandidates;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Validators;
import dev.atomport.internal.vulkan.VulkanDevice;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Validates, runs and checks shaders, and verifies ports. Whatever is wrong with a shader, a job or a tool is in the
 * verdict, and is never thrown. One instance serves any number of shaders and threads, and starts no validator before
 * it needs one.
 */
public final class Verifier implements AutoCloseable {
    private final Validator validator;
    private final @Nullable VulkanDevice device;

    /** Which glslang validates GLSL. HLSL goes to DXC if that is on {@code PATH} or named in {@code DXC}. */
    public enum ValidatorKind {
        /** The one that is built in. */
        EMBEDDED,
        /** The one on {@code PATH}. */
        LOCAL,
        /** One in a container. */
        CONTAINER,
        /** As {@link #EMBEDDED}, but a missing DXC is a failure; otherwise HLSL is then only type-checked. */
        DXC
    }

    private Verifier(Builder values) {
        validator = Validators.open(Validators.Kind.valueOf(values.validator.name()), values.image, System.getenv());
        device = values.vulkan ? VulkanDevice.open() : null;
    }

    /** Begins a verifier, which by default needs nothing installed. */
    public static Builder builder() {
        return new Builder();
    }

    /** Gives a shader as it is to an outside compiler, once for each configuration of the switches that are kept. */
    public Verdict validate(Source source, Options options, VerifyOptions how) {
        return VerdictDraft.of(how, draft -> {
            if (!Merger.keepsSwitches(options)) {
                validate(source, options, "", draft);
                return;
            }
            // Porting is what finds the switches and their values.
            Translation port = Atomport.translate(source, options);
            if (draft.report(port.diagnostics())) {
                for (Configuration configuration : Configuration.of(port)) {
                    validate(source, configuration.appliedTo(options), configuration.toString(), draft);
                }
            }
        });
    }

    private void validate(Source source, Options options, String configuration, VerdictDraft draft) {
        Diagnostics diagnostics = new Diagnostics();
        Candidate candidate = SourceCandidates.of(source, options, diagnostics);
        if (candidate == null) {
            draft.report(diagnostics.list());
            return;
        }
        var validity = validator.validate(candidate);
        draft.report(validity.diagnostics());
        draft.say(configuration, validity.summary());
        if (validity.failed()) {
            draft.fail();
        }
    }

    /** What {@link #run} would start from: the resources as the job or the generated data fills them. Nothing is run. */
    public RunVerdict prepare(Source source, Options options, VerifyOptions how) {
        return VerdictDraft.of(how, draft -> {
            Shader shader = read(source, options, draft);
            if (shader != null) {
                Workload workload = workload(Program.compile(shader), how, draft);
                draft.hold(
                        workload,
                        workload.memories().stream().map(HostMemory::resource).toList());
            }
        });
    }

    /** Runs a shader once, and holds what it wrote against the job's expectations. It does not look for races. */
    public RunVerdict run(Source source, Options options, VerifyOptions how) {
        return VerdictDraft.of(how, draft -> {
            Shader shader = read(source, options, draft);
            if (shader != null) {
                run(new ReadShader(source, options, shader), how, draft);
            }
        });
    }

    private void run(ReadShader shader, VerifyOptions how, VerdictDraft draft) {
        Program program = Program.compile(shader.shader());
        Workload given = workload(program, how, draft);
        Workload workload = given.withSeed(how.seed().orElse(given.seed()))
                .withSubgroupSize(device == null ? given.subgroupSize() : device.subgroupSize());
        RunLog log = new RunLog(program, workload, how.trace());
        boolean logs = how.trace() != null || program.prints();
        RunRecord run = new WorkloadRunner(program, WorkloadRunner.ParameterMapping.DIRECT)
                .run(workload, dispatch -> logs ? dispatch.observedBy(log) : dispatch);
        draft.show(log.lines());
        draft.report(run.findings().stream()
                .map(finding -> finding.kind().stopsRun() ? finding.diagnostic() : Findings.asWarning(finding))
                .distinct()
                .toList());
        if (!run.finished()) {
            return;
        }
        RunRecord results = device == null ? run : DeviceRun.run(device, shader, program, workload, run);
        draft.hold(workload, results.resources());
        Job job = how.job();
        if (job != null && !job.expect().isEmpty() && draft.report(Expectations.check(job, workload, results, ""))) {
            draft.say("", "the results are as the job expects");
        }
    }

    /**
     * Runs a shader under many schedules, or under that of the seed, and reports data races, barriers in divergent
     * control flow, shared memory read before it is written, hangs, accesses out of bounds, and results that the job does not expect.
     */
    public Verdict check(Source source, Options options, VerifyOptions how) {
        return VerdictDraft.of(how, draft -> {
            Shader shader = read(source, options, draft);
            if (shader == null) {
                return;
            } else if (!Program.canRun(shader.stage())) {
                String stage = shader.stage().name().toLowerCase(Locale.ROOT);
                draft.say("", "not run: atomport does not run " + stage + " shaders");
                return;
            }
            Program program = Program.compile(shader);
            Diagnostics diagnostics = new Diagnostics();
            ShaderCheck check = new ShaderCheck(program, how.checkPlan(), diagnostics);
            draft.report(diagnostics.list());
            draft.conclude(how.seed().isPresent() ? check.replay(how.seed().getAsLong()) : check.search(), shader);
        });
    }

    /**
     * Verifies what atomport made of a source with these options: compares the two interfaces, validates the port, then
     * tries to prove it. Without a proof, or with a job, a number of inputs or a device, it runs both and compares their
     * results. The translation's diagnostics come first.
     */
    public Verdict verify(Source source, Options options, Translation port, VerifyOptions how) {
        return VerdictDraft.of(how, draft -> {
            draft.report(port.diagnostics());
            if (port.succeeded()) {
                // The source is run whole, however its port is divided into files.
                Options whole = options.toBuilder().keepIncludes(false).build();
                draft.concludeAfterPorting(verification(how).ofTranslation(source, whole, port));
            }
        });
    }

    /** Verifies a port that came from elsewhere. It shares the source's macros and headers, and may be in either language. */
    public Verdict verify(Source source, Options options, Source port, VerifyOptions how) {
        return VerdictDraft.of(how, draft -> draft.conclude(verification(how).ofText(source, options, port)));
    }

    /**
     * Verifies the file that holds one of a project's ports, as it is now, with the headers that it includes. Its source is
     * read with what the project has decided, such as the locations between stages.
     *
     * @throws IllegalArgumentException if the shader does not port
     */
    public Verdict verify(ProjectPort port, Source file, VerifyOptions how) {
        if (!port.translation().succeeded()) {
            throw new IllegalArgumentException(port.shader().label() + " does not port");
        }
        Options whole = port.shader().options().toBuilder().keepIncludes(false).build();
        return VerdictDraft.of(
                how, draft -> draft.conclude(verification(how).ofEdited(whole, (PlannedPort) port, file)));
    }

    private PortVerification verification(VerifyOptions how) {
        return new PortVerification(
                validator,
                new ComparisonPlan(
                        how.job(), how.groups(), how.seed().orElse(0), how.inputs(), device, how.requiresProof()));
    }

    private static @Nullable Shader read(Source source, Options options, VerdictDraft draft) {
        Diagnostics diagnostics = new Diagnostics();
        Shader shader = ShaderReader.read(source, options, Prints.KEPT, diagnostics);
        return draft.report(diagnostics.list()) ? shader : null;
    }

    /** The job, or else the plainest generated input. */
    private static Workload workload(Program program, VerifyOptions how, VerdictDraft draft) {
        Job job = how.job();
        if (job == null) {
            InputGenerator inputs = new InputGenerator(program, 0);
            return inputs.input(0, Objects.requireNonNullElse(how.groups(), inputs.defaultGroups()));
        }
        Diagnostics diagnostics = new Diagnostics();
        Workload workload = JobBinder.bind(job, program, diagnostics);
        draft.report(diagnostics.list());
        return workload;
    }

    /** Releases the device and the validator's container. */
    @Override
    public void close() {
        try (validator) {
            if (device != null) {
                device.close();
            }
        }
    }

    /** Chooses the outside tools. Not thread-safe. */
    public static final class Builder {
        private ValidatorKind validator = ValidatorKind.EMBEDDED;
        private @Nullable String image;
        private boolean vulkan;

        private Builder() {}

        /** By default the embedded one. */
        public Builder validator(ValidatorKind value) {
            validator = value;
            return this;
        }

        /** The image for {@link ValidatorKind#CONTAINER}; by default one built from atomport's Dockerfile. */
        public Builder image(String value) {
            image = value;
            return this;
        }

        /** Whether {@code run} and {@code verify} run the GLSL on the installed Vulkan driver too. */
        public Builder vulkan(boolean value) {
            vulkan = value;
            return this;
        }

        /**
         * A verifier, which the caller closes.
         *
         * @throws dev.atomport.AtomportException if Vulkan is asked for and has no device
         */
        public Verifier build() {
            return new Verifier(this);
        }
    }
}
