package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.check.glsl.GlslChecker;
import dev.atomport.internal.check.hlsl.HlslChecker;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.parse.Parser;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.project.StageShader;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.entry.EntryFinder;
import dev.atomport.internal.stage.entry.FileNames;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the shaders of a run as far as a {@code StagePlan} needs, and says nothing: each port reports its own faults. */
public final class StageReader {
    private static final List<String> GRAPHICS_WORDS =
            List.of("sv_position", "sv_target", "max_primitives", "gl_position", "gl_frag");
    private static final Pattern OLD_SEMANTIC = Pattern.compile(":\\s*+(position|color)");

    private StageReader() {}

    /** Whether a file of this name may hold a stage that links with another. */
    public static boolean mayLink(String name) {
        return !name.endsWith(".comp") && !name.endsWith(".compute");
    }

    /** The same by its text, which spares compute shaders a second reading. */
    public static boolean mayLink(Source source, Options options) {
        String text = source.text();
        return mayHaveVaryings(options)
                && (!(text.contains("numthreads") || text.contains("local_size_"))
                        || mentionsGraphics(text.toLowerCase(Locale.ROOT)));
    }

    private static boolean mentionsGraphics(String text) {
        return GRAPHICS_WORDS.stream().anyMatch(text::contains)
                || OLD_SEMANTIC.matcher(text).find();
    }

    /** A pragma may state another stage than the extension does. */
    private static boolean glslMayHaveVaryings(Source source, Options options) {
        Stage named = options.stage().isPresent() || source.text().contains("shader_stage")
                ? null
                : FileNames.stageByExtension(source.name());
        return named == null ? mayHaveVaryings(options) : StageProperty.VARYINGS.holdsFor(named);
    }

    private static boolean mayHaveVaryings(Options options) {
        return options.stage().map(StageProperty.VARYINGS::holdsFor).orElse(true);
    }

    /** The stages in a source, which is ported with each of these options. They differ only in entry point and stage. */
    public static List<StageShader> read(Source source, List<Options> ports) {
        List<StageShader> shaders =
                ShaderReader.guarded(source, new Diagnostics(), () -> DeepStack.call(() -> stages(source, ports)));
        return shaders == null ? List.of() : shaders;
    }

    private static List<StageShader> stages(Source source, List<Options> ports) {
        Options options = ports.get(0);
        Language language = ShaderReader.languageOf(source, options);
        Diagnostics diagnostics = new Diagnostics();
        // A file of HLSL may hold other stages than those that are ported, in its headers too.
        if (language == Language.GLSL && ports.stream().noneMatch(port -> glslMayHaveVaryings(source, port))) {
            return List.of();
        }
        TokenStream text = Preprocessor.run(source, language, options, diagnostics);
        if (diagnostics.hasErrors() || isOnlyCompute(text)) {
            return List.of();
        }
        UnitSyntax unit = Parser.parse(text, language, diagnostics);
        if (diagnostics.hasErrors()) {
            return List.of();
        }
        List<EntryPoint> entries = language == Language.HLSL ? EntryFinder.graphics(unit) : new ArrayList<>();
        for (Options port : ports) {
            EntryPoint entry = EntryFinder.find(unit, language, port, new Diagnostics());
            if (entry != null && StageProperty.VARYINGS.holdsFor(entry.stage())) {
                entries.add(entry);
            }
        }
        if (entries.isEmpty()) {
            return List.of();
        }
        EntryPoint any = entries.get(entries.size() - 1);
        Shader shader = language == Language.HLSL
                ? HlslChecker.check(unit, any.name(), any.stage(), options, Prints.DROPPED, diagnostics)
                : GlslChecker.check(unit, any.name(), any.stage(), options, Prints.DROPPED, diagnostics);
        return shader == null ? List.of() : StageShader.in(unit, shader, entries, options.target());
    }

    /** For a kernel whose code is in a header. */
    private static boolean isOnlyCompute(TokenStream text) {
        boolean compute = false;
        for (Token token : text.tokens()) {
            String word = token.text();
            compute |= word.equals("numthreads") || word.startsWith("local_size_");
            if (word.equals("max_primitives")
                    || word.equalsIgnoreCase("SV_Position")
                    || word.regionMatches(true, 0, "SV_Target", 0, 9)) {
                return false;
            }
        }
        return compute;
    }
}
