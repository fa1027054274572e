package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Makes the instructions of an expression, and gives the operands that hold its value. */
final class Expressions {
    private final IrBuilder unit;
    private final Code code;
    private final Scalars ops;
    private final List<Instruction.Atomic> atomics = new ArrayList<>();

    Expressions(IrBuilder unit) {
        this.unit = unit;
        code = unit.code;
        ops = unit.ops;
    }

    List<Instruction.Atomic> atomics() {
        return List.copyOf(atomics);
    }

    List<Value> value(Expr expr) {
        return code.at(expr.origin(), () -> build(expr));
    }

    Value scalar(Expr expr) {
        return value(expr).get(0);
    }

    /** Evaluates an expression whose value is not wanted. */
    void perform(Expr expr) {
        if (expr instanceof Expr.Unary unary && unary.op().assigns()) {
            code.at(expr.origin(), () -> step(unary, false));
        } else {
            value(expr);
        }
    }

    /** Evaluates operands in order, each kept from what the later ones assign. */
    List<List<Value>> values(List<Expr> operands) {
        int last = lastWithSideEffects(operands);
        List<List<Value>> values = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            values.add(i < last ? code.snapshot(value(operands.get(i))) : value(operands.get(i)));
        }
        return values;
    }

    /** The position of the last operand after the first that may change a variable, or 0. */
    static int lastWithSideEffects(List<Expr> operands) {
        int last = operands.size() - 1;
        while (last > 0 && !EvaluateOnce.hasSideEffects(operands.get(last))) {
            last--;
        }
        return last;
    }

    private List<Value> build(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return List.of(new Value.Literal(literal.type().kind(), literal.value()));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Unary unary) {
            return unary.op().assigns()
                    ? step(unary, unary.op().isPostfix())
                    : Code.each(value(unary.operand()), a -> ops.unary(unary.op(), a));
        } else if (expr instanceof Expr.Assign assign) {
            return assign(assign);
        } else if (expr instanceof Expr.Convert convert) {
            return convert(value(convert.operand()), convert.operand().type(), convert.type());
        } else if (expr instanceof Expr.Construct construct) {
            code.requireRoom(construct.type());
            return values(construct.parts()).stream().flatMap(List::stream).toList();
        } else if (expr instanceof Expr.Ternary ternary) {
            return choose(
                    scalar(ternary.condition()),
                    ternary.type(),
                    () -> value(ternary.whenTrue()),
                    () -> value(ternary.whenFalse()));
        } else if (expr instanceof Expr.Call call) {
            return unit.functions.call(call);
        } else if (expr instanceof Expr.Intrinsic call) {
            return intrinsic(call);
        } else if (expr instanceof Expr.Atomic atomic) {
            return atomic(atomic);
        } else if (expr instanceof Expr.Barrier barrier) {
            return code.results(new Instruction.Barrier(barrier.waitsFor(), barrier.fence(), code.origin()));
        } else if (expr instanceof Expr.Print print) {
            return code.results(new Instruction.Print(print.format(), values(print.arguments()), code.origin()));
        } else if (expr instanceof Expr.Texture lookup) {
            return new Textures(unit, lookup, values(lookup.operands())).build();
        } else if (expr instanceof Expr.NamedConstant named) {
            return List.of(Scalars.number(ScalarKind.UINT, named.constant().value()));
        } else if (expr instanceof Expr.PipelineCall call && MeshCalls.isOne(call)) {
            MeshCalls.build(unit, call);
            return List.of();
        } else if (expr instanceof Expr.PipelineCall call) {
            return unit.rays.call(call);
        } else if (expr instanceof Expr.Length length) {
            int fixed = Place.elements(length.array().type());
            return List.of(
                    fixed == Type.Array.UNSIZED
                            ? unit.places.place(length.array()).length()
                            : Scalars.number(ScalarKind.INT, fixed));
        } else if (expr instanceof Expr.Sequence sequence) {
            sequence.statements().forEach(unit.statements::statement);
            return sequence.value() == null ? List.of() : value(sequence.value());
        } else if (expr instanceof Expr.Spelled) {
            throw IrProblem.NOT_EMULATED.refuse(expr.origin(), "a tree that has been lowered");
        }
        return unit.places.place(expr).load();
    }

    /** An increment or decrement. A bool is counted as an int. */
    private List<Value> step(Expr.Unary unary, boolean givesOld) {
        Place place = unit.places.place(unary.operand());
        List<Value> old = givesOld ? code.snapshot(place.load()) : place.load();
        ScalarKind kind = Types.kind(unary.type());
        ScalarKind counted = kind == ScalarKind.BOOL ? ScalarKind.INT : kind;
        Op op = unary.op() == UnaryOp.PRE_INCREMENT || unary.op() == UnaryOp.POST_INCREMENT ? Op.ADD : Op.SUBTRACT;
        List<Value> stored = place.assign(Code.each(
                old, a -> ops.convert(ops.apply(op, ops.convert(a, counted), Scalars.number(counted, 1)), kind)));
        return givesOld ? old : stored;
    }

    private List<Value> binary(Expr.Binary binary) {
        BinaryOp op = binary.op();
        if (op == BinaryOp.COMMA) {
            perform(binary.left());
            return value(binary.right());
        } else if (op.shortCircuits() && binary.type() instanceof Type.Scalar) {
            Supplier<List<Value>> right = () -> value(binary.right());
            Supplier<List<Value>> settled = () -> List.of(Scalars.number(ScalarKind.BOOL, op == BinaryOp.OR ? 1 : 0));
            return choose(
                    scalar(binary.left()),
                    Type.BOOL,
                    op == BinaryOp.OR ? settled : right,
                    op == BinaryOp.OR ? right : settled);
        }
        List<Value> left = valueBefore(binary.left(), binary.right());
        List<Value> right = value(binary.right());
        if (op != BinaryOp.ALL_EQUAL && op != BinaryOp.ANY_NOT_EQUAL) {
            return byComponent(op, left, right);
        }
        Value equal = left.isEmpty()
                ? Scalars.number(ScalarKind.BOOL, 1)
                : ops.fold(Op.AND, byComponent(BinaryOp.EQUAL, left, right));
        return List.of(op == BinaryOp.ALL_EQUAL ? equal : ops.apply(Op.NOT, equal));
    }

    private List<Value> byComponent(BinaryOp op, List<Value> left, List<Value> right) {
        return Code.build(left.size(), i -> ops.binary(op, left.get(i), right.get(right.size() == 1 ? 0 : i)));
    }

    private List<Value> assign(Expr.Assign assign) {
        Place target;
        List<Value> value;
        if (ops.isHlsl()) {
            value = valueBefore(assign.value(), assign.target());
            target = unit.places.place(assign.target());
        } else {
            target = unit.places.place(assign.target());
            value = value(assign.value());
        }
        BinaryOp op = assign.op();
        if (op == null) {
            return target.assign(value);
        }
        Type.Numeric type = (Type.Numeric) assign.type();
        Type.Numeric computed =
                op.isShift() ? type : type.withKind(Types.kind(assign.value().type()));
        return target.assign(convert(byComponent(op, convert(target.load(), type, computed), value), computed, type));
    }

    /** A value, kept from what a later operand assigns. */
    private List<Value> valueBefore(Expr first, Expr later) {
        return EvaluateOnce.hasSideEffects(later) ? code.snapshot(value(first)) : value(first);
    }

    List<Value> convert(List<Value> value, Type from, Type to) {
        if (from.equals(to)) {
            return value;
        }
        code.requireRoom(to);
        List<ScalarKind> kinds = Value.kinds(to);
        Value[] result = new Value[kinds.size()];
        for (int i = 0; i < result.length; i++) {
            boolean repeats = i > 0 && value.size() == 1 && kinds.get(i) == kinds.get(i - 1);
            result[i] = repeats
                    ? result[i - 1]
                    : ops.convert(value.get(Constants.sourceComponent(from, to, i)), kinds.get(i));
        }
        return List.of(result);
    }

    private List<Value> choose(
            Value condition, Type type, Supplier<List<Value>> whenTrue, Supplier<List<Value>> whenFalse) {
        List<Value.Register> result = code.temporaries(type);
        code.add(new Instruction.If(
                condition,
                code.block(() -> code.move(result, whenTrue.get())),
                code.block(() -> code.move(result, whenFalse.get())),
                code.origin()));
        return List.copyOf(result);
    }

    /** The {@code out} arguments of a built-in come last. */
    private List<Value> intrinsic(Expr.Intrinsic call) {
        List<Expr> operands = call.arguments();
        int inputs = 0;
        while (inputs < operands.size() && !call.builtin().writesArgument(inputs)) {
            inputs++;
        }
        List<List<Value>> arguments = values(operands.subList(0, inputs));
        if (inputs == operands.size()) {
            return unit.builtins.build(call, arguments);
        }
        arguments.replaceAll(code::snapshot);
        List<Place> outputs = operands.subList(inputs, operands.size()).stream()
                .map(unit.places::place)
                .toList();
        List<List<Value>> results = unit.builtins.withOutputs(call, arguments);
        int first = results.size() - outputs.size();
        for (int i = 0; i < outputs.size(); i++) {
            ScalarKind kind = Types.kind(outputs.get(i).type);
            outputs.get(i).store(Code.each(results.get(first + i), a -> ops.convert(a, kind)));
        }
        return first == 0 ? List.of() : results.get(0);
    }

    private List<Value> atomic(Expr.Atomic atomic) {
        Place place = unit.places.place(atomic.place());
        List<Value> values =
                values(atomic.operands()).stream().map(value -> value.get(0)).toList();
        Place.Target target = place.target();
        Instruction.Atomic instruction = new Instruction.Atomic(
                code.temporary(Types.kind(place.type)),
                atomic.op(),
                target.address(),
                values,
                atomic.ordering(),
                target.coherence(),
                atomics.size(),
                code.origin());
        atomics.add(instruction);
        List<Value> before = code.results(instruction);
        return atomic.op() == AtomicOp.STORE ? List.of() : before;
    }
}
