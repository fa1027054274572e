package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a shader and its headers, runs their directives, and supplies the tokens of active code. */
final class DirectiveRunner implements Expander.Supply {
    final Conditionals conditionals;
    final Includes includes;
    final Set<String> extensions = new LinkedHashSet<>();

    private final MacroTable macros;
    private final Predefined predefined;
    private final Abridgement abridgement;
    private final Diagnostics diagnostics;
    private final Deque<Cursor> cursors = new ArrayDeque<>();
    private final GodotSections sections = new GodotSections();
    private List<Trivia> trivia = new ArrayList<>();
    /** The line ends before directives that leave no trace, which pass to whatever comes next. */
    private int inheritedBreaks;

    private int commentsAndDirectives;

    /** Set by the caller where the next token begins a declaration: what is told of a run that is skipped there. */
    @Nullable
    Consumer<DeferredDeclarations.Skipped> deferral;

    /** What is told of each header that is entered. */
    Consumer<Cursor> entries = cursor -> {};
    /** What is told of each jump in a header that is abridged, even of one that passes nothing. */
    BiConsumer<Cursor, Span> omissions = (cursor, text) -> {};

    DirectiveRunner(
            SourceFile file,
            MacroTable macros,
            Predefined predefined,
            Options options,
            Abridgement abridgement,
            Diagnostics diagnostics) {
        this.abridgement = abridgement;
        this.macros = macros;
        this.predefined = predefined;
        this.diagnostics = diagnostics;
        this.conditionals = new Conditionals(macros, diagnostics);
        this.includes = new Includes(options.includes(), predefined.language(), macros, diagnostics);
        cursors.push(includes.openShader(file));
        abridgement.expect(cursor().index.lexemes);
    }

    @Override
    public @Nullable Piece next() {
        while (true) {
            Cursor cursor = cursors.element();
            if (cursor.atEnd()) {
                conditionals.endOfFile(cursor);
                if (cursors.size() == 1) {
                    return null;
                }
                trivia.add(new Trivia.IncludeEnd(
                        cursor.file, cursor.span(cursors.pop().peek()), 1));
                continue;
            }
            boolean directive = cursor.atDirective();
            int breaks = Math.max(cursor.lineBreaks(), inheritedBreaks);
            inheritedBreaks = 0;
            Lexeme lexeme = cursor.take();
            if ((directive || (lexeme.isComment() && cursor.keepsComments))
                    && ++commentsAndDirectives > Limits.TRIVIA) {
                throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                        Origin.at(cursor.span(lexeme)), "this shader", Limits.TRIVIA + " comments and directives");
            }
            if (directive) {
                directive(cursor, cursor.span(lexeme), Math.max(1, breaks));
            } else if (lexeme.kind() != null) {
                if (skipsRun(cursor)) {
                    Span nothing = new Span(cursor.file, lexeme.offset(), 0);
                    return new Piece(TokenKind.PUNCTUATOR, ";", nothing, true, breaks, takeTrivia(), false, null);
                }
                Span span = cursor.span(lexeme);
                return new Piece(
                        lexeme.kind(), lexeme.text(), span, lexeme.spaced(), breaks, takeTrivia(), false, null);
            } else if (cursor.keepsComments) {
                trivia.add(new Trivia.Comment(lexeme.text(), cursor.span(lexeme), breaks));
            }
        }
    }

    /** Passes over the declarations that begin with the lexeme just taken, if they can wait until something names them. */
    private boolean skipsRun(Cursor cursor) {
        Consumer<DeferredDeclarations.Skipped> listener = deferral;
        deferral = null;
        if (listener == null || cursors.size() == 1) {
            return false;
        }
        HeaderOutline outline = cursor.outline(predefined.language());
        HeaderOutline.Run run = outline.runAt(cursor.position() - 1);
        if (run == null || !macros.leavesAsWritten(run)) {
            return false;
        }
        listener.accept(new DeferredDeclarations.Skipped(outline, run, cursor, macros.version()));
        runConditionals(run, cursor);
        cursor.moveTo(run.end());
        omitWhatFollows(cursor);
        return true;
    }

    /** Which branches a shader takes is on record whether or not it names their code. */
    private void runConditionals(HeaderOutline.Run run, Cursor cursor) {
        for (int hash : run.conditionals) {
            if (hash >= cursor.position()) {
                cursor.moveTo(hash + 1);
                List<Piece> line = cursor.takeLine(new ArrayList<>());
                conditionals.run(line.get(0), line.subList(1, line.size()), cursor);
            }
        }
    }

    private void omitWhatFollows(Cursor cursor) {
        if (cursor.parts != null) {
            Abridgement.Jump jump = abridgement.after(cursor.position(), cursor.parts, macros);
            int start = cursor.peek().offset();
            cursor.moveTo(jump.lexeme());
            omissions.accept(cursor, new Span(cursor.file, start, cursor.peek().offset() - start));
            inheritedBreaks = jump.passesBlank() ? 2 : 0;
        }
    }

    /** Supplies the tokens of another cursor, once the shader has ended. */
    void resume(Cursor cursor) {
        cursors.clear();
        cursors.push(cursor);
        inheritedBreaks = 0;
    }

    @Override
    public boolean continuesWithParenthesis() {
        return cursors.element().continuesWith("(");
    }

    /** The position in the file that the last token came from. */
    Cursor cursor() {
        return cursors.element();
    }

    /** Whether a lexeme is a token that neither begins a directive nor can be expanded. */
    boolean isPlain(Lexeme lexeme) {
        TokenKind kind = lexeme.kind();
        if (kind == TokenKind.IDENTIFIER) {
            return lexeme.text().charAt(0) != '_' && macros.find(lexeme.text()) == null;
        }
        return kind == TokenKind.NUMBER
                || (kind == TokenKind.PUNCTUATOR && lexeme.text().charAt(0) != '#');
    }

    List<Trivia> takeTrivia() {
        if (trivia.isEmpty()) {
            return List.of();
        }
        List<Trivia> taken = trivia;
        trivia = new ArrayList<>();
        return taken;
    }

    private void directive(Cursor cursor, Span hash, int breaks) {
        List<Trivia> comments = new ArrayList<>();
        List<Piece> line = cursor.takeLine(comments);
        if (line.isEmpty()) {
            return;
        }
        Piece name = line.get(0);
        List<Piece> operands = line.subList(1, line.size());
        Span span = new Span(
                cursor.file, hash.offset(), line.get(line.size() - 1).span().end() - hash.offset());
        try {
            switch (name.text()) {
                case "if", "ifdef", "ifndef", "elif", "else", "endif" -> {
                    inheritedBreaks = breaks;
                    // What is said beside #else and #endif names the condition, which is gone.
                    if (conditionals.run(name, operands, cursor) && !name.is("else") && !name.is("endif")) {
                        ownLines(comments);
                    }
                    return;
                }
                case "define" -> {
                    Definition definition = Definition.parse(operands, span, Macro.Home.SOURCE);
                    macros.define(definition);
                    trivia.add(new Trivia.Define(definition.macro, span, breaks));
                    omitWhatFollows(cursor);
                }
                case "[" -> trivia.add(sections.read(operands, span, breaks));
                case "undef" -> undefine(name, operands, span, breaks);
                case "include" -> include(name, operands, span, breaks);
                default -> {
                    List<String> words = other(name, operands, span);
                    trivia.add(new Trivia.Directive(name.text(), words, span, breaks));
                    if (name.is("pragma") && predefined.language() == Language.HLSL) {
                        macroStack(words, span);
                    }
                }
            }
            trivia.addAll(comments);
        } catch (Refusal refusal) {
            if (name.is("include") || macros.isExhausted()) {
                throw refusal; // whatever follows a missing header would be a flood of false errors
            }
            diagnostics.add(refusal.diagnostic());
        }
    }

    private void ownLines(List<Trivia> comments) {
        for (Trivia comment : comments) {
            trivia.add(new Trivia.Comment(
                    ((Trivia.Comment) comment).text(), comment.span(), Math.max(1, inheritedBreaks)));
            inheritedBreaks = 0;
        }
    }

    private void undefine(Piece name, List<Piece> operands, Span span, int breaks) {
        if (operands.isEmpty() || operands.get(0).kind() != TokenKind.IDENTIFIER) {
            throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(name.origin(), "undef", "a macro's name");
        }
        Definition definition = macros.find(operands.get(0).text());
        if (definition != null) {
            macros.undefine(operands.get(0).text());
            trivia.add(new Trivia.Undefine(definition.macro, span, breaks));
        }
    }

    /** Runs {@code push_macro("NAME")} and {@code pop_macro("NAME")}, the latter as an undefinition and a definition. */
    private void macroStack(List<String> words, Span span) {
        String name = words.size() == 4 ? words.get(2).replace("\"", "") : "";
        if (!name.isEmpty() && words.get(0).equals("push_macro")) {
            macros.push(name);
        } else if (!name.isEmpty() && words.get(0).equals("pop_macro")) {
            Definition present = macros.find(name);
            Definition saved = macros.pop(name).orElse(null);
            if (present != null && !present.equals(saved)) {
                macros.undefine(name);
                trivia.add(new Trivia.Undefine(present.macro, span, 1));
            }
            if (saved != null && !saved.equals(present)) {
                macros.define(saved);
                trivia.add(new Trivia.Define(saved.macro, span, 1));
            }
        }
    }

    private void include(Piece name, List<Piece> operands, Span span, int breaks) {
        // Otherwise a header might be opened that the shader does not include.
        abridgement.requireComplete();
        Includes.Found found = includes.find(name, operands, cursors.size());
        trivia.add(new Trivia.Include(found.path(), found.file(), found.cursor() != null, span, breaks));
        if (found.cursor() != null) {
            found.cursor().parts = abridgement.enter(found.cursor().index, predefined.language());
            cursors.push(found.cursor());
            entries.accept(found.cursor());
        }
    }

    /** Runs a directive that is only recorded, and returns its words. */
    private List<String> other(Piece name, List<Piece> operands, Span span) {
        List<String> words = new ArrayList<>();
        for (Piece piece :
                name.is("line") ? Expander.withoutMarks(Expander.expandAll(operands, macros, 0)) : operands) {
            words.add(piece.text());
        }
        String rest =
                span.file().text().substring(name.span().end(), span.end()).strip();
        switch (name.text()) {
            case "pragma" -> {
                if (words.equals(List.of("once"))) {
                    includes.readOnce(span.file());
                }
            }
            case "version" -> predefined.setVersion(leadingNumber(name, words), words.size() > 1 ? words.get(1) : "");
            case "extension" -> extension(name, words);
            case "line" -> {
                String file = words.size() > 1 && words.get(1).startsWith("\"") ? words.get(1) : null;
                if (file != null && file.length() < 2) {
                    throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(name.origin(), "line", "a closing quote");
                }
                String fileName = file == null
                        ? null
                        : file.substring(1, file.length() - 1).replace("\\\\", "\\");
                span.file().renumber(span.end() - 1, leadingNumber(name, words), fileName);
            }
            case "error" -> diagnostics.report(PreprocessProblem.ERROR_DIRECTIVE, Origin.at(span), rest);
            case "warning" -> diagnostics.report(PreprocessProblem.WARNING_DIRECTIVE, Origin.at(span), rest);
            default -> throw PreprocessProblem.UNKNOWN_DIRECTIVE.refuse(name.origin(), name.text());
        }
        return words;
    }

    private void extension(Piece name, List<String> words) {
        if (words.size() != 3 || !words.get(1).equals(":")) {
            throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(name.origin(), "extension", "'name : behaviour'");
        } else if (!words.get(2).equals("disable")) {
            extensions.add(words.get(0));
        }
    }

    private static int leadingNumber(Piece name, List<String> words) {
        try {
            return Integer.parseInt(words.isEmpty() ? "" : words.get(0));
        } catch (NumberFormatException e) {
            throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(name.origin(), name.text(), "a number");
        }
    }
}
