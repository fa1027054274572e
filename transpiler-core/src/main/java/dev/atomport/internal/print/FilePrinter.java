package dev.atomport.internal.print;

import dev.atomport.Language;
import dev.atomport.internal.print.files.Boundary;
import dev.atomport.internal.print.files.DivideFiles;
import dev.atomport.internal.print.glsl.GlslSpelling;
import dev.atomport.internal.print.hlsl.HlslTypeNames;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Decl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a printing from one file of a port to the next. It does nothing unless headers are kept. */
final class FilePrinter {
    private final @Nullable DivideFiles files;
    private final Map<SourceFile, Supplier<Style>> surveys = new HashMap<>();
    private final Map<SourceFile, Style> styles = new HashMap<>();

    FilePrinter(@Nullable DivideFiles files, PrintState.Setting setting) {
        this.files = files;
        if (files == null) {
            return;
        }
        files.nameFiles(
                setting.names(),
                setting.dialect().language() == Language.HLSL ? HlslTypeNames::numeric : GlslSpelling::of);
        styles.put(setting.shader().text().file(), setting.style());
        List<Token> tokens = setting.shader().text().tokens();
        Map<SourceFile, Integer> starts = new HashMap<>();
        for (Token token : setting.shader().text().annotated()) {
            for (Trivia trivia : token.leading()) {
                if (trivia instanceof Trivia.Include include) {
                    starts.put(include.header(), token.index());
                } else if (trivia instanceof Trivia.IncludeEnd end) {
                    int start = starts.getOrDefault(end.header(), 0);
                    surveys.put(end.header(), () -> Style.of(tokens, start, token.index(), end.header()));
                }
            }
        }
    }

    /** Whether the declaration at this position has a file of its own. */
    boolean isShared(int position) {
        return files != null && files.steps().get(position).shared();
    }

    /** Whether the declaration at this position is in a header whose text is known. */
    boolean isKnown(int position) {
        return files != null && files.steps().get(position).known();
    }

    /** Whether the declaration at this position comes straight after the {@code #include} of a shared one. */
    boolean followsInclude(int position) {
        return files != null
                && (!files.steps().get(position).includes().isEmpty()
                        || (position > 0 && files.steps().get(position - 1).last()));
    }

    /** Whether the declarations at this position and the next are sure to be in one file. */
    boolean adjoinsNext(int position) {
        return files == null
                || (!isShared(position)
                        && !isShared(position + 1)
                        && files.steps().get(position).place()
                                == files.steps().get(position + 1).place());
    }

    /** Enters the file of a declaration, and returns the token before which it stands. */
    int begin(int position, Decl declaration, PrintState state) {
        if (files == null) {
            return declaration.origin().first().index();
        }
        DivideFiles.Step step = files.steps().get(position);
        // Only the tokens of known code matter.
        state.style = step.known() ? Style.PLAIN : styleOf(step.style());
        if (!step.includes().isEmpty()) {
            state.trivia.loose(step.place());
            step.includes().forEach(use -> state.buffer.divide(files.boundaryOf(use, step)));
        }
        return step.place();
    }

    private Style styleOf(@Nullable SourceFile file) {
        Supplier<Style> survey = surveys.remove(file);
        if (survey != null) {
            styles.put(file, survey.get());
        }
        return styles.getOrDefault(file, Style.PLAIN);
    }

    void end(int position, PrintState state) {
        if (files != null && files.steps().get(position).last()) {
            state.buffer.divide(new Boundary.SharedEnd());
        }
    }
}
