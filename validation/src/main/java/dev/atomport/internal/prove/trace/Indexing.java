package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operator;
import dev.atomport.internal.prove.graph.Sums;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.constants.Constant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates indices: into variables, whose scalars are chosen among, and into memory, where they make an address. */
final class Indexing {
    /** Of a constant buffer. */
    private static final int REGISTER_BYTES = 16;

    /**
     * One index on the way to a scalar.
     *
     * @param alignment of a byte offset into a raw buffer; otherwise 1
     */
    record Subscript(Node index, long stride, int length, long alignment) {}

    /** An address: a node without a constant term, that term, and the indices whose masks or signs were left out. */
    record ByteAddress(Node base, long offset, Set<Node> masked) {}

    private final Tracer tracer;
    private final Graph graph;
    private final Map<Value, List<Subscript>> offsets = new HashMap<>();
    private final Map<Local, Node[]> tables = new HashMap<>();

    Indexing(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
    }

    boolean perform(Instruction instruction, State state) {
        if (instruction instanceof Instruction.Index index) {
            index(index, state);
        } else if (instruction instanceof Instruction.LoadLocal load) {
            Node[] row = tracer.row(load.local(), state);
            tracer.results(load, state, (i, bits) -> pick(subscripts(load.offset()), load.first() + i, at -> row[at]));
        } else if (instruction instanceof Instruction.StoreLocal store) {
            Node[] row = state.row(store.local()).clone();
            List<Node> values = tracer.read(store.values(), state);
            each(subscripts(store.offset()), store.first(), graph.truth(true), (at, chosen) -> {
                for (int i = 0; i < values.size(); i++) {
                    row[at + i] = tracer.unassigned.select(chosen, values.get(i), row[at + i]);
                    if (store.local().isPrecise(at + i)) {
                        tracer.trace.precise().add(values.get(i));
                    }
                }
            });
            state.set(store.local(), row);
        } else {
            return false;
        }
        return true;
    }

    Node[] table(Local local, Constant contents) {
        return tables.computeIfAbsent(local, unused -> {
            List<ScalarKind> kinds = Value.kinds(local.type());
            Node[] row = new Node[kinds.size()];
            Arrays.setAll(row, i -> graph.constant(Graph.bits(kinds.get(i)), contents.get(i)));
            return row;
        });
    }

    /** An index of at least 32 bits. */
    Node widened(Value index, State state) {
        Node node = tracer.operand(index, state);
        return node.bits() < Integer.SIZE ? graph.operations().convert(node, index.kind(), ScalarKind.INT) : node;
    }

    private void index(Instruction.Index index, State state) {
        Node node = widened(index.index(), state);
        if (index.unit() == Instruction.Index.Unit.DESCRIPTORS) {
            Node handle = tracer.handles.element(tracer.read(index.base(), state), node, index.stride());
            tracer.write(index.results(), List.of(handle), state, index.origin());
            return;
        }
        List<Subscript> all = new ArrayList<>(subscripts(index.base()));
        all.add(new Subscript(node, index.stride(), index.length(), 1));
        offsets.put(index.result(), all);
    }

    void align(Instruction.Compute aligned, State state) {
        long alignment = tracer.read(aligned.operands().get(1), state).value();
        Node offset = widened(aligned.operands().get(0), state);
        offsets.put(aligned.result(), List.of(new Subscript(offset, 1, Type.Array.UNSIZED, alignment)));
    }

    /** The indices that an offset is made of. */
    List<Subscript> subscripts(Value offset) {
        if (offset instanceof Value.Literal literal) {
            return literal.bits() == 0
                    ? List.of()
                    : List.of(new Subscript(graph.constant(Integer.SIZE, literal.bits()), 1, Type.Array.UNSIZED, 1));
        }
        return Objects.requireNonNull(offsets.get(offset));
    }

    /** The scalar that indices lead to, from the scalar at each position. Out of bounds it is undefined. */
    Node pick(List<Subscript> subscripts, int first, IntFunction<Node> scalar) {
        if (subscripts.isEmpty()) {
            return scalar.apply(first);
        }
        Subscript outer = subscripts.get(0);
        IntFunction<Node> element =
                i -> pick(subscripts.subList(1, subscripts.size()), first + i * (int) outer.stride(), scalar);
        Node index = outer.index();
        if (index.isConstant()) {
            return isWithin(outer)
                    ? element.apply((int) index.value())
                    : tracer.unassigned.fresh(element.apply(0).bits());
        }
        List<Node> elements =
                IntStream.range(0, length(outer)).mapToObj(element).toList();
        if (Handles.isHandle(elements.get(0))) {
            return tracer.handles.among(elements, index);
        }
        List<Node> operands = new ArrayList<>(tracer.unassigned.used(elements, index));
        operands.add(index);
        return graph.element(operands);
    }

    /** Gives each position that indices may lead to, with the condition that they do. */
    void each(List<Subscript> subscripts, int first, Node condition, BiConsumer<Integer, Node> action) {
        if (subscripts.isEmpty()) {
            action.accept(first, condition);
            return;
        }
        Subscript outer = subscripts.get(0);
        Node index = outer.index();
        if (index.isConstant() && !isWithin(outer)) {
            throw new Unproved("a variable is assigned out of bounds");
        }
        int from = index.isConstant() ? (int) index.value() : 0;
        for (int i = from; i < (index.isConstant() ? from + 1 : length(outer)); i++) {
            Node chosen = graph.operations()
                    .apply(Op.EQUAL, ScalarKind.integer(index.bits(), false), index, graph.constant(index.bits(), i));
            each(
                    subscripts.subList(1, subscripts.size()),
                    first + i * (int) outer.stride(),
                    graph.conditions().and(condition, chosen),
                    action);
        }
    }

    private static boolean isWithin(Subscript subscript) {
        long index = subscript.index().value();
        return index >= 0 && (subscript.length() == Type.Array.UNSIZED || index < subscript.length());
    }

    private static int length(Subscript subscript) {
        if (subscript.length() <= 0) {
            throw new Unproved("an array of no length is indexed outside a buffer");
        }
        return subscript.length();
    }

    /**
     * The byte that indices lead to, as a sum that does not wrap. So {@code words[(at >> 2) + 1]} and a raw load at {@code
     * at + 4} have one address, but an index that is 2^30 too large does not pass for the right one.
     *
     * @param size of the scalar there, in bytes
     */
    ByteAddress address(List<Subscript> subscripts, int size) {
        Sums.Terms sum = graph.sums().terms();
        Set<Node> masked = new HashSet<>();
        long offset = 0;
        for (Subscript subscript : subscripts) {
            Node index = subscript.index();
            offset += addTerms(sum, index, subscript.stride(), masked);
            if (subscript.alignment() > 1) {
                offset += addTerms(sum, lowBits(index, Math.min(size, subscript.alignment())), -1, masked);
                Node stray = lowBits(index, subscript.alignment());
                if (!stray.is(0) && !tracer.pair.source().isHlsl()) {
                    sum.add(graph.function(Long.SIZE, List.of(stray), "unaligned"), 1);
                }
            }
        }
        return new ByteAddress(sum.toNode(Long.SIZE), offset, masked);
    }

    /**
     * The same for memory that a pointer leads to, where the first index is the pointer and the sum has 64 bits. Indices that were
     * widened are taken apart, unless the pointer is itself made of two words, between which a carry matters.
     */
    ByteAddress deviceAddress(List<Subscript> subscripts) {
        boolean ofWords = graph.sums().terms().add(subscripts.get(0).index(), 1).factors().values().stream()
                .anyMatch(factor -> factor != factor.intValue());
        Sums.Terms sum = graph.sums().terms();
        Set<Node> kept = new HashSet<>();
        long offset = 0;
        for (int i = 0; i < subscripts.size(); i++) {
            long stride = subscripts.get(i).stride();
            Sums.Terms terms = graph.sums().terms().add(subscripts.get(i).index(), stride);
            offset += terms.constant();
            for (Map.Entry<Node, Long> each : terms.factors().entrySet()) {
                Node term = each.getKey();
                if (ofWords
                        || !(term.operator() instanceof Operator.Apply apply
                                && apply.op() == Op.CONVERT
                                && apply.operand().isInteger()
                                && apply.operand().bits() == Integer.SIZE)) {
                    sum.factors().merge(term, each.getValue(), Long::sum);
                    continue;
                } else if (i == 0 && apply.operand().isSignedInteger()) {
                    // Unlike an index, a step may go backwards.
                    kept.add(term);
                } else if (i == 0) {
                    noteDifference(term.operand(0));
                }
                offset += addTerms(sum, term.operand(0), each.getValue(), kept);
            }
        }
        return new ByteAddress(sum.toNode(Long.SIZE), offset, kept);
    }

    /** Adds all but the constant term, which it gives. */
    private long addTerms(Sums.Terms sum, Node index, long stride, Set<Node> masked) {
        Sums.Terms terms = graph.sums().terms().add(index, 1);
        long constant = terms.constant() * stride;
        for (Map.Entry<Node, Long> each : terms.factors().entrySet()) {
            Node term = each.getKey();
            long factor = each.getValue() * stride;
            long divisor = divisorOf(term, term.equals(index));
            Node unmasked = unmasked(term, factor);
            if (unmasked != null) {
                masked.add(term);
                noteDifference(graph.sums().scale(unmasked, factor));
                // The mask has made a negative constant into one just below 4 GiB.
                constant += (int) addTerms(sum, unmasked, factor, masked);
            } else if (divisor > 1 && factor % divisor == 0) {
                noteDifference(term.operand(0));
                constant += addTerms(sum, term.operand(0), factor / divisor, masked);
                constant += addTerms(sum, lowBits(term.operand(0), divisor), -factor / divisor, masked);
            } else {
                sum.factors().merge(term, factor, Long::sum);
            }
        }
        return constant;
    }

    /** {@code ((i - 4) >> 2) + 1} is {@code i >> 2} only if {@code i - 4} does not wrap. */
    private void noteDifference(Node divided) {
        if (divided.operator() instanceof Operator.Sum sum
                && (sum.constant() < 0 || sum.factors().stream().anyMatch(factor -> factor < 0))) {
            tracer.trace.differences().add(divided);
        }
    }

    /** What is masked, if the mask only makes the byte offset wrap at 4 GiB, as {@code words[i * 4 / 4]} does. */
    private static @Nullable Node unmasked(Node term, long factor) {
        for (int i = 0;
                i < 2 && term.is(Op.AND) && term.bits() == Integer.SIZE && factor > 1 && factor <= REGISTER_BYTES;
                i++) {
            if (term.operand(i).isConstant() && (term.operand(i).unsigned() + 1) * factor == 1L << Integer.SIZE) {
                return term.operand(1 - i);
            }
        }
        return null;
    }

    /** What a shift divides by, or 1. One with a sign counts only as a whole index, which is out of bounds if negative. */
    private static long divisorOf(Node term, boolean isWholeIndex) {
        return term.operator() instanceof Operator.Apply apply
                        && apply.op() == Op.SHIFT_RIGHT
                        && (isWholeIndex || apply.operand().isUnsignedInteger())
                        && term.operand(1).isConstant()
                        && term.operand(1).value() > 0
                        && term.operand(1).value() < Byte.SIZE
                ? 1L << term.operand(1).value()
                : 1;
    }

    private Node lowBits(Node value, long divisor) {
        return graph.operations()
                .apply(
                        Op.AND,
                        ScalarKind.integer(value.bits(), false),
                        value,
                        graph.constant(value.bits(), divisor - 1));
    }
}
