package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a shader's text into tokens. */
public final class Preprocessor {
    private static final int PRAGMA_LENGTH = 4;
    private static final int MOST_READINGS = 8;

    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>(512);
    private final List<Expansion> expansions = new ArrayList<>();
    private final Deque<Piece.Frame> frames = new ArrayDeque<>();
    private final DeferredDeclarations deferred = new DeferredDeclarations(tokens, expansions);
    private final @Nullable String entry;
    private @Nullable Expansion current;
    /** What stood before macro names, and passes to the next token. */
    private List<Trivia> carriedTrivia = List.of();

    private int carriedBreaks;
    /** How many braces are open, less those of namespaces. */
    private int depth;

    private boolean betweenDeclarations = true;
    private List<String> wanted = List.of();
    private Abridgement abridgement = Abridgement.none();
    private HeaderSelection.@Nullable Chooser chooser;

    /** A shader's tokens, and what they hold of each header. */
    public record Selected(TokenStream text, List<HeaderSelection> headers) {}

    private Preprocessor(@Nullable String entry, Diagnostics diagnostics) {
        this.entry = entry;
        this.diagnostics = diagnostics;
    }

    /** Preprocesses a shader. After an error the stream may be cut short. */
    public static TokenStream run(Source source, Language language, Options options, Diagnostics diagnostics) {
        return new Preprocessor(null, diagnostics).process(new SourceFile(source, null), language, options);
    }

    /** The same, less the functions, structs and constants of headers that neither the entry point nor other code names. */
    public static TokenStream runOnUsed(Source source, Language language, Options options, Diagnostics diagnostics) {
        return runOnUsed(source, language, options, List.of(), diagnostics);
    }

    /** The same, with those of some further names. */
    public static TokenStream runOnUsed(
            Source source, Language language, Options options, List<String> wanted, Diagnostics diagnostics) {
        return runOnUsed(source, language, options, wanted, new Abridgement(Abridgement.FEWEST_PARTS), diagnostics);
    }

    static TokenStream runOnUsed(
            Source source,
            Language language,
            Options options,
            List<String> wanted,
            Abridgement abridgement,
            Diagnostics diagnostics) {
        return select(source, language, options, wanted, null, abridgement, diagnostics)
                .text();
    }

    private static Selected select(
            Source source,
            Language language,
            Options options,
            List<String> wanted,
            HeaderSelection.@Nullable Chooser chooser,
            Abridgement abridgement,
            Diagnostics diagnostics) {
        for (int reading = 1; ; reading++) {
            Preprocessor preprocessor = new Preprocessor(options.entry().orElse("main"), new Diagnostics());
            preprocessor.wanted = wanted;
            preprocessor.chooser = chooser;
            preprocessor.abridgement = reading < MOST_READINGS ? abridgement : Abridgement.none();
            try {
                TokenStream text = preprocessor.process(new SourceFile(source, null), language, options);
                preprocessor.abridgement.requireComplete(text);
                preprocessor.diagnostics.list().forEach(diagnostics::add);
                return new Selected(
                        text, List.copyOf(preprocessor.deferred.selections().values()));
            } catch (Abridgement.Incomplete e) {
                // The abridgement now knows what it lacked.
            }
        }
    }

    /** The same, with those that are chosen. */
    public static Selected runOnChosen(
            Source source,
            Language language,
            Options options,
            HeaderSelection.Chooser chooser,
            Diagnostics diagnostics) {
        Abridgement abridgement = new Abridgement(Abridgement.FEWEST_PARTS);
        return select(source, language, options, List.of(), chooser, abridgement, diagnostics);
    }

    private TokenStream process(SourceFile file, Language language, Options options) {
        Predefined predefined = new Predefined(language, options);
        DirectiveRunner runner = null;
        try {
            Map<String, String> defines = new LinkedHashMap<>(options.defines());
            defines.putAll(
                    options.permutations().isEmpty()
                            ? Map.of()
                            : options.permutations().get(0));
            abridgement.expectNames(wanted);
            abridgement.expectNames(entry == null ? List.of() : List.of(entry));
            defines.forEach((name, value) -> abridgement.expectNames(Lexer.spellings(name + " " + value)));
            MacroTable macros = new MacroTable(predefined, defines, abridgement);
            runner = new DirectiveRunner(file, macros, predefined, options, abridgement, diagnostics);
            if (chooser != null) {
                runner.entries = header -> deferred.selectionOf(header, header.outline(language));
                runner.omissions = (header, text) ->
                        deferred.selectionOf(header, header.outline(language)).omit(text);
            }
            copyAll(macros, runner);
            if (entry != null && !deferred.isEmpty()) {
                if (chooser != null) {
                    HeaderContexts.assign(
                            deferred.selections(), tokens, carriedTrivia, runner.conditionals.records, defines);
                }
                readDeferred(entry, macros, runner);
            }
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
        }
        Span end = new Span(file, file.text().length(), 0);
        tokens.add(new Token(TokenKind.END, "", tokens.size(), end, 1, carriedTrivia, null));
        if (chooser != null) {
            deferred.dropTrailingComments();
        }
        List<Token> annotated = new ArrayList<>();
        for (Token token : tokens) {
            if (!token.leading().isEmpty()) {
                annotated.add(token);
            }
        }
        return new TokenStream(
                file,
                tokens,
                annotated,
                expansions,
                runner == null ? List.of() : runner.conditionals.records,
                runner == null ? List.of() : runner.includes.headers(),
                predefined.version(),
                predefined.isEs(),
                runner == null ? Set.of() : runner.extensions);
    }

    private void copyAll(MacroTable macros, DirectiveRunner runner) {
        Expander expander = new Expander(macros, runner, 0);
        Consumer<DeferredDeclarations.Skipped> deferral = entry == null ? null : deferred::add;
        while (!diagnostics.isFull()) {
            runner.deferral = betweenDeclarations && expander.isIdle() && current == null ? deferral : null;
            Piece piece = expander.next();
            if (piece == null) {
                break;
            }
            accept(piece);
            if (expander.isIdle() && current == null && carriedBreaks == 0 && carriedTrivia.isEmpty()) {
                copyPlainTokens(runner);
            }
        }
        carry(runner.takeTrivia());
    }

    private void readDeferred(String root, MacroTable macros, DirectiveRunner runner) {
        List<Trivia> closing = carriedTrivia;
        List<Conditional> records = runner.conditionals.records;
        int recorded = records.size();
        deferred.resolve(root, wanted, chooser, abridgement, reading -> {
            macros.rewind(reading.macroVersion());
            runner.resume(reading.cursor());
            carriedTrivia = List.of();
            carry(reading.leading());
            carriedBreaks = reading.lineBreaks();
            copyAll(macros, runner);
        });
        carriedTrivia = closing;
        records.subList(recorded, records.size()).clear(); // these have run twice
    }

    /** Most tokens are no macro's and follow no comment or directive, so they need not pass through the expander. */
    private void copyPlainTokens(DirectiveRunner runner) {
        Cursor cursor = runner.cursor();
        while (!betweenDeclarations && runner.isPlain(cursor.peek())) {
            Lexeme lexeme = cursor.take();
            TokenKind kind = Objects.requireNonNull(lexeme.kind());
            if (add(new Token(kind, lexeme.text(), tokens.size(), cursor.span(lexeme), lexeme.lineBreaks()))) {
                return;
            }
        }
    }

    private void accept(Piece piece) {
        carry(piece.leading());
        carriedBreaks = Math.max(carriedBreaks, piece.lineBreaks());
        if (piece.frame() != null) {
            mark(piece, piece.frame());
            return;
        }
        TokenKind kind = Objects.requireNonNull(piece.kind());
        Token token = new Token(kind, piece.text(), tokens.size(), piece.span(), carriedBreaks, carriedTrivia, current);
        carriedTrivia = List.of();
        carriedBreaks = 0;
        if (kind == TokenKind.STRAY && token.text().startsWith("/*")) {
            diagnostics.report(PreprocessProblem.UNTERMINATED_COMMENT, Origin.of(token));
        } else if (kind == TokenKind.STRAY) {
            diagnostics.report(PreprocessProblem.STRAY_CHARACTER, Origin.of(token), describe(token.text()));
        }
        add(token);
    }

    /** Returns whether the token has ended a pragma, which the next token then carries. */
    private boolean add(Token token) {
        if (tokens.size() >= Limits.TOKENS) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(Origin.of(token), "this shader", Limits.TOKENS + " tokens");
        }
        tokens.add(token);
        char mark = token.mark();
        if (mark == '{' && (tokens.size() < 3 || !tokens.get(tokens.size() - 3).is("namespace"))) {
            depth++;
        } else if (mark == '}' && depth > 0) {
            depth--;
        }
        betweenDeclarations = depth == 0 && (mark == ';' || mark == '{' || mark == '}');
        if (mark == ')'
                && tokens.size() >= PRAGMA_LENGTH
                && tokens.get(tokens.size() - PRAGMA_LENGTH).is("_Pragma")) {
            takePragmaOperator(tokens.subList(tokens.size() - PRAGMA_LENGTH, tokens.size()));
        }
        return !carriedTrivia.isEmpty();
    }

    /** Turns {@code _Pragma("words")}, which is how a macro gives a pragma, into the directive. */
    private void takePragmaOperator(List<Token> last) {
        Token name = last.get(0);
        String quoted = last.get(2).text();
        if (last.get(1).is("(") && last.get(2).kind() == TokenKind.STRING) {
            List<String> words = Lexer.spellings(quoted.substring(1, quoted.length() - 1));
            carry(name.leading());
            carry(List.of(new Trivia.Directive("pragma", words, name.site(), Math.max(1, name.lineBreaks()))));
            last.clear();
        }
    }

    private void mark(Piece mark, Piece.Frame frame) {
        if (mark.opens() && frames.size() == Limits.EXPANSION_DEPTH) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    mark.origin(), "the nesting of macros", Limits.EXPANSION_DEPTH);
        } else if (mark.opens()) {
            current = new Expansion(
                    frame.definition.macro,
                    frame.parameter,
                    mark.span(),
                    current,
                    tokens.size(),
                    frame.pasted,
                    frame.pastedNumber);
            expansions.add(current);
            frames.push(frame);
        } else if (current != null && frame.equals(frames.peek())) {
            if (!frames.pop().ragged) {
                current.close(tokens.size());
            }
            current = current.parent();
        }
    }

    private void carry(List<Trivia> trivia) {
        if (!trivia.isEmpty()) {
            carriedTrivia = carriedTrivia.isEmpty() ? new ArrayList<>() : carriedTrivia;
            carriedTrivia.addAll(trivia);
        }
    }

    private static String describe(String character) {
        int code = character.codePointAt(0);
        return code > ' ' && code < 127 ? "'" + character + "'" : String.format(Locale.ROOT, "U+%04X", code);
    }
}
