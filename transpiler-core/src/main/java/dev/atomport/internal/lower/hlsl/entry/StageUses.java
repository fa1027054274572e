package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The system values that a shader mentions, and how far it indexes the arrays whose sizes HLSL must state. */
final class StageUses extends Walker {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** The first mention of each. */
    final Map<SystemValue, Expr.SystemRef> inputs = new EnumMap<>(SystemValue.class);

    final Map<SystemValue, Expr.SystemRef> outputs = new EnumMap<>(SystemValue.class);
    /** The highest stream that is emitted to. */
    int lastStream;

    private final Stage stage;
    private final int invocations;
    private final Map<Object, Integer> mentions = new HashMap<>();
    private final Map<SystemValue, Integer> levels = new EnumMap<>(SystemValue.class);
    private final Map<SystemValue, BitSet> assigned = new EnumMap<>(SystemValue.class);
    private final Map<Variable, Integer> loopBounds = new HashMap<>();
    private final SideEffects sideEffects;
    private int vertices;

    StageUses(Shader shader) {
        super(StageAccess.concerns(shader.stage()));
        this.stage = shader.stage();
        this.sideEffects = new SideEffects(shader);
        StageMode points = shader.mode(ExecutionMode.VERTICES);
        Expr count = points == null ? null : points.value();
        this.invocations =
                count == null ? UNBOUNDED : (int) Constants.integer(count).orElse(UNBOUNDED);
        shader(shader);
    }

    /** How often a stage variable, or a system value as an input, is mentioned. */
    int mentions(Object what) {
        return mentions.getOrDefault(what, 0);
    }

    /** How many of the outer or inner tessellation levels may be accessed. */
    int levels(SystemValue value) {
        return levels.getOrDefault(value, 0);
    }

    /** Whether some statement may set each of an output's components from {@code first} up to {@code end}. */
    boolean assigns(SystemValue value, int first, int end) {
        return assigned.getOrDefault(value, new BitSet()).nextClearBit(first) >= end;
    }

    /** How many input vertices may be accessed, or {@link #UNBOUNDED}. */
    int vertices() {
        return vertices;
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.For loop
                && loop.condition() instanceof Expr.Binary test
                && (test.op() == BinaryOp.LESS || test.op() == BinaryOp.LESS_EQUAL)
                && Exprs.unconverted(test.left()) instanceof Expr.Ref counter
                && !sideEffects.of(loop.body()).written.contains(counter.variable())) {
            int bound = bound(test.right()) - (test.op() == BinaryOp.LESS ? 1 : 0);
            loopBounds.put(counter.variable(), bound(test.right()) == UNBOUNDED ? UNBOUNDED : bound);
            super.statement(stmt);
            loopBounds.remove(counter.variable());
        } else {
            super.statement(stmt);
        }
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Assign assign && assign.op() == null) {
            noteAssigned(assign.target());
        } else if (StageProperty.VARYINGS.holdsFor(stage)
                && (expr instanceof Expr.Call || expr instanceof Expr.Intrinsic)) {
            List<Expr> arguments = Trees.operands(expr);
            for (int i = 0; i < arguments.size(); i++) {
                if (Trees.writesOperand(expr, i)) {
                    noteAssigned(arguments.get(i));
                }
            }
        }
        Expr base = expr instanceof Expr.Index index ? index.base() : expr;
        if (base instanceof Expr.SystemRef level && Varyings.isTessLevel(level.value())) {
            int size = ((Type.Array) level.value().type()).length();
            levels.merge(level.value(), Math.min(size, extent(expr)), Math::max);
        } else if (base instanceof Expr.Ref ref
                && !Varyings.isOutput(ref.variable())
                && Varyings.isPerVertex(ref.variable(), stage)) {
            vertices = Math.max(vertices, extent(expr));
        } else {
            note(expr);
            super.expression(expr);
            return;
        }
        note(base);
        if (expr instanceof Expr.Index index) {
            expression(index.index());
        }
    }

    private void noteAssigned(Expr place) {
        Expr whole = place instanceof Expr.Index || place instanceof Expr.Swizzle
                ? Trees.operands(place).get(0)
                : place;
        if (!(whole instanceof Expr.SystemRef output)) {
            return;
        }
        BitSet components = assigned.computeIfAbsent(output.value(), value -> new BitSet());
        int size = (int) Math.max(0, Math.min(Types.components(output.type()), extent(place)));
        if (place instanceof Expr.Swizzle swizzle) {
            for (int i = 0; i < swizzle.letters().length(); i++) {
                components.set(swizzle.component(i));
            }
        } else {
            boolean one = place instanceof Expr.Index index
                    && Constants.integer(index.index()).isPresent();
            components.set(one ? Math.max(0, size - 1) : 0, size);
        }
    }

    private void note(Expr expr) {
        if (expr instanceof Expr.SystemRef system) {
            Map<SystemValue, Expr.SystemRef> found = system.output() ? outputs : inputs;
            found.merge(
                    system.value(), system, (a, b) -> Types.components(b.type()) > Types.components(a.type()) ? b : a);
            if (!system.output()) {
                mentions.merge(system.value(), 1, Integer::sum);
                vertices = system.vertex() == null ? vertices : Math.max(vertices, bound(system.vertex()));
            }
        } else if (expr instanceof Expr.Ref ref && Varyings.isVarying(ref.variable())) {
            mentions.merge(ref.variable(), 1, Integer::sum);
        } else if (expr instanceof Expr.Intrinsic call && call.builtin().feature() == Feature.GEOMETRY) {
            lastStream = Math.max(lastStream, streamOf(call));
        }
    }

    /** The stream of an {@code EmitVertex} or its kin. Both languages have four at most. */
    static int streamOf(Expr.Intrinsic call) {
        long stream = call.arguments().isEmpty()
                ? 0
                : Constants.integer(call.arguments().get(0)).orElse(-1);
        if (stream < 0 || stream > 3) {
            throw StageProblem.NO_SEMANTIC_FOR_BUILTIN.refuse(
                    call.origin(), "this stream", "; use a constant from 0 to 3");
        }
        return (int) stream;
    }

    private int extent(Expr access) {
        return access instanceof Expr.Index index ? bound(index.index()) : UNBOUNDED;
    }

    /** A number above every value of an index. */
    private int bound(Expr index) {
        OptionalLong constant = Constants.integer(index);
        if (constant.isPresent()) {
            return (int) Math.max(0, Math.min(UNBOUNDED - 1, constant.getAsLong())) + 1;
        } else if (index instanceof Expr.Convert convert) {
            return bound(convert.operand());
        } else if (index instanceof Expr.SystemRef system && system.value() == SystemValue.INVOCATION_ID) {
            return invocations;
        } else if (index instanceof Expr.Binary binary && binary.op() == BinaryOp.REMAINDER) {
            return bound(binary.right()) == UNBOUNDED ? UNBOUNDED : bound(binary.right()) - 1;
        }
        return index instanceof Expr.Ref ref ? loopBounds.getOrDefault(ref.variable(), UNBOUNDED) : UNBOUNDED;
    }
}
