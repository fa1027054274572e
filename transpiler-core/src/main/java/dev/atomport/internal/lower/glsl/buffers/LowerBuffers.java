package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.GlslTarget;
import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decisions;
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
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns every buffer into a block with the same bytes, and every access into one of the block's members. Hidden counters
 * and the typed views of raw buffers are further blocks. A float that GLSL has no atomic for is stored as its bits, in
 * shared memory too.
 *
 * <pre>{@code RWByteAddressBuffer raw; raw.Load(i * 4)   ->   buffer RawBlock { uint raw[]; }; raw[i]}</pre>
 */
@Contract(
        accepts = Form.SPELLED,
        adds = Form.UNDECLARED_SYMBOL,
        removes = {Form.RAW, Form.COUNTER})
public final class LowerBuffers extends Rewriter {
    private final BufferBlocks blocks;
    private final boolean toSpirv;
    private final Budget spelled = Budget.ofSpelledParts();
    private final Set<Variable> sharedAsBits = new HashSet<>();

    /** The stored structs with bools that a choice or a constructor takes, which glslang 12 does not convert there. */
    private final Set<Expr> boolOperands = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Where the struct stood that the next block takes the place and the comments of. */
    private @Nullable Origin mergedStruct;

    private LowerBuffers(Shader shader, GlslTarget target, Decisions decisions) {
        super(Form.BUFFER, Form.LENGTH, Form.SHARED, Form.STRUCT);
        Set<Object> bits = Collections.newSetFromMap(new IdentityHashMap<>());
        new Walker(Form.ATOMIC) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Atomic atomic
                        && atomic.place().type().equals(Type.FLOAT)
                        && (atomic.op() == AtomicOp.COMPARE_EXCHANGE || target != GlslTarget.VULKAN)) {
                    bits.add(holder(atomic.place()));
                    if (Exprs.root(atomic.place()) instanceof Expr.Ref ref) {
                        sharedAsBits.add(ref.variable());
                    }
                }
                super.expression(expr);
            }
        }.shader(shader);
        this.toSpirv = target == GlslTarget.VULKAN;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Variable shared = global.variable();
            if (decisions.isUsed("shared bits", shared.origin(), shared.name(), sharedAsBits.contains(shared))) {
                sharedAsBits.add(shared);
            }
        }
        this.blocks = new BufferBlocks(
                shader,
                target,
                holder -> holder instanceof Field field
                        ? decisions.isUsed("bits", field.origin(), field.name(), bits.contains(field))
                        : holder instanceof Variable whole
                                && decisions.isUsed("bits", whole.origin(), whole.name(), bits.contains(whole)));
    }

    public static Shader run(Shader shader, GlslTarget target, Decisions decisions) {
        LowerBuffers lowering = new LowerBuffers(shader, target, decisions);
        Shader lowered = lowering.rewrite(SimplifyWrites.run(
                shader,
                place -> lowering.isStored(place)
                        && (lowering.locate(place).place() == null || lowering.holdsBoolArrays(place))));
        Map<Symbol, List<Decl>> companions = new HashMap<>();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            List<Decl> own = lowering.blocks.companions(resource);
            if (!own.isEmpty()) {
                companions.put(lowering.blocks.storageOf(resource.variable()).variable(), own);
            }
        }
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : lowered.declarations()) {
            declarations.add(declaration);
            declarations.addAll(companions.getOrDefault(declaration.symbol(), List.of()));
        }
        return lowered.withDeclarations(declarations);
    }

    /** The innermost field that a place lies in, or else its buffer or variable. */
    private static Object holder(Expr place) {
        if (place instanceof Expr.Member member) {
            return member.field();
        } else if (place instanceof Expr.Ref ref) {
            return ref.variable();
        }
        return place instanceof Expr.Raw ? place : holder(Trees.operands(place).get(0));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Resource resource
                && Types.innermost(resource.variable().type()) instanceof BufferType) {
            Variable block = blocks.storageOf(resource.variable()).variable();
            blocks.declareStructs(block, this::emit);
            boolean empty = ((StructType) ((BufferType) Types.innermost(block.type())).content())
                    .fields()
                    .isEmpty();
            Origin origin = mergedStruct == null ? resource.origin() : mergedStruct.through(resource.origin());
            mergedStruct = null;
            return empty ? null : new Decl.Resource(block, resource.binding(), origin);
        } else if (declaration instanceof Decl.Global global && sharedAsBits.contains(global.variable())) {
            Variable stored = blocks.storageOf(global.variable()).variable();
            blocks.declareStructs(stored, this::emit);
            return new Decl.Global(global.attributes(), stored, null, global.origin());
        } else if (declaration instanceof Decl.Struct struct && blocks.isMerged(struct.type())) {
            mergedStruct = struct.origin();
            return null;
        }
        return super.declaration(declaration);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate) {
            if (evaluate.expression() instanceof Expr.Assign assign
                    && isStored(assign.target())
                    && locate(assign.target()).place() == null) {
                return GlslExprs.statementOf(store(assign), stmt.origin());
            } else if (evaluate.expression() instanceof Expr.Atomic atomic && isStored(atomic.place())) {
                return new Stmt.Evaluate(atomic(atomic), stmt.origin());
            }
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Atomic atomic && isStored(atomic.place())) {
            Expr before = atomic(atomic);
            return before.type().equals(atomic.type())
                    ? before
                    : StoredValue.fromBits(before, Types.kind(atomic.type()));
        } else if (expr instanceof Expr.Length length && length.array().type() instanceof Type.Array array) {
            return array.isSized()
                    ? GlslExprs.standIn(Exprs.integer(array.length(), expr.origin()), expr)
                    : length(length);
        } else if (expr instanceof Expr.Assign assign && holdsBoolArrays(assign.target())) {
            Expr target = locate(withLoweredIndices(assign.target())).load();
            return Trees.withOperands(
                    assign, List.of(GlslExprs.standIn(target, assign.target()), expression(assign.value())));
        } else if (holdsBoolArrays(expr) || boolOperands.contains(expr)) {
            return loadByParts(expr);
        } else if (expr instanceof Expr.Assign assign && copiesBoolsBetweenBlocks(assign)) {
            EvaluateOnce once = new EvaluateOnce();
            Expr copy = once.hold(expression(assign.value()), "copy");
            return once.finish(
                    Trees.withOperands(assign, List.of(expression(assign.target()), copy)),
                    expr.origin().derived());
        } else if (!isStored(expr)) {
            if (expr instanceof Expr.Ternary || expr instanceof Expr.Construct) {
                Trees.operands(expr).stream().filter(this::isBoolAggregate).forEach(boolOperands::add);
            }
            return super.expression(expr);
        }
        EvaluateOnce once = new EvaluateOnce();
        return GlslExprs.finish(
                once, counted(locate(withLoweredIndices(expr), once)).load(), expr);
    }

    private StoredValue counted(StoredValue value) {
        if (!(value.type() instanceof Type.Numeric) && !value.isOneAccess()) {
            // One that is too large by itself is refused as it is taken apart, with a better remedy.
            spelled.spend(Math.min(Limits.SPELLED_COMPONENTS, Types.components(value.type())), value.origin());
        }
        return value;
    }

    private boolean isStored(Expr place) {
        Expr root = Exprs.root(place);
        return root instanceof Expr.Ref ref ? sharedAsBits.contains(ref.variable()) : Exprs.handleOf(root) != null;
    }

    /** glslang 12 writes invalid SPIR-V for such a copy unless it goes through a variable. */
    private boolean copiesBoolsBetweenBlocks(Expr.Assign assign) {
        return Types.innermost(assign.type()) instanceof StructType
                && isStored(assign.target())
                && isStored(assign.value())
                && holdsBools(assign.type());
    }

    private static boolean holdsBools(Type type) {
        return Types.contains(type, part -> part instanceof Type.Numeric numeric && numeric.kind() == ScalarKind.BOOL);
    }

    private static boolean isAggregate(Type type) {
        return !(type instanceof Type.Scalar || type instanceof Type.Vector);
    }

    private boolean isBoolAggregate(Expr place) {
        return toSpirv && isAggregate(place.type()) && Exprs.handleOf(place) != null && holdsBools(place.type());
    }

    /** A block stores a bool as a word, and glslang 12 writes invalid SPIR-V to load a whole array of them. */
    private boolean holdsBoolArrays(Expr place) {
        return isBoolAggregate(place)
                && Types.components(place.type()) <= Limits.SPELLED_COMPONENTS
                && Types.contains(
                        place.type(),
                        part -> isAggregate(part)
                                && !(Types.innermost(part) instanceof StructType)
                                && holdsBools(part));
    }

    private Expr loadByParts(Expr place) {
        GlslExprs.checkSpellable(place.type(), place.origin());
        spelled.spend(Types.components(place.type()), place.origin());
        EvaluateOnce once = new EvaluateOnce();
        return GlslExprs.finish(once, byParts(locate(once.place(withLoweredIndices(place), false))), place);
    }

    private static Expr byParts(StoredValue value) {
        if (!isAggregate(value.type()) || !holdsBools(value.type())) {
            return value.load();
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < Types.partCount(value.type()); i++) {
            parts.add(byParts(value.part(i)));
        }
        return GlslExprs.construct(value.type(), parts, value.origin());
    }

    private Expr length(Expr.Length length) {
        Expr.Contents contents = (Expr.Contents) Exprs.root(withLoweredIndices(length.array()));
        Expr array = Exprs.member(
                contents(
                        contents.buffer(),
                        blocks.storageOf(resourceOf(contents.buffer())).variable()),
                0);
        return new Expr.Spelled(array, "length", null, List.of(), Set.of(), Effect.NONE, Type.INT, length.origin());
    }

    private Expr store(Expr.Assign assign) {
        EvaluateOnce once = new EvaluateOnce();
        Expr value = expression(assign.value());
        Expr place = withLoweredIndices(assign.target());
        if (!locate(place).isOneAccess()) {
            value = GlslExprs.divisible(value, "value", once);
        }
        List<Expr> assignments = new ArrayList<>();
        counted(locate(place, once)).store(value, assignments);
        if (assignments.size() == 1) {
            return GlslExprs.finish(once, assignments.get(0), assign);
        }
        for (Expr assignment : assignments) {
            once.add(Exprs.evaluate(assignment));
        }
        return once.finish(null, assign.origin());
    }

    /** The atomic on what is stored, which for a scalar that is kept as a word gives the word. */
    private Expr atomic(Expr.Atomic atomic) {
        StoredValue stored = locate(withLoweredIndices(atomic.place()));
        List<Expr> operands = new ArrayList<>(expressions(atomic.operands()));
        boolean ordersValues = atomic.op() == AtomicOp.MIN || atomic.op() == AtomicOp.MAX;
        Expr place =
                ordersValues && stored instanceof RawValue raw ? raw.inView(Types.kind(raw.type())) : stored.place();
        if (place == null) {
            place = Objects.requireNonNull(stored.word());
            operands.replaceAll(StoredValue::toBits);
        }
        return new Expr.Atomic(
                atomic.op(), GlslExprs.standIn(place, atomic.place()), operands, atomic.ordering(), atomic.origin());
    }

    /** The same place, still in the source's terms, with the expressions in its brackets lowered. */
    private Expr withLoweredIndices(Expr place) {
        List<Expr> operands = new ArrayList<>(Trees.operands(place));
        for (int i = 0; i < operands.size(); i++) {
            operands.set(i, i == 0 ? withLoweredIndices(operands.get(i)) : expression(operands.get(i)));
        }
        return Trees.withOperands(place, operands);
    }

    private StoredValue locate(Expr place, EvaluateOnce once) {
        StoredValue value = locate(place);
        return value.isOneAccess() ? value : locate(once.place(place, false));
    }

    private StoredValue locate(Expr place) {
        if (place instanceof Expr.Ref ref) {
            BufferBlocks.Storage storage = blocks.storageOf(ref.variable());
            return storage.form().in(Exprs.ref(storage.variable(), place.origin()), place.type());
        }
        Expr base = Trees.operands(place).get(0);
        if (place instanceof Expr.Contents) {
            BufferBlocks.Storage storage = blocks.storageOf(resourceOf(base));
            StoredValue value = storage.form().in(contents(base, storage.variable()), place.type());
            return isAnonymous(storage.variable())
                    ? asWritten(value, place.origin().exact() ? place : base)
                    : value;
        } else if (place instanceof Expr.Counter) {
            return new StoredValue.Whole(Exprs.member(contents(base, blocks.counter(resourceOf(base))), 0), true);
        } else if (place instanceof Expr.Raw raw) {
            Function<ScalarKind, Expr> views = kind -> view(base, kind);
            return new RawValue(views, raw.offset(), 0, Layout.ofRaw(raw.type())).oriented();
        }
        StoredValue whole = locate(base);
        if (whole instanceof StoredValue.Whole plain) {
            List<Expr> operands = new ArrayList<>(Trees.operands(place));
            operands.set(0, plain.expr());
            return new StoredValue.Whole(Trees.withOperands(place, operands), plain.inMemory());
        } else if (place instanceof Expr.Swizzle swizzle) {
            return swizzled(whole, swizzle);
        }
        return asWritten(
                place instanceof Expr.Index index
                        ? whole.element(index.index())
                        : whole.part(((Expr.Member) place).index()),
                place);
    }

    private static StoredValue asWritten(StoredValue value, Expr place) {
        return value instanceof StoredValue.Whole whole
                ? new StoredValue.Whole(GlslExprs.standIn(whole.expr(), place), whole.inMemory())
                : value;
    }

    private static StoredValue swizzled(StoredValue vector, Expr.Swizzle swizzle) {
        if (swizzle.letters().length() == 1) {
            return vector.part(swizzle.component(0));
        }
        return new StoredValue.Scattered(swizzle.type(), swizzle.origin(), index -> {
            int position = StoredValue.position(index, swizzle.type());
            if (position >= 0) {
                return vector.part(swizzle.component(position));
            }
            List<Expr> components = new ArrayList<>();
            for (int i = 0; i < swizzle.letters().length(); i++) {
                components.add(Exprs.integer(swizzle.component(i), index.origin()));
            }
            Expr table = GlslExprs.construct(swizzle.type().withKind(ScalarKind.INT), components, index.origin());
            return vector.element(new Expr.Index(table, index, index.origin().derived()));
        });
    }

    private Expr view(Expr handle, ScalarKind kind) {
        Variable block = blocks.view(resourceOf(handle), kind);
        Expr array = Exprs.member(contents(handle, block), 0);
        return kind == ScalarKind.UINT && isAnonymous(block) ? GlslExprs.standIn(array, handle) : array;
    }

    private static boolean isAnonymous(Variable block) {
        return block.type() instanceof BufferType buffer && buffer.anonymous();
    }

    private static Variable resourceOf(Expr handle) {
        return Objects.requireNonNull(GlslExprs.resourceOf(handle));
    }

    /** The members of a block, or of the same element of an array of blocks as the handle is. */
    private static Expr contents(Expr handle, Variable block) {
        Expr element = GlslExprs.indexed(block, GlslExprs.indicesOf(handle), handle.origin());
        boolean sameName = !isAnonymous(block) && block.origin().exact();
        return new Expr.Contents(
                sameName ? GlslExprs.standIn(element, handle) : element,
                handle.origin().derived());
    }
}
