package dev.atomport.internal.print.files;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.print.KnownCode;
import dev.atomport.internal.print.PlainText;
import dev.atomport.internal.print.names.Names;
import dev.atomport.internal.print.trivia.DeadCode;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts the declarations of a port in the order in which a compiler meets them in its files, and says where each file of a
 * shared declaration is included. The source's own {@code #include}s are met on the way, as comments are.
 */
public final class DivideFiles {
    /**
     * Where one declaration stands.
     *
     * @param place the token up to which the source's directives come before it
     * @param includes the shared declarations that are included directly before it
     * @param shared whether it is in the file of a shared declaration
     * @param last whether it ends that file
     * @param known whether it is in a header whose text is known
     * @param style the file whose habits it follows; null for a shared helper, which is no file's
     */
    public record Step(
            int place,
            List<Use> includes,
            boolean shared,
            boolean last,
            boolean known,
            @Nullable SourceFile style) {}

    /** A shared declaration that is included, for the first time if {@code entered}. */
    public record Use(Decl declaration, boolean entered) {}

    /** In a file's name, a longer list of types gives way to its hash. */
    private static final int LONGEST_TYPES = 24;

    private final Homes homes;
    private final @Nullable KnownCode known;
    private final List<Token> tokens;
    private final List<Decl> ordered = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Set<Decl> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Decl> prepared = Collections.newSetFromMap(new IdentityHashMap<>());
    /** Remarks and settings, which declare nothing, by the declaration that they stand before or after. */
    private final IdentityHashMap<Decl, List<Decl>> above = new IdentityHashMap<>();

    private final IdentityHashMap<Decl, Decl> beside = new IdentityHashMap<>();
    private final IdentityHashMap<Decl, String> fileNames = new IdentityHashMap<>();
    private final Shader shader;
    private List<Use> pending = new ArrayList<>();
    private int place;

    /** {@code source} is the shader before it was lowered. */
    public DivideFiles(Shader source, Shader lowered, @Nullable KnownCode known) {
        this.known = known;
        homes = new Homes(source, lowered, new Uses(lowered), known);
        tokens = lowered.text().tokens();
        List<Decl> last = attachRemarks(lowered);
        for (Decl declaration : homes.written) {
            place = homes.placeOf(declaration);
            place(declaration);
        }
        last.forEach(remark -> add(remark));
        shader = lowered.withDeclarations(ordered);
    }

    public Shader shader() {
        return shader;
    }

    /** One for each declaration of {@link #shader}. */
    public List<Step> steps() {
        return steps;
    }

    public @Nullable KnownCode known() {
        return known;
    }

    /** One for each declaration of {@link #shader}, once the files are {@linkplain #nameFiles named}. */
    public List<Part> parts(Names names, PlainText plain) {
        List<Part> parts = new ArrayList<>(ordered.size());
        for (Decl declaration : ordered) {
            Step step = steps.get(parts.size());
            Symbol symbol = declaration.symbol();
            parts.add(new Part(
                    declaration,
                    symbol == null ? "" : names.of(symbol),
                    step.shared() ? null : homes.fileAt(step.place()),
                    step.shared()
                            ? Objects.requireNonNull(
                                    fileNames.get(homes.fileOf(declaration).get(0)))
                            : "",
                    homes.isOnDemand(declaration),
                    plain.tokensOf(parts.size()),
                    () -> homes.needsOf(declaration)));
        }
        return parts;
    }

    /** Returns those that nothing follows. */
    private List<Decl> attachRemarks(Shader lowered) {
        List<Decl> waiting = new ArrayList<>();
        Decl previous = null;
        for (Decl declaration : lowered.declarations()) {
            if (declaration instanceof Decl.Remark remark && remark.isAbout(previous)) {
                beside.put(previous, remark);
            } else if (declaration.symbol() == null) {
                waiting.add(declaration);
            } else if (!waiting.isEmpty() && homes.isWritten(declaration)) {
                above.put(declaration, waiting);
                waiting = new ArrayList<>();
            }
            previous = declaration;
        }
        return waiting;
    }

    private void place(Decl declaration) {
        if (placed.add(declaration)) {
            prepare(declaration);
            include(declaration);
            above.getOrDefault(declaration, List.of()).forEach(remark -> add(remark));
            add(declaration);
        }
    }

    /** Places all that a declaration needs, even through shared ones, but for those. */
    private void prepare(Decl declaration) {
        for (Decl needed : homes.needsOf(declaration)) {
            if (!homes.isShared(needed)) {
                place(needed);
            } else if (prepared.add(needed)) {
                prepare(needed);
            }
        }
    }

    private void include(Decl user) {
        for (Decl needed : homes.needsOf(user)) {
            if (homes.isShared(needed)) {
                List<Decl> file = homes.fileOf(needed);
                boolean first = placed.addAll(file);
                pending.add(new Use(file.get(0), first));
                if (first) {
                    include(needed);
                    file.forEach(this::add);
                }
            }
        }
    }

    private void add(Decl declaration) {
        boolean shared = homes.isShared(declaration);
        List<Decl> file = homes.fileOf(declaration);
        SourceFile style = declaration.origin().exact()
                ? homes.fileAt(Homes.start(declaration))
                : shared ? null : homes.fileAt(place);
        Decl remark = beside.get(declaration);
        ordered.add(declaration);
        boolean last = shared && file.indexOf(declaration) == file.size() - 1;
        boolean isKnown = !shared && known != null && known.covers(homes.fileAt(place));
        steps.add(new Step(place, pending, shared, last, isKnown, style));
        pending = new ArrayList<>();
        if (remark != null && !shared) {
            add(remark);
        }
    }

    /** Names the file of each shared declaration after it and the types that it takes. */
    public void nameFiles(Names names, Function<Type.Numeric, String> spelling) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> namesakes = new HashMap<>();
        for (Decl declaration : ordered) {
            if (homes.isShared(declaration) && homes.fileOf(declaration).indexOf(declaration) == 0) {
                StringBuilder name = new StringBuilder(fileNameOf(declaration, names, spelling));
                while (!taken.add(name.toString())) {
                    name.append('_').append(namesakes.merge(name.toString(), 1, Integer::sum) + 1);
                }
                fileNames.put(declaration, name.toString());
            }
        }
    }

    private String fileNameOf(Decl declaration, Names names, Function<Type.Numeric, String> spelling) {
        Decl owner = homes.ownerOf(declaration);
        Symbol symbol = Objects.requireNonNull((owner == null ? declaration : owner).symbol());
        StringBuilder types = new StringBuilder(owner == null ? "" : Boundary.Shared.LAYOUT);
        for (Variable parameter : symbol instanceof FunctionSymbol f ? f.parameters() : List.<Variable>of()) {
            types.append('_').append(nameOf(parameter.type(), names, spelling));
        }
        String hash = String.format(Locale.ROOT, "_%06x", types.toString().hashCode() & 0xFFFFFF);
        return names.of(symbol) + (types.length() > LONGEST_TYPES ? hash : types);
    }

    private static String nameOf(Type type, Names names, Function<Type.Numeric, String> spelling) {
        if (type instanceof Type.Array array) {
            return nameOf(array.element(), names, spelling) + "x" + Math.max(0, array.length());
        }
        return type instanceof Type.Numeric numeric
                ? spelling.apply(numeric)
                : type instanceof StructType struct
                        ? names.of(struct)
                        : type.toString().replaceAll("\\W", "");
    }

    public Boundary boundaryOf(Use use, Step step) {
        String name = Objects.requireNonNull(fileNames.get(use.declaration()));
        return new Boundary.Shared(name, tokens.get(step.place()).site(), use.entered());
    }

    /** The functions and structs of headers that have no declaration in their place; of known ones, those with copies. */
    public List<Division.LeftOut> leftOut() {
        BitSet present = new BitSet();
        BitSet copied = new BitSet();
        for (Decl declaration : ordered) {
            Symbol symbol = declaration.symbol();
            if (symbol != null && (declaration.origin().exact() || shader.isEntry(symbol))) {
                (homes.isWritten(declaration) ? present : copied).set(Homes.start(declaration));
            }
        }
        List<Division.LeftOut> all = new ArrayList<>();
        for (DeadCode.Definition definition : DeadCode.definitions(tokens, present)) {
            Token first = tokens.get(definition.start());
            Token last = tokens.get(definition.end() - 1);
            SourceFile file = first.site().file();
            int copy = copied.nextSetBit(definition.start());
            boolean isCopied = copy >= 0 && copy < definition.end();
            if (file.isHeader()
                    && (isCopied || known == null || !known.covers(file))
                    && last.expansion() == null
                    && last.span().file().equals(file)) {
                int start = startOfComments(first);
                all.add(new Division.LeftOut(
                        definition.name(),
                        new Span(file, start, last.span().end() - start),
                        first.site().offset(),
                        isCopied));
            }
        }
        return all;
    }

    /** Where the comments begin that stand on lines of their own directly above a token. */
    private static int startOfComments(Token token) {
        int start = token.site().offset();
        int breaks = token.lineBreaks();
        for (int i = token.leading().size() - 1; i >= 0 && breaks == 1; i--) {
            if (!(token.leading().get(i) instanceof Trivia.Comment comment)
                    || !isFirstOnLine(comment.span())
                    || !token.site()
                            .file()
                            .text()
                            .substring(comment.span().end(), start)
                            .isBlank()) {
                break;
            }
            start = comment.span().offset();
            breaks = comment.lineBreaks();
        }
        return start;
    }

    private static boolean isFirstOnLine(Span span) {
        SourceFile file = span.file();
        return file.lineStart(span.offset()) + file.indentation(span.offset()).length() == span.offset();
    }
}
