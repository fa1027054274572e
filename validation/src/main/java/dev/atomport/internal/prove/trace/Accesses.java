package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operations;
import dev.atomport.internal.prove.graph.Operator;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates loads, stores and atomics, scalar by scalar, by resource and byte or texel. */
final class Accesses {
    private static final int ALPHA = 3;

    /**
     * Where one scalar lies.
     *
     * @param place the resource's element, and the address without its constant term or the texel
     * @param offset that constant term, or the channel
     * @param view how a texel is addressed and converted
     */
    private record Cell(List<Node> place, long offset, List<Object> view, Set<Node> masked) {}

    private final Tracer tracer;
    private final Graph graph;
    private final Trace trace;

    Accesses(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
        trace = tracer.trace;
    }

    boolean perform(Instruction instruction, State state) {
        Value resource;
        Function<Handles.Target, List<Node>> access;
        if (instruction instanceof Instruction.Load load) {
            resource = load.address().resource();
            access = target -> load(load, target, state);
        } else if (instruction instanceof Instruction.Store store) {
            resource = store.address().resource();
            access = target -> store(store, target, state);
        } else if (instruction instanceof Instruction.Atomic atomic) {
            resource = atomic.address().resource();
            access = target -> List.of(atomic(atomic, target, state));
        } else if (instruction instanceof Instruction.ArrayLength length) {
            resource = length.resource();
            access = target -> List.of(length(length, target));
        } else {
            return false;
        }
        List<Node> results = tracer.handles.with(tracer.read(resource, state), access);
        tracer.write(instruction.results(), results, state, instruction.origin());
        return true;
    }

    /** What decides how a texture's texels are addressed and converted. A storage cube is addressed as its layers are. */
    static List<Object> view(TextureType type) {
        boolean layers = type.usage() == TextureType.Usage.STORAGE && type.dimension() == TextureType.Dimension.CUBE;
        return List.of(
                layers ? TextureType.Dimension.D2 : type.dimension(),
                layers || type.arrayed(),
                type.multisampled(),
                type.usage() == TextureType.Usage.SUBPASS,
                ofTexel(type.texel().kind()));
    }

    /** A texel of 16-bit numbers is converted from and to one of 32-bit numbers. */
    static ScalarKind ofTexel(ScalarKind kind) {
        return kind.bits() != Short.SIZE
                ? kind
                : kind.isFloating() ? ScalarKind.FLOAT : ScalarKind.integer(Integer.SIZE, kind.isSignedInteger());
    }

    private static ScalarKind asStored(Address address, ScalarKind kind) {
        return kind == ScalarKind.BOOL ? ScalarKind.UINT : address instanceof Address.Texel ? ofTexel(kind) : kind;
    }

    private Cell cell(Address address, int scalar, ScalarKind kind, Handles.Target target, State state) {
        if (address instanceof Address.Bytes bytes) {
            List<Indexing.Subscript> subscripts = tracer.indexing.subscripts(bytes.base());
            ResourceSlot pointer = ResourceSlot.pointerOf(bytes.resource());
            Indexing.ByteAddress at = pointer == null
                    ? tracer.indexing.address(subscripts, kind.bytes())
                    : tracer.indexing.deviceAddress(subscripts);
            if (pointer != null) {
                Indexing.ByteAddress start = tracer.indexing.deviceAddress(subscripts.subList(0, 1));
                trace.pointers()
                        .add(new Trace.Pointer(
                                at.base(),
                                graph.sums().add(start.base(), graph.constant(Long.SIZE, start.offset()), 1),
                                pointer.alignment(),
                                kind.bytes(),
                                pointer.variable().origin()));
            }
            return new Cell(
                    List.of(target.element(), at.base()),
                    at.offset() + bytes.offsets().get(scalar),
                    List.of(),
                    at.masked());
        }
        Address.Texel texel = (Address.Texel) address;
        List<Node> place = new ArrayList<>(List.of(target.element()));
        Instruction.join(List.of(texel.level(), texel.sample()), texel.coordinates())
                .forEach(value -> place.add(tracer.indexing.widened(value, state)));
        Indexing.ByteAddress channel = tracer.indexing.address(tracer.indexing.subscripts(texel.channel()), 1);
        if (!channel.base().isConstant()) {
            throw new Unproved("the channel of a texel is chosen as the shader runs");
        }
        return new Cell(place, channel.offset() + scalar, view(texel.type()), Set.of());
    }

    private void note(Instruction access, Address address, Coherence given, Handles.Target target, Cell cell) {
        Map<Node, Trace.Bound> bounds = new HashMap<>();
        List<Object> form = new ArrayList<>(List.of(target.resource()));
        if (address instanceof Address.Bytes bytes) {
            for (Indexing.Subscript subscript : tracer.indexing.subscripts(bytes.base())) {
                Trace.Bound bound = subscript.length() == Type.Array.UNSIZED
                        ? Trace.Bound.NONE
                        : new Trace.Bound(subscript.length(), subscript.length() * subscript.stride());
                if (!subscript.index().isConstant()) {
                    bounds.merge(subscript.index(), bound, Trace.Bound::least);
                    form.add(List.of(subscript.index(), subscript.stride()));
                }
            }
        }
        if (form.size() > 1) {
            trace.addressForms().add(form);
        }
        ResourceSlot slot = target.slot();
        Coherence coherence = slot == null ? given : given.with(slot.variable().qualifiers());
        Trace.Use.Kind kind = access instanceof Instruction.Load
                ? Trace.Use.Kind.LOAD
                : access instanceof Instruction.Store ? Trace.Use.Kind.STORE : Trace.Use.Kind.ATOMIC;
        List<Node> place = new ArrayList<>(cell.place());
        place.add(graph.constant(Long.SIZE, cell.offset()));
        trace.uses()
                .add(new Trace.Use(
                        target.resource(),
                        place,
                        kind,
                        coherence,
                        target.nonUniform(),
                        bounds,
                        cell.masked(),
                        tracer.guard,
                        tracer.loop,
                        access.origin()));
        if (kind == Trace.Use.Kind.STORE) {
            trace.assumptions().add(Assumption.NO_RACE);
        }
    }

    private List<Node> load(Instruction.Load load, Handles.Target target, State state) {
        List<Node> values = new ArrayList<>();
        for (Value.Register result : load.results()) {
            ScalarKind kind = asStored(load.address(), result.kind());
            Cell cell = cell(load.address(), values.size(), kind, target, state);
            note(load, load.address(), load.coherence(), target, cell);
            Node value = contents(target, cell, kind, load.origin());
            values.add(graph.operations().convert(value, kind, result.kind()));
        }
        return values;
    }

    private Node contents(Handles.Target target, Cell cell, ScalarKind kind, Origin origin) {
        PairedResource resource = target.resource();
        ResourceSlot slot = target.slot();
        if (!cell.view().isEmpty() && cell.offset() >= resource.stored()) {
            return graph.number(kind, cell.offset() == ALPHA ? 1 : 0);
        } else if (slot != null
                && cell.place().get(1).is(0)
                && kind.bits() == Integer.SIZE
                && tracer.pair.holdsGroupCount(slot)) {
            trace.assumptions().add(Assumption.GROUP_COUNT);
            return tracer.system.input(SystemValue.NUM_WORK_GROUPS, (int) cell.offset() / Integer.BYTES, Integer.SIZE);
        }
        List<Node> operands = new ArrayList<>(cell.place());
        if (resource.isVolatile()) {
            List<Object> detail = List.of(resource, cell.view(), cell.offset(), kind.bits());
            long number = trace.add(tracer.event(Event.Kind.VOLATILE_LOAD, detail, cell.place(), origin));
            return tracer.symbol(kind.bits(), List.of(), "result", number);
        } else if (resource.memory() != null) {
            Event last = trace.joinable(Event.Kind.STORE, tracer.guard);
            long version = last != null && liesApart(last, resource, cell, kind.bytes())
                    ? trace.observeBefore(last)
                    : trace.observe(resource);
            operands.add(tracer.symbol(Long.SIZE, List.of(), "memory", version));
            trace.assumptions().add(Assumption.NO_RACE);
        }
        return graph.function(kind.bits(), operands, "load", resource, cell.view(), cell.offset());
    }

    /** Whether an event's stores have the base of a cell in a buffer, and leave its bytes alone. */
    private static boolean liesApart(Event stores, PairedResource resource, Cell cell, int size) {
        if (!cell.view().isEmpty()
                || !stores.detail().equals(List.of(resource, cell.view()))
                || !stores.operands().equals(cell.place())) {
            return false;
        }
        for (long at = cell.offset() - Long.BYTES + 1; at < cell.offset() + size; at++) {
            Node stored = stores.values().get(at);
            if (stored != null && at + stored.bits() / Byte.SIZE > cell.offset()) {
                return false;
            }
        }
        return true;
    }

    private List<Node> store(Instruction.Store store, Handles.Target target, State state) {
        PairedResource resource = target.resource();
        Event event = null;
        for (int i = 0; i < store.values().size(); i++) {
            Value given = store.values().get(i);
            ScalarKind kind = asStored(store.address(), given.kind());
            Cell cell = cell(store.address(), i, kind, target, state);
            if (!cell.view().isEmpty() && cell.offset() >= resource.channels()) {
                break;
            }
            note(store, store.address(), store.coherence(), target, cell);
            if (store.address() instanceof Address.Texel texel
                    && store.values().size() < texel.type().texel().components()
                    && !resource.isVolatile()) {
                event = wholeTexel(store, target, cell, kind);
            } else if (cell.view().isEmpty() || event == null) {
                event = resource.isVolatile() ? null : trace.joinable(Event.Kind.STORE, tracer.guard);
                if (event == null || !liesApart(event, resource, cell, kind.bytes())) {
                    event = tracer.event(
                            Event.Kind.STORE, List.of(resource, cell.view()), cell.place(), store.origin());
                    trace.add(event, resource);
                }
            }
            Node value = tracer.unassigned.used(tracer.read(given, state), "store", cell);
            // A byte goes through a word, as it does in HLSL.
            ScalarKind computed = kind.bits() == Byte.SIZE && !(value.operator() instanceof Operator.Undefined)
                    ? ScalarKind.UINT
                    : kind;
            event.write(
                    cell.offset(),
                    graph.operations()
                            .convert(graph.operations().convert(value, given.kind(), computed), computed, kind),
                    store.origin());
        }
        if (event != null && store.address() instanceof Address.Texel texel) {
            // Another view of the same heap may have more channels, which this one leaves undefined.
            int bits = ofTexel(texel.type().texel().kind()).bits();
            for (long channel = texel.type().texel().components(); channel < resource.channels(); channel++) {
                event.write(
                        channel,
                        tracer.unassigned.used(tracer.unassigned.fresh(bits), "channel", channel),
                        store.origin());
            }
        }
        trace.joinAlternatives(graph.conditions());
        return List.of();
    }

    /** No device writes a part of a texel: the other channels are read and written back. A swizzle's stores are one. */
    private Event wholeTexel(Instruction.Store store, Handles.Target target, Cell cell, ScalarKind kind) {
        List<Object> detail = List.of(target.resource(), cell.view());
        Event last = trace.joinable(Event.Kind.STORE, tracer.guard);
        if (last != null
                && last.origin().equals(store.origin())
                && last.detail().equals(detail)
                && last.operands().equals(cell.place())) {
            return last;
        }
        Event event = tracer.event(Event.Kind.STORE, detail, cell.place(), store.origin());
        for (long channel = 0; channel < target.resource().channels(); channel++) {
            Cell other = new Cell(cell.place(), channel, cell.view(), cell.masked());
            event.write(channel, contents(target, other, kind, store.origin()), store.origin());
        }
        trace.add(event, target.resource());
        return event;
    }

    /** Subtracting adds the negation. A load is an or with zero, and a store an exchange, but each is weaker than that. */
    private Node atomic(Instruction.Atomic atomic, Handles.Target target, State state) {
        ScalarKind kind = atomic.result().kind();
        Cell cell = cell(atomic.address(), 0, kind, target, state);
        note(atomic, atomic.address(), atomic.coherence(), target, cell);
        List<Node> values = new ArrayList<>(tracer.operands(atomic.values(), state, atomic.op()));
        AtomicOp op = atomic.op();
        if (op == AtomicOp.SUBTRACT) {
            op = AtomicOp.ADD;
            values.set(0, graph.operations().apply(Op.NEGATE, kind, values.get(0)));
        }
        if (op == AtomicOp.LOAD
                || (op == AtomicOp.ADD && kind.isInteger() && values.get(0).is(0))) {
            op = AtomicOp.OR;
            values = List.of(graph.constant(kind.bits(), 0));
        } else if (op == AtomicOp.STORE) {
            op = AtomicOp.EXCHANGE;
        }
        boolean typed = op == AtomicOp.MIN || op == AtomicOp.MAX || (op == AtomicOp.ADD && kind.isFloating());
        ScalarKind computed = typed ? kind : ScalarKind.integer(kind.bits(), false);
        List<Node> operands = new ArrayList<>(cell.place());
        operands.addAll(values);
        PairedResource resource = target.resource();
        Event event = tracer.event(
                Event.Kind.ATOMIC,
                List.of(resource, cell.view(), cell.offset(), op, computed),
                operands,
                atomic.origin());
        Ordering.Scope scope = Fences.within(atomic.ordering().scope(), resource.memory());
        event.setStrength(new Event.AtomicStrength(
                scope,
                atomic.op() != AtomicOp.STORE,
                atomic.op() != AtomicOp.LOAD,
                atomic.ordering().isVolatile(),
                weakerOnFailure(atomic.ordering())));
        tracer.fences.ofAtomic(atomic, true);
        long number = trace.add(event, resource);
        tracer.fences.ofAtomic(atomic, false);
        return tracer.symbol(kind.bits(), List.of(), "result", number);
    }

    private static @Nullable Ordering weakerOnFailure(Ordering order) {
        Ordering failed = order.onFailure();
        return failed == null
                        || !order.acquires()
                        || (failed.acquires()
                                && failed.memory().containsAll(order.memory())
                                && failed.makesVisible() == order.makesVisible())
                ? null
                : failed;
    }

    /** A buffer of words holds whole words. None holds 2 GiB, or less than what the source has before its open array. */
    private Node length(Instruction.ArrayLength length, Handles.Target target) {
        Operations operations = graph.operations();
        int unit = length.stride() % Integer.BYTES == 0 && length.offset() % Integer.BYTES == 0 ? Integer.BYTES : 1;
        long fixed = tracer.pair.fixedBytes(target.resource()) / unit * unit;
        Node rest = graph.bounded(
                Integer.SIZE,
                (Integer.MAX_VALUE - fixed) / unit,
                List.of(target.element()),
                "size of " + target.resource().key());
        Node after = graph.sums().add(graph.constant(Integer.SIZE, fixed - length.offset()), rest, unit);
        return operations.apply(Op.DIVIDE, ScalarKind.UINT, after, graph.constant(Integer.SIZE, length.stride()));
    }
}
