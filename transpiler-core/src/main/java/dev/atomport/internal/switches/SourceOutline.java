package dev.atomport.internal.switches;

import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The {@code #if} groups of one file as its author wrote them, whichever branches are taken. */
public final class SourceOutline {
    /** The headers that all shaders read alike, each for as long as its source is kept. */
    private static final Map<Source, SourceOutline> HEADERS = Collections.synchronizedMap(new WeakHashMap<>());

    /** In the order of the file. */
    private final List<IfBranch> branches = new ArrayList<>();

    /**
     * One conditional directive.
     *
     * @param text with its indentation and comments
     * @param words its tokens after the {@code #}, the keyword first
     * @param blanks the empty lines before it
     * @param blanksAfter those after it
     */
    public record Directive(String text, List<String> words, int start, int end, int blanks, int blanksAfter) {
        public String keyword() {
            return words.get(0);
        }
    }

    /** An {@code #if} with its {@code #elif}s and {@code #else}. */
    public static final class Group {
        public final List<IfBranch> branches = new ArrayList<>();
        public final @Nullable IfBranch parent;

        public @Nullable Directive closing;

        private Group(@Nullable IfBranch parent) {
            this.parent = parent;
        }
    }

    /** A directive, and the text from there to the next of its group. */
    public static final class IfBranch {
        public final Group group;
        public final Directive opening;
        public boolean hasCode;
        private int end = Integer.MAX_VALUE;

        private IfBranch(Group group, Directive opening) {
            this.group = group;
            this.opening = opening;
        }
    }

    /** That of a file which is read in this language, as part of a shader with the given text. */
    static SourceOutline of(SourceFile file, Language language, String shader) {
        SourceOutline known = HEADERS.get(file.source());
        if (known != null) {
            return known;
        }
        SourceOutline outline = new SourceOutline(file.source(), Lexer.split(file.text(), language, shader));
        if (file.isHeader() && file.text().lines().noneMatch(SourceOutline::isContinuedForSome)) {
            HEADERS.put(file.source(), outline);
        }
        return outline;
    }

    /** Languages and versions differ on a backslash that ends a comment or precedes blanks. */
    private static boolean isContinuedForSome(String line) {
        return line.stripTrailing().endsWith("\\") && (!line.endsWith("\\") || line.contains("//"));
    }

    public SourceOutline(Source source, List<Lexeme> lexemes) {
        SourceFile file = new SourceFile(source, null);
        IfBranch open = null;
        for (int first = 0, end = 1; end < lexemes.size(); first = end++) {
            while (lexemes.get(end).lineBreaks() == 0) {
                end++;
            }
            List<String> words = new ArrayList<>();
            for (Lexeme lexeme : lexemes.subList(first, end)) {
                if (!lexeme.isComment()) {
                    words.add(lexeme.text());
                }
            }
            String keyword = words.size() > 1 && words.get(0).equals("#") ? words.get(1) : "";
            if (open != null && List.of("elif", "else", "endif").contains(keyword)) {
                open = follow(open, directive(file, lexemes, first, end, words));
                continue;
            }
            if (open != null) {
                open.hasCode |= !words.isEmpty();
            }
            if (List.of("if", "ifdef", "ifndef").contains(keyword)) {
                open = add(new Group(open), directive(file, lexemes, first, end, words));
            }
        }
    }

    /** In the order of the file. */
    public List<IfBranch> branches() {
        return branches;
    }

    boolean has(Group group) {
        IfBranch first = group.branches.get(0);
        return first.equals(at(first.opening.start()));
    }

    private static Directive directive(SourceFile file, List<Lexeme> lexemes, int first, int end, List<String> words) {
        int from = lexemes.get(first).offset();
        int to = lexemes.get(end - 1).end();
        return new Directive(
                file.indentation(from) + Line.plain(file.text().substring(from, to)),
                words.subList(1, words.size()),
                from,
                to,
                Math.min(1, Math.max(0, lexemes.get(first).lineBreaks() - 1)),
                Math.min(1, lexemes.get(end).lineBreaks() - 1));
    }

    /** Ends a branch, and returns the one that is open after the directive. */
    private @Nullable IfBranch follow(IfBranch open, Directive directive) {
        open.end = directive.start();
        if (!directive.keyword().equals("endif")) {
            return add(open.group, directive);
        }
        open.group.closing = directive;
        return open.group.parent;
    }

    private IfBranch add(Group group, Directive opening) {
        IfBranch branch = new IfBranch(group, opening);
        group.branches.add(branch);
        branches.add(branch);
        return branch;
    }

    /** The innermost branch round an offset; a branch's own directive lies in it. */
    public @Nullable IfBranch at(int offset) {
        int low = 0;
        int high = branches.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (branches.get(middle).opening.start() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        IfBranch branch = low == 0 ? null : branches.get(low - 1);
        while (branch != null && branch.end <= offset) {
            branch = branch.group.parent;
        }
        return branch;
    }
}
