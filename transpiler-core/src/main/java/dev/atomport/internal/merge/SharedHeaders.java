package dev.atomport.internal.merge;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Translation;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives the ports of a batch one file for each header. Ports of a header that differ only in the macros and comments
 * they kept are united; a shader that needs other code has the header inlined, with a warning.
 */
public final class SharedHeaders {
    private final Map<String, MergedPort> ports = new LinkedHashMap<>();
    private final Map<String, Header> shared = new HashMap<>();
    /** For each port, the headers that it cannot share. */
    private final Map<String, Set<String>> dissent = new HashMap<>();

    private SharedHeaders() {}

    /**
     * The same translations, in which headers of one name have one text.
     *
     * @param translations by the paths of their ports below the output directory, with forward slashes; no header is
     *     placed outside that directory, or at one of these paths
     */
    public static Map<String, Translation> share(Map<String, Translation> translations) {
        SharedHeaders batch = new SharedHeaders();
        Map<String, Map<String, Header>> versions = new LinkedHashMap<>();
        new TreeMap<>(translations).forEach((path, translation) -> {
            if (translation instanceof MergedPort port && port.document() != null) {
                batch.ports.put(path, port);
                for (Header header : port.document().headers().values()) {
                    versions.computeIfAbsent(port.language() + header.name(), unused -> new LinkedHashMap<>())
                            .put(path, header);
                }
            }
        });
        Set<String> taken = new HashSet<>();
        translations.keySet().forEach(path -> taken.add(path.toLowerCase(Locale.ROOT)));
        versions.forEach((key, byPort) -> batch.shared.put(key, batch.unite(byPort, taken)));
        Map<String, Translation> result = new LinkedHashMap<>(translations);
        batch.ports.forEach((path, port) -> result.put(path, batch.adopt(path, port)));
        return result;
    }

    /** The version whose code most ports have, with the macros of all that agree with it. */
    private Header unite(Map<String, Header> byPort, Set<String> taken) {
        Map<List<String>, List<String>> byCode = new LinkedHashMap<>();
        byPort.forEach((path, header) -> byCode.computeIfAbsent(code(header), unused -> new ArrayList<>())
                .add(path));
        Set<String> majority =
                new LinkedHashSet<>(Collections.max(byCode.values(), Comparator.comparingInt(List::size)));
        Alignment alignment = new Alignment();
        Map<String, List<String>> macros = new HashMap<>();
        byPort.forEach((path, header) -> {
            Map<String, List<String>> own = definitions(header);
            boolean agrees = own.entrySet().stream()
                    .allMatch(macro -> macros.getOrDefault(macro.getKey(), macro.getValue())
                            .equals(macro.getValue()));
            if (majority.contains(path) && agrees) {
                macros.putAll(own);
                alignment.add(0, header.lines());
            } else {
                dissent.computeIfAbsent(path, unused -> new HashSet<>()).add(header.name());
            }
        });
        String first = majority.iterator().next();
        Header model = Objects.requireNonNull(byPort.get(first));
        String path = HeaderPaths.unique(HeaderPaths.confined(HeaderPaths.resolve(first, model.path())), taken);
        return model.at(path)
                .withLines(
                        alignment.lines().stream().map(Alignment.Shared::line).toList());
    }

    private MergedPort adopt(String path, MergedPort port) {
        Document own = Objects.requireNonNull(port.document());
        Set<String> inlined = dissent.getOrDefault(path, Set.of());
        Document placed = place(own, inlined, port);
        for (Configuration configuration : port.configurations()) {
            GlslTarget target = port.options().target();
            if (!Objects.equals(
                    own.confined().preprocess("", configuration, target),
                    placed.preprocess(path, configuration, target))) {
                placed = place(own, own.headers().keySet(), port);
                break;
            }
        }
        List<Diagnostic> diagnostics = new ArrayList<>(port.diagnostics());
        for (Header header : own.headers().values()) {
            if (!placed.headers().containsKey(header.name())) {
                String reason = inlined.contains(header.name())
                        ? "it differs from its port for other shaders"
                        : "a header that it goes with differs from its port for other shaders";
                diagnostics.add(MergeProblem.HEADER_INLINED.at(Origin.at(header.included()), header.name(), reason));
            }
        }
        return port.written(own, placed, path, diagnostics);
    }

    private Document place(Document own, Set<String> inlined, MergedPort port) {
        Document rest = own.inlining(inlined, port.configurations().size() > 1);
        Map<String, Header> headers = new LinkedHashMap<>();
        rest.headers()
                .keySet()
                .forEach(name -> headers.put(name, Objects.requireNonNull(shared.get(own.language() + name))));
        return new Document(rest.language(), rest.lines(), headers);
    }

    private static List<String> code(Header header) {
        List<String> code = new ArrayList<>();
        for (Line line : header.lines()) {
            if (!line.isComment() && !line.isDirective("define") && !line.isDirective("undef")) {
                code.add(line.key());
            }
        }
        return code;
    }

    private static Map<String, List<String>> definitions(Header header) {
        Map<String, List<String>> definitions = new HashMap<>();
        for (Line line : header.lines()) {
            if (line.isDirective("define")) {
                definitions
                        .computeIfAbsent(line.defined(), unused -> new ArrayList<>())
                        .add(line.text());
            }
        }
        return definitions;
    }
}
