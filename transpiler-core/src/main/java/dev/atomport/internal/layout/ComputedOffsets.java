package dev.atomport.internal.layout;

import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The blocks that a port addresses by named offsets and strides, and the fields whose sizes went into each of those. Later
 * passes replace symbols, so a block is known by its place and a constant by its name and value.
 */
public final class ComputedOffsets {
    /** A constant is the size of this many of a struct's first fields. */
    public record Measure(StructType struct, int fields) {}

    private record Name(String name, @Nullable Constant value) {}

    private final Set<Integer> blocks = new HashSet<>();
    private final Map<Name, List<Measure>> measured = new HashMap<>();

    public void addBlock(Variable block) {
        Token name = block.origin().first();
        if (name.index() >= 0) {
            blocks.add(name.index());
        }
    }

    public boolean hasBlock(Variable block) {
        return blocks.contains(block.origin().first().index());
    }

    public void addConstant(Variable constant, Measure measure) {
        measured.computeIfAbsent(nameOf(constant), unused -> new ArrayList<>()).add(measure);
    }

    /** What a constant of the port was computed from; none if it is no offset or stride. */
    public List<Measure> measuredBy(Variable constant) {
        return measured.isEmpty() ? List.of() : measured.getOrDefault(nameOf(constant), List.of());
    }

    private static Name nameOf(Variable constant) {
        return new Name(constant.name(), constant.constant());
    }
}
