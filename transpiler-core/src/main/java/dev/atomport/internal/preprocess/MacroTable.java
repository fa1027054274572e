package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros in force. Predefined ones are made when first asked for, since most shaders use none. */
final class MacroTable {
    static final String COUNTER = "__COUNTER__";

    private static final Set<String> INERT_PUNCTUATORS = Set.of("<", ">", ",", "::", "(", ")", "+", "-", "*", "/", ".");
    private static final int INERT_DEPTH = 8;

    private final Map<String, Change> changes = new HashMap<>();
    private final Map<String, Deque<Optional<Definition>>> pushed = new HashMap<>();
    private final Predefined predefined;
    private final Abridgement abridgement;
    private long work;
    private int counter;
    private int version;
    private int readVersion = Integer.MAX_VALUE;
    private boolean hidesStructure;

    /** What a name has meant since a version of the table, and what it meant before. */
    private record Change(
            @Nullable Definition definition,
            int version,
            @Nullable Change previous) {}

    MacroTable(Predefined predefined, Map<String, String> commandLine, Abridgement abridgement) {
        this.abridgement = abridgement;
        this.predefined = predefined;
        for (Map.Entry<String, String> define : commandLine.entrySet()) {
            define(parse(define.getKey() + " " + define.getValue(), "<command line>", Macro.Home.COMMAND_LINE));
        }
    }

    @Nullable
    Definition find(String name) {
        abridgement.need(name);
        Change change = changes.get(name);
        while (change != null && change.version() > readVersion) {
            change = change.previous();
        }
        if (change != null) {
            return change.definition();
        }
        String value = predefined.value(name);
        if (value == null) {
            return null;
        }
        Definition made = parse(name + " " + value, "<predefined>", Macro.Home.PREDEFINED);
        changes.putIfAbsent(name, new Change(made, 0, null));
        return made;
    }

    void define(Definition definition) {
        change(definition.macro.identifier(), definition);
        List<String> body = definition.macro.body();
        hidesStructure |= hidesStructure(body) || (isCounter(COUNTER) && body.contains(COUNTER));
    }

    /** Whether a macro with these words can change where declarations end, or what holds for those after it. */
    static boolean hidesStructure(List<String> words) {
        int braces = 0;
        for (String word : words) {
            braces += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
            if (braces < 0 || word.equals("_Pragma")) {
                return true;
            }
        }
        return braces > 0;
    }

    /** Of all that have been macros. */
    Set<String> names() {
        return changes.keySet();
    }

    void undefine(String name) {
        change(name, null);
    }

    private void change(String name, @Nullable Definition definition) {
        changes.put(name, new Change(definition, ++version, changes.get(name)));
    }

    int version() {
        return version;
    }

    /** From now on, names mean what they did at an earlier version. */
    void rewind(int earlier) {
        readVersion = earlier;
    }

    /** Whether the declarations of a run have the names and the extents that their lexemes show. */
    boolean leavesAsWritten(HeaderOutline.Run run) {
        if (hidesStructure) {
            return false;
        }
        abridgement.needMacrosAmong(run.words);
        for (String word : run.words.size() < changes.size() ? run.words : List.copyOf(changes.keySet())) {
            Definition macro = run.words.contains(word) && changes.containsKey(word) ? find(word) : null;
            if (macro != null && (run.names.contains(word) || !isInert(macro, INERT_DEPTH))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a macro can give no more than a type, a qualifier or arithmetic without a call. */
    private boolean isInert(Definition macro, int depth) {
        boolean afterName = false;
        for (Piece piece : macro.body) {
            boolean name = piece.kind() == TokenKind.IDENTIFIER;
            Definition inner = name ? find(piece.text()) : null;
            if (inner != null
                    ? depth == 0 || macro.body.size() > INERT_DEPTH || !isInert(inner, depth / 2)
                    : piece.kind() == TokenKind.PUNCTUATOR
                            && (!INERT_PUNCTUATORS.contains(piece.text()) || (afterName && piece.is("(")))) {
                return false;
            }
            afterName = name;
        }
        return true;
    }

    /** Saves a macro's definition, or that it has none, for {@link #pop}. */
    void push(String name) {
        pushed.computeIfAbsent(name, key -> new ArrayDeque<>()).push(Optional.ofNullable(find(name)));
    }

    /** What was last saved of a macro; or its present definition if nothing was. */
    Optional<Definition> pop(String name) {
        Deque<Optional<Definition>> saved = pushed.get(name);
        return saved == null || saved.isEmpty() ? Optional.ofNullable(find(name)) : saved.pop();
    }

    /** Counts tokens that expansion copies or that a header adds. */
    void charge(int tokens, Span where) {
        work += tokens;
        if (work > Limits.EXPANSION_WORK) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    Origin.at(where), "expanding macros and headers", Limits.EXPANSION_WORK + " tokens");
        }
    }

    /** In HLSL, as in C++, {@code #if true} holds. To glslang, {@code true} is a name like any other that is not defined. */
    boolean conditionsKnowTrue() {
        return predefined.language() == Language.HLSL;
    }

    /** DXC has it and glslang does not. Code that may mention it is read in its turn, used or not. */
    boolean isCounter(String name) {
        return name.equals(COUNTER) && predefined.language() == Language.HLSL;
    }

    /** The next value of {@code __COUNTER__}. */
    int count() {
        return counter++;
    }

    boolean isExhausted() {
        return work > Limits.EXPANSION_WORK;
    }

    private static Definition parse(String text, String fileName, Macro.Home home) {
        SourceFile file = new SourceFile(Source.of(fileName, text), null);
        List<Piece> line = new ArrayList<>();
        for (Lexeme lexeme : Lexer.split(text)) {
            if (!lexeme.isComment() && lexeme.kind() != TokenKind.END) {
                line.add(Piece.of(lexeme, file));
            }
        }
        return Definition.parse(line, file.start(), home);
    }
}
