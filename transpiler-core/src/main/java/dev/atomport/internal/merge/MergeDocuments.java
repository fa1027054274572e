package dev.atomport.internal.merge;

import dev.atomport.GlslTarget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;

/** Merges the ports of several configurations file by file, and opens the result with what the switches need. */
final class MergeDocuments {
    private final List<Switch> switches;
    private final List<Configuration> configurations;
    private final GlslTarget target;

    MergeDocuments(List<Switch> switches, List<Configuration> configurations, GlslTarget target) {
        this.switches = switches;
        this.configurations = configurations;
        this.target = target;
    }

    /** Takes the document of each configuration that has one, by its number. */
    Document run(Map<Integer, Document> documents) {
        Document first = documents.values().iterator().next();
        if (switches.isEmpty()) {
            return first;
        }
        Conditions conditions = new Conditions(switches, configurations, target == GlslTarget.ES);
        Map<Integer, List<Line>> bodies = new TreeMap<>();
        Map<String, Map<Integer, List<Line>>> headerVersions = new HashMap<>();
        Map<String, Header> headers = new LinkedHashMap<>();
        int opening = openingLength(documents.values());
        documents.forEach((configuration, document) -> {
            List<Line> lines = document.lines();
            bodies.put(
                    configuration,
                    lines.subList(Math.max(opening, Document.preambleLength(lines, "version")), lines.size()));
            for (Header header : document.headers().values()) {
                headers.putIfAbsent(header.name(), header);
                headerVersions
                        .computeIfAbsent(header.name(), unused -> new TreeMap<>())
                        .put(configuration, header.lines());
            }
        });
        headers.replaceAll((name, header) ->
                header.withLines(Branches.merge(headerVersions.getOrDefault(name, Map.of()), conditions)));
        List<Line> lines = new ArrayList<>(first.lines()
                .subList(0, Math.max(opening, Document.preambleLength(first.lines(), "version"))));
        int start = lines.size();
        switches.forEach(each -> introduce(each, lines));
        refuseUnported(documents.keySet(), conditions, lines);
        List<Line> body = Branches.merge(bodies, conditions);
        if (lines.size() > start && !body.isEmpty()) {
            body.set(0, body.get(0).withBlanks(1));
        }
        lines.addAll(body);
        return new Document(first.language(), lines, headers);
    }

    /** How many comments open every version of an HLSL port, up to an empty line: its licence, as a rule. */
    private static int openingLength(Collection<Document> documents) {
        List<Line> first = documents.iterator().next().lines();
        int length = 0;
        while (length < first.size()
                && first.get(length).isComment()
                && (length == 0 || first.get(length).blanks() == 0)) {
            length++;
        }
        int end = length;
        List<String> keys = first.subList(0, end).stream().map(Line::key).toList();
        boolean common = documents.stream()
                .allMatch(other -> other.lines().stream()
                        .limit(end)
                        .map(Line::key)
                        .toList()
                        .equals(keys));
        return common && end < first.size() && first.get(end).blanks() > 0 ? end : 0;
    }

    /** Gives a switch its default, and refuses the values that were not ported. */
    private static void introduce(Switch each, List<Line> lines) {
        if (each.fallback != null) {
            lines.add(Line.of("#ifndef " + each.name, 1));
            lines.add(Line.of("#define " + each.name + " " + each.fallback, 0));
            lines.add(Line.of("#endif", 0));
        }
        List<String> values = new ArrayList<>();
        List<String> tests = new ArrayList<>();
        each.settings().stream()
                .flatMapToLong(OptionalLong::stream)
                .sorted()
                .forEach(value -> values.add(Long.toString(value)));
        boolean mayBeUndefined = each.settings().contains(OptionalLong.empty());
        if (mayBeUndefined) {
            tests.add("defined(" + each.name + ")");
        }
        values.forEach(value -> tests.add(each.name + " != " + value));
        if (each.isClosed() || each.alwaysDefined) {
            String others = String.join(" && ", tests);
            String undefined = each.alwaysDefined ? "!defined(" + each.name + ")" : "";
            String condition =
                    !each.isClosed() ? undefined : each.alwaysDefined ? undefined + " || (" + others + ")" : others;
            error(condition, each.name + " was ported for " + String.join(", ", values), lines);
        }
    }

    private void refuseUnported(Set<Integer> ported, Conditions conditions, List<Line> lines) {
        BitSet all = new BitSet();
        all.set(0, configurations.size());
        BitSet unported = (BitSet) all.clone();
        ported.forEach(unported::clear);
        if (!unported.isEmpty()) {
            error(conditions.of(unported, all), "this configuration was not ported", lines);
        }
    }

    private static void error(String condition, String message, List<Line> lines) {
        lines.add(Line.of(Conditions.opening(condition), 1));
        lines.add(Line.of("#error " + message, 0));
        lines.add(Line.of("#endif", 0));
    }
}
