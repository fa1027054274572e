package dev.atomport.cli.translate;

import dev.atomport.cli.usage.CommandFailure;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that tell Make and Ninja which files each port was made from. */
final class Depfile {
    private final StringBuilder rules = new StringBuilder();
    private final Set<String> headers = new LinkedHashSet<>();

    /** The source is null for standard input. */
    void add(String port, @Nullable String source, List<String> included) {
        rules.append(escape(port)).append(':').append(source == null ? "" : " " + escape(source));
        for (String header : included) {
            rules.append(" \\\n  ").append(escape(header));
        }
        rules.append('\n');
        headers.addAll(included);
    }

    /** Each header also gets an empty rule, so that Make goes on when one has been deleted. */
    String text() {
        StringBuilder text = new StringBuilder(rules);
        for (String header : headers) {
            text.append('\n').append(escape(header)).append(":\n");
        }
        return text.toString();
    }

    static String escape(String name) {
        String path = name.replace(File.separatorChar, '/');
        StringBuilder escaped = new StringBuilder();
        int backslashes = 0;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (Character.isISOControl(c) || c == ';' || c == '|') {
                throw CommandFailure.usage("a depfile cannot hold the name " + name);
            }
            boolean drive = i == 1 && File.separatorChar == '\\';
            if (c == ' ' || c == '#' || (c == ':' && !drive)) {
                escaped.append("\\".repeat(backslashes + 1));
            }
            escaped.append(c == '$' ? "$$" : String.valueOf(c));
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        return escaped.toString();
    }
}
