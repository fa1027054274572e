package dev.atomport.internal.merge;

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
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A port with kept switches or headers.
 *
 * @param document null if there is no port
 * @param path where the port lies, in the terms of its headers' paths once they are placed
 * @param placed the document with its headers at their final paths
 */
record MergedPort(
        Language language,
        @Nullable Document document,
        @Nullable Document placed,
        String path,
        Printer.Printed printed,
        List<Configuration> configurations,
        Options options,
        String lineEnd,
        List<Diagnostic> diagnostics,
        Optional<Reflection> reflection,
        List<String> includedFiles)
        implements Translation {
    private static final Printer.Printed NOTHING = new Printer.Printed("", List.of(), List.of());

    /** A translation that has its facts and no text yet, which is what a failed one is. */
    static MergedPort unwritten(
            Language language,
            List<Configuration> configurations,
            Options options,
            String lineEnd,
            Optional<Reflection> reflection,
            List<String> includedFiles) {
        return new MergedPort(
                language,
                null,
                null,
                "",
                NOTHING,
                configurations,
                options,
                lineEnd,
                List.of(),
                reflection,
                includedFiles);
    }

    MergedPort failed(List<Diagnostic> reasons) {
        return new MergedPort(
                language,
                null,
                null,
                "",
                NOTHING,
                List.of(),
                options,
                lineEnd,
                reasons,
                Optional.empty(),
                includedFiles);
    }

    MergedPort written(Document whole, Document atPaths, String portPath, List<Diagnostic> all) {
        Printer.Printed text = numbered(atPaths.print(portPath, lineEnd));
        return new MergedPort(
                language,
                whole,
                atPaths,
                portPath,
                text,
                configurations,
                options,
                lineEnd,
                all,
                reflection,
                includedFiles);
    }

    @Override
    public boolean succeeded() {
        return document != null;
    }

    @Override
    public String text() {
        return printed.text();
    }

    @Override
    public Optional<Location> sourceOf(int line) {
        Span source = line < 1 || line > printed.sources().size()
                ? null
                : printed.sources().get(line - 1);
        return source == null ? Optional.empty() : Optional.of(source.location());
    }

    @Override
    public List<Source> headers() {
        List<Source> files = new ArrayList<>();
        if (placed != null) {
            for (Header header : placed.headers().values()) {
                files.add(Source.of(
                        HeaderPaths.relative(path, header.path()),
                        numbered(placed.print(header, lineEnd)).text()));
            }
        }
        return files;
    }

    private Printer.Printed numbered(Printer.Printed text) {
        boolean namesFiles = language == Language.HLSL || options.target() == GlslTarget.VULKAN;
        return options.lineDirectives() ? LineDirectives.add(text, namesFiles) : text;
    }
}
