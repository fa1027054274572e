package dev.atomport.internal.search;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each value of a shader may depend on, whatever the order of its instructions and the call that it is in. That is
 * too much, but what is nearest in it tends to matter most.
 */
final class Dependences {
    private static final int MOST_NODES = 4000;

    private final Sites sites;
    private final Map<Object, List<Object>> sources = new HashMap<>();
    private final Set<Object> steerable = new HashSet<>();
    private final Map<Site, Slice> slices = new HashMap<>();

    /** One scalar of what a site reads. */
    record Read(Site site, int scalar) {}

    /**
     * A backward slice, with what is nearest first.
     *
     * @param sites all that it passes through
     */
    record Slice(List<Read> reads, List<Value.Literal> literals, List<Site> sites) {}

    private record Result(IrFunction function, int scalar) {}

    Dependences(IrShader shader, Sites sites) {
        this.sites = sites;
        shader.functions().forEach(function -> block(function.body(), function, List.of(function)));
        block(shader.main(), null, List.of());
        findSteerable();
    }

    private void findSteerable() {
        Map<Object, List<Object>> users = new HashMap<>();
        sources.forEach((node, all) -> all.forEach(source ->
                users.computeIfAbsent(source, unused -> new ArrayList<>()).add(node)));
        Deque<Object> work = new ArrayDeque<>();
        users.keySet().stream().filter(Read.class::isInstance).forEach(work::add);
        while (!work.isEmpty()) {
            Object node = work.poll();
            List<?> parts = node instanceof Local local ? local.registers() : List.of();
            Stream.concat(users.getOrDefault(node, List.of()).stream(), parts.stream())
                    .filter(steerable::add)
                    .forEach(work::add);
        }
    }

    /** Whether it may depend on the input. */
    boolean isSteerable(Site site) {
        return steerable.contains(site);
    }

    private void depends(Object node, Collection<?> on) {
        sources.computeIfAbsent(node, unused -> new ArrayList<>()).addAll(on);
    }

    /** {@code control} is what decides whether the block runs. */
    private void block(List<Instruction> block, @Nullable IrFunction function, List<Object> control) {
        for (Instruction instruction : block) {
            Site site = sites.of(instruction);
            if (site != null) {
                depends(site, instruction.operands());
                depends(site, control);
            }
            flow(instruction, site, function, control);
            instruction.blocks().forEach(inner -> block(inner, function, site == null ? control : List.of(site)));
        }
    }

    private void flow(
            Instruction instruction, @Nullable Site site, @Nullable IrFunction function, List<Object> control) {
        List<Value> operands = instruction.operands();
        List<Value.Register> results = instruction.results();
        if (instruction instanceof Instruction.Move) {
            for (int i = 0; i < results.size(); i++) {
                depends(results.get(i), List.of(operands.get(i)));
                depends(
                        results.get(i),
                        control.stream().filter(Site.class::isInstance).toList());
            }
        } else if (instruction instanceof Instruction.Call call) {
            call(call);
            depends(call.callee(), control);
        } else if (instruction instanceof Instruction.Return && function != null) {
            for (int i = 0; i < operands.size(); i++) {
                depends(new Result(function, i), List.of(operands.get(i)));
                depends(
                        new Result(function, i),
                        control.stream().filter(Site.class::isInstance).toList());
            }
        } else if (instruction instanceof Instruction.StoreLocal store) {
            depends(store.local(), operands);
        } else if (instruction instanceof Instruction.Store store) {
            depends(store.address().resource(), store.values());
        } else {
            if (instruction instanceof Instruction.Atomic atomic) {
                depends(atomic.address().resource(), atomic.values());
            }
            for (int i = 0; i < results.size(); i++) {
                depends(results.get(i), site == null ? operands : List.of(site.isInput() ? new Read(site, i) : site));
                if (instruction instanceof Instruction.LoadLocal load
                        && load.local().constant() == null) {
                    depends(results.get(i), load.local().registers());
                }
            }
        }
    }

    private void call(Instruction.Call call) {
        IrFunction callee = call.callee();
        List<Object> given = new ArrayList<>();
        LongStream.range(0, Types.components(callee.result())).forEach(i -> given.add(new Result(callee, (int) i)));
        int next = 0;
        for (IrFunction.Parameter parameter : callee.parameters()) {
            for (Value.Register register : parameter.local().registers()) {
                if (parameter.in()) {
                    depends(register, List.of(call.operands().get(next++)));
                }
                if (parameter.out()) {
                    given.add(register);
                }
            }
        }
        for (int i = 0; i < Math.min(given.size(), call.results().size()); i++) {
            depends(call.results().get(i), List.of(given.get(i)));
        }
    }

    Slice of(Site site) {
        return slices.computeIfAbsent(site, unused -> of(List.of(site)));
    }

    Slice of(List<?> roots) {
        Slice slice = new Slice(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<Object> seen = new HashSet<>(roots);
        Deque<Object> work = new ArrayDeque<>(roots);
        while (!work.isEmpty() && seen.size() < MOST_NODES) {
            Object node = work.poll();
            List<Object> next = new ArrayList<>(sources.getOrDefault(node, List.of()));
            if (node instanceof Read read) {
                slice.reads().add(read);
                next.add(read.site());
            } else if (node instanceof Value.Literal literal) {
                slice.literals().add(literal);
            } else if (node instanceof Site site) {
                slice.sites().add(site);
            } else if (node instanceof Value.Component component) {
                next.add(component.local());
            }
            next.stream().filter(seen::add).forEach(work::add);
        }
        return slice;
    }
}
