package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.ShaderParameter;
import dev.atomport.internal.job.VaryingNames;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.job.inputs.InputHints;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pairs each resource of a source with the port's, and says where a host could tell the two shaders apart. */
public final class InterfacePairing implements WorkloadRunner.ParameterMapping {
    private static final int GROUP_COUNT_BYTES = 16;

    private final Program source;
    private final Program port;
    private final boolean renumbered;
    private final Map<ShaderParameter, List<ShaderParameter>> pairs = new LinkedHashMap<>();
    private final List<ShaderParameter> groupCounts = new ArrayList<>();
    private final List<ShaderParameter> counters = new ArrayList<>();
    private final List<Diagnostic> differences = new ArrayList<>();

    /** Pairs two shaders that were read with these options. */
    public InterfacePairing(Program source, Program port, Options options) {
        this.source = source;
        this.port = port;
        renumbered = options.target() != GlslTarget.VULKAN || options.shaderModel() < 60;
        if (source.hasGroups() && !source.groupSize().equals(port.groupSize())) {
            differ("a group is " + size(source) + " in the source, and " + size(port) + " in the port", null, null);
        }
        List<ShaderParameter> spare = new ArrayList<>(bindings(port));
        List<ShaderParameter> wanted = bindings(source);
        wanted.forEach(parameter -> pairs.put(parameter, take(spare, other -> isSame(parameter, other))));
        wanted.forEach(parameter -> pairAnyhow(parameter, spare));
        spare.stream().filter(ShaderParameter::isUsed).forEach(this::admitExtra);
        compareOutputs();
    }

    public List<Diagnostic> differences() {
        return differences;
    }

    @Override
    public List<ResourceSlot> slotsFor(ShaderParameter parameter) {
        return pairs.getOrDefault(parameter, List.of()).stream()
                .flatMap(other -> other.slots().stream())
                .toList();
    }

    @Override
    public void bindExtras(BoundResources bound, Extent groups) {
        for (ShaderParameter parameter : groupCounts) {
            byte[] counts = new byte[GROUP_COUNT_BYTES];
            Bytes.writeInt(counts, 0, groups.x());
            Bytes.writeInt(counts, Integer.BYTES, groups.y());
            Bytes.writeInt(counts, 2 * Integer.BYTES, groups.z());
            bound.bind(parameter.slot(), 0, Resource.buffer(counts));
        }
        for (ShaderParameter parameter : counters) {
            if (bound.elements(parameter.slot()).isEmpty()) {
                bound.bind(
                        parameter.slot(),
                        0,
                        Resource.buffer(new byte[parameter.shape().size()]));
            }
        }
    }

    /** The source's resource that a slot of either shader stands for; null for shared memory and for what the port adds. */
    @Nullable
    ShaderParameter sourceOf(@Nullable ResourceSlot slot) {
        for (ShaderParameter parameter : slot == null ? List.<ShaderParameter>of() : pairs.keySet()) {
            if (parameter.slots().contains(slot) || slotsFor(parameter).contains(slot)) {
                return parameter;
            }
        }
        return null;
    }

    /** Whether a finding of the source's run is an access out of bounds that may land within the buffer in the port. */
    boolean mayWrap(Finding finding, RunRecord run) {
        ResourceSlot slot = finding.slot();
        // No device guards an access through a pointer.
        return (slot != null && slot.isPointer())
                ? finding.kind() == Finding.Kind.OUT_OF_BOUNDS
                : wrapsInOtherUnits(finding, run);
    }

    /** Whether a finding of either shader is an access so far out of a buffer that it may land within it in the other. */
    boolean wrapsInOtherUnits(Finding finding, RunRecord run) {
        ResourceSlot slot = finding.slot();
        ShaderParameter parameter = finding.kind() == Finding.Kind.OUT_OF_BOUNDS ? sourceOf(slot) : null;
        return slot != null
                && !slot.isPointer()
                && parameter != null
                && isReshaped(parameter)
                && run.results().stream().anyMatch(result -> result.strayedFar(slot));
    }

    /** Whether the port addresses a buffer in other units. */
    private boolean isReshaped(ShaderParameter parameter) {
        return parameter.texture() == null
                && pairs.getOrDefault(parameter, List.of()).stream()
                        .anyMatch(other -> other.slots().size() > 1
                                || isRawBuffer(other) != isRawBuffer(parameter)
                                || !addressing(other).equals(addressing(parameter)));
    }

    /** Where element 0 of its open array lies, and the stride. */
    private static List<Long> addressing(ShaderParameter parameter) {
        return List.of(DataShapes.bytesFor(parameter.shape(), 0), DataShapes.bytesFor(parameter.shape(), 1));
    }

    private static boolean isRawBuffer(ShaderParameter parameter) {
        return Types.innermost(parameter.slot().variable().type()) instanceof BufferType buffer
                && buffer.kind() == BufferType.Kind.RAW;
    }

    private static List<ShaderParameter> bindings(Program program) {
        return ShaderParameter.withStructures(program).stream()
                .filter(parameter -> parameter.port() == null)
                .toList();
    }

    private static List<ShaderParameter> take(List<ShaderParameter> spare, Predicate<ShaderParameter> test) {
        List<ShaderParameter> taken = spare.stream().filter(test).toList();
        spare.removeAll(taken);
        return taken;
    }

    /** Where the target numbers its bindings afresh, a name says more than a number. */
    private boolean isSame(ShaderParameter parameter, ShaderParameter other) {
        return family(parameter) == family(other)
                && (renumbered ? sharesName(parameter, other) : sharesBinding(parameter, other));
    }

    private static boolean sharesName(ShaderParameter a, ShaderParameter b) {
        return a.name().equals(b.name()) || a.slot().name().equals(b.slot().name());
    }

    private static boolean sharesBinding(ShaderParameter a, ShaderParameter b) {
        return a.slot().set() == b.slot().set()
                && a.slot().binding() == b.slot().binding();
    }

    /** A combined sampler may have become a texture and a sampler, or the other way round. */
    private static ResourceSlot.Kind family(ShaderParameter parameter) {
        return parameter.is(ResourceSlot.Kind.COMBINED_SAMPLER)
                ? ResourceSlot.Kind.SAMPLED_IMAGE
                : parameter.slot().kind();
    }

    private void pairAnyhow(ShaderParameter parameter, List<ShaderParameter> spare) {
        List<ShaderParameter> others = new ArrayList<>(pairs.getOrDefault(parameter, List.of()));
        if (renumbered) {
            others.addAll(take(spare, other -> isRenamed(parameter, other, others.isEmpty())));
            pairs.put(parameter, others);
        }
        if (!parameter.isUsed()) {
            others.stream()
                    .filter(ShaderParameter::isUsed)
                    .forEach(other -> differ("only the port uses " + describe(other), parameter, other));
        } else if (others.isEmpty() && !isOptional(parameter)) {
            List<ShaderParameter> near = take(spare, other -> sharesName(parameter, other));
            near = near.isEmpty() ? take(spare, other -> sharesBinding(parameter, other)) : near;
            String found = near.isEmpty() ? "nothing there" : describe(near.get(0));
            differ(
                    "the source has " + describe(parameter) + ", and the port has " + found,
                    parameter,
                    near.isEmpty() ? null : near.get(0));
        } else {
            others.forEach(other -> compareContents(parameter, other));
        }
    }

    /** A sampler may have been combined, and a counter that nothing counts with left out. Running shows if one is missed. */
    private static boolean isOptional(ShaderParameter parameter) {
        return parameter.is(ResourceSlot.Kind.SAMPLER) || parameter.slot().counter();
    }

    /** Without sets, push constants are a uniform block, and a texture is combined once with each of its samplers. */
    private static boolean isRenamed(ShaderParameter parameter, ShaderParameter other, boolean unpaired) {
        if (parameter.is(ResourceSlot.Kind.SAMPLED_IMAGE) && other.is(ResourceSlot.Kind.COMBINED_SAMPLER)) {
            return other.name().startsWith(parameter.name()) || (unpaired && sharesBinding(parameter, other));
        } else if (parameter.is(ResourceSlot.Kind.PUSH_CONSTANTS)) {
            return unpaired
                    && other.is(ResourceSlot.Kind.UNIFORM_BUFFER)
                    && !Collections.disjoint(parameter.names(), other.names());
        }
        return unpaired && family(parameter) == family(other) && sharesBinding(parameter, other);
    }

    private void compareContents(ShaderParameter parameter, ShaderParameter other) {
        String name = "'" + parameter.name() + "'";
        TextureType texture = parameter.texture();
        TextureType otherTexture = other.texture();
        String difference = null;
        if (parameter.count() != other.count() && parameter.count() > 0 && other.count() > 0) {
            difference = name + " has " + parameter.count() + " elements in the source, and " + other.count()
                    + " in the port";
        } else if (texture != null
                && otherTexture != null
                && (parameter.slots().size() > 1 || other.slots().size() > 1)) {
            // A heap is declared once for each type, in any order.
            Set<String> views = views(other);
            difference = views(parameter).stream()
                    .filter(view -> !views.contains(view))
                    .findFirst()
                    .map(view -> name + " is " + view + " in the source, and never in the port")
                    .orElse(null);
        } else if (texture != null && otherTexture != null) {
            boolean formats = texture.format() != null && otherTexture.format() != null;
            if (!view(texture).equals(view(otherTexture))) {
                difference =
                        name + " is " + view(texture) + " in the source, and " + view(otherTexture) + " in the port";
            } else if (formats && !Objects.equals(texture.format(), otherTexture.format())) {
                difference = name + " is " + texture.format() + " in the source, and " + otherTexture.format()
                        + " in the port";
            }
        } else if (parameter.slots().size() == 1 && other.slots().size() == 1) {
            difference = LayoutComparison.difference(parameter.slot().name(), parameter.shape(), other.shape());
        }
        if (difference != null) {
            differ(difference, parameter, other);
        }
    }

    private static Set<String> views(ShaderParameter images) {
        return images.slots().stream()
                .filter(ResourceSlot::used)
                .map(ResourceSlot::texture)
                .filter(Objects::nonNull)
                .map(InterfacePairing::view)
                .collect(Collectors.toCollection(TreeSet::new));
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
    private void admitExtra(ShaderParameter extra) {
        InputHints hints = new InputHints(source.shader());
        boolean small = extra.texture() == null
                && DataShapes.openArray(extra.shape()) == null
                && extra.shape().size() <= GROUP_COUNT_BYTES;
        if (extra.slot().counter()) {
            counters.add(extra);
        } else if (small && extra.isConstant() && hints.uses(SystemValue.NUM_WORK_GROUPS)) {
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
        VaryingNames mapping = new VaryingNames(source.outputs());
        Set<String> written = names(port, mapping);
        for (StageVariable output : source.outputs()) {
            mapping.of(output).stream()
                    .filter(name -> !written.contains(name))
                    .findFirst()
                    .ifPresent(name -> differ("the port has no " + name, new ShaderParameter(List.of(), output), null));
        }
        Set<String> expected = names(source, mapping);
        for (StageVariable output :
                source.shader().stage() == Stage.FRAGMENT ? port.outputs() : List.<StageVariable>of()) {
            String name = mapping.of(output).get(0);
            if (!expected.contains(name)) {
                differ("the source has no " + name, null, new ShaderParameter(List.of(), output));
            }
            source.outputs().stream()
                    .filter(wanted -> mapping.of(wanted).contains(name))
                    .forEach(wanted -> compareColours(name, wanted, output));
        }
    }

    /** An attachment takes floats, signed or unsigned integers, and is undefined after a write of the others. */
    private void compareColours(String name, StageVariable wanted, StageVariable given) {
        String here = numericType(wanted);
        String there = numericType(given);
        if (here != null && there != null && !here.equals(there)) {
            differ(
                    name + " is " + here + " in the source, and " + there + " in the port",
                    new ShaderParameter(List.of(), wanted),
                    new ShaderParameter(List.of(), given));
        }
    }

    private static @Nullable String numericType(StageVariable output) {
        if (output.variable() == null || !(Types.innermost(output.type()) instanceof Type.Numeric numeric)) {
            return null;
        }
        ScalarKind kind = numeric.kind();
        return kind.isFloating()
                ? "a float"
                : kind.isSignedInteger() ? "a signed integer" : kind.isUnsignedInteger() ? "an unsigned integer" : null;
    }

    private static Set<String> names(Program program, VaryingNames mapping) {
        Set<String> names = new HashSet<>();
        program.outputs().forEach(output -> names.addAll(mapping.of(output)));
        return names;
    }

    private static String describe(ShaderParameter parameter) {
        ResourceSlot slot = parameter.slot();
        String place = slot.binding() == Binding.NONE ? "" : " at set " + slot.set() + ", binding " + slot.binding();
        return "the " + slot.kind().spelling() + " '" + parameter.name() + "'" + place;
    }

    private static String size(Program program) {
        List<Integer> size = program.groupSize();
        return size.get(0) + " x " + size.get(1) + " x " + size.get(2);
    }

    private void differ(String what, @Nullable ShaderParameter inSource, @Nullable ShaderParameter inPort) {
        Origin here = inSource == null ? source.shader().entry().origin() : inSource.origin(source.shader());
        Origin there = inPort == null ? port.shader().entry().origin() : inPort.origin(port.shader());
        differences.add(Diagnostics.noting(CompareProblem.INTERFACE_DIFFERS.at(here, what), "in the port", there));
    }
}
