package dev.atomport.internal.stage.entry;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.parse.Parser;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.Semantic;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.UnitSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the entry point and its stage: from the options, else from what the source says, else from names. */
public final class EntryFinder {
    private static final Set<String> LEGACY_OUTPUTS = Set.of("POSITION", "COLOR", "DEPTH");

    /** The functions that Shadertoy calls from a main of its own, with a call of each. */
    private static final List<String> SHADERTOY = List.of(
            "mainImage(color, gl_FragCoord.xy)",
            "mainCubemap(color, gl_FragCoord.xy, origin, direction)",
            "mainVR(color, gl_FragCoord.xy, origin, direction)",
            "mainSound(index, time)");

    private EntryFinder() {}

    /** The entry point, or null after an error. */
    public static @Nullable EntryPoint find(
            UnitSyntax unit, Language language, Options options, Diagnostics diagnostics) {
        try {
            return language == Language.HLSL ? inHlsl(unit, options) : inGlsl(unit, options);
        } catch (Refusal refusal) {
            diagnostics.add(refusal.diagnostic());
            return null;
        }
    }

    /**
     * Every entry point of a source whose stage can be told, in order; only those of the options' stage, if they give
     * one. A header has none, and so has a source with errors, which are reported.
     */
    public static List<EntryPoint> all(Source source, Options options, Diagnostics diagnostics) {
        Language language = options.language().orElseGet(() -> LanguageDetector.detect(source));
        TokenStream text = Preprocessor.run(source, language, options, diagnostics);
        boolean worthParsing =
                !diagnostics.hasErrors() && mayHaveEntry(text, options.entry().orElse("main"));
        UnitSyntax unit = worthParsing ? Parser.parse(text, language, diagnostics) : null;
        if (unit == null || diagnostics.hasErrors()) {
            return List.of();
        }
        List<EntryPoint> found = new ArrayList<>();
        if (language == Language.HLSL) {
            HlslEntries entries = new HlslEntries(unit);
            for (DeclSyntax.Function function :
                    entries.candidates(options.stage().orElse(null))) {
                Stage stage = options.stage().orElse(entries.likelyStage(function));
                if (stage != null && HlslEntries.unsupportedStage(function) == null) {
                    found.add(new EntryPoint(function.name().text(), stage));
                }
            }
        }
        EntryPoint only = found.isEmpty() ? find(unit, language, options, new Diagnostics()) : null;
        return only == null ? found : List.of(only);
    }

    /** The entry points of an HLSL file that can be linked with others. One that shows no stage can only be a vertex shader. */
    public static List<EntryPoint> graphics(UnitSyntax unit) {
        HlslEntries entries = new HlslEntries(unit);
        List<EntryPoint> found = new ArrayList<>();
        for (DeclSyntax.Function function : entries.candidates(null)) {
            Stage stage = Objects.requireNonNullElse(entries.likelyStage(function), Stage.VERTEX);
            if (StageProperty.VARYINGS.holdsFor(stage) && HlslEntries.unsupportedStage(function) == null) {
                found.add(new EntryPoint(function.name().text(), stage));
            }
        }
        return found;
    }

    /** A header need not parse on its own, and has none of the words that mark an entry point. */
    private static boolean mayHaveEntry(TokenStream text, String name) {
        String previous = "";
        for (Token token : text.tokens()) {
            String word = token.text();
            if (word.equals(name)
                    || word.equals("shader")
                    || word.equalsIgnoreCase("numthreads")
                    || word.regionMatches(true, 0, "SV_", 0, 3)
                    || (previous.equals(":")
                            && LEGACY_OUTPUTS.contains(Semantic.parse(word).name()))) {
                return true;
            }
            previous = word;
        }
        return false;
    }

    private static EntryPoint inGlsl(UnitSyntax unit, Options options) {
        DeclSyntax.Function main = definition(unit.declarations(), "main");
        if (main == null) {
            for (String call : SHADERTOY) {
                DeclSyntax.Function toy = definition(unit.declarations(), call.substring(0, call.indexOf('(')));
                if (toy != null) {
                    throw EntryProblem.NO_ENTRY_POINT.refuse(
                            toy.name().origin(),
                            "; Shadertoy adds one, so add a main that calls " + call
                                    + ", its output, and those of Shadertoy's uniforms (iResolution, iTime, iChannel0, ...) that the code uses");
                }
            }
            throw EntryProblem.NO_ENTRY_POINT.refuse(unit.text().start(), "");
        }
        Stage stage = options.stage().orElseGet(() -> GlslStages.infer(unit));
        if (stage == null) {
            throw EntryProblem.UNKNOWN_STAGE.refuse(main.name().origin(), "main");
        }
        return new EntryPoint("main", stage);
    }

    private static EntryPoint inHlsl(UnitSyntax unit, Options options) {
        HlslEntries entries = new HlslEntries(unit);
        Stage asked = options.stage().orElse(null);
        DeclSyntax.Function function =
                definition(unit.declarations(), options.entry().orElse("main"));
        if (function == null) {
            function = onlyCandidate(unit, entries, options);
        }
        String name = function.name().text();
        Origin origin = function.name().origin();
        String unsupported = HlslEntries.unsupportedStage(function);
        if (unsupported != null) {
            throw EntryProblem.UNSUPPORTED_STAGE.refuse(origin, unsupported);
        }
        Stage stated = entries.statedStage(function);
        // A call of DispatchMesh in a method or a template is not seen.
        boolean mayBeTask = asked == Stage.TASK && stated == Stage.COMPUTE;
        if (asked != null && stated != null && asked != stated && !mayBeTask) {
            throw EntryProblem.STAGE_MISMATCH.refuse(origin, name, StageTable.name(stated), StageTable.name(asked));
        }
        Stage stage = asked != null ? asked : entries.likelyStage(function);
        if (stage == null) {
            throw EntryProblem.UNKNOWN_STAGE.refuse(origin, name);
        }
        return new EntryPoint(name, stage);
    }

    private static DeclSyntax.Function onlyCandidate(UnitSyntax unit, HlslEntries entries, Options options) {
        Origin start = unit.text().start();
        List<DeclSyntax.Function> candidates =
                entries.candidates(options.stage().orElse(null));
        if (options.entry().isEmpty() && candidates.size() == 1) {
            return candidates.get(0);
        } else if (options.entry().isEmpty() && !candidates.isEmpty()) {
            throw EntryProblem.SEVERAL_ENTRY_POINTS.refuse(
                    candidates.get(0).name().origin(), entries.describe(candidates));
        }
        List<DeclSyntax.Function> all = entries.candidates(null);
        String others = all.isEmpty() ? "" : "; the entry points are " + entries.describe(all);
        if (options.entry().isPresent()) {
            throw EntryProblem.UNKNOWN_ENTRY_POINT.refuse(start, options.entry().get(), others);
        }
        throw EntryProblem.NO_ENTRY_POINT.refuse(start, all.isEmpty() ? "; name another with -E" : others);
    }

    private static DeclSyntax.@Nullable Function definition(List<DeclSyntax> declarations, String name) {
        DeclSyntax.Function found = null;
        for (DeclSyntax declaration : declarations) {
            if (declaration instanceof DeclSyntax.Function function
                    && function.body() != null
                    && !function.name().isQualified()
                    && function.name().text().equals(name)) {
                found = function;
            }
        }
        return found;
    }
}
