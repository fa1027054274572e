package dev.atomport.internal.preprocess;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Runs {@code #if} and its kin, and keeps a record of each branch. */
final class Conditionals {
    final List<Conditional> records = new ArrayList<>();

    private final MacroTable macros;
    private final Diagnostics diagnostics;
    private final Deque<Group> open = new ArrayDeque<>();
    private int groups;

    private static final class Group {
        final int number;
        final Cursor cursor;
        final Piece opening;
        boolean decided;
        boolean sawElse;

        Group(int number, Cursor cursor, Piece opening) {
            this.number = number;
            this.cursor = cursor;
            this.opening = opening;
        }
    }

    Conditionals(MacroTable macros, Diagnostics diagnostics) {
        this.macros = macros;
        this.diagnostics = diagnostics;
    }

    /** Runs one directive, and moves the cursor past its branch if that is not taken. Returns whether it is. */
    boolean run(Piece name, List<Piece> operands, Cursor cursor) {
        if (name.text().startsWith("if")) {
            open.push(new Group(groups++, cursor, name));
        }
        Group group = open.peek();
        if (group == null || !group.cursor.equals(cursor)) {
            throw PreprocessProblem.UNMATCHED_DIRECTIVE.refuse(name.origin(), name.text());
        } else if (name.is("endif")) {
            open.pop();
            return true;
        } else if (group.sawElse) {
            diagnostics.report(PreprocessProblem.BRANCH_AFTER_ELSE, name.origin(), name.text());
        }
        group.sawElse = name.is("else");
        ConditionEvaluator evaluator = new ConditionEvaluator(macros, name.span());
        boolean taken = !group.decided && holds(name, operands, evaluator);
        group.decided |= taken;
        boolean dropsCode = !taken && cursor.skipBranch();
        List<String> condition = new ArrayList<>();
        for (Piece operand : operands) {
            condition.add(operand.text());
        }
        records.add(new Conditional(
                group.number,
                name.text(),
                condition,
                evaluator.undefined,
                evaluator.consulted,
                taken,
                dropsCode,
                name.span()));
        return taken;
    }

    private boolean holds(Piece name, List<Piece> operands, ConditionEvaluator evaluator) {
        try {
            if (name.is("if") || name.is("elif")) {
                return evaluator.evaluate(operands);
            } else if (name.is("else")) {
                return true;
            } else if (operands.isEmpty() || operands.get(0).kind() != TokenKind.IDENTIFIER) {
                throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(name.origin(), name.text(), "a macro's name");
            }
            return evaluator.isDefined(operands.get(0).text()) == name.is("ifdef");
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
            return false;
        }
    }

    void endOfFile(Cursor cursor) {
        while (!open.isEmpty() && open.element().cursor.equals(cursor)) {
            Piece opening = open.pop().opening;
            diagnostics.report(PreprocessProblem.UNTERMINATED_CONDITIONAL, opening.origin(), opening.text());
        }
    }
}
