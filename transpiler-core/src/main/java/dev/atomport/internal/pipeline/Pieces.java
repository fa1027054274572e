package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.stage.entry.FileNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ports what is less than a shader: a header, some functions, or a few statements. */
public final class Pieces {
    private final Source source;
    private final SourceFile file;
    private final Options options;
    private final PieceOutline outline;

    private Pieces(Source source, Options options, PieceOutline outline) {
        this.source = source;
        file = new SourceFile(source, null);
        this.options = options;
        this.outline = outline;
    }

    /** Takes the port of a source as a shader. If that failed and nothing suggests an entry point, ports it as a piece. */
    public static Translation orElse(Translation asShader, Source source, Options options) {
        Translation piece =
                asShader.succeeded() || ShaderEntries.isMeantAsShader(source) ? null : port(source, options, asShader);
        return piece == null ? asShader : piece;
    }

    /** Whether a port is less than a shader. */
    public static boolean isPiece(Translation port) {
        return port instanceof Excerpt;
    }

    /** Null if the source is no piece. */
    private static @Nullable Translation port(Source source, Options options, Translation failure) {
        boolean parses =
                failure.diagnostics().stream().anyMatch(said -> said.code().equals("no-entry-point"));
        boolean unparsed =
                failure.diagnostics().stream().anyMatch(said -> said.code().equals("syntax"));
        if (options.entry().isPresent() || !(parses || unparsed)) {
            return null;
        }
        PieceOutline outline = new PieceOutline(source.text());
        boolean statements =
                parses ? outline.onlyComputes && !FileNames.isHeader(source.name()) : outline.hasStatements;
        if (!(parses || statements) || (outline.code.isEmpty() && !FileNames.isHeader(source.name()))) {
            return null;
        }
        Language language = ShaderReader.languageOf(source, options);
        Translation port = inLanguage(source, options, outline, language, statements);
        if (!port.succeeded() && options.language().isEmpty() && FileNames.language(source.name()) == null) {
            // A line or two may show no sign of their language but a built-in's name.
            Translation other = inLanguage(source, options, outline, language.other(), statements);
            port = other.succeeded() ? other : port;
        }
        return Excerpt.ofLines(port, source, options);
    }

    private static Translation inLanguage(
            Source source, Options options, PieceOutline outline, Language language, boolean statements) {
        Pieces pieces =
                new Pieces(source, options.toBuilder().language(language).build(), outline);
        Translation port = pieces.framed(statements ? FramedPiece.Frame.FUNCTION : FramedPiece.Frame.NONE);
        if (statements && !port.succeeded() && language == Language.GLSL) {
            Translation inMain = pieces.framed(FramedPiece.Frame.MAIN);
            return inMain.succeeded() ? inMain : port;
        }
        return port;
    }

    private Translation framed(FramedPiece.Frame frame) {
        UndeclaredNames names = new UndeclaredNames(
                source,
                outline,
                options.language().orElseThrow(),
                declarations -> new FramedPiece(source, outline, frame, declarations).port(options));
        Map<String, String> declarations = names.find(frame == FramedPiece.Frame.FUNCTION);
        if (declarations == null) {
            Translation plain = names.port(Map.of());
            boolean guessed =
                    plain.diagnostics().stream().anyMatch(said -> said.code().endsWith("sl-undeclared"));
            return guessed ? new Excerpt(plain, List.of(), names.failure(), Optional.empty()) : plain;
        }
        Translation port = names.port(declarations);
        Location start =
                file.locate(outline.code.isEmpty() ? 0 : outline.code.get(0).offset(), 1);
        List<Diagnostic> said = new ArrayList<>(names.report(declarations, start));
        Stage stage = port.reflection().orElseThrow().stage();
        if (frame == FramedPiece.Frame.MAIN) {
            said.add(PieceProblem.ENTRY_POINT_ADDED.at(start));
        } else if (options.stage().isEmpty()) {
            Options other = options.toBuilder()
                    .stage(stage == Stage.FRAGMENT ? Stage.COMPUTE : Stage.FRAGMENT)
                    .build();
            Translation there =
                    new FramedPiece(source, outline, frame, AssumedStructs.toPort(declarations)).port(other);
            if (there.succeeded() && !there.text().equals(port.text())) {
                said.add(PieceProblem.STAGE_ASSUMED.at(start, stage.name().toLowerCase(Locale.ROOT)));
            }
        }
        List<Excerpt.Line> lines = Excerpt.linesOf(port);
        said.addAll(templatesLeftOut(lines));
        said.addAll(port.diagnostics());
        restoreGuard(lines);
        // Only the port itself can share its kept headers.
        return port.headers().isEmpty() ? new Excerpt(port, lines, said, port.reflection()) : port;
    }

    private List<Diagnostic> templatesLeftOut(List<Excerpt.Line> lines) {
        BitSet ported = new BitSet();
        for (Excerpt.Line line : lines) {
            if (line.source() != null && line.source().file().equals(source.name())) {
                ported.set(line.source().line());
            }
        }
        List<Diagnostic> said = new ArrayList<>();
        for (List<Lexeme> template : outline.templates) {
            Location first =
                    file.locate(template.get(0).offset(), template.get(0).length());
            int last =
                    file.locate(template.get(template.size() - 1).offset(), 1).line();
            if (ported.get(first.line(), Math.max(first.line(), last) + 1).isEmpty()) {
                said.add(PieceProblem.TEMPLATE_LEFT_OUT.at(first));
            }
        }
        return said;
    }

    /** The preprocessor has settled an include guard like any other condition, and left only its macro. */
    private void restoreGuard(List<Excerpt.Line> lines) {
        List<String> texts = lines.stream().map(line -> line.text().strip()).toList();
        int definition = IntStream.range(0, texts.size())
                .filter(i -> (texts.get(i) + " ").startsWith("#define " + outline.guard + " "))
                .findFirst()
                .orElse(-1);
        if (outline.guard != null && definition >= 0 && !texts.contains("#ifndef " + outline.guard)) {
            lines.add(definition, new Excerpt.Line("#ifndef " + outline.guard, null));
            lines.add(new Excerpt.Line("#endif", null));
        } else if (outline.guard == null && outline.once && !options.keepIncludes()) {
            // glslang has no #pragma once.
            String guard = FileNames.guardOf(source.name());
            int start = 1
                    + IntStream.range(0, texts.size())
                            .filter(i -> texts.get(i).startsWith("#version"))
                            .findFirst()
                            .orElse(-1);
            lines.addAll(
                    start,
                    List.of(new Excerpt.Line("#ifndef " + guard, null), new Excerpt.Line("#define " + guard, null)));
            lines.add(new Excerpt.Line("#endif", null));
        }
    }
}
