package dev.atomport.internal.switches;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.macros.HeaderMacros;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** What a port has in a branch that no shader takes. */
public final class UntakenBranches {
    /** The macro that tells C++ from a shader. */
    public static final String HOST = "__cplusplus";

    private static final String NOT_PORTED = "#error this branch was not ported";

    /** What only an entry point of HLSL has. */
    private static final Pattern ENTRY_POINT =
            Pattern.compile("\\[\\s*(?:numthreads|maxvertexcount|domain|shader)\\s*\\(|\\)\\s*:\\s*SV_");

    private UntakenBranches() {}

    /** C++ stays as it is, and so does what means the same in both languages. Any other code is an error, and a comment. */
    public static List<Line> of(SourceOutline.IfBranch branch, String source) {
        String text = textOf(branch, source);
        if (text.isBlank()) {
            return List.of();
        } else if (isForHost(branch) || !branch.hasCode || isNeutral(text)) {
            return List.of(Line.of(text, branch.opening.blanksAfter()));
        }
        StringJoiner lines = new StringJoiner("\n").add(NOT_PORTED);
        text.lines().forEach(line -> lines.add(HeaderMacros.commented(line)));
        return List.of(Line.of(lines.toString(), 0));
    }

    /** The same in a shader's own file, where the code of another entry point is left to that one's port. */
    static List<Line> inShader(SourceOutline.IfBranch branch, String source, String entry) {
        String text = textOf(branch, source);
        boolean isOthers =
                ENTRY_POINT.matcher(text).find() && !Lexer.spellings(text).contains(entry) && text.contains("}");
        return isOthers ? List.of(Line.of(NOT_PORTED + "\n// It has another entry point.", 0)) : of(branch, source);
    }

    public static boolean isRefusal(Line line) {
        return line.text().startsWith(NOT_PORTED);
    }

    /** Whether it is for C++, by a condition that asks for {@code __cplusplus} or after one that rules it out. */
    public static boolean isForHost(SourceOutline.IfBranch branch) {
        if (!branch.opening.keyword().equals("else")) {
            return mentionsHost(branch.opening, false);
        }
        return branch.group.branches.stream().anyMatch(other -> mentionsHost(other.opening, true));
    }

    private static boolean mentionsHost(SourceOutline.Directive directive, boolean negated) {
        List<String> words = new ArrayList<>(directive.words());
        words.removeAll(List.of("(", ")", "defined"));
        int at = words.indexOf(HOST);
        return at > 0 && List.of("!", "ifndef").contains(words.get(at - 1)) == negated;
    }

    /** Whether it holds only {@code #error}s and definitions of plain numbers. */
    private static boolean isNeutral(String text) {
        for (String line : text.split("\n", -1)) {
            List<String> words = Lexer.spellings(line);
            boolean defines = words.size() >= 3
                    && words.subList(0, 2).equals(List.of("#", "define"))
                    && String.join("", words.subList(3, words.size())).matches("[-()0-9.]*");
            if (!words.isEmpty() && !defines && !line.strip().matches("#\\s*error\\b[^\\\\]*")) {
                return false;
            }
        }
        return true;
    }

    /** A port asks for the extensions that its code needs, so nothing is lost with such a branch. */
    static boolean onlyAsksForExtensions(SourceOutline.IfBranch branch, String source) {
        return textOf(branch, source).lines().allMatch(line -> line.matches("\\s*(#\\s*extension\\b.*|//.*)?"));
    }

    static String textOf(SourceOutline.IfBranch branch, String source) {
        List<SourceOutline.IfBranch> all = branch.group.branches;
        int next = all.indexOf(branch) + 1;
        SourceOutline.Directive end =
                next < all.size() ? all.get(next).opening : Objects.requireNonNull(branch.group.closing);
        String text = Line.plain(source.substring(branch.opening.end(), end.start()));
        return text.substring(
                text.lastIndexOf('\n', text.length() - text.stripLeading().length()) + 1);
    }
}
