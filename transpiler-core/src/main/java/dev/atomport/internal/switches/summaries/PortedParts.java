package dev.atomport.internal.switches.summaries;

import dev.atomport.internal.print.Printer;
import dev.atomport.internal.print.files.Part;
import dev.atomport.internal.print.macros.MacroPlan;
import dev.atomport.internal.print.names.NamesInUse;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.switches.headers.CutHeaders;
import dev.atomport.internal.switches.headers.Reading;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations of one port with kept headers, as a summary looks them up. */
public final class PortedParts {
    /** The position of a declaration that stands in a header and has no place there. */
    static final long NOWHERE = -1;

    private static final int EXPANSION_BITS = 24;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    final TokenStream source;
    final Printer.Printed printed;
    final MacroPlan macros;
    final Decisions decisions;
    final CutHeaders.Pieces pieces;
    /** Those that are made on demand, by their identities. */
    final Map<String, List<Part>> onDemand = new LinkedHashMap<>();

    private final Map<SourceFile, List<Part>> written = new HashMap<>();
    private final Map<SourceFile, Map<Long, Long>> hashes = new HashMap<>();
    private final IdentityHashMap<Decl, Part> byDeclaration = new IdentityHashMap<>();
    private final IdentityHashMap<Part, List<Part>> needs = new IdentityHashMap<>();
    private final Map<SourceFile, Set<Macro>> macrosByFile = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>();
    private @Nullable Set<Part> reached;
    private @Nullable Set<Part> addedViews;
    private @Nullable Set<String> words;

    public PortedParts(TokenStream source, Printer.Printed printed, CutHeaders.Pieces pieces, Decisions decisions) {
        this.decisions = decisions;
        this.source = source;
        this.printed = printed;
        this.macros = Objects.requireNonNull(printed.macros());
        this.pieces = pieces;
        for (Part part : printed.division().parts()) {
            if (part.onDemand()) {
                onDemand.computeIfAbsent(Part.identityOf(part.declaration()), unused -> new ArrayList<>(1))
                        .add(part);
            } else {
                written.computeIfAbsent(part.file(), unused -> new ArrayList<>())
                        .add(part);
            }
        }
    }

    /** Where a token is in its file, the same for every shader: its offset, and its number within a macro that stands there. */
    static long positionOf(Token token) {
        Expansion macro = token.expansion() == null ? null : token.expansion().outermost();
        return macro == null
                ? positionAt(token.span().offset())
                : positionAt(macro.site().offset()) + token.index() - macro.first();
    }

    static long positionAt(int offset) {
        return (long) offset << EXPANSION_BITS;
    }

    static int offsetOf(long position) {
        return (int) (position >> EXPANSION_BITS);
    }

    static long positionOf(Part part) {
        Token first = part.declaration().origin().first();
        return first.index() >= 0 && first.site().file().equals(part.file()) ? positionOf(first) : NOWHERE;
    }

    /** That of their tokens, and of what they need of the shader. */
    long hashOf(List<Part> parts) {
        long hash = 0;
        for (Part part : parts) {
            hash = mix(
                    hash,
                    part.declaration() instanceof Decl.Remark remark
                            ? remark.text().hashCode()
                            : 1);
            hash = mix(hash, needsOfShader(part).hashCode());
            for (Token token : part.tokens()) {
                hash = mix(hash, token.text().hashCode());
            }
        }
        return hash;
    }

    Set<String> needsOfShader(Part part) {
        Symbol symbol = part.declaration().symbol();
        return symbol == null ? Set.of() : decisions.needsOf(symbol);
    }

    static long mix(long hash, long value) {
        return (Long.rotateLeft(hash, Integer.SIZE - 1) + value) * MULTIPLIER;
    }

    /** Those of a header that are not made on demand. */
    List<Part> writtenIn(SourceFile header) {
        return written.getOrDefault(header, List.of());
    }

    /** The hashes of their tokens, by their positions. */
    Map<Long, Long> hashesIn(SourceFile header) {
        return hashes.computeIfAbsent(header, file -> {
            Map<Long, Long> all = new HashMap<>();
            for (Part part : writtenIn(file)) {
                all.merge(positionOf(part), hashOf(List.of(part)), PortedParts::mix);
            }
            return all;
        });
    }

    List<Part> needsOf(Part user) {
        if (byDeclaration.isEmpty()) {
            printed.division().parts().forEach(part -> byDeclaration.put(part.declaration(), part));
        }
        List<Part> all = needs.get(user);
        if (all == null) {
            all = new ArrayList<>();
            for (Decl declaration : user.needs().get()) {
                all.add(Objects.requireNonNull(byDeclaration.get(declaration)));
            }
            needs.put(user, all);
        }
        return all;
    }

    /** Whether the entry point needs it, directly or not. */
    boolean isReached(Part part) {
        if (reached == null) {
            reached = Collections.newSetFromMap(new IdentityHashMap<>());
            Deque<Part> pending = new ArrayDeque<>(printed.division().parts());
            pending.removeIf(each -> !each.name().equals("main"));
            for (Part next = pending.poll(); next != null; next = pending.poll()) {
                if (reached.add(next)) {
                    pending.addAll(needsOf(next));
                }
            }
        }
        return reached.contains(part);
    }

    /** The source's tokens that a declaration is the port of; none if a lowering made it up. */
    List<Token> sourceOf(Part part) {
        Origin origin = part.declaration().origin();
        int first = origin.first().index();
        return origin.exact() && first >= 0 && first <= origin.last().index()
                ? source.tokens().subList(first, origin.last().index() + 1)
                : List.of();
    }

    /** The uses of macros that begin among some tokens of the source. */
    List<Expansion> usesAmong(List<Token> tokens) {
        return tokens.isEmpty()
                ? List.of()
                : source.expansions()
                        .subList(
                                firstUseFrom(tokens.get(0).index()),
                                firstUseFrom(tokens.get(tokens.size() - 1).index() + 1));
    }

    private int firstUseFrom(int token) {
        int low = 0;
        for (int high = source.expansions().size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (source.expansions().get(middle).first() < token) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Set<Macro> macrosUsedIn(SourceFile file) {
        if (macrosByFile.isEmpty()) {
            for (Expansion use : source.expansions()) {
                if (!use.isArgument() && use.macro().home() != Macro.Home.PREDEFINED) {
                    macrosByFile
                            .computeIfAbsent(use.outermost().site().file(), unused -> new HashSet<>())
                            .add(use.macro());
                }
            }
        }
        return macrosByFile.getOrDefault(file, Set.of());
    }

    /** The names that it declares outside functions, makes up, or calls built-in functions by. */
    Set<String> takenNames() {
        if (takenNames.isEmpty()) {
            NamesInUse names = printed.division().names();
            List.of(names.globals(), names.called(), names.madeUp()).forEach(takenNames::addAll);
        }
        return takenNames;
    }

    /** Whether a name is that of some functions and of nothing else outside them. */
    boolean hasOnlyFunctions(String name) {
        for (Part part : printed.division().parts()) {
            if (part.name().equals(name)) {
                return part.declaration() instanceof Decl.Function;
            }
        }
        return !printed.division().names().globals().contains(name)
                && !printed.division().names().called().contains(name);
    }

    /** Whether a lowering has declared it beside a resource of the source, as another view that some code needs. */
    boolean isAddedView(Part part) {
        if (addedViews == null) {
            addedViews = Collections.newSetFromMap(new IdentityHashMap<>());
            Set<Integer> places = new HashSet<>();
            for (Part each : printed.division().parts()) {
                if (each.declaration() instanceof Decl.Resource resource
                        && !each.onDemand()
                        && !places.add(resource.variable().origin().first().index())
                        && !(Types.innermost(resource.variable().type()) instanceof Type.Sampler)) {
                    addedViews.add(each);
                }
            }
        }
        return addedViews.contains(part);
    }

    /** All the identifiers of the port, once every macro is expanded. */
    Set<String> words() {
        if (words == null) {
            words = new HashSet<>();
            addWords(Objects.requireNonNull(printed.division().plain()).tokens(), words);
        }
        return words;
    }

    static void addWords(List<Token> tokens, Set<String> into) {
        for (Token token : tokens) {
            if (token.kind() == TokenKind.IDENTIFIER) {
                into.add(token.text());
            }
        }
    }

    /** Null if any header has been inlined, since its lines are then another's. */
    @Nullable
    Reading readingOf(SourceFile header) {
        int at = pieces.entered().indexOf(header);
        return at < 0 || !pieces.diagnostics().isEmpty()
                ? null
                : pieces.readings().get(at);
    }
}
