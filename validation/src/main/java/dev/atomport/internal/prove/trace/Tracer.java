package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.constants.Constant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows one shader's control flow, into every call, and holds the parts that evaluate the other instructions. */
public final class Tracer {
    final Graph graph;
    final ShaderPair pair;
    final ShaderPair.Side side;
    final Attempt attempt;
    final Induction induction;
    final Trace trace = new Trace();
    final Unassigned unassigned;
    final Computations computations;
    final Indexing indexing;
    final Handles handles;
    final Accesses accesses;
    final Fences fences;
    final Neighbours neighbours;
    final StageValues varyings;
    final SystemValues system;
    private final Rays rays;
    private final Loops loops;
    private final Node[] temporaries;

    /** When the current instruction is reached, within an iteration of the innermost loop. */
    Node guard;

    /** The number of the innermost loop's event. */
    long loop = -1;

    int depth;

    /** How many calls the current instruction is within. */
    private int calls;

    private Tracer(Graph graph, ShaderPair pair, ShaderPair.Side side, Attempt attempt, Induction induction) {
        this.graph = graph;
        this.pair = pair;
        this.side = side;
        this.attempt = attempt;
        this.induction = induction;
        guard = graph.truth(true);
        temporaries = new Node[side.ir().temporaries()];
        unassigned = new Unassigned(this);
        computations = new Computations(this);
        indexing = new Indexing(this);
        handles = new Handles(this);
        accesses = new Accesses(this);
        fences = new Fences(this);
        neighbours = new Neighbours(this);
        varyings = new StageValues(this);
        system = new SystemValues(this);
        rays = new Rays(this);
        loops = new Loops(this);
    }

    /**
     * The events of one of a pair.
     *
     * @throws Unproved if the budget is spent, or the shader does what the graph cannot hold
     */
    public static Trace trace(
            Graph graph, ShaderPair pair, ShaderPair.Side side, Attempt attempt, Induction induction) {
        Tracer tracer = new Tracer(graph, pair, side, attempt, induction);
        Patch patch = tracer.varyings.patch();
        if (patch == null) {
            tracer.block(side.ir().main(), new State());
        } else {
            patch.run();
        }
        return tracer.trace;
    }

    Event event(Event.Kind kind, List<Object> detail, List<Node> operands, Origin origin) {
        return new Event(kind, detail, guard, operands, origin);
    }

    /** A value that is new in each iteration of the current loop. */
    Node symbol(int bits, List<Node> operands, Object... name) {
        return graph.symbol(bits, depth, operands, name);
    }

    Node read(Value value, State state) {
        if (value instanceof Value.Temporary temporary) {
            return temporaries[temporary.number()];
        } else if (value instanceof Value.Component component) {
            return row(component.local(), state)[component.index()];
        } else if (value instanceof Value.Literal literal) {
            return graph.constant(Graph.bits(literal.kind()), literal.bits());
        } else if (value instanceof Value.Specialized constant) {
            return pair.sizeConstants().contains(constant.id())
                    ? graph.constant(Graph.bits(constant.kind()), constant.bits())
                    : graph.function(Graph.bits(constant.kind()), List.of(), "constant", constant.id());
        }
        return handles.of(value);
    }

    Node[] row(Local local, State state) {
        Constant table = local.constant();
        return table == null ? state.row(local) : indexing.table(local, table);
    }

    List<Node> read(List<? extends Value> values, State state) {
        List<Node> nodes = new ArrayList<>(values.size());
        values.forEach(value -> nodes.add(read(value, state)));
        return nodes;
    }

    /** Operands of an operation, which gives names to those that were never assigned. */
    List<Node> operands(List<Value> values, State state, Object purpose) {
        return unassigned.used(read(values, state), purpose);
    }

    Node operand(Value value, State state) {
        return unassigned.used(read(value, state), "operand");
    }

    void write(List<Value.Register> registers, List<Node> values, State state, Origin origin) {
        Local current = null;
        Node[] row = {};
        for (int i = 0; i < registers.size(); i++) {
            trace.note(values.get(i), origin);
            if (registers.get(i) instanceof Value.Component component) {
                if (!component.local().equals(current)) {
                    current = component.local();
                    row = state.has(current) ? state.row(current).clone() : unassignedRow(current);
                    state.set(current, row);
                    graph.steps().spend(row.length / 16);
                }
                row[component.index()] = values.get(i);
                if (component.local().isPrecise(component.index())) {
                    trace.precise().add(values.get(i));
                }
            } else {
                temporaries[((Value.Temporary) registers.get(i)).number()] = values.get(i);
            }
        }
    }

    /** Gives each result of an instruction its value, from its position and width. */
    void results(Instruction instruction, State state, BiFunction<Integer, Integer, Node> value) {
        List<Node> values = new ArrayList<>();
        for (Value.Register result : instruction.results()) {
            values.add(value.apply(values.size(), Graph.bits(result.kind())));
        }
        write(instruction.results(), values, state, instruction.origin());
    }

    Node[] unassignedRow(Local local) {
        graph.steps().spend(local.size());
        return Value.kinds(local.type()).stream()
                .map(kind -> unassigned.fresh(Graph.bits(kind)))
                .toArray(Node[]::new);
    }

    /** Evaluates a block. The state is its own to change. */
    Exits block(List<Instruction> block, State first) {
        Node outer = guard;
        Deque<Exits> earlier = new ArrayDeque<>();
        State state = first;
        for (int i = 0; i < block.size() && state != null; i++) {
            graph.steps().spend(1);
            Exits exits = instruction(block.get(i), state);
            if (exits != null) {
                state = goOn(exits);
                if (!exits.isStraight()) {
                    earlier.push(exits);
                }
            }
        }
        Exits all = state == null ? new Exits(this) : Exits.of(this, Exits.Kind.NEXT, state);
        for (Exits exits : earlier) {
            all = exits.then(all);
        }
        guard = outer;
        return all;
    }

    /** Narrows the guard to the path that goes on, and gives its state; null if there is none. */
    @Nullable
    State goOn(Exits exits) {
        Exits.Exit next = exits.get(Exits.Kind.NEXT);
        guard = graph.conditions().and(guard, exits.condition(Exits.Kind.NEXT));
        return next == null || guard.isFalse() ? null : next.state();
    }

    /** Null for one that only changes the state. */
    private @Nullable Exits instruction(Instruction instruction, State state) {
        if (instruction instanceof Instruction.If branch) {
            return branch(branch, state);
        } else if (instruction instanceof Instruction.Loop repeated) {
            return loops.loop(repeated, state);
        } else if (instruction instanceof Instruction.Switch choice) {
            return choose(choice, state);
        } else if (instruction instanceof Instruction.Call call) {
            return call(call, state);
        } else if (instruction instanceof Instruction.Break) {
            return Exits.of(this, Exits.Kind.BREAK, state);
        } else if (instruction instanceof Instruction.Continue) {
            return Exits.of(this, Exits.Kind.CONTINUE, state);
        } else if (instruction instanceof Instruction.Return exit) {
            state.returned = read(exit.operands(), state);
            return Exits.of(this, Exits.Kind.RETURN, state);
        } else if (instruction instanceof Instruction.Pipeline call && call.op().kind() == PipelineOp.Kind.TERMINATES) {
            return Exits.of(this, Exits.Kind.TERMINATE, state);
        } else if (instruction instanceof Instruction.Discard) {
            neighbours.discard(instruction.origin());
            return pair.followsHelpers() ? null : new Exits(this);
        }
        perform(instruction, state);
        return null;
    }

    private void perform(Instruction instruction, State state) {
        if (instruction instanceof Instruction.Compute compute) {
            computations.compute(compute, state);
        } else if (instruction instanceof Instruction.Move move) {
            write(move.results(), read(move.operands(), state), state, move.origin());
        } else if (instruction instanceof Instruction.Declare declare) {
            declare(declare, state);
        } else if (!indexing.perform(instruction, state)
                && !accesses.perform(instruction, state)
                && !fences.perform(instruction)
                && !neighbours.perform(instruction, state)
                && !rays.perform(instruction, state)
                && !varyings.perform(instruction, state)) {
            throw new Unproved(
                    "the prover does not know " + instruction.getClass().getSimpleName());
        }
    }

    private void declare(Instruction.Declare declare, State state) {
        Local local = declare.local();
        if (Types.innermost(local.type()) instanceof Type.RayQuery) {
            state.set(local, rays.declare(local));
            return;
        }
        boolean zeroed = attempt.zeroes().contains(local.name())
                && side.isSource()
                && !varyings.outputs().contains(local);
        state.set(
                local,
                zeroed
                        ? Value.kinds(local.type()).stream()
                                .map(kind -> graph.constant(Graph.bits(kind), 0))
                                .toArray(Node[]::new)
                        : unassignedRow(local));
    }

    private Exits branch(Instruction.If branch, State state) {
        Node condition = operand(branch.condition(), state);
        List<Value.Register> joined = lastResults(branch.then());
        List<Value.Register> results = joined.equals(lastResults(branch.otherwise())) ? joined : List.of();
        List<List<Node>> values = new ArrayList<>();
        Function<List<Instruction>, Function<State, Exits>> arm = code -> own -> {
            Exits exits = block(code, own);
            if (exits.get(Exits.Kind.NEXT) != null) {
                values.add(read(results, own));
            }
            return exits;
        };
        Exits exits = either(condition, state, arm.apply(branch.then()), arm.apply(branch.otherwise()));
        for (int i = 0; i < results.size() && !values.isEmpty(); i++) {
            Node value = unassigned.select(
                    condition,
                    values.get(0).get(i),
                    values.get(values.size() - 1).get(i));
            write(results.subList(i, i + 1), List.of(value), state, branch.origin());
        }
        return exits;
    }

    /** The temporaries that an arm of {@code ?:} ends by writing. */
    private static List<Value.Register> lastResults(List<Instruction> arm) {
        return !arm.isEmpty()
                        && arm.get(arm.size() - 1) instanceof Instruction.Move move
                        && move.results().stream().allMatch(Value.Temporary.class::isInstance)
                ? move.results()
                : List.of();
    }

    private Exits either(Node condition, State state, Function<State, Exits> then, Function<State, Exits> otherwise) {
        Node outer = guard;
        Node taken = graph.conditions().and(outer, condition);
        if (taken.isFalse() || taken.equals(outer)) {
            return taken.isFalse() ? otherwise.apply(state) : then.apply(state);
        }
        graph.steps().spend(state.size() / 4);
        guard = taken;
        Exits first = then.apply(state.copy());
        guard = graph.conditions().and(outer, graph.conditions().not(condition));
        Exits second = otherwise.apply(state);
        guard = outer;
        return first.orElse(condition, second);
    }

    /** A chain of ifs with the default last, each of which runs on through the cases that follow it. */
    private Exits choose(Instruction.Switch choice, State state) {
        Node selector = operand(choice.selector(), state);
        List<Node> tests = new ArrayList<>();
        List<List<Instruction>> bodies = new ArrayList<>();
        List<Instruction> otherwise = List.of();
        Node test = graph.truth(false);
        boolean isDefault = false;
        for (int i = 0; i < choice.cases().size(); i++) {
            Instruction.Switch.Case each = choice.cases().get(i);
            isDefault |= each.label() == null;
            if (each.label() != null) {
                ScalarKind kind = choice.selector().kind();
                Node label = graph.operations()
                        .convert(read(each.label(), state), each.label().kind(), kind);
                test = graph.conditions().or(test, graph.operations().apply(Op.EQUAL, kind, selector, label));
            }
            if (!each.body().isEmpty() || i == choice.cases().size() - 1) {
                if (isDefault) {
                    otherwise = from(choice, i);
                } else {
                    tests.add(test);
                    bodies.add(from(choice, i));
                }
                test = graph.truth(false);
                isDefault = false;
            }
        }
        bodies.add(otherwise);
        return chain(tests, bodies, 0, state);
    }

    private static List<Instruction> from(Instruction.Switch choice, int first) {
        List<Instruction> code = new ArrayList<>();
        for (int i = first; i < choice.cases().size(); i++) {
            code.addAll(choice.cases().get(i).body());
            Instruction last = code.isEmpty() ? null : code.get(code.size() - 1);
            if (last instanceof Instruction.Break || last instanceof Instruction.Return) {
                break;
            }
        }
        return code;
    }

    private Exits chain(List<Node> tests, List<List<Instruction>> bodies, int index, State state) {
        Function<State, Exits> body = own -> block(bodies.get(index), own).redirect(Exits.Kind.BREAK, Exits.Kind.NEXT);
        return index == tests.size()
                ? body.apply(state)
                : either(tests.get(index), state, body, own -> chain(tests, bodies, index + 1, own));
    }

    private Exits call(Instruction.Call call, State state) {
        List<Node> arguments = read(call.operands(), state);
        Set<Local> visible = state.locals();
        graph.steps().spend(visible.size() / 4);
        int next = 0;
        for (IrFunction.Parameter parameter : call.callee().parameters()) {
            if (parameter.in()) {
                List<Node> value =
                        arguments.subList(next, next + parameter.local().size());
                state.set(parameter.local(), value.toArray(Node[]::new));
                next += value.size();
            }
        }
        calls++;
        Exits exits = block(call.callee().body(), state);
        calls--;
        Exits.Exit exit = exits.get(Exits.Kind.RETURN);
        if (exit != null) {
            State after = exit.state();
            List<Node> results = new ArrayList<>(after.returned);
            call.callee().parameters().stream()
                    .filter(IrFunction.Parameter::out)
                    .forEach(parameter -> results.addAll(Arrays.asList(after.row(parameter.local()))));
            after.returned = List.of();
            after.keepOnly(visible);
            write(call.results(), results, after, call.origin());
        }
        Exits.Exit ended = exits.get(Exits.Kind.TERMINATE);
        if (ended != null
                && calls == 0
                && !call.callee().origin().equals(side.ir().origin())) {
            throw new Unproved("an initialiser ends the shader");
        }
        return new Exits(this)
                .add(calls == 0 ? Exits.Kind.NEXT : Exits.Kind.TERMINATE, ended)
                .add(Exits.Kind.NEXT, exit);
    }
}
