package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each header its context: a hash of its own code, of the branches that it takes, and of the macros that it
 * mentions. Equal contexts only propose that two readings are alike; their ports are compared all the same.
 */
final class HeaderContexts {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Map<SourceFile, HeaderSelection> headers;
    private final Map<SourceFile, Long> branches = new HashMap<>();
    /** By their names, as they were first entered. */
    private final Map<String, File> firsts = new HashMap<>();

    private final Deque<File> open = new ArrayDeque<>();
    /** The bodies of those that are defined, but for a long header's. */
    private final Map<String, String> macros = new HashMap<>();
    /** The pragmas and versions, which hold for all that follows. */
    private long settings;

    private int ended;
    private boolean betweenDeclarations = true;

    /** What has been read of a file. */
    private static final class File {
        final @Nullable HeaderSelection header;
        /** Where this is not the first time that it is entered, that time. */
        @Nullable
        File first;

        long hash;

        File(@Nullable HeaderSelection header) {
            this.header = header;
        }

        /** Shaders jump over different macros and runs of such a header, so it is known by the branches that they take. */
        boolean isLong() {
            return header != null && header.parts != null;
        }

        void entangle() {
            if (header != null) {
                header.separable = false;
            }
        }
    }

    private HeaderContexts(Map<SourceFile, HeaderSelection> headers) {
        this.headers = headers;
        open.push(new File(null));
    }

    /** The tokens lack the deferred declarations, and {@code closing} follows the last. */
    static void assign(
            Map<SourceFile, HeaderSelection> headers,
            List<Token> tokens,
            List<Trivia> closing,
            List<Conditional> conditionals,
            Map<String, String> commandLine) {
        HeaderContexts contexts = new HeaderContexts(headers);
        commandLine.forEach((name, value) -> contexts.macros.put(name.split("\\(", -1)[0], "-D" + value));
        for (Conditional each : conditionals) {
            if (each.taken()) {
                contexts.branches.merge(each.span().file(), mix(0, each.span().offset() + 1), HeaderContexts::mix);
            }
        }
        int depth = 0;
        for (Token token : tokens) {
            if (!token.leading().isEmpty()) {
                contexts.add(token.leading());
            }
            File file = contexts.withContent();
            // A run of deferred declarations is known by its place.
            if (token.span().length() > 0) {
                file.hash = mix(file.hash, token.text().hashCode());
            } else if (!file.isLong()) {
                file.hash = mix(file.hash, token.span().offset());
            }
            char mark = token.mark();
            depth += mark == '{' ? 1 : mark == '}' ? -1 : 0;
            contexts.betweenDeclarations = depth == 0 && (mark == ';' || mark == '}');
        }
        contexts.add(closing);
    }

    /** The file that is being read, which has just shown some code or a definition. */
    private File withContent() {
        File file = open.element();
        if (file.first != null) {
            file.first.entangle();
        }
        return file;
    }

    private void add(List<Trivia> all) {
        for (Trivia trivia : all) {
            if (trivia instanceof Trivia.Include include) {
                enter(include);
            } else if (trivia instanceof Trivia.IncludeEnd) {
                leave();
            } else if (trivia instanceof Trivia.Directive directive) {
                boolean local = directive.name().equals("extension")
                        || directive.words().equals(List.of("once"));
                settings = local ? settings : mix(settings, directive.words().hashCode());
            } else if (!(trivia instanceof Trivia.Comment) && !withContent().isLong()) {
                open.element().hash = mix(open.element().hash, trivia.span().offset());
                if (trivia instanceof Trivia.Define define) {
                    macros.put(define.macro().identifier(), define.macro().bodyText());
                } else if (trivia instanceof Trivia.Undefine undefine) {
                    macros.remove(undefine.macro().identifier());
                }
            }
        }
    }

    private void enter(Trivia.Include include) {
        String name = include.header().source().name();
        open.element().hash = mix(open.element().hash, name.hashCode());
        if (include.entered()) {
            File file = new File(headers.get(include.header()));
            file.hash = mix(name.hashCode(), branches.getOrDefault(include.header(), 0L));
            file.first = firsts.putIfAbsent(name, file);
            open.push(file);
            if (file.first != null) {
                file.entangle();
            }
            requireBoundary();
        }
    }

    private void leave() {
        requireBoundary();
        File file = open.pop();
        HeaderSelection header = file.header;
        if (header != null) {
            header.end = ended++;
            header.context = mix(mix(file.hash, settings), macrosAmong(header.outline.identifiers()));
        }
    }

    /** A sum, since their order does not matter. */
    private long macrosAmong(Set<String> words) {
        long sum = 0;
        for (String name : words.size() < macros.size() ? words : macros.keySet()) {
            String body = macros.get(name);
            sum += body != null && words.contains(name) ? mix(mix(0, name.hashCode()), body.hashCode()) : 0;
        }
        return sum;
    }

    private void requireBoundary() {
        if (!betweenDeclarations) {
            open.forEach(File::entangle);
        }
    }

    private static long mix(long hash, long value) {
        return (Long.rotateLeft(hash, Integer.SIZE - 1) + value) * MULTIPLIER;
    }
}
