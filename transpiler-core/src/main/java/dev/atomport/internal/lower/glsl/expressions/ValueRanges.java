package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.analysis.ValueFlows;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.MacroNumbers;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the integers that an expression can give, so that a port guards only the shifts and remainders that need it. A
 * variable ranges over everything that is ever assigned or passed to it; a loop's counter, from its start to its bound.
 */
public final class ValueRanges {
    private static final int MOST_STEPS = 48;

    /** How far a macro's value is taken to move when somebody edits it. */
    private static final int EDIT = 256;

    private final Map<Variable, List<Expr>> sources = new HashMap<>();
    private final Map<Variable, Integer> updates = new HashMap<>();
    private final Map<Variable, Stmt.For> counters = new HashMap<>();
    private final Map<Variable, Range> known = new HashMap<>();
    private final List<@Nullable Expr> groupSize = new ArrayList<>();
    private final boolean specializedGroup;

    /** The macros whose numbers some bound has come from. */
    private final Set<Macro> consulted = new LinkedHashSet<>();

    /** Those that are all of a size, and so cannot be made negative. */
    private final Set<Macro> sizes = new HashSet<>();

    private @Nullable Macro changed;
    /** The shader, until the first variable is asked about. */
    private @Nullable Shader unsurveyed;

    private int depth;

    /** Bounds on every component. Doubles cannot overflow, and are exact wherever the bounds matter. */
    public record Range(double least, double most) {
        static Range of(ScalarKind kind) {
            double span = Math.scalb(1.0, kind.bits());
            if (kind.isFloating()) {
                return new Range(-Double.MAX_VALUE, Double.MAX_VALUE);
            }
            return kind.isSignedInteger()
                    ? new Range(-span / 2, span / 2 - 1)
                    : new Range(0, kind == ScalarKind.BOOL ? 1 : span - 1);
        }

        Range with(Range other) {
            return new Range(Math.min(least, other.least), Math.max(most, other.most));
        }

        /** This range if nothing in it wraps round in a kind, and otherwise the kind's. */
        Range in(ScalarKind kind) {
            Range all = of(kind);
            return least >= all.least && most <= all.most && Math.max(-least, most) < 0x1p53 ? this : all;
        }
    }

    public ValueRanges(Shader shader) {
        boolean specialized = false;
        for (int axis = 0; axis < 3; axis++) {
            specialized |= shader.mode(ExecutionMode.GROUP_SIZE_IDS.get(axis)) != null;
            StageMode size = shader.mode(ExecutionMode.GROUP_SIZE.get(axis));
            groupSize.add(size == null ? null : size.value());
        }
        specializedGroup = specialized;
        unsurveyed = shader;
    }

    List<Macro> consultedMacros() {
        return List.copyOf(consulted);
    }

    /** From now on, bounds allow for another value of this one macro. */
    void allowForChanging(Macro macro) {
        survey();
        changed = macro;
        known.clear();
    }

    private void survey() {
        if (unsurveyed != null) {
            new Survey().shader(unsurveyed);
            groupSize.forEach(this::noteSize);
            unsurveyed = null;
        }
    }

    private void noteSize(@Nullable Expr size) {
        if (size != null && Exprs.unconverted(size) instanceof Expr.Literal number) {
            sizes.add(MacroNumbers.macroOf(number.origin().first()));
        }
    }

    private Range literal(Expr.Literal literal, ScalarKind kind) {
        double value = kind.decode(literal.value());
        Macro macro =
                literal.origin().exact() ? MacroNumbers.macroOf(literal.origin().first()) : null;
        if (macro != null) {
            consulted.add(macro);
        }
        if (macro == null || !macro.equals(changed)) {
            return new Range(value, value);
        }
        return new Range(sizes.contains(macro) ? 1 : kind.isSignedInteger() ? -EDIT : Math.min(1, value), value + EDIT);
    }

    private double groupSize(int axis) {
        Expr size = groupSize.get(axis);
        double limit = axis == 2 ? StageMode.MOST_THREADS_IN_Z : StageMode.MOST_THREADS;
        return specializedGroup ? limit : size == null ? 1 : Math.min(limit, of(size).most());
    }

    private double longestSide() {
        return Math.max(groupSize(0), Math.max(groupSize(1), groupSize(2)));
    }

    public Range of(Expr expr) {
        if (!(Types.innermost(expr.type()) instanceof Type.Numeric type)) {
            return Range.of(ScalarKind.DOUBLE);
        }
        depth++;
        Range range = depth > MOST_STEPS || type.kind().isFloating() ? null : bounds(expr, type.kind());
        depth--;
        return range == null ? Range.of(type.kind()) : range.in(type.kind());
    }

    private @Nullable Range bounds(Expr expr, ScalarKind kind) {
        if (expr instanceof Expr.Literal literal) {
            return literal(literal, kind);
        } else if (expr instanceof Expr.Ref ref) {
            return variable(ref.variable(), kind);
        } else if (expr instanceof Expr.SystemRef system) {
            return systemValue(system.value());
        } else if (expr instanceof Expr.Binary binary && kind != ScalarKind.BOOL) {
            return binary(binary.op(), of(binary.left()), of(binary.right()), kind);
        } else if (expr instanceof Expr.Unary unary && unary.op() == UnaryOp.NEGATE) {
            Range operand = of(unary.operand());
            return new Range(-operand.most(), -operand.least());
        } else if (expr instanceof Expr.Ternary choice) {
            return of(choice.whenTrue()).with(of(choice.whenFalse()));
        } else if (expr instanceof Expr.Convert || expr instanceof Expr.Swizzle || expr instanceof Expr.Index) {
            return of(Trees.operands(expr).get(0));
        } else if (expr instanceof Expr.Construct construct) {
            return union(construct.parts());
        }
        return expr instanceof Expr.Intrinsic call ? intrinsic(call) : null;
    }

    private @Nullable Range intrinsic(Expr.Intrinsic call) {
        List<Expr> arguments = call.arguments();
        return switch (call.builtin()) {
            case MIN -> lesser(of(arguments.get(0)), of(arguments.get(1)));
            case MAX -> greater(of(arguments.get(0)), of(arguments.get(1)));
            case CLAMP -> lesser(greater(of(arguments.get(0)), of(arguments.get(1))), of(arguments.get(2)));
            case COUNT_BITS -> new Range(0, Types.kind(arguments.get(0).type()).bits());
            default -> null;
        };
    }

    private static Range lesser(Range a, Range b) {
        return new Range(Math.min(a.least(), b.least()), Math.min(a.most(), b.most()));
    }

    private static Range greater(Range a, Range b) {
        return new Range(Math.max(a.least(), b.least()), Math.max(a.most(), b.most()));
    }

    private @Nullable Range systemValue(SystemValue value) {
        return switch (value) {
            case LOCAL_INVOCATION_INDEX -> new Range(0, groupSize(0) * groupSize(1) * groupSize(2) - 1);
            case LOCAL_INVOCATION_ID -> new Range(0, longestSide() - 1);
            // Direct3D dispatches at most 65,535 groups along an axis.
            case WORK_GROUP_ID -> new Range(0, 0xFFFF);
            case GLOBAL_INVOCATION_ID -> new Range(0, 0x1p16 * longestSide());
            case SUBGROUP_INVOCATION_ID, SUBGROUP_SIZE -> new Range(0, 128);
            case INVOCATION_ID, SAMPLE_ID, VIEW_INDEX, PRIMITIVE_ID -> new Range(0, Integer.MAX_VALUE);
            default -> null;
        };
    }

    private static @Nullable Range binary(BinaryOp op, Range a, Range b, ScalarKind kind) {
        boolean natural = a.least() >= 0 && b.least() >= 0;
        boolean shifts = natural && b.most() < kind.bits();
        return switch (op) {
            case ADD -> new Range(a.least() + b.least(), a.most() + b.most());
            case SUBTRACT -> new Range(a.least() - b.most(), a.most() - b.least());
            case MULTIPLY -> natural ? new Range(a.least() * b.least(), a.most() * b.most()) : null;
            case DIVIDE -> natural && b.least() > 0 ? new Range(0, Math.floor(a.most() / b.least())) : null;
            case REMAINDER -> natural && b.least() > 0 ? new Range(0, Math.min(a.most(), b.most() - 1)) : null;
            case BIT_AND ->
                a.least() < 0 && b.least() < 0
                        ? null
                        : new Range(0, natural ? Math.min(a.most(), b.most()) : a.least() < 0 ? b.most() : a.most());
            case BIT_OR, BIT_XOR ->
                natural
                        ? new Range(
                                0,
                                Math.scalb(
                                                2.0,
                                                Math.getExponent(
                                                        Math.max(1, a.with(b).most())))
                                        - 1)
                        : null;
            case SHIFT_LEFT ->
                shifts ? new Range(Math.scalb(a.least(), (int) b.least()), Math.scalb(a.most(), (int) b.most())) : null;
            case SHIFT_RIGHT ->
                a.least() < 0 ? null : new Range(0, Math.floor(Math.scalb(a.most(), shifts ? (int) -b.least() : 0)));
            default -> null;
        };
    }

    private Range variable(Variable variable, ScalarKind kind) {
        survey();
        Range range = known.get(variable);
        if (range == null) {
            range = Range.of(kind);
            known.put(variable, range); // what depends on itself may be anything
            Variable.Storage storage = variable.storage();
            boolean own = storage == Variable.Storage.LOCAL
                    || storage == Variable.Storage.PRIVATE
                    || storage == Variable.Storage.IN_PARAMETER;
            List<Expr> values = sources.getOrDefault(variable, List.of());
            Stmt.For loop = counters.get(variable);
            int changes = updates.getOrDefault(variable, 0);
            Range found = null;
            if (own && changes == 0) {
                found = union(values);
            } else if (loop != null && changes == 1 && values.size() == 1) {
                found = counter(variable, of(values.get(0)), loop, kind);
            }
            range = found == null ? range : found;
            known.put(variable, range);
        }
        return range;
    }

    /** The values in the body of {@code for (i = start; i < bound; i += step)}, or of one that counts down. */
    private @Nullable Range counter(Variable counter, Range start, Stmt.For loop, ScalarKind kind) {
        if (!(loop.condition() instanceof Expr.Binary test)
                || loop.step() == null
                || !(test.left() instanceof Expr.Ref || start.least() >= 0)) {
            return null;
        }
        Expr.Assign step = loop.step() instanceof Expr.Unary unary && unary.op().assigns()
                ? ExpandAssignments.asAssignment(unary)
                : loop.step() instanceof Expr.Assign assign ? assign : null;
        if (step == null
                || !names(step.target(), counter)
                || !names(Exprs.unconverted(test.left()), counter)
                || of(step.value()).least() < 0) {
            return null;
        }
        Range bound = of(test.right());
        double stride = of(step.value()).most();
        int open = test.op() == BinaryOp.LESS || test.op() == BinaryOp.GREATER ? 1 : 0;
        Range all = Range.of(kind);
        if ((test.op() == BinaryOp.LESS || test.op() == BinaryOp.LESS_EQUAL) && step.op() == BinaryOp.ADD) {
            double most = Math.max(start.least(), bound.most() - open);
            return new Range(most + stride <= all.most() ? start.least() : all.least(), most);
        }
        boolean falls = (test.op() == BinaryOp.GREATER || test.op() == BinaryOp.GREATER_EQUAL)
                && test.left() instanceof Expr.Ref;
        double least = Math.min(start.most(), bound.least() + open);
        boolean stays = step.op() == BinaryOp.SUBTRACT
                ? least - stride >= all.least()
                : step.op() == BinaryOp.SHIFT_RIGHT && least >= 0;
        return falls && stays ? new Range(least, start.most()) : null;
    }

    private static boolean names(Expr expr, Variable variable) {
        return expr instanceof Expr.Ref ref && ref.variable().equals(variable);
    }

    private @Nullable Range union(List<Expr> values) {
        Range all = null;
        for (Expr value : values) {
            all = all == null ? of(value) : all.with(of(value));
        }
        return all;
    }

    private final class Survey extends ValueFlows {
        Survey() {}

        @Override
        public void statement(Stmt stmt) {
            if (stmt instanceof Stmt.For loop && loop.initialiser() instanceof Stmt.Declare counter) {
                counters.put(counter.variable(), loop);
            }
            super.statement(stmt);
        }

        @Override
        public void expression(Expr expr) {
            boolean copies = expr instanceof Expr.Assign assign && assign.op() == null;
            List<Expr> operands = copies ? List.of() : Trees.operands(expr);
            for (int i = 0; i < operands.size(); i++) {
                if (Exprs.root(operands.get(i)) instanceof Expr.Ref ref && Trees.writesOperand(expr, i)) {
                    updates.merge(ref.variable(), 1, Integer::sum);
                }
            }
            super.expression(expr);
        }

        @Override
        public void type(Type type) {
            noteSize(type instanceof Type.Array array ? array.written() : null);
            super.type(type);
        }

        @Override
        protected void flows(Expr value, Variable into) {
            sources.computeIfAbsent(into, unused -> new ArrayList<>(1)).add(value);
        }
    }
}
