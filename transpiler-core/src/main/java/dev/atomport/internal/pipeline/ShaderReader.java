package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.check.annotations.AnnotationAudit;
import dev.atomport.internal.check.binding.AssignBindings;
import dev.atomport.internal.check.glsl.GlslChecker;
import dev.atomport.internal.check.hlsl.HlslChecker;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.lower.OrderOperands;
import dev.atomport.internal.parse.Parser;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.stage.entry.EntryFinder;
import dev.atomport.internal.stage.entry.LanguageDetector;
import dev.atomport.internal.stage.entry.ModuleStage;
import dev.atomport.internal.stage.normalise.NormaliseEntry;
import dev.atomport.internal.stage.normalise.NormaliseModule;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Shader;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes text to the typed tree, which is where both a port and a run on the emulator begin. */
public final class ShaderReader {
    private ShaderReader() {}

    public static Language languageOf(Source source, Options options) {
        return options.language().orElseGet(() -> LanguageDetector.detect(source));
    }

    /** The shader, with its bindings assigned and nothing refused in it; or null after an error. */
    public static @Nullable Shader read(Source source, Options options, Diagnostics diagnostics) {
        return read(source, options, Prints.DROPPED, diagnostics);
    }

    /** The same, for a run that may show what the shader prints. */
    public static @Nullable Shader read(Source source, Options options, Prints prints, Diagnostics diagnostics) {
        Language language = languageOf(source, options);
        return guarded(
                source,
                diagnostics,
                () -> DeepStack.call(() -> Optional.ofNullable(read(
                                Preprocessor.run(source, language, options, diagnostics),
                                language,
                                options,
                                true,
                                prints,
                                StagePlan.NONE,
                                new Decisions(),
                                diagnostics)))
                        .orElse(null));
    }

    /** Runs steps. If they fail, that is a diagnostic, and the result is null. */
    public static <T> @Nullable T guarded(Source source, Diagnostics diagnostics, Supplier<@Nullable T> steps) {
        try {
            return steps.get();
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
        } catch (StackOverflowError e) {
            diagnostics.report(PipelineProblem.TOO_COMPLEX, start(source));
        } catch (RuntimeException e) {
            diagnostics.report(PipelineProblem.INTERNAL_ERROR, start(source), describe(e));
        }
        return null;
    }

    private static Origin start(Source source) {
        return Origin.at(new SourceFile(source, null).start());
    }

    /** The failure, and the first few frames of atomport's own that led to it. */
    private static String describe(RuntimeException failure) {
        StringJoiner frames = new StringJoiner(" < ", failure + " in ", "");
        Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("dev.atomport"))
                .limit(4)
                .forEach(frame -> frames.add(frame.getFileName() + ":" + frame.getLineNumber()));
        return frames.toString();
    }

    /** The shader as its checker gives it, where an HLSL entry point still has its parameters; or null after an error. */
    public static @Nullable Shader check(
            TokenStream text, Language language, Options options, Diagnostics diagnostics) {
        return diagnostics.hasErrors()
                ? null
                : check(
                        Parser.parse(text, language, diagnostics),
                        language,
                        options,
                        true,
                        Prints.DROPPED,
                        diagnostics);
    }

    private static @Nullable Shader check(
            UnitSyntax unit,
            Language language,
            Options options,
            boolean withEntry,
            Prints prints,
            Diagnostics diagnostics) {
        EntryPoint entry =
                withEntry && !diagnostics.hasErrors() ? EntryFinder.find(unit, language, options, diagnostics) : null;
        if (diagnostics.hasErrors()) {
            return null;
        }
        String name = entry == null ? null : entry.name();
        Stage stage = entry == null ? ModuleStage.of(unit, language, options) : entry.stage();
        Shader shader = language == Language.HLSL
                ? HlslChecker.check(unit, name, stage, options, prints, diagnostics)
                : GlslChecker.check(unit, name, stage, options, prints, diagnostics);
        if (shader != null && shader.declarations().size() > Limits.DECLARATIONS) {
            Origin beyond = shader.declarations().get(Limits.DECLARATIONS).origin();
            diagnostics.report(PipelineProblem.TOO_MANY_DECLARATIONS, beyond, Limits.DECLARATIONS);
            return null;
        }
        shader = shader != null && language == Language.HLSL ? OrderOperands.run(shader, diagnostics) : shader;
        shader = shader == null ? null : DropRefused.run(shader, diagnostics);
        if (shader != null && !diagnostics.hasErrors()) {
            AnnotationAudit.run(unit, shader, diagnostics);
        }
        return shader;
    }

    static @Nullable Shader read(
            TokenStream text,
            Language language,
            Options options,
            boolean withEntry,
            Prints prints,
            StagePlan plan,
            Decisions decisions,
            Diagnostics diagnostics) {
        if (diagnostics.hasErrors()) {
            return null;
        }
        UnitSyntax unit = Parser.parse(text, language, diagnostics);
        Shader shader = check(unit, language, options, withEntry, prints, diagnostics);
        if (shader == null) {
            return null;
        }
        if (!withEntry && !diagnostics.hasErrors()) {
            shader = DropRefused.run(NormaliseModule.run(shader, diagnostics), diagnostics);
        } else if (language == Language.HLSL && !diagnostics.hasErrors()) {
            StageLinks links = plan.linksOf(unit, shader, options);
            shader = DropRefused.run(NormaliseEntry.run(shader, options, links, diagnostics), diagnostics);
        }
        if (!diagnostics.hasErrors()) {
            shader = AssignBindings.run(shader, options, decisions, diagnostics);
        }
        return diagnostics.hasErrors() ? null : shader;
    }
}
