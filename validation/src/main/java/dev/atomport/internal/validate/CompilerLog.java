package dev.atomport.internal.validate;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import java.util.LinkedHashSet;
import java.util.List;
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

    private static final Pattern ES_VERSION = Pattern.compile("(?m)^\\s*#\\s*version\\s+(100\\b|\\d+\\s+es\\b)");

    private CompilerLog() {}

    /**
     * Reads a log.
     *
     * @param flavour what the shader was held to, such as "Vulkan GLSL"
     * @param tool who judged it
     */
    static Verdict verdict(FlatText text, boolean passed, String log, String flavour, String tool) {
        String code = flavour.endsWith("GLSL") ? "glslang" : "dxc";
        Set<Diagnostic> diagnostics = new LinkedHashSet<>();
        boolean explained = false;
        for (String line : log.lines().toList()) {
            Matcher message = matcher(line);
            boolean followsOn = explained && line.contains("Missing entry point");
            if (message.matches() && !followsOn && !TALLY.matcher(line).matches()) {
                boolean error = message.group("level").equalsIgnoreCase("error");
                explained |= error;
                diagnostics.add(text.diagnostic(
                        error ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                        code,
                        message.group("text").strip(),
                        number(message.group("line")),
                        number(message.group("column"))));
            }
        }
        if (!passed && !explained) {
            diagnostics.add(text.diagnostic(Diagnostic.Severity.ERROR, code, tool + " failed: " + log.strip(), 0, 0));
        }
        boolean valid = passed && !explained;
        return new Verdict(
                valid ? Verdict.Outcome.VALID : Verdict.Outcome.INVALID,
                (valid ? "valid " : "not valid ") + flavour + " (" + tool + ")",
                List.copyOf(diagnostics));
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

    /** Outside Vulkan, glslang tells OpenGL from ES by the {@code #version} alone. */
    static String flavour(Candidate candidate) {
        if (candidate.options().target() == GlslTarget.VULKAN) {
            return "Vulkan GLSL";
        }
        return ES_VERSION
                        .matcher(FlatText.withoutComments(candidate.source().text()))
                        .find()
                ? "OpenGL ES GLSL"
                : "OpenGL GLSL";
    }
}
