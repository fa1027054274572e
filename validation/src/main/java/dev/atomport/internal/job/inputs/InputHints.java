package dev.atomport.internal.job.inputs;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.ShaderParameter;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the code that an entry point reaches does with its resources, as far as that helps to choose inputs. */
public final class InputHints {
    private static final int MOST_CONSTANTS = 64;

    private final Set<Variable> read = new HashSet<>();
    private final Set<Variable> atomic = new HashSet<>();
    private final Set<Long> integers = new LinkedHashSet<>();
    private final Set<Long> comparands = new LinkedHashSet<>();
    private final Set<SystemValue> systemValues = EnumSet.noneOf(SystemValue.class);
    private boolean samples;

    public InputHints(Shader shader) {
        Uses uses = new Uses(shader);
        Walker walker = new Collector();
        for (Symbol symbol : uses.reachable().keySet()) {
            uses.declarationsOf(symbol).forEach(walker::declaration);
        }
    }

    /** Whether it looks up textures through a sampler. */
    public boolean samples() {
        return samples;
    }

    public boolean uses(SystemValue value) {
        return systemValues.contains(value);
    }

    /** Whether a host would clear it before a dispatch: it is only written, or atomics accumulate in it. */
    boolean startsEmpty(ShaderParameter parameter) {
        if (parameter.port() != null || parameter.slot().counter()) {
            return parameter.isWritable();
        }
        List<Variable> variables =
                parameter.slots().stream().map(ResourceSlot::variable).toList();
        return parameter.isWritable()
                && (variables.stream().anyMatch(atomic::contains)
                        || variables.stream().noneMatch(read::contains));
    }

    /** The integers that it compares with or switches on. */
    List<Long> integers() {
        return List.copyOf(integers);
    }

    /** The constants that its compare-exchanges look for. */
    List<Long> comparands() {
        return List.copyOf(comparands);
    }

    private final class Collector extends Walker {
        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.Switch choice) {
                for (Stmt.Case option : choice.cases()) {
                    note(option.label(), integers);
                }
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            if (expr instanceof Expr.Ref ref) {
                read.add(ref.variable());
            } else if (expr instanceof Expr.Texture lookup) {
                samples |= lookup.op() == TextureOp.SAMPLE || lookup.op() == TextureOp.GATHER;
            } else if (expr instanceof Expr.SystemRef system) {
                systemValues.add(system.value());
            } else if (expr instanceof Expr.Binary binary && isTest(binary.op())) {
                note(binary.left(), integers);
                note(binary.right(), integers);
            } else if (expr instanceof Expr.Assign assign && assign.op() == null) {
                root(assign.target());
                expression(assign.value());
                return;
            } else if (expr instanceof Expr.Atomic operation) {
                Variable root = root(operation.place());
                if (root != null && !(operation.place() instanceof Expr.Counter && isBuffer(root))) {
                    atomic.add(root);
                }
                if (operation.op() == AtomicOp.COMPARE_EXCHANGE) {
                    note(operation.operands().get(0), comparands);
                }
                operation.operands().forEach(this::expression);
                return;
            }
            super.expression(expr);
        }

        private boolean isTest(BinaryOp op) {
            return op.isComparison() || op == BinaryOp.ALL_EQUAL || op == BinaryOp.ANY_NOT_EQUAL;
        }

        private boolean isBuffer(Variable variable) {
            return Types.innermost(variable.type()) instanceof BufferType;
        }

        /** The variable that a place lies in. Its indices are visited, and the variable is not counted as read. */
        private @Nullable Variable root(Expr place) {
            List<Expr> operands = Trees.operands(place);
            if (operands.isEmpty()) {
                return place instanceof Expr.Ref ref ? ref.variable() : null;
            }
            operands.subList(1, operands.size()).forEach(this::expression);
            return root(operands.get(0));
        }

        private void note(@Nullable Expr expr, Set<Long> constants) {
            if (expr != null
                    && constants.size() < MOST_CONSTANTS
                    && expr.type() instanceof Type.Scalar scalar
                    && scalar.kind().isInteger()) {
                Constants.integer(expr).ifPresent(constants::add);
            }
        }
    }
}
