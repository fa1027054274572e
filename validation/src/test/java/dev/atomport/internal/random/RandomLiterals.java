package dev.atomport.internal.random;

/** Literals, casts and variables of different types in one expression, whose type is left to the language's rules. */
final class RandomLiterals {
    private final Draft draft;
    private final Choices choices;

    private RandomLiterals(Draft draft) {
        this.draft = draft;
        this.choices = draft.choices;
    }

    static void write(Draft draft) {
        RandomLiterals literals = new RandomLiterals(draft);
        for (int i = 0; i < 5; i++) {
            literals.statement();
        }
    }

    private void statement() {
        switch (choices.below(7)) {
            case 0, 1 -> draft.record(whole(2));
            case 2 -> draft.record(cast("uint64_t", whole(2)) + " >> 16");
            case 3 ->
                draft.record("(" + cast(choices.of("int64_t", "uint64_t"), "balance") + choices.of(" + ", " ^ ")
                        + whole(1) + ") >> 24");
            case 4, 5 -> draft.record("int(" + real(2) + " * 64)");
            default -> rounded();
        }
    }

    /** A literal that no float holds, and at most one operation, which every device rounds alike. */
    private void rounded() {
        String literal = choices.of("0.1", "0.3f", "1e-3", "16777217", "3.3333333333");
        String value = choices.of(literal, "(" + test(0) + " ? " + literal + " : 0.7)", "float(id + 1u) * " + literal);
        if (choices.oneIn(2)) {
            draft.record(draft.wording.floatBits(cast("float", value)));
        } else {
            draft.open("{");
            // Avoids a bug of glslang, which widens a constant float without first rounding it to 32 bits.
            draft.line("double wide = " + (draft.isHlsl() ? value : "float(id + 1u) * " + literal) + ";");
            draft.line(
                    draft.either("uint low, high; asuint(wide, low, high);", "uint low = unpackDouble2x32(wide).x;"));
            draft.record("low");
            draft.close("}");
        }
    }

    private String cast(String type, String value) {
        return draft.isHlsl() && choices.oneIn(2) ? "((" + type + ")(" + value + "))" : type + "(" + value + ")";
    }

    /** An integer of some type. */
    private String whole(int depth) {
        int next = depth - 1;
        return switch (choices.below(depth <= 0 ? 3 : 12)) {
            case 0, 1 -> literal();
            case 2 -> choices.of("id", "balance", "carried", "(int(id) - 8)");
            case 3 -> "(" + whole(next) + choices.of(" & ", " | ", " ^ ") + whole(next) + ")";
            case 4 -> arithmetic(next);
            case 5 -> "(" + whole(next) + choices.of(" << ", " >> ") + choices.of("1", "4u", "31", "id") + ")";
            case 6 -> "(" + whole(next) + " / " + choices.of("2", "3u", "7") + ")";
            // GLSL defines a remainder only of what is not negative.
            case 7 -> "((" + whole(next) + draft.either("", " & 0xFFFF") + ") % " + choices.of("3", "8u") + ")";
            case 8 -> "(" + test(next) + " ? " + whole(next) + " : " + whole(next) + ")";
            case 9 -> cast(choices.of("int", "uint"), choices.oneIn(3) ? test(next) : whole(next));
            case 10 -> choices.of("min(", "max(") + whole(next) + ", " + whole(next) + ")";
            default ->
                choices.oneIn(2) ? cast("int", real(next)) : "(" + choices.of("-" + small(), "~" + whole(next)) + ")";
        };
    }

    private String literal() {
        return choices.oneIn(2)
                ? choices.of("1", "7", "(-2)", "3u", "40", "017", "65536")
                : choices.of(
                        "0x7FFFFFFF",
                        "0x80000000",
                        "0xFFFFFFFF",
                        "4000000000u",
                        "(-2147483647)",
                        draft.either("true", "5"),
                        draft.either("3000000000", "9u"));
    }

    /** DXC's optimiser takes it that a signed variable never overflows, so only literals and unsigned numbers do. */
    private String arithmetic(int depth) {
        String operator = choices.of(" + ", " - ", " * ");
        return switch (choices.below(4)) {
            case 0 -> "(" + literal() + operator + literal() + ")";
            case 1 -> "(" + small() + operator + small() + ")";
            case 2 -> "(" + whole(depth) + operator + choices.of("id", "carried") + ")";
            default -> "(" + choices.of("id", "carried") + operator + whole(depth) + ")";
        };
    }

    private String test(int depth) {
        return switch (choices.below(3)) {
            case 0 -> "(id > 5u)";
            case 1 -> "(" + whole(depth) + choices.of(" < ", " >= ", " == ") + whole(depth) + ")";
            default -> cast("bool", choices.oneIn(2) ? real(depth) : whole(depth));
        };
    }

    /** A small multiple of a power of two, of a floating type. */
    private String real(int depth) {
        int next = depth - 1;
        return switch (choices.below(depth <= 0 ? 2 : 7)) {
            case 0 -> choices.of("0.5", "1.5f", "(-2.25)", "3.", ".75", "1e1", draft.either("2.5L", "2.5lf"));
            case 1 -> cast(choices.of("float", "float", "double"), small());
            case 2 -> "(" + real(next) + choices.of(" + ", " - ", " * ") + real(next) + ")";
            case 3 -> "(" + small() + choices.of(" + ", " - ", " * ") + real(next) + ")";
            case 4 -> "(" + real(next) + " / " + choices.of("2", "4.0", "2u") + ")";
            case 5 -> "(" + test(next) + " ? " + real(next) + " : " + small() + ")";
            default -> choices.of("min(", "max(") + real(next) + ", " + real(next) + ")";
        };
    }

    private String small() {
        return choices.of("2", "3u", "(-5)", "(7 / 2)", "id", "(int(id) - 8)", "(balance & 7)");
    }
}
