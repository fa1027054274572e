package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each header its context: a hash of its own code and directives, of the headers that it includes, of any other file
 * that declares a name which it mentions, and of the shader's macros that it mentions. Equal contexts only propose that two
 * readings are alike; their ports are compared all the same.
 */
final class HeaderContexts {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Map<SourceFile, HeaderSelection> headers;
    private final List<Conditional> conditionals;

    /** By their names, as they were first entered. */
    private final Map<String, File> files = new HashMap<>();

    private final Deque<File> open = new ArrayDeque<>();
    private final Map<String, Object> ownMacros = new TreeMap<>();
    /** The pragmas and versions, which hold for all that follows. */
    private long settings;

    /** What has been read of a file. */
    private static final class File {
        final @Nullable HeaderSelection deferred;
        final List<String> names = new ArrayList<>();
        long hash;

        /** The offset of the {@code #include} that it is waiting at, if it is open. */
        int reached = Integer.MAX_VALUE;

        File(@Nullable HeaderSelection deferred) {
            this.deferred = deferred;
        }

        /** Shaders jump over different macros and runs of such a header, so it is known by the branches that they take. */
        boolean isLong() {
            return deferred != null && deferred.parts != null;
        }

        boolean declaresFor(HeaderSelection user) {
            if (deferred != null
                    && deferred.parts != null
                    && deferred.parts.macros.stream().anyMatch(user::mentions)) {
                return true;
            }
            for (String name : names) {
                if (user.mentions(name)) {
                    return true;
                }
            }
            for (HeaderSelection.Extent each :
                    deferred == null ? List.<HeaderSelection.Extent>of() : deferred.extents()) {
                if (each.start() < reached && user.mentions(each.name())) {
                    return true;
                }
            }
            return false;
        }
    }

    private HeaderContexts(Map<SourceFile, HeaderSelection> headers, List<Conditional> conditionals) {
        this.headers = headers;
        this.conditionals = conditionals;
        open.push(new File(null));
        files.put("", open.element());
    }

    /** The tokens lack the deferred declarations, and {@code closing} follows the last. */
    static void assign(
            Map<SourceFile, HeaderSelection> headers,
            List<Token> tokens,
            List<Trivia> closing,
            List<Conditional> conditionals,
            Map<String, String> commandLine) {
        HeaderContexts contexts = new HeaderContexts(headers, conditionals);
        commandLine.forEach((name, value) -> contexts.ownMacros.put(name.split("\\(", -1)[0], value));
        // How deep a token is in parentheses, and in the braces of functions.
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            contexts.add(token.leading());
            File file = contexts.open.element();
            // A run of deferred declarations is known by its place.
            if (token.span().length() > 0) {
                file.hash = mix(file.hash, token.text());
            } else if (!file.isLong()) {
                file.hash = mix(file.hash, token.span().offset());
            }
            char mark = token.mark();
            if (depth == 0 && i > 1 && followsDeclaredName(tokens, i)) {
                file.names.add(tokens.get(i - 1).text());
            }
            if (mark == '('
                    || (mark == '{' && (depth > 0 || (i > 0 && tokens.get(i - 1).is(")"))))) {
                depth++;
            } else if (depth > 0 && (mark == ')' || mark == '}')) {
                depth--;
            }
        }
        contexts.add(closing);
    }

    private static boolean followsDeclaredName(List<Token> tokens, int at) {
        return tokens.get(at).kind() == TokenKind.PUNCTUATOR
                && "(;=:[{,".contains(tokens.get(at).text())
                && tokens.get(at - 1).kind() == TokenKind.IDENTIFIER
                && (tokens.get(at - 2).kind() == TokenKind.IDENTIFIER
                        || ">},]".contains(tokens.get(at - 2).text()));
    }

    private void add(List<Trivia> all) {
        for (Trivia trivia : all) {
            File file = open.element();
            if (trivia instanceof Trivia.Include include) {
                enter(include);
            } else if (trivia instanceof Trivia.IncludeEnd end) {
                leave(end.header().source().name());
            } else if (trivia instanceof Trivia.Directive directive) {
                boolean local = directive.name().equals("extension")
                        || directive.words().equals(List.of("once"));
                settings = local ? settings : mix(settings, directive.words());
            } else if (open.size() > 1 && !(trivia instanceof Trivia.Comment)) {
                file.hash =
                        file.isLong() ? file.hash : mix(file.hash, trivia.span().offset());
                if (trivia instanceof Trivia.Define define) {
                    file.names.add(define.macro().identifier());
                }
            } else if (trivia instanceof Trivia.Define define) {
                ownMacros.put(define.macro().identifier(), define.macro().body());
            } else if (trivia instanceof Trivia.Undefine undefine) {
                ownMacros.remove(undefine.macro().identifier());
            }
        }
    }

    private void enter(Trivia.Include include) {
        String name = include.header().source().name();
        if (include.entered()) {
            open.element().reached = include.span().offset();
            open.push(new File(headers.get(include.header())));
            open.element().hash = name.hashCode();
            files.putIfAbsent(name, open.element());
        } else {
            addIncluded(name);
        }
    }

    private void leave(String name) {
        File file = open.pop();
        file.reached = Integer.MAX_VALUE;
        HeaderSelection header = file.deferred;
        if (header != null) {
            for (Conditional each : file.isLong() ? conditionals : List.<Conditional>of()) {
                if (each.taken() && each.span().file().equals(header.file())) {
                    file.hash = mix(file.hash, each.span().offset());
                }
            }
            // A sum, since the order of the files does not matter.
            long others = files.values().stream()
                    .filter(other -> other != file && other.declaresFor(header))
                    .mapToLong(other -> other.hash)
                    .sum();
            file.hash = mix(mix(file.hash, others), settings);
            ownMacros.forEach((macro, body) -> {
                if (header.mentions(macro)) {
                    file.hash = mix(mix(file.hash, macro), body);
                }
            });
            header.context = file.hash;
        }
        addIncluded(name);
    }

    /** A header counts alike whether it is read here or was read before. */
    private void addIncluded(String name) {
        File included = files.get(name);
        open.element().hash = mix(open.element().hash, included == null ? 0 : included.hash);
    }

    private static long mix(long hash, Object value) {
        return (Long.rotateLeft(hash, Integer.SIZE - 1) + value.hashCode()) * MULTIPLIER;
    }
}
