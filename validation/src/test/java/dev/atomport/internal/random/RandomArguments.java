package dev.atomport.internal.random;

import java.util.StringJoiner;

/** Calls, built-ins, constructors, operators and subscripts whose operands change what their neighbours read. */
final class RandomArguments {
    private final Draft draft;
    private final Choices choices;

    private RandomArguments(Draft draft) {
        this.draft = draft;
        this.choices = draft.choices;
    }

    static void write(Draft draft) {
        draft.declare(draft.either("static ", "") + """
                uint state;
                uint draw(uint salt) { state = state * 5u + salt; return state >> 1 & 7u; }
                uint bump(inout uint count) { count += 3u; return count & 7u; }
                uint digits(uint a, int b, float c) { return a * 100u + uint(b) * 10u + uint(c); }
                uint split(uint a, out uint rest, uint b) { rest = a * 9u + b; return a; }
                """);
        draft.declare("struct Trio { uint a; int b; uint c;"
                + draft.either(" uint weigh(uint x, uint y) { return a * 64u + x * 8u + y; }", "") + " };");
        draft.line("state = id + carried;");
        draft.line("uint n = id;");
        draft.line("uint grid[2][2] = {{1u, 2u}, {3u, id}};");
        RandomArguments arguments = new RandomArguments(draft);
        for (int i = 0; i < 4; i++) {
            arguments.statement();
        }
        draft.record("state * 31u + n");
        draft.record("grid[0][0] + 3u * grid[0][1] + 9u * grid[1][0] + 27u * grid[1][1]");
    }

    /** A {@code uint} from 0 to 7. */
    private String operand() {
        return switch (choices.below(12)) {
            case 0 -> "(n & 7u)";
            case 1 -> "(state & 7u)";
            case 2 -> "(n++ & 7u)";
            case 3 -> "((n += 5u) & 7u)";
            case 4 -> "bump(n)";
            case 5 -> "bump(" + choices.of("state", "cells[id * 2u]", "grid[1][1]") + ")";
            case 6 -> "(" + choices.of("cells[id * 2u]", "grid[1][1]") + " & 7u)";
            case 7 -> "draw(" + choices.of("n", "n++", "draw(2u)") + ")";
            default -> "draw(" + (1 + choices.below(7)) + "u)";
        };
    }

    /** Puts an operand for each {@code $}, a float for each {@code ~} and an index of 0 or 1 for each {@code @}. */
    private String fill(String pattern) {
        StringBuilder text = new StringBuilder();
        for (char next : pattern.toCharArray()) {
            switch (next) {
                case '$' -> text.append(operand());
                case '~' -> text.append("float(").append(operand()).append(')');
                case '@' -> text.append('(').append(operand()).append(" & 1u)");
                default -> text.append(next);
            }
        }
        return text.toString();
    }

    private String vector(String kind, int components) {
        StringJoiner parts = new StringJoiner(", ", draft.wording.vector(kind, components) + "(", ")");
        for (int i = 0; i < components; i++) {
            parts.add(i == 0 || choices.oneIn(2) ? "$" : String.valueOf(i + 1));
        }
        return parts.toString();
    }

    private void statement() {
        switch (choices.below(7)) {
            case 0 -> draft.record(fill(call()));
            case 1, 2 -> draft.record(fill(builtin()));
            case 3 -> constructor();
            case 4 -> draft.record(fill(operator()));
            case 5 -> draft.line(fill(store()));
            default -> draft.line(fill(atomic()));
        }
    }

    private String call() {
        // Avoids a bug of DXC, which evaluates an out argument twice if it is part of a local.
        String rest = choices.of("cells[id * 2u + @]", draft.either("grid[id & 1u][0]", "grid[@][0]"));
        String early = draft.wording.earlyArgument(choices.of("n", "state"));
        return choices.of(
                "digits($, int($), ~)",
                "digits(" + early + ", int($), float(state & 7u))",
                "digits(" + early + ", int($), ~)",
                "split($, " + rest + ", $)",
                "split(" + early + ", " + rest + ", $)",
                "digits(digits($, 1, ~), int($), 2.0)");
    }

    private String builtin() {
        return switch (choices.below(8)) {
            case 0 -> choices.of("min($, $ + 1u)", "max($, 2u * $)", "clamp($ * 2u, $, $ + 8u)", "max(n, $)");
            case 1 -> "int(" + draft.either("mad", "fma") + "(~, ~, ~))";
            case 2 -> "int(" + draft.either("lerp", "mix") + "(~, ~, ~))";
            case 3 -> choices.of("step(~, ~)", "ldexp(~, int($))");
            case 4 -> "dot(" + vector("float", 2) + ", " + vector("float", 2) + ")";
            case 5 -> "int(cross(" + vector("float", 3) + ", " + vector("float", 3) + ").z)";
            case 6 -> draft.either("select($ > 3u, $, $ + 8u)", "mix($, $ + 8u, $ > 3u)");
            default ->
                draft.either(
                        choices.of("mad($, $, $)", "dot(uint2($, 8), uint2($, $))", "and($ > 2u, $ < 6u)"),
                        choices.of(
                                "bitfieldExtract($ * 1234567u, int($), int($))",
                                "bitfieldInsert($, $, int($), 3)",
                                "lessThan(uvec2($), uvec2($, $)).y"));
        };
    }

    private void constructor() {
        draft.open("{");
        switch (choices.below(4)) {
            case 0 -> {
                String type = draft.wording.vector("uint", 4);
                String parts = choices.of("$, $, n, $", vector("uint", 2) + ", $, $", "state, " + vector("int", 3));
                draft.line(fill(type + " made = " + type + "(" + parts + ");"));
                draft.record("made.x + 8u * made.y + 64u * made.z + 512u * made.w");
            }
            case 1 -> {
                String type = draft.wording.matrix(2, 2);
                String parts = choices.of("~, ~, 1.0, ~", vector("float", 2) + ", " + vector("float", 2));
                draft.line(fill(type + " made = " + type + "(" + parts + ");"));
                draft.record("made[0][0] + 8.0 * made[0][1] + 64.0 * made[1][0] + 512.0 * made[1][1]");
            }
            case 2 -> {
                String parts = choices.of("$, int($), $", "n, int($), state");
                draft.line(fill("Trio made = "
                        + (draft.isHlsl() || choices.oneIn(2) ? "{" + parts + "}" : "Trio(" + parts + ")") + ";"));
                draft.record(fill(
                        draft.either("made.weigh($, $)", "made.a * 64u") + " + 1000u * uint(made.b) + 9000u * made.c"));
            }
            default -> {
                draft.line(fill("uint made[3] = " + draft.either("{$, $, $}", "uint[]($, $, $)") + ";"));
                draft.record("made[0] + 8u * made[1] + 64u * made[2]");
            }
        }
        draft.close("}");
    }

    private String operator() {
        return switch (choices.below(6)) {
            case 0 -> choices.of("$", "n", "state") + choices.of(" - ", " << ", " < ", " * 8u + ") + "$";
            case 1 -> "(" + vector("uint", 2) + choices.of(" - ", " << ") + choices.of("$", vector("uint", 2)) + ").x";
            case 2 ->
                draft.wording.transform(draft.wording.matrix(3, 2) + "(~, 2, 3, ~, 5, 6)", vector("float", 3)) + ".y";
            case 3 -> choices.of("$ > 3u ? $ : $ + 8u", "$ > 2u && $ < 6u", "$ > 5u || $ < 2u");
            case 4 -> vector("uint", 3) + "[@]";
            default -> choices.of("grid[@][@]", "grid[@][1] - $", "cells[id * 2u + @] - $");
        };
    }

    private String store() {
        String assigns = choices.of(" = ", " += ", " -= ", " <<= ");
        return switch (choices.below(4)) {
            case 0 -> choices.of("grid[@][@]", "grid[n & 1u][@]", "grid[1][state & 1u]") + assigns + "$;";
            case 1 ->
                choices.of("cells[id * 2u + @]", "tile[lane * 2u + @]", "cells[id * 2u + (n & 1u)]") + assigns + "$;";
            case 2 -> choices.of("n", "state") + assigns + "$;";
            default ->
                draft.either(
                        choices.of("raw.Store(id * 8u + @ * 4u, $);", "picture[uint2(id, @)] = $;"),
                        "imageStore(picture, ivec2(id, @), uvec4($));");
        };
    }

    private String atomic() {
        Wording.AtomicSite place = choices.oneIn(2)
                ? draft.wording.specialPlace(choices, "@")
                : new Wording.AtomicSite(choices.of("cells[id * 2u + @]", "tile[lane * 2u + @]"), "uint", true);
        boolean compares = choices.oneIn(2);
        return draft.wording.atomicStatement(
                compares ? "CompSwap" : "Add", place, compares ? "$, $" : "$", choices.oneIn(2) ? "n" : null);
    }
}
