package dev.atomport.internal.prove.trace;

import dev.atomport.Stage;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.SubgroupOp;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operations;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates what depends on other invocations: subgroup operations, derivatives and lookups. Each is an unknown function of
 * its operands and of who takes part, which the guard and the place among the loops and discards decide.
 */
final class Neighbours {
    private static final Set<SubgroupOp> BY_COMPONENT = EnumSet.range(SubgroupOp.REDUCE, SubgroupOp.QUAD_SWAP_DIAGONAL);

    private static final Map<SubgroupOp, Op> RELATIVE_SHUFFLES =
            Map.of(SubgroupOp.SHUFFLE_XOR, Op.XOR, SubgroupOp.SHUFFLE_UP, Op.SUBTRACT, SubgroupOp.SHUFFLE_DOWN, Op.ADD);

    /** How much had been met when a loop began. */
    record Mark(long lastTurn, int discards, int derivatives, int collectives) {}

    private final Tracer tracer;
    private final Graph graph;
    private long lastTurn = -1;
    private int discards;
    private int derivatives;
    private int collectives;

    Neighbours(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
    }

    boolean perform(Instruction instruction, State state) {
        if (instruction instanceof Instruction.Subgroup subgroup) {
            subgroup(subgroup, state);
        } else if (instruction instanceof Instruction.Derivative derivative) {
            List<Node> values = tracer.operands(derivative.operands(), state, "derivative");
            tracer.results(
                    derivative,
                    state,
                    (i, bits) -> acrossQuad(
                            bits, List.of(values.get(i)), List.of(derivative.vertical(), derivative.control())));
        } else if (instruction instanceof Instruction.Texture lookup) {
            Node texture = tracer.read(lookup.argument(TextureOp.Role.TEXTURE).get(0), state);
            List<Value> sampler = lookup.argument(TextureOp.Role.SAMPLER);
            List<Node> results = tracer.handles.with(
                    texture,
                    target -> sampler.isEmpty()
                            ? lookUp(lookup, target, null, state)
                            : tracer.handles.with(
                                    tracer.read(sampler.get(0), state), other -> lookUp(lookup, target, other, state)));
            tracer.write(lookup.results(), results, state, lookup.origin());
        } else {
            return false;
        }
        return true;
    }

    void discard(Origin origin) {
        lastTurn = tracer.trace.add(tracer.event(Event.Kind.DISCARD, List.of(), List.of(), origin));
        discards++;
    }

    /** After an event from which other invocations may be its neighbours. */
    void regroup(long event) {
        lastTurn = event;
    }

    Mark enterLoop(long number) {
        Mark mark = new Mark(lastTurn, discards, derivatives, collectives);
        lastTurn = number;
        return mark;
    }

    /** After a loop that turned out to be one atomic. */
    void forgetLoop(Mark mark) {
        lastTurn = mark.lastTurn();
    }

    /** What came before a discard in a loop also comes after it. */
    void leaveLoop(Mark mark, long number) {
        lastTurn = number;
        if (discards > mark.discards()) {
            afterDiscard(derivatives > mark.derivatives(), collectives > mark.collectives());
        }
        if (discards > 0
                && !tracer.pair.followsHelpers()
                && !tracer.side.isSource()
                && tracer.pair.discards(tracer.side, true)) {
            tracer.trace.assumptions().add(Assumption.HELPERS_FINISH);
        }
    }

    /** Unless helpers are followed, every discard is taken to terminate, which is right only if no neighbour can tell. */
    private void afterDiscard(boolean derives, boolean collects) {
        ShaderPair pair = tracer.pair;
        boolean sourceDemotes = pair.discards(pair.source(), true);
        if (!pair.followsHelpers()
                && ((derives && sourceDemotes) || (collects && (sourceDemotes || pair.discards(pair.port(), true))))) {
            throw new Unproved("one shader demotes where the other discards, and its neighbours can tell");
        }
    }

    Node isHelper() {
        return tracer.symbol(1, List.of(), "helper", lastTurn);
    }

    private Node acrossQuad(int bits, List<Node> values, List<Object> name) {
        derivatives++;
        afterDiscard(discards > 0, false);
        List<Node> operands = new ArrayList<>(values);
        operands.add(tracer.guard);
        return tracer.symbol(bits, operands, name, tracer.loop);
    }

    private void subgroup(Instruction.Subgroup subgroup, State state) {
        SubgroupOp op = subgroup.op();
        List<Node> values = tracer.operands(subgroup.values(), state, op);
        List<Node> argument = tracer.operands(subgroup.argument(), state, "lane");
        boolean byComponent = BY_COMPONENT.contains(op)
                && op != SubgroupOp.ELECT
                && op != SubgroupOp.BALLOT
                && op != SubgroupOp.MATCH;
        tracer.results(subgroup, state, (i, bits) -> {
            if (byComponent) {
                return ofComponent(subgroup, values.get(i), argument);
            }
            List<Node> operands = new ArrayList<>(values);
            operands.addAll(argument);
            List<Object> name = List.of(op, i);
            return op.isCollective() ? collective(op, bits, operands, name) : graph.function(bits, operands, name);
        });
    }

    /** What HLSL lacks is made of what it has. */
    private Node ofComponent(Instruction.Subgroup subgroup, Node value, List<Node> argument) {
        Operations operations = graph.operations();
        SubgroupOp op = subgroup.op();
        Op combiner = subgroup.combiner();
        if (combiner == null && value.bits() == 1) {
            Node word = ofComponent(subgroup, operations.convert(value, ScalarKind.BOOL, ScalarKind.UINT), argument);
            return operations.convert(word, ScalarKind.UINT, ScalarKind.BOOL);
        }
        Op toLane = RELATIVE_SHUFFLES.get(op);
        List<Node> operands = new ArrayList<>(List.of(value));
        if (toLane != null && argument.get(0).bits() == Integer.SIZE) {
            op = SubgroupOp.SHUFFLE;
            operands.add(operations.apply(toLane, ScalarKind.UINT, tracer.system.lane(), argument.get(0)));
        } else {
            operands.addAll(argument);
        }
        boolean addsOwn = op == SubgroupOp.INCLUSIVE_SCAN && (combiner == Op.ADD || combiner == Op.MULTIPLY);
        op = addsOwn ? SubgroupOp.EXCLUSIVE_SCAN : op;
        Node result = collective(op, value.bits(), operands, List.of(op, combining(subgroup)));
        return addsOwn
                ? operations.apply(
                        Objects.requireNonNull(combiner),
                        subgroup.values().get(0).kind(),
                        result,
                        value)
                : result;
    }

    /** The sign matters only to a minimum or maximum. */
    private static List<Object> combining(Instruction.Subgroup subgroup) {
        Op combiner = subgroup.combiner();
        if (combiner == null) {
            return List.of();
        }
        ScalarKind kind = subgroup.values().get(0).kind();
        return List.of(combiner, combiner == Op.MIN || combiner == Op.MAX ? kind : kind.isFloating());
    }

    /** HLSL leaves helpers out of all but quad operations, and gives them no result. */
    private Node collective(SubgroupOp op, int bits, List<Node> operands, List<Object> name) {
        collectives++;
        afterDiscard(false, discards > 0);
        IrShader shader = tracer.side.ir();
        boolean excludesHelpers = shader.stage() == Stage.FRAGMENT
                && tracer.side.isHlsl()
                && shader.mode(ExecutionMode.HELPERS_IN_WAVES) == null
                && !op.name().startsWith("QUAD");
        Node absent = excludesHelpers ? isHelper() : graph.truth(false);
        operands.add(graph.conditions().and(tracer.guard, graph.conditions().not(absent)));
        Node result = tracer.symbol(bits, operands, name, lastTurn);
        return excludesHelpers ? tracer.unassigned.select(absent, tracer.unassigned.fresh(bits), result) : result;
    }

    private List<Node> lookUp(
            Instruction.Texture lookup, Handles.Target texture, Handles.@Nullable Target sampler, State state) {
        List<Node> operands = new ArrayList<>(List.of(texture.element()));
        List<Object> name = new ArrayList<>(List.of(lookup.op(), texture.resource(), Accesses.view(lookup.type())));
        note(texture, lookup.origin());
        if (sampler != null) {
            PairedResource own = tracer.pair.sampler(Objects.requireNonNull(sampler.slot()));
            name.add(own);
            operands.add(sampler.element());
            note(
                    new Handles.Target(
                            own, sampler.slot(), sampler.element(), sampler.nonUniform(), sampler.condition()),
                    lookup.origin());
        }
        Map<TextureOp.Role, List<Node>> arguments = new EnumMap<>(TextureOp.Role.class);
        lookup.arguments().forEach((role, values) -> {
            if (role != TextureOp.Role.TEXTURE && role != TextureOp.Role.SAMPLER) {
                arguments.put(role, tracer.operands(values, state, role));
            }
        });
        simplify(lookup, arguments);
        arguments.forEach((role, values) -> {
            name.add(List.of(role, values.size()));
            operands.addAll(values);
        });
        if (sampler != null && sampler.nonUniform() && !texture.nonUniform()) {
            name.add("with a sampler that differs between invocations");
        }
        List<Node> results = new ArrayList<>();
        for (Value.Register result : lookup.results()) {
            List<Object> component = List.of(name, results.size(), result.kind().isFloating());
            ScalarKind kind = Accesses.ofTexel(result.kind());
            int bits = Graph.bits(kind);
            Node value = lookup.implicit()
                    ? acrossQuad(bits, operands, component)
                    : graph.function(bits, operands, component);
            results.add(graph.operations().convert(value, kind, result.kind()));
        }
        return results;
    }

    /** Lists the use of a resource that is only looked into. */
    void note(Handles.Target target, Origin origin) {
        tracer.trace
                .uses()
                .add(new Trace.Use(
                        target.resource(),
                        List.of(target.element()),
                        Trace.Use.Kind.LOOKUP,
                        Coherence.of(Access.READ),
                        target.nonUniform(),
                        Map.of(),
                        Set.of(),
                        tracer.guard,
                        tracer.loop,
                        origin));
    }

    /** An offset of zero is none, and without derivatives no level is the first. */
    private void simplify(Instruction.Texture lookup, Map<TextureOp.Role, List<Node>> arguments) {
        if (arguments.getOrDefault(TextureOp.Role.OFFSET, List.of()).stream().allMatch(node -> node.is(0))) {
            arguments.remove(TextureOp.Role.OFFSET);
        }
        List<Node> gradients = new ArrayList<>(arguments.getOrDefault(TextureOp.Role.DDX, List.of()));
        gradients.addAll(arguments.getOrDefault(TextureOp.Role.DDY, List.of()));
        if (arguments.containsKey(TextureOp.Role.COMPARE)
                && !gradients.isEmpty()
                && gradients.stream().allMatch(node -> node.is(0))) {
            // GLSL has no other way to ask some shadow samplers for their first level.
            arguments.keySet().removeAll(List.of(TextureOp.Role.DDX, TextureOp.Role.DDY));
            tracer.trace.assumptions().add(Assumption.NO_BIAS);
        }
        if (lookup.op() == TextureOp.SAMPLE && !lookup.implicit() && !arguments.containsKey(TextureOp.Role.DDX)) {
            arguments.putIfAbsent(TextureOp.Role.LOD, List.of(graph.number(ScalarKind.FLOAT, 0)));
        }
    }
}
