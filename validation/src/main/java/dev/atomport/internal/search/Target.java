package dev.atomport.internal.search;

import dev.atomport.Location;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.IrShader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The lines of a shader that the search is to reach, and the branches on the way there. */
final class Target {
    /** One way of a site. */
    record Way(Site site, int number) {}

    private final Sites sites;
    private final List<Location> places;
    private final Map<IrFunction, Boolean> leadsThere = new HashMap<>();
    private final List<Object> values = new ArrayList<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Site> near = new ArrayList<>();
    private final Set<Way> ways = new LinkedHashSet<>();

    Target(IrShader shader, Sites sites, List<Location> places) {
        this.sites = sites;
        this.places = places;
        shader.functions().forEach(function -> leadsThere.put(function, holds(function.body())));
        holds(shader.main());
        near.forEach(site -> site.marksTarget = true);
    }

    static boolean isOn(Location line, Instruction instruction) {
        Location at = instruction.origin().location();
        return at.line() == line.line() && at.file().equals(line.file());
    }

    List<Instruction> instructions() {
        return instructions;
    }

    /** What the lines compute with. */
    List<Object> values() {
        return values;
    }

    /** The ways that branches must go. */
    Set<Way> ways() {
        return ways;
    }

    /** Whether the last run reached one, as far as is watched. */
    boolean wasReached() {
        return near.isEmpty() || near.stream().anyMatch(site -> site.count > 0);
    }

    private boolean holds(List<Instruction> block) {
        int last = -1;
        for (int i = 0; i < block.size(); i++) {
            Instruction instruction = block.get(i);
            Site site = sites.of(instruction);
            if (places.stream().anyMatch(place -> isOn(place, instruction))) {
                last = i;
                instructions.add(instruction);
                values.addAll(instruction.operands());
                values.addAll(instruction.results());
                block.stream()
                        .skip(i)
                        .map(sites::of)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresent(near::add);
            } else if (instruction instanceof Instruction.Call call && leadsThere.getOrDefault(call.callee(), false)) {
                last = i;
            }
            for (int arm = 0; arm < instruction.blocks().size(); arm++) {
                if (holds(instruction.blocks().get(arm))) {
                    last = i;
                    if (site != null) {
                        ways.add(new Way(site, instruction instanceof Instruction.If ? 1 - arm : arm));
                    }
                }
            }
        }
        block.subList(0, Math.max(0, last)).forEach(this::passBy);
        return last >= 0;
    }

    /** What comes earlier in a block must not leave it. */
    private void passBy(Instruction instruction) {
        Site site = sites.of(instruction);
        if (instruction instanceof Instruction.If branch && site != null) {
            if (leaves(branch.then()) != leaves(branch.otherwise())) {
                ways.add(new Way(site, leaves(branch.then()) ? 0 : 1));
            }
            branch.blocks().forEach(block -> block.forEach(this::passBy));
        }
    }

    private static boolean leaves(List<Instruction> block) {
        return block.stream()
                .anyMatch(each -> each instanceof Instruction.Return
                        || each instanceof Instruction.Break
                        || each instanceof Instruction.Continue
                        || each instanceof Instruction.Discard);
    }
}
