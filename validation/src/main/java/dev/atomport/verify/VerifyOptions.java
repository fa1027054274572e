package dev.atomport.verify;

import dev.atomport.WarningPolicy;
import dev.atomport.internal.compare.CheckPlan;
import dev.atomport.internal.compare.ShaderCheck;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobLimits;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a {@link Verifier} runs a shader on, and how often. Immutable; without a job, the inputs are generated. */
public final class VerifyOptions {
    /** The most groups along one axis of a dispatch. */
    public static final int MOST_GROUPS = JobLimits.GROUPS;

    private final @Nullable JobFile job;
    private final @Nullable Extent groups;
    private final OptionalLong seed;
    private final int schedules;
    private final int inputs;
    private final int subgroupSize;
    private final @Nullable Data data;
    private final Progress progress;
    private final @Nullable String trace;
    private final boolean requiresProof;
    private final WarningPolicy warnings;

    /** Which groups {@code check} takes to be sure of running on. */
    public enum Progress {
        /** Every invocation gets its turn, which no device promises. */
        FAIR,
        /** A group that has begun goes on. The default. */
        STARTED,
        /** That, and groups begin in order. */
        ORDERED
    }

    /** The inputs that {@code check} generates. */
    public enum Data {
        /** Distinct valid indices, and constants that let every invocation work. */
        DISTINCT,
        /** Values below 8, so that invocations which index by them meet. */
        COLLIDING,
        /** Distinct values, and the number of groups in every integer constant. */
        GROUP_COUNTS,
        /** Distinct values, and constants that leave the last invocation without work. */
        UNEVEN_COUNTS
    }

    private VerifyOptions(Builder values) {
        subgroupSize = values.subgroupSize;
        data = values.data;
        progress = values.progress;
        trace = values.trace;
        job = values.job;
        groups = values.groups;
        seed = values.seed;
        schedules = values.schedules;
        inputs = values.inputs;
        requiresProof = values.requiresProof;
        warnings = values.warnings;
    }

    /** Options with nothing set. */
    public static VerifyOptions defaults() {
        return builder().build();
    }

    /** A builder with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** How many schedules {@link Verifier#check} tries by default, unless they are costly. */
    public static int defaultSchedules() {
        return ShaderCheck.DEFAULT_SCHEDULES;
    }

    /** A builder with all that is set here. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.job = job;
        builder.groups = groups;
        builder.seed = seed;
        builder.schedules = schedules;
        builder.inputs = inputs;
        builder.subgroupSize = subgroupSize;
        builder.data = data;
        builder.progress = progress;
        builder.trace = trace;
        builder.requiresProof = requiresProof;
        builder.warnings = warnings;
        return builder;
    }

    /** Which diagnostics a verdict has, and which fail it. */
    public WarningPolicy warnings() {
        return warnings;
    }

    /** Throws what is wrong with the job. */
    @Nullable
    Job job() {
        return job == null ? null : groups == null ? job.job() : job.job().withGroups(groups);
    }

    @Nullable
    Extent groups() {
        return groups;
    }

    OptionalLong seed() {
        return seed;
    }

    CheckPlan checkPlan() {
        return new CheckPlan(
                job(),
                groups,
                subgroupSize,
                data == null ? null : CheckPlan.Data.valueOf(data.name()),
                schedules,
                dev.atomport.internal.explore.Progress.valueOf(progress.name()));
    }

    @Nullable
    String trace() {
        return trace;
    }

    boolean requiresProof() {
        return requiresProof;
    }

    int inputs() {
        return inputs;
    }

    /** Collects options. Not thread-safe. */
    public static final class Builder {
        private @Nullable JobFile job;
        private @Nullable Extent groups;
        private OptionalLong seed = OptionalLong.empty();
        private int schedules;
        private int inputs;
        private int subgroupSize;
        private @Nullable Data data;
        private Progress progress = Progress.STARTED;
        private @Nullable String trace;
        private boolean requiresProof;
        private WarningPolicy warnings = WarningPolicy.DEFAULT;

        private Builder() {}

        /** The one input to run. */
        public Builder job(JobFile value) {
            job = value;
            return this;
        }

        /** The groups of every dispatch, a job's too; for a vertex or fragment shader, the invocations. */
        public Builder groups(int x, int y, int z) {
            if (Math.min(x, Math.min(y, z)) < 1 || Math.max(x, Math.max(y, z)) > MOST_GROUPS) {
                throw new IllegalArgumentException("a dispatch has 1 to " + MOST_GROUPS + " groups along each axis");
            }
            groups = new Extent(x, y, z);
            return this;
        }

        /**
         * For {@code run} and {@code check}, the one schedule: 0 in order, 1 reversed, 2 lockstep, others random. For
         * {@code verify}, what chooses the generated inputs and schedules.
         */
        public Builder seed(long value) {
            seed = OptionalLong.of(value);
            return this;
        }

        /** How many schedules {@code check} tries; 0, the default, leaves that to their cost. */
        public Builder schedules(int value) {
            schedules = count(value);
            return this;
        }

        /** The one subgroup size for {@code check}, a power of two up to 128; 0, the default, leaves it to the job, or tries several. */
        public Builder subgroupSize(int value) {
            if (value < 0 || value > Dispatch.LARGEST_SUBGROUP || Integer.bitCount(value) > 1) {
                throw new IllegalArgumentException(
                        "a subgroup size is a power of two from 1 to " + Dispatch.LARGEST_SUBGROUP);
            }
            subgroupSize = value;
            return this;
        }

        /** The one input that {@code check} generates; by default it tries each. A job takes its place. */
        public Builder data(Data value) {
            data = value;
            return this;
        }

        /** What {@code check} takes for granted when it looks for hangs. */
        public Builder progress(Progress value) {
            progress = value;
            return this;
        }

        /** The resource or shared variable whose accesses {@code run} lists in its summary. */
        public Builder trace(String name) {
            trace = name;
            return this;
        }

        /** How many inputs {@code verify} generates without a job; 0, the default, leaves that to their cost and reach. */
        public Builder inputs(int value) {
            inputs = count(value);
            return this;
        }

        /** Whether {@code verify} fails a port that it cannot prove. By default it then goes by runs. */
        public Builder requireProof(boolean value) {
            requiresProof = value;
            return this;
        }

        /** Which diagnostics a verdict has. A shader whose reading gives an error by this policy is not run. */
        public Builder warnings(WarningPolicy value) {
            warnings = value;
            return this;
        }

        /** Options that later changes to this builder do not affect. */
        public VerifyOptions build() {
            return new VerifyOptions(this);
        }

        private static int count(int value) {
            if (value < 0) {
                throw new IllegalArgumentException("a count cannot be " + value);
            }
            return value;
        }
    }
}
