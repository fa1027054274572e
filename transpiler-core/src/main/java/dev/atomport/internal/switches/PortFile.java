package dev.atomport.internal.switches;

import dev.atomport.GlslTarget;
import dev.atomport.IncludeResolver;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.print.LineDirectives;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.headers.HeaderPaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One file of a port, with the place in the source of each of its lines.
 *
 * @param path below the output directory
 * @param name for a header, its path from the port
 */
public record PortFile(String path, String name, String text, List<@Nullable Span> sources) {
    public static PortFile of(MergedPort.Facts facts, String path, Printer.Printed text) {
        boolean namesFiles =
                facts.language() == Language.HLSL || facts.options().target() == GlslTarget.VULKAN;
        Printer.Printed numbered = facts.options().lineDirectives() ? LineDirectives.add(text, namesFiles) : text;
        return new PortFile(path, path, numbered.text(), numbered.sources());
    }

    /** This header as the port at a path names it. */
    public PortFile seenFrom(String port) {
        return new PortFile(path, HeaderPaths.relative(port, path), text, sources);
    }

    /** The headers that a translation kept. */
    public static List<PortFile> headersOf(Translation port) {
        return port instanceof MergedPort merged
                ? merged.files().subList(1, merged.files().size())
                : List.of();
    }

    /** Finds a translation's headers as a compiler would once they are written. */
    public static IncludeResolver includesOf(Translation port) {
        Map<String, Source> byPath = new HashMap<>();
        headersOf(port).forEach(header -> byPath.put(header.path, Source.of(header.path, header.text)));
        String own = port instanceof MergedPort merged ? merged.files().get(0).path : "";
        return (spelled, includer) -> {
            String from = includer.equals(byPath.get(includer.name())) ? includer.name() : own;
            return Optional.ofNullable(byPath.get(HeaderPaths.resolve(from, spelled)));
        };
    }

    /** Lines count from 1. */
    public Optional<Location> sourceOf(int line) {
        return Optional.ofNullable(line < 1 || line > sources.size() ? null : sources.get(line - 1))
                .map(Span::location);
    }
}
