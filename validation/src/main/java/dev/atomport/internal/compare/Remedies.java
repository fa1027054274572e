package dev.atomport.internal.compare;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Race;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.memory.Assumption;
import dev.atomport.internal.memory.Conflict;
import dev.atomport.internal.memory.MemoryModel;
import dev.atomport.internal.memory.Scopes;
import dev.atomport.internal.tree.Ordering;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Says what a race lacks, and the least that would mend it in the shader's own language. */
final class Remedies {
    private final MemoryModel.Dialect dialect;
    private final boolean hlsl;
    private final Race race;
    private final String resource;
    private final boolean throughPointer;
    private final boolean hasGroups;
    private final boolean isOutput;
    private final int distance;

    /** Whether both accesses are those of one expression, such as {@code a[i] += 1}. */
    private final boolean oneExpression;

    private Remedies(Program program, Finding finding, Race race) {
        dialect = program.dialect();
        hasGroups = program.hasGroups();
        String variable = race.place().split("[.\\[]", 2)[0];
        isOutput = finding.slot() == null
                && program.shader().stage() == Stage.MESH
                && program.outputs().stream().anyMatch(output -> output.name().equals(variable));
        this.race = race;
        hlsl = dialect == MemoryModel.Dialect.HLSL;
        ResourceSlot slot = finding.slot();
        resource = "'" + (slot == null ? race.place() : slot.name()) + "'";
        throughPointer = slot != null && slot.isPointer();
        distance = race.conflict().distance();
        oneExpression = Findings.otherPlace(finding).equals(finding.diagnostic().location());
    }

    /**
     * A sentence for a race.
     *
     * @param synchronises whether the shader does pass the data on, and only lacks a fence, a scope or a qualifier
     */
    record Remedy(String text, boolean synchronises) {}

    /**
     * The remedy for a race.
     *
     * @param under gives the same race as the same run has it under an assumption, if it does
     * @param underAny likewise for several schedules. A fence may order two accesses only by the luck of one
     */
    static Remedy of(
            Program program,
            Finding finding,
            Race race,
            Function<Assumption, Optional<Race>> under,
            Function<Assumption, Optional<Race>> underAny) {
        Remedies remedies = new Remedies(program, finding, race);
        if (race.conflict().cause() != Conflict.Cause.UNORDERED) {
            return new Remedy(remedies.coherence(), true);
        } else if (race.conflict().acrossBarrier()) {
            return new Remedy(remedies.fenceAtBarrier(under), false);
        }
        Optional<String> sure = remedies.missingFence(underAny);
        if (sure.isPresent()) {
            return new Remedy(sure.get(), true);
        }
        boolean passedOn = !race.kind().writes()
                && !remedies.oneExpression
                && remedies.missingFence(under).isPresent();
        String perhaps = ". If an atomic is meant to pass it on, call " + remedies.fence()
                + " after the write, and again before this read";
        return new Remedy(remedies.separate() + (passedOn ? perhaps : ""), false);
    }

    private String coherence() {
        return switch (race.conflict().cause()) {
            case ATOMIC_SCOPE -> "Each is atomic only within its scope: give both " + scope();
            case PRIVATE -> "They are synchronised, but an access without a qualifier obeys no fence: " + declare();
            case INVISIBLE -> "They are synchronised, but the read may come from its own cache: " + declare();
            default -> "They are synchronised, but the write may stay in its own cache: " + declare();
        };
    }

    private String scope() {
        return distance == Scopes.DEVICE
                ? "gl_ScopeDevice"
                : distance == Scopes.WORKGROUP ? "gl_ScopeWorkgroup" : "gl_ScopeSubgroup";
    }

    private String declare() {
        if (hlsl && throughPointer) {
            return "use Interlocked functions for both, as HLSL has no coherent pointer";
        }
        boolean narrow = dialect == MemoryModel.Dialect.VULKAN && distance < Scopes.DEVICE;
        return "declare " + resource + (hlsl ? " globallycoherent" : narrow ? " workgroupcoherent" : " coherent");
    }

    private String fenceAtBarrier(Function<Assumption, Optional<Race>> under) {
        if (dialect == MemoryModel.Dialect.VULKAN) {
            return "Make it a controlBarrier() that acquires and releases this storage class" + coherentToo(under);
        }
        return hlsl ? "Make it AllMemoryBarrierWithGroupSync()" : "Call " + fence() + " before it" + coherentToo(under);
    }

    /** Tries each kind of missing fence on the run itself, and names the first that orders the two. */
    private Optional<String> missingFence(Function<Assumption, Optional<Race>> under) {
        for (Assumption assumption : List.of(
                Assumption.DEVICE_SCOPE,
                Assumption.EVERY_MEMORY,
                Assumption.RELEASES,
                Assumption.ACQUIRES,
                Assumption.RELEASES_AND_ACQUIRES)) {
            Optional<Race> still = under.apply(assumption);
            if (still.isEmpty() || still.get().conflict().cause() != Conflict.Cause.UNORDERED) {
                return Optional.of(missing(assumption) + (still.isEmpty() ? "" : ", and " + declare()));
            }
        }
        return Optional.empty();
    }

    /** For two accesses that the shader makes no attempt to order. */
    private String separate() {
        String atomic = hlsl ? "an Interlocked function" : "an atomic function";
        if (isOutput) {
            return "Let only one invocation write each vertex and primitive";
        } else if (oneExpression) {
            return race.kind().writes() && race.conflict().kind().writes()
                    ? "Give each its own element, let only one write, or use " + atomic
                    : "Update it with " + atomic;
        } else if (!hasGroups) {
            return "No barrier orders the invocations of this stage: use " + atomic
                    + " for both, or give each its own element";
        } else if (distance == Scopes.DEVICE) {
            return "No barrier reaches another group: use " + atomic
                    + ", an element for each group, or a second dispatch";
        } else if (race.nextPass()) {
            return "The " + race.conflict().kind().noun() + " is of the loop's next pass: put " + barrier()
                    + " after this " + race.kind().noun() + " too";
        }
        return "Put " + barrier() + " between them, or use " + atomic + " for both";
    }

    private String coherentToo(Function<Assumption, Optional<Race>> under) {
        return under.apply(Assumption.EVERY_MEMORY).isPresent() ? ", and " + declare() : "";
    }

    private String missing(Assumption assumption) {
        String first = "the " + race.conflict().kind().noun();
        String second = "this " + race.kind().noun();
        return switch (assumption) {
            case DEVICE_SCOPE ->
                "A fence between them does not reach as far as the other invocation: use "
                        + (dialect == MemoryModel.Dialect.VULKAN ? scope() : fence());
            case EVERY_MEMORY ->
                "A fence between them leaves out this memory, or that of the flag: "
                        + (dialect == MemoryModel.Dialect.VULKAN
                                ? "name both in its storage semantics"
                                : hlsl ? "use AllMemoryBarrier()" : "use memoryBarrier()");
            case RELEASES ->
                "Nothing releases " + first + ": call " + fence() + " between it and the atomic that announces it";
            case ACQUIRES ->
                "Nothing acquires " + first + ": call " + fence() + " between the atomic that learns of it and "
                        + second;
            default ->
                "A relaxed atomic orders nothing: call " + fence() + " after " + first + ", and again before " + second;
        };
    }

    private String fence() {
        return switch (race.memory()) {
            case BUFFER -> hlsl ? "DeviceMemoryBarrier()" : "memoryBarrierBuffer()";
            case IMAGE -> hlsl ? "DeviceMemoryBarrier()" : "memoryBarrier()";
            default -> hlsl ? "GroupMemoryBarrier()" : "memoryBarrierShared()";
        };
    }

    private String barrier() {
        if (race.memory() == Ordering.Memory.SHARED) {
            return hlsl ? "GroupMemoryBarrierWithGroupSync()" : "barrier()";
        }
        return hlsl ? "DeviceMemoryBarrierWithGroupSync()" : fence() + " and barrier()";
    }
}
