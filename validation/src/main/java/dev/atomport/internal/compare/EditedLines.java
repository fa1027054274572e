package dev.atomport.internal.compare;

import dev.atomport.Atomport;
import dev.atomport.Location;
import dev.atomport.Translation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;

/**
 * The lines in which a port is not what atomport would write, if they are few. They are a better guess at a fault than the place
 * where a proof failed, which after a loop can be far from it. Nothing but the search for an input relies on them.
 *
 * @param source the lines that the missing ones come from
 */
record EditedLines(List<Location> source, List<Location> port) {
    private static final int MOST = 16;
    private static final EditedLines NONE = new EditedLines(List.of(), List.of());

    static EditedLines of(ReadShader source, ReadShader port) {
        if (source.shader().language() == port.shader().language()) {
            return NONE;
        }
        Translation own = Atomport.translate(source.source(), source.options());
        Map<String, Character> letters = new HashMap<>();
        String written = spelled(own.text(), letters);
        int known = letters.size();
        String given = spelled(port.source().text(), letters);
        if (letters.size() > known + MOST || Math.abs(written.length() - given.length()) > MOST) {
            return NONE;
        }
        EditedLines lines = new EditedLines(new ArrayList<>(), new ArrayList<>());
        new StringsComparator(written, given).getScript().visit(new CommandVisitor<>() {
            private int ownLine;
            private int givenLine;

            @Override
            public void visitKeepCommand(Character letter) {
                ownLine++;
                givenLine++;
            }

            @Override
            public void visitDeleteCommand(Character letter) {
                own.sourceOf(++ownLine).ifPresent(lines.source()::add);
            }

            @Override
            public void visitInsertCommand(Character letter) {
                lines.port().add(new Location(port.source().name(), ++givenLine, 1, 0, ""));
            }
        });
        return lines.source().size() > MOST ? NONE : lines;
    }

    /** A letter for each line, since that is what the library compares. */
    private static String spelled(String text, Map<String, Character> letters) {
        StringBuilder word = new StringBuilder();
        text.lines()
                .forEach(line -> word.append(letters.computeIfAbsent(line.strip(), unused -> (char) letters.size())));
        return word.toString();
    }
}
