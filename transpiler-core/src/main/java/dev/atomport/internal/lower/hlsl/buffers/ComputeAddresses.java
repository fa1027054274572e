package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.Packing;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds the elements and bytes of a block that a pointer leads to onto its address, since a pointer in HLSL leads to one value.
 * It runs after {@link DeclareStorage}, which has made each such block a structured or a raw buffer.
 *
 * <pre>{@code floats.values[i]  =>  FloatsAt(floats + uint64_t(i) * 4).Get()}</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class ComputeAddresses extends Rewriter {
    private static final int WORD = 4;

    private final ShaderModel model;
    private final Diagnostics diagnostics;

    private final Map<String, Variable> numbers = new HashMap<>();
    private final Set<Type> coherentBlocks = new HashSet<>();
    private boolean warned;

    private ComputeAddresses(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        super(Form.BUFFER, Form.STRUCT);
        this.model = model;
        this.diagnostics = diagnostics;
        for (Decl.Resource memory : shader.all(Decl.Resource.class)) {
            if (Pointers.isMemory(memory)
                    && BlockDeclarations.isCoherent(memory.variable().qualifiers())) {
                coherentBlocks.add(Types.innermost(blockOf(memory.variable()).content()));
            }
        }
    }

    public static Shader run(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        return shader.declarations().stream().anyMatch(Pointers::isMemory)
                ? new ComputeAddresses(shader, model, diagnostics).rewrite(shader)
                : shader;
    }

    private static BufferType blockOf(Variable memory) {
        return (BufferType) Types.innermost(memory.type());
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        return coherentBlocks.contains(struct) ? decorated(struct) : struct;
    }

    /** HLSL has no word for a coherent pointer, but can decorate the members that it leads to, as glslang does. */
    private static StructType decorated(StructType block) {
        List<Field> fields = new ArrayList<>(block.fields());
        fields.replaceAll(field -> field.with(Qualifier.DECORATED_COHERENT));
        return block.withFields(fields);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (!variable.has(Qualifier.ADDRESS)) {
            return variable;
        }
        BufferType block = blockOf(variable);
        return variable.withType(
                PortNodes.withInnermost(variable.type(), block.withContent(type(Types.innermost(block.content())))));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Resource memory && memory.binding().isAddressed())) {
            return super.declaration(declaration);
        }
        Layout elements = Layout.of(blockOf(memory.variable()));
        int alignment = Math.min(memory.binding().offset(), Integer.lowestOneBit(elements.stride()));
        Binding binding = Binding.addressed(
                Objects.requireNonNull(memory.binding().block()), Math.max(elements.alignment(), alignment));
        return new Decl.Resource(variable(memory.variable()), binding, memory.origin());
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Atomic atomic && Pointers.leadsTo(atomic.place())) {
            return new Expr.Atomic(
                    atomic.op(),
                    place(atomic.place()),
                    expressions(atomic.operands()),
                    atomic.ordering(),
                    atomic.origin());
        } else if (expr instanceof Expr.Assign assign && isByte(assign.target())) {
            return storeByte((Expr.Raw) assign.target(), expression(assign.value()), assign.origin());
        } else if (!Pointers.leadsTo(expr)) {
            return super.expression(expr);
        }
        return isByte(expr) ? loadByte((Expr.Raw) expr) : place(expr);
    }

    private Expr place(Expr place) {
        if (place instanceof Expr.Raw raw) {
            return number(raw, raw.type(), addressOf(raw), raw.origin());
        } else if (place instanceof Expr.Index element && element.base() instanceof Expr.Contents contents) {
            Expr.Index handle = (Expr.Index) contents.buffer();
            Expr address = moved(
                    handle, element.index(), Layout.of(contents.bufferType()).stride());
            return Pointers.at(variable(((Expr.Ref) handle.base()).variable()), address, place.origin());
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(place));
        for (int i = 0; i < operands.size(); i++) {
            operands.set(i, i == 0 ? place(operands.get(i)) : expression(operands.get(i)));
        }
        return Trees.withOperands(place, operands);
    }

    private Expr addressOf(Expr.Raw raw) {
        return moved((Expr.Index) raw.buffer(), raw.offset(), 1);
    }

    private Expr moved(Expr.Index handle, Expr count, int stride) {
        model.require(60, "a buffer reference", handle.origin());
        if (!warned) {
            diagnostics.report(HlslWriterProblem.VULKAN_ONLY, handle.origin(), "pointers");
            warned = true;
        }
        Expr start = expression(handle.index());
        return Exprs.unconverted(count) instanceof Expr.Literal literal
                        && literal.value() == 0
                        && !count.origin().isWholeMacro()
                ? start
                : PortNodes.binary(BinaryOp.ADD, start, Pointers.bytes(expression(count), stride));
    }

    /** A number of a raw block, at its address. */
    private Expr number(Expr.Raw of, Type type, Expr address, Origin origin) {
        boolean coherent = BlockDeclarations.isCoherent(
                Objects.requireNonNull(PortNodes.rootVariable(of.buffer())).qualifiers());
        String name = (coherent ? "Coherent" : "")
                + Spellings.capitalised(type.toString().replace("_t", ""));
        Variable memory = numbers.get(name);
        if (memory == null) {
            Origin cause = origin.derived();
            Type content = type;
            if (coherent) {
                StructType struct =
                        decorated(new StructType(name, List.of(Field.of("value", type, cause)), cause, cause));
                emit(new Decl.Struct(struct, cause));
                content = struct;
            }
            BufferType block = BlockDeclarations.buffer(
                    BufferType.Kind.STRUCTURED, content, Access.READ_WRITE, Packing.D3D_STRUCTURED, false);
            Decl.Resource declared =
                    Pointers.memory(name, block, Set.of(), Types.kind(type).bytes(), origin, cause);
            emit(declared);
            memory = declared.variable();
            numbers.put(name, memory);
        }
        return coherent
                ? new Expr.Member(Pointers.at(memory, address, origin.derived()), 0, origin)
                : Pointers.at(memory, address, origin);
    }

    private static boolean isByte(Expr place) {
        return place instanceof Expr.Raw
                && Pointers.leadsTo(place)
                && Types.kind(place.type()).bits() == Byte.SIZE;
    }

    private Expr wordOf(Expr.Raw raw, Expr address) {
        Expr inWord = PortNodes.binary(BinaryOp.REMAINDER, address, WORD);
        return number(
                raw,
                Type.UINT,
                PortNodes.binary(BinaryOp.SUBTRACT, address, inWord),
                address.origin().derived());
    }

    private static Expr shiftOf(Expr address) {
        return PortNodes.binary(
                BinaryOp.MULTIPLY,
                PortNodes.binary(BinaryOp.REMAINDER, Exprs.cast(address, Type.UINT), WORD),
                Byte.SIZE);
    }

    private Expr loadByte(Expr.Raw raw) {
        EvaluateOnce once = new EvaluateOnce();
        Expr address = once.hold(addressOf(raw), "address");
        Expr bits = PortNodes.binary(BinaryOp.SHIFT_RIGHT, wordOf(raw, address), shiftOf(address));
        return once.finish(Exprs.cast(bits, raw.type()), raw.origin());
    }

    /** Two atomics leave the word's other bytes to other invocations. */
    private Expr storeByte(Expr.Raw raw, Expr value, Origin origin) {

        Origin cause = origin.derived();
        EvaluateOnce once = new EvaluateOnce();
        Expr address = once.hold(addressOf(raw), "address");
        Expr ones = new Expr.Literal(Type.UINT, 0xFF, "0xFFu", cause);
        Expr bits = once.hold(PortNodes.binary(BinaryOp.BIT_AND, Exprs.convert(value, Type.UINT), ones), "bits");
        Expr others = new Expr.Unary(
                UnaryOp.COMPLEMENT, PortNodes.binary(BinaryOp.SHIFT_LEFT, ones, shiftOf(address)), cause);
        Expr placed = PortNodes.binary(BinaryOp.SHIFT_LEFT, bits, shiftOf(address));
        once.add(Exprs.evaluate(
                new Expr.Atomic(AtomicOp.AND, wordOf(raw, address), List.of(others), Ordering.RELAXED, cause)));
        once.add(Exprs.evaluate(
                new Expr.Atomic(AtomicOp.OR, wordOf(raw, address), List.of(placed), Ordering.RELAXED, cause)));
        return once.finish(null, origin);
    }
}
