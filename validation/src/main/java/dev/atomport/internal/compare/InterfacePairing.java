package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.job.DataShapes;
import dev.atomport.internal.job.Endpoint;
import dev.atomport.internal.job.Extent;
import dev.atomport.internal.job.StageWires;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.job.inputs.ShaderHabits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Binding;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Pairs each resource of a source with the port's, and says where a host could tell the two shaders apart. */
public final class InterfacePairing implements WorkloadRunner.Wiring {
    private static final int GROUP_COUNT_BYTES = 16;

    private final Program source;
    private final Program port;
    private final boolean renumbered;
    private final Map<Endpoint, List<Endpoint>> pairs = new LinkedHashMap<>();
    private final List<Endpoint> groupCounts = new ArrayList<>();
    private final List<Endpoint> counters = new ArrayList<>();
    private final List<Diagnostic> differences = new ArrayList<>();

    /** Pairs two shaders that were read with these options. */
    public InterfacePairing(Program source, Program port, Options options) {
        this.source = source;
        this.port = port;
        renumbered = options.target() != GlslTarget.VULKAN || options.shaderModel() < 60;
        if (source.shader().stage() == Stage.COMPUTE && !source.groupSize().equals(port.groupSize())) {
            differ("a group is " + size(source) + " in the source, and " + size(port) + " in the port", null, null);
        }
        List<Endpoint> spare = new ArrayList<>(bindings(port));
        List<Endpoint> wanted = bindings(source);
        wanted.forEach(endpoint -> pairs.put(endpoint, take(spare, other -> isSame(endpoint, other))));
        wanted.forEach(endpoint -> pairAnyhow(endpoint, spare));
        spare.stream().filter(Endpoint::isUsed).forEach(this::admitExtra);
        compareOutputs();
    }

    public List<Diagnostic> differences() {
        return differences;
    }

    @Override
    public List<ResourceSlot> slotsFor(Endpoint endpoint) {
        return pairs.getOrDefault(endpoint, List.of()).stream()
                .flatMap(other -> other.slots().stream())
                .toList();
    }

    @Override
    public void bindExtras(BoundResources bound, Extent groups) {
        for (Endpoint endpoint : groupCounts) {
            byte[] counts = new byte[GROUP_COUNT_BYTES];
            Bytes.writeInt(counts, 0, groups.x());
            Bytes.writeInt(counts, Integer.BYTES, groups.y());
            Bytes.writeInt(counts, 2 * Integer.BYTES, groups.z());
            bound.bind(endpoint.slot(), 0, Resource.buffer(counts));
        }
        for (Endpoint endpoint : counters) {
            if (bound.elements(endpoint.slot()).isEmpty()) {
                bound.bind(
                        endpoint.slot(),
                        0,
                        Resource.buffer(new byte[endpoint.shape().size()]));
            }
        }
    }

    /** The source's resource that a slot of either shader stands for; null for shared memory and for what the port adds. */
    @Nullable
    Endpoint sourceOf(@Nullable ResourceSlot slot) {
        for (Endpoint endpoint : slot == null ? List.<Endpoint>of() : pairs.keySet()) {
            if (endpoint.slots().contains(slot) || slotsFor(endpoint).contains(slot)) {
                return endpoint;
            }
        }
        return null;
    }

    /** Whether the port addresses a buffer in other units, so that an index out of bounds can land elsewhere. */
    boolean isReshaped(Endpoint endpoint) {
        return endpoint.texture() == null
                && pairs.getOrDefault(endpoint, List.of()).stream()
                        .anyMatch(other -> other.slots().size() > 1
                                || isRawBuffer(other) != isRawBuffer(endpoint)
                                || !addressing(other).equals(addressing(endpoint)));
    }

    /** Where element 0 of its open array lies, and the stride. */
    private static List<Long> addressing(Endpoint endpoint) {
        return List.of(DataShapes.bytesFor(endpoint.shape(), 0), DataShapes.bytesFor(endpoint.shape(), 1));
    }

    private static boolean isRawBuffer(Endpoint endpoint) {
        return Types.innermost(endpoint.slot().variable().type()) instanceof BufferType buffer
                && buffer.kind() == BufferType.Kind.RAW;
    }

    private static List<Endpoint> bindings(Program program) {
        return Endpoint.of(program).stream()
                .filter(endpoint -> endpoint.port() == null)
                .toList();
    }

    private static List<Endpoint> take(List<Endpoint> spare, Predicate<Endpoint> test) {
        List<Endpoint> taken = spare.stream().filter(test).toList();
        spare.removeAll(taken);
        return taken;
    }

    /** Where the target numbers its bindings afresh, a name says more than a number. */
    private boolean isSame(Endpoint endpoint, Endpoint other) {
        return family(endpoint) == family(other)
                && (renumbered ? sharesName(endpoint, other) : sharesBinding(endpoint, other));
    }

    private static boolean sharesName(Endpoint a, Endpoint b) {
        return a.name().equals(b.name()) || a.slot().name().equals(b.slot().name());
    }

    private static boolean sharesBinding(Endpoint a, Endpoint b) {
        return a.slot().set() == b.slot().set()
                && a.slot().binding() == b.slot().binding();
    }

    /** A combined sampler may have become a texture and a sampler, or the other way round. */
    private static ResourceSlot.Kind family(Endpoint endpoint) {
        return endpoint.is(ResourceSlot.Kind.COMBINED_SAMPLER)
                ? ResourceSlot.Kind.SAMPLED_IMAGE
                : endpoint.slot().kind();
    }

    private void pairAnyhow(Endpoint endpoint, List<Endpoint> spare) {
        List<Endpoint> others = new ArrayList<>(pairs.getOrDefault(endpoint, List.of()));
        if (renumbered) {
            others.addAll(take(spare, other -> isRenamed(endpoint, other, others.isEmpty())));
            pairs.put(endpoint, others);
        }
        if (!endpoint.isUsed()) {
            others.stream()
                    .filter(Endpoint::isUsed)
                    .forEach(other -> differ("only the port uses " + describe(other), endpoint, other));
        } else if (others.isEmpty() && !isOptional(endpoint)) {
            List<Endpoint> near = take(spare, other -> sharesName(endpoint, other));
            near = near.isEmpty() ? take(spare, other -> sharesBinding(endpoint, other)) : near;
            String found = near.isEmpty() ? "nothing there" : describe(near.get(0));
            differ(
                    "the source has " + describe(endpoint) + ", and the port has " + found,
                    endpoint,
                    near.isEmpty() ? null : near.get(0));
        } else {
            others.forEach(other -> compareContents(endpoint, other));
        }
    }

    /** A sampler may have been combined, and a counter that nothing counts with left out. Running shows if one is missed. */
    private static boolean isOptional(Endpoint endpoint) {
        return endpoint.is(ResourceSlot.Kind.SAMPLER) || endpoint.slot().counter();
    }

    /** Without sets, push constants are a uniform block, and a texture is combined once with each of its samplers. */
    private static boolean isRenamed(Endpoint endpoint, Endpoint other, boolean unpaired) {
        if (endpoint.is(ResourceSlot.Kind.SAMPLED_IMAGE) && other.is(ResourceSlot.Kind.COMBINED_SAMPLER)) {
            return other.name().startsWith(endpoint.name()) || (unpaired && sharesBinding(endpoint, other));
        } else if (endpoint.is(ResourceSlot.Kind.PUSH_CONSTANTS)) {
            return unpaired
                    && other.is(ResourceSlot.Kind.UNIFORM_BUFFER)
                    && !Collections.disjoint(endpoint.names(), other.names());
        }
        return unpaired && family(endpoint) == family(other) && sharesBinding(endpoint, other);
    }

    private void compareContents(Endpoint endpoint, Endpoint other) {
        String name = "'" + endpoint.name() + "'";
        TextureType texture = endpoint.texture();
        TextureType otherTexture = other.texture();
        String difference = null;
        if (endpoint.count() != other.count() && endpoint.count() > 0 && other.count() > 0) {
            difference = name + " has " + endpoint.count() + " elements in the source, and " + other.count()
                    + " in the port";
        } else if (texture != null && otherTexture != null) {
            boolean formats = texture.format() != null && otherTexture.format() != null;
            if (!view(texture).equals(view(otherTexture))) {
                difference =
                        name + " is " + view(texture) + " in the source, and " + view(otherTexture) + " in the port";
            } else if (formats && !Objects.equals(texture.format(), otherTexture.format())) {
                difference = name + " is " + texture.format() + " in the source, and " + otherTexture.format()
                        + " in the port";
            }
        } else if (endpoint.slots().size() == 1 && other.slots().size() == 1) {
            difference = LayoutComparison.difference(endpoint.slot().name(), endpoint.shape(), other.shape());
        }
        if (difference != null) {
            differ(difference, endpoint, other);
        }
    }

    private static String view(TextureType texture) {
        ImageShape.View view = ImageShape.View.of(texture);
        // A storage cube is addressed as its layers are, and HLSL has no other.
        boolean layers =
                texture.usage() == TextureType.Usage.STORAGE && texture.dimension() == TextureType.Dimension.CUBE;
        return "a " + (layers ? ImageShape.View.D2_ARRAY : view).spelling()
                + (texture.multisampled() ? " multisampled" : "") + " image";
    }

    /** A port may need a sampler, a counter, or constants for system values that its language lacks. */
    private void admitExtra(Endpoint extra) {
        ShaderHabits habits = new ShaderHabits(source.shader());
        boolean small = extra.texture() == null
                && DataShapes.openArray(extra.shape()) == null
                && extra.shape().size() <= GROUP_COUNT_BYTES;
        if (extra.slot().counter()) {
            counters.add(extra);
        } else if (small && extra.isConstant() && habits.uses(SystemValue.NUM_WORK_GROUPS)) {
            groupCounts.add(extra);
        } else if (!extra.is(ResourceSlot.Kind.SAMPLER)
                && !(small && extra.isConstant() && source.shader().stage() == Stage.VERTEX)) {
            differ("the port has " + describe(extra) + ", and the source has nothing there", null, extra);
        }
    }

    private void compareOutputs() {
        if (source.shader().stage() == Stage.COMPUTE) {
            return;
        }
        StageWires wiring = new StageWires(source.outputs());
        Set<String> written = wires(port, wiring);
        for (StagePort output : source.outputs()) {
            wiring.of(output).stream()
                    .filter(wire -> !written.contains(wire))
                    .findFirst()
                    .ifPresent(wire -> differ("the port has no " + wire, new Endpoint(List.of(), output), null));
        }
        Set<String> expected = wires(source, wiring);
        for (StagePort output : source.shader().stage() == Stage.FRAGMENT ? port.outputs() : List.<StagePort>of()) {
            String wire = wiring.of(output).get(0);
            if (!expected.contains(wire)) {
                differ("the source has no " + wire, null, new Endpoint(List.of(), output));
            }
        }
    }

    private static Set<String> wires(Program program, StageWires wiring) {
        Set<String> wires = new HashSet<>();
        program.outputs().forEach(output -> wires.addAll(wiring.of(output)));
        return wires;
    }

    private static String describe(Endpoint endpoint) {
        ResourceSlot slot = endpoint.slot();
        String place = slot.binding() == Binding.NONE ? "" : " at set " + slot.set() + ", binding " + slot.binding();
        return "the " + slot.kind().spelling() + " '" + endpoint.name() + "'" + place;
    }

    private static String size(Program program) {
        List<Integer> size = program.groupSize();
        return size.get(0) + " x " + size.get(1) + " x " + size.get(2);
    }

    private void differ(String what, @Nullable Endpoint inSource, @Nullable Endpoint inPort) {
        Origin here = inSource == null ? source.shader().entry().origin() : inSource.origin(source.shader());
        Origin there = inPort == null ? port.shader().entry().origin() : inPort.origin(port.shader());
        differences.add(Diagnostics.noting(CompareProblem.INTERFACE_DIFFERS.at(here, what), "in the port", there));
    }
}
