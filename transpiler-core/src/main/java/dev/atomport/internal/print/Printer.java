package dev.atomport.internal.print;

import dev.atomport.Reflection;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.print.files.DivideFiles;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.print.macros.HeaderMacros;
import dev.atomport.internal.print.macros.MacroKeeper;
import dev.atomport.internal.print.macros.MacroPlan;
import dev.atomport.internal.print.macros.MacroTrial;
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
import java.util.function.IntPredicate;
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
            String text,
            List<@Nullable Span> sources,
            List<Reflection.Rename> renames,
            List<Expansion> lostUses,
            @Nullable MacroPlan macros,
            Division division) {
        public Printed(String text, List<@Nullable Span> sources, List<Reflection.Rename> renames) {
            this(text, sources, renames, List.of(), null, Division.NONE);
        }
    }

    /** With {@code files}, which has the same shader, headers are printed whole and the text is divided among them. */
    public static Printed print(
            Shader shader,
            Dialect dialect,
            @Nullable DivideFiles files,
            Decisions decisions,
            @Nullable MacroTrial trial,
            Diagnostics diagnostics) {
        KnownCode known = files == null ? null : files.known();
        Namer namer = new Namer(shader, dialect, decisions, known, diagnostics);
        Style style = Style.of(shader.text());
        Set<SourceFile> usedHeaders = new HashSet<>();
        for (Decl declaration : shader.text().headers().isEmpty() ? List.<Decl>of() : shader.declarations()) {
            usedHeaders.add(declaration.origin().first().site().file());
        }
        Predicate<SourceFile> isPrinted = file -> files != null || !file.isHeader() || usedHeaders.contains(file);
        PrintState.Setting setting =
                new PrintState.Setting(shader, dialect, namer.names, style, new TriviaIndex(shader), isPrinted);
        HeaderMacros macros = files == null ? null : new HeaderMacros(shader.text(), dialect.language());
        MacroPlan plan = new MacroPlan(shader.text(), macros);
        FilePrinter filePrinter = new FilePrinter(files, setting);
        IntPredicate isKnown = filePrinter::isKnown;
        if (known != null) {
            setting.index().omit(known::covers, isKnown);
        }
        MacroKeeper keeper = new MacroKeeper(shader, dialect, plan, known, restoresMacros -> {
            PrintState state = new PrintState(setting, plan, restoresMacros, isKnown);
            new DeclarationPrinter(state).print(shader, filePrinter);
            return state;
        });
        PrintState last = keeper.print(trial, diagnostics);
        TextBuffer buffer = last.buffer;
        PlainText plain = known == null ? keeper.plainIfPrinted() : keeper.plain();
        Division division = files == null || macros == null
                ? Division.NONE
                : new Division(
                        buffer.boundaries(),
                        files.leftOut(),
                        last.trivia.provisional(),
                        macros.barred(),
                        plan.respelled(),
                        namer.inUse(),
                        plain == null ? null : plain.text(),
                        plain == null || known == null ? List.of() : files.parts(namer.names, plain));
        String text = style.lineEnd().equals("\n")
                ? buffer.toString()
                : buffer.toString().replace("\n", style.lineEnd());
        return new Printed(
                text,
                buffer.lineSources(),
                List.copyOf(new LinkedHashSet<>(namer.renames)),
                keeper.lostUses,
                plan,
                division);
    }
}
