package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.machine.RunLimits;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Constant;
import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageMode;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a host has given to specialization constants. */
public final class Specialization {
    private final Shader shader;
    private final Map<Variable, Long> overridden = new HashMap<>();
    private final Map<Variable, Expr> initialisers = new HashMap<>();

    Specialization(Shader shader, Map<Integer, Long> values) {
        this.shader = shader;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.initialiser() != null && global.variable().constant() != null) {
                initialisers.put(global.variable(), global.initialiser());
            }
        }
        ids(shader).forEach((constant, id) -> {
            Long value = values.get(id);
            if (value != null) {
                ScalarKind kind = Types.kind(constant.type());
                overridden.put(constant, kind == ScalarKind.BOOL ? (value == 0 ? 0 : 1) : kind.wrap(value));
            }
        });
        if (!overridden.isEmpty()) {
            new LengthCheck().shader(shader);
        }
    }

    /** The id of each of a shader's specialization constants, in the order of declaration. */
    public static Map<Variable, Integer> ids(Shader shader) {
        Map<Variable, Integer> ids = new LinkedHashMap<>();
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            for (Attribute attribute : global.attributes()) {
                if (attribute.name().equals("vk::constant_id")) {
                    ids.put(global.variable(), (int)
                            Constants.integer(attribute.arguments().get(0)).orElse(-1));
                }
            }
        }
        return ids;
    }

    /** A variable's value where it is known before the run. Once anything is overridden, other constants are computed. */
    @Nullable
    Constant constantOf(Variable variable) {
        Long value = overridden.get(variable);
        if (value != null) {
            return new Constant(value);
        }
        return overridden.isEmpty() || variable.storage() == Variable.Storage.SPECIALIZATION
                ? variable.constant()
                : null;
    }

    List<Integer> groupSize() {
        List<Integer> size = new ArrayList<>();
        double invocations = 1;
        for (String axis : StageMode.GROUP_SIZE) {
            StageMode mode = shader.mode(axis);
            long extent = mode == null || mode.value() == null ? 1 : evaluate(mode.value());
            invocations *= (double) extent;
            if (mode != null && (extent < 1 || invocations > RunLimits.GROUP_SIZE)) {
                throw RunProblem.NOT_EMULATED.refuse(
                        mode.origin(), "a group that has not 1 to " + RunLimits.GROUP_SIZE + " invocations");
            }
            size.add((int) extent);
        }
        return List.copyOf(size);
    }

    private long evaluate(Expr expr) {
        Constant value = Constants.evaluate(overridden.isEmpty() ? expr : substitute(expr));
        return value == null ? -1 : value.scalar();
    }

    private Expr substitute(Expr expr) {
        if (!(expr instanceof Expr.Ref ref)) {
            return Trees.withOperands(
                    expr, Trees.operands(expr).stream().map(this::substitute).toList());
        }
        Long value = overridden.get(ref.variable());
        if (value != null) {
            return new Expr.Literal((Type.Scalar) ref.type(), value, null, ref.origin());
        }
        Expr initialiser = initialisers.get(ref.variable());
        return initialiser == null ? ref : substitute(initialiser);
    }

    /** Types were laid out with the defaults. */
    private final class LengthCheck extends Walker {
        @Override
        public void type(Type type) {
            if (type instanceof Type.Array array
                    && array.written() != null
                    && evaluate(array.written()) != array.length()) {
                throw RunProblem.NOT_EMULATED.refuse(
                        array.written().origin(),
                        "an array whose length is specialized; change the constant's default instead");
            } else if (type instanceof BufferType buffer && buffer.content() instanceof StructType block) {
                fields(block);
            }
            super.type(type);
        }
    }
}
