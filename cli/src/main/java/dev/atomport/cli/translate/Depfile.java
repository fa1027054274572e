package dev.atomport.cli.translate;

import dev.atomport.Diagnostic;
import dev.atomport.Reporter;
import dev.atomport.cli.usage.CommandFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The rules that tell Make and Ninja which files each port was made from. Where the two disagree, Make decides. */
final class Depfile {
    /** Ninja ends a name at these, whatever escapes them. */
    private static final String ENDS_NAME_FOR_NINJA = "*?&'\"<>^`";

    private final Path directory;
    private final List<Rule> rules = new ArrayList<>();

    /** The names are as they are written, with their escapes. The source is null for standard input. */
    private record Rule(String port, @Nullable String source, List<String> headers) {}

    /** The place of a name in a rule, on which Make's reading of it depends. */
    private enum Role {
        PORT,
        SOURCE,
        HEADER
    }

    Depfile(Path directory) {
        this.directory = directory;
    }

    void add(String port, @Nullable String source, List<String> included, Reporter reporter) {
        List<Diagnostic> warnings = new ArrayList<>();
        List<String> headers = new ArrayList<>();
        for (String header : included) {
            // Without a source, a header comes first and is read as a source is.
            headers.add(write(header, source == null && headers.isEmpty() ? Role.SOURCE : Role.HEADER, warnings));
        }
        Rule rule = new Rule(
                write(port, Role.PORT, warnings),
                source == null ? null : write(source, Role.SOURCE, warnings),
                headers);
        if (reporter.report(warnings)) {
            rules.add(rule);
        }
    }

    /** The text of one rule, in place of those for each port. Any of the prerequisites may be deleted. */
    String oneRule(List<String> targets, Collection<String> prerequisites, Reporter reporter) {
        List<Diagnostic> warnings = new ArrayList<>();
        List<String> names = new ArrayList<>();
        targets.forEach(target -> names.add(write(target, Role.PORT, warnings)));
        StringBuilder rule = new StringBuilder(String.join(" ", names) + ":");
        StringBuilder emptyRules = new StringBuilder();
        for (String prerequisite : prerequisites) {
            String name = write(prerequisite, Role.HEADER, warnings);
            rule.append(" \\\n  ").append(name);
            emptyRules.append(takesEmptyRule(name) ? "\n" + name + ":\n" : "");
        }
        reporter.report(warnings);
        return rule + "\n" + emptyRules;
    }

    private String write(String given, Role role, List<Diagnostic> warnings) {
        String name = role == Role.PORT ? given : plainest(given, role);
        String refused = unwritable(name, role);
        if (refused != null) {
            throw CommandFailure.usage("a depfile cannot hold the name " + name + ", since Make would misread "
                    + refused + "; rename it, or give a relative path without it");
        }
        String doubt = doubt(name, role);
        if (doubt != null) {
            warnings.add(Diagnostic.about(name, Diagnostic.Severity.WARNING, "depfile-name", doubt));
        }
        return escape(name, role);
    }

    /** A target must be spelled as the build spells it, but any path to a prerequisite serves. */
    private String plainest(String name, Role role) {
        if (isPlain(name, role)) {
            return name;
        }
        Path path = directory.resolve(name);
        String other = Path.of(name).isAbsolute() && Objects.equals(path.getRoot(), directory.getRoot())
                ? directory.relativize(path).toString()
                : path.toString();
        return isPlain(other, role) || (unwritable(name, role) != null && unwritable(other, role) == null)
                ? other
                : name;
    }

    private boolean isPlain(String name, Role role) {
        return unwritable(name, role) == null && doubt(name, role) == null;
    }

    /** What Make misreads in a name and has no escape for, or null. */
    private @Nullable String unwritable(String name, Role role) {
        String path = name.replace(File.separatorChar, '/');
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (Character.isISOControl(c)) {
                return "its control character";
            }
            // To Make, a(b) is a member of an archive, and &: ends a group of targets.
            boolean badEnd = c == '\\'
                    || (c == ')' && path.indexOf('(') > 0)
                    || (c == '&' && role != Role.SOURCE)
                    || (c == ' ' && role != Role.PORT);
            if (c == ';' || c == '|' || (c == '=' && role != Role.HEADER) || (badEnd && i == path.length() - 1)) {
                return "its '" + c + "'";
            }
        }
        return namesHome(path.startsWith("./") ? path.substring(2) : path) ? "its '~'" : null;
    }

    private boolean namesHome(String path) {
        if (!path.startsWith("~")) {
            return false;
        }
        String user = path.substring(1).split("/", -1)[0];
        try {
            return user.isEmpty()
                    || directory.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(user) != null;
        } catch (IOException e) {
            return !(e instanceof UserPrincipalNotFoundException);
        }
    }

    /** What may go wrong with a name that is written, or null. */
    private @Nullable String doubt(String name, Role role) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (ENDS_NAME_FOR_NINJA.indexOf(c) >= 0
                    || (c == ':' && i == name.length() - 1)
                    || isEscapedForMakeAlone(c, name, role)) {
                return "Ninja would misread the '" + c + "' of this name in the depfile; Make reads it rightly";
            }
        }
        return role == Role.HEADER && !takesEmptyRule(name)
                ? "Make will stop once this header is deleted, since a depfile has no rule for a name with '=' or '%'"
                : null;
    }

    /** A target with {@code %} is a pattern, and {@code a[1]} stands for {@code a1} if there is such a file. */
    private boolean isEscapedForMakeAlone(char c, String name, Role role) {
        return (c == '%' && role == Role.PORT) || (c == '[' && matchesAnotherFile(name));
    }

    private boolean matchesAnotherFile(String name) {
        Path at = directory.resolve(name);
        for (Path above = at.getParent(); above != null; at = above, above = at.getParent()) {
            String part = String.valueOf(at.getFileName());
            if (part.contains("[")) {
                try (DirectoryStream<Path> matches = Files.newDirectoryStream(above, part)) {
                    if (matches.iterator().hasNext()) {
                        return true;
                    }
                } catch (IOException | PatternSyntaxException e) {
                    // Then Make finds no match either, and takes the name as it stands.
                }
            }
        }
        return false;
    }

    private static boolean takesEmptyRule(String header) {
        return !header.contains("=") && !header.contains("%");
    }

    /** Each header also gets an empty rule, so that Make goes on when one has been deleted. */
    String text(KeptPorts kept, String earlier) {
        StringBuilder text = new StringBuilder();
        Set<String> headers = new LinkedHashSet<>();
        for (Rule rule :
                kept.merge(rules, parse(earlier), each -> unescape(each.source()), each -> unescape(each.port()))) {
            text.append(rule.port()).append(':').append(rule.source() == null ? "" : " " + rule.source());
            for (String header : rule.headers()) {
                text.append(" \\\n  ").append(header);
            }
            text.append('\n');
            headers.addAll(rule.headers());
        }
        for (String header : headers) {
            text.append(takesEmptyRule(header) ? "\n" + header + ":\n" : "");
        }
        return text.toString();
    }

    private String escape(String name, Role role) {
        String path = name.replace(File.separatorChar, '/');
        StringBuilder escaped = new StringBuilder();
        int backslashes = 0;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            boolean drive = i == 1 && File.separatorChar == '\\';
            if (c == ' ' || c == '#' || (c == ':' && !drive) || isEscapedForMakeAlone(c, name, role)) {
                escaped.append("\\".repeat(backslashes + 1));
            }
            escaped.append(c == '$' ? "$$" : String.valueOf(c));
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        return escaped.toString();
    }

    private static @Nullable String unescape(@Nullable String word) {
        return word == null
                ? null
                : word.replaceAll("(\\\\*)\\1\\\\([ #:%\\[])", "$1$2").replace("$$", "$");
    }

    /** The rules of a text that {@link #text} made. */
    private static List<Rule> parse(String text) {
        List<Rule> rules = new ArrayList<>();
        for (String line : text.replace(" \\\n ", "").lines().toList()) {
            List<String> words = List.of(line.split("(?<!\\\\) ", -1));
            String target = words.get(0);
            if (words.size() > 1 && target.endsWith(":")) {
                rules.add(new Rule(
                        target.substring(0, target.length() - 1), words.get(1), words.subList(2, words.size())));
            }
        }
        return rules;
    }
}
