package dev.atomport.internal.print.files;

import dev.atomport.Language;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.print.KnownCode;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Says which file each declaration of a port belongs in. One that the source wrote stays at its place. One that exists
 * only where it is used, such as a helper or the instance of a template, must not make a header's text depend on who
 * includes it. So it goes:
 *
 * <ul>
 *   <li>in the header that it is made from, if that header is the first to need it;
 *   <li>in the shader, if no header needs it and it is no plain copy of a header's code;
 *   <li>otherwise in a file of its own, which all that need it include.
 * </ul>
 */
final class Homes {
    private static final int NOWHERE = -1;

    /** Those that have a place in the source, in its order. */
    final List<Decl> written = new ArrayList<>();

    private final Shader shader;
    private final Uses uses;
    private final List<Token> tokens;
    private final BitSet inFunctions = new BitSet();
    private final BitSet inTemplates = new BitSet();
    /** How many handles each function of the source takes, by its first token. */
    private final Map<Integer, Long> handles = new HashMap<>();

    /** The structs and resources of headers, by their first tokens. */
    private final NavigableMap<Integer, Decl> layouts = new TreeMap<>();
    /** The constants that were made for each such struct, such as its members' offsets. They share one file. */
    private final IdentityHashMap<Decl, List<Decl>> constants = new IdentityHashMap<>();

    private final IdentityHashMap<Decl, Integer> places = new IdentityHashMap<>();
    private final IdentityHashMap<Decl, Demand> demands = new IdentityHashMap<>();
    private final Set<Decl> shared = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Decl> hostedByKnown = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Decl> includedByKnown = Collections.newSetFromMap(new IdentityHashMap<>());

    /** What is known of a declaration that exists because it is used. */
    private static final class Demand {
        /** The first token of the last written declaration that it is made from. */
        int base = NOWHERE;

        boolean needsShader;
        int firstUser = NOWHERE;
        boolean neededByHeader;
    }

    Homes(Shader source, Shader lowered, Uses uses, @Nullable KnownCode known) {
        shader = lowered;
        this.uses = uses;
        tokens = lowered.text().tokens();
        survey(source);
        BitSet defined = new BitSet();
        for (Decl declaration : lowered.declarations()) {
            if (declaration.symbol() != null && !isOnDemand(declaration, defined)) {
                places.put(declaration, isVaryingOfHeader(declaration) ? entryPlace() : start(declaration));
                written.add(declaration);
            } else if (known != null && declaration.symbol() != null && joinsKnownHeader(declaration, known)) {
                written.add(declaration);
            } else if (ownerOf(declaration) != null) {
                constants
                        .computeIfAbsent(ownerOf(declaration), unused -> new ArrayList<>())
                        .add(declaration);
            }
        }
        written.sort(Comparator.comparingInt(this::placeOf));
        written.forEach(user -> demand(user, placeOf(user)));
        for (Decl declaration : lowered.declarations()) {
            // The host binds a resource whether or not it is used.
            if (declaration instanceof Decl.Resource && !isWritten(declaration) && !demands.containsKey(declaration)) {
                places.put(declaration, entryPlace());
                written.add(0, declaration);
                demand(declaration, entryPlace());
            }
        }
        written.sort(Comparator.comparingInt(this::placeOf));
        for (Decl declaration : lowered.declarations()) {
            Demand demand = demands.get(declaration);
            if (demand != null
                    && (demand.neededByHeader
                            || includedByKnown.contains(declaration)
                            || ownerOf(declaration) != null
                            || (declaration.origin().exact() && !demand.needsShader))) {
                share(declaration);
            }
        }
    }

    /** Follows a known header, whose user of a declaration this shader may lack. Returns whether that header has it. */
    private boolean joinsKnownHeader(Decl declaration, KnownCode known) {
        String identity = Part.identityOf(declaration);
        SourceFile host = known.hostOf(identity);
        int last = host == null ? NOWHERE : tokens.size() - 1;
        while (last != NOWHERE && !fileAt(last).equals(host)) {
            last--;
        }
        if (last != NOWHERE) {
            places.put(declaration, last);
            hostedByKnown.add(declaration);
        } else if (known.shares(identity)) {
            includedByKnown.add(declaration);
        }
        return last != NOWHERE;
    }

    boolean isOnDemand(Decl declaration) {
        return demands.containsKey(declaration) || hostedByKnown.contains(declaration) || isShared(declaration);
    }

    /** Whether it has a fixed place. */
    boolean isWritten(Decl declaration) {
        return places.containsKey(declaration);
    }

    /** For a written one: the token before which it stands. */
    int placeOf(Decl declaration) {
        return Objects.requireNonNull(places.get(declaration));
    }

    /** Whether it has a file of its own. */
    boolean isShared(Decl declaration) {
        return shared.contains(declaration);
    }

    /** All that is in the file of a shared declaration. */
    List<Decl> fileOf(Decl declaration) {
        return constants.getOrDefault(ownerOf(declaration), List.of(declaration));
    }

    /** The struct or resource of a header whose layout a constant describes. */
    @Nullable
    Decl ownerOf(Decl declaration) {
        boolean isConstant = declaration instanceof Decl.Global global
                && !global.origin().exact()
                && global.variable().has(Qualifier.CONST)
                && global.initialiser() instanceof Expr.Literal;
        Map.Entry<Integer, Decl> around = isConstant ? layouts.floorEntry(start(declaration)) : null;
        return around != null
                        && start(declaration)
                                <= around.getValue().origin().last().index()
                ? around.getValue()
                : null;
    }

    /** The first declaration of each symbol that another mentions. */
    List<Decl> needsOf(Decl declaration) {
        List<Decl> needs = new ArrayList<>();
        for (Symbol symbol : uses.mentionedBy(declaration).keySet()) {
            if (!symbol.equals(declaration.symbol())) {
                needs.add(uses.declarationsOf(symbol).get(0));
            }
        }
        return needs;
    }

    private void survey(Shader source) {
        for (Decl declaration : source.declarations()) {
            if ((declaration instanceof Decl.Struct || declaration instanceof Decl.Resource)
                    && declaration.origin().exact()
                    && declaration.origin().inHeader()) {
                layouts.put(start(declaration), declaration);
            }
        }
        for (Decl.Function function : source.all(Decl.Function.class)) {
            if (function.origin().exact()
                    && start(function) <= function.origin().last().index()) {
                inFunctions.set(start(function), function.origin().last().index() + 1);
                handles.put(start(function), handlesOf(function.symbol()));
            }
        }
        for (int i = 0; source.language() == Language.HLSL && i < tokens.size() - 1; i++) {
            if (tokens.get(i + 1).mark() == '<'
                    && tokens.get(i).is("template")
                    && fileAt(i).isHeader()) {
                inTemplates.set(i, endOfDeclaration(i));
            }
        }
    }

    private int endOfDeclaration(int start) {
        int depth = 0;
        int at = start;
        while (at < tokens.size() - 1) {
            char mark = tokens.get(at++).mark();
            depth += mark == '{' ? 1 : mark == '}' ? -1 : 0;
            if (depth == 0 && (mark == '}' || mark == ';')) {
                break;
            }
        }
        return at;
    }

    private static long handlesOf(FunctionSymbol function) {
        return function.parameters().stream()
                .filter(parameter -> Types.isHandle(Types.innermost(parameter.type())))
                .count();
    }

    /** {@code defined} collects the functions of the source that have their definition. */
    private boolean isOnDemand(Decl declaration, BitSet defined) {
        int start = start(declaration);
        if (shader.isEntry(declaration.symbol()) || isVarying(declaration)) {
            return false;
        } else if (inTemplates.get(start)
                || (Pointers.isMemory(declaration)
                        && fileAt(start).isHeader()
                        && (shader.language() == Language.GLSL
                                || !declaration.origin().exact()))) {
            return true;
        } else if (shader.language() == Language.GLSL
                && declaration instanceof Decl.Struct struct
                && Pointers.isPointer(struct.type())) {
            return false;
        } else if (declaration instanceof Decl.Function function) {
            if (!function.origin().exact()
                    || function.body() == null
                    || !fileAt(start).isHeader()) {
                return !function.origin().exact()
                        && uses.declarationsOf(function.symbol()).size() == 1;
            }
            boolean specialised = handlesOf(function.symbol()) < handles.getOrDefault(start, 0L);
            boolean copy = specialised || defined.get(start);
            defined.set(start);
            return copy && uses.declarationsOf(function.symbol()).size() == 1;
        } else if (declaration.origin().exact() || ownerOf(declaration) instanceof Decl.Resource) {
            return false;
        } else if (declaration instanceof Decl.Resource resource) {
            return inFunctions.get(start) || resource.binding().heap();
        }
        return inFunctions.get(start) || fileAt(start).isHeader();
    }

    private static boolean isVarying(Decl declaration) {
        return declaration.symbol() instanceof Variable variable
                && (variable.storage() == Variable.Storage.STAGE_INPUT
                        || variable.storage() == Variable.Storage.STAGE_OUTPUT);
    }

    /** One that stands for a field of a header's struct is the entry point's alone. */
    private boolean isVaryingOfHeader(Decl declaration) {
        return isVarying(declaration) && !fileAt(start(declaration)).equals(fileAt(entryPlace()));
    }

    int entryPlace() {
        List<Decl> entry = shader.hasEntry() ? uses.declarationsOf(shader.entry()) : List.of();
        return entry.isEmpty() ? tokens.size() - 1 : start(entry.get(entry.size() - 1));
    }

    private void demand(Decl user, int place) {
        boolean inHeader = fileAt(place).isHeader();
        for (Decl needed : needsOf(user)) {
            if (isWritten(needed)) {
                continue;
            }
            Demand demand = demands.computeIfAbsent(needed, unused -> new Demand());
            boolean first = demand.firstUser == NOWHERE;
            if (first || (inHeader && !demand.neededByHeader)) {
                demand.firstUser = first ? place : demand.firstUser;
                demand.neededByHeader |= inHeader;
                demand(needed, place);
            }
            if (first) {
                findBase(needed, demand);
            }
        }
    }

    private void findBase(Decl declaration, Demand demand) {
        boolean ofDeclaration = !(declaration instanceof Decl.Function) && !inFunctions.get(start(declaration));
        if (declaration.origin().exact() || (ofDeclaration && !(declaration instanceof Decl.Resource))) {
            demand.base = start(declaration);
        }
        for (Decl needed : needsOf(declaration)) {
            Demand inner = demands.get(needed);
            int base = inner == null ? placeOf(needed) : inner.base;
            demand.base = Math.max(demand.base, base);
            demand.needsShader |= inner == null ? !fileAt(base).isHeader() : inner.needsShader;
        }
    }

    private void share(Decl declaration) {
        Demand demand = demands.get(declaration);
        if (demand == null) {
            return;
        }
        SourceFile user = fileAt(demand.firstUser);
        boolean staysInHeader = !includedByKnown.contains(declaration)
                && user.isHeader()
                && demand.base != NOWHERE
                && user.equals(fileAt(demand.base));
        if ((!staysInHeader || ownerOf(declaration) != null) && shared.addAll(fileOf(declaration))) {
            needsOf(declaration).forEach(this::share);
        }
    }

    SourceFile fileAt(int token) {
        return tokens.get(token).site().file();
    }

    static int start(Decl declaration) {
        return Math.max(0, declaration.origin().first().index());
    }
}
