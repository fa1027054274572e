package dev.atomport.internal.prove;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Steps;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.prove.trace.Assumption;
import dev.atomport.internal.prove.trace.Attempt;
import dev.atomport.internal.prove.trace.Induction;
import dev.atomport.internal.prove.trace.ShaderPair;
import dev.atomport.internal.prove.trace.Trace;
import dev.atomport.internal.prove.trace.Tracer;
import dev.atomport.internal.tree.Shader;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Proves that each invocation of a port has the effects of its source's, in the same order. Both shaders are evaluated into
 * one value graph until the induction over their loops holds, and then their events are matched.
 */
public final class Prover {
    /** Steps for all attempts together: a few seconds, and some hundreds of megabytes. */
    public static final long BUDGET = 12_000_000;

    private static final int MOST_ROUNDS = 48;

    private final ShaderPair pair;
    private final Steps steps;

    private Prover(ShaderPair pair, Steps steps) {
        this.pair = pair;
        this.steps = steps;
    }

    /** Tries to prove a port of a source that was read with these options. */
    public static Proof prove(Shader source, Shader port, Options options) {
        return prove(source, port, options, BUDGET);
    }

    static Proof prove(Shader source, Shader port, Options options, long budget) {
        String reason;
        try {
            return DeepStack.call(() -> withLemmas(source, port, options, new Steps(budget)));
        } catch (Refusal refusal) {
            reason = refusal.diagnostic().message();
        } catch (StackOverflowError e) {
            reason = "the values are nested too deeply";
        } catch (RuntimeException e) {
            // The runs can still judge the port.
            reason = "the prover failed with " + e;
        }
        return Proof.failed(
                Obstacle.unmatched(reason, source.entry().origin(), port.entry().origin()));
    }

    /** If the port's helpers do not match as what they stand for, they are tried as they are: the source may have them too. */
    @SuppressWarnings("ReferenceEquality") // a pass that changes nothing gives the same tree
    private static Proof withLemmas(Shader source, Shader port, Options options, Steps steps) {
        Shader withBytes = ByteLemmas.apply(port);
        Shader simpler = Objects.requireNonNullElse(HelperLemmas.apply(withBytes), withBytes);
        Proof first = new Prover(new ShaderPair(source, simpler, options), steps).prove();
        if (first.proved() || simpler == port) {
            return withBytes == port ? first : first.assuming(Assumption.WHOLE_WORDS);
        }
        Proof second = new Prover(new ShaderPair(source, port, options), steps).prove();
        return second.proved() ? second : first;
    }

    private Proof prove() {
        Obstacle declared = new Declarations(pair).obstacle();
        if (declared != null && declared.differs()) {
            return Proof.failed(declared);
        }
        boolean loops = has(pair.source(), Instruction.Loop.class::isInstance)
                || has(pair.port(), Instruction.Loop.class::isInstance);
        Set<String> unassigned = unassigned(pair.source());
        Set<String> assignedInPort = new HashSet<>(unassigned);
        assignedInPort.removeAll(unassigned(pair.port()));
        Proof first = null;
        for (boolean unrolls : loops ? List.of(false, true) : List.of(false)) {
            for (Set<String> zeroes : new LinkedHashSet<>(List.of(Set.<String>of(), assignedInPort, unassigned))) {
                Proof proof = attempt(new Attempt(unrolls, zeroes, false, Set.of()));
                if (proof.proved() || proof.differs()) {
                    return declared == null || proof.differs() ? proof : Proof.failed(declared);
                }
                first = first == null ? proof : first;
            }
        }
        return Objects.requireNonNull(first);
    }

    private static Set<String> unassigned(ShaderPair.Side side) {
        return side.ir()
                .instructions()
                .filter(each -> each instanceof Instruction.Declare declare && declare.undefined())
                .map(each -> ((Instruction.Declare) each).local().name())
                .collect(Collectors.toSet());
    }

    private static boolean has(ShaderPair.Side side, Predicate<Instruction> test) {
        return side.ir().instructions().anyMatch(test);
    }

    private Proof attempt(Attempt attempt) {
        try {
            Matching matching = evaluate(attempt);
            Proof proof = matching.conclude();
            if (proof.proved() || proof.differs() || !matching.hasFences()) {
                return proof;
            }
            Matching aside = evaluate(attempt.withFencesAside());
            if (!aside.hasSameEvents()) {
                return proof;
            }
            FenceOrder order = new FenceOrder(pair);
            Obstacle missing = order.missing(aside.source(), aside.port());
            if (missing != null) {
                return Proof.failed(missing);
            }
            Set<Integer> extra = order.extra(aside.source(), aside.port());
            return extra.isEmpty() ? proof : evaluate(attempt.ignoring(extra)).conclude();
        } catch (Unproved e) {
            return Proof.failed(Obstacle.unmatched(
                    e.reason(), pair.source().ir().origin(), pair.port().ir().origin()));
        }
    }

    private Matching evaluate(Attempt attempt) {
        Induction induction = new Induction();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Graph graph = new Graph(steps);
            induction.begin();
            Trace source = Tracer.trace(graph, pair, pair.source(), attempt, induction);
            Trace port = Tracer.trace(graph, pair, pair.port(), attempt, induction);
            if (induction.holds()) {
                return new Matching(pair, graph, induction, source, port);
            }
        }
        throw new Unproved("no invariant of the loops was found");
    }
}
