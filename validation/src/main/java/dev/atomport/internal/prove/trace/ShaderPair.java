package dev.atomport.internal.prove.trace;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.ir.VertexArrays;
import dev.atomport.internal.ir.build.IrBuilder;
import dev.atomport.internal.job.VaryingNames;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A source and its port, and what is settled about the two before either is evaluated. */
public final class ShaderPair {
    private static final int CHANNELS = 4;
    private static final int GROUP_COUNT_BYTES = 16;

    /** One of the two. */
    public record Side(Shader shader, IrShader ir, boolean isSource) {
        public boolean isHlsl() {
            return shader.language() == Language.HLSL;
        }
    }

    private final Side source;
    private final Side port;
    private final boolean exact;
    private final boolean renumbered;
    private final Map<String, PairedResource> resources = new HashMap<>();
    private final Map<Variable, PairedResource> shared = new HashMap<>();
    private final Map<Value.Shared, Value.Shared> sharedPairs = new LinkedHashMap<>();
    private final Set<Ordering.Memory> memories = EnumSet.noneOf(Ordering.Memory.class);
    private final Set<Integer> sizeConstants = new HashSet<>();
    private final VaryingNames names;
    private final Map<Boolean, Set<Boolean>> demotes = new HashMap<>();

    /** For a source that was read with these options. */
    public ShaderPair(Shader sourceShader, Shader portShader, Options options) {
        source = new Side(sourceShader, IrBuilder.build(sourceShader, Map.of()), true);
        port = new Side(portShader, IrBuilder.build(portShader, Map.of()), false);
        exact = options.exact() && source.isHlsl();
        renumbered = options.target() != GlslTarget.VULKAN || options.shaderModel() < 60;
        source.ir().resources().stream()
                .filter(ResourceSlot::used)
                .forEach(slot -> resources.merge(key(slot), describe(slot), ShaderPair::joined));
        resources.values().stream()
                .map(PairedResource::memory)
                .filter(Objects::nonNull)
                .forEach(memories::add);
        pairSharedVariables();
        List<StageVariable> varyings = new ArrayList<>(source.ir().inputs());
        varyings.addAll(source.ir().outputs());
        names = new VaryingNames(varyings.stream().map(this::ofOneVertex).toList());
        for (Side side : List.of(source, port)) {
            sizeConstants.addAll(side.ir().lengthConstants());
            side.ir().modes().forEach(mode -> sizeConstants.addAll(mode.constants()));
            demotes.put(
                    side.isSource(),
                    side.ir()
                            .instructions()
                            .filter(Instruction.Discard.class::isInstance)
                            .map(each -> ((Instruction.Discard) each).demotes())
                            .collect(Collectors.toSet()));
        }
    }

    public Side source() {
        return source;
    }

    public Side port() {
        return port;
    }

    /** Whether Direct3D's results count in the corners that {@code --exact} guards. */
    boolean isExact() {
        return exact || (source.isHlsl() && port.isHlsl());
    }

    /** Whether either shader has an atomic that the other may spell as a loop. */
    boolean hasFloatAtomics() {
        return Stream.of(source, port)
                .flatMap(side -> side.ir().atomics().stream())
                .anyMatch(atomic -> atomic.result().kind().isFloating()
                        && Set.of(AtomicOp.ADD, AtomicOp.SUBTRACT, AtomicOp.MIN, AtomicOp.MAX)
                                .contains(atomic.op()));
    }

    /** The kinds of memory through which the source's invocations can communicate. */
    public Set<Ordering.Memory> memories() {
        return memories;
    }

    /** The specialization constants that are held at their defaults. */
    public Set<Integer> sizeConstants() {
        return sizeConstants;
    }

    /** Each shared variable of the source that has a partner, with that of the port. */
    public Map<Value.Shared, Value.Shared> sharedPairs() {
        return sharedPairs;
    }

    /** Whether any discard of a shader demotes, or else whether any terminates. */
    public boolean discards(Side side, boolean byDemoting) {
        return demotes.getOrDefault(side.isSource(), Set.of()).contains(byDemoting);
    }

    /** Whether a discarded fragment is followed further, which takes that both shaders only demote. */
    public boolean followsHelpers() {
        return !discards(source, false) && !discards(port, false);
    }

    /** Where the pipeline carries each scalar of a stage variable, or of one vertex's. */
    public List<String> namesOf(StageVariable variable) {
        return names.of(ofOneVertex(variable));
    }

    /** The variable with the type that it has for one vertex. */
    public StageVariable ofOneVertex(StageVariable each) {
        return VertexArrays.ofOneVertex(source.ir().stage(), each);
    }

    /** What a slot of either shader is bound to. */
    public PairedResource resource(ResourceSlot slot) {
        return resources.computeIfAbsent(key(slot), unused -> describe(slot));
    }

    PairedResource resource(Value.Shared variable) {
        return Objects.requireNonNull(shared.get(variable.variable()));
    }

    /** Where the last member of a buffer begins, in the source's view that has the least before it. */
    long fixedBytes(PairedResource buffer) {
        return source.ir().resources().stream()
                .filter(slot -> slot.used() && key(slot).equals(buffer.key()))
                .map(ResourceSlot::layout)
                .mapToLong(layout -> layout == null || layout.offsets().isEmpty()
                        ? 0
                        : layout.offsets().get(layout.offsets().size() - 1))
                .min()
                .orElse(0);
    }

    /** The sampler of a slot, which may be a combined one. */
    PairedResource sampler(ResourceSlot slot) {
        return resources.computeIfAbsent(
                "sampler " + place(slot), key -> new PairedResource(key, slot.name(), null, false, 0, 0));
    }

    /** Whether this is a small block that the port adds for {@code gl_NumWorkGroups}. */
    boolean holdsGroupCount(ResourceSlot slot) {
        return (slot.kind() == ResourceSlot.Kind.UNIFORM_BUFFER || slot.kind() == ResourceSlot.Kind.PUSH_CONSTANTS)
                && slot.layout() != null
                && slot.layout().size() <= GROUP_COUNT_BYTES
                && source.ir().inputs().stream().anyMatch(each -> each.system() == SystemValue.NUM_WORK_GROUPS)
                && source.ir().resources().stream()
                        .noneMatch(other -> key(other).equals(key(slot)));
    }

    private String key(ResourceSlot slot) {
        ResourceSlot.Kind kind =
                slot.kind() == ResourceSlot.Kind.COMBINED_SAMPLER ? ResourceSlot.Kind.SAMPLED_IMAGE : slot.kind();
        return slot.isPointer() ? PairedResource.POINTERS : kind.spelling() + " " + place(slot);
    }

    /** Where the target numbers its bindings afresh, the host goes by names. */
    private String place(ResourceSlot slot) {
        return renumbered && hasNamesake(source, slot) && hasNamesake(port, slot)
                ? slot.name()
                : slot.set() + " " + slot.binding();
    }

    private static boolean hasNamesake(Side side, ResourceSlot slot) {
        return !slot.name().isEmpty()
                && side.ir().resources().stream()
                                .filter(other -> other.name().equals(slot.name()))
                                .count()
                        == 1;
    }

    private PairedResource describe(ResourceSlot slot) {
        TextureType texture = slot.texture();
        Set<Qualifier> qualifiers = qualifiersOf(slot);
        boolean isVolatile = qualifiers.contains(Qualifier.VOLATILE);
        boolean changes = (slot.isWritable() && (texture == null || texture.access() != Access.READ))
                || slot.isPointer()
                || isVolatile
                || qualifiers.contains(Qualifier.COHERENT);
        Ordering.Memory memory = texture == null ? Ordering.Memory.BUFFER : Ordering.Memory.IMAGE;
        int stored = texture == null || texture.format() == null ? CHANNELS : channelsOf(texture.format());
        int channels =
                texture == null ? CHANNELS : Math.min(stored, texture.texel().components());
        return new PairedResource(
                key(slot),
                slot.isPointer() ? "memory behind pointers" : slot.name(),
                changes ? memory : null,
                isVolatile,
                channels,
                stored);
    }

    /** Those of the variable and of a block's members. */
    private static Set<Qualifier> qualifiersOf(ResourceSlot slot) {
        Set<Qualifier> qualifiers = new HashSet<>(slot.variable().qualifiers());
        if (Types.innermost(slot.variable().type()) instanceof BufferType buffer
                && buffer.content() instanceof StructType block) {
            block.fields().forEach(field -> qualifiers.addAll(field.qualifiers()));
        }
        return qualifiers;
    }

    /** The channels that an image format stores. */
    public static int channelsOf(String format) {
        return (int) format.replace("_snorm", "")
                .chars()
                .filter(letter -> "rgba".indexOf(letter) >= 0)
                .count();
    }

    private static PairedResource joined(PairedResource a, PairedResource b) {
        return new PairedResource(
                a.key(),
                a.name(),
                a.memory() == null ? b.memory() : a.memory(),
                a.isVolatile() || b.isVolatile(),
                Math.max(a.channels(), b.channels()),
                Math.max(a.stored(), b.stored()));
    }

    /** Any pairing is sound. Namesakes are tried, and then the others in order. */
    private void pairSharedVariables() {
        List<Value.Shared> spare = new ArrayList<>(port.ir().shared());
        List<BiPredicate<Value.Shared, Value.Shared>> tests = List.of(
                (a, b) -> a.variable().name().equals(b.variable().name()),
                (a, b) -> a.layout().size() == b.layout().size(),
                (a, b) -> true);
        for (BiPredicate<Value.Shared, Value.Shared> test : tests) {
            for (Value.Shared variable : source.ir().shared()) {
                spare.stream()
                        .filter(other -> !sharedPairs.containsKey(variable) && test.test(variable, other))
                        .findFirst()
                        .ifPresent(other -> sharedPairs.put(variable, other));
                spare.remove(sharedPairs.get(variable));
            }
        }
        spare.addAll(source.ir().shared());
        for (Value.Shared each : spare) {
            Variable variable = each.variable();
            String key = "shared " + shared.size();
            boolean isVolatile = variable.has(Qualifier.VOLATILE);
            shared.put(variable, new PairedResource(key, variable.name(), Ordering.Memory.SHARED, isVolatile, 0, 0));
            memories.add(Ordering.Memory.SHARED);
        }
        sharedPairs.forEach((variable, other) -> shared.put(other.variable(), resource(variable)));
    }
}
