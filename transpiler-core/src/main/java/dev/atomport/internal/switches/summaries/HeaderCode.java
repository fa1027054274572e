package dev.atomport.internal.switches.summaries;

import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.print.files.Part;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that one header brings into the port that reads it whole: its declarations, and what is made on demand for them. */
final class HeaderCode {
    final PortedParts port;
    final HeaderSelection header;
    final List<Part> written;
    /** For each of those, in their order: itself, and what is made on demand that it is the first to need. */
    final List<List<Part>> brought = new ArrayList<>();
    /** All of these. */
    final List<Part> parts = new ArrayList<>();
    /** Those that are made on demand, by their identities. */
    final Map<String, List<Part>> onDemand = new LinkedHashMap<>();

    /** The names of the other headers whose declarations or macros it rests on, directly or not. */
    final Set<String> sources = new HashSet<>();

    private final Set<Part> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    HeaderCode(PortedParts port, HeaderSelection header) {
        this.port = port;
        this.header = header;
        written = port.writtenIn(header.file());
        for (Part part : written) {
            List<Part> own = new ArrayList<>(List.of(part));
            for (int i = 0; i < own.size(); i++) {
                for (Part needed : port.needsOf(own.get(i))) {
                    if (needed.onDemand() && seen.add(needed)) {
                        own.add(needed);
                    }
                }
            }
            brought.add(own);
            parts.addAll(own);
        }
        addRestOfSharedFiles();
        port.onDemand.forEach((identity, namesakes) -> {
            if (namesakes.stream().anyMatch(seen::contains)) {
                onDemand.put(identity, namesakes);
            }
        });
        findSources();
    }

    SourceFile file() {
        return header.file();
    }

    private void addRestOfSharedFiles() {
        Set<String> files = new HashSet<>();
        seen.forEach(part -> files.add(part.sharedFile()));
        files.remove("");
        for (Part part :
                files.isEmpty() ? List.<Part>of() : port.printed.division().parts()) {
            if (files.contains(part.sharedFile()) && seen.add(part)) {
                parts.add(part);
            }
        }
    }

    private void findSources() {
        List<Part> reached = new ArrayList<>(parts);
        Set<Part> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(parts);
        Set<SourceFile> files = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            Part part = reached.get(i);
            files.add(part.declaration().origin().first().site().file());
            for (Expansion use : port.usesAmong(port.sourceOf(part))) {
                files.add(use.macro().name().file());
            }
            for (Part needed : port.needsOf(part)) {
                if (known.add(needed)) {
                    reached.add(needed);
                }
            }
        }
        for (SourceFile each : files) {
            if (each.isHeader() && !each.equals(file())) {
                sources.add(each.source().name());
            }
        }
    }

    /** The uses of macros in it. */
    List<Expansion> uses() {
        List<Expansion> uses = new ArrayList<>();
        for (Part part : parts) {
            uses.addAll(port.usesAmong(port.sourceOf(part)));
        }
        return uses;
    }
}
