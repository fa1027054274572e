package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.check.glsl.expressions.GlslPlaces;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types and operations of GL_EXT_buffer_reference, GL_EXT_buffer_reference2 and GL_EXT_buffer_reference_uvec2. */
public final class GlslPointers {
    private static final int DEFAULT_ALIGNMENT = 16;
    private static final Type WORDS = Types.vector(ScalarKind.UINT, 2);

    private final GlslContext context;
    private final Map<Type, Decl.Resource> memories = new HashMap<>();
    private final Map<Type, Diagnostic> refused = new HashMap<>();
    /** The memories that some coherent or volatile pointer leads to, though their blocks are neither. */
    private final Set<Variable> coherent = new HashSet<>();

    public GlslPointers(GlslContext context) {
        this.context = context;
    }

    /** The type of this name, which is declared if it is new. */
    StructType declare(String name, Origin origin, Origin whole) {
        if (context.scopes.find(name) instanceof GlslEntity.OfStruct known && Pointers.isPointer(known.type())) {
            return known.type();
        }
        StructType pointer = Pointers.type(name, origin);
        context.scopes.declare(name, new GlslEntity.OfStruct(pointer), origin);
        context.declarations.add(new Decl.Struct(pointer, whole));
        return pointer;
    }

    void define(DeclSyntax.Block block, GlslQualifiers qualifiers, GlslBuffers buffers) {
        NameSyntax name = Objects.requireNonNull(block.header().name());
        StructType pointer = declare(name.text(), name.origin(), block.origin().derived());
        if (memories.containsKey(pointer)) {
            throw GlslCheckProblem.REDECLARED.refuse(name.origin(), name.text());
        }
        try {
            qualifiers.allowLayout("buffer_reference buffer_reference_align set binding align ORDER PACKING");
            int alignment = qualifiers.has("buffer_reference_align")
                    ? qualifiers.number("buffer_reference_align")
                    : DEFAULT_ALIGNMENT;
            if (Integer.bitCount(alignment) != 1) {
                throw GlslCheckProblem.LAYOUT.refuse(name.origin(), "buffer_reference_align", "must be a power of two");
            } else if (!qualifiers.storage().equals("buffer")) {
                throw GlslCheckProblem.LAYOUT.refuse(name.origin(), "buffer_reference", "needs a 'buffer' block");
            }
            Set<Qualifier> flags = EnumSet.noneOf(Qualifier.class);
            BufferType type = buffers.type(block, qualifiers, flags, false);
            StructType members = (StructType) type.content();
            StructType content = new StructType(
                    name.text() + "Data", members.fields(), name.origin().derived(), members.body());
            Decl.Resource memory = Pointers.memory(
                    name.text(), type.withContent(content), flags, alignment, name.origin(), block.origin());
            memories.put(pointer, memory);
            context.declarations.add(memory);
        } catch (Refusal refusal) {
            refused.put(pointer, refusal.diagnostic());
        }
    }

    private Decl.Resource memoryOf(Expr pointer) {
        Decl.Resource memory = memories.get(pointer.type());
        Diagnostic reason = refused.get(pointer.type());
        if (memory == null) {
            throw reason != null
                    ? new GlslEntity.Unusable(reason).refuse(pointer.origin())
                    : GlslCheckProblem.MISPLACED.refuse(
                            pointer.origin(), "the members of '" + pointer.type() + "' are not declared yet");
        }
        return memory;
    }

    /** The block that a value leads to if it is a pointer, and otherwise the value. */
    public Expr followed(Expr value) {
        if (!Pointers.isPointer(value.type())) {
            return value;
        }
        Set<Qualifier> own = value instanceof Expr.Ref ref
                ? ref.variable().qualifiers()
                : value instanceof Expr.Member member ? member.field().qualifiers() : Set.of();
        Variable memory = memoryOf(value).variable();
        if ((own.contains(Qualifier.COHERENT) || own.contains(Qualifier.VOLATILE))
                && !memory.has(Qualifier.COHERENT)
                && !memory.has(Qualifier.VOLATILE)) {
            coherent.add(memory);
        }
        return Pointers.at(memory, Pointers.addressOf(value), value.origin().derived());
    }

    /** The shader with all that a type of pointer leads to coherent, if one such pointer is. */
    public Shader spreadCoherence(Shader shader) {
        return coherent.isEmpty()
                ? shader
                : new Rewriter(Form.BUFFER) {
                    @Override
                    protected Variable changeVariable(Variable variable) {
                        return coherent.contains(variable) ? variable.with(Qualifier.COHERENT) : variable;
                    }
                }.rewrite(shader);
    }

    /** A constructor that makes a pointer or takes its address; null for any other. */
    public static @Nullable Expr construct(Type type, List<Expr> arguments, Origin origin) {
        boolean ofPointer =
                arguments.size() == 1 && Pointers.isPointer(arguments.get(0).type());
        if (!Pointers.isPointer(type)) {
            if (ofPointer && type.equals(Pointers.ADDRESS)) {
                return new Expr.Member(arguments.get(0), 0, origin);
            }
            return ofPointer && type.equals(WORDS)
                    ? new Expr.Intrinsic(Builtin.REPACK, List.of(Pointers.addressOf(arguments.get(0))), WORDS, origin)
                    : null;
        } else if (arguments.size() != 1) {
            throw GlslCheckProblem.CONSTRUCTOR.refuse(
                    origin, GlslTypeNames.spell(type), GlslTypeNames.spell(arguments));
        }
        Expr given = arguments.get(0);
        Expr address = ofPointer
                ? Pointers.addressOf(given)
                : given.type().equals(WORDS)
                        ? new Expr.Intrinsic(Builtin.REPACK, arguments, Pointers.ADDRESS, origin.derived())
                        : GlslConversions.implicit(given, Pointers.ADDRESS);
        return Pointers.to(type, address, origin);
    }

    /** A sum or difference with a pointer, which counts in blocks; null for any other operation. */
    public @Nullable Expr arithmetic(String symbol, Expr left, Expr right, Origin origin) {
        boolean fromLeft = Pointers.isPointer(left.type());
        boolean fromRight = Pointers.isPointer(right.type());
        BinaryOp op = symbol.startsWith("+") ? BinaryOp.ADD : BinaryOp.SUBTRACT;
        Origin cause = origin.derived();
        if (fromLeft && symbol.equals("-") && left.type().equals(right.type())) {
            Type signed = new Type.Scalar(ScalarKind.INT64);
            Expr bytes =
                    Exprs.cast(Exprs.binary(op, Pointers.addressOf(left), Pointers.addressOf(right), cause), signed);
            return Exprs.binary(BinaryOp.DIVIDE, bytes, Exprs.number(ScalarKind.INT64, stride(left), cause), origin);
        } else if (fromLeft && (symbol.equals("+") || symbol.equals("-"))) {
            return moved(op, left, right, origin);
        } else if (fromRight && symbol.equals("+")) {
            Expr bytes = Pointers.bytes(GlslConversions.requireInteger(left, "an offset"), stride(right));
            return Pointers.to(right.type(), Exprs.binary(op, bytes, Pointers.addressOf(right), cause), origin);
        } else if (!fromLeft || !(symbol.equals("+=") || symbol.equals("-="))) {
            return null;
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr place = once.place(GlslPlaces.requireWritable(left), EvaluateOnce.hasSideEffects(right));
        Expr count = EvaluateOnce.hasSideEffects(right) ? once.hold(right, "count") : right;
        Expr value = moved(op, Trees.withOrigin(place, place.origin().derived()), count, cause);
        return once.finish(new Expr.Assign(null, place, value, origin), origin);
    }

    /** The pointer some blocks further on or back. */
    public Expr moved(BinaryOp op, Expr pointer, Expr count, Origin origin) {
        Expr bytes = Pointers.bytes(GlslConversions.requireInteger(count, "an offset"), stride(pointer));
        return Pointers.to(
                pointer.type(), Exprs.binary(op, Pointers.addressOf(pointer), bytes, origin.derived()), origin);
    }

    /** Up to the end of the last member, rounded to the alignment. */
    private int stride(Expr pointer) {
        Decl.Resource memory = memoryOf(pointer);
        Layout block = Layout.of((BufferType) Types.innermost(memory.variable().type()));
        int last = block.parts().size() - 1;
        if (GlslTypes.isUnsized(block.parts().get(last).type())) {
            throw GlslCheckProblem.UNSIZED.refuse(pointer.origin(), "a block whose pointer is computed with");
        }
        return Layout.roundUp(
                block.offsets().get(last) + block.parts().get(last).size(),
                memory.binding().offset());
    }
}
