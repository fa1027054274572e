package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lets each warning and note of a run through once, however many shaders or entry points meet its cause. */
final class WarningTally {
    private final Set<List<Object>> seen = new HashSet<>();
    private final Map<String, Integer> byCode = new TreeMap<>();

    /** An error always is, since it is why one shader failed. The includes that led to a place make no difference. */
    boolean isNew(Diagnostic diagnostic, Path directory) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            return true;
        }
        Location at = diagnostic.location();
        if (!seen.add(
                List.of(diagnostic.code(), diagnostic.message(), fileOf(at, directory), at.line(), at.column()))) {
            return false;
        }
        if (diagnostic.severity() == Diagnostic.Severity.WARNING) {
            byCode.merge(diagnostic.code(), 1, Integer::sum);
        }
        return true;
    }

    /** A header is named by the path that found it, which differs between its includers. */
    private static String fileOf(Location at, Path directory) {
        try {
            return directory.resolve(at.file()).normalize().toString();
        } catch (InvalidPathException e) {
            return at.file();
        }
    }

    /** A line with the number of warnings of each code, the commonest first; empty if there were none. */
    String counts() {
        int total = byCode.values().stream().mapToInt(Integer::intValue).sum();
        return total == 0
                ? ""
                : byCode.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .map(code -> code.getValue() + " " + code.getKey())
                        .collect(Collectors.joining(
                                ", ", "atomport: " + total + (total == 1 ? " warning: " : " warnings: "), "\n"));
    }
}
