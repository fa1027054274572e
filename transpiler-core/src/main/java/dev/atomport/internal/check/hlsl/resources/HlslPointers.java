package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code vk::BufferPointer} with its casts, {@code vk::RawBufferLoad} and {@code vk::RawBufferStore}, as {@link Pointers}. */
public final class HlslPointers {
    private static final Set<String> FUNCTIONS =
            Set.of("RawBufferLoad", "RawBufferStore", "static_pointer_cast", "reinterpret_pointer_cast");
    private static final int RAW_ALIGNMENT = 4;

    private final HlslUnit unit;
    private final List<Kind> kinds = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    /** What the {@code typedef} being read calls the pointer that is written at some tokens. */
    private final IdentityHashMap<NameSyntax, NameSyntax> aliases = new IdentityHashMap<>();

    /** By {@code NodeAt}, the type that {@code typedef uint64_t Node} stands for in a port from GLSL. */
    private final Map<String, StructType> addresses = new HashMap<>();

    private @Nullable Set<String> followers;

    /** One type of pointer. What it leads to may be a struct that is still being defined. */
    private final class Kind {
        final StructType pointer;
        final ExprSyntax written;
        final HlslScope scope;

        /** Zero for that of the type that it leads to. */
        final int alignment;

        @Nullable
        Type pointee;

        @Nullable
        Variable memory;

        boolean isFollowed;

        /** Whether it is only for raw loads and stores, which take a struct whole. */
        boolean isRaw;

        Kind(StructType pointer, ExprSyntax written, HlslScope scope, int alignment) {
            this.pointer = pointer;
            this.written = written;
            this.scope = scope;
            this.alignment = alignment;
        }

        @Nullable
        Type pointee() {
            pointee = pointee == null ? resolve(written, scope) : pointee;
            return pointee;
        }
    }

    public HlslPointers(HlslUnit unit) {
        this.unit = unit;
    }

    private static boolean isInVk(NameSyntax name) {
        return name.parts().size() == 2 && name.parts().get(0).text().equals("vk");
    }

    public static boolean isType(NameSyntax name) {
        return isInVk(name) && name.text().equals("BufferPointer");
    }

    public static boolean isFunction(NameSyntax name) {
        return isInVk(name) && FUNCTIONS.contains(name.text());
    }

    /** The type that a template's arguments say. */
    public StructType type(NameSyntax name, HlslScope scope) {
        List<ExprSyntax> arguments = Objects.requireNonNullElse(name.last().arguments(), List.of());
        if (arguments.isEmpty() || arguments.size() > 2) {
            throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(name.origin(), name.text());
        }
        Long stated = arguments.size() == 1
                ? Long.valueOf(0)
                : unit.templates
                        .arguments(
                                new NameSyntax.Part(
                                        name.text(),
                                        arguments.subList(1, 2),
                                        name.last().origin()),
                                scope)
                        .get(0)
                        .value();
        return kind(
                        resolve(arguments.get(0), scope),
                        arguments.get(0),
                        scope,
                        alignment(stated == null ? -1 : stated, name.origin()),
                        aliases.remove(name))
                .pointer;
    }

    private static @Nullable NameSyntax aliasIn(DeclSyntax.Variables declaration) {
        return declaration.type().has("typedef")
                        && declaration.declarators().size() == 1
                        && declaration.declarators().get(0).dimensions().isEmpty()
                ? declaration.declarators().get(0).name()
                : null;
    }

    /** Has the pointer that a global {@code typedef} is about to spell take its name. */
    public void expectAlias(DeclSyntax.Variables declaration) {
        NameSyntax written = declaration.type().name();
        NameSyntax alias = aliasIn(declaration);
        if (alias != null && written != null && isType(written)) {
            aliases.put(written, alias);
        }
    }

    /** Declares the pointer or the memory that a global {@code typedef} stands for, in its place. */
    public void noteAlias(DeclSyntax.Variables declaration, Type type) {
        NameSyntax alias = aliasIn(declaration);
        if (alias == null) {
            return;
        } else if (type.equals(Pointers.ADDRESS)
                && followers().contains(alias.text() + "At")
                && names.add(alias.text())) {
            addresses.put(
                    alias.text() + "At", declare(alias.text(), alias.origin().derived(), declaration.origin()));
        }
        for (Kind kind : kinds) {
            Type pointee = kind.pointer.equals(type) ? kind.pointee() : null;
            if (pointee != null && HlslTypeResolver.isData(pointee) && Types.components(pointee) > 0) {
                memoryOf(kind, pointee, declaration.origin());
            }
        }
    }

    /** Declares the memory of every pointer that a header writes, which then has one form whoever follows it. */
    public void completeThoseOfHeaders() {
        for (Kind kind : List.copyOf(kinds)) {
            Type pointee = kind.written.origin().inHeader() ? kind.pointee() : null;
            if (pointee != null && HlslTypeResolver.isData(pointee) && Types.components(pointee) > 0) {
                memoryOf(kind, pointee, kind.pointer.origin());
            }
        }
    }

    /** The names that end a declaration after {@code BufferPointer<...>}. */
    private Set<String> followers() {
        if (followers == null) {
            followers = new HashSet<>();
            List<Token> tokens = unit.text.tokens();
            boolean ofPointer = false;
            for (int i = 1; i < tokens.size(); i++) {
                if (tokens.get(i).is(";") && ofPointer) {
                    followers.add(tokens.get(i - 1).text());
                }
                ofPointer =
                        !tokens.get(i).is(";") && (ofPointer || tokens.get(i).is("BufferPointer"));
            }
        }
        return followers;
    }

    private static int alignment(long stated, Origin origin) {
        if (stated < 0 || stated > Integer.MAX_VALUE || Long.bitCount(stated) > 1) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, "an alignment must be a power of two");
        }
        return (int) stated;
    }

    /** Null for a name that is no complete type yet. */
    private @Nullable Type resolve(ExprSyntax written, HlslScope scope) {
        try {
            HlslType type = unit.types.denotedBy(written, scope);
            return type == null ? null : type.type();
        } catch (Refusal incomplete) {
            if (written.origin().first().index() != written.origin().last().index()) {
                throw incomplete;
            }
            return null;
        }
    }

    private Kind kind(
            @Nullable Type pointee, ExprSyntax written, HlslScope scope, int alignment, @Nullable NameSyntax alias) {
        StructType restored = alias == null ? null : addresses.remove(alias.text());
        Origin origin = written.origin().derived();
        String word = pointee == null ? origin.last().text() : pointee.toString();
        for (Kind kind : kinds) {
            if (restored == null
                    && kind.alignment == alignment
                    && Objects.equals(kind.pointee(), pointee)
                    && (pointee != null || kind.written.origin().last().is(word))) {
                return kind;
            }
        }
        String stem = alias != null
                ? alias.text()
                : Spellings.capitalised(word.replace("_t", "").replaceAll("\\W", "")) + "Pointer";
        String name = stem;
        for (int i = 2; restored == null && !names.add(name); i++) {
            name = stem + i;
        }
        Kind kind = new Kind(restored != null ? restored : declare(name, origin, origin), written, scope, alignment);
        kind.pointee = pointee;
        kinds.add(kind);
        return kind;
    }

    private StructType declare(String name, Origin origin, Origin whole) {
        StructType pointer = Pointers.type(name, origin);
        unit.structs.defineOpaque(pointer);
        unit.output.add(new Decl.Struct(pointer, whole));
        return pointer;
    }

    /** Whether two types are the same in HLSL, and have only been given two names. */
    public boolean areOneType(Type a, Type b) {
        for (Kind first : kinds) {
            for (Kind second : first.pointer.equals(a) ? kinds : List.<Kind>of()) {
                if (second.pointer.equals(b)
                        && first.alignment == second.alignment
                        && first.pointee() != null
                        && Objects.equals(first.pointee(), second.pointee())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** {@code pointer.Get()}. */
    public Expr method(Expr pointer, NameSyntax name, ExprSyntax.Call call) {
        for (Kind kind : kinds) {
            if (kind.pointer.equals(pointer.type())
                    && name.text().equals("Get")
                    && call.arguments().isEmpty()) {
                return at(kind, Pointers.addressOf(pointer), call.origin());
            }
        }
        throw HlslCheckProblem.NO_MEMBER.refuse(name.origin(), pointer.type(), name.text());
    }

    private Expr at(Kind kind, Expr address, Origin origin) {
        Type pointee = kind.pointee();
        if (pointee == null) {
            throw HlslCheckProblem.UNKNOWN_TYPE.refuse(
                    kind.written.origin(), kind.written.origin().last().text());
        } else if (!HlslTypeResolver.isData(pointee) || Types.components(pointee) == 0) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, "a pointer cannot lead to " + pointee);
        } else if (Types.innermost(pointee) instanceof Type.Matrix && !kind.isFollowed) {
            unit.diagnostics.report(HlslCheckProblem.MATRIX_LAYOUT_ASSUMED, origin);
        }
        kind.isFollowed = true;
        Variable memory = memoryOf(kind, pointee, kind.pointer.origin());
        return hasMembers(kind)
                ? Pointers.at(memory, address, origin)
                : new Expr.Member(Pointers.at(memory, address, origin.derived()), 0, origin);
    }

    private static boolean hasMembers(Kind kind) {
        return !kind.isRaw && kind.pointee() instanceof StructType struct && !Pointers.isPointer(struct);
    }

    private Variable memoryOf(Kind kind, Type pointee, Origin whole) {
        if (kind.memory == null) {
            Origin cause = kind.pointer.origin();
            Field value = Field.of("value", pointee, cause)
                    .withOrder(Types.innermost(pointee) instanceof Type.Matrix ? MatrixOrder.BY_VECTOR : null);
            BufferType block = new BufferType(
                    BufferType.Kind.BLOCK,
                    hasMembers(kind)
                            ? pointee
                            : new StructType(kind.pointer.name() + "Data", List.of(value), cause, cause),
                    Access.READ_WRITE,
                    Packing.D3D_STRUCTURED,
                    MatrixOrder.ACROSS_VECTORS,
                    false);
            // Vulkan takes no access that claims less than the size of its largest scalar.
            int alignment = Math.max(kind.alignment, Layout.of(block).alignment());
            Decl.Resource memory = Pointers.memory(kind.pointer.name(), block, Set.of(), alignment, cause, whole);
            kind.memory = memory.variable();
            unit.output.add(memory);
        }
        return kind.memory;
    }

    /** A call of a function that {@link #isFunction} knows. */
    public Expr call(NameSyntax name, ExprSyntax.Call call, HlslScope scope) {
        List<Expr> arguments = unit.expressions.checkAll(call.arguments(), scope);
        Origin origin = call.origin();
        boolean stores = name.text().equals("RawBufferStore");
        int operands = stores ? 2 : 1;
        if (name.text().endsWith("_cast")
                && arguments.size() == 1
                && Pointers.isPointer(arguments.get(0).type())) {
            return Pointers.to(type(name, scope), Pointers.addressOf(arguments.get(0)), origin);
        } else if (name.text().endsWith("_cast") || arguments.size() < operands || arguments.size() > operands + 1) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, "'" + name.text() + "' does not take these arguments");
        }
        List<TemplateArgument> stated = unit.templates.arguments(name.last(), scope);
        Type type = !stated.isEmpty()
                ? stated.get(0).type().type()
                : stores ? arguments.get(1).type() : Type.UINT;
        long alignment = arguments.size() > operands
                ? HlslExpressions.constant(arguments.get(operands), "an alignment")
                : RAW_ALIGNMENT;
        int known = kinds.size();
        Kind kind = kind(type, call.callee(), scope, alignment(alignment, origin), null);
        kind.isRaw |= kinds.size() > known;
        Expr address = unit.conversions.implicit(arguments.get(0), Pointers.ADDRESS);
        if (!stores) {
            return at(kind, address, origin);
        }
        // The address is evaluated first, unlike an assignment's target.
        EvaluateOnce once = new EvaluateOnce();
        Expr value = unit.conversions.implicit(arguments.get(1), type);
        boolean ordered = EvaluateOnce.hasSideEffects(address) || EvaluateOnce.hasSideEffects(value);
        Expr place = at(kind, ordered ? once.snapshot(address, "address") : address, origin.derived());
        return once.finish(new Expr.Assign(null, place, value, origin), origin);
    }

    /** A cast between a pointer and a number, or between pointers; null for any other. */
    public @Nullable Expr cast(Expr value, Type to, Origin origin) {
        boolean ofPointer = Pointers.isPointer(value.type());
        if (Pointers.isPointer(to) && (value.type() instanceof Type.Scalar || ofPointer)) {
            return Pointers.to(
                    to,
                    ofPointer ? Pointers.addressOf(value) : unit.conversions.implicit(value, Pointers.ADDRESS),
                    origin);
        } else if (!ofPointer || !(to instanceof Type.Scalar)) {
            return null;
        }
        return to.equals(Pointers.ADDRESS)
                ? new Expr.Member(value, 0, origin)
                : new Expr.Convert(to, Pointers.addressOf(value), true, origin);
    }
}
