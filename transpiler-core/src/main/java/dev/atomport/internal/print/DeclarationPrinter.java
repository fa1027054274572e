package dev.atomport.internal.print;

import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a shader's declarations, and is what a dialect prints its parts of them through. */
final class DeclarationPrinter implements Output {
    private static final int REMARK_WIDTH = 100;

    private final Page page;
    private final Dialect dialect;
    private final ExpressionPrinter expressions;
    private final StatementPrinter statements;

    DeclarationPrinter(Page page) {
        this.page = page;
        this.dialect = page.dialect;
        this.expressions = new ExpressionPrinter(page, this);
        this.statements = new StatementPrinter(page, this, expressions);
    }

    private final class Top implements ItemRun.Item {
        private final Decl declaration;

        Top(Decl declaration) {
            this.declaration = declaration;
        }

        @Override
        public Origin origin() {
            return declaration.origin();
        }

        @Override
        public @Nullable Object specifier() {
            boolean plain = declaration instanceof Decl.Global global
                    && global.attributes().isEmpty()
                    && global.variable().io() == null;
            return plain ? DeclarationPrinter.specifier(((Decl.Global) declaration).variable()) : null;
        }

        @Override
        public void print(boolean continues, boolean continued) {
            if (declaration instanceof Decl.Global global) {
                global(global, continues);
                text(continued ? "," : ";");
            } else {
                declaration(declaration);
            }
        }
    }

    private final class Member implements ItemRun.Item {
        private final StructType struct;
        private final int index;
        private final Field field;

        Member(StructType struct, int index) {
            this.struct = struct;
            this.index = index;
            this.field = struct.fields().get(index);
        }

        @Override
        public Origin origin() {
            return field.declaration();
        }

        @Override
        public @Nullable Object specifier() {
            boolean plain = field.offset() < 0 && field.io() == null;
            return plain ? Arrays.asList(Types.innermost(field.type()), field.qualifiers(), field.order()) : null;
        }

        @Override
        public void print(boolean continues, boolean continued) {
            if (!continues) {
                dialect.qualifiers(field, struct, DeclarationPrinter.this);
                typeBefore(field.origin(), field.type());
            }
            page.word(page.names.of(struct, index), field.origin());
            dimensions(field.type());
            dialect.annotations(field, struct, DeclarationPrinter.this);
            text(continued ? "," : ";");
        }
    }

    /** What the declarators of one declaration must have in common. */
    static Object specifier(Variable variable) {
        return List.of(Types.innermost(variable.type()), variable.storage(), variable.qualifiers());
    }

    void print(Shader shader) {
        preamble();
        List<Top> tops = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            tops.add(new Top(declaration));
        }
        ItemRun run = new ItemRun(page, tops);
        Decl previous = null;
        for (int i = 0; i < tops.size(); i++) {
            Decl declaration = tops.get(i).declaration;
            page.trivia.own(i);
            approach(declaration, previous, run.joins(i));
            run.print(i);
            previous = declaration;
        }
        page.trivia.loose(Integer.MAX_VALUE);
        page.trivia.leftovers();
    }

    private void preamble() {
        if (dialect.allowsCommentsBeforePreamble()) {
            page.trivia.opening();
        }
        List<String> lines = new ArrayList<>(dialect.preamble());
        for (Macro macro : page.macros.hoisted()) {
            lines.add(
                    lines.size() == dialect.preamble().size()
                            ? "\n" + page.macros.definition(macro)
                            : page.macros.definition(macro));
        }
        page.buffer.breakLines(lines.isEmpty() ? 1 : 2);
        for (String line : lines) {
            page.buffer.breakLines(line.isEmpty() || line.startsWith("\n") ? 2 : 1);
            if (line.startsWith("#define") || line.startsWith("\n")) {
                page.buffer.append(line.strip());
            } else {
                text(line);
            }
        }
        page.buffer.breakLines(lines.isEmpty() ? 1 : 2);
    }

    /** Prints the comments and blank lines before a declaration. */
    private void approach(Decl declaration, @Nullable Decl previous, boolean joined) {
        Origin origin = declaration.origin();
        int first = origin.first().index();
        boolean remarked = previous instanceof Decl.Remark;
        boolean apart = previous != null && !remarked && (standsApart(previous) || standsApart(declaration));
        boolean adjacent = previous != null
                && previous.origin().exact()
                && origin.exact()
                && first > previous.origin().last().index()
                && first - previous.origin().last().index() <= 2;
        boolean shortCopy = previous != null
                && origin.exact()
                && first == previous.origin().first().index()
                && isOneLine(origin);
        boolean blankWasSkipped = previous != null
                && previous.origin().exact()
                && first > previous.origin().last().index() + 1
                && origin.exact()
                && page.token(previous.origin().last().index() + 1).lineBreaks() > 1;
        if ((apart && !adjacent && !shortCopy) || blankWasSkipped) {
            page.buffer.breakLines(2);
        }
        page.trivia.loose(first);
        int inherited = page.trivia.takeInheritedBreaks();
        if (origin.exact()) {
            page.buffer.breakLines(inherited);
            page.trivia.before(first, first);
            page.unplace(origin);
        }
        boolean commented = origin.exact() && !origin.first().leading().isEmpty();
        int breaks = remarked && !commented
                ? 1
                : origin.exact() ? page.breaksBefore(origin.first()) : apart ? 2 : Math.max(1, inherited);
        page.buffer.breakLines(breaks == 0 && !joined && !commented ? 1 : breaks);
    }

    private static boolean isOneLine(Origin origin) {
        Span first = origin.first().site();
        return first.file().lineIndex(first.offset())
                == first.file().lineIndex(origin.last().site().offset());
    }

    private static boolean standsApart(Decl declaration) {
        return (declaration instanceof Decl.Function function && function.body() != null)
                || (!declaration.origin().exact()
                        && !(declaration instanceof Decl.Resource || declaration instanceof Decl.Global));
    }

    private void declaration(Decl declaration) {
        if (declaration instanceof Decl.Function function) {
            function(function);
        } else if (declaration instanceof Decl.Struct struct) {
            text("struct ");
            name(struct.type());
            fields(struct.type());
            text(";");
        } else if (declaration instanceof Decl.Resource resource) {
            dialect.resource(resource, this);
        } else if (declaration instanceof Decl.Modes modes) {
            dialect.modes(modes, this);
        } else {
            ((Decl.Remark) declaration).text().replace('\\', '/').lines().forEach(this::remark);
        }
    }

    /** Prints a line of text as comments, broken after commas where it is long. */
    private void remark(String line) {
        int end = line.length() > REMARK_WIDTH ? line.lastIndexOf("),", REMARK_WIDTH) + 2 : 0;
        page.buffer.append(("// " + (end > 1 ? line.substring(0, end) : line)).stripTrailing());
        page.buffer.closeLine();
        if (end > 1 && end < line.length()) {
            remark("  " + line.substring(end).strip());
        }
    }

    private void global(Decl.Global global, boolean continues) {
        if (continues) {
            name(global.variable());
            dimensions(global.variable().type());
        } else {
            dialect.global(global, this);
        }
        initialiser(global.initialiser());
    }

    void initialiser(@Nullable Expr value) {
        if (value != null) {
            text(" = ");
            expressions.value(value);
        }
    }

    private void function(Decl.Function function) {
        Routine routine = function.routine();
        attributes(function.attributes(), true);
        dialect.qualifiers(routine, this);
        int marks = beginTypeMacro(routine.origin());
        type(routine.result());
        page.macros.end(marks);
        text(" ");
        name(routine);
        text("(");
        Origin origin = function.origin();
        for (int i = 0; i < routine.parameters().size(); i++) {
            text(i == 0 ? "" : ", ");
            parameter(routine.parameters().get(i), origin);
        }
        text(")");
        dialect.annotations(routine, this);
        Stmt.Block body = function.body();
        if (body == null) {
            text(";");
            return;
        }
        if (origin.exact() && body.origin().exact() && !holdsParameters(body)) {
            page.trivia.before(origin.first().index(), body.origin().first().index() - 1);
        }
        statements.openBrace(body.origin(), page.style.functionBraceOnOwnLine());
        statements.braces(body.statements(), body.origin());
    }

    /** Whether a body begins with what were parameters, whose comments then go with them. */
    private static boolean holdsParameters(Stmt.Block body) {
        return !body.statements().isEmpty()
                && body.statements().get(0).origin().exact()
                && body.statements().get(0).origin().first().index()
                        < body.origin().first().index();
    }

    private void parameter(Variable parameter, Origin function) {
        int start = parameter.origin().first().index();
        boolean written = parameter.origin().exact()
                && start > function.first().index()
                && start < function.last().index();
        int depth = 0;
        for (; written && start > function.first().index(); start--) {
            Token before = page.token(start - 1);
            if (depth == 0 && (before.is(",") || before.is("("))) {
                page.approach(page.token(start));
                break;
            } else if (before.is(";") || before.is("{")) {
                break;
            }
            depth += before.is(">") || before.is("]")
                    ? 1
                    : before.is(">>") ? 2 : before.is("<") || before.is("[") ? -1 : 0;
        }
        dialect.qualifiers(parameter, this);
        declarator(parameter);
        dialect.annotations(parameter, this);
    }

    /** Prints attributes, each followed by a line end where the source has one or where they are a function's. */
    void attributes(List<Attribute> attributes, boolean ownLines) {
        for (Attribute attribute : attributes) {
            dialect.attribute(attribute, this);
            int next = attribute.origin().last().index() + 1;
            while (next < page.tokens.size() - 1 && page.token(next).is("]")) {
                next++;
            }
            page.buffer.breakLines(
                    ownLines || (attribute.origin().exact() && page.token(next).lineBreaks() > 0) ? 1 : 0);
        }
    }

    @Override
    public void text(String text) {
        page.text(text);
    }

    @Override
    public void newLine() {
        page.buffer.breakLines(1);
    }

    @Override
    public void expression(Expr expr) {
        expressions.value(expr);
    }

    @Override
    public void arguments(List<Expr> arguments) {
        expressions.list(arguments, true);
    }

    @Override
    public void type(Type type) {
        Type element = Types.innermost(type);
        if (element instanceof StructType struct) {
            text(page.names.of(struct));
        } else {
            dialect.type(element, this);
        }
        dimensions(type);
    }

    @Override
    public void dimensions(Type type) {
        for (Type inner = type; inner instanceof Type.Array array; inner = array.element()) {
            text("[");
            if (array.written() != null) {
                expressions.value(array.written());
            } else if (array.isSized()) {
                text(String.valueOf(array.length()));
            }
            text("]");
        }
    }

    @Override
    public void name(Symbol symbol) {
        page.word(page.names.of(symbol), symbol.origin());
    }

    @Override
    public void declarator(Variable variable) {
        typeBefore(variable.origin(), variable.type());
        name(variable);
        dimensions(variable.type());
    }

    private void typeBefore(Origin name, Type type) {
        int marks = beginTypeMacro(name);
        type(Types.innermost(type));
        page.macros.end(marks);
        text(" ");
    }

    /** The token before a declared name is its type, and may be all that a macro stands for. */
    private int beginTypeMacro(Origin name) {
        Token type = page.token(name.first().index() - 1);
        return name.exact() && type.kind() == TokenKind.IDENTIFIER ? page.macros.begin(type, type.index() + 1) : 0;
    }

    @Override
    public void fields(StructType struct) {
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < struct.fields().size(); i++) {
            members.add(new Member(struct, i));
        }
        Origin braces = braces(struct.body());
        boolean oneLine = braces.exact() ? page.breaksBefore(braces.last()) == 0 : sharesALine(struct.fields());
        statements.openBrace(braces, page.style.functionBraceOnOwnLine() && !oneLine);
        text("{");
        int start = page.buffer.length();
        String outer = page.indent();
        ItemRun run = new ItemRun(page, members);
        if (oneLine) {
            for (int i = 0; i < members.size(); i++) {
                page.buffer.space();
                members.get(i).print(run.joins(i), run.joins(i + 1));
            }
        } else {
            run.print(braces.exact() ? braces.first().index() : Integer.MAX_VALUE, false);
        }
        statements.closeBrace(braces, outer, start, oneLine);
    }

    /** Whether a struct without braces of its own has one field, or fields that the source has on one line. */
    private boolean sharesALine(List<Field> fields) {
        int start = fields.isEmpty() ? 0 : fields.get(0).declaration().first().index();
        boolean follows = page.token(start - 1).is("{");
        return (fields.size() == 1 && !page.token(start - 1).is("{"))
                || (follows
                        && fields.stream()
                                .allMatch(field -> field.declaration().first().lineBreaks() == 0));
    }

    /** The braces that a struct's origin ends in, or a derived origin if it ends in none. */
    private Origin braces(Origin body) {
        if (!body.exact() || !body.last().is("}")) {
            return body.derived();
        }
        int open = body.last().index();
        for (int depth = 1; depth > 0 && open > 0; ) {
            Token token = page.token(--open);
            depth += token.is("}") ? 1 : token.is("{") ? -1 : 0;
        }
        return Origin.of(page.token(open), body.last());
    }
}
