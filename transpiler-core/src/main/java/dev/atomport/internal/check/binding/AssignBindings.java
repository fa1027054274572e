package dev.atomport.internal.check.binding;

import dev.atomport.BindingRule;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.DescriptorHeap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives every resource and hidden counter its set and binding. Whatever does not collide lies where DXC puts it; what
 * must move does so last, so that it displaces nothing else. The resources of kept headers settle among themselves first.
 */
public final class AssignBindings {
    /** glslang's limits: it keeps a set in 6 bits and a binding in 16, the highest value of each meaning none. */
    private static final int SETS = 63;

    static final int BINDINGS = 0xFFFF;

    private final Shader shader;
    private final Decisions decisions;
    private final Diagnostics diagnostics;
    private final boolean hlsl;
    /** Whether the port is for OpenGL or Direct3D 11, where each kind of resource has numbers of its own. */
    private final boolean separateKinds;

    private final HeapBindings heaps;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, BitSet> taken = new HashMap<>();

    private boolean placedHeap;

    private AssignBindings(Shader shader, Options options, Decisions decisions, Diagnostics diagnostics) {
        this.shader = shader;
        this.decisions = decisions;
        this.diagnostics = diagnostics;
        this.heaps = new HeapBindings(options, diagnostics);
        this.hlsl = shader.language() == Language.HLSL;
        this.separateKinds = options.target() != GlslTarget.VULKAN || (!hlsl && options.shaderModel() < 60);
    }

    public static Shader run(Shader shader, Options options, Decisions decisions, Diagnostics diagnostics) {
        AssignBindings assigner = new AssignBindings(shader, options, decisions, diagnostics);
        try {
            assigner.placeStated(options.bindingRules());
            assigner.settleHeaders();
            assigner.placeUnstated();
            assigner.slots.removeIf(slot -> isReservation(slot.resource));
            assigner.moveCollisions();
            if (!assigner.hlsl) {
                assigner.heaps.settleRecognised(assigner.slots);
            }
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
            return shader;
        }
        return assigner.result();
    }

    /** Stands in for a resource that is refused, to keep its binding from the others. This step takes it out again. */
    public static Decl.Resource reservation(Origin name, Binding binding) {
        Origin cause = name.derived();
        return new Decl.Resource(
                new Variable(name.first().text(), Type.VOID, Variable.Storage.RESOURCE, cause), binding, cause);
    }

    private static boolean isReservation(Decl declaration) {
        return declaration instanceof Decl.Resource resource
                && resource.variable().type() instanceof Type.None;
    }

    private void placeStated(List<BindingRule> rules) {
        Slot pushed = null;
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Slot slot = new Slot(resource);
            if (resource.binding().isAddressed() || slot.isBuffer(BufferType.Kind.SHADER_RECORD)) {
                continue;
            }
            if (slot.isBuffer(BufferType.Kind.PUSH_CONSTANT)) {
                if (pushed != null) {
                    throw BindingProblem.SECOND_PUSH_CONSTANTS.refuse(slot.origin(), slot.name(), pushed.name());
                }
                pushed = slot;
            } else if (resource.binding().heap()) {
                heaps.add(slot);
                slots.add(slot);
            } else {
                slot.pinned = hlsl && slot.number != Binding.NONE;
                BindingRules.apply(slot, rules);
                // Only Vulkan's GLSL has sets, and there two kinds of resource at one binding are meant to alias.
                slot.pinned |= !hlsl
                        && slot.number != Binding.NONE
                        && resource.binding().set() != Binding.NONE;
                if (!hlsl) {
                    heaps.recognise(slot);
                }
                slots.add(slot);
            }
        }
        if (hlsl && separateKinds) {
            for (Slot slot : slots) {
                slot.pinned &= slot.set == 0;
                slot.set = 0;
            }
        } else if (hlsl) {
            mapLargeSpaces();
        }
        for (Slot slot : slots) {
            slot.wantedSet = slot.set;
            slot.wantedNumber = slot.number;
            slot.shared = !slot.heap && decisions.isShared(slot.origin()) && !isReservation(slot.resource);
            slot.follow(plannedFor(slot));
            if (slot.wantedNumber != Binding.NONE && slot.number != slot.wantedNumber) {
                diagnostics.report(
                        BindingProblem.BINDING_PLANNED, slot.origin(), slot.name(), slot.wantedNumber, slot.number);
            }
        }
        takeStated();
    }

    private Decisions.@Nullable Claim plannedFor(Slot slot) {
        return slot.shared ? decisions.bindingOf(slot.resource.variable(), slot.wantedSet, slot.wantedNumber) : null;
    }

    /** Moves what collides among the resources of kept headers, as if the shader had none of its own that could give way. */
    private void settleHeaders() {
        if (!hlsl || slots.stream().noneMatch(slot -> slot.shared)) {
            return;
        }
        List<Slot> all = List.copyOf(slots);
        slots.removeIf(
                slot -> slot.number == Binding.NONE || !(slot.shared || slot.pinned) || isReservation(slot.resource));
        takeStated();
        moveCollisions();
        slots.clear();
        slots.addAll(all);
        takeStated();
    }

    private void takeStated() {
        taken.clear();
        for (Slot slot : slots) {
            take(slot, slot.number);
            take(slot, slot.counter);
        }
        for (BindingRule.Heap heap : heaps.reserved()) {
            if (!separateKinds && heap.binding() >= 0 && heap.binding() < BINDINGS) {
                takenIn(heap.set()).set(heap.binding());
            }
        }
    }

    private void mapLargeSpaces() {
        BitSet used = new BitSet();
        Map<Integer, List<Slot>> large = new TreeMap<>();
        for (Slot slot : slots) {
            if (slot.set < SETS) {
                used.set(slot.set);
            } else {
                large.computeIfAbsent(slot.set, unused -> new ArrayList<>()).add(slot);
            }
        }
        for (List<Slot> space : large.values()) {
            Slot first = space.get(0);
            int set = used.nextClearBit(0);
            if (set >= SETS) {
                throw BindingProblem.TOO_MANY_SPACES.refuse(first.origin(), first.set);
            }
            diagnostics.report(BindingProblem.SPACE_TOO_LARGE, first.origin(), first.set, set);
            used.set(set);
            for (Slot slot : space) {
                slot.set = set;
            }
        }
    }

    private void placeUnstated() {
        Map<Symbol, Slot> mayCount = new HashMap<>();
        for (Slot slot : slots) {
            if (slot.heap) {
                continue;
            } else if (slot.number == Binding.NONE) {
                slot.number = takeLowest(slot);
            }
            if (slot.isBuffer(BufferType.Kind.APPEND) || slot.isBuffer(BufferType.Kind.CONSUME)) {
                placeCounter(slot);
            } else if (slot.isBuffer(BufferType.Kind.STRUCTURED) && slot.registerClass == 'u') {
                mayCount.put(slot.resource.variable(), slot);
            }
        }
        if (!mayCount.isEmpty()) {
            for (Symbol symbol :
                    shader.needs(Form.COUNTER) ? CounterUses.find(shader, new Uses(shader)) : Set.<Symbol>of()) {
                Slot slot = mayCount.remove(symbol);
                if (slot != null) {
                    placeCounter(slot);
                }
            }
            for (Slot uncounted : mayCount.values()) {
                Decisions.Claim planned = plannedFor(uncounted);
                uncounted.counter = planned == null ? Binding.NONE : planned.counter();
            }
        }
        if (hlsl) {
            heaps.place(shader, this::takeForHeap);
        }
    }

    /** Kept headers declare the arrays of a heap, so it has one binding in all shaders that have headers. */
    private int takeForHeap(Slot array) {
        if (array.number != Binding.NONE
                || !decisions.sharesHeaders()
                || shader.text().headers().isEmpty()) {
            return takeLowest(array);
        }
        Decisions.Key key =
                Decisions.heapKey(DescriptorHeap.of(array.resource.variable()).spelling());
        Decisions.Claim planned = decisions.bindingOf(key);
        int number = planned == null || takenIn(array.set).get(planned.number()) ? takeLowest(array) : planned.number();
        take(array, number);
        decisions.claim(new Decisions.Claim(key, array.set, number, Binding.NONE, 1));
        placedHeap = true;
        return number;
    }

    private void placeCounter(Slot slot) {
        if (slot.counter == Binding.NONE) {
            slot.counter = takeLowest(slot);
            diagnostics.report(BindingProblem.COUNTER_BINDING, slot.origin(), slot.name(), slot.set, slot.counter);
        }
    }

    private void moveCollisions() {
        Map<List<Integer>, List<Slot>> sharing = new LinkedHashMap<>();
        for (Slot slot : slots) {
            if (slot.number >= BINDINGS && hlsl && slot.heap) {
                throw BindingProblem.BINDING_OUT_OF_RANGE.refuse(slot.origin(), slot.name(), slot.set, slot.number);
            } else if (slot.number >= BINDINGS && hlsl) {
                int large = slot.number;
                slot.number = takeLowest(slot);
                diagnostics.report(BindingProblem.BINDING_TOO_LARGE, slot.origin(), large, slot.name(), slot.number);
            }
            sharing.computeIfAbsent(List.of(slot.set, slot.number), unused -> new ArrayList<>())
                    .add(slot);
        }
        Set<Symbol> used = sharing.size() == slots.size()
                ? Set.of()
                : new Uses(shader).reachable().keySet();
        for (List<Slot> group : sharing.values()) {
            if (group.size() > 1) {
                separate(group, used);
            }
        }
        if (hlsl && separateKinds) {
            moveOverlaps();
        }
    }

    /** OpenGL numbers each element of an array, so arrays from different spaces or classes can overlap in part. */
    private void moveOverlaps() {
        Map<Slot.Namespace, Map<Integer, Slot>> owners = new EnumMap<>(Slot.Namespace.class);
        for (Slot slot : slots) {
            Map<Integer, Slot> own = owners.computeIfAbsent(slot.namespace, unused -> new HashMap<>());
            int wanted = slot.number;
            for (int i = 0; i < slot.elements() && slot.number == wanted; i++) {
                Slot rival = own.get(wanted + i);
                if (rival != null && rival.number != wanted) {
                    slot.number = takeLowest(slot);
                    reportMove(slot, wanted + i, rival, true);
                }
            }
            for (int i = 0; i < slot.elements(); i++) {
                own.put(slot.number + i, slot);
            }
        }
    }

    /** Leaves the first claim to a binding, and its aliases, where it is. */
    private void separate(List<Slot> group, Set<Symbol> used) {
        // The stages of a pipeline share one layout, so there the choice must not depend on what one stage uses.
        boolean byUse = shader.stage() == Stage.COMPUTE;
        group.sort(Comparator.comparingInt(
                slot -> slot.pinned ? 0 : slot.shared ? 1 : byUse && used.contains(slot.resource.variable()) ? 2 : 3));
        Map<String, Integer> numbers = new HashMap<>();
        List<Slot> staying = new ArrayList<>();
        for (Slot slot : group) {
            int wanted = slot.number;
            Slot rival = slot.pinned ? null : rivalAmong(staying, slot);
            Integer ofAlias = slot.pinned ? null : numbers.get(aliasKey(slot));
            slot.number = ofAlias != null ? ofAlias : rival == null ? wanted : takeLowest(slot);
            if (numbers.putIfAbsent(aliasKey(slot), slot.number) == null && slot.number == wanted) {
                staying.add(slot);
            } else if (rival != null && slot.number != wanted) {
                reportMove(slot, wanted, rival, used.contains(slot.resource.variable()));
            }
        }
    }

    private void reportMove(Slot slot, int wanted, Slot rival, boolean used) {
        if (used || !slot.origin().inHeader()) {
            diagnostics.report(
                    used ? BindingProblem.BINDING_MOVED : BindingProblem.UNUSED_BINDING_MOVED,
                    slot.origin(),
                    slot.name(),
                    (slot.set == 0 ? "" : "set " + slot.set + ", ") + "binding " + wanted,
                    rival.name(),
                    slot.number);
        }
    }

    private @Nullable Slot rivalAmong(List<Slot> staying, Slot slot) {
        for (Slot other : staying) {
            boolean sameNumbers =
                    !separateKinds || other.namespace == slot.namespace || other.registerClass == slot.registerClass;
            if (sameNumbers && !aliasKey(other).equals(aliasKey(slot))) {
                return other;
            }
        }
        return null;
    }

    /** The same for resources that share a binding in the source too. */
    private String aliasKey(Slot slot) {
        Slot.Namespace namespace = slot.namespace == Slot.Namespace.SAMPLER ? Slot.Namespace.TEXTURE : slot.namespace;
        Binding.Register register = slot.resource.binding().register();
        if (slot.heap) {
            return "heap";
        }
        return (hlsl ? slot.registerClass + ":" + (register == null ? slot.number : register.number()) : namespace)
                + ":" + slot.space + (slot.shared && slot.number != slot.wantedNumber ? ":" + slot.wantedNumber : "");
    }

    private int takeLowest(Slot slot) {
        BitSet numbers = takenIn(slot.set);
        int width = width(slot);
        int number = numbers.nextClearBit(0);
        for (int next = numbers.nextSetBit(number); next >= 0 && next < number + width; ) {
            number = numbers.nextClearBit(next);
            next = numbers.nextSetBit(number);
        }
        take(slot, number);
        return number;
    }

    private void take(Slot slot, int number) {
        if (number != Binding.NONE && number < BINDINGS) {
            takenIn(slot.set).set(number, number + width(slot));
        }
    }

    private int width(Slot slot) {
        return separateKinds ? slot.elements() : 1;
    }

    private BitSet takenIn(int set) {
        return taken.computeIfAbsent(set, unused -> new BitSet());
    }

    /** Tells the plan where the resources of kept headers are, and what of the shader's own cannot make way for them. */
    private void claimForHeaders() {
        List<Slot> shared = slots.stream().filter(slot -> slot.shared).toList();
        for (Slot slot : shared.isEmpty() && !placedHeap ? shared : slots) {
            Decisions.Key key = slot.shared
                    ? decisions.bindingKey(slot.resource.variable(), slot.wantedSet, slot.wantedNumber)
                    : null;
            // Nothing makes way for a heap.
            if (placedHeap
                    ? !slot.heap || slot.wantedNumber != Binding.NONE
                    : slot.shared || slot.pinned || (!hlsl && slot.wantedNumber != Binding.NONE)) {
                decisions.claim(new Decisions.Claim(key, slot.set, slot.number, slot.counter, width(slot)));
            }
        }
        Set<SourceFile> reported = new HashSet<>();
        for (Slot slot : decisions.isComplete() ? List.<Slot>of() : shared) {
            SourceFile header = slot.origin().first().site().file();
            boolean chosenHere = slot.number != slot.wantedNumber
                    && slots.stream()
                            .anyMatch(other -> other.set == slot.set
                                    && (other.shared || other.pinned || slot.wantedNumber == Binding.NONE)
                                    && other.number < Math.max(slot.number, slot.wantedNumber + 1)
                                    && !other.origin().first().site().file().equals(header));
            if (chosenHere && reported.add(header)) {
                diagnostics.report(BindingProblem.HEADER_BINDING, slot.origin(), slot.name(), slot.number);
            }
        }
    }

    private Shader result() {
        claimForHeaders();
        Map<Symbol, Decl> placed = new HashMap<>();
        for (Slot slot : slots) {
            Decl.Resource old = slot.resource;
            Binding binding = old.binding()
                    .at(slot.set, slot.number)
                    .withCounter(slot.counter)
                    .withShift(slot.shift);
            placed.put(
                    old.variable(),
                    new Decl.Resource(old.variable(), slot.heap ? binding.inHeap() : binding, old.origin()));
            if (hlsl && separateKinds && slot.space != 0 && slot.namespace != Slot.Namespace.SAMPLER) {
                diagnostics.report(BindingProblem.SPACE_DROPPED, slot.origin(), slot.name(), slot.space, slot.number);
            }
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (!isReservation(declaration)) {
                declarations.add(placed.getOrDefault(declaration.symbol(), declaration));
            }
        }
        return shader.withDeclarations(declarations);
    }
}
