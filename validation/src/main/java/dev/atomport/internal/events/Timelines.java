package dev.atomport.internal.events;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Draws the findings of a check in HTML: for each, a timeline with a column for each invocation, beside the source. */
public final class Timelines {
    /** The lines of source shown before and after each that has an event. */
    private static final int CONTEXT = 3;

    private static final String STYLE = """
            <style>
            .timelines { display: flex; gap: 2em; align-items: flex-start; overflow-x: auto; }
            .timelines .source td:last-child { white-space: pre-wrap; }
            @media (max-width: 60em) { .timelines { flex-wrap: wrap; } }
            .timelines table { border-collapse: collapse; width: auto; }
            .timelines td, .timelines th { padding: .1em .7em; text-align: left; vertical-align: top; }
            .timelines td { font: 13px/1.45 monospace; white-space: pre; }
            .timelines .place { opacity: .7; text-align: right; }
            .timelines .marked { background: rgb(255 200 0 / 22%); }
            .timelines .timeline td, .timelines .timeline th { border-left: 2px solid rgb(128 128 128 / 40%); }
            .timelines .event { background: rgb(60 120 240 / 18%); }
            </style>
            """;

    private final StringBuilder html = new StringBuilder();
    private final Map<String, List<String>> files = new HashMap<>();

    private Timelines(TokenStream text) {
        Stream.concat(Stream.of(text.file().source()), text.headers().stream())
                .forEach(
                        source -> files.put(source.name(), source.text().lines().toList()));
    }

    /** A fragment with its own style; empty if there is nothing to draw. */
    public static String html(TokenStream text, List<Interleaving> interleavings) {
        Timelines timelines = new Timelines(text);
        interleavings.forEach(timelines::finding);
        return interleavings.isEmpty() ? "" : STYLE + timelines.html;
    }

    private void finding(Interleaving interleaving) {
        Diagnostic diagnostic = interleaving.finding();
        Location place = diagnostic.location();
        html.append("<h3>" + escape(interleaving.heading()) + "</h3>\n<div class=\"timelines\">\n");
        Map<String, SortedMap<Integer, List<String>>> marks = new LinkedHashMap<>();
        mark(marks, place);
        diagnostic.related().forEach(related -> mark(marks, related.location()));
        List<Event> events = interleaving.events();
        for (int i = 0; i < events.size(); i++) {
            mark(marks, events.get(i).origin().location()).add(String.valueOf(i + 1));
        }
        html.append("<div class=\"source\">\n");
        marks.forEach(this::source);
        html.append("</div>\n");
        timeline(interleaving);
        html.append("</div>\n");
    }

    /** The numbers of the events on a line. */
    private static List<String> mark(Map<String, SortedMap<Integer, List<String>>> marks, Location place) {
        return marks.computeIfAbsent(place.file(), unused -> new TreeMap<>())
                .computeIfAbsent(place.line(), unused -> new ArrayList<>());
    }

    private void source(String file, SortedMap<Integer, List<String>> marks) {
        List<String> lines = files.getOrDefault(file, List.of());
        if (lines.isEmpty()) {
            return;
        }
        html.append("<table>\n<tr><th>Step</th><th colspan=\"2\">" + escape(file) + "</th></tr>\n");
        int shown = 0;
        for (int marked : marks.keySet()) {
            int from = Math.max(shown + 1, marked - CONTEXT);
            html.append(
                    shown > 0 && from > shown + 1
                            ? "<tr><td></td><td class=\"place\">&#8942;</td><td></td></tr>\n"
                            : "");
            for (int line = from; line <= Math.min(lines.size(), marked + CONTEXT); line++) {
                html.append((marks.containsKey(line) ? "<tr class=\"marked\"><td>" : "<tr><td>")
                        + String.join(", ", marks.getOrDefault(line, List.of())) + "</td><td class=\"place\">" + line
                        + "</td><td>"
                        + escape(lines.get(line - 1)) + "</td></tr>\n");
                shown = line;
            }
        }
        html.append("</table>\n");
    }

    private void timeline(Interleaving interleaving) {
        List<Event> events = interleaving.events();
        List<String> columns = events.stream().map(Event::who).distinct().toList();
        html.append("<table class=\"timeline\">\n<tr><th>Step</th><th>Line</th>");
        columns.forEach(who -> html.append("<th>" + escape(who).replace(" of ", "<br>of ") + "</th>"));
        html.append("</tr>\n");
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (i == interleaving.repeatsFrom()) {
                html.append("<tr><th colspan=\"" + (columns.size() + 2) + "\">and then again and again</th></tr>\n");
            }
            html.append("<tr><td class=\"place\">" + (i + 1) + "</td><td class=\"place\">"
                    + event.origin().location().line() + "</td>");
            String value = EventTable.value(event, interleaving.addresses());
            String text = escape(EventTable.access(event) + (value.isEmpty() ? "" : ": " + value));
            columns.forEach(who ->
                    html.append(who.equals(event.who()) ? "<td class=\"event\">" + text + "</td>" : "<td></td>"));
            html.append("</tr>\n");
        }
        html.append("</table>\n");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
