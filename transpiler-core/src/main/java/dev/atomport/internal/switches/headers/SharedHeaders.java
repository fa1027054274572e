package dev.atomport.internal.switches.headers;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Translation;
import dev.atomport.internal.switches.Configuration;
import dev.atomport.internal.switches.Document;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergedPort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives the ports of a batch one file for each header. What differs between its ports moves to the file that includes
 * it, innermost headers first, until it is in a file that all its users agree on. Each shader is then preprocessed with
 * the shared headers, and must give the declarations of its own port in an order that means the same.
 */
public final class SharedHeaders {
    private final List<BatchMember> members = new ArrayList<>();
    private final Map<String, Header> shared = new HashMap<>();
    private final Set<String> takenPaths;

    private SharedHeaders(Set<String> takenPaths) {
        this.takenPaths = takenPaths;
    }

    /**
     * The same translations, in which headers of one name have one text.
     *
     * @param translations by the paths of their ports below the output directory, with forward slashes; no header is
     *     placed outside that directory, or at one of these paths
     */
    public static Map<String, Translation> share(Map<String, Translation> translations) {
        Set<String> taken = new HashSet<>();
        translations.keySet().forEach(path -> taken.add(path.toLowerCase(Locale.ROOT)));
        Map<String, Translation> result = new LinkedHashMap<>(translations);
        for (Language language : Language.values()) {
            SharedHeaders batch = new SharedHeaders(taken);
            new TreeMap<>(translations).forEach((path, translation) -> {
                if (translation instanceof MergedPort port && port.succeeded() && port.language() == language) {
                    batch.members.add(new BatchMember(path, port));
                }
            });
            batch.innermostFirst().forEach(batch::unite);
            batch.members.forEach(member -> result.put(member.path, batch.adopt(member)));
        }
        return result;
    }

    /** Each header after those that it includes in any shader, with the shaders that have it. */
    private Map<String, List<BatchMember>> innermostFirst() {
        Map<String, List<BatchMember>> users = new LinkedHashMap<>();
        for (BatchMember member : members) {
            member.document()
                    .headers()
                    .keySet()
                    .forEach(name -> users.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(member));
        }
        Map<String, List<BatchMember>> ordered = new LinkedHashMap<>();
        List.copyOf(users.keySet()).forEach(name -> visit(name, users, ordered));
        return ordered;
    }

    private static void visit(
            String name, Map<String, List<BatchMember>> unvisited, Map<String, List<BatchMember>> ordered) {
        List<BatchMember> users = unvisited.remove(name);
        if (users != null) {
            users.stream()
                    .flatMap(member -> member.header(name).lines().stream())
                    .map(Line::header)
                    .filter(Objects::nonNull)
                    .forEach(inner -> visit(inner, unvisited, ordered));
            ordered.put(name, users);
        }
    }

    private void unite(String name, List<BatchMember> includers) {
        List<BatchMember> users = includers.stream()
                .filter(member -> member.document().headers().containsKey(name))
                .toList();
        if (users.isEmpty()) {
            return;
        }
        Map<List<String>, List<BatchMember>> byCode = new LinkedHashMap<>();
        users.forEach(member -> byCode.computeIfAbsent(code(member.header(name).lines()), unused -> new ArrayList<>())
                .add(member));
        List<BatchMember> majority = Collections.max(byCode.values(), Comparator.comparingInt(List::size));
        BatchMember first = majority.get(0);
        Header model = first.header(name);

        HeaderDivision division = divide(name, users);
        int common = code(division.common()).size();
        // Little is gained if nothing is left of the header, or if a few shaders would take most of it from the many.
        boolean few = 2 * (users.size() - majority.size()) < majority.size();
        if (byCode.size() > 1
                && (common == 0 || (few && 2 * common < code(model.lines()).size()))) {
            division = divide(name, majority);
            Set<BatchMember> agreeing = new HashSet<>(majority);
            for (BatchMember member : users) {
                if (!agreeing.contains(member)) {
                    member.inline(
                            member.document(), Set.of(name), "it has little in common with its port for other shaders");
                }
            }
        }
        division.apply(name);
        String path = HeaderPaths.confined(HeaderPaths.resolve(first.path, model.path()));
        shared.put(name, model.at(HeaderPaths.unique(path, takenPaths)).withLines(division.common()));
    }

    private static HeaderDivision divide(String name, List<BatchMember> users) {
        Map<BatchMember, List<Line>> ports = new LinkedHashMap<>();
        users.forEach(
                member -> ports.put(member, new ArrayList<>(member.header(name).lines())));
        BindingMacros.introduce(ports);
        return new HeaderDivision(ports);
    }

    private static List<String> code(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.isComment() && !line.isDirective("define") && !line.isDirective("undef"))
                .map(Line::key)
                .toList();
    }

    private MergedPort adopt(BatchMember member) {
        MergedPort port = member.port;
        Document own = Objects.requireNonNull(port.document());
        Map<String, Header> headers = new LinkedHashMap<>(member.document().headers());
        headers.replaceAll((name, unused) -> Objects.requireNonNull(shared.get(name)));
        Document placed = new Document(own.language(), member.document().lines(), headers);
        if (!meansTheSame(own, placed, member)) {
            member.diagnostics.clear();
            member.inline(own, own.headers().keySet(), "this shader would mean something else with the shared headers");
            placed = member.document();
        }
        List<Diagnostic> diagnostics = new ArrayList<>(port.diagnostics());
        diagnostics.addAll(member.diagnostics);
        return MergedPort.written(port.facts(), own, placed, member.path, diagnostics);
    }

    private static boolean meansTheSame(Document own, Document placed, BatchMember member) {
        MergedPort.Facts facts = member.port.facts();
        var alone = own.confined().reader("", facts.options().target());
        var sharing = placed.reader(member.path, facts.options().target());
        for (Configuration configuration : own.headers().isEmpty() ? List.<Configuration>of() : facts.checked()) {
            List<String> expected = alone.apply(configuration);
            List<String> actual = sharing.apply(configuration);
            if (expected != null && (actual == null || !NameUse.areEquivalent(expected, actual))) {
                return false;
            }
        }
        return true;
    }
}
