package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Feature;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Makes the steps of any {@link Builtin} whose arguments have been evaluated. */
public final class BuiltinEmitter {
    private final Operators ops;
    private final RealBuiltins reals;
    private final BitBuiltins bits;
    private final PackingBuiltins packing;
    private final VectorBuiltins vectors;
    private final Collectives collectives;
    private final SubgroupBuiltins subgroups;
    private final boolean keepsHelpers;

    /** Makes an emitter for a shader in which a discarded fragment goes on as a helper, or else ends. */
    public BuiltinEmitter(Operators ops, boolean keepsHelpers) {
        this.ops = ops;
        this.keepsHelpers = keepsHelpers;
        reals = new RealBuiltins(ops);
        bits = new BitBuiltins(ops);
        packing = new PackingBuiltins(ops);
        vectors = new VectorBuiltins(ops, reals);
        collectives = new Collectives(ops.code());
        subgroups = new SubgroupBuiltins(ops, collectives);
    }

    public Collectives collectives() {
        return collectives;
    }

    public SubgroupBuiltins subgroups() {
        return subgroups;
    }

    /** Gives the result's registers, and puts those of each {@code out} argument in its array. */
    public int[] emit(Expr.Intrinsic call, int[][] arguments) {
        Builtin builtin = call.builtin();
        List<Type> types = call.arguments().stream().map(Expr::type).toList();
        if (builtin.feature().isSubgroup()) {
            return subgroups.compile(builtin, types, arguments);
        } else if (builtin.feature() != Feature.CORE) {
            return ofStage(call, arguments);
        }
        ScalarKind kind = builtin.genericKind(call.arguments());
        int[] result = null;
        if (call.type() instanceof Type.Numeric type) {
            result = vectors.compile(builtin, kind, types, arguments, type);
            result = result != null ? result : packing.compile(builtin, kind, arguments, type);
        }
        return result != null ? result : byComponent(call, kind, arguments);
    }

    private int[] byComponent(Expr.Intrinsic call, ScalarKind kind, int[][] arguments) {
        int count = Arrays.stream(arguments)
                .mapToInt(argument -> argument.length)
                .max()
                .orElse(0);
        ScalarKind resultKind = call.type() instanceof Type.Numeric type ? type.kind() : kind;
        int[] result = new int[count];
        for (int c = 0; c < count; c++) {
            int[] scalars = new int[arguments.length];
            for (int i = 0; i < scalars.length; i++) {
                scalars[i] = arguments[i][Math.min(c, arguments[i].length - 1)];
            }
            result[c] = reals.component(call.builtin(), kind, scalars);
            result[c] = result[c] >= 0 ? result[c] : bits.component(call.builtin(), kind, resultKind, scalars);
            if (result[c] < 0) {
                throw unknown(call);
            }
            for (int i = 0; i < scalars.length; i++) {
                if (call.builtin().writesArgument(i)) {
                    arguments[i][c] = scalars[i];
                }
            }
        }
        return call.type() instanceof Type.None ? new int[0] : result;
    }

    /** An input has one value across its fragment, so it is the same wherever it is interpolated. */
    private int[] ofStage(Expr.Intrinsic call, int[][] arguments) {
        Builtin builtin = call.builtin();
        switch (builtin.feature()) {
            case NON_UNIFORM, INTERPOLATION -> {
                return arguments[0];
            }
            case DERIVATIVES, DERIVATIVE_CONTROL -> {
                return derivative(builtin, Types.kind(call.type()), arguments[0]);
            }
            case DISCARD -> clip(builtin.genericKind(call.arguments()), arguments[0]);
            case INTERLOCK -> ops.code().emit((lane, r) -> lane.setExclusive(builtin == Builtin.BEGIN_INTERLOCK));
            default -> throw unknown(call);
        }
        return new int[0];
    }

    private int[] derivative(Builtin builtin, ScalarKind kind, int[] value) {
        boolean fine = builtin == Builtin.DDX_FINE || builtin == Builtin.DDY_FINE || builtin == Builtin.FWIDTH_FINE;
        return switch (builtin) {
            case DDX, DDX_COARSE, DDX_FINE -> collectives.derivative(value, kind, false, fine, true);
            case DDY, DDY_COARSE, DDY_FINE -> collectives.derivative(value, kind, true, fine, true);
            default -> {
                int[] x = collectives.derivative(value, kind, false, fine, true);
                int[] y = collectives.derivative(value, kind, true, fine, true);
                yield VectorBuiltins.build(
                        x.length, i -> ops.add(kind, reals.absolute(kind, x[i]), reals.absolute(kind, y[i])));
            }
        };
    }

    private void clip(ScalarKind kind, int[] value) {
        int[] negative = VectorBuiltins.build(value.length, i -> ops.less(kind, value[i], ops.number(kind, 0)));
        Assembler.Label kept = new Assembler.Label();
        ops.code().jumpIf(ops.fold(BinaryOp.OR, ScalarKind.BOOL, negative), false, kept);
        discard(true);
        ops.code().place(kept);
    }

    /** Discards the fragment. One that is demoted goes on, if a neighbour may need its values. */
    public void discard(boolean demotes) {
        boolean goesOn = demotes && keepsHelpers;
        ops.code().emit((lane, r) -> lane.discard(goesOn));
    }

    private static Refusal unknown(Expr.Intrinsic call) {
        return RunProblem.NOT_EMULATED.refuse(
                call.origin(), "the built-in " + call.builtin().name().toLowerCase(Locale.ROOT));
    }
}
