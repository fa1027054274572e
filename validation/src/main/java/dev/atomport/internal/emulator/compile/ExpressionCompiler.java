package dev.atomport.internal.emulator.compile;

import dev.atomport.Language;
import dev.atomport.internal.emulator.emit.Assembler;
import dev.atomport.internal.emulator.emit.Operators;
import dev.atomport.internal.emulator.machine.AtomicUpdate;
import dev.atomport.internal.emulator.machine.RunLimits;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.emulator.machine.Width;
import dev.atomport.internal.emulator.race.Fence;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.AtomicOp;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes the steps of an expression, and gives the registers of its value. */
final class ExpressionCompiler {
    private static final int[] NOTHING = {};

    private final Compilation unit;
    private final Assembler code;
    private final Operators ops;
    private final List<Expr.Atomic> atomics = new ArrayList<>();

    ExpressionCompiler(Compilation unit, Operators ops) {
        this.unit = unit;
        this.code = ops.code();
        this.ops = ops;
    }

    List<Expr.Atomic> atomics() {
        return List.copyOf(atomics);
    }

    int[] value(Expr expr) {
        Origin outer = code.origin();
        code.moveTo(expr.origin());
        int[] value = compile(expr);
        code.moveTo(outer);
        return value;
    }

    int scalar(Expr expr) {
        return value(expr)[0];
    }

    /** Evaluates an expression whose value is not wanted. */
    void perform(Expr expr) {
        if (expr instanceof Expr.Unary unary && unary.op().assigns()) {
            code.moveTo(expr.origin());
            step(unary, false);
        } else {
            value(expr);
        }
    }

    /** Evaluates operands in order, each kept from what the later ones assign. */
    int[][] values(List<Expr> operands) {
        int last = lastThatAssigns(operands);
        int[][] values = new int[operands.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = i < last ? code.snapshot(value(operands.get(i))) : value(operands.get(i));
        }
        return values;
    }

    /** The position of the last operand after the first that may change a variable, or 0. */
    static int lastThatAssigns(List<Expr> operands) {
        int last = operands.size() - 1;
        while (last > 0 && !CodeSummary.assigns(operands.get(last))) {
            last--;
        }
        return last;
    }

    private int[] compile(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return new int[] {ops.constant(literal.value())};
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Unary unary) {
            return unary.op().assigns() ? step(unary, unary.op().isPostfix()) : unary(unary);
        } else if (expr instanceof Expr.Assign assign) {
            return assign(assign);
        } else if (expr instanceof Expr.Convert convert) {
            return convert(value(convert.operand()), convert.operand().type(), convert.type());
        } else if (expr instanceof Expr.Construct construct) {
            return construct(construct);
        } else if (expr instanceof Expr.Ternary ternary) {
            return choose(ternary);
        } else if (expr instanceof Expr.Call call) {
            return unit.functions.call(call);
        } else if (expr instanceof Expr.Intrinsic call) {
            return intrinsic(call);
        } else if (expr instanceof Expr.Atomic atomic) {
            return atomic(atomic);
        } else if (expr instanceof Expr.Barrier barrier) {
            return barrier(barrier);
        } else if (expr instanceof Expr.Texture lookup) {
            return new TextureCompiler(unit, lookup, values(lookup.operands())).compile();
        } else if (expr instanceof Expr.Length length) {
            int fixed = Place.elements(length.array().type());
            return new int[] {
                fixed == Type.Array.UNSIZED ? unit.places.place(length.array()).length() : ops.constant(fixed)
            };
        } else if (expr instanceof Expr.Sequence sequence) {
            sequence.statements().forEach(unit.statements::statement);
            return sequence.value() == null ? NOTHING : value(sequence.value());
        } else if (expr instanceof Expr.Spelled) {
            throw RunProblem.NOT_EMULATED.refuse(expr.origin(), "a tree that has been lowered");
        }
        return unit.places.place(expr).load();
    }

    private int[] unary(Expr.Unary unary) {
        ScalarKind kind = Types.kind(unary.type());
        return Arrays.stream(value(unary.operand()))
                .map(a -> ops.unary(unary.op(), kind, a))
                .toArray();
    }

    /** An increment or decrement. A bool is counted as an int. */
    private int[] step(Expr.Unary unary, boolean givesOld) {
        Place place = unit.places.place(unary.operand());
        int[] old = givesOld ? code.snapshot(place.load()) : place.load();
        Type.Numeric type = (Type.Numeric) unary.type();
        Type.Numeric counted = type.kind() == ScalarKind.BOOL ? type.withKind(ScalarKind.INT) : type;
        boolean up = unary.op() == UnaryOp.PRE_INCREMENT || unary.op() == UnaryOp.POST_INCREMENT;
        int[] one = {ops.number(counted.kind(), 1)};
        int[] stepped = byComponent(up ? BinaryOp.ADD : BinaryOp.SUBTRACT, counted.kind(), old, one);
        int[] stored = place.assign(convert(stepped, counted, type));
        return givesOld ? old : stored;
    }

    private int[] binary(Expr.Binary binary) {
        BinaryOp op = binary.op();
        if (op == BinaryOp.COMMA) {
            perform(binary.left());
            return value(binary.right());
        } else if (op.shortCircuits() && binary.type() instanceof Type.Scalar) {
            RegisterPlace result =
                    new RegisterPlace(unit, Type.BOOL, code.registers().temporary(1));
            Assembler.Label end = new Assembler.Label();
            code.jumpIf(result.assign(value(binary.left()))[0], op == BinaryOp.OR, end);
            result.assign(value(binary.right()));
            code.place(end);
            return result.load();
        }
        int[] left = valueBefore(binary.left(), binary.right());
        int[] right = value(binary.right());
        if (op != BinaryOp.ALL_EQUAL && op != BinaryOp.ANY_NOT_EQUAL) {
            return byComponent(op, Types.kind(binary.left().type()), left, right);
        }
        ScalarKind[] kinds = Compilation.kinds(binary.left().type());
        int equal = ops.constant(1);
        for (int i = 0; i < kinds.length; i++) {
            equal = ops.binary(
                    BinaryOp.AND, ScalarKind.BOOL, equal, ops.binary(BinaryOp.EQUAL, kinds[i], left[i], right[i]));
        }
        return new int[] {op == BinaryOp.ALL_EQUAL ? equal : ops.unary(UnaryOp.NOT, ScalarKind.BOOL, equal)};
    }

    private int[] byComponent(BinaryOp op, ScalarKind kind, int[] left, int[] right) {
        int[] result = new int[left.length];
        Arrays.setAll(result, i -> ops.binary(op, kind, left[i], right[right.length == 1 ? 0 : i]));
        return result;
    }

    private int[] assign(Expr.Assign assign) {
        Place target;
        int[] value;
        if (unit.shader.language() == Language.HLSL) {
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
        int[] result = byComponent(op, computed.kind(), convert(target.load(), type, computed), value);
        return target.assign(convert(result, computed, type));
    }

    /** A value, kept from what a later operand assigns. */
    private int[] valueBefore(Expr first, Expr later) {
        return CodeSummary.assigns(later) ? code.snapshot(value(first)) : value(first);
    }

    int[] convert(int[] value, Type from, Type to) {
        if (from.equals(to)) {
            return value;
        }
        requireRoom(Types.components(to));
        ScalarKind[] sources = Compilation.kinds(from);
        ScalarKind[] targets = Compilation.kinds(to);
        int[] result = new int[targets.length];
        for (int i = 0; i < result.length; i++) {
            int source = Constants.sourceComponent(from, to, i);
            boolean repeats = i > 0 && value.length == 1 && targets[i] == targets[i - 1];
            result[i] = repeats ? result[i - 1] : ops.convert(sources[source], targets[i], value[source]);
        }
        return result;
    }

    private void requireRoom(long scalars) {
        if (scalars > RunLimits.REGISTERS) {
            throw RunProblem.EMULATOR_LIMIT.refuse(code.origin(), RunLimits.REGISTERS, "scalars in one value");
        }
    }

    private int[] construct(Expr.Construct construct) {
        requireRoom(Types.components(construct.type()));
        return Arrays.stream(values(construct.parts()))
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    private int[] choose(Expr.Ternary ternary) {
        Assembler.Label otherwise = new Assembler.Label();
        Assembler.Label end = new Assembler.Label();
        code.jumpIf(scalar(ternary.condition()), false, otherwise);
        RegisterPlace result =
                new RegisterPlace(unit, ternary.type(), code.registers().temporary(Types.components(ternary.type())));
        result.assign(value(ternary.whenTrue()));
        code.jump(end);
        code.place(otherwise);
        result.assign(value(ternary.whenFalse()));
        code.place(end);
        return result.load();
    }

    private int[] intrinsic(Expr.Intrinsic call) {
        List<Expr> operands = call.arguments();
        int inputs = 0;
        while (inputs < operands.size() && !call.builtin().writesArgument(inputs)) {
            inputs++;
        }
        int[][] arguments = Arrays.copyOf(values(operands.subList(0, inputs)), operands.size());
        for (int i = 0; i < inputs && inputs < operands.size(); i++) {
            arguments[i] = code.snapshot(arguments[i]);
        }
        List<Place> outputs = new ArrayList<>();
        for (int i = inputs; i < operands.size(); i++) {
            outputs.add(unit.places.place(operands.get(i)));
            arguments[i] = new int[outputs.get(i - inputs).size()];
        }
        int[] result = unit.builtins.emit(call, arguments);
        for (int i = inputs; i < operands.size(); i++) {
            outputs.get(i - inputs).store(arguments[i]);
        }
        return result;
    }

    private int[] atomic(Expr.Atomic atomic) {
        Place place = unit.places.place(atomic.place());
        int[][] operands = values(atomic.operands());
        AtomicUpdate update = new AtomicUpdate(
                atomics.size(), atomic.op(), Width.of(Types.kind(place.type)), unit.noteFence(atomic.ordering()));
        atomics.add(atomic);
        int operand = operands.length > 0 ? operands[0][0] : ops.constant(0);
        int before = place.update(update, operand, operands.length > 1 ? operands[1][0] : operand);
        return atomic.op() == AtomicOp.STORE ? NOTHING : new int[] {before};
    }

    /** What is acquired at a barrier is what its pooling gives, so the fence before the wait is the only one. */
    private int[] barrier(Expr.Barrier barrier) {
        Fence fence = unit.noteFence(barrier.fence());

        code.emit(
                Assembler.COST_OF_WAITING,
                switch (barrier.waitsFor()) {
                    case INVOCATION -> (lane, r) -> lane.fence(fence);
                    case SUBGROUP -> (lane, r) -> lane.awaitSubgroup(fence);
                    case WORKGROUP, DEVICE -> (lane, r) -> lane.awaitGroup(fence);
                });
        return NOTHING;
    }
}
