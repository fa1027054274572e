package dev.atomport.cli.translate;

import dev.atomport.cli.usage.CommandFailure;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that tell Make and Ninja which files each port was made from. */
final class Depfile {
    /** To Make these are syntax or wildcards, or Ninja ends a name at them; and no escape is read alike by both. */
    private static final String UNWRITABLE = ";|=%*?[\\&'\"<>^`";

    private final Path directory;
    private final List<Rule> rules = new ArrayList<>();

    /** The source is null for standard input. */
    private record Rule(String port, @Nullable String source, List<String> headers) {}

    Depfile(Path directory) {
        this.directory = directory;
    }

    void add(String port, @Nullable String source, List<String> included) {
        List<String> headers = new ArrayList<>();
        for (String header : included) {
            headers.add(prerequisite(header));
        }
        rules.add(new Rule(writable(port), source == null ? null : prerequisite(source), headers));
    }

    /** A target must be spelled as the build spells it, but any path to a prerequisite serves. */
    private String prerequisite(String name) {
        Path path = Path.of(name);
        boolean shortens = flaw(name) != null && Objects.equals(path.getRoot(), directory.getRoot());
        return writable(shortens ? directory.relativize(path).toString() : name);
    }

    private static String writable(String name) {
        String flaw = flaw(name);
        if (flaw != null) {
            throw CommandFailure.usage("a depfile cannot hold the name " + name + ", since Make or Ninja would misread "
                    + flaw + "; rename it, or give a relative path without it");
        }
        return name.replace(File.separatorChar, '/');
    }

    private static @Nullable String flaw(String name) {
        String path = name.replace(File.separatorChar, '/');
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (Character.isISOControl(c)) {
                return "its control character";
            }
            // Make takes ~ for a home directory, and a(b) for a member of an archive.
            if (UNWRITABLE.indexOf(c) >= 0
                    || (c == '~' && (i == 0 || (i == 2 && path.startsWith("./"))))
                    || (i == path.length() - 1 && " :)".indexOf(c) >= 0)) {
                return "its '" + c + "'";
            }
        }
        return null;
    }

    /** Each header also gets an empty rule, so that Make goes on when one has been deleted. */
    String text(KeptPorts kept, String earlier) {
        StringBuilder text = new StringBuilder();
        Set<String> headers = new LinkedHashSet<>();
        for (Rule rule : kept.merge(rules, parse(earlier), Rule::source, Rule::port)) {
            String source = rule.source();
            text.append(escape(rule.port())).append(':').append(source == null ? "" : " " + escape(source));
            for (String header : rule.headers()) {
                text.append(" \\\n  ").append(escape(header));
            }
            text.append('\n');
            headers.addAll(rule.headers());
        }
        for (String header : headers) {
            text.append('\n').append(escape(header)).append(":\n");
        }
        return text.toString();
    }

    private static String escape(String path) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            boolean drive = i == 1 && File.separatorChar == '\\';
            if (c == ' ' || c == '#' || (c == ':' && !drive)) {
                escaped.append('\\');
            }
            escaped.append(c == '$' ? "$$" : String.valueOf(c));
        }
        return escaped.toString();
    }

    /** The rules of a text that {@link #text} made. */
    private static List<Rule> parse(String text) {
        List<Rule> rules = new ArrayList<>();
        for (String line : text.replace(" \\\n ", "").lines().toList()) {
            List<String> words = new ArrayList<>();
            for (String word : line.split("(?<!\\\\) ", -1)) {
                words.add(word.replace("\\", "").replace("$$", "$"));
            }
            String target = words.get(0);
            if (words.size() > 1 && target.endsWith(":")) {
                rules.add(new Rule(
                        target.substring(0, target.length() - 1), words.get(1), words.subList(2, words.size())));
            }
        }
        return rules;
    }
}
