package dev.atomport.internal.random;

import dev.atomport.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Members of odd sizes for a struct or block, and the way to each of their scalars. */
final class RandomLayout {
    private static final int REGISTER = 16;

    private final Choices choices;
    private final Wording wording;
    private final StringBuilder structs = new StringBuilder();
    private int names;

    /** A scalar of the kind {@code int}, {@code uint} or {@code float}; in constants, also {@code bool} or {@code uint64_t}. */
    record Leaf(String path, String kind) {}

    /** Declarations of members, with some of the scalars in them, and the most 16-byte registers that they can take. */
    record Members(String text, List<Leaf> leaves, int registers) {}

    /** A type, with some of its scalars. It may start at any multiple of {@code step} bytes within a register. */
    private record Shape(String type, List<Leaf> leaves, int registers, int step) {}

    RandomLayout(Choices choices, Wording wording) {
        this.choices = choices;
        this.wording = wording;
    }

    /** The structs that the members so far need. */
    String structs() {
        return structs.toString();
    }

    /** Starts with a {@code uint}, so that there is always one to work on. */
    Members members(int depth, boolean inBlock) {
        boolean places = inBlock && choices.oneIn(2);
        boolean hlsl = wording.language() == Language.HLSL;
        // DXC puts the members without a packoffset after the others, and takes those in any order.
        boolean placesAll = places && hlsl && choices.oneIn(2);
        List<String> lines = new ArrayList<>();
        List<Leaf> leaves = new ArrayList<>();
        int registers = 0;
        for (int count = 1 + choices.below(inBlock ? 6 : 5); lines.size() < count; ) {
            String name = "m" + names++;
            Shape shape = lines.isEmpty() ? scalar("uint") : shape(depth, inBlock);
            int length = !lines.isEmpty() && choices.oneIn(3) ? 1 + choices.below(3) : 0;
            String member = shape.type() + " " + name + (length == 0 ? "" : "[" + length + "]");
            if (placesAll || (places && choices.oneIn(2))) {
                int within = length == 0 ? shape.step() * choices.below(REGISTER / shape.step()) : 0;
                member = wording.placed(member, registers * REGISTER + within);
            }
            lines.add("    " + member + ";\n");
            registers += shape.registers() * Math.max(1, length);
            for (Leaf leaf : shape.leaves()) {
                String index = length == 0
                        ? ""
                        : inBlock && choices.oneIn(3) ? "[id % " + length + "u]" : "[" + choices.below(length) + "]";
                leaves.add(new Leaf(name + index + leaf.path(), leaf.kind()));
            }
        }
        if (places && hlsl) {
            Collections.rotate(lines, choices.below(lines.size()));
        }
        return new Members(String.join("", lines), leaves, registers);
    }

    private static Shape scalar(String kind) {
        return new Shape(kind, List.of(new Leaf("", kind)), 1, kind.equals("uint64_t") ? Long.BYTES : Integer.BYTES);
    }

    private Shape shape(int depth, boolean inBlock) {
        int sort = choices.below(depth > 0 ? 6 : 5);
        if (sort == 5) {
            Members members = members(depth - 1, false);
            String name = "Part" + names++;
            structs.append("struct %s {\n%s};\n".formatted(name, members.text()));
            List<Leaf> leaves = members.leaves().stream()
                    .map(leaf -> new Leaf("." + leaf.path(), leaf.kind()))
                    .toList();
            return new Shape(name, leaves, members.registers(), REGISTER);
        } else if (sort == 4) {
            int vectors = 2 + choices.below(3);
            int size = 2 + choices.below(3);
            Leaf leaf = new Leaf("[" + choices.below(vectors) + "][" + choices.below(size) + "]", "float");
            return new Shape(
                    wording.matrixOrder(choices, inBlock) + wording.matrix(vectors, size), List.of(leaf), 4, REGISTER);
        }
        String kind = choices.of("uint", "int", "float");
        if (sort == 0) {
            return scalar(inBlock ? choices.of(kind, "bool", "uint64_t") : kind);
        }
        Leaf leaf = new Leaf("." + "xyzw".charAt(choices.below(sort + 1)), kind);
        return new Shape(wording.vector(kind, sort + 1), List.of(leaf), 1, sort == 1 ? Long.BYTES : REGISTER);
    }
}
