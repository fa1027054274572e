package dev.atomport.internal.random;

import java.util.List;

/** Structs as {@code out} and {@code inout} arguments: locals, elements, members, globals and parts of buffers. */
final class RandomStructArguments {
    private RandomStructArguments() {}

    static void write(Draft draft) {
        Choices choices = draft.choices;
        String part = choices.of("a", "b.y", "c[1]", "c[by & 1u]");
        draft.declare("""
                struct Item { uint a; %s b; uint c[2]; };
                struct Outer { uint tag; Item inner; };
                %sItem kept;
                %s
                uint sum(Item item) { return item.a + 3u * item.b.x + 9u * item.b.y + 27u * item.c[0] + 81u * item.c[1]; }
                void fill(out Item item, uint by) { item.a = by; item.b.x = 2u; item.b.y = by + 1u; item.c[0] = 4u; item.c[1] = id; }
                void change(inout Item item, uint by) { if (by > 9u) return; item.%s += by + kept.a; }
                uint merge(Item from, inout Item to) { to.a += 5u; to.c[0] = from.a; from.b.x++; return from.b.x + kept.a; }
                """.formatted(
                        draft.wording.vector("uint", 2),
                        draft.either("static ", ""),
                        draft.either(
                                "RWStructuredBuffer<Item> items : register(u13);",
                                "layout(binding = 13) buffer Items { Item items[]; };"),
                        part));
        if (draft.isHlsl()) {
            // What is not written is undefined in GLSL, and in HLSL unless the argument is a whole local.
            // It is also undefined there once DXC reads the parameter, which it does to write a part of a vector.
            draft.declare("void start(out Item item, uint by) { item.%s = by; }".formatted(part.replace("b.y", "a")));
        }
        draft.line("uint pick = id;");
        draft.line("Item one = items[id];");
        draft.line("Item two[2] = {one, one};");
        draft.line("Outer outer = {1u, one};");
        draft.line("kept = one;");
        // Avoids a bug of DXC, which evaluates an out argument twice if it is part of a local.
        String element = draft.either("items[id + 16u * (pick++ & 1u)]", "two[pick++ & 1u]");
        for (int i = 0; i < 3; i++) {
            String place = choices.oneIn(3)
                    ? choices.of("kept", "items[id]")
                    : choices.of("one", "two[id & 1u]", element, "outer.inner");
            String by = choices.of("id", "pick++", "one.a & 15u");
            switch (choices.below(4)) {
                case 0 -> draft.line("fill(" + place + ", " + by + ");");
                case 1 -> draft.line("change(" + place + ", " + by + ");");
                case 2 -> draft.record("merge(" + choices.of(place, "one", "kept") + ", " + place + ")");
                default -> draft.line(draft.either("start(one", "fill(" + place) + ", " + by + ");");
            }
        }
        List.of("one", "two[0]", "two[1]", "outer.inner", "kept").forEach(item -> draft.record("sum(" + item + ")"));
    }
}
