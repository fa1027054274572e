package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Writes out the conversions that HLSL would not make by itself, or would make differently, and gives a literal its type
 * where it would take another.
 *
 * <pre>{@code
 * h * 2.0      =>  float(h) * 2.0      (HLSL would multiply halves)
 * 1 << lane    =>  int(1) << lane      (HLSL would shift a uint)
 * pick(1)      =>  pick(int(1))        (among overloads for int and uint)
 * c ? 0.1 : 1  =>  c ? 0.1f : 1        (DXC's SPIR-V would round it down)
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.SEQUENCE, adds = Form.INEXACT_TYPE)
public final class KeepConversions extends Rewriter {
    private final Shader shader;
    private final Map<String, List<FunctionSymbol>> overloads = new HashMap<>();

    public KeepConversions(Shader shader) {
        super(Form.CONVERSION, Form.ADAPTABLE_LITERAL);
        this.shader = shader;
    }

    private List<FunctionSymbol> overloadsOf(FunctionSymbol symbol) {
        if (overloads.isEmpty()) {
            for (Decl.Function function : shader.all(Decl.Function.class)) {
                overloads
                        .computeIfAbsent(function.symbol().name(), unused -> new ArrayList<>())
                        .add(function.symbol());
            }
        }
        return overloads.getOrDefault(symbol.name(), List.of());
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt result = super.statement(stmt);
        return result instanceof Stmt.Switch choice
                ? new Stmt.Switch(
                        choice.attributes(),
                        AdaptingLiterals.exactly(choice.selector()),
                        choice.cases(),
                        choice.origin())
                : result;
    }

    @Override
    protected Expr expression(Expr source) {
        if (isUnsignedMask(source)) {
            Expr.Binary shift = (Expr.Binary) ((Expr.Convert) source).operand();
            return Exprs.binary(
                    shift.op(), Exprs.convert(shift.left(), Type.UINT), expression(shift.right()), shift.origin());
        }
        Expr expr = super.expression(source);
        if (expr instanceof Expr.Literal literal) {
            return literal(literal);
        } else if (expr instanceof Expr.Convert convert) {
            return convert(convert);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Ternary choice) {
            List<Expr> branches =
                    asFloats(meet(List.of(choice.whenTrue(), choice.whenFalse())), AdaptingLiterals::isInexact);
            return new Expr.Ternary(choice.condition(), branches.get(0), branches.get(1), choice.origin());
        } else if (expr instanceof Expr.Assign assign
                && assign.op() != null
                && !assign.op().isShift()) {
            return Trees.withOperands(assign, List.of(assign.target(), follow(assign.value())));
        } else if (expr instanceof Expr.Intrinsic call) {
            return intrinsic(call);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Spelled call && call.name().startsWith("InterlockedM")) {
            // A minimum or maximum compares by its value's type, and a value that is read from words has only now
            // become a conversion.
            List<Expr> operands = new ArrayList<>(Trees.operands(call));
            int value = call.receiver() == null ? 1 : 2;
            operands.set(
                    value,
                    AdaptingLiterals.adapts(operands.get(value)) ? operands.get(value) : write(operands.get(value)));
            return Trees.withOperands(call, operands);
        } else if (expr instanceof Expr.Construct list) {
            List<Expr> parts = new ArrayList<>();
            for (Expr part : list.parts()) {
                parts.add(keepingShape(part));
            }
            return Trees.withOperands(list, parts);
        }
        return ownType(expr);
    }

    /** Whether it is a literal shifted left and then taken as a {@code uint}, whose bits are the same either way. */
    private static boolean isUnsignedMask(Expr expr) {
        return expr instanceof Expr.Convert convert
                && !convert.written()
                && convert.type().equals(Type.UINT)
                && convert.operand() instanceof Expr.Binary shift
                && shift.op() == BinaryOp.SHIFT_LEFT
                && shift.left() instanceof Expr.Literal literal
                && literal.type().equals(Type.INT)
                && !shift.origin().isWholeMacro()
                && (shift.right().type().equals(Type.UINT) || shift.right() instanceof Expr.Literal);
    }

    /** HLSL has no suffix for 16-bit integers. */
    private static Expr literal(Expr.Literal literal) {
        ScalarKind kind = literal.type().kind();
        Origin origin = literal.origin();
        if (kind.isInteger() && kind.bits() == 16) {
            Expr digits = new Expr.Literal(Type.INT, literal.value(), literal.spelling(), origin.derived());
            return new Expr.Convert(literal.type(), digits, true, origin);
        }
        return literal;
    }

    private static Expr convert(Expr.Convert convert) {
        Expr operand = convert.operand();
        if (operand instanceof Expr.Convert inner && !inner.written() && changesKind(inner) && changesKind(convert)) {
            operand = write(inner);
        }
        if (operand instanceof Expr.Convert inner
                && !inner.origin().exact()
                && inner.operand().type().equals(convert.type())
                && !AdaptingLiterals.adapts(inner.operand())
                && keepsBits(inner)) {
            return inner.operand();
        }
        boolean widens = convert.type() instanceof Type.Numeric numeric && numeric.kind() == ScalarKind.DOUBLE;
        if (widens
                && operand.type().equals(Type.FLOAT)
                && AdaptingLiterals.adapts(operand)
                && !AdaptingLiterals.isExactAsDouble(operand)) {
            operand = AdaptingLiterals.exactly(operand);
        }
        if (convert.written() && operand instanceof Expr.Convert inner && !inner.written() && !changesKind(convert)) {
            operand = changesKind(inner) && changesShape(inner) ? write(inner) : inner.operand();
        }
        boolean implicit = convert.type() instanceof Type.Numeric
                && (operand.type() instanceof Type.Scalar || !changesShape(convert));
        return new Expr.Convert(convert.type(), operand, convert.written() || !implicit, convert.origin());
    }

    /** Whether it only changes an integer's sign, so that converting back gives what was there. */
    private static boolean keepsBits(Expr.Convert convert) {
        return convert.type() instanceof Type.Numeric to
                && convert.operand().type() instanceof Type.Numeric from
                && to.kind().isInteger()
                && from.kind().isInteger()
                && to.kind().bits() == from.kind().bits()
                && to.components() == from.components();
    }

    private static boolean changesKind(Expr.Convert convert) {
        return !(convert.type() instanceof Type.Numeric to && convert.operand().type() instanceof Type.Numeric from)
                || to.kind() != from.kind();
    }

    private static boolean changesShape(Expr expr) {
        return expr.type() instanceof Type.Numeric to
                && !(Exprs.unconverted(expr).type() instanceof Type.Numeric from
                        && from.withKind(to.kind()).equals(to));
    }

    private static Expr keepingShape(Expr expr) {
        return changesShape(expr) ? write(expr) : expr;
    }

    /** Spells out an operand's conversion, or respells it if it is a literal. */
    private static Expr write(Expr expr) {
        if (!(expr instanceof Expr.Convert convert) || convert.written()) {
            return expr;
        }
        Expr literal = AdaptingLiterals.respell(convert.operand(), convert.type());
        return literal != null ? literal : new Expr.Convert(convert.type(), convert.operand(), true, convert.origin());
    }

    /** Spells out the change of kind, and leaves a scalar to be repeated by the operator. */
    private static Expr writeKind(Expr expr) {
        Expr inner = Exprs.unconverted(expr);
        if (!changesShape(expr)) {
            return write(expr);
        }
        Type scalar = new Type.Scalar(Types.kind(expr.type()));
        return Exprs.convert(write(Exprs.convert(inner, scalar)), expr.type());
    }

    /** The operand that a member, a swizzle or a unary operator works on has to have its type already. */
    private static Expr ownType(Expr expr) {
        if (expr instanceof Expr.Unary || expr instanceof Expr.Swizzle || expr instanceof Expr.Index) {
            Expr base = write(Trees.operands(expr).get(0));
            return Trees.withOperands(
                    expr,
                    expr instanceof Expr.Index index
                            ? List.of(base, index.index())
                            : List.of(expr instanceof Expr.Swizzle ? AdaptingLiterals.exactly(base) : base));
        }
        return expr;
    }

    private static Expr binary(Expr.Binary binary) {
        BinaryOp op = binary.op();
        if (op == BinaryOp.COMMA) {
            return Trees.withOperands(binary, List.of(binary.left(), AdaptingLiterals.exactly(binary.right())));
        }
        List<Expr> operands = op.isShift()
                ? List.of(write(binary.left()), binary.right())
                : asFloats(meet(Trees.operands(binary)), AdaptingLiterals::isChosen);
        Expr left = operands.get(0);
        Expr right = operands.get(1);
        if (left.type().equals(Type.INT)
                && (op.isShift() || AdaptingLiterals.adapts(right))
                && AdaptingLiterals.adapts(left)) {
            boolean strays = AdaptingLiterals.adapts(right)
                    ? AdaptingLiterals.overflows(op, left, right)
                    : Exprs.unconverted(right).type().equals(Type.UINT);
            left = strays ? AdaptingLiterals.exactly(left) : left;
        }
        return Trees.withOperands(binary, List.of(left, right));
    }

    /** Has operands of one type meet in that type in HLSL too. */
    private static List<Expr> meet(List<Expr> operands) {
        if (!(operands.get(0).type() instanceof Type.Numeric type) || haveTypeAlready(operands, type)) {
            return operands;
        }
        List<Expr> result = new ArrayList<>(operands);
        boolean allChangeShape = true;
        for (Expr operand : operands) {
            allChangeShape &= changesShape(operand);
        }
        if (allChangeShape) {
            result.set(0, write(result.get(0)));
        }
        boolean anchored = false;
        for (Expr operand : result) {
            anchored |= hasKind(operand, type.kind()) && !AdaptingLiterals.adapts(operand);
        }
        for (int i = 0; i < result.size() && !anchored; i++) {
            if (!AdaptingLiterals.adapts(result.get(i))) {
                result.set(i, writeKind(result.get(i)));
                anchored = true;
            }
        }
        if (!anchored && result.stream().noneMatch(operand -> hasKind(operand, type.kind()))) {
            result.set(0, writeKind(result.get(0)));
        }
        for (int i = 0; i < result.size(); i++) {
            result.set(i, follow(result.get(i)));
        }
        return result;
    }

    /** Where floats meet that are all literals, gives the first that needs it its type, which the others then take. */
    private static List<Expr> asFloats(List<Expr> operands, Predicate<Expr> needsType) {
        for (Expr operand : operands) {
            if (!(operand.type() instanceof Type.Numeric type)
                    || type.kind() != ScalarKind.FLOAT
                    || !AdaptingLiterals.adapts(operand)) {
                return operands;
            }
        }
        List<Expr> result = new ArrayList<>(operands);
        for (int i = 0; i < result.size(); i++) {
            if (needsType.test(result.get(i))) {
                result.set(i, AdaptingLiterals.exactly(result.get(i)));
                break;
            }
        }
        return result;
    }

    private static boolean haveTypeAlready(List<Expr> operands, Type type) {
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i) instanceof Expr.Convert
                    || !type.equals(operands.get(i).type())) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasKind(Expr operand, ScalarKind kind) {
        return Types.kind(Exprs.unconverted(operand).type()) == kind;
    }

    /** An operand beside one that has the kind already, to which HLSL widens but does not narrow. */
    private static Expr follow(Expr operand) {
        ScalarKind own = Types.kind(Exprs.unconverted(operand).type());
        ScalarKind wanted = Types.kind(operand.type());
        boolean adapts = AdaptingLiterals.adapts(operand) && (wanted.isFloating() || !own.isFloating());
        return own == wanted || adapts || (own != ScalarKind.BOOL && own.compareTo(wanted) < 0)
                ? operand
                : writeKind(operand);
    }

    private static Expr intrinsic(Expr.Intrinsic call) {
        List<Signature> signatures = call.builtin().signatures();
        List<Expr> arguments = new ArrayList<>(call.arguments());
        List<Integer> positions = new ArrayList<>();
        List<Expr> generic = new ArrayList<>();
        for (int i = 0; i < arguments.size() && !signatures.isEmpty(); i++) {
            Signature.Slot slot = signatures.get(0).parameters().get(i);
            Expr argument =
                    slot.hasGenericShape() && slot.kind() == null ? arguments.get(i) : keepingShape(arguments.get(i));
            arguments.set(i, argument);
            if (slot.kind() == null && !slot.out()) {
                positions.add(i);
                // DXC has rules of its own for arguments of mixed signs.
                generic.add(
                        Types.kind(argument.type()).isFloating() || AdaptingLiterals.adapts(argument)
                                ? argument
                                : writeKind(argument));
            }
        }
        if (!generic.isEmpty()) {
            generic = meet(generic);
            if (!toleratesLiterals(call) && generic.stream().allMatch(AdaptingLiterals::adapts)) {
                generic.set(0, AdaptingLiterals.exactly(generic.get(0)));
            }
            generic = asFloats(generic, value -> AdaptingLiterals.isInexact(value) || AdaptingLiterals.isChosen(value));
        }
        for (int i = 0; i < positions.size(); i++) {
            arguments.set(positions.get(i), generic.get(i));
        }
        return Trees.withOperands(call, arguments);
    }

    /** Whether it gives the same for literals of 64 bits. DXIL leaves some functions of them a double for good. */
    private static boolean toleratesLiterals(Expr.Intrinsic call) {
        return switch (call.builtin()) {
            case MIN, MAX, CLAMP, ABS, INT_BITS_TO_FLOAT ->
                call.arguments().stream().noneMatch(AdaptingLiterals::isChosen);
            case NORMALIZE, REFLECT, REFRACT, FACEFORWARD -> false;
            default ->
                call.builtin().feature() == Feature.CORE
                        && call.builtin().genericKind(call.arguments()).isFloating();
        };
    }

    private Expr call(Expr.Call call) {
        List<Expr> arguments = new ArrayList<>(call.arguments());
        for (FunctionSymbol other : overloadsOf(call.function())) {
            for (int i = 0; i < arguments.size() && other.parameters().size() == arguments.size(); i++) {
                Type rival = other.parameters().get(i).type();
                Expr argument = arguments.get(i);
                if (!rival.equals(argument.type()) && !Trees.writesOperand(call, i)) {
                    argument = write(argument);
                    arguments.set(
                            i, isRivalKind(rival, argument.type()) ? AdaptingLiterals.exactly(argument) : argument);
                }
            }
        }
        return Trees.withOperands(call, arguments);
    }

    /** Whether a literal suits another overload's parameter as well as its own. */
    private static boolean isRivalKind(Type rival, Type own) {
        return rival instanceof Type.Numeric other
                && own instanceof Type.Scalar scalar
                && other.kind() != scalar.kind()
                && other.kind().isFloating() == scalar.kind().isFloating();
    }
}
