package dev.atomport.internal.compare;

import dev.atomport.Location;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.job.ScalarText;
import dev.atomport.internal.memory.AccessKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Events as a table of invocation, source line, access and value. */
public final class EventTable {
    private EventTable() {}

    /** A heading, and a line for each event. */
    public static List<String> lines(List<Event> events) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("invocation", "line", "access", "value")));
        boolean oneFile = events.stream()
                        .map(event -> event.origin().location().file())
                        .distinct()
                        .count()
                <= 1;
        for (Event event : events) {
            Location place = event.origin().location();
            rows.add(List.of(
                    who(event), (oneFile ? "" : place.file() + ":") + place.line(), access(event), value(event)));
        }
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append("  ")
                        .append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    static String who(Event event) {
        return event.who().replace("invocation ", "");
    }

    /** Empty for a fence. */
    static String place(Event event) {
        return event.transfer() == null ? "" : event.transfer().place();
    }

    static String access(Event event) {
        Event.Transfer transfer = event.transfer();
        if (transfer == null) {
            return event.waits() ? "come to a barrier" : "fence";
        }
        return transfer.kind().noun() + " " + transfer.place();
    }

    static String value(Event event) {
        Event.Transfer transfer = event.transfer();
        if (transfer == null) {
            return "";
        }
        String read = ScalarText.format(transfer.scalar(), transfer.read());
        String written = ScalarText.format(transfer.scalar(), transfer.written());
        if (transfer.stale()) {
            return read + ", though it is " + written + " by now";
        }
        return transfer.kind() == AccessKind.ATOMIC_WRITE ? read + " -> " + written : read;
    }
}
