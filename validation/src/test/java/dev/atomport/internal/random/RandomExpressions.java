package dev.atomport.internal.random;

import dev.atomport.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Well-typed expressions with no undefined results. A kind is {@code int} or {@code uint} unless said otherwise. */
final class RandomExpressions {
    private final Choices choices;
    private final Wording wording;
    private final List<RandomLayout.Leaf> recordLeaves;
    private final List<RandomLayout.Leaf> constantLeaves;

    /** The variables in sight, and the functions so far; each function takes an {@code int} and an {@code inout uint}. */
    final List<RandomLayout.Leaf> variables = new ArrayList<>();

    final List<RandomLayout.Leaf> functions = new ArrayList<>();

    RandomExpressions(
            Choices choices,
            Wording wording,
            List<RandomLayout.Leaf> recordLeaves,
            List<RandomLayout.Leaf> constantLeaves) {
        this.choices = choices;
        this.wording = wording;
        this.recordLeaves = recordLeaves;
        this.constantLeaves = constantLeaves;
    }

    String kind() {
        return choices.of("uint", "int");
    }

    /** A value that is taken for this kind: one of the other kind, where the language converts it unasked. */
    String convertible(String kind, int depth) {
        String own = kind();
        return integer(wording.convertsImplicitly(own, kind) ? own : kind, depth);
    }

    /** A value of exactly this kind. */
    String integer(String kind, int depth) {
        if (depth <= 0) {
            return leaf(kind);
        }
        int next = depth - 1;
        return switch (choices.below(20)) {
            case 0 -> leaf(kind);
            case 1, 2 -> binary(kind, next);
            case 3 ->
                "(" + integer(kind, next) + choices.of(" << ", " >> ") + wording.shiftCount(integer(kind(), next))
                        + ")";
            case 4 -> division(kind, next);
            case 5 -> "(" + choices.of("~", "- ") + bounded(kind, integer(kind, next)) + ")";
            case 6 -> "(" + condition(next) + " ? " + integer(kind, next) + " : " + integer(kind, next) + ")";
            case 7 -> choices.of("min(", "max(") + integer(kind, next) + ", " + integer(kind, next) + ")";
            case 8 -> wording.bitFunction(choices, kind, integer(kind(), next));
            case 9 -> kind + "(" + (choices.oneIn(2) ? "abs(" + real(next) + ")" : condition(next)) + ")";
            case 10 ->
                "(" + bounded(kind, vector(kind, 3, next)) + choices.of(" + ", " * ", " ^ ")
                        + bounded(kind, integer(kind, next)) + ")" + choices.of(".x", ".zy.x", "[id % 3u]");
            case 11 -> call(kind, next);
            case 12 -> read(kind, next);
            case 13 -> sideEffect(kind, next);
            case 14 ->
                "(" + bounded(kind, integer(kind, next)) + choices.of(" + ", " & ", " - ") + bounded(kind, leaf(kind))
                        + choices.of(" * ", " | ", " - ") + bounded(kind, integer(kind, next)) + ")";
            case 15 ->
                kind + "(" + condition(next) + " ? " + integer("int", next) + " : " + integer("uint", next) + ")";
            default -> atomic(kind, next);
        };
    }

    private String binary(String kind, int depth) {
        String left = kind.equals("uint") ? convertible(kind, depth) : integer(kind, depth);
        String right = integer(kind, depth);
        return choices.oneIn(2)
                ? "(" + left + choices.of(" & ", " | ", " ^ ") + right + ")"
                : "(" + bounded(kind, left) + choices.of(" + ", " - ", " * ") + bounded(kind, right) + ")";
    }

    /** An operand of arithmetic. DXC's optimiser takes it that signed arithmetic never overflows, and folds what follows. */
    String bounded(String kind, String value) {
        return kind.equals("int") ? "(" + value + " << 17 >> 17)" : value;
    }

    private String leaf(String kind) {
        int sort = choices.below(6);
        if (sort <= 1) {
            String suffix = kind.equals("uint") ? "u" : "";
            return (sort == 0
                            ? String.valueOf(choices.below(5))
                            : choices.of("7", "31", "33", "255", "0x7FFFFFFF", "65536"))
                    + suffix;
        }
        RandomLayout.Leaf leaf = choices.of(sort == 5 ? constantLeaves : variables);
        return as(kind, leaf.path(), leaf.kind());
    }

    String as(String kind, String value, String own) {
        if (own.equals("float")) {
            return as(kind, wording.floatBits(value), "uint");
        }
        return own.equals(kind) ? value : kind + "(" + value + ")";
    }

    private String sideEffect(String kind, int depth) {
        RandomLayout.Leaf variable = choices.of(variables);
        String name = variable.path();
        boolean wraps = variable.kind().equals("uint");
        String effect =
                switch (choices.below(4)) {
                    case 0 -> name + (wraps ? "++" : " >>= 1");
                    case 1 -> wraps ? "--" + name : name + " |= 4";
                    case 2 -> name + choices.of(" = ", " ^= ") + convertible(variable.kind(), depth);
                    default -> atomic("uint", depth) + ", " + name;
                };
        return as(kind, "(" + effect + ")", variable.kind());
    }

    /** GLSL defines a remainder only of what is not negative. */
    private String division(String kind, int depth) {
        boolean remainder = choices.oneIn(2);
        String suffix = kind.equals("uint") ? "u" : "";
        String dividend = integer(kind, depth);
        if (remainder && wording.language() == Language.GLSL) {
            dividend = "(" + dividend + " & 0xFFFF" + suffix + ")";
        }
        return "(" + dividend + (remainder ? " % " : " / ") + "((" + integer(kind, depth) + " & 7" + suffix + ") + 1"
                + suffix + "))";
    }

    String vector(String kind, int components, int depth) {
        StringJoiner parts = new StringJoiner(", ", wording.vector(kind, components) + "(", ")");
        for (int i = 0; i < components; i++) {
            parts.add(kind.equals("float") ? real(0) : integer(kind(), i == 1 ? depth : 0));
        }
        return parts.toString();
    }

    /** A small whole number, so that no device rounds. */
    String real(int depth) {
        return switch (depth <= 0 ? 0 : choices.below(4)) {
            case 0 -> "float(" + integer("uint", depth) + " & 15u)";
            case 1 -> "(" + real(depth - 1) + choices.of(" + ", " - ") + real(depth - 1) + ")";
            case 2 -> "dot(" + vector("float", 2, 0) + ", " + vector("float", 2, 0) + ")";
            default ->
                wording.transform(
                                wording.matrix(3, 2) + "(1, 2, " + real(depth - 1) + ", 4, 5, 7)",
                                vector("float", 3, 0))
                        + choices.of(".x", ".y");
        };
    }

    private String call(String kind, int depth) {
        if (functions.isEmpty()) {
            return read(kind, depth);
        }
        RandomLayout.Leaf function = choices.of(functions);
        String carried = choices.oneIn(3) ? "results[id]" : "carried";
        if (choices.oneIn(3)) {
            RandomLayout.Leaf variable = choices.of(variables);
            carried = variable.kind().equals("uint") || wording.convertsImplicitly("uint", "int")
                    ? variable.path()
                    : "cells[id * 2u + (" + integer("uint", depth) + " & 1u)]";
        }
        String amount = wording.earlyArgument(convertible("int", depth));
        return as(kind, function.path() + "(" + amount + ", " + carried + ")", function.kind());
    }

    private String read(String kind, int depth) {
        if (choices.oneIn(3)) {
            RandomLayout.Leaf leaf = choices.of(recordLeaves);
            return as(kind, "records[id]." + leaf.path(), leaf.kind());
        }
        Wording.AtomicSite place = place(depth);
        return place.plain() ? as(kind, place.text(), place.kind()) : leaf(kind);
    }

    private String atomic(String kind, int depth) {
        Wording.AtomicSite place = place(depth);
        String operation = operation();
        String value = wording.atomicValue(operation, place, operands(operation, place, depth));
        return value == null ? call(kind, depth) : as(kind, value, place.kind());
    }

    String operation() {
        return choices.of("Add", "And", "Or", "Xor", "Min", "Max", "Exchange", "CompSwap");
    }

    String operands(String operation, Wording.AtomicSite place, int depth) {
        String value = convertible(place.kind(), depth);
        return operation.equals("CompSwap")
                ? convertible(place.kind(), choices.below(2) * depth) + ", " + value
                : value;
    }

    /** One of this invocation's own words. */
    Wording.AtomicSite place(int depth) {
        String index = choices.oneIn(2) ? "(" + integer("uint", depth) + " & 1u)" : choices.of("0u", "1u");
        return switch (choices.below(5)) {
            case 0 -> new Wording.AtomicSite("cells[id * 2u + " + index + "]", "uint", true);
            case 1 -> new Wording.AtomicSite("signedCells[id * 2u + " + index + "]", "int", true);
            case 2 -> new Wording.AtomicSite("tile[lane * 2u + " + index + "]", "uint", true);
            case 3 -> wording.specialPlace(choices, index);
            default -> {
                RandomLayout.Leaf leaf = choices.of(recordLeaves.stream()
                        .filter(each -> !each.kind().equals("float"))
                        .toList());
                yield new Wording.AtomicSite("records[id]." + leaf.path(), leaf.kind(), true);
            }
        };
    }

    String condition(int depth) {
        int next = depth - 1;
        return switch (choices.below(depth <= 0 ? 1 : 7)) {
            case 0, 1, 2 ->
                "(" + integer(kind(), depth) + choices.of(" < ", " >= ", " == ", " != ", " > ") + integer(kind(), next)
                        + ")";
            case 3, 4 -> "(" + condition(next) + choices.of(" && ", " || ") + condition(depth) + ")";
            case 5 -> "!" + condition(next);
            default -> {
                String kind = kind();
                yield wording.compareVectors(choices, vector(kind, 2, next), vector(kind, 2, next));
            }
        };
    }
}
