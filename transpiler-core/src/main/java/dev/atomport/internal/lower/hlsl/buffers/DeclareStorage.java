package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.layout.ComputedOffsets;
import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.atomics.FloatAtomics;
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
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Declares blocks as the {@link StoragePlan} says, and has every access follow. It runs after {@link
 * SplitStoredAccesses}, so each access is one that its form allows.
 *
 * <pre>{@code
 * buffer Points { uvec3 points[]; };  =>  RWStructuredBuffer<uint4> points;
 * points[i] = p;                      =>  points[i].xyz = p;
 * }</pre>
 */
@Contract(rejects = Form.WHOLE_COMPARISON, adds = Form.SPELLED)
public final class DeclareStorage extends Rewriter {
    private final StoragePlan plan;
    private final FloatAtomics floatAtomics;
    private final Diagnostics diagnostics;
    private final BlockNaming naming;
    private final BlockDeclarations blocks;
    private final ByteOffsets offsets;
    private final MemberAccessors accessors;

    public DeclareStorage(
            Shader shader, StoragePlan plan, ShaderModel model, ComputedOffsets computed, Diagnostics diagnostics) {
        super(Form.BUFFER, Form.STRUCT, Form.SHARED);
        this.plan = plan;
        this.offsets = new ByteOffsets(this::expression, this::emit, plan.heldOffsets::get, computed);
        this.accessors = new MemberAccessors(plan, this::expression, this::inPlace, this::emit);
        this.floatAtomics = new FloatAtomics(model, this::emit);
        this.diagnostics = diagnostics;
        this.naming = new BlockNaming(shader, model, diagnostics);
        this.blocks = new BlockDeclarations(plan, model, naming);
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        StructType replacement = plan.types().replacement(struct);
        return replacement != null ? replacement : super.changeStruct(struct);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        BlockForm form = plan.formOf(variable);
        if (form == null) {
            Variable changed = super.changeVariable(variable);
            // Padding shifts the components of a constant struct.
            boolean shifted = Types.components(changed.type()) != Types.components(variable.type());
            return shifted ? changed.mutable().withQualifiers(variable.qualifiers()) : changed;
        } else if (form.kind() == BlockForm.Kind.SHARED) {
            return variable.withType(form.stored());
        }
        Variable first = plan.aliasesOf(variable).get(0);
        return first.equals(variable) ? blocks.variable(variable, form) : variable(first);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Struct struct) {
            emit(Objects.requireNonNull(super.declaration(struct)));
            for (StructType twin : plan.types().twins(struct.type())) {
                emit(new Decl.Struct(twin, twin.origin()));
            }
            return null;
        }
        BlockForm form = declaration instanceof Decl.Resource resource ? plan.formOf(resource.variable()) : null;
        return form == null ? super.declaration(declaration) : block((Decl.Resource) declaration, form);
    }

    private @Nullable Decl block(Decl.Resource block, BlockForm form) {
        Variable source = block.variable();
        Variable variable = variable(source);
        BufferType type = (BufferType) Types.innermost(variable.type());
        StructType struct = BlockDeclarations.ownStruct(form, type);
        boolean structIsBlock = struct != null && struct.body().exact();
        if (struct != null) {
            emit(new Decl.Struct(
                    struct, structIsBlock ? block.origin() : struct.origin().derived()));
        }
        if (plan.aliasesOf(source).get(0).equals(source)) {
            boolean named = type.anonymous()
                    || block.binding().isAddressed()
                    || (struct != null
                            && struct.name()
                                    .equals(BlockNaming.membersOf(source).name()));
            Binding binding = named ? block.binding() : block.binding().withBlock(naming.commented(source));
            emit(new Decl.Resource(
                    variable, binding, structIsBlock ? block.origin().derived() : block.origin()));
        } else {
            naming.merged(source, variable);
        }
        if (form.dissolvesMember() && !block.binding().isAddressed()) {
            naming.dissolved(source, variable);
        }
        if (form.isByteAddressed() || form.kind() == BlockForm.Kind.SCALARS) {
            offsets.declareMembers(form, source, naming);
        }
        if (form.isByteAddressed() && type.kind().isInline()) {
            diagnostics.report(HlslWriterProblem.PUSH_CONSTANTS_REPACKED, variable.origin(), variable.name());
        }
        return null;
    }

    @Override
    protected List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> result = super.statements(statements);
        for (int i = 0; i < result.size() && !plan.heldPlaces.isEmpty(); i++) {
            if (result.get(i) instanceof Stmt.Declare declare && plan.heldPlaces.containsKey(declare.variable())) {
                Expr place = Objects.requireNonNull(plan.heldPlaces.get(declare.variable()));
                Expr offset = offsets.inFull(place, Objects.requireNonNull(plan.formOf(place)));
                result = new ArrayList<>(result);
                result.set(i, new Stmt.Declare(declare.variable(), offset, declare.origin()));
            }
        }
        return result;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr.Assign store = expr instanceof Expr.Assign assign && assign.op() == null ? assign : null;
        Expr place = store == null ? expr : store.target();
        BlockForm form = plan.formOf(place);
        return form != null && accessors.serves(place, form)
                ? accessors.call(place, store == null ? null : store.value(), expr.origin())
                : inPlace(expr);
    }

    private Expr inPlace(Expr expr) {
        BlockForm form = plan.formOf(expr);
        if (form != null) {
            return valueOf(locate(expr, form), expr);
        } else if (expr instanceof Expr.Member member) {
            return member(expression(member.base()), member);
        } else if (expr instanceof Expr.Construct list && list.type() instanceof StructType struct) {
            return withPadding(list, struct);
        }
        boolean reachesMemory =
                expr instanceof Expr.Assign || expr instanceof Expr.Atomic || expr instanceof Expr.Length;
        Expr place = reachesMemory ? Trees.operands(expr).get(0) : expr;
        form = reachesMemory ? plan.formOf(place) : null;
        if (form == null) {
            return super.expression(expr);
        } else if (expr instanceof Expr.Atomic atomic) {
            Expr.Atomic moved = new Expr.Atomic(
                    atomic.op(),
                    locateAtomic(place, form),
                    expressions(atomic.operands()),
                    atomic.ordering(),
                    atomic.origin());
            return floatAtomics.lower(moved, Types.kind(place.type()));
        }
        return expr instanceof Expr.Assign assign ? assign(assign, form) : length(place, form, expr.origin());
    }

    private Expr assign(Expr.Assign assign, BlockForm form) {
        Expr target = narrowed(locate(assign.target(), form), assign.target().type());
        Expr value = expression(assign.value());
        if (target.type() instanceof Type.Numeric stored && assign.op() == null) {
            value = PortNodes.reinterpret(value, stored.kind());
        }
        return new Expr.Assign(assign.op(), target, value, assign.origin());
    }

    /** A stored place as the value that the source read from it. */
    private static Expr valueOf(Expr stored, Expr source) {
        if (!(source.type() instanceof Type.Numeric numeric) || stored.type().equals(numeric)) {
            return stored;
        }
        Expr inner = Trees.withOrigin(stored, source.origin().derived());
        return Trees.withOrigin(PortNodes.reinterpret(narrowed(inner, numeric), numeric.kind()), source.origin());
    }

    /** A stored place less its spare components. */
    private static Expr narrowed(Expr stored, Type source) {
        if (source instanceof Type.Matrix matrix) {
            return Exprs.cast(stored, matrix.withKind(Types.kind(stored.type())));
        }
        return source instanceof Type.Numeric numeric ? Exprs.components(stored, 0, numeric.components()) : stored;
    }

    private Expr locateAtomic(Expr place, BlockForm form) {
        Expr stored = narrowed(locate(place, form), place.type());
        ScalarKind kind = Types.kind(stored.type());
        if (stored instanceof Expr.Raw raw && kind.isFloating()) {
            Type bits = new Type.Scalar(ScalarKind.integer(kind.bits(), false));
            return new Expr.Raw(raw.buffer(), raw.offset(), bits, raw.origin());
        }
        return stored;
    }

    private Expr locate(Expr place, BlockForm form) {
        if (form.isByteAddressed()) {
            Expr handle = expression(Objects.requireNonNull(Exprs.handleOf(place)));
            Type.Numeric type = (Type.Numeric) place.type();
            Type stored = type.kind() == ScalarKind.BOOL ? type.withKind(ScalarKind.UINT) : type;
            return new Expr.Raw(derived(handle), offsets.of(place, form), stored, place.origin());
        } else if (form.kind() == BlockForm.Kind.SCALARS && !(place instanceof Expr.Swizzle)) {
            Expr handle = expression(Objects.requireNonNull(Exprs.handleOf(place)));
            return new Expr.Index(
                    new Expr.Contents(derived(handle), place.origin().derived()),
                    offsets.indexOf(place, form),
                    place.origin());
        } else if (place instanceof Expr.Member member) {
            boolean lone = form.kind() == BlockForm.Kind.ELEMENTS
                    || form.kind() == BlockForm.Kind.LONE_VALUE
                    || form.kind() == BlockForm.Kind.LONE_STRUCT;
            Expr base = locate(member.base(), form);
            return lone && member.base() instanceof Expr.Contents
                    ? Trees.withOrigin(base, member.origin())
                    : member(base, member);
        } else if (place instanceof Expr.Index index) {
            Expr base = locate(index.base(), form);
            Expr element = new Expr.Index(base, expression(index.index()), index.origin());
            return form.wrapsElements() && base instanceof Expr.Contents
                    ? new Expr.Member(Trees.withOrigin(element, index.origin().derived()), 0, index.origin())
                    : element;
        } else if (place instanceof Expr.Swizzle swizzle) {
            return new Expr.Swizzle(locate(swizzle.base(), form), swizzle.letters(), swizzle.origin());
        } else if (place instanceof Expr.Contents contents) {
            Expr memory = new Expr.Contents(
                    expression(contents.buffer()), contents.origin().derived());
            return memory.type() instanceof StructType || form.kind() == BlockForm.Kind.ELEMENTS
                    ? memory
                    : Exprs.index(memory, 0);
        }
        return super.expression(place);
    }

    private static Expr derived(Expr expr) {
        return Trees.withOrigin(expr, expr.origin().derived());
    }

    private static Expr member(Expr base, Expr.Member source) {
        return new Expr.Member(
                base, ((StructType) base.type()).indexOf(source.field().name()), source.origin());
    }

    private Expr withPadding(Expr.Construct list, StructType source) {
        StructType padded = struct(source);
        List<Expr> parts = new ArrayList<>();
        for (Field field : padded.fields()) {
            int index = source.indexOf(field.name());
            parts.add(
                    index >= 0
                            ? expression(list.parts().get(index))
                            : PortNodes.number(0, field.type(), list.origin()));
        }
        return new Expr.Construct(padded, parts, list.braces(), list.origin());
    }

    /** The length of a runtime array, from the size of its buffer. */
    private Expr length(Expr array, BlockForm form, Origin origin) {
        Expr handle = expression(Objects.requireNonNull(Exprs.handleOf(array)));
        EvaluateOnce once = new EvaluateOnce();
        boolean raw = form.isByteAddressed();
        Expr size = once.declare(
                raw
                        ? "byteCount"
                        : form.kind() == BlockForm.Kind.SCALARS
                                ? "wordCount"
                                : GeneratedNames.nameOf(array, "element") + "Count",
                Type.UINT,
                origin);
        List<Expr> results = raw ? List.of(size) : List.of(size, once.declare("stride", Type.UINT, array.origin()));
        once.add(Exprs.evaluate(new Expr.Spelled(
                derived(handle),
                "GetDimensions",
                null,
                results,
                raw ? Set.of(0) : Set.of(0, 1),
                Effect.NONE,
                Type.VOID,
                origin.derived())));
        if (raw) {
            Expr start = offsets.of(array, form);
            Expr bytes = Exprs.unconverted(start) instanceof Expr.Literal
                    ? size
                    : PortNodes.binary(BinaryOp.SUBTRACT, size, start);
            size = PortNodes.binary(BinaryOp.DIVIDE, bytes, offsets.stride(ByteOffsets.layoutOf(array, form), origin));
        } else if (form.kind() == BlockForm.Kind.SCALARS) {
            size = PortNodes.binary(BinaryOp.SUBTRACT, size, offsets.indexOf(array, form));
        }
        return once.finish(Exprs.convert(size, Type.INT), origin);
    }
}
