package dev.atomport.internal.files;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.preprocess.HeaderFinder;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.stage.entry.EntryFinder;
import dev.atomport.internal.stage.entry.FileNames;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells what a file that was found in a directory is, once it has failed as a single shader. Asking only then spares
 * every other file a second parse.
 */
public final class ShaderEntries {
    private static final Pattern COMMENT_OR_STRING =
            Pattern.compile("//[^\r\n]*+|/\\*.*?(\\*/|\\z)|\"[^\"\r\n]*+\"", Pattern.DOTALL);
    /** The name of an entry point, an attribute that only one has, or a function's result with a semantic. */
    private static final Pattern ENTRY = Pattern.compile(
            "\\b(main|mainImage|(?i:[vhdgpc]s_?main|main_?[vhdgpc]s|numthreads|maxvertexcount|outputcontrolpoints))\\s*+\\("
                    + "|\\[\\s*+shader\\s*+\\(|\\)\\s*+:\\s*+(?i:SV_|(POSITION|COLOR)\\d?\\s*+\\{)");
    /** After one of these the text has not been read, so nothing says that it is a header. */
    private static final Set<String> UNREAD = Set.of("unterminated-comment", "source-too-large");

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
                boolean versioned = code(source).contains("#version");
                return versioned || hintsAtEntry(source, options, false) ? FileKind.HIDDEN_ENTRY : FileKind.HEADER;
            }
            if ((UNREAD.contains(diagnostic.code()) || diagnostic.message().contains("U+0000"))
                    && !extensionOf(source).equals("cs")) {
                return FileKind.FAULTY;
            }
            parses |= diagnostic.code().equals("unknown-entry-point");
        }
        return isHeader(source, options, parses) ? FileKind.HEADER : FileKind.FAULTY;
    }

    /** Whether a source is plainly meant as a whole shader, so that it is an error if it has no entry point. */
    public static boolean isMeantAsShader(Source source) {
        String code = code(source);
        return ENTRY.matcher(code).find()
                || (code.contains("#version")
                        && isNamedForStage(source)
                        && !FileNames.isHeader(source.name())
                        && source.name().contains("."));
    }

    /** The warning for a {@link FileKind#HIDDEN_ENTRY}. */
    public static Diagnostic passedOver(Source source) {
        String message = "passed over, since it has no entry point with the macros that are defined";
        return Diagnostic.about(source.name(), Diagnostic.Severity.WARNING, "passed-over", message);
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
        return !hintsAtEntry(source, options, !parses)
                && (!parses || of(source, options).isEmpty());
    }

    /** Whether its name, its text or that of a header suggests an entry point, or a header is missing. */
    private static boolean hintsAtEntry(Source source, Options options, boolean faintly) {
        if (isNamedForStage(source) || ENTRY.matcher(code(source)).find()) {
            return true;
        }
        Set<Optional<Source>> texts = new HashSet<>(Set.of(Optional.of(source)));
        HeaderFinder recording =
                HeaderFinder.of(options.includes()).telling(result -> texts.add(Optional.ofNullable(result.header())));
        Diagnostics problems = new Diagnostics();
        Options recorded = options.toBuilder().includes(recording).build();
        Preprocessor.run(source, ShaderReader.languageOf(source, options), recorded, problems);
        for (Optional<Source> text : texts) {
            String code = text.map(ShaderEntries::code).orElse(null);
            if (code == null
                    || ENTRY.matcher(code).find()
                    || (faintly && HINT.matcher(code).find())) {
                return true;
            }
        }
        return problems.list().stream().anyMatch(problem -> problem.code().equals("include-unreadable"));
    }

    /** C# shares an extension with compute shaders. */
    private static boolean isNamedForStage(Source source) {
        String extension = extensionOf(source);
        return !ShaderTree.GENERAL_EXTENSIONS.contains(extension) && !extension.equals("cs");
    }

    private static String extensionOf(Source source) {
        return source.name().substring(source.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The text less its comments and strings. */
    static String code(Source source) {
        return COMMENT_OR_STRING.matcher(source.text()).replaceAll(" ");
    }
}
