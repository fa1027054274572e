package dev.atomport.internal.validate;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.preprocess.HeaderFinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A shader with its headers spliced in, so that every validator sees the same headers as the translator did, wherever it
 * runs. Conditions are left to the validator: a header that is missing becomes an {@code #error}.
 */
final class FlatText {
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\s*([\"<])([^\">]*)[\">](.*)");
    private static final Pattern ONCE = Pattern.compile("(?m)^[ \\t]*#[ \\t]*pragma[ \\t]+once\\b");
    private static final Pattern DROPPED = Pattern.compile(
            "\\s*#\\s*(line\\b|\\[\\w+]|pragma\\s+once\\b|extension\\s+GL_(GOOGLE_include_directive|ARB_shading_language_include)).*");

    private final Candidate candidate;
    private final StringBuilder text = new StringBuilder();
    private final List<Line> lines = new ArrayList<>();
    /** From the innermost file out. */
    private final List<Source> open = new ArrayList<>();

    private final Map<String, Integer> guards = new HashMap<>();

    private record Line(Source source, int number, String text) {}

    FlatText(Candidate candidate) {
        this.candidate = candidate;
        splice(candidate.source());
    }

    String text() {
        return text.toString();
    }

    /** A text with a blank for each comment, and its lines where they were. */
    static String withoutComments(String text) {
        StringBuilder code = new StringBuilder();
        boolean inComment = false;
        for (String line : text.lines().toList()) {
            inComment = scan(line, inComment, code);
            code.append('\n');
        }
        return code.toString();
    }

    /** A validator's message about a line of this text, placed where the user can mend it. */
    Diagnostic diagnostic(Diagnostic.Severity severity, String code, String message, int lineNumber, int column) {
        Line line = lines.get(Math.max(0, Math.min(lineNumber, lines.size()) - 1));
        int start = column > 0
                ? column
                : line.text().length() - line.text().stripLeading().length() + 1;
        int length = column > 0 ? 1 : Math.max(1, line.text().strip().length());
        Location here = new Location(line.source().name(), line.number(), start, length, line.text());
        Translation port = candidate.port();
        Optional<Location> cause = port != null && line.source().equals(candidate.source())
                ? port.sourceOf(line.number())
                : Optional.empty();
        List<Diagnostic.Related> related =
                cause.isPresent() ? List.of(new Diagnostic.Related("in this line of the port", here)) : List.of();
        return new Diagnostic(severity, code, message, cause.orElse(here), related);
    }

    private void splice(Source source) {
        open.add(0, source);
        String[] written = source.text().replace("\uFEFF", "").replace("\0", "").split("\r\n|\r|\n", -1);
        boolean inComment = false;
        for (int i = 0; i < written.length; i++) {
            Line line = new Line(source, i + 1, written[i]);
            Matcher include = INCLUDE.matcher(line.text());
            if (!inComment && include.matches()) {
                include(include.group(2), include.group(1).equals("<"), line);
                add(include.group(3), line);
            } else if (!inComment && DROPPED.matcher(line.text()).matches()) {
                add(endsInComment(line.text(), false) ? "/*" : "", line);
            } else {
                add(line.text(), line);
            }
            inComment = endsInComment(line.text(), inComment);
        }
        open.remove(0);
    }

    private void include(String path, boolean angled, Line directive) {
        Source header;
        try {
            header = HeaderFinder.of(candidate.options().includes())
                    .find(new HeaderFinder.Request(path, angled, candidate.language(), List.copyOf(open)))
                    .header();
        } catch (IOException e) {
            throw new ToolException("cannot read the header '" + path + "': " + e.getMessage(), e);
        }
        if (header == null) {
            add("#error cannot find the header " + path.replaceAll("[^\\w./-]", "_"), directive);
        } else if (text.length() > Limits.FILE_CHARACTERS || open.size() > Limits.INCLUDE_DEPTH) {
            add("#error the headers are too many or too deeply nested", directive);
        } else if (open.stream().map(Source::name).anyMatch(header.name()::equals)) {
            add("", directive); // only its guard or an error can follow from reading it within itself
        } else if (ONCE.matcher(withoutComments(header.text())).find()) {
            guards.putIfAbsent(header.name(), guards.size());
            String guard = "ATOMPORT_ONCE_" + guards.get(header.name());
            add("#ifndef " + guard, directive);
            add("#define " + guard, directive);
            splice(header);
            add("#endif", directive);
        } else {
            splice(header);
        }
    }

    private void add(String content, Line from) {
        text.append(content).append('\n');
        lines.add(from);
    }

    private static boolean endsInComment(String line, boolean startsInComment) {
        return scan(line, startsInComment, new StringBuilder());
    }

    /** Adds what is not comment in a line to {@code code}, and tells whether the line ends in one. */
    private static boolean scan(String line, boolean startsInComment, StringBuilder code) {
        boolean inside = startsInComment;
        boolean inString = false;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (!inside && !inString && line.startsWith("//", i)) {
                return false;
            } else if (!inString && line.startsWith(inside ? "*/" : "/*", i)) {
                inside = !inside;
                code.append(' ');
                i++;
            } else if (!inside) {
                inString ^= next == '"' && (i == 0 || line.charAt(i - 1) != '\\');
                code.append(next);
            }
        }
        return inside;
    }
}
