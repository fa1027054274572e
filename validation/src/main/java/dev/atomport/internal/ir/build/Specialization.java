package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A shader's specialization constants, and the constants, settings and lengths that depend on them. */
final class Specialization {
    private final Shader shader;
    private final Map<Variable, Value.Specialized> constants = new LinkedHashMap<>();

    /** The constants that are computed from specialization constants. */
    private final Map<Variable, Derived> derived = new HashMap<>();

    private final Set<Integer> lengthConstants = new TreeSet<>();

    /** The ids that it depends on, and its value at their given values. */
    private record Derived(Set<Integer> ids, @Nullable Constant value) {}

    Specialization(Shader shader, Map<Integer, Long> values) {
        this.shader = shader;
        ids(shader).forEach((variable, id) -> {
            ScalarKind kind = Types.kind(variable.type());
            Long given = values.get(id);
            long bits = given == null
                    ? variable.constant() == null ? 0 : variable.constant().scalar()
                    : kind == ScalarKind.BOOL ? (given == 0 ? 0 : 1) : kind.wrap(given);
            constants.put(variable, new Value.Specialized(id, kind, bits));
            derived.put(variable, new Derived(Set.of(id), new Constant(bits)));
        });
        if (!constants.isEmpty()) {
            new Dependencies().shader(shader);
        }
    }

    static Map<Variable, Integer> ids(Shader shader) {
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

    List<Value.Specialized> constants() {
        return List.copyOf(constants.values());
    }

    Set<Integer> lengthConstants() {
        return Collections.unmodifiableSet(lengthConstants);
    }

    /** Null for any other variable. */
    Value.@Nullable Specialized operandOf(Variable variable) {
        return constants.get(variable);
    }

    /** A variable's value if that is the same whatever the host sets. */
    @Nullable
    Constant constantOf(Variable variable) {
        return derived.containsKey(variable) ? null : variable.constant();
    }

    List<IrShader.Mode> modes() {
        List<IrShader.Mode> modes = new ArrayList<>();
        for (StageMode mode : shader.modes()) {
            Expr written = mode.value();
            modes.add(new IrShader.Mode(
                    mode.kind(),
                    mode.output(),
                    written == null ? null : Long.valueOf(scalar(written)),
                    written == null ? List.of() : List.copyOf(idsIn(written)),
                    mode.invariant(),
                    mode.origin()));
        }
        return List.copyOf(modes);
    }

    private Set<Integer> idsIn(Expr expr) {
        Set<Integer> ids = new TreeSet<>();
        collectIds(expr, ids);
        return ids;
    }

    private void collectIds(Expr expr, Set<Integer> ids) {
        Derived known = expr instanceof Expr.Ref ref ? derived.get(ref.variable()) : null;
        if (known != null) {
            ids.addAll(known.ids());
        }
        Trees.operands(expr).forEach(operand -> collectIds(operand, ids));
    }

    private long scalar(Expr expr) {
        Constant value = Constants.evaluate(substitute(expr));
        return value == null ? -1 : value.scalar();
    }

    private Expr substitute(Expr expr) {
        if (!(expr instanceof Expr.Ref ref)) {
            return Trees.withOperands(
                    expr, Trees.operands(expr).stream().map(this::substitute).toList());
        }
        Derived known = derived.get(ref.variable());
        return known == null
                ? ref
                : new Expr.Ref(
                        new Variable(
                                ref.variable().name(),
                                ref.type(),
                                Variable.Storage.PRIVATE,
                                Set.of(),
                                null,
                                known.value(),
                                ref.origin()),
                        ref.origin());
    }

    /** Follows constants in the order of their declarations. Types were laid out with the defaults. */
    private final class Dependencies extends Walker {
        @Override
        public void declaration(Decl declaration) {
            if (declaration instanceof Decl.Global global) {
                derive(global.variable(), global.initialiser());
            }
            super.declaration(declaration);
        }

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Declare declare) {
                derive(declare.variable(), declare.initialiser());
            }
            super.statement(stmt);
        }

        private void derive(Variable variable, @Nullable Expr initialiser) {
            if (initialiser != null && variable.constant() != null && !constants.containsKey(variable)) {
                Set<Integer> ids = idsIn(initialiser);
                if (!ids.isEmpty()) {
                    derived.put(variable, new Derived(ids, Constants.evaluate(substitute(initialiser))));
                }
            }
        }

        @Override
        public void type(Type type) {
            if (type instanceof Type.Array array && array.written() != null) {
                Set<Integer> ids = idsIn(array.written());
                lengthConstants.addAll(ids);
                if (!ids.isEmpty() && scalar(array.written()) != array.length()) {
                    throw IrProblem.NOT_EMULATED.refuse(
                            array.written().origin(),
                            "an array whose length is specialized; change the constant's default instead");
                }
            } else if (type instanceof BufferType buffer && buffer.content() instanceof StructType block) {
                fields(block);
            }
            super.type(type);
        }
    }
}
