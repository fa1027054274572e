package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Conditions;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Evaluates a loop's body once, with a symbol for each scalar that it carries round. What follows the loop sees each value
 * as it is in the last iteration, which is the same iteration in two loops whose events match.
 */
final class Loops {
    /** Iterations that are written out, at most. */
    private static final int MOST_UNROLLED = 128;

    private final Tracer tracer;
    private final Graph graph;
    private final IdentityHashMap<Instruction.Loop, Map<Local, BitSet>> assigned = new IdentityHashMap<>();
    private final IdentityHashMap<Instruction.Loop, Instruction.Loop> rotations = new IdentityHashMap<>();
    private int count;

    Loops(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
    }

    Exits loop(Instruction.Loop written, State first) {
        Instruction.Loop loop = rotated(written, first);
        Node outer = tracer.guard;
        Deque<Exits> iterations = new ArrayDeque<>();
        State state = first;
        while (state != null && iterations.size() < MOST_UNROLLED && isSettled(loop, state)) {
            Exits iteration = iteration(loop, state);
            iterations.push(iteration);
            state = tracer.goOn(iteration);
        }
        Exits exits = state == null ? new Exits(tracer) : induct(loop, state);
        for (Exits iteration : iterations) {
            exits = iteration.then(exits);
        }
        tracer.guard = outer;
        return exits.redirect(Exits.Kind.BREAK, Exits.Kind.NEXT);
    }

    /**
     * Moves what a loop does first, in all but its first iteration, to the end of the iteration before.
     *
     * <pre>for (bool first = true;; first = false) { if (!first) A; B; }   is   for (;; A) B;</pre>
     */
    private Instruction.Loop rotated(Instruction.Loop loop, State state) {
        List<Instruction> body = loop.body();
        if (body.size() < 2
                || loop.continuing().size() != 1
                || !(body.get(0) instanceof Instruction.Compute negation)
                || negation.op() != Op.NOT
                || !(body.get(1) instanceof Instruction.If later)
                || !later.condition().equals(negation.result())
                || !later.otherwise().isEmpty()
                || !loop.continuing().get(0).results().equals(negation.operands())
                || !tracer.read(negation.operands().get(0), state).isTrue()
                || continues(later)) {
            return loop;
        }
        return rotations.computeIfAbsent(loop, unused -> {
            List<Instruction> continuing = new ArrayList<>(loop.continuing());
            continuing.addAll(body.subList(0, 2));
            return new Instruction.Loop(body.subList(2, body.size()), continuing, loop.origin());
        });
    }

    private static boolean continues(Instruction instruction) {
        return instruction instanceof Instruction.Continue
                || instruction.blocks().stream().flatMap(List::stream).anyMatch(Loops::continues);
    }

    private Exits iteration(Instruction.Loop loop, State state) {
        Node outer = tracer.guard;
        Exits exits = tracer.block(loop.body(), state).redirect(Exits.Kind.CONTINUE, Exits.Kind.NEXT);
        State continued = tracer.goOn(exits);
        exits = continued == null ? exits : exits.then(tracer.block(loop.continuing(), continued));
        tracer.guard = outer;
        return exits;
    }

    /** Whether the next iteration is written out: it is the only one, or the loop's test is a constant. */
    private boolean isSettled(Instruction.Loop loop, State state) {
        List<Instruction> last = loop.continuing();
        if (last.size() == 1 && isTest(last.get(0)) && last.get(0).operands().get(0) instanceof Value.Literal) {
            return ((Value.Literal) last.get(0).operands().get(0)).bits() == 0;
        } else if (!tracer.attempt.unrolls()) {
            return false;
        }
        for (Instruction instruction : loop.body()) {
            if (!(instruction instanceof Instruction.Compute compute)) {
                return isTest(instruction)
                        && tracer.read(instruction.operands().get(0), state).isConstant();
            }
            tracer.computations.compute(compute, state);
        }
        return false;
    }

    private static boolean isTest(Instruction instruction) {
        return instruction instanceof Instruction.If test
                && test.then().isEmpty()
                && test.otherwise().size() == 1
                && test.otherwise().get(0) instanceof Instruction.Break;
    }

    private Exits induct(Instruction.Loop loop, State state) {
        Trace.Mark before = tracer.trace.mark();
        long number = tracer.trace.synchronise(tracer.event(Event.Kind.LOOP, List.of(), List.of(), loop.origin()));
        Node outerGuard = tracer.guard;
        long outerLoop = tracer.loop;
        Neighbours.Mark mark = tracer.neighbours.enterLoop(number);
        tracer.guard = graph.truth(true);
        tracer.loop = number;
        tracer.depth++;
        Map<Local, Induction.Carried[]> carried = carry(loop, number, state);
        Exits exits = iteration(loop, state);
        Exits.Exit round = exits.get(Exits.Kind.NEXT);
        if (round != null) {
            carried.forEach((local, row) -> setNext(row, round.state().row(local), round.condition()));
        }
        Node repeats = exits.condition(Exits.Kind.NEXT);
        boolean onlyBreaks = graph.conditions()
                .or(repeats, exits.condition(Exits.Kind.BREAK))
                .isTrue();
        List<Event> events = tracer.trace.events();
        RetryLoops.Retry retry = onlyBreaks && tracer.pair.hasFloatAtomics()
                ? RetryLoops.of(tracer, events.subList(before.size() + 1, events.size()), repeats, outerGuard)
                : null;
        long end =
                tracer.trace.synchronise(tracer.event(Event.Kind.REPEAT, List.of(), List.of(repeats), loop.origin()));
        tracer.depth--;
        tracer.loop = outerLoop;
        tracer.guard = outerGuard;
        if (retry == null) {
            tracer.neighbours.leaveLoop(mark, end);
            return leave(exits, number);
        }
        tracer.neighbours.forgetLoop(mark);
        tracer.trace.reset(before);
        long atomic = tracer.trace.add(
                retry.atomic(), (PairedResource) retry.atomic().detail().get(0));
        State after = Objects.requireNonNull(exits.get(Exits.Kind.BREAK)).state();
        return Exits.of(
                tracer,
                Exits.Kind.BREAK,
                after.map(value -> retry.results().contains(value)
                        ? tracer.symbol(value.bits(), List.of(), "result", atomic)
                        : lastOfRetries(value, number)));
    }

    /** Two loops that stand for one atomic need not make as many attempts, so whatever else they leave is each shader's own. */
    private Node lastOfRetries(Node value, long loop) {
        return value.depth() <= tracer.depth
                ? value
                : graph.symbol(value.bits(), tracer.depth, List.of(value), "last", loop, tracer.side.isSource());
    }

    private void setNext(Induction.Carried[] carried, Node[] values, Node repeats) {
        for (int i = 0; i < carried.length; i++) {
            if (carried[i] != null && !carried[i].current().equals(values[i])) {
                Node next = tracer.unassigned.used(values[i], "next iteration", carried[i].current());
                carried[i].setNext(graph.conditions().within(next, repeats));
            }
        }
    }

    private Map<Local, Induction.Carried[]> carry(Instruction.Loop loop, long number, State state) {
        int instance = count++;
        Map<Local, Induction.Carried[]> carried = new LinkedHashMap<>();
        assigned.computeIfAbsent(loop, unused -> new Assignments(tracer).in(loop))
                .forEach((local, scalars) -> {
                    Node[] row = state.row(local).clone();
                    Induction.Carried[] symbols = new Induction.Carried[row.length];
                    graph.steps().spend(8L * scalars.cardinality());
                    scalars.stream().forEach(i -> {
                        List<Object> identity = List.of(tracer.side.isSource(), instance, local, i);
                        symbols[i] = tracer.induction.carry(tracer, identity, number, row[i]);
                        row[i] = symbols[i].current();
                    });
                    state.set(local, row);
                    carried.put(local, symbols);
                });
        return carried;
    }

    /** The last iteration terminates, returns, breaks or discards. */
    private Exits leave(Exits exits, long number) {
        Conditions conditions = graph.conditions();
        List<Exits.Kind> ways = Stream.of(Exits.Kind.TERMINATE, Exits.Kind.RETURN, Exits.Kind.BREAK)
                .filter(kind -> exits.get(kind) != null)
                .toList();
        Node discards = conditions.not(
                ways.stream().map(exits::condition).reduce(exits.condition(Exits.Kind.NEXT), conditions::or));
        Node left = conditions.not(last(discards, number));
        Exits after = new Exits(tracer);
        for (Exits.Kind kind : ways) {
            Exits.Exit exit = Objects.requireNonNull(exits.get(kind));
            Node taken = kind == ways.get(ways.size() - 1) ? graph.truth(true) : last(exit.condition(), number);
            after.add(
                    kind,
                    new Exits.Exit(conditions.and(left, taken), exit.state().map(value -> last(value, number))));
            left = conditions.and(left, conditions.not(taken));
        }
        return after;
    }

    private Node last(Node value, long loop) {
        graph.steps().spend(1);
        return value.depth() <= tracer.depth
                ? value
                : graph.symbol(value.bits(), tracer.depth, List.of(value), "last", loop);
    }
}
