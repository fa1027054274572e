package dev.atomport.internal.print;

import dev.atomport.Reflection;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.print.macros.MacroKeeper;
import dev.atomport.internal.print.macros.MacroPlan;
import dev.atomport.internal.print.names.Namer;
import dev.atomport.internal.print.trivia.TriviaIndex;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Prints a lowered shader. */
public final class Printer {
    private Printer() {}

    /**
     * A port's text.
     *
     * @param sources for each line, the place that it comes from, or null
     * @param renames each once
     * @param lostUses the uses of kept macros that the text does not have
     */
    public record Printed(
            String text, List<@Nullable Span> sources, List<Reflection.Rename> renames, List<Expansion> lostUses) {
        public Printed(String text, List<@Nullable Span> sources, List<Reflection.Rename> renames) {
            this(text, sources, renames, List.of());
        }
    }

    /** With {@code wholeHeaders}, a header keeps its comments and constants even where the shader does not use them. */
    public static Printed print(
            Shader shader, Dialect dialect, boolean wholeHeaders, Decisions decisions, Diagnostics diagnostics) {
        Namer namer = new Namer(shader, dialect, decisions, diagnostics);
        Style style = Style.of(shader.text());
        Set<SourceFile> usedHeaders = new HashSet<>();
        for (Decl declaration : shader.text().headers().isEmpty() ? List.<Decl>of() : shader.declarations()) {
            usedHeaders.add(declaration.origin().first().site().file());
        }
        Predicate<SourceFile> isPrinted = file -> wholeHeaders || !file.isHeader() || usedHeaders.contains(file);
        PrintState.Setting setting =
                new PrintState.Setting(shader, dialect, namer.names, style, new TriviaIndex(shader), isPrinted);
        MacroPlan plan = new MacroPlan(shader.text());
        MacroKeeper keeper = new MacroKeeper(shader.text(), dialect, plan, wholeHeaders, restoresMacros -> {
            PrintState state = new PrintState(setting, plan, restoresMacros);
            new DeclarationPrinter(state).print(shader);
            return state;
        });
        TextBuffer buffer = keeper.print(diagnostics).buffer;
        String text = style.lineEnd().equals("\n")
                ? buffer.toString()
                : buffer.toString().replace("\n", style.lineEnd());
        return new Printed(
                text, buffer.lineSources(), List.copyOf(new LinkedHashSet<>(namer.renames)), keeper.lostUses);
    }
}
