package dev.atomport.internal.validate;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Location;
import dev.atomport.Translation;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.preprocess.SplicedText;
import dev.atomport.internal.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what a compiler printed into a verdict. */
final class CompilerLog {
    /** glslangValidator's {@code ERROR: file:12: text}. */
    private static final Pattern GLSLANG =
            Pattern.compile("(?<level>ERROR|WARNING): (?:[^\\s:]*:(?<line>\\d+):(?:(?<column>\\d+):)? )?(?<text>.*)");

    /** shaderc's and DXC's {@code file:12:3: error: text}. */
    private static final Pattern CLANG = Pattern.compile(
            "(?:[^\\s:]+:(?:(?<line>\\d+):)?(?:(?<column>\\d+):)? )?(?:fatal )?(?<level>error|warning): (?<text>.*)");

    private static final Pattern TALLY = Pattern.compile(".*(compilation terminated|compilation errors?\\.).*");

    private static final Pattern ES_VERSION = Pattern.compile("#\\s*version\\s+(100\\b|\\d+\\s+es\\b)");

    private CompilerLog() {}

    /**
     * Reads a log.
     *
     * @param flavour what the shader was held to, such as "Vulkan GLSL"
     * @param tool who judged it
     */
    static Verdict verdict(
            Candidate candidate, SplicedText text, boolean passed, String log, String flavour, String tool) {
        String code = flavour.endsWith("GLSL") ? "glslang" : "dxc";
        Set<Diagnostic> diagnostics = new LinkedHashSet<>();
        boolean explained = false;
        for (String line : log.lines().toList()) {
            Matcher message = matcher(line);
            boolean followsOn = explained && line.contains("Missing entry point");
            if (message.matches() && !followsOn && !TALLY.matcher(line).matches()) {
                boolean error = message.group("level").equalsIgnoreCase("error");
                explained |= error;
                diagnostics.add(diagnostic(
                        candidate,
                        error ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                        code,
                        message.group("text").strip(),
                        text.originOf(number(message.group("line"))),
                        number(message.group("column"))));
            }
        }
        if (!passed && !explained) {
            diagnostics.add(diagnostic(
                    candidate, Diagnostic.Severity.ERROR, code, tool + " failed: " + log.strip(), text.originOf(1), 0));
        }
        boolean valid = passed && !explained;
        return new Verdict(
                valid ? Verdict.Outcome.VALID : Verdict.Outcome.INVALID,
                (valid ? "valid " : "not valid ") + flavour + " (" + tool + ")",
                List.copyOf(diagnostics));
    }

    /** A message about a line, placed where the user can mend it. A column of 0 stands for the whole line. */
    private static Diagnostic diagnostic(
            Candidate candidate, Diagnostic.Severity severity, String code, String message, Span origin, int column) {
        Location line = origin.file().locate(origin.offset(), 0);
        String text = line.lineText();
        int start = column > 0 ? column : text.length() - text.stripLeading().length() + 1;
        int length = column > 0 ? 1 : Math.max(1, text.strip().length());
        Location here = new Location(line.file(), line.line(), start, length, text);
        Translation port = candidate.port();
        Optional<Location> cause =
                port != null && !origin.file().isHeader() ? port.sourceOf(line.line()) : Optional.empty();
        List<Diagnostic.Related> related =
                cause.isPresent() ? List.of(new Diagnostic.Related("in this line of the port", here)) : List.of();
        return new Diagnostic(severity, code, message, cause.orElse(here), related);
    }

    private static Matcher matcher(String line) {
        return (line.startsWith("ERROR") || line.startsWith("WARNING") ? GLSLANG : CLANG).matcher(line);
    }

    /** Whether a line of a log reports an error. */
    static boolean isError(String line) {
        Matcher message = matcher(line);
        return message.matches()
                && message.group("level").equalsIgnoreCase("error")
                && !TALLY.matcher(line).matches();
    }

    private static int number(@Nullable String digits) {
        return digits == null || digits.length() > 9 ? 0 : Integer.parseInt(digits);
    }

    /** Whether a text's tokens, with a blank between each two, hold a pattern. */
    static boolean mentions(String text, Pattern pattern) {
        return pattern.matcher(String.join(" ", Lexer.spellings(text))).find();
    }

    /** Outside Vulkan, glslang tells OpenGL from ES by the {@code #version} alone. */
    static String flavour(Candidate candidate) {
        if (candidate.options().target() == GlslTarget.VULKAN) {
            return "Vulkan GLSL";
        }
        return mentions(candidate.source().text(), ES_VERSION) ? "OpenGL ES GLSL" : "OpenGL GLSL";
    }
}
