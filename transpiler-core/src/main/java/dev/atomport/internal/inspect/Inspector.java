package dev.atomport.internal.inspect;

import dev.atomport.Diagnostic;
import dev.atomport.Inspection;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.check.glsl.GlslChecker;
import dev.atomport.internal.check.hlsl.HlslChecker;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.parse.Parser;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.entry.EntryFinder;
import dev.atomport.internal.stage.entry.ModuleStage;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the preprocessor, the parser and the checker, each on whatever the one before it has left. */
public final class Inspector implements Inspection {
    private final Language language;
    private final Map<String, SourceFile> files = new HashMap<>();
    private final Diagnostics diagnostics = new Diagnostics();
    private final References references = new References();
    private final DeclaredNames names = new DeclaredNames();
    private final MemberOffsets offsets = new MemberOffsets();

    private Inspector(Source source, Language language) {
        this.language = language;
        files.put(source.name(), new SourceFile(source, null));
    }

    public static Inspection inspect(Source source, Options options) {
        Inspector inspector = new Inspector(source, ShaderReader.languageOf(source, options));
        ShaderReader.guarded(
                source, inspector.diagnostics, () -> DeepStack.call(() -> inspector.read(source, options)));
        return inspector;
    }

    private Inspector read(Source source, Options options) {
        TokenStream text = Preprocessor.run(source, language, options, diagnostics);
        text.headers().forEach(header -> files.putIfAbsent(header.name(), new SourceFile(header, null)));
        // The tokens may be cut short or lack a header's, so nothing more that is wrong with them is the author's
        // fault.
        Diagnostics later = diagnostics.hasErrors() ? new Diagnostics() : diagnostics;
        BitSet skipped = new BitSet();
        UnitSyntax unit = Parser.parse(text, language, later, skipped);
        Source closed = skipped.isEmpty() ? null : SyntaxRecovery.withBraceClosed(text);
        if (closed != null) {
            skipped.clear();
            files.put(closed.name(), new SourceFile(closed, null));
            text = Preprocessor.run(closed, language, options, new Diagnostics());
            unit = Parser.parse(text, language, new Diagnostics(), skipped);
        }
        references.addDirectives(text);
        names.add(unit.declarations());
        SyntaxRecovery recovery = new SyntaxRecovery(text, skipped);
        for (Diagnostic found : check(unit, options)) {
            if (!recovery.mayHaveCaused(found)) {
                later.add(found);
            }
        }
        return this;
    }

    private List<Diagnostic> check(UnitSyntax unit, Options options) {
        EntryPoint entry = EntryFinder.find(unit, language, options, new Diagnostics());
        Stage stage = entry == null ? ModuleStage.of(unit, language, options) : entry.stage();
        String name = entry == null ? null : entry.name();
        Diagnostics problems = new Diagnostics();
        Shader shader = language == Language.HLSL
                ? HlslChecker.check(unit, name, stage, options, Prints.DROPPED, problems, references)
                : GlslChecker.check(unit, name, stage, options, Prints.DROPPED, problems, references);
        if (shader != null) {
            shader.all(Decl.Refused.class).forEach(refused -> refused.reasons().forEach(problems::add));
            offsets.add(shader);
        }
        return problems.list();
    }

    @Override
    public List<Diagnostic> errors() {
        return diagnostics.list().stream()
                .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                .toList();
    }

    @Override
    public Optional<Location> definitionAt(String file, int line, int column) {
        Span place = placeAt(file, line, column);
        return Optional.ofNullable(place == null ? null : definitionOf(place)).map(Inspector::asItStands);
    }

    private @Nullable Span definitionOf(Span place) {
        Span header = references.headerAt(place);
        Span word = wordAt(place);
        if (header != null || word.length() == 0) {
            return header;
        }
        Span checked = references.definitionOf(word);
        return checked != null || references.meaningOf(word) != null ? checked : names.find(word);
    }

    @Override
    public List<String> describe(String file, int line, int column) {
        Span place = placeAt(file, line, column);
        if (place == null) {
            return List.of();
        }
        Span word = wordAt(place);
        Span definition = definitionOf(place);
        List<String> sentences =
                new ArrayList<>(offsets.of(definition == null ? word : definition, Place.textOf(word)));
        String builtin = references.meaningOf(word) instanceof Expr.Intrinsic call
                ? BuiltinNames.describe(language, Place.textOf(word), call.builtin())
                : BuiltinNames.describe(language, Place.textOf(word), null);
        if (definition == null && sentences.isEmpty() && builtin != null) {
            sentences.add(builtin);
        }
        return sentences;
    }

    private @Nullable Span placeAt(String name, int line, int column) {
        SourceFile file = files.get(name);
        if (file == null
                || line < 1
                || column < 1
                || line > file.lineIndex(file.text().length()) + 1) {
            return null;
        }
        long offset = (long) file.offsetOfLine(line - 1) + column - 1;
        return offset > file.text().length() || file.lineIndex((int) offset) != line - 1
                ? null
                : new Span(file, (int) offset, 0);
    }

    /** A cursor just after a word is still at it. */
    private static Span wordAt(Span place) {
        String text = place.file().text();
        int start = place.offset();
        int end = start;
        while (start > 0 && Lexer.isWordPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Lexer.isWordPart(text.charAt(end))) {
            end++;
        }
        return new Span(place.file(), start, end - start);
    }

    /** Without {@code #line}. */
    private static Location asItStands(Span span) {
        return new SourceFile(span.file().source(), null).locate(span.offset(), span.length());
    }
}
