package dev.atomport.internal.print.names;

import dev.atomport.Language;
import dev.atomport.Reflection;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.print.Dialect;
import dev.atomport.internal.print.KnownCode;
import dev.atomport.internal.print.PrintProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spells every symbol. Each gets the name it wishes for unless the target reserves that or something else would then be
 * hidden or declared twice. The names of kept headers come first, and the source's before those that
 * lowerings made up.
 */
public final class Namer {
    public final Names names = new Names();
    public final List<Reflection.Rename> renames = new ArrayList<>();

    private final Shader shader;
    private final Dialect dialect;
    private final Decisions decisions;
    private final @Nullable KnownCode known;
    private final Diagnostics diagnostics;
    private final NameSurvey survey = new NameSurvey();
    private final Taken globals = new Taken();
    private final Set<String> structs = new HashSet<>();

    private final Map<String, List<FunctionSymbol>> overloads = new HashMap<>();
    /** What each wished name became, so that overloads that are renamed stay overloads. */
    private final Map<String, String> functionNames = new HashMap<>();

    private final Taken invented = new Taken();
    private @Nullable Set<String> wished;
    private @Nullable Set<String> wishedByHeaders;
    private @Nullable Namespaces namespaces;

    /** The names in use in some scope. It counts on from the last number tried, so many namesakes cost no more each. */
    static final class Taken {
        private final Set<String> names = new HashSet<>();
        private final Map<String, Integer> numbers = new HashMap<>();

        boolean add(String name) {
            return names.add(name);
        }

        boolean contains(String name) {
            return names.contains(name);
        }

        int nextNumber(String stem) {
            int number = numbers.getOrDefault(stem, 1) + 1;
            numbers.put(stem, number);
            return number;
        }
    }

    public Namer(
            Shader shader, Dialect dialect, Decisions decisions, @Nullable KnownCode known, Diagnostics diagnostics) {
        this.known = known;
        this.decisions = decisions;
        this.shader = shader;
        this.dialect = dialect;
        this.diagnostics = diagnostics;
        survey.survey(shader);
        if (shader.hasEntry()) {
            names.set(shader.entry(), "main");
        }
        globals.add("main");
        Set<StructType> blocks = new LinkedHashSet<>(survey.structs);
        List<Decl> declarations = new ArrayList<>(shader.declarations());
        declarations.sort(Comparator.comparing(declaration -> !decisions.isShared(declaration.origin())));
        List<Decl> madeUp = new ArrayList<>();
        for (Decl declaration : declarations) {
            if (!nameGlobal(declaration, true)) {
                madeUp.add(declaration);
            }
        }
        madeUp.forEach(declaration -> nameGlobal(declaration, false));
        for (Decl.Struct struct : shader.all(Decl.Struct.class)) {
            blocks.remove(struct.type());
            structs.add(names.of(struct.type()));
        }
        blocks.removeIf(dialect::isPredeclared);
        for (StructType block : blocks) {
            boolean shared = block.origin().exact()
                    && decisions.isUsed("namesake", block.origin(), block.name(), globals.contains(block.name()));
            names.set(
                    block,
                    shared
                            ? claimOther(
                                    block.name(),
                                    block.name() + "Block",
                                    block.origin(),
                                    "the port has another '" + block.name() + "'")
                            : claim(block.name(), block.origin(), false));
        }
        nameFields(shader, blocks);
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            new LocalNamer(this, function).run();
        }
        if (shader.language() == Language.HLSL) {
            reportEarlierRenames();
        }
    }

    /** Reports what already wishes for another name than the source's: an instance, a scoped constant, a second {@code uv}. */
    private void reportEarlierRenames() {
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            if (symbol != null && !shader.isEntry(symbol) && symbol.origin().exact()) {
                Token written = symbol.origin().last();
                if (written.kind() == TokenKind.IDENTIFIER && !written.is(symbol.name())) {
                    reported(
                            written.text(),
                            names.of(symbol),
                            symbol.origin(),
                            "GLSL has one scope for all that is declared outside functions");
                }
            }
        }
    }

    /** Spells the names of a declaration that the source wrote, or those that it did not. Returns whether that was all. */
    private boolean nameGlobal(Decl declaration, boolean written) {
        boolean all = true;
        Symbol symbol = declaration.symbol();
        StructType anonymous = anonymousBlock(declaration);
        if (anonymous != null) {
            for (int i = 0; i < anonymous.fields().size(); i++) {
                Field field = anonymous.fields().get(i);
                if (field.origin().exact() != written) {
                    all = false;
                } else {
                    names.set(anonymous, i, claim(field.name(), field.origin(), false));
                }
            }
        } else if (symbol != null && symbol.origin().exact() != written) {
            all = false;
        } else if (symbol != null && !names.has(symbol)) {
            names.set(
                    symbol,
                    symbol instanceof FunctionSymbol function
                            ? overload(function)
                            : symbol instanceof StructType && dialect.isReservedForStructs(symbol.name())
                                    ? claimOther(
                                            symbol.name(),
                                            symbol.name() + "_",
                                            symbol.origin(),
                                            dialect.language() + " has its own use for that name")
                                    : claim(symbol.name(), symbol.origin(), symbol instanceof StructType));
        }
        return all;
    }

    private static @Nullable StructType anonymousBlock(Decl declaration) {
        return declaration instanceof Decl.Resource resource
                        && resource.variable().type() instanceof BufferType buffer
                        && buffer.anonymous()
                        && buffer.content() instanceof StructType block
                ? block
                : null;
    }

    private void nameFields(Shader shader, Set<StructType> blocks) {
        Set<StructType> named = new HashSet<>();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            StructType block = anonymousBlock(resource);
            if (block != null) {
                named.add(block);
                Variable variable = resource.variable();
                boolean shares = blocks.contains(block) && block.name().equals(variable.name());
                names.set(
                        variable,
                        shares
                                ? names.of(block)
                                : claim(variable.name(), variable.origin().derived(), false));
            }
        }
        for (StructType struct : survey.structs) {
            if (named.contains(struct)) {
                continue;
            }
            Taken taken = new Taken();
            for (int i = 0; i < struct.fields().size(); i++) {
                Field field = struct.fields().get(i);
                if (!isLegal(field.name())
                        || dialect.isReservedForFields(field.name())
                        || hidesLaterType(struct, i)
                        || !taken.add(field.name())) {
                    names.set(struct, i, invent(field.name(), field.origin(), taken));
                }
            }
        }
    }

    private boolean hidesLaterType(StructType struct, int position) {
        String name = struct.fields().get(position).name();
        for (int i = position + 1; isStruct(name) && i < struct.fields().size(); i++) {
            if (Types.innermost(struct.fields().get(i).type()) instanceof StructType type
                    && names.of(type).equals(name)) {
                return true;
            }
        }
        return false;
    }

    private String overload(FunctionSymbol function) {
        String name = functionNames.get(function.name());
        List<FunctionSymbol> others = name == null ? null : overloads.get(name);
        FunctionSymbol twin = others == null
                ? null
                : others.stream()
                        .filter(other -> takesAlike(other, function))
                        .findFirst()
                        .orElse(null);
        String type = twin == null
                ? null
                : WrittenTypes.tellingApart(function, twin, shader.text().tokens());
        if (type != null) {
            name = claimOther(
                    function.name(),
                    function.name() + "_" + type,
                    function.origin(),
                    "its parameters have the types of another '" + function.name() + "' in " + dialect.language());
        } else if (name == null || twin != null) {
            name = claim(function.name(), function.origin(), true);
            functionNames.putIfAbsent(function.name(), name);
        }
        overloads.computeIfAbsent(name, key -> new ArrayList<>()).add(function);
        return name;
    }

    private boolean takesAlike(FunctionSymbol a, FunctionSymbol b) {
        boolean alike = a.parameters().size() == b.parameters().size();
        for (int i = 0; alike && i < a.parameters().size(); i++) {
            Type first = a.parameters().get(i).type();
            Type second = b.parameters().get(i).type();
            // Types of texture that differ here may well be spelled alike in the target.
            alike = first.equals(second)
                    || (Types.innermost(first) instanceof TextureType x
                            && Types.innermost(second) instanceof TextureType y
                            && x.dimension() == y.dimension()
                            && x.arrayed() == y.arrayed()
                            && x.usage() == y.usage())
                    || (first instanceof Type.Sampler && second instanceof Type.Sampler)
                    || (dialect.language() == Language.HLSL && isAddress(first) && isAddress(second))
                    || (first instanceof Type.RayQuery && second instanceof Type.RayQuery);
        }
        return alike;
    }

    private static boolean isAddress(Type type) {
        return Pointers.isPointer(Types.innermost(type))
                || Types.innermost(type).equals(Pointers.ADDRESS);
    }

    /** A global's spelling. Something that is called may not share a built-in's name; a variable may, if it hides none. */
    private String claim(String wish, Origin origin, boolean callable) {
        boolean called = survey.called.contains(wish);
        boolean hidesBuiltin = dialect.isReservedAtTopLevel(wish)
                || (dialect.isBuiltinFunction(wish)
                        ? callable || decisions.isUsed("called", origin, wish, called)
                        : called);
        String name;
        if (globals.contains(wish) && origin.exact() && !qualified(wish, origin).equals(wish)) {
            name = claimOther(wish, qualified(wish, origin), origin, "the port has another '" + wish + "'");
        } else {
            name = isLegal(wish) && !hidesBuiltin && !globals.contains(wish) ? wish : invent(wish, origin, globals);
        }
        globals.add(name);
        return name;
    }

    private String qualified(String wish, Origin origin) {
        if (namespaces == null) {
            namespaces = new Namespaces(shader.text().tokens());
        }
        return namespaces.qualified(wish, origin.first());
    }

    /** A global's spelling that begins with another name than it wishes for. It is reported. */
    private String claimOther(String wish, String other, Origin origin, String why) {
        return reported(wish, invent(other, origin.derived(), globals), origin, why);
    }

    private String reported(String wish, String name, Origin origin, String why) {
        if (origin.exact() && !wish.isEmpty()) {
            diagnostics.report(PrintProblem.RENAMED, origin, wish, name, why);
            renames.add(new Reflection.Rename(wish, name));
        }
        return name;
    }

    public NamesInUse inUse() {
        Set<String> madeUp = new HashSet<>(invented.names);
        names.addUnwritten(madeUp);
        return new NamesInUse(globals.names, madeUp, survey.called);
    }

    boolean isLegal(String name) {
        return !name.isEmpty()
                && !dialect.isReserved(name)
                && dialect.legalise(name).equals(name);
    }

    boolean hasOtherMeaning(String name) {
        return isGlobal(name) || survey.called.contains(name) || !isLegal(name);
    }

    boolean isStruct(String name) {
        return structs.contains(name);
    }

    boolean isGlobal(String name) {
        return globals.contains(name);
    }

    /** Whether a local that a lowering added has a global's name; in a kept header, that of any shader's. */
    boolean wouldHideGlobal(Variable local, String name) {
        return !local.origin().exact() && decisions.isUsed("hides", local.origin(), name, isGlobal(name));
    }

    Taken invented() {
        return invented;
    }

    /** A name like the wished one that nothing in the shader wishes for and that is not taken. It is reported. */
    String invent(String wish, Origin origin, Taken taken) {
        String base = wish.isEmpty() ? "unused" : dialect.legalise(wish);
        boolean reserved = dialect.isReserved(base)
                || dialect.isReservedAtTopLevel(base)
                || dialect.isBuiltinFunction(base)
                || survey.called.contains(base);
        String name = reserved ? dialect.legalise(base + "_") : base;
        String stem = Character.isDigit(base.charAt(base.length() - 1)) ? base + "_" : base;
        Set<String> avoided = decisions.isShared(origin) ? wishedByHeaders() : wished();
        while (!isFree(name, taken) || avoided.contains(name) || (known != null && known.hasNumberedName(name))) {
            name = dialect.legalise(stem + taken.nextNumber(stem));
        }
        taken.add(name);
        invented.add(name);
        String why = reserved || !base.equals(wish)
                ? dialect.language() + " has its own use for that name"
                : "the port has another '" + wish + "'";
        return reported(wish, name, origin, why);
    }

    /** Most ports rename nothing, and need not know. */
    private Set<String> wished() {
        if (wished == null) {
            wished = RequestedNames.of(shader, survey.structs);
        }
        return wished;
    }

    /** A kept header's names do not depend on the shader, whose own give way. */
    private Set<String> wishedByHeaders() {
        if (wishedByHeaders == null) {
            List<Decl> declarations = new ArrayList<>(shader.declarations());
            declarations.removeIf(declaration -> !declaration.origin().inHeader());
            Set<StructType> types = new HashSet<>(survey.structs);
            types.removeIf(type -> !type.origin().inHeader());
            wishedByHeaders = RequestedNames.of(shader.withDeclarations(declarations), types);
        }
        return wishedByHeaders;
    }

    private boolean isFree(String name, Taken taken) {
        return isLegal(name) && !taken.contains(name) && !globals.contains(name) && !dialect.isBuiltinFunction(name);
    }
}
