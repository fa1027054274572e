package dev.atomport.internal.random;

import dev.atomport.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A well-typed compute shader without races or undefined results, whose every value reaches memory. */
final class RandomShader {
    private static final int EXPRESSION_DEPTH = 2;
    private static final int STATEMENT_DEPTH = 2;

    /** Each of {@code totals} takes one operation from all invocations, so their order does not matter. */
    private static final List<String> COMMUTATIVE = List.of("Add", "And", "Or", "Xor", "Min", "Max");

    private final Choices choices;
    private final Wording wording;
    private final RandomExpressions values;
    private final List<RandomLayout.Leaf> recordLeaves;
    private final List<RandomLayout.Leaf> constantLeaves;
    private final Draft draft;
    private int names;
    private int loops;
    private @Nullable String resultKind;

    private RandomShader(Choices choices, Wording wording) {
        this.choices = choices;
        this.wording = wording;
        RandomLayout layout = new RandomLayout(choices, wording);
        RandomLayout.Members record = layout.members(1, false);
        RandomLayout.Members constants = layout.members(1, true);
        this.recordLeaves = record.leaves();
        this.values = new RandomExpressions(choices, wording, record.leaves(), constants.leaves());
        this.constantLeaves = constants.leaves();
        this.draft = new Draft(choices, wording);
        draft.declare(wording.declarations(choices, layout.structs(), record.text(), constants.text()));
    }

    static String of(Wording wording, List<Integer> numbers) {
        RandomShader shader = new RandomShader(new Choices(numbers), wording);
        // HLSL's atomics get into expressions only by way of functions.
        int functions = shader.choices.below(2) + (wording.language() == Language.HLSL ? 1 : 0);
        for (int i = 0; i < functions; i++) {
            shader.function("step" + i);
        }
        shader.entry();
        return shader.draft.toString();
    }

    private void function(String name) {
        resultKind = values.kind();
        draft.open("\n" + resultKind + " " + name + "(int amount, inout uint carried) {");
        startScope("amount", "int");
        atomicStatement();
        statements(choices.below(2), 1);
        draft.line("return " + values.convertible(resultKind, 1) + ";");
        draft.close("}");
        values.functions.add(new RandomLayout.Leaf(name, resultKind));
        resultKind = null;
    }

    private void entry() {
        draft.open("\n" + wording.entry().stripTrailing());
        draft.line("id = thread / " + Wording.SPACING + "u;");
        draft.line("lane = index / " + Wording.SPACING + "u;");
        String working = "if (index % " + Wording.SPACING + "u == 0u) {";
        draft.open(working);
        draft.line("tile[lane * 2u] = id;");
        draft.line("tile[lane * 2u + 1u] = 1u;");
        draft.line("uint carried = cells[id * 2u];");
        draft.line("int balance = signedCells[id * 2u];");
        startScope("balance", "int");
        subjects();
        statements(1 + choices.below(3), STATEMENT_DEPTH);
        keep(0);
        draft.close("}");
        draft.line(wording.barrier());
        draft.open(working);
        draft.line("results[id] ^= tile[(lane * 2u + 3u) % " + 2 * Wording.LANES + "u] + 3u * tile[lane * 2u];");
        draft.close("}");
        draft.close("}");
    }

    /** Two of the matters on which the languages, or DXC's back ends, disagree. */
    private void subjects() {
        List<Consumer<Draft>> subjects = new ArrayList<>(List.of(
                unused -> constantLeaves.forEach(leaf -> draft.record(values.as("uint", leaf.path(), leaf.kind()))),
                RandomLiterals::write,
                RandomArguments::write,
                RandomMatrices::write,
                RandomStructArguments::write));
        if (draft.isHlsl()) {
            subjects.add(RandomBitFields::write);
        }
        for (int i = 0; i < 2; i++) {
            draft.open("{");
            subjects.remove(choices.below(subjects.size())).accept(draft);
            draft.close("}");
        }
    }

    private void startScope(String variable, String kind) {
        values.variables.clear();
        values.variables.add(new RandomLayout.Leaf("carried", "uint"));
        values.variables.add(new RandomLayout.Leaf(variable, kind));
    }

    /** Folds the variables from this one on into the results. */
    private void keep(int first) {
        for (RandomLayout.Leaf variable : values.variables.subList(first, values.variables.size())) {
            draft.line("results[id] = results[id] * 31u + uint(" + variable.path() + ");");
        }
    }

    private void statements(int count, int depth) {
        for (int i = 0; i < count; i++) {
            statement(depth);
        }
    }

    private void block(int depth) {
        int outer = values.variables.size();
        statements(1 + choices.below(2), depth - 1);
        keep(outer);
        values.variables.subList(outer, values.variables.size()).clear();
    }

    private void statement(int depth) {
        switch (choices.below(depth > 0 ? 16 : 10)) {
            case 0 -> declaration();
            case 1, 2 -> atomicStatement();
            case 3 -> assignment();
            case 4 -> sharedTotal();
            case 5 -> jump();
            case 6 -> oddStore();
            case 7 -> wholeRecord();
            case 8 -> localVector();
            case 9 -> localArray();
            case 10, 11 -> branch(depth);
            case 12 -> choice(depth);
            default -> loop(depth);
        }
    }

    private void declaration() {
        RandomLayout.Leaf variable = new RandomLayout.Leaf("v" + names++, values.kind());
        draft.line(variable.kind() + " " + variable.path() + " = "
                + values.convertible(variable.kind(), EXPRESSION_DEPTH) + ";");
        values.variables.add(variable);
    }

    private void atomicStatement() {
        Wording.AtomicSite place = values.place(1);
        String operation = values.operation();
        RandomLayout.Leaf target = choices.of(values.variables);
        boolean kept = !choices.oneIn(3) && wording.convertsImplicitly(place.kind(), target.kind());
        draft.line(wording.atomicStatement(
                operation, place, values.operands(operation, place, 1), kept ? target.path() : null));
    }

    private void assignment() {
        RandomLayout.Leaf variable = choices.of(values.variables);
        Wording.AtomicSite place = choices.oneIn(2) ? values.place(1) : null;
        Wording.AtomicSite target =
                place != null && place.plain() ? place : new Wording.AtomicSite(variable.path(), variable.kind(), true);
        // A signed variable must not overflow; see RandomExpressions.bounded.
        boolean wraps = target.kind().equals("uint");
        draft.line(target.text()
                + (wraps ? choices.of(" = ", " += ", " ^= ", " -= ", " *= ") : choices.of(" = ", " ^= ", " |= "))
                + values.convertible(target.kind(), EXPRESSION_DEPTH) + ";");
    }

    private void sharedTotal() {
        int which = choices.below(COMMUTATIVE.size());
        Wording.AtomicSite total = new Wording.AtomicSite("totals[" + which + "]", "int", true);
        draft.line(wording.atomicStatement(COMMUTATIVE.get(which), total, values.convertible("int", 1), null));
    }

    /** A store to any member of the record, or a 64-bit atomic. */
    private void oddStore() {
        if (choices.oneIn(3)) {
            String operation = choices.of(COMMUTATIVE);
            String value = "(uint64_t(" + values.integer(values.kind(), 1) + ") << " + choices.below(40) + ")";
            draft.line(wording.atomicStatement(
                    operation, new Wording.AtomicSite("wideCells[id]", "uint64_t", true), value, null));
            return;
        }
        RandomLayout.Leaf leaf = choices.of(recordLeaves);
        draft.line("records[id]." + leaf.path() + " = "
                + (leaf.kind().equals("float") ? values.real(1) : values.convertible(leaf.kind(), 1)) + ";");
    }

    private void wholeRecord() {
        String copy = "copy" + names++;
        RandomLayout.Leaf leaf = choices.of(recordLeaves);
        draft.line("Record " + copy + " = records[id];");
        draft.line(copy + "." + leaf.path() + " = "
                + (leaf.kind().equals("float") ? values.real(1) : values.convertible(leaf.kind(), 1)) + ";");
        draft.line("records[id] = " + copy + ";");
    }

    private void localVector() {
        String name = "w" + names++;
        String kind = values.kind();
        String other = values.kind();
        draft.line(wording.vector(kind, 3) + " " + name + " = "
                + values.vector(wording.convertsImplicitly(other, kind) ? other : kind, 3, 1) + ";");
        String operand = choices.oneIn(2) ? values.vector(kind, 2, 1) : values.convertible(kind, 1);
        draft.line(name + choices.of(".zx", ".xy", ".gb") + choices.of(" += ", " ^= ", " *= ") + operand + ";");
        draft.line(name + "[" + values.integer("uint", 1) + " % 3u] -= " + values.convertible(kind, 1) + ";");
        draft.line("carried += uint(%1$s.x + 3 * %1$s.y + 5 * %1$s.z);".formatted(name));
    }

    private void localArray() {
        String name = "list" + names++;
        String kind = values.kind();
        draft.line(kind + " " + name + "[2] = {" + values.convertible(kind, 1) + ", " + values.convertible(kind, 1)
                + "};");
        draft.line(name + "[" + values.integer("int", 1) + " & 1]" + choices.of(" = ", " += ")
                + values.convertible(kind, 1) + ";");
        draft.line("carried += uint(%1$s[0] + 3 * %1$s[1]);".formatted(name));
    }

    private void jump() {
        if (loops == 0 && resultKind == null) {
            assignment(); // the entry point must reach its barrier
            return;
        }
        String jump = loops > 0 ? choices.of("continue;", "break;") : "return " + values.integer(resultKind, 1) + ";";
        draft.line("if " + test() + " " + jump);
    }

    private String test() {
        return "(" + values.condition(EXPRESSION_DEPTH) + ")";
    }

    private void branch(int depth) {
        draft.open("if " + test() + " {");
        block(depth);
        if (choices.oneIn(2)) {
            draft.reopen(choices.oneIn(2) ? "} else if " + test() + " {" : "} else {");
            block(depth);
        }
        draft.close("}");
    }

    private void choice(int depth) {
        draft.open("switch (" + values.integer("int", EXPRESSION_DEPTH) + " & 3) {");
        for (String label : List.of("case 0: {", "case 2: {", "default: {")) {
            draft.open(label);
            block(depth - 1);
            if (label.startsWith("default") || !choices.oneIn(3)) {
                draft.line("break;");
            }
            draft.close("}");
        }
        draft.close("}");
    }

    /** At most three passes, whatever the condition does. */
    private void loop(int depth) {
        String counter = "n" + names++;
        int form = choices.below(3);
        String condition = values.condition(1);
        if (form == 0) {
            String step = choices.oneIn(2) ? ", carried += " + values.integer("uint", 1) : "";
            draft.open("for (int %1$s = 0; %1$s < 3 && %2$s; %1$s++%3$s) {".formatted(counter, condition, step));
        } else {
            draft.line("int " + counter + " = 0;");
            draft.open(form == 1 ? "while (" + condition + " && " + counter + "++ < 3) {" : "do {");
        }
        loops++;
        block(depth);
        loops--;
        draft.close(form == 2 ? "} while (++" + counter + " < 3 && " + condition + ");" : "}");
    }
}
