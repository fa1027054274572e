package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A port with kept switches or headers.
 *
 * @param files its own first, and then its headers
 */
public record MergedPort(Facts facts, boolean succeeded, List<PortFile> files, List<Diagnostic> diagnostics)
        implements Translation {
    /** What stays the same wherever its headers are put. */
    public record Facts(
            Language language,
            List<Configuration> configurations,
            Options options,
            String lineEnd,
            Optional<Reflection> reflection,
            List<String> includedFiles) {}

    static MergedPort failed(Facts facts, List<Diagnostic> reasons) {
        return new MergedPort(facts, false, List.of(new PortFile("", "", "", List.of())), reasons);
    }

    /** Prints a port, which lies at a path in the terms of its headers' paths. */
    public static MergedPort written(
            Facts facts, Document own, String path, List<PortFile> headers, List<Diagnostic> diagnostics) {
        List<PortFile> files = new ArrayList<>(List.of(PortFile.of(facts, path, own.print(facts.lineEnd()))));
        files.addAll(headers);
        return new MergedPort(facts, true, files, diagnostics);
    }

    /** The same with more diagnostics. */
    public MergedPort noting(List<Diagnostic> more) {
        Set<Diagnostic> all = new LinkedHashSet<>(diagnostics);
        all.addAll(more);
        return new MergedPort(facts, succeeded, files, List.copyOf(all));
    }

    @Override
    public String text() {
        return files.get(0).text();
    }

    @Override
    public Language language() {
        return facts.language();
    }

    @Override
    public Optional<Reflection> reflection() {
        return facts.reflection();
    }

    @Override
    public List<String> includedFiles() {
        return facts.includedFiles();
    }

    @Override
    public Optional<Location> sourceOf(int line) {
        return files.get(0).sourceOf(line);
    }

    @Override
    public List<Source> headers() {
        return PortFile.headersOf(this).stream()
                .map(file -> Source.of(file.name(), file.text()))
                .toList();
    }
}
