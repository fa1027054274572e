package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the compare-exchange loop that a port to HLSL wrote for an atomic on a float back into that atomic. The memory
 * must be able to hold floats again: where it is also used as integers, the loop stays.
 *
 * <pre>
 * float atomicAddSums(uint index, float amount) { ... }  and  atomicAddSums(i, x)   becomes   atomicAdd(sums[i], x)
 * </pre>
 */
public final class RecogniseFloatAtomics extends Rewriter {
    private final Map<FunctionSymbol, FloatAtomicLoop> loops;
    private final FloatStorage storage;

    private RecogniseFloatAtomics(Map<FunctionSymbol, FloatAtomicLoop> loops, FloatStorage storage) {
        this.loops = loops;
        this.storage = storage;
    }

    /** Takes HLSL whose other helpers are built-ins again, on its way to Vulkan, which alone has these atomics. */
    public static Shader run(Shader shader) {
        if (!shader.needs(Form.ATOMIC)) {
            return shader;
        }
        Map<FunctionSymbol, FloatAtomicLoop> loops = new HashMap<>();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            FloatAtomicLoop loop = FloatAtomicLoop.of(function);
            if (loop != null) {
                loops.put(function.symbol(), loop);
            }
        }
        if (loops.isEmpty()) {
            return shader;
        }
        FloatStorage storage = new FloatStorage(shader, loops);
        loops.values().removeIf(loop -> !storage.canHoldFloats(loop.place()));
        return new RecogniseFloatAtomics(loops, storage).rewrite(shader);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        boolean recognised = declaration instanceof Decl.Function function && loops.containsKey(function.symbol());
        return recognised ? null : super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        FloatAtomicLoop loop = expr instanceof Expr.Call call ? loops.get(call.function()) : null;
        if (loop != null) {
            List<Expr> arguments = Trees.operands(expr);
            Expr place = expression(loop.placeFor(arguments));

            Expr operand = expression(arguments.get(arguments.size() - 1));
            return new Expr.Atomic(loop.op(), place, List.of(operand), Ordering.RELAXED, expr.origin());
        } else if (expr instanceof Expr.Assign assign && storage.isRetyped(assign.target())) {
            Expr value = FloatAtomicLoop.uncast(assign.value());
            return Trees.withOperands(assign, List.of(expression(assign.target()), expression(value)));
        }
        Expr bits = FloatAtomicLoop.uncast(expr);
        return expr instanceof Expr.Intrinsic && storage.isRetyped(bits)
                ? Trees.withOrigin(super.expression(bits), expr.origin())
                : super.expression(expr);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return super.changeVariable(storage.retyped(variable));
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        return super.changeStruct(storage.retyped(struct));
    }
}
