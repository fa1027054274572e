package dev.atomport.internal.files;

import dev.atomport.Diagnostic;
import dev.atomport.IncludeResolver;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.check.entry.EntryFinder;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.preprocess.Preprocessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells what a file that was found in a directory is, once it has failed as a single shader. Asking only then spares
 * every other file a second parse.
 */
public final class ShaderEntries {
    private static final Pattern COMMENT = Pattern.compile("//[^\r\n]*+|/\\*.*?(\\*/|\\z)", Pattern.DOTALL);
    private static final Pattern ENTRY = Pattern.compile("\\bmain\\s*+\\(|\\bnumthreads\\s*+\\(");
    private static final Pattern HINT =
            Pattern.compile(":\\s*+(SV_|POSITION|COLOR)|#version", Pattern.CASE_INSENSITIVE);

    /** Why a file did not port as a single shader. */
    public enum FileKind {
        FAULTY,
        HEADER,
        /** It has no entry point under the macros given, but its name or text suggests one. */
        HIDDEN_ENTRY,
        SEVERAL_ENTRIES
    }

    private ShaderEntries() {}

    /** Every entry point of a source, in order. */
    public static List<EntryPoint> of(Source source, Options options) {
        return EntryFinder.all(source, options, new Diagnostics());
    }

    public static FileKind explain(List<Diagnostic> failure, Source source, Options options) {
        boolean parses = false;
        for (Diagnostic diagnostic : failure) {
            if (diagnostic.code().equals("several-entry-points")) {
                return of(source, options).size() > 1 ? FileKind.SEVERAL_ENTRIES : FileKind.FAULTY;
            }
            if (diagnostic.code().equals("no-entry-point")) {
                return isNamedForStage(source) || ENTRY.matcher(code(source)).find()
                        ? FileKind.HIDDEN_ENTRY
                        : FileKind.HEADER;
            }
            parses |= diagnostic.code().equals("unknown-entry-point");
        }
        return isHeader(source, options, parses) ? FileKind.HEADER : FileKind.FAULTY;
    }

    /** The warning for a {@link FileKind#HIDDEN_ENTRY}. */
    public static Diagnostic passedOver(Source source) {
        String message = "passed over, since it has no entry point with the macros that are defined";
        return new Diagnostic(
                Diagnostic.Severity.WARNING,
                "passed-over",
                message,
                new Location(source.name(), 0, 0, 0, ""),
                List.of());
    }

    /** The language of a shader, or nothing for a header. */
    public static Optional<Language> shaderLanguage(Source source, Options options) {
        return isHeader(source, options, true)
                ? Optional.empty()
                : Optional.of(ShaderReader.languageOf(source, options));
    }

    /**
     * Many a header does not parse alone, and a shader with a syntax error must not pass for one. So a file that does not
     * parse is a header only if all its includes are found and nothing in it or them hints at an entry point.
     */
    private static boolean isHeader(Source source, Options options, boolean parses) {
        if (isNamedForStage(source) || ENTRY.matcher(code(source)).find()) {
            return false;
        }
        List<Optional<Source>> texts = new ArrayList<>(List.of(Optional.of(source)));
        IncludeResolver recording = (path, includer) -> {
            // The empty element stays if reading the header throws.
            texts.add(Optional.empty());
            texts.set(texts.size() - 1, options.includes().resolve(path, includer));
            return texts.get(texts.size() - 1);
        };
        Options recorded = options.toBuilder().includes(recording).build();
        Preprocessor.run(source, ShaderReader.languageOf(source, options), recorded, new Diagnostics());
        if (parses && !of(source, options).isEmpty()) {
            return false;
        }
        for (Optional<Source> text : texts) {
            String code = text.map(ShaderEntries::code).orElse(null);
            if (code == null
                    || ENTRY.matcher(code).find()
                    || (!parses && HINT.matcher(code).find())) {
                return false;
            }
        }
        return true;
    }

    /** C# shares an extension with compute shaders. */
    private static boolean isNamedForStage(Source source) {
        String extension =
                source.name().substring(source.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return !ShaderTree.GENERAL_EXTENSIONS.contains(extension) && !extension.equals("cs");
    }

    private static String code(Source source) {
        return COMMENT.matcher(source.text()).replaceAll(" ");
    }
}
