package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.internal.analysis.Summaries;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.constants.Constants;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which {@code out} parameters a function writes whole on every path, before it reads them. A loop's writes do not count. */
final class DefiniteWrites extends Summaries<DefiniteWrites.Flow> {
    /** A larger value is written only by an assignment to all of it. */
    private static final int MOST_TRACKED = 1024;

    DefiniteWrites(Shader shader) {
        super(shader);
    }

    /** Whether the value that the argument had before the call cannot matter. */
    boolean overwrites(FunctionSymbol function, Variable parameter) {
        Flow flow = of(function);
        return !flow.readEarly.contains(parameter)
                && (flow.atExit == null || covers(flow.atExit, Exprs.ref(parameter, parameter.origin()), parameter));
    }

    @Override
    protected Flow summarise(Stmt body) {
        Flow flow = new Flow();
        flow.statement(body);
        flow.atExit = meet(flow.atExit, flow.written);
        return flow;
    }

    private static boolean covers(Map<Variable, BitSet> written, Expr place, Variable root) {
        BitSet missing = components(place);
        if (missing == null) {
            return covers(written, Trees.operands(place).get(0), root);
        }
        missing.andNot(written.getOrDefault(root, new BitSet()));
        return missing.isEmpty();
    }

    /** The components of a variable that a place is; null if they are not known. */
    private static @Nullable BitSet components(Expr place) {
        BitSet components = new BitSet();
        int start = start(place instanceof Expr.Swizzle swizzle ? swizzle.base() : place);
        if (start < 0) {
            return null;
        } else if (place instanceof Expr.Swizzle swizzle) {
            for (int i = 0; i < swizzle.letters().length(); i++) {
                components.set(start + swizzle.component(i));
            }
        } else {
            components.set(start, start + (int) Math.min(MOST_TRACKED, Types.components(place.type())));
        }
        return components;
    }

    private static int start(Expr place) {
        if (place instanceof Expr.Ref) {
            return 0;
        }
        Expr base = Trees.operands(place).get(0);
        long start = place instanceof Expr.Swizzle || Types.components(base.type()) > MOST_TRACKED ? -1 : start(base);
        if (start >= 0 && place instanceof Expr.Member member) {
            for (Field field : ((StructType) base.type()).fields().subList(0, member.index())) {
                start += Types.components(field.type());
            }
        } else if (start >= 0 && place instanceof Expr.Index index) {
            long element = Constants.integer(index.index()).orElse(-1);
            start = element < 0 ? -1 : start + element * Types.components(place.type());
        }
        return (int) start;
    }

    /** What is written on both of two paths. Null stands for a point that is not reached. */
    private static @Nullable Map<Variable, BitSet> meet(
            @Nullable Map<Variable, BitSet> one, @Nullable Map<Variable, BitSet> other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        Map<Variable, BitSet> both = new HashMap<>();
        one.forEach((variable, components) -> {
            BitSet common = (BitSet) components.clone();
            common.and(other.getOrDefault(variable, new BitSet()));
            both.put(variable, common);
        });
        return both;
    }

    /** Follows one body. The maps and their sets are never changed, so that paths can share them. */
    final class Flow extends Walker {
        private final Set<Variable> readEarly = new HashSet<>();
        private @Nullable Map<Variable, BitSet> written = Map.of();
        private @Nullable Map<Variable, BitSet> atBreak;
        private @Nullable Map<Variable, BitSet> atExit;

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.If test) {
                expression(test.condition());
                Map<Variable, BitSet> before = written;
                statement(test.then());
                Map<Variable, BitSet> afterThen = written;
                written = before;
                if (test.otherwise() != null) {
                    statement(test.otherwise());
                }
                written = meet(afterThen, written);
            } else if (stmt instanceof Stmt.Switch choice) {
                selection(choice);
            } else if (Trees.isLoop(stmt)) {
                Map<Variable, BitSet> before = written;
                Map<Variable, BitSet> outer = atBreak;
                Trees.statements(stmt).forEach(this::statement);
                written = before;
                Trees.expressions(stmt).forEach(this::expression);
                written = before;
                atBreak = outer;
            } else {
                super.statement(stmt);
                if (stmt instanceof Stmt.Return) {
                    atExit = meet(atExit, written);
                    written = null;
                } else if (stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.BREAK) {
                    atBreak = meet(atBreak, written);
                    written = null;
                }
            }
        }

        private void selection(Stmt.Switch choice) {
            expression(choice.selector());
            Map<Variable, BitSet> before = written;
            Map<Variable, BitSet> outer = atBreak;
            atBreak = choice.cases().stream().anyMatch(branch -> branch.label() == null) ? null : before;
            for (Stmt.Case branch : choice.cases()) {
                written = before;
                branch.statements().forEach(this::statement);
            }
            written = meet(atBreak, written);
            atBreak = outer;
        }

        @Override
        public void expression(Expr expr) {
            if (!expr.holds(Form.WRITTEN_BACK)) {
                return;
            }
            countNode(expr);
            Variable root = outParameter(expr);
            List<Expr> operands = Trees.operands(expr);
            if (root != null) {
                indices(expr);
                if (written != null && !covers(written, expr, root)) {
                    readEarly.add(root);
                }
            } else if (expr instanceof Expr.Ternary
                    || (expr instanceof Expr.Binary binary && binary.op().shortCircuits())) {
                expression(operands.get(0));
                Map<Variable, BitSet> before = written;
                for (Expr guarded : operands.subList(1, operands.size())) {
                    expression(guarded);
                    written = before;
                }
            } else if (expr instanceof Expr.Sequence) {
                super.expression(expr);
            } else {
                operands(expr, operands);
            }
        }

        private void operands(Expr expr, List<Expr> operands) {
            for (int i = 0; i < operands.size(); i++) {
                if (isOnlyWritten(expr, i) && outParameter(operands.get(i)) != null) {
                    indices(operands.get(i));
                } else {
                    expression(operands.get(i));
                }
            }
            for (int i = 0; i < operands.size(); i++) {
                Variable root = isOnlyWritten(expr, i) ? outParameter(operands.get(i)) : null;
                BitSet components = root == null ? null : components(operands.get(i));
                if (root != null && components != null && written != null) {
                    Map<Variable, BitSet> after = new HashMap<>(written);
                    components.or(after.getOrDefault(root, components));
                    after.put(root, components);
                    written = after;
                }
            }
        }

        private void indices(Expr place) {
            for (Expr at = place;
                    !(at instanceof Expr.Ref);
                    at = Trees.operands(at).get(0)) {
                if (at instanceof Expr.Index index) {
                    expression(index.index());
                }
            }
        }

        private boolean isOnlyWritten(Expr expr, int operand) {
            if (expr instanceof Expr.Call call) {
                Variable parameter = call.function().parameters().get(operand);
                return parameter.storage() == Variable.Storage.OUT_PARAMETER && overwrites(call.function(), parameter);
            }
            return (expr instanceof Expr.Intrinsic || (expr instanceof Expr.Assign assign && assign.op() == null))
                    && Trees.writesOperand(expr, operand);
        }

        private @Nullable Variable outParameter(Expr place) {
            return Exprs.root(place) instanceof Expr.Ref ref
                            && ref.variable().storage() == Variable.Storage.OUT_PARAMETER
                    ? ref.variable()
                    : null;
        }
    }
}
