package dev.atomport.cli.translate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atomport.Location;
import dev.atomport.cli.output.JsonText;
import dev.atomport.cli.output.Uris;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/** A port's source map in the common format (ECMA-426, "version 3"), with one segment for each line that has a source. */
final class SourceMapJson {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private SourceMapJson() {}

    /** The map of a port or header with this text, whose lines count from 1. */
    static byte[] of(String text, IntFunction<Optional<Location>> sourceOf, Path target, Path directory) {
        Map<String, Integer> sources = new LinkedHashMap<>();
        StringBuilder mappings = new StringBuilder();
        int[] previous = new int[4];
        long lines = text.lines().count();
        for (int line = 1; line <= lines; line++) {
            mappings.append(line > 1 ? ";" : "");
            Location at = sourceOf.apply(line).orElse(null);
            if (at == null) {
                continue;
            }
            int source = sources.computeIfAbsent(at.file(), file -> sources.size());
            int[] segment = {0, source, Math.max(0, at.line() - 1), Math.max(0, at.column() - 1)};
            for (int i = 0; i < segment.length; i++) {
                appendVlq(mappings, segment[i] - previous[i]);
            }
            previous = segment;
        }
        ObjectNode document = JsonText.object()
                .put("version", 3)
                .put("file", target.getFileName().toString());
        ArrayNode names = document.putArray("sources");
        for (String source : sources.keySet()) {
            names.add(Uris.of(seenFrom(directory.resolve(target), source, directory)));
        }
        document.putArray("names");
        return JsonText.of(document.put("mappings", mappings.toString()));
    }

    private static String seenFrom(Path port, String source, Path directory) {
        try {
            Path file = directory.resolve(source).normalize();
            Path beside = Objects.requireNonNull(port.normalize().getParent());
            return (Objects.equals(file.getRoot(), beside.getRoot()) ? beside.relativize(file) : file).toString();
        } catch (InvalidPathException e) {
            return source;
        }
    }

    /** Five bits to a digit, lowest first, after the sign; the sixth bit says that more follow. */
    static void appendVlq(StringBuilder text, int value) {
        long rest = value < 0 ? (-(long) value << 1) | 1 : (long) value << 1;
        do {
            int digit = (int) (rest & 31);
            rest >>= 5;
            text.append(DIGITS.charAt(rest > 0 ? digit | 32 : digit));
        } while (rest > 0);
    }
}
