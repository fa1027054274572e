package dev.atomport.internal.switches.headers;

import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a register's space follow the macro by which each shader tells a header its descriptor set. HLSL takes no expression
 * there, so the header would otherwise have each declaration once for every set.
 *
 * <p>{@code [[vk::binding(2, SET)]] Texture2D sky : register(t2, space1)} gets {@code register(t2, ATOMPORT_SPACE(SET))}.
 */
final class RegisterSpaces {
    private static final String MACRO = "ATOMPORT_SPACE(";
    private static final String DEFINITION =
            "#define ATOMPORT_SPACE_OF(number) space##number\n#define ATOMPORT_SPACE(set) ATOMPORT_SPACE_OF(set)";
    private static final Pattern DECLARATION = Pattern.compile(
            "\\[\\[vk::binding\\([^\\]]*, (\\w+)\\)\\]\\][^;]* : register\\(\\w+((?:, space(\\d+))?)\\)");

    private RegisterSpaces() {}

    /** A line of a header that is read with these macros. {@code followed} is given the one that it follows. */
    static Line following(Line line, Map<String, String> macros, Map<String, String> followed) {
        Matcher found = line.text().startsWith("[[vk::binding(") ? DECLARATION.matcher(line.text()) : null;
        String set = found != null && found.lookingAt() ? macros.get(found.group(1)) : null;
        if (found == null || set == null || !set.equals(Objects.requireNonNullElse(found.group(3), "0"))) {
            return line;
        }
        followed.put(found.group(1), set);
        return line.withText(new StringBuilder(line.text())
                .replace(found.start(2), found.end(2), ", " + MACRO + found.group(1) + ")")
                .toString());
    }

    /** Whether the token at a position is part of a {@code , space0} that says no more than its absence would. */
    static boolean isDefault(List<String> tokens, int at) {
        int space = tokens.get(at).equals(",") ? at + 1 : at;
        return space >= 4
                && space < tokens.size()
                && tokens.get(space).equals("space0")
                && tokens.get(space - 4).equals("register");
    }

    /** A header's lines with the macro's definition, if they use it: as late as it can be and still serve every use. */
    static List<Line> defined(List<Line> lines) {
        List<Integer> branches = new ArrayList<>();
        List<Integer> common = null;
        int place = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.text().contains(MACRO) && !line.isComment()) {
                place = common == null ? i : place;
                common = common == null ? new ArrayList<>(branches) : common;
                int shared = 0;
                while (shared < Math.min(common.size(), branches.size())
                        && common.get(shared).equals(branches.get(shared))) {
                    shared++;
                }
                place = shared < common.size() ? groupOf(lines, common.get(shared)) : place;
                common = common.subList(0, shared);
            } else if (!branches.isEmpty() && (line.isDirective("el") || line.isDirective("endif"))) {
                branches.remove(branches.size() - 1);
            }
            if (line.isDirective("if") || line.isDirective("el")) {
                branches.add(i);
            }
        }
        if (common == null) {
            return lines;
        }
        while (place > 0
                && lines.get(place).blanks() == 0
                && lines.get(place - 1).isComment()) {
            place--;
        }
        List<Line> all = new ArrayList<>(lines);
        all.set(place, lines.get(place).withBlanks(1));
        all.add(place, Line.of(DEFINITION, 1));
        return all;
    }

    /** The {@code #if} of the group that has a branch at this line. */
    private static int groupOf(List<Line> lines, int branch) {
        int at = branch;
        for (int depth = 0; !(lines.get(at).isDirective("if") && depth == 0); at--) {
            depth += lines.get(at).isDirective("endif") ? 1 : lines.get(at).isDirective("if") ? -1 : 0;
        }
        return at;
    }
}
