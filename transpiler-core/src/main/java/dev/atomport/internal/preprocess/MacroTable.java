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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros in force. Predefined ones are made when first asked for, since most shaders use none. */
final class MacroTable {
    private final Map<String, Definition> definitions = new HashMap<>();
    private final Set<String> removed = new HashSet<>();
    private final Map<String, Deque<Optional<Definition>>> pushed = new HashMap<>();
    private final Predefined predefined;
    private long work;

    MacroTable(Predefined predefined, Map<String, String> commandLine) {
        this.predefined = predefined;
        for (Map.Entry<String, String> define : commandLine.entrySet()) {
            define(parse(define.getKey() + " " + define.getValue(), "<command line>", Macro.Home.COMMAND_LINE));
        }
    }

    @Nullable
    Definition find(String name) {
        Definition found = definitions.get(name);
        if (found == null) {
            String value = predefined.value(name);
            if (value != null && !removed.contains(name)) {
                found = parse(name + " " + value, "<predefined>", Macro.Home.PREDEFINED);
                define(found);
            }
        }
        return found;
    }

    void define(Definition definition) {
        definitions.put(definition.macro.identifier(), definition);
    }

    void undefine(String name) {
        definitions.remove(name);
        removed.add(name);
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
