package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.normalise.Varying;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites each mention of a stage variable or system value as a place in an interface variable: {@code normal[i]} becomes
 * {@code input[i].normal}, and {@code gl_VertexIndex} becomes {@code (int) vertexIndex}.
 */
abstract class StageAccess extends Rewriter {
    final HlslInterface layout;
    private final Stage stage;
    private final Form[] access;
    private final Primitive primitive;

    /** An element of split distances that a statement writes by a varying index, and the half being rewritten for. */
    private Expr.@Nullable Index chosen;

    private boolean upper;

    StageAccess(HlslInterface layout, Stage stage, Primitive primitive, Form... further) {
        super(concerns(stage, further));
        this.layout = layout;
        this.stage = stage;
        this.access = concerns(stage);
        this.primitive = primitive;
    }

    /** The forms of the nodes through which a stage talks to the pipeline. */
    static Form[] concerns(Stage stage, Form... further) {
        Form[] forms = Form.STAGE_VARIABLE.and(Form.SYSTEM_VALUE.and(further));
        return StageProperty.EMITS_VERTICES.holdsFor(stage) ? Form.INTRINSIC.and(forms) : forms;
    }

    /** What holds an interface variable in the function being rewritten. */
    abstract Expr container(InterfaceVariable interfaceVariable, Origin origin);

    /** Whether the function being rewritten runs for the patch rather than for a control point. */
    abstract boolean inPatchPhase(Origin origin);

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate && StageProperty.VARYINGS.holdsFor(stage) && chosen == null) {
            Stmt written = writeDistances(evaluate);
            if (written != null) {
                return written;
            }
        }
        Stmt result = super.statement(stmt);
        return result instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.Convert convert
                        && !(((Stmt.Evaluate) stmt).expression() instanceof Expr.Convert)
                ? new Stmt.Evaluate(convert.operand(), stmt.origin())
                : result;
    }

    /** A statement that writes all distances at once, or one that may lie in either of two fields; otherwise null. */
    private @Nullable Stmt writeDistances(Stmt.Evaluate stmt) {
        Expr expr = stmt.expression();
        Origin at = stmt.origin().derived();
        if (expr instanceof Expr.Assign assign
                && assign.target() instanceof Expr.SystemRef array
                && Varyings.isDistance(array.value())) {
            List<Stmt> writes = new ArrayList<>();
            Expr value = Varying.repeatable(assign.value(), writes);
            for (int i = 0; i < Types.components(array.type()); i++) {
                writes.add(Exprs.assign(Exprs.index(Trees.withOrigin(array, at), i), Exprs.index(value, i), at));
            }
            return new Stmt.Group(statements(writes), stmt.origin());
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (Trees.writesOperand(expr, i)
                    && operands.get(i) instanceof Expr.Index element
                    && element.base() instanceof Expr.SystemRef array
                    && layout.isSplit(array)
                    && Constants.integer(element.index()).isEmpty()) {
                chosen = element;
                upper = false;
                Stmt first = statement(Exprs.evaluate(expr));
                upper = true;
                Stmt second = statement(Exprs.evaluate(expr));
                chosen = null;
                return new Stmt.If(List.of(), isLower(index(element.index())), first, second, stmt.origin());
            }
        }
        return null;
    }

    private static Expr isLower(Expr position) {
        return Exprs.binary(
                BinaryOp.LESS, position, four(position), position.origin().derived());
    }

    private static Expr four(Expr position) {
        return Exprs.number(Types.kind(position.type()), 4, position.origin());
    }

    /** An element of distances that lie in two fields. */
    private Expr splitElement(Expr.Member first, Expr.Index element) {
        Origin origin = element.origin();
        Expr second = new Expr.Member(first.base(), first.index() + 1, first.origin());
        OptionalLong constant = Constants.integer(element.index());
        if (constant.isPresent() && constant.getAsLong() < 4) {
            return new Expr.Index(first, index(element.index()), origin);
        } else if (constant.isPresent()) {
            return Trees.withOrigin(
                    second.type() instanceof Type.Scalar ? second : Exprs.index(second, (int) constant.getAsLong() - 4),
                    origin);
        } else if (EvaluateOnce.hasSideEffects(element.index())) {
            throw StageProblem.WHOLE_STAGE_VARIABLE.refuse(origin);
        }
        Origin at = origin.derived();
        Expr position = index(element.index());
        Expr low = new Expr.Index(first, position, at);
        Expr high = second.type() instanceof Type.Scalar
                ? second
                : new Expr.Index(second, Exprs.binary(BinaryOp.SUBTRACT, position, four(position), at), at);
        return chosen != null && chosen.origin().equals(origin)
                ? (upper ? high : low)
                : new Expr.Ternary(isLower(position), low, high, origin);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Binary || expr instanceof Expr.Member || !expr.holds(access)) {
            return super.expression(expr);
        } else if (expr instanceof Expr.Intrinsic call && call.builtin().feature() == Feature.GEOMETRY) {
            return emit(call);
        } else if (expr instanceof Expr.Length length && keyOf(length.array()) != null) {
            int size = isPerVertex(length.array())
                    ? vertices(length.array())
                    : ((Type.Array) length.array().type()).length();
            return Trees.withOrigin(Exprs.integer(size, expr.origin()), expr.origin());
        } else if (expr instanceof Expr.Convert convert && convert.type() instanceof Type.Numeric) {
            Expr operand = access(convert.operand());
            if (operand != null
                    && operand.type() instanceof Type.Numeric from
                    && isCoordinate(convert.operand(), from, convert.type())) {
                return operand.type().equals(convert.type())
                        ? Trees.withOrigin(operand, expr.origin())
                        : Trees.withOperands(convert, List.of(operand));
            }
        } else if (expr instanceof Expr.Swizzle swizzle && readsOnlyXy(swizzle)) {
            Expr base = swizzle.base().type() instanceof Type.Vector ? access(swizzle.base()) : null;
            if (base != null) {
                boolean whole = swizzle.letters().equals("xy") && base.type().equals(swizzle.type());
                return whole ? Trees.withOrigin(base, expr.origin()) : Trees.withOperands(swizzle, List.of(base));
            }
        }
        Expr place = access(expr);
        return place != null ? asTyped(place, expr) : withPlaces(expr);
    }

    private static boolean readsOnlyXy(Expr.Swizzle swizzle) {
        for (int i = 0; i < swizzle.letters().length(); i++) {
            if (swizzle.component(i) > 1) {
                return false;
            }
        }
        return true;
    }

    /** Whether a conversion means the same applied to HLSL's unsigned or shorter form of a value. */
    private static boolean isCoordinate(Expr source, Type.Numeric from, Type to) {
        boolean keepsBits = Types.kind(to) == ScalarKind.UINT
                || !(Exprs.root(source) instanceof Expr.SystemRef system && system.value() == SystemValue.SAMPLE_MASK);
        return keepsBits
                && (from.components() == Types.components(source.type()) || from.components() >= Types.components(to));
    }

    /** Rewrites a node, leaving the operands that it writes, and its index, in HLSL's type. */
    private Expr withPlaces(Expr expr) {
        List<Expr> operands = Trees.operands(expr);
        List<Integer> positions = new ArrayList<>();
        List<Expr> places = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            boolean written = Trees.writesOperand(expr, i);
            Expr place = written || (expr instanceof Expr.Index && i == 1) ? access(operands.get(i)) : null;
            if (place != null && written && !Exprs.isPlace(place)) {
                throw StageProblem.WHOLE_STAGE_VARIABLE.refuse(operands.get(i).origin());
            } else if (place != null && !place.type().equals(operands.get(i).type())) {
                positions.add(i);
                places.add(place);
            }
        }
        Expr result = super.expression(expr);
        if (places.isEmpty()) {
            return result;
        }
        List<Expr> parts = new ArrayList<>(Trees.operands(result));
        for (int i = 0; i < places.size(); i++) {
            parts.set(positions.get(i), places.get(i));
        }
        if (expr instanceof Expr.Assign assign && assign.op() == null) {
            Expr value = parts.get(1);
            boolean castBack = value instanceof Expr.Convert convert
                    && convert.operand().type().equals(parts.get(0).type());
            parts.set(
                    1,
                    castBack
                            ? ((Expr.Convert) value).operand()
                            : Exprs.convert(value, parts.get(0).type()));
        }
        return Exprs.cast(Trees.withOperands(result, parts), expr.type());
    }

    private static Expr asTyped(Expr place, Expr source) {
        if (place.type().equals(source.type()) || place.type() instanceof Type.Array) {
            return place;
        }
        Origin at = source.origin().derived();
        Expr inner = Trees.withOrigin(place, at);
        if (place.type() instanceof Type.Vector) {
            // A quad's or line's gl_TessCoord.z.
            return new Expr.Construct(
                    source.type(), List.of(inner, Exprs.real(ScalarKind.FLOAT, 0, at)), false, source.origin());
        }
        return new Expr.Convert(source.type(), inner, true, source.origin());
    }

    /** What a stage variable, a system value or an element of one is, in HLSL's type; null for anything else. */
    private @Nullable Expr access(Expr expr) {
        Origin origin = expr.origin();
        if (expr instanceof Expr.Index index && isPerVertex(index.base())) {
            return field(index.base(), index.index(), origin);
        } else if (expr instanceof Expr.Index index
                && index.base() instanceof Expr.SystemRef array
                && array.type() instanceof Type.Array) {
            return layout.isSplit(array)
                    ? splitElement((Expr.Member) field(array, array.vertex(), origin.derived()), index)
                    : element(array, index.index(), origin);
        } else if (keyOf(expr) == null) {
            return null;
        } else if (!(expr.type() instanceof Type.Array array)
                || !(expr instanceof Expr.SystemRef || isPerVertex(expr))) {
            return field(expr, expr instanceof Expr.SystemRef system ? system.vertex() : null, origin);
        } else if (expr instanceof Expr.SystemRef system
                && field(expr, system.vertex(), origin).type().equals(array)) {
            return field(expr, system.vertex(), origin);
        }
        Type.Array array = (Type.Array) expr.type();
        int length = isPerVertex(expr) ? vertices(expr) : array.length();
        List<Expr> elements = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            elements.add(expression(Exprs.index(expr, i)));
        }
        return new Expr.Construct(new Type.Array(array.element(), length), elements, false, origin);
    }

    private Expr field(Expr whole, @Nullable Expr vertex, Origin origin) {
        HlslInterface.Key key = Objects.requireNonNull(keyOf(whole));
        HlslInterface.Place place = layout.places.get(key);
        if (place == null) {
            // The size of the patch, or the inner level that a line lacks.
            Expr constant = key.what() == SystemValue.PATCH_VERTICES
                    ? Exprs.integer(primitive.inputs(), origin)
                    : Exprs.real(ScalarKind.FLOAT, 0, origin);
            return Trees.withOrigin(constant, origin);
        }
        InterfaceVariable interfaceVariable = place.interfaceVariable();
        Expr index = vertex;
        boolean controlPoint = vertex != null && key.output() && stage == Stage.HULL;
        if (controlPoint && inPatchPhase(origin)) {
            interfaceVariable = Objects.requireNonNull(layout.finishedPoints);
        } else if (controlPoint) {
            if (!HullSlices.isInvocation(Objects.requireNonNull(vertex))) {
                throw StageProblem.HULL_READS_OTHER_POINT.refuse(origin);
            }
            index = null;
        }
        if (place.field() < 0) {
            return index == null
                    ? container(interfaceVariable, origin)
                    : new Expr.Index(container(interfaceVariable, origin.derived()), index(index), origin);
        }
        Expr container = container(interfaceVariable, origin.derived());
        Expr member = new Expr.Member(
                index == null ? container : new Expr.Index(container, index(index), origin.derived()),
                place.field(),
                origin);
        if (key.what() instanceof Variable variable
                && Varyings.valueType(variable, stage) instanceof Type.Numeric own
                && own.components() < Types.components(member.type())) {
            // The field is as wide as the other stage's.
            return Trees.withOrigin(
                    Exprs.components(Trees.withOrigin(member, origin.derived()), 0, own.components()), origin);
        }
        return member;
    }

    private Expr element(Expr.SystemRef array, Expr index, Origin origin) {
        Origin at = origin.derived();
        Expr stored = field(array, array.vertex(), at);
        OptionalLong constant = Constants.integer(index);
        if (constant.isPresent() && constant.getAsLong() >= Types.components(stored.type())) {
            // A level that this domain does not have.
            return Exprs.real(ScalarKind.FLOAT, 0, origin);
        }
        boolean split = stored.type() instanceof Type.Array rows && rows.element() instanceof Type.Vector;
        if (!split && !(stored.type() instanceof Type.Scalar)) {
            return new Expr.Index(stored, index(index), origin);
        } else if (EvaluateOnce.hasSideEffects(index)) {
            throw StageProblem.WHOLE_STAGE_VARIABLE.refuse(origin);
        } else if (!split) {
            return Trees.withOrigin(stored, origin);
        }
        int width = (int) Types.components(((Type.Array) stored.type()).element());
        if (constant.isPresent()) {
            int position = (int) constant.getAsLong();
            return Trees.withOrigin(Exprs.index(Exprs.index(stored, position / width), position % width), origin);
        }
        Expr position = index(index);
        Expr size = Exprs.number(Types.kind(position.type()), width, at);
        Expr row = new Expr.Index(stored, Exprs.binary(BinaryOp.DIVIDE, position, size, at), at);
        return new Expr.Index(row, Exprs.binary(BinaryOp.REMAINDER, position, size, at), origin);
    }

    private Expr index(Expr index) {
        Expr place = access(index);
        return place != null ? place : expression(index);
    }

    private Expr emit(Expr.Intrinsic call) {
        int stream = StageUses.streamOf(call);
        Origin at = call.origin().derived();
        Expr target = container(layout.streams.get(stream), at);
        if (call.builtin() == Builtin.EMIT_VERTEX || call.builtin() == Builtin.EMIT_STREAM_VERTEX) {
            List<Expr> arguments = List.of(target, container(layout.outputs.get(stream), at));
            return new Expr.Intrinsic(Builtin.STREAM_APPEND, arguments, Type.VOID, call.origin());
        }
        return new Expr.Intrinsic(Builtin.STREAM_RESTART, List.of(target), Type.VOID, call.origin());
    }

    private boolean isPerVertex(Expr expr) {
        return expr instanceof Expr.Ref ref && Varyings.isPerVertex(ref.variable(), stage);
    }

    private int vertices(Expr array) {
        return Varyings.isOutput(((Expr.Ref) array).variable()) ? primitive.outputs() : primitive.inputs();
    }

    private HlslInterface.@Nullable Key keyOf(Expr expr) {
        if (expr instanceof Expr.SystemRef system && !SystemFields.isComputed(system.value())) {
            boolean output =
                    Varyings.isTessLevel(system.value()) ? system.value().isWrittenIn(stage) : system.output();
            return new HlslInterface.Key(system.value(), output);
        }
        return expr instanceof Expr.Ref ref && Varyings.isVarying(ref.variable())
                ? new HlslInterface.Key(ref.variable(), Varyings.isOutput(ref.variable()))
                : null;
    }
}
