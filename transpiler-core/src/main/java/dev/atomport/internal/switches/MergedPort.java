package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.print.LineDirectives;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.switches.headers.Header;
import dev.atomport.internal.switches.headers.HeaderPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A port with kept switches or headers.
 *
 * @param document null if there is no port
 * @param files its own first, and then its headers
 */
public record MergedPort(Facts facts, @Nullable Document document, List<PortFile> files, List<Diagnostic> diagnostics)
        implements Translation {
    /**
     * What stays the same wherever its headers are put.
     *
     * @param checked the configurations, and each again with its switches left to their defaults
     */
    public record Facts(
            Language language,
            List<Configuration> configurations,
            Set<Configuration> checked,
            Options options,
            String lineEnd,
            Optional<Reflection> reflection,
            List<String> includedFiles) {}

    static MergedPort failed(Facts facts, List<Diagnostic> reasons) {
        return new MergedPort(facts, null, List.of(new PortFile("", "", "", List.of())), reasons);
    }

    /**
     * Prints a port.
     *
     * @param placed the document with its headers at their final paths
     * @param path where the port lies, in the terms of those paths
     */
    public static MergedPort written(
            Facts facts, Document own, Document placed, String path, List<Diagnostic> diagnostics) {
        List<PortFile> files = new ArrayList<>(List.of(file(facts, path, path, placed.print(path, facts.lineEnd()))));
        for (Header header : placed.headers().values()) {
            files.add(file(facts, header.path(), HeaderPaths.relative(path, header.path()), placed.print(header)));
        }
        return new MergedPort(facts, own, files, diagnostics);
    }

    private static PortFile file(Facts facts, String path, String name, Printer.Printed text) {
        boolean namesFiles =
                facts.language() == Language.HLSL || facts.options().target() == GlslTarget.VULKAN;
        Printer.Printed numbered = facts.options().lineDirectives() ? LineDirectives.add(text, namesFiles) : text;
        return new PortFile(path, name, numbered.text(), numbered.sources());
    }

    @Override
    public boolean succeeded() {
        return document != null;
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
