package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables and fields of unsigned integers that hold nothing but the bits of floats: a {@link FloatAtomicLoop}
 * works on each, and otherwise it is only copied within itself, read through {@code asfloat} and written through {@code asuint}.
 */
final class FloatStorage extends Walker {
    private final Map<FunctionSymbol, FloatAtomicLoop> loops;

    /** Each is a variable, or a struct with the index of a field. */
    private final Set<Object> retyped = new HashSet<>();

    private boolean comparesFloats;

    FloatStorage(Shader shader, Map<FunctionSymbol, FloatAtomicLoop> loops) {
        this.loops = loops;
        for (FloatAtomicLoop loop : loops.values()) {
            Object holder = holderOf(loop.place());
            if (holder != null && !Types.kind(loop.place().type()).isFloating()) {
                retyped.add(holder);
            }
        }
        // A parameter's arguments would have to change with it.
        retyped.removeIf(holder ->
                holder instanceof Variable variable && !variable.storage().isGlobal());
        shader(shader);
        if (comparesFloats) {
            retyped.clear();
        }
    }

    /** GLSL declares a raw buffer as words, and so too whatever a compare-exchange of floats works on. */
    boolean canHoldFloats(Expr place) {
        return !comparesFloats
                && !(place instanceof Expr.Raw)
                && (Types.kind(place.type()).isFloating() || isRetyped(place));
    }

    boolean isRetyped(Expr place) {
        return place.type() instanceof Type.Numeric && retyped.contains(holderOf(place));
    }

    Variable retyped(Variable variable) {
        return retyped.contains(variable) ? variable.withType(floating(variable.type())) : variable;
    }

    StructType retyped(StructType struct) {
        List<Field> fields = new ArrayList<>(struct.fields());
        for (int i = 0; i < fields.size(); i++) {
            if (retyped.contains(List.of(struct, i))) {
                fields.set(i, fields.get(i).withType(floating(fields.get(i).type())));
            }
        }
        return fields.equals(struct.fields()) ? struct : struct.withFields(fields);
    }

    private static Type floating(Type type) {
        if (type instanceof BufferType buffer) {
            return buffer.withContent(floating(buffer.content()));
        } else if (type instanceof Type.Array array) {
            return array.withElement(floating(array.element()));
        }
        return ((Type.Numeric) type)
                .withKind(Types.kind(type).bits() == Long.SIZE ? ScalarKind.DOUBLE : ScalarKind.FLOAT);
    }

    private static @Nullable Object holderOf(Expr place) {
        if (place instanceof Expr.Member member) {
            return List.of(member.base().type(), member.index());
        } else if (isSelection(place)) {
            return holderOf(Trees.operands(place).get(0));
        }
        return place instanceof Expr.Ref ref ? ref.variable() : null;
    }

    private static boolean isSelection(Expr expr) {
        return expr instanceof Expr.Index || expr instanceof Expr.Swizzle || expr instanceof Expr.Contents;
    }

    @Override
    public void declaration(Decl declaration) {
        FloatAtomicLoop loop = declaration instanceof Decl.Function function ? loops.get(function.symbol()) : null;
        if (loop == null) {
            super.declaration(declaration);
        } else {
            address(loop.place());
        }
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.op() == null
                && isRetyped(assign.target())) {
            Expr value = FloatAtomicLoop.uncast(assign.value());
            Object holder = holderOf(assign.target());
            address(assign.target());
            if (Objects.equals(holder, holderOf(assign.value()))) {
                address(value);
                return;
            } else if (!Types.kind(value.type()).isFloating()) {
                retyped.remove(holder);
            }
            expression(value);
        } else {
            super.statement(stmt);
        }
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Length length) {
            address(length.array());
        } else if (expr instanceof Expr.Intrinsic && isRetyped(FloatAtomicLoop.uncast(expr))) {
            address(FloatAtomicLoop.uncast(expr));
        } else {
            retyped.remove(holderOf(expr));
            comparesFloats |= expr instanceof Expr.Atomic atomic
                    && atomic.op() == AtomicOp.COMPARE_EXCHANGE
                    && atomic.type().equals(Type.FLOAT);
            if ((expr instanceof Expr.Construct || expr instanceof Expr.Convert)
                    && Types.innermost(expr.type()) instanceof StructType) {
                retyped.removeIf(
                        holder -> holder instanceof List<?> field && Types.contains(expr.type(), field.get(0)::equals));
            }
            super.expression(expr);
        }
    }

    /** Visits what picks a place, but not its holder. */
    private void address(Expr place) {
        List<Expr> operands = Trees.operands(place);
        for (int i = 0; i < operands.size(); i++) {
            if (i == 0 && isSelection(place)) {
                address(operands.get(i));
            } else {
                expression(operands.get(i));
            }
        }
    }
}
