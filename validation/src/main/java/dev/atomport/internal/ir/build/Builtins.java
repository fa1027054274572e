package dev.atomport.internal.ir.build;

import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Instruction.Derivative.Control;
import dev.atomport.internal.ir.Instruction.Interpolate.At;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Makes the instructions of any {@link Builtin} whose arguments have been evaluated. */
final class Builtins {
    /** HLSL gives an offset to interpolate at in sixteenths of a pixel. */
    private static final double SNAPPED_STEP = 1.0 / 16;

    private final IrBuilder unit;
    private final Code code;
    private final Scalars ops;
    private final ScalarBuiltins scalars;
    private final PackingBuiltins packing;
    private final VectorBuiltins vectors;
    private final SubgroupBuiltins subgroups;

    Builtins(IrBuilder unit) {
        this.unit = unit;
        code = unit.code;
        ops = unit.ops;
        packing = new PackingBuiltins(ops);
        scalars = new ScalarBuiltins(ops, packing);
        vectors = new VectorBuiltins(ops);
        subgroups = new SubgroupBuiltins(code, ops);
    }

    /** The result of one that has no {@code out} argument. */
    List<Value> build(Expr.Intrinsic call, List<List<Value>> arguments) {
        Builtin builtin = call.builtin();
        if (builtin.feature().isSubgroup()) {
            return subgroups.build(builtin, arguments);
        } else if (builtin.feature() != Feature.CORE) {
            return ofStage(call, arguments);
        }
        if (!(call.type() instanceof Type.Numeric type)) {
            throw unknown(call);
        }
        List<Value> result =
                vectors.build(builtin, call.arguments().stream().map(Expr::type).toList(), arguments, type);
        result = result != null ? result : packing.build(builtin, arguments, type);
        return result != null
                ? result
                : Code.build(type.components(), c -> {
                    Value component = scalars.component(builtin, type.kind(), column(arguments, c));
                    if (component == null) {
                        throw unknown(call);
                    }
                    return component;
                });
    }

    /** The result if there is one, and then the value of each {@code out} argument. */
    List<List<Value>> withOutputs(Expr.Intrinsic call, List<List<Value>> inputs) {
        List<List<Value>> components = new ArrayList<>();
        for (int c = 0; c < inputs.get(0).size(); c++) {
            List<Value> results = scalars.withOutputs(call.builtin(), column(inputs, c));
            if (results == null) {
                throw unknown(call);
            }
            components.add(results);
        }
        return IntStream.range(0, components.get(0).size())
                .mapToObj(i -> List.of(column(components, i)))
                .toList();
    }

    /** One component of each value; a scalar stands for all. */
    private static Value[] column(List<List<Value>> values, int component) {
        Value[] column = new Value[values.size()];
        Arrays.setAll(
                column, i -> values.get(i).get(Math.min(component, values.get(i).size() - 1)));
        return column;
    }

    private List<Value> ofStage(Expr.Intrinsic call, List<List<Value>> arguments) {
        List<Value> a = arguments.isEmpty() ? List.of(Scalars.ZERO) : arguments.get(0);
        Origin origin = code.origin();
        return switch (call.builtin()) {
            case NON_UNIFORM -> Code.each(a, x -> ops.apply(Op.NON_UNIFORM, x));
            case AT_VERTEX ->
                throw IrProblem.NOT_EMULATED.refuse(origin, "GetAttributeAtVertex of anything but an input");
            case RESIDENT -> Code.each(a, status -> ops.convert(status, ScalarKind.BOOL));
            case AT_CENTROID -> interpolate(At.CENTROID, a, List.of());
            case AT_SAMPLE -> interpolate(At.SAMPLE, a, arguments.get(1));
            case AT_OFFSET -> interpolate(At.OFFSET, a, arguments.get(1));
            case AT_SNAPPED_OFFSET ->
                interpolate(
                        At.OFFSET,
                        a,
                        Code.each(
                                arguments.get(1),
                                x -> ops.multiply(
                                        ops.convert(x, ScalarKind.FLOAT),
                                        Scalars.number(ScalarKind.FLOAT, SNAPPED_STEP))));
            case DDX -> derivative(false, Control.ANY, a);
            case DDX_COARSE -> derivative(false, Control.COARSE, a);
            case DDX_FINE -> derivative(false, Control.FINE, a);
            case DDY -> derivative(true, Control.ANY, a);
            case DDY_COARSE -> derivative(true, Control.COARSE, a);
            case DDY_FINE -> derivative(true, Control.FINE, a);
            case FWIDTH -> width(Control.ANY, a);
            case FWIDTH_COARSE -> width(Control.COARSE, a);
            case FWIDTH_FINE -> width(Control.FINE, a);
            case CLIP ->
                code.results(new Instruction.If(
                        ops.fold(Op.OR, Code.each(a, ops::isNegative)),
                        List.of(new Instruction.Discard(true, origin)),
                        List.of(),
                        origin));
            case BEGIN_INTERLOCK, END_INTERLOCK ->
                code.results(new Instruction.Interlock(call.builtin() == Builtin.BEGIN_INTERLOCK, origin));
            case EMIT_VERTEX, EMIT_STREAM_VERTEX -> {
                unit.stage.writeOutputs();
                yield code.results(new Instruction.EmitVertex(a.get(0), origin));
            }
            case END_PRIMITIVE, END_STREAM_PRIMITIVE -> code.results(new Instruction.EndPrimitive(a.get(0), origin));
            default -> throw unknown(call);
        };
    }

    private List<Value> interpolate(At at, List<Value> inputs, List<Value> argument) {
        return code.results(
                new Instruction.Interpolate(code.temporariesLike(inputs), at, inputs, argument, code.origin()));
    }

    private List<Value> derivative(boolean vertical, Control control, List<Value> value) {
        return code.results(
                new Instruction.Derivative(code.temporariesLike(value), vertical, control, value, code.origin()));
    }

    private List<Value> width(Control control, List<Value> value) {
        List<Value> x = derivative(false, control, value);
        List<Value> y = derivative(true, control, value);
        return Code.build(x.size(), i -> ops.add(ops.apply(Op.ABS, x.get(i)), ops.apply(Op.ABS, y.get(i))));
    }

    private static Refusal unknown(Expr.Intrinsic call) {
        return IrProblem.NOT_EMULATED.refuse(
                call.origin(), "the built-in " + call.builtin().name().toLowerCase(Locale.ROOT));
    }
}
