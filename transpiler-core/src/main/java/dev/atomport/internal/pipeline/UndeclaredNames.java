package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Ports a piece that uses names which it does not declare. It looks for the declarations under which the port is closest to
 * the piece, and then tries the others for each name, to tell the user which of them the port depends on.
 */
final class UndeclaredNames {
    /** Bounds on the search: ports, and their characters in all. */
    private static final int MOST_TRIALS = 1000;

    private static final int MOST_CHARACTERS = 4_000_000;

    /** What a declaration costs that the piece's author will hardly have had, in words. */
    private static final int IMPLAUSIBLE = 100;

    private final Function<Map<String, String>, Translation> porter;
    private final LikelyDeclarations likely;
    private final List<Lexeme> code;
    private final SourceFile file;
    private final Map<Map<String, String>, Translation> tried = new HashMap<>();
    private final Map<String, Diagnostic> undeclared = new LinkedHashMap<>();
    private final int mostTrials;

    /** What was found with each of the common types: a change of several names, where no single one would compile. */
    private final List<Map<String, String>> alternatives = new ArrayList<>();

    /** What the latest trial failed on. */
    private @Nullable Diagnostic obstacle;

    UndeclaredNames(
            Source piece, PieceOutline outline, Language language, Function<Map<String, String>, Translation> porter) {
        this.porter = porter;
        code = outline.code;
        file = new SourceFile(piece, null);
        likely = new LikelyDeclarations(code, language);
        mostTrials = Math.min(MOST_TRIALS, MOST_CHARACTERS / (piece.text().length() + 1));
    }

    private Translation trial(Map<String, String> declarations) {
        return tried.computeIfAbsent(declarations, paths -> porter.apply(AssumedStructs.toPort(paths)));
    }

    private boolean isSpent() {
        return tried.size() > mostTrials;
    }

    /** The declarations under which the piece ports, or null if none are found. */
    @Nullable
    Map<String, String> find(boolean needsResult) {
        Map<String, String> best = null;
        for (int preferred = 0;
                preferred < LikelyDeclarations.COMMON && (preferred == 0 || best != null);
                preferred++) {
            Map<String, String> found = needsResult && likely.returnsAValue()
                    ? declare(Map.of(), FramedPiece.RESULT, preferred)
                    : complete(Map.of(), preferred);
            if (found != null) {
                alternatives.add(found);
                found = improve(found);
            }
            best = found != null && (best == null || cost(found) < cost(best)) ? found : best;
        }
        return best;
    }

    private Map<String, String> improve(Map<String, String> start) {
        Map<String, String> best = start;
        for (String name : start.keySet()) {
            for (String declaration : likely.of(name, 0)) {
                Map<String, String> other = with(best, name, declaration);
                best = !isSpent() && trial(other).succeeded() && cost(other) < cost(best) ? other : best;
            }
        }
        return best;
    }

    private @Nullable Map<String, String> complete(Map<String, String> declarations, int preferred) {
        Diagnostic error = firstError(trial(declarations));
        if (error == null) {
            return declarations;
        }
        String name = error.code().endsWith("sl-undeclared")
                ? error.message().split("'", 3)[1]
                : AssumedStructs.missedBy(error, declarations.keySet());
        obstacle = error;
        if (name == null || declarations.containsKey(name) || likely.of(name, 0).isEmpty()) {
            return null;
        }
        undeclared.putIfAbsent(name, error);
        return declare(declarations, name, preferred);
    }

    private @Nullable Map<String, String> declare(Map<String, String> declarations, String name, int preferred) {
        for (String declaration : likely.of(name, preferred)) {
            Map<String, String> found = isSpent() ? null : complete(with(declarations, name, declaration), preferred);
            if (found != null || obstacle == null || !mayCause(name, obstacle)) {
                return found;
            }
        }
        return null;
    }

    /** Another type for a name only mends a line that has the name, and declares no other. */
    private static boolean mayCause(String name, Diagnostic error) {
        return !error.code().endsWith("sl-undeclared")
                && Lexer.spellings(error.location().lineText()).contains(AssumedStructs.lastOf(name));
    }

    private static @Nullable Diagnostic firstError(Translation port) {
        return port.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .findFirst()
                .orElse(null);
    }

    private static Map<String, String> with(Map<String, String> declarations, String name, String declaration) {
        Map<String, String> more = new LinkedHashMap<>(declarations);
        more.put(name, declaration);
        return more;
    }

    /** How many words each line has gained or lost, where gains count double, and how much the port has to say. */
    private int cost(Map<String, String> declarations) {
        Translation port = trial(declarations);
        Map<String, Integer> surplus = new HashMap<>();
        code.forEach(word -> surplus.merge(file.locate(word.offset(), 1).line() + " " + word.text(), -1, Integer::sum));
        for (Excerpt.Line line : Excerpt.linesOf(port)) {
            int number = line.source() == null ? 0 : line.source().line();
            Lexer.spellings(line.text()).forEach(word -> surplus.merge(number + " " + word, 1, Integer::sum));
        }
        return surplus.values().stream()
                        .mapToInt(count -> count > 0 ? 2 * count : -count)
                        .sum()
                + port.diagnostics().size()
                + IMPLAUSIBLE
                        * (int) declarations.entrySet().stream()
                                .filter(each -> likely.isImplausible(each.getKey(), each.getValue()))
                                .count();
    }

    Translation port(Map<String, String> declarations) {
        return trial(declarations);
    }

    /** What to tell of the declarations that were taken: a warning for those that show in the port, a note for the rest. */
    List<Diagnostic> report(Map<String, String> declarations, Location start) {
        String text = trial(declarations).text();
        Set<String> showing = declarations.keySet().stream()
                .filter(path -> likely.of(path, 0).stream().anyMatch(declaration -> {
                    Translation other = isSpent() ? null : trial(with(declarations, path, declaration));
                    return other == null || (other.succeeded() && !other.text().equals(text));
                }))
                .map(AssumedStructs::rootOf)
                .collect(Collectors.toSet());
        Map<String, String> whole = AssumedStructs.compose(declarations);
        Map<Boolean, List<String>> names =
                whole.keySet().stream().collect(Collectors.partitioningBy(showing::contains));
        if (names.getOrDefault(true, List.of()).isEmpty()
                && alternatives.stream().anyMatch(other -> !trial(other).text().equals(text))) {
            names = Map.of(true, List.copyOf(whole.keySet()));
        }
        List<Diagnostic> said = new ArrayList<>();
        names.forEach((shows, group) -> {
            if (!group.isEmpty()) {
                Diagnostic first = undeclared.get(group.get(0));
                String taken = group.stream()
                        .map(name -> name.equals(FramedPiece.RESULT)
                                ? "a result of type " + declarations.get(name) + ";"
                                : Objects.requireNonNull(whole.get(name)))
                        .collect(Collectors.joining(" "));
                Problem problem = shows ? PieceProblem.TYPE_ASSUMED : PieceProblem.NAME_UNDECLARED;
                said.add(0, problem.at(first == null ? start : first.location(), taken));
            }
        });
        return said;
    }

    /** Why no declarations were found. What is wrong only under a guess is no fault of the piece's. */
    List<Diagnostic> failure() {
        Diagnostic error = Objects.requireNonNull(obstacle);
        List<Diagnostic> causes = new ArrayList<>();
        undeclared.forEach((name, said) -> {
            if (name.equals(AssumedStructs.rootOf(name)) && (isSpent() || mayCause(name, error))) {
                causes.add(said);
            }
        });
        if (causes.isEmpty()) {
            return List.of(error);
        }
        causes.add(PieceProblem.NO_TYPE_FITS.at(error.location()));
        return causes;
    }
}
