package dev.atomport.internal.events;

import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.job.Addresses;
import dev.atomport.internal.memory.AccessKind;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Events as a table of invocation, source line, access and value. */
final class EventTable {
    private EventTable() {}

    /** A heading, and a line for each event. */
    static List<String> lines(List<Event> events, Addresses addresses) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("invocation", "line", "access", "value")));
        Function<Origin, String> lineOf = lineNames(events.stream().map(Event::origin));
        for (Event event : events) {
            rows.add(List.of(who(event.who()), lineOf.apply(event.origin()), access(event), value(event, addresses)));
        }
        return align(rows);
    }

    /** Names each of some places by its line, and by its file too if they have several. */
    static Function<Origin, String> lineNames(Stream<Origin> origins) {
        boolean oneFile =
                origins.map(origin -> origin.location().file()).distinct().count() <= 1;
        return origin -> (oneFile ? "" : origin.location().file() + ":")
                + origin.location().line();
    }

    /** Rows in indented columns. The last is not padded. */
    static List<String> align(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                line.append("  ")
                        .append(cell)
                        .append(" ".repeat(column + 1 == widths.length ? 0 : widths[column] - cell.length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    static String who(String name) {
        return name.replace("invocation ", "");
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

    static String value(Event event, Addresses addresses) {
        Event.Transfer transfer = event.transfer();
        if (transfer == null) {
            return "";
        }
        String read = addresses.format(transfer.scalar(), transfer.read());
        String written = addresses.format(transfer.scalar(), transfer.written());
        if (transfer.timing() == Event.Timing.STALE) {
            return read + ", though it is " + written + " by now";
        }
        return (transfer.kind() == AccessKind.ATOMIC_WRITE ? read + " -> " + written : read)
                + (transfer.timing() == Event.Timing.LATE ? ", late" : "");
    }
}
