package dev.atomport.internal.switches.headers;

import dev.atomport.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Relative paths with forward slashes, as text: a port is no file yet. */
public final class HeaderPaths {
    private HeaderPaths() {}

    /**
     * The path below the output for a header that mirrors no input. One that was found beside its includer stays beside
     * it, and any other is where its directive leads from the output itself.
     *
     * @param source the name of the includer
     * @param port the path of its port
     */
    static String ofHeader(String name, String spelled, String source, String port) {
        String path = spelled.replace('\\', '/');
        boolean beside = resolve("", name.replace('\\', '/')).equals(resolve(source.replace('\\', '/'), path));
        return resolve(beside ? port : "", path.replace(':', '_'));
    }

    /** The path of a header's port, which leads nowhere out of the output. */
    static String ofPort(String path, Language target) {
        int dot = path.lastIndexOf('.');
        String stem = dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
        return confined(stem.replace('"', '_')) + (target == Language.GLSL ? ".glsl" : ".hlsli");
    }

    /** A path that is given relative to a file's directory, without needless dots. */
    public static String resolve(String file, String relative) {
        List<String> parts = new ArrayList<>();
        for (String part : (file.substring(0, file.lastIndexOf('/') + 1) + relative).split("/", -1)) {
            if (part.equals("..")
                    && !parts.isEmpty()
                    && !parts.get(parts.size() - 1).equals("..")) {
                parts.remove(parts.size() - 1);
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** The path less whatever leads out of the directory that it starts in. */
    private static String confined(String path) {
        return path.startsWith("../") ? confined(path.substring(3)) : path;
    }

    /** How one file names another, both being confined. */
    public static String relative(String from, String to) {
        int common = 0;
        for (int i = 0; i < Math.min(from.length(), to.length()) && from.charAt(i) == to.charAt(i); i++) {
            common = from.charAt(i) == '/' ? i + 1 : common;
        }
        return "../".repeat((int)
                        from.substring(common).chars().filter(c -> c == '/').count())
                + to.substring(common);
    }

    /** The path itself if it is free, and otherwise with a number; letter case counts for nothing, as on Windows. */
    static String unique(String path, Set<String> taken) {
        String candidate = path;
        int dot = path.lastIndexOf('.');
        for (int i = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); i++) {
            candidate = path.substring(0, dot) + i + path.substring(dot);
        }
        return candidate;
    }
}
