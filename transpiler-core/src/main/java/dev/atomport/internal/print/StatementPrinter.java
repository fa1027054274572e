package dev.atomport.internal.print;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints statements. */
final class StatementPrinter {
    private final PrintState state;
    private final DeclarationPrinter out;
    private final ExpressionPrinter expressions;

    StatementPrinter(PrintState state, DeclarationPrinter out, ExpressionPrinter expressions) {
        this.state = state;
        this.out = out;
        this.expressions = expressions;
    }

    private final class Line implements ItemRun.Item {
        private final Stmt stmt;
        private final Origin origin;

        Line(Stmt stmt) {
            this.stmt = stmt;
            this.origin = stmt.origin();
        }

        @Override
        public Origin origin() {
            return origin;
        }

        @Override
        public @Nullable Object specifier() {
            return stmt instanceof Stmt.Declare declare && (stmt.origin().exact() || declare.initialiser() == null)
                    ? DeclarationPrinter.specifier(declare.variable())
                    : null;
        }

        @Override
        public void print(boolean continues, boolean continued) {
            if (origin.exact() && !continues) {
                state.macros.blanks(origin.first());
            }
            int node = origin.exact() ? state.begin(origin) : 0;
            if (stmt instanceof Stmt.Declare declare) {
                declare(declare, continues);
                state.text(continued ? "," : ";");
            } else {
                statement(stmt);
            }
            state.macros.end(node);
        }
    }

    private ItemRun run(List<Stmt> statements) {
        List<Line> lines = new ArrayList<>(statements.size());
        flatten(statements, lines);
        return new ItemRun(state, lines);
    }

    /** Leaves out empty groups, whose comments pass to what follows, and opens those that have nothing of their own. */
    private void flatten(List<Stmt> statements, List<Line> lines) {
        for (Stmt stmt : statements) {
            if (stmt instanceof Stmt.Group group
                    && (!group.origin().exact() || isAsWritten(group) || count(group) == 0)) {
                flatten(group.statements(), lines);
            } else {
                lines.add(new Line(stmt));
            }
        }
    }

    /** Whether a group is only the declarators of one declaration. */
    private static boolean isAsWritten(Stmt.Group group) {
        for (Stmt stmt : group.statements()) {
            if (!stmt.origin().exact() || !(stmt instanceof Stmt.Declare)) {
                return false;
            }
        }
        List<Stmt> parts = group.statements();
        return !parts.isEmpty()
                && parts.get(0).origin().first().index()
                        == group.origin().first().index()
                && parts.get(parts.size() - 1).origin().last().index()
                        == group.origin().last().index();
    }

    private static int count(Stmt stmt) {
        int count = stmt instanceof Stmt.Group ? 0 : 1;
        for (Stmt part : stmt instanceof Stmt.Group group ? group.statements() : List.<Stmt>of()) {
            count += count(part);
        }
        return count;
    }

    /** The one statement that a group holds, or the statement itself. */
    private static Stmt sole(Stmt stmt) {
        if (stmt instanceof Stmt.Group group && count(group) == 1) {
            for (Stmt part : group.statements()) {
                if (count(part) == 1) {
                    return sole(part);
                }
            }
        }
        return stmt;
    }

    private void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate s) {
            expressions.whole(s.expression());
            state.text(";");
            return;
        }
        out.attributes(Trees.attributes(stmt), false);
        if (stmt instanceof Stmt.Block s) {
            braces(s.statements(), s.origin());
        } else if (stmt instanceof Stmt.Group s) {
            group(s);
        } else if (stmt instanceof Stmt.If s) {
            branch(s);
        } else if (stmt instanceof Stmt.For s) {
            header(s);
            body(s.body());
        } else if (stmt instanceof Stmt.While s) {
            condition("while", s.condition(), s.origin());
            body(s.body());
        } else if (stmt instanceof Stmt.DoWhile s) {
            state.text("do");
            continueAfter(s.body(), body(s.body()), "while");
            condition("while", s.condition(), s.origin().derived());
            state.text(";");
        } else if (stmt instanceof Stmt.Switch s) {
            selection(s);
        } else if (stmt instanceof Stmt.Return s) {
            state.text(s.value() == null ? "return" : "return ");
            if (s.value() != null) {
                expressions.whole(s.value());
            }
            state.text(";");
        } else if (stmt instanceof Stmt.Jump s) {
            state.text(s.kind().name().toLowerCase(Locale.ROOT) + ";");
        } else {
            verbatim(((Stmt.Verbatim) stmt).lines());
        }
    }

    private void group(Stmt.Group group) {
        List<Line> lines = new ArrayList<>();
        flatten(group.statements(), lines);
        ItemRun run = new ItemRun(state, lines);
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                Origin origin = lines.get(i).origin();
                state.buffer.breakLines(
                        run.joins(i) && (!origin.exact() || state.breaksBefore(origin.first()) == 0) ? 0 : 1);
            }
            run.print(i);
        }
    }

    private void declare(Stmt.Declare declare, boolean continues) {
        Variable variable = declare.variable();
        if (continues) {
            out.name(variable);
            out.dimensionsAfter(variable.origin(), variable.type());
        } else {
            out.beginQualifiers(variable.origin());
            state.dialect.qualifiers(variable, out);
            out.declarator(variable);
        }
        out.initialiser(declare.initialiser());
    }

    private void condition(String keyword, Expr condition, Origin statement) {
        int node = beginHead(keyword, statement);
        openHead(keyword);
        expressions.whole(condition);
        state.close(")");
        state.macros.end(node);
    }

    private void openHead(String keyword) {
        state.text(keyword + " ");
        state.open("(");
    }

    /** A macro may stand for a statement's keyword and parentheses alone, as {@code FOR_EACH(i, n)} does. */
    private int beginHead(String keyword, Origin statement) {
        return out.marks()
                .begin(state.macros.restores() && statement.exact() ? state.source.call(keyword, statement) : null);
    }

    private void branch(Stmt.If test) {
        condition("if", test.condition(), test.origin());
        Stmt otherwise = test.otherwise();
        if (otherwise == null) {
            body(test.then());
            return;
        }
        boolean capturesElse = endsInOpenIf(sole(test.then()));
        Stmt then = capturesElse
                ? new Stmt.Block(List.of(test.then()), test.then().origin().derived())
                : test.then();
        continueAfter(then, body(then), "else");
        state.text("else");
        if (sole(otherwise) instanceof Stmt.If chained
                && (!otherwise.origin().exact()
                        || state.breaksBefore(otherwise.origin().first()) == 0)) {
            state.buffer.space();
            state.beginStatement(otherwise.origin());
            statement(chained);
        } else {
            body(otherwise);
        }
    }

    private static boolean endsInOpenIf(Stmt stmt) {
        if (stmt instanceof Stmt.If test) {
            return test.otherwise() == null || endsInOpenIf(sole(test.otherwise()));
        } else if (stmt instanceof Stmt.For loop) {
            return endsInOpenIf(sole(loop.body()));
        }
        return stmt instanceof Stmt.While loop && endsInOpenIf(sole(loop.body()));
    }

    /** Moves to where the {@code else} or {@code while} after a body goes. */
    private void continueAfter(Stmt body, boolean braced, String keyword) {
        Token next = state.token(body.origin().last().index() + 1);
        boolean written = body.origin().exact() && next.is(keyword);
        if (written) {
            state.trivia.before(body.origin().last().index(), next.index());
            state.buffer.anchor(next.site());
        }
        boolean reshaped = braced && !(body instanceof Stmt.Block);
        boolean ownLine =
                (written && !reshaped) ? state.breaksBefore(next) > 0 : !braced || state.style.braceOnOwnLine();
        state.buffer.breakLines(ownLine ? 1 : 0);
    }

    private void header(Stmt.For loop) {
        int node = beginHead("for", loop.origin());
        openHead("for");
        List<Line> parts = new ArrayList<>();
        flatten(loop.initialiser() == null ? List.of() : List.of(loop.initialiser()), parts);
        for (int i = 0; i < parts.size(); i++) {
            state.text(i == 0 ? "" : ", ");
            initialiser(parts.get(i).stmt, i > 0);
        }
        state.text(loop.condition() == null ? ";" : "; ");
        if (loop.condition() != null) {
            expressions.whole(loop.condition());
        }
        state.text(loop.step() == null ? ";" : "; ");
        if (loop.step() != null) {
            expressions.whole(loop.step());
        }
        state.close(")");
        state.macros.end(node);
    }

    private void initialiser(Stmt stmt, boolean continues) {
        if (stmt instanceof Stmt.Declare declare) {
            declare(declare, continues);
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            expressions.whole(evaluate.expression());
        }
        List<Stmt> parts = Trees.statements(stmt);
        for (int i = 0; i < parts.size(); i++) {
            state.text(i == 0 ? "" : ", ");
            initialiser(parts.get(i), continues || i > 0);
        }
    }

    /** Prints what a branch or loop governs, and returns whether it is in braces. */
    private boolean body(Stmt body) {
        Origin origin = body.origin();
        if (body instanceof Stmt.Block block) {
            openBrace(origin, state.style.braceOnOwnLine());
            int marks = origin.exact()
                    ? state.macros.begin(origin.first(), origin.last().index() + 1)
                    : 0;
            braces(block.statements(), origin);
            state.macros.end(marks);
            return true;
        } else if (count(body) != 1 || sole(body) instanceof Stmt.Declare) {
            openBrace(origin.derived(), state.style.braceOnOwnLine());
            braces(List.of(body), origin.derived());
            return true;
        }
        String outer = state.indent();
        boolean inline = origin.exact()
                ? state.breaksBefore(origin.first()) == 0
                : body instanceof Stmt.Jump && !state.style.braceOnOwnLine();
        if (inline) {
            state.buffer.setIndentation(outer);
        }
        if (inline && !origin.exact()) {
            state.buffer.space();
            statement(body);
        } else {
            run(List.of(body)).print(origin.first().index() - 1, true);
        }
        state.buffer.setIndentation(outer);
        return false;
    }

    /** Moves to where an opening brace goes. */
    void openBrace(Origin block, boolean ownLineByHabit) {
        boolean written = block.exact() && block.first().is("{");
        if (written) {
            state.trivia.before(block.first().index() - 1, block.first().index());
            state.buffer.anchor(block.first().site());
        }
        state.buffer.breakLines((written ? state.breaksBefore(block.first()) > 0 : ownLineByHabit) ? 1 : 0);
    }

    void braces(List<Stmt> statements, Origin origin) {
        boolean written = origin.exact() && origin.last().is("}");
        boolean oneLine = written
                && state.breaksBefore(origin.last()) == 0
                && statements.stream().allMatch(stmt -> fitsOnALine(stmt, origin));
        state.punctuator("{", origin.first(), origin);
        int start = state.buffer.length();
        String outer = state.indent();
        run(statements).print(written ? origin.first().index() : Integer.MAX_VALUE, oneLine);
        closeBrace(written ? origin : origin.derived(), outer, start, oneLine);
    }

    private static boolean fitsOnALine(Stmt stmt, Origin block) {
        return stmt.origin().exact()
                && stmt.origin().first().index() > block.first().index()
                && (count(stmt) <= 1 || (stmt instanceof Stmt.Group group && isAsWritten(group)));
    }

    /** Ends braces that were opened at offset {@code start}, after the comments that are left in them. */
    void closeBrace(Origin origin, String indentation, int start, boolean oneLine) {
        if (origin.exact()) {
            state.trivia.before(origin.first().index(), origin.last().index());
            state.trivia.takeInheritedBreaks();
        }
        state.buffer.setIndentation(indentation);
        if (state.buffer.length() > start || state.buffer.atLineStart() || (origin.exact() && !oneLine)) {
            state.buffer.breakLines(oneLine && !state.buffer.hasLineEndSince(start) ? 0 : 1, indentation);
        }
        if (origin.exact()) {
            state.buffer.anchor(origin.last().site());
        }
        state.punctuator("}", origin.last(), origin);
    }

    private void selection(Stmt.Switch selection) {
        condition("switch", selection.selector(), selection.origin());
        Origin first = selection.cases().isEmpty()
                ? selection.origin().derived()
                : selection.cases().get(0).origin();
        Token brace = state.token(first.first().index() - 1);
        boolean written =
                first.exact() && brace.is("{") && selection.origin().last().is("}");
        Origin block = written
                ? Origin.of(brace, selection.origin().last())
                : selection.origin().derived();
        openBrace(block, state.style.braceOnOwnLine());
        state.text("{");
        int start = state.buffer.length();
        String outer = state.buffer.indentation();
        if (!written
                || first.first().lineBreaks() == 0
                || !Style.indentation(first.first()).equals(Style.indentation(brace))) {
            state.indent();
        }
        int floor = written ? brace.index() : Integer.MAX_VALUE;
        for (Stmt.Case branch : selection.cases()) {
            label(branch, floor);
            floor = branch.origin().exact() ? branch.origin().last().index() : floor;
        }
        closeBrace(block, outer, start, false);
    }

    private void label(Stmt.Case branch, int floor) {
        Origin origin = branch.origin();
        if (origin.exact()) {
            state.trivia.before(
                    Math.min(floor, origin.first().index()), origin.first().index());
        }
        state.buffer.breakLines(origin.exact() ? Math.max(1, state.breaksBefore(origin.first())) : 1);
        state.beginStatement(origin);
        int node = origin.exact() ? state.begin(origin) : 0;
        state.text(branch.label() == null ? "default" : "case ");
        if (branch.label() != null) {
            expressions.value(branch.label());
        }
        state.text(":");
        state.macros.end(node);
        List<Stmt> statements = branch.statements();
        boolean braced = !statements.isEmpty()
                && statements.get(0) instanceof Stmt.Block block
                && Style.indentation(block.origin().first()).equals(Style.indentation(origin.first()));
        String outer = braced ? state.buffer.indentation() : state.indent();
        run(statements).print(origin.exact() ? origin.last().index() : Integer.MAX_VALUE, true);
        state.buffer.setIndentation(outer);
    }

    /** Prints a helper's lines with the source's indentation and brace style. */
    private void verbatim(String lines) {
        String outer = state.buffer.indentation();
        for (String line : lines.stripTrailing().split("\n", -1)) {
            String code = line.strip();
            String indentation = outer
                    + state.style
                            .indent()
                            .repeat((line.length() - line.stripLeading().length()) / 4);
            if (state.style.braceOnOwnLine() && code.startsWith("} ") && code.endsWith(" {")) {
                verbatimLine("}", indentation);
                code = code.substring(2);
            }
            boolean splits = state.style.braceOnOwnLine() && code.endsWith(" {") && !code.endsWith("= {");
            verbatimLine(splits ? code.substring(0, code.length() - 2) : code, indentation);
            if (splits) {
                verbatimLine("{", indentation);
            }
        }
    }

    private void verbatimLine(String code, String indentation) {
        state.buffer.breakLines(code.isEmpty() ? 2 : 1, indentation);
        state.text(code);
        if (code.contains("//")) {
            state.buffer.closeLine();
        }
    }
}
