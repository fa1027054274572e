package dev.atomport.internal.random;

import java.util.ArrayList;
import java.util.List;

/** Members of odd sizes for a struct or block, and the way to each of their scalars. */
final class RandomLayout {
    private final Choices choices;
    private final Wording wording;
    private final StringBuilder structs = new StringBuilder();
    private int names;

    /** A scalar of the kind {@code int}, {@code uint} or {@code float}. */
    record Leaf(String path, String kind) {}

    /** Declarations of members, with some of the scalars in them. */
    record Members(String text, List<Leaf> leaves) {}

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
        String first = "m" + names++;
        StringBuilder text = new StringBuilder("    uint " + first + ";\n");
        List<Leaf> leaves = new ArrayList<>(List.of(new Leaf(first, "uint")));
        for (int count = choices.below(5); count > 0; count--) {
            String name = "m" + names++;
            List<Leaf> own = new ArrayList<>();
            String type = type(depth, inBlock, own);
            int length = choices.oneIn(3) ? 1 + choices.below(3) : 0;
            text.append("    %s %s%s;\n".formatted(type, name, length == 0 ? "" : "[" + length + "]"));
            for (Leaf leaf : own) {
                leaves.add(new Leaf(
                        name + (length == 0 ? "" : "[" + choices.below(length) + "]") + leaf.path(), leaf.kind()));
            }
        }
        return new Members(text.toString(), leaves);
    }

    private String type(int depth, boolean inBlock, List<Leaf> leaves) {
        int shape = choices.below(depth > 0 ? 6 : 5);
        if (shape == 5) {
            Members members = members(depth - 1, false);
            String name = "Part" + names++;
            structs.append("struct %s {\n%s};\n".formatted(name, members.text()));
            members.leaves().forEach(leaf -> leaves.add(new Leaf("." + leaf.path(), leaf.kind())));
            return name;
        } else if (shape == 4) {
            int vectors = 2 + choices.below(3);
            int size = 2 + choices.below(3);
            leaves.add(new Leaf("[" + choices.below(vectors) + "][" + choices.below(size) + "]", "float"));
            return wording.matrixOrder(choices, inBlock) + wording.matrix(vectors, size);
        }
        String kind = choices.of("uint", "int", "float");
        leaves.add(new Leaf(shape == 0 ? "" : "." + "xyzw".charAt(choices.below(shape + 1)), kind));
        return shape == 0 ? kind : wording.vector(kind, shape + 1);
    }
}
