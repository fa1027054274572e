package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.switches.Line;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A shared function's file has the types of its parameters in its name only if an overload has a file too. */
final class SharedNames {
    private SharedNames() {}

    /** The shorter names, among all the files that there are. */
    static Map<String, String> shortened(Map<String, Header> headers) {
        Map<String, String> names = new HashMap<>();
        Map<String, Integer> overloads = new HashMap<>();
        headers.forEach((name, header) -> {
            if (name.startsWith(Reading.SHARED)) {
                String function = Reading.SHARED + functionOf(name.substring(1), header.lines());
                names.put(name, function);
                overloads.merge(function, 1, Integer::sum);
            }
        });
        names.values().removeIf(function -> overloads.getOrDefault(function, 0) > 1);
        return names;
    }

    private static String functionOf(String file, List<Line> lines) {
        return lines.stream()
                .filter(line -> line.header() == null
                        && !line.begins("/")
                        && line.text().indexOf('(') > 0)
                .filter(line -> !Character.isWhitespace(line.text().charAt(0)))
                .map(line ->
                        Lexer.spellings(line.text().substring(0, line.text().indexOf('('))))
                .map(words -> words.get(words.size() - 1))
                .filter(word -> file.startsWith(word + "_"))
                .max(Comparator.comparingInt(String::length))
                .orElse(file);
    }
}
