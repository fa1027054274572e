package dev.atomport.cli;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import dev.atomport.verify.JobFile;
import dev.atomport.verify.Verifier;
import dev.atomport.verify.VerifyOptions;
import java.nio.file.Path;
import java.util.List;

/** The flags that choose outside tools and say what a shader is run on. */
final class VerifierFlags {
    static final Flag VALIDATOR = Flag.choice(
            "--validator",
            Verifier.ValidatorKind.values(),
            "glslang for GLSL: built in (default), from PATH, or in a container. HLSL goes to dxc if it is on PATH or in"
                    + " $DXC; 'dxc' insists on that");
    static final Flag IMAGE = Flag.valued(
            "--image", "NAME", "the image for --validator container (default: built from atomport's Dockerfile)");
    static final Flag DEVICE = Flag.choice(
            "--device", List.of("emulator", "vulkan"), "with 'vulkan', the GLSL runs on the installed driver too");
    static final Flag JOB = Flag.valued("--job", "FILE", "the job to run (default: generated data)");
    static final Flag GROUPS = Flag.valued(
            "--groups", "X,Y,Z", "the groups of a dispatch; for a vertex or fragment shader, the invocations");

    private VerifierFlags() {}

    /** One verifier for a whole batch, which the caller closes. */
    static Verifier open(FlagValues flags) {
        String image = flags.value(IMAGE);
        Verifier.ValidatorKind kind = flags.choice(
                VALIDATOR, image == null ? Verifier.ValidatorKind.EMBEDDED : Verifier.ValidatorKind.CONTAINER);
        Verifier.Builder verifier = Verifier.builder().validator(kind).vulkan("vulkan".equals(flags.value(DEVICE)));
        if (image != null && kind != Verifier.ValidatorKind.CONTAINER) {
            throw CommandFailure.usage("--image goes with --validator container");
        }
        return (image == null ? verifier : verifier.image(image)).build();
    }

    /** The job is read once for a whole batch. Its files are inputs even if no shader gets as far as running. */
    static VerifyOptions.Builder options(ShaderBatch batch) {
        Invocation invocation = batch.invocation();
        VerifyOptions.Builder options = VerifyOptions.builder();
        String groups = invocation.flags().value(GROUPS);
        if (groups != null) {
            String[] given = groups.split(",", -1);
            int[] sizes = {1, 1, 1};
            if (given.length > sizes.length) {
                throw CommandFailure.usage("--groups takes at most three numbers, not '" + groups + "'");
            }
            for (int axis = 0; axis < given.length; axis++) {
                sizes[axis] = (int) FlagValues.number(GROUPS.name(), given[axis].strip(), 1, VerifyOptions.MOST_GROUPS);
            }
            options.groups(sizes[0], sizes[1], sizes[2]);
        }
        Path file = invocation.path(JOB);
        if (file != null) {
            JobFile job = JobFile.read(invocation.directory(), file);
            job.files().forEach(batch::protect);
            options.job(job);
        }
        return options;
    }
}
