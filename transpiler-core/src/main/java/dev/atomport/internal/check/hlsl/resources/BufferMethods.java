package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.BufferLayout;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.check.hlsl.expressions.InterlockedCalls;
import dev.atomport.internal.check.hlsl.expressions.MemberAccess;
import dev.atomport.internal.check.hlsl.expressions.OverloadChoice;
import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.check.hlsl.types.BufferPackings;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.check.hlsl.types.MatrixOrders;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One access to a structured or raw buffer. */
public final class BufferMethods {
    private final HlslUnit unit;
    private final Expr buffer;
    private final BufferType type;
    private final Origin origin;

    public BufferMethods(HlslUnit unit, Expr buffer, Origin origin) {
        this.unit = unit;
        this.buffer = buffer;
        this.type = (BufferType) buffer.type();
        this.origin = origin;
    }

    public Expr element(Expr index) {
        Expr converted = unit.conversions.toIndex(index);
        if (Constants.integer(converted).orElse(0) < 0) {
            throw HlslCheckProblem.OUT_OF_RANGE.refuse(
                    index.origin(),
                    "this index",
                    0,
                    ScalarKind.UINT.wrap(-1),
                    Constants.integer(converted).getAsLong());
        }
        Expr word = Types.kind(converted.type()).bits() == 32 ? converted : Exprs.convert(converted, Type.UINT);
        return at(buffer, word, origin);
    }

    /** The call, or null if the buffer has no such method. */
    public @Nullable Expr call(String name, List<TemplateArgument> explicit, List<Expr> arguments) {
        if (name.equals("GetDimensions")) {
            return new DimensionQueries(unit, arguments, origin).ofBuffer(buffer);
        } else if (type.kind() == BufferType.Kind.RAW) {
            return name.startsWith("Interlocked")
                    ? new InterlockedCalls(unit, name, arguments, origin).method(buffer)
                    : raw(name, explicit, arguments);
        }
        boolean counted = type.kind() == BufferType.Kind.STRUCTURED && type.access() != Access.READ;
        if (name.equals("Load") && type.kind() == BufferType.Kind.STRUCTURED) {
            requireCount(name, arguments, 1, 2);
            if (type.content() instanceof Type.Array elements && followsDxilOrder(elements.element())) {
                unit.diagnostics.report(HlslCheckProblem.TRANSPOSED_LOAD, origin);
            }
            return withStatus(unit, element(arguments.get(0)), arguments, 1);
        } else if (counted && (name.equals("IncrementCounter") || name.equals("DecrementCounter"))) {
            requireCount(name, arguments, 0, 0);
            return count(buffer, name.equals("IncrementCounter"), origin);
        }
        EvaluateOnce once = new EvaluateOnce();
        if (name.equals("Append") && type.kind() == BufferType.Kind.APPEND) {
            requireCount(name, arguments, 1, 1);
            Expr handle = repeatable(once, buffer);
            Expr slot = at(handle, count(handle, true, origin.derived()), origin.derived());
            return once.finish(unit.assignments.assign(slot, arguments.get(0), origin), origin.derived());
        } else if (name.equals("Consume") && type.kind() == BufferType.Kind.CONSUME) {
            requireCount(name, arguments, 0, 0);
            Expr handle = repeatable(once, buffer);
            return once.finish(at(handle, count(handle, false, origin.derived()), origin), origin.derived());
        }
        return null;
    }

    /** A handle that can be mentioned several times. */
    static Expr repeatable(EvaluateOnce once, Expr handle) {
        return Exprs.isPlace(handle) ? once.place(handle, false) : once.hold(handle, "resource");
    }

    /** A lookup, followed by the status argument if there is one. The port never asks whether memory is resident. */
    static Expr withStatus(HlslUnit unit, Expr value, List<Expr> arguments, int position) {
        if (arguments.size() <= position) {
            return value;
        }
        Expr status = arguments.get(position);
        Origin cause = status.origin().derived();
        unit.diagnostics.report(HlslCheckProblem.ALWAYS_MAPPED, cause);
        EvaluateOnce once = new EvaluateOnce();
        Expr loaded = once.hold(value, "loaded");
        once.add(HlslAssignments.discarding(unit.assignments.assign(status, Exprs.unsigned(1, cause), cause), cause));
        return once.finish(loaded, value.origin().derived());
    }

    private Expr at(Expr handle, Expr index, Origin whole) {
        Expr element = new Expr.Index(new Expr.Contents(handle, handle.origin().derived()), index, whole);
        return unit.subtypes.mark(element, unit.subtypes.of(buffer));
    }

    /** An increment gives the count from before, and a decrement the count from after. */
    private static Expr count(Expr handle, boolean up, Origin whole) {
        Expr counter = new Expr.Counter(handle, handle.origin().derived());
        Expr one = Exprs.unsigned(1, whole);
        if (up) {
            return new Expr.Atomic(AtomicOp.ADD, counter, List.of(one), Ordering.RELAXED, whole);
        }
        Expr before = new Expr.Atomic(AtomicOp.SUBTRACT, counter, List.of(one), Ordering.RELAXED, whole.derived());
        return Exprs.binary(BinaryOp.SUBTRACT, before, one, whole);
    }

    private @Nullable Expr raw(String name, List<TemplateArgument> explicit, List<Expr> arguments) {
        int words =
                switch (name) {
                    case "Load", "Store" -> 1;
                    case "Load2", "Store2" -> 2;
                    case "Load3", "Store3" -> 3;
                    case "Load4", "Store4" -> 4;
                    default -> 0;
                };
        if (words == 0) {
            return null;
        }
        boolean loads = name.startsWith("Load");
        requireCount(name, arguments, loads ? 1 : 2, 2);
        HlslType moved = HlslType.of(Types.vector(ScalarKind.UINT, words));
        if (!explicit.isEmpty()) {
            if (words > 1 || explicit.size() > 1 || explicit.get(0).value() != null) {
                throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(origin, name);
            }
            moved = explicit.get(0).type();
        } else if (!loads && words == 1) {
            moved = storedType(MemberAccess.opened(arguments.get(1)));
        }
        if (!HlslTypeResolver.isData(moved.type())) {
            throw HlslCheckProblem.BAD_OPERAND.refuse(origin, name, moved.type());
        } else if (!BufferPackings.keepsRawLayout(unit.options.bufferLayout(), moved.type())) {
            throw HlslCheckProblem.NOT_PORTED.refuse(
                    origin,
                    name + " of " + moved.type() + ", which DXC's SPIR-V lays out unlike Direct3D,",
                    "take its fields one by one, or build with -fvk-use-dx-layout");
        }
        Expr offset = unit.conversions.implicit(arguments.get(0), Type.UINT);
        if (loads) {
            return withStatus(unit, unit.subtypes.mark(load(offset, moved.type()), moved.subtype()), arguments, 1);
        }
        Expr value = unit.conversions.implicit(arguments.get(1), moved.type());
        boolean byRow = explicit.isEmpty() ? unit.matrixOrders.isRowMajor(value) : MatrixOrders.isRowMajor(moved);
        if (byRow && followsDxilOrder(value.type())) {
            unit.diagnostics.report(HlslCheckProblem.RAW_MATRIX_ORDER, origin, "stores");
            return store(offset, transposed(value));
        }
        return store(offset, value);
    }

    /** DXIL loads a matrix row by row, whatever its type says. */
    private Expr load(Expr offset, Type loaded) {
        if (!followsDxilOrder(loaded)) {
            return new Expr.Raw(buffer, offset, loaded, origin);
        }
        unit.diagnostics.report(HlslCheckProblem.RAW_MATRIX_ORDER, origin, "loads");
        Type.Matrix matrix = (Type.Matrix) loaded;
        Type row = Types.vector(matrix.kind(), matrix.size());
        Origin cause = origin.derived();
        EvaluateOnce once = new EvaluateOnce();
        Expr handle = repeatable(once, buffer);
        Expr start = once.value(offset, "offset");
        List<Expr> rows = new ArrayList<>(List.of(new Expr.Raw(handle, start, row, cause)));
        for (int i = 1; i < matrix.vectors(); i++) {
            long step = (long) i * Layout.ofRaw(row).size();
            Expr at = Exprs.unconverted(start) instanceof Expr.Literal known
                            && !known.origin().isWholeMacro()
                            && known.type().kind().isInteger()
                    ? Exprs.unsigned(known.value() + step, cause)
                    : Exprs.binary(BinaryOp.ADD, start, Exprs.unsigned(step, cause), cause);
            rows.add(new Expr.Raw(handle, at, row, cause));
        }
        return once.finish(new Expr.Construct(matrix, rows, false, origin), cause);
    }

    /** Under DXC's layouts for Vulkan, every matrix lies by columns. */
    private boolean followsDxilOrder(Type moved) {
        return unit.options.bufferLayout() == BufferLayout.DIRECT3D
                && moved instanceof Type.Matrix matrix
                && matrix.vectors() > 1
                && matrix.size() > 1;
    }

    private static Expr transposed(Expr value) {
        Type.Matrix matrix = (Type.Matrix) value.type();
        Type swapped = new Type.Matrix(matrix.kind(), matrix.size(), matrix.vectors());
        return new Expr.Intrinsic(
                Builtin.TRANSPOSE, List.of(value), swapped, value.origin().derived());
    }

    /** {@code Store} writes its value's own type, and an integer literal as one word. */
    private HlslType storedType(Expr value) {
        return unit.subtypes.isLiteral(value)
                        && value.type() instanceof Type.Scalar scalar
                        && scalar.kind().isInteger()
                ? HlslType.of(Type.UINT)
                : unit.subtypes.typeOf(value);
    }

    /** DXIL evaluates the value before the offset, as an assignment does. */
    private Expr store(Expr offset, Expr value) {
        if (type.access() == Access.READ) {
            throw HlslCheckProblem.NOT_ASSIGNABLE.refuse(buffer.origin(), "a read-only buffer");
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr handle = EvaluateOnce.hasSideEffects(buffer) ? once.snapshot(buffer, "resource") : buffer;
        Expr place = new Expr.Raw(handle, offset, value.type(), buffer.origin().derived());
        return once.finish(new Expr.Assign(null, place, value, origin), origin.derived());
    }

    private void requireCount(String name, List<Expr> arguments, int least, int most) {
        if (arguments.size() < least || arguments.size() > most) {
            throw OverloadChoice.noOverload(name, arguments, origin);
        }
    }
}
