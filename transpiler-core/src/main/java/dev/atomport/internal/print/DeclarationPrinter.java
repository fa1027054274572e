package dev.atomport.internal.print;

import dev.atomport.Language;
import dev.atomport.internal.print.macros.MacroMarks;
import dev.atomport.internal.print.trivia.BlockComments;
import dev.atomport.internal.print.trivia.DeclarationSpacing;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.resources.Pointers;
import dev.atomport.internal.tree.stages.RayStructs;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a shader's declarations, and is what a dialect prints its parts of them through. */
final class DeclarationPrinter implements Output {
    private final PrintState state;
    private final Dialect dialect;
    private final ExpressionPrinter expressions;
    private final StatementPrinter statements;
    private final DeclarationSpacing spacing;
    private final MacroMarks marks;
    private final PointerPrinter pointers;
    /** Those of the declaration being printed, until its type is; null if they do not matter to any macro. */
    private @Nullable WrittenQualifiers qualifiers;
    /** Where the source has the type being printed; for a buffer, that of its elements. */
    private @Nullable Origin elementType;

    DeclarationPrinter(PrintState state) {
        this.state = state;
        this.dialect = state.dialect;
        this.pointers = new PointerPrinter(dialect);
        this.spacing = new DeclarationSpacing(state);
        this.marks = new MacroMarks(state, this);
        this.expressions = new ExpressionPrinter(state, this);
        this.statements = new StatementPrinter(state, this, expressions);
    }

    private final class Top implements ItemRun.Item {
        private final Decl declaration;
        private final boolean alone;

        Top(Decl declaration, boolean alone) {
            this.alone = alone;
            this.declaration = declaration;
        }

        @Override
        public Origin origin() {
            return declaration.origin();
        }

        @Override
        public @Nullable Object specifier() {
            boolean plain = !alone
                    && declaration instanceof Decl.Global global
                    && global.attributes().isEmpty()
                    && !isOverridable(global)
                    && global.variable().io() == null
                    && (global.origin().exact() || global.variable().has(Qualifier.CONST));
            return plain ? DeclarationPrinter.specifier(((Decl.Global) declaration).variable()) : null;
        }

        @Override
        public void print(boolean continues, boolean continued) {
            if (declaration instanceof Decl.Global global && isOverridable(global)) {
                overridable(global);
            } else if (declaration instanceof Decl.Global global) {
                global(global, continues);
                text(continued ? "," : ";");
            } else {
                declaration(declaration);
            }
        }

        @Override
        public void trail() {
            if (declaration instanceof Decl.Resource resource
                    && resource.binding().block() != null
                    && !Pointers.isMemory(resource)) {
                state.buffer.trail(
                        " ", BlockComments.of(resource.binding().block(), state.trivia.hasRest(resource.origin())));
            }
        }
    }

    /** What the declarators of one declaration must have in common. */
    static Object specifier(Variable variable) {
        return List.of(Types.innermost(variable.type()), variable.storage(), variable.qualifiers());
    }

    void print(Shader shader, FilePrinter files) {
        preamble();
        List<Top> tops = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            pointers.note(declaration);
            tops.add(new Top(declaration, files.isShared(tops.size())));
        }
        ItemRun run = new ItemRun(state, tops);
        Decl previous = null;
        for (int i = 0; i < tops.size(); i++) {
            Decl declaration = tops.get(i).declaration;
            state.starts[i] = state.buffer.length();
            if (state.omitted.test(i)) {
                state.trivia.passOver(i, files.begin(i, declaration, state), declaration.origin());
                continue;
            } else if (declaration instanceof Decl.Remark remark && remark.isAbout(previous)) {
                state.buffer.trail(" ", "// " + remark.text());
                continue;
            }
            state.trivia.own(i);
            if (pointers.isSuperseded(shader.declarations(), i) && files.adjoinsNext(i)) {
                files.begin(i, declaration, state);
                continue;
            }
            int place = files.begin(i, declaration, state);
            spacing.approach(declaration, place, previous, run.joins(i), files.followsInclude(i));
            run.print(i);
            if (declaration instanceof Decl.Global global && isOverridable(global)) {
                directive("#endif"); // below the comment that trails it
            }
            files.end(i, state);
            previous = declaration;
        }
        state.trivia.loose(Integer.MAX_VALUE);
        state.trivia.leftovers();
    }

    private void preamble() {
        if (dialect.allowsCommentsBeforePreamble()) {
            state.trivia.opening();
        }
        List<String> lines = new ArrayList<>(dialect.preamble());
        for (String definition : state.macros.openingDefinitions()) {
            lines.add(lines.size() == dialect.preamble().size() ? "\n" + definition : definition);
        }
        state.buffer.breakLines(lines.isEmpty() ? 1 : 2);
        for (String line : lines) {
            state.buffer.breakLines(line.isEmpty() || line.startsWith("\n") ? 2 : 1);
            if (line.startsWith("#define") || line.startsWith("\n")) {
                state.buffer.append(line.strip());
            } else {
                text(line);
            }
        }
        state.buffer.breakLines(lines.isEmpty() ? 1 : 2);
    }

    private void declaration(Decl declaration) {
        if (declaration instanceof Decl.Function function) {
            function(function);
        } else if (pointers.print(declaration, this)) {
            endDeclaration(declaration.origin());
        } else if (declaration instanceof Decl.Struct struct) {
            state.punctuator("struct", struct.origin().first(), struct.origin());
            text(RayStructs.isQualifiedPayload(struct.type()) ? " [raypayload] " : " ");
            name(struct.type());
            fields(struct.type());
            endDeclaration(struct.origin());
        } else if (declaration instanceof Decl.Resource resource) {
            state.macros.noteResource();
            spacing.commentsOfLoneMember(resource);
            dialect.resource(resource, this);
            endDeclaration(resource.origin());
        } else if (declaration instanceof Decl.Modes modes) {
            StageMode first = modes.modes().isEmpty() ? null : modes.modes().get(0);
            int node = first != null && first.kind() == ExecutionMode.LOCAL_SIZE_X
                    ? marks.begin(groupSize(first.value()))
                    : 0;
            dialect.modes(modes, this);
            marks.end(node);
        } else {
            RemarkPrinter.print((Decl.Remark) declaration, state.buffer);
        }
    }

    private @Nullable Origin groupSize(@Nullable Expr size) {
        return size != null && state.macros.restores() ? state.source.groupSize(size) : null;
    }

    private void endDeclaration(Origin origin) {
        Token after = state.token(origin.last().index() + 1);
        state.punctuator(";", origin.last().is("}") ? after : origin.last(), origin);
    }

    private void global(Decl.Global global, boolean continues) {
        if (continues) {
            name(global.variable());
            dimensionsAfter(global.variable().origin(), global.variable().type());
        } else {
            beginQualifiers(global.variable().origin());
            dialect.global(global, this);
        }
        initialiser(global.initialiser());
    }

    private boolean isOverridable(Decl.Global global) {
        return dialect.language() == Language.HLSL && global.variable().storage() == Variable.Storage.SPECIALIZATION;
    }

    /** Direct3D has no specialization constants, so there one is a constant that a macro of its name replaces. */
    private void overridable(Decl.Global global) {
        String name = state.names.of(global.variable());
        if (global.attributes().isEmpty()) {
            directive("#ifndef " + name);
        } else {
            directive("#if defined(__spirv__) && !defined(" + name + ")");
            global(global, false);
            text(";");
            directive("#elif !defined(" + name + ")");
        }
        global(new Decl.Global(List.of(), global.variable(), global.initialiser(), global.origin()), false);
        text(";");
    }

    private void directive(String line) {
        state.buffer.breakLines(1);
        state.buffer.append(line);
        state.buffer.closeLine();
    }

    void initialiser(@Nullable Expr value) {
        if (value != null) {
            text(" = ");
            expressions.value(value);
        }
    }

    private void function(Decl.Function function) {
        FunctionSymbol symbol = function.symbol();
        attributes(function.attributes(), true);
        int head = marks.begin(head(function));
        beginQualifiers(symbol.origin());
        dialect.qualifiers(symbol, this);
        int result = marks.begin(endQualifiers(symbol.origin()));
        type(symbol.result());
        marks.end(result);
        text(" ");
        name(symbol);
        Origin origin = function.origin();
        state.parenthesised(symbol.parameters(), each -> parameter(each, origin));
        dialect.annotations(symbol, this);
        marks.end(head);
        Stmt.Block body = function.body();
        if (body == null) {
            text(";");
            return;
        }
        if (origin.exact() && body.origin().exact() && !holdsParameters(body)) {
            state.trivia.before(origin.first().index(), body.origin().first().index() - 1);
        }
        statements.openBrace(body.origin(), state.style.functionBraceOnOwnLine());
        statements.braces(body.statements(), body.origin());
    }

    /** What the source has before a function's body, unless it has attributes, which the port may have elsewhere. */
    private @Nullable Origin head(Decl.Function function) {
        Origin origin = function.origin();
        Stmt.Block body = function.body();
        return state.macros.restores()
                        && origin.exact()
                        && body != null
                        && body.origin().exact()
                        && !origin.first().is("[")
                ? state.source.from(
                        origin.first().index(), body.origin().first().index())
                : null;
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
            Token before = state.token(start - 1);
            if (depth == 0 && (before.is(",") || before.is("("))) {
                state.approach(state.token(start));
                break;
            } else if (before.is(";") || before.is("{")) {
                break;
            }
            depth += before.is(">") || before.is("]")
                    ? 1
                    : before.is(">>") ? 2 : before.is("<") || before.is("[") ? -1 : 0;
        }
        beginQualifiers(parameter.origin());
        dialect.qualifiers(parameter, this);
        if (written && parameter.storage() == Variable.Storage.IN_PARAMETER && saysIn(start, parameter.origin())) {
            text("in ");
        }
        declarator(parameter);
        dialect.annotations(parameter, this);
    }

    /** Whether the source has the {@code in} that both languages allow and neither needs. */
    private boolean saysIn(int start, Origin name) {
        return state.source.find("in", state.source.from(start, name.first().index())) >= 0;
    }

    private void attribute(Attribute attribute) {
        Origin layout = attribute.name().equals("numthreads")
                ? groupSize(attribute.arguments().get(0))
                : null;
        int terminated = layout == null
                ? 0
                : state.macros.begin(layout.first(), layout.last().index() + 2);
        int node = marks.begin(
                layout == null && attribute.origin().exact() ? state.source.withBrackets(attribute.origin()) : layout);
        dialect.attribute(attribute, this);
        marks.end(node);
        marks.end(terminated);
    }

    /** Prints attributes, each followed by a line end where the source has one or where they are a function's. */
    void attributes(List<Attribute> attributes, boolean ownLines) {
        for (Attribute attribute : attributes) {
            // One that was a declaration of its own brings that one's comments.
            Origin origin = attribute.origin();
            boolean declared = origin.exact() && origin.last().is(";");
            if (declared) {
                state.trivia.before(origin.first().index(), origin.first().index());
            }
            attribute(
                    declared
                            ? new Attribute(attribute.name(), attribute.arguments(), attribute.text(), origin.derived())
                            : attribute);
            if (declared) {
                state.trivia.rest(origin.first().index(), origin.last().index());
            }
            int next = attribute.origin().last().index() + 1;
            while (next < state.tokens.size() - 1 && state.token(next).is("]")) {
                next++;
            }
            state.buffer.breakLines(
                    ownLines || (attribute.origin().exact() && state.token(next).lineBreaks() > 0) ? 1 : 0);
        }
    }

    @Override
    public void text(String text) {
        if (qualifiers == null) {
            state.text(text);
        } else {
            qualifiers.print(text);
        }
    }

    @Override
    public void newLine() {
        state.buffer.breakLines(1);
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
        int node = element instanceof BufferType ? 0 : marks.begin(elementType);
        if (element instanceof StructType struct) {
            text(state.names.of(struct));
        } else {
            dialect.type(element, this);
        }
        marks.end(node);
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
        state.word(state.names.of(symbol), symbol.origin());
    }

    @Override
    public void declarator(Variable variable) {
        typeBefore(variable.origin(), variable.type());
        name(variable);
        dimensionsAfter(variable.origin(), variable.type());
    }

    void dimensionsAfter(Origin name, Type type) {
        int start = name.first().index() + 1;
        boolean written =
                state.macros.restores() && name.exact() && state.token(start).is("[");
        int node = written ? marks.begin(state.source.from(start, state.source.afterDimensions(start))) : 0;
        dimensions(type);
        marks.end(node);
    }

    /** Announces that the qualifiers of what has this name are printed next. */
    void beginQualifiers(Origin name) {
        marks.declare(name);
        Origin type = state.macros.restores() && name.exact() ? state.source.typeBefore(name.first()) : null;
        qualifiers = type == null ? null : new WrittenQualifiers(state, type.first());
    }

    /** Returns the source's type of what has this name, if a macro may stand for it. */
    private @Nullable Origin endQualifiers(Origin name) {
        if (qualifiers != null) {
            qualifiers.finish();
            qualifiers = null;
        }
        return state.macros.restores() && name.exact() ? state.source.typeBefore(name.first()) : null;
    }

    void typeBefore(Origin name, Type type) {
        Origin written = endQualifiers(name);
        Type element = Types.innermost(type);
        if (written != null
                && written.last().is(">")
                && written.first().text().endsWith("Buffer")
                && !Types.isHandle(element)) {
            // The member of a block that stands for Buffer<T> has the type T.
            written = state.source.from(
                    written.first().index() + 2, written.last().index());
        }
        type(element, written);
        text(" ");
    }

    @Override
    public void type(Type type, @Nullable Origin written) {
        elementType = written;
        type(type);
        elementType = null;
    }

    @Override
    public void name(Symbol symbol, Origin written) {
        state.word(state.names.of(symbol), written);
    }

    @Override
    public void fields(StructType struct) {
        new FieldPrinter(state, this, statements).print(struct);
    }

    @Override
    public MacroMarks marks() {
        return marks;
    }
}
