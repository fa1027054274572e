package dev.atomport.internal.stage.mesh;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.Semantic;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes each use of a mesh shader's outputs a statement that assigns to one element, by an index that is safe to repeat.
 * Neither Vulkan nor Direct3D lets them be read, and the other language keeps an element in pieces.
 *
 * <pre>{@code build(vertices[n++]);   ->   uint index = n++; Vertex vertex; build(vertex); vertices[index] = vertex;}</pre>
 */
public final class AssignMeshOutputs extends Rewriter {
    private final Language language;
    private final SideEffects sideEffects;
    private final Map<Variable, Variable> arrays;
    private final Map<Variable, Integer> writes = new HashMap<>();

    private AssignMeshOutputs(Shader shader) {
        language = shader.language();
        sideEffects = new SideEffects(shader);
        arrays = language == Language.HLSL ? MeshArrays.find(shader) : Map.of();
        new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Index element
                        && element.base() instanceof Expr.Ref ref
                        && arrays.containsKey(ref.variable())) {
                    writes.merge(arrays.get(ref.variable()), 1, Integer::sum);
                }
                super.expression(expr);
            }
        }.shader(shader);
    }

    public static Shader run(Shader shader) {
        return shader.stage() == Stage.MESH && shader.hasEntry()
                ? new AssignMeshOutputs(shader).rewrite(shader)
                : shader;
    }

    private boolean isOutput(Expr place) {
        Expr root = Exprs.root(place);
        return root instanceof Expr.Ref ref
                ? ref.variable().storage() == Variable.Storage.STAGE_OUTPUT || arrays.containsKey(ref.variable())
                : root instanceof Expr.SystemRef system && system.output();
    }

    private boolean assignsOutput(Expr expr) {
        return expr instanceof Expr.Assign assign && assign.op() == null && isOutput(assign.target());
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (!(stmt instanceof Stmt.Evaluate evaluate) || !assignsOutput(evaluate.expression())) {
            return super.statement(stmt);
        }
        Expr assigned = assign((Expr.Assign) evaluate.expression(), false);
        return assigned instanceof Expr.Sequence sequence
                ? new Stmt.Group(sequence.statements(), stmt.origin())
                : new Stmt.Evaluate(assigned, stmt.origin());
    }

    @Override
    protected Expr expression(Expr expr) {
        if (assignsOutput(expr)) {
            return assign((Expr.Assign) expr, true);
        } else if (isOutput(expr)) {
            throw EntryProblem.MESH_OUTPUT_USE.refuse(expr.origin(), "read");
        } else if (expr instanceof Expr.Length length && isOutput(length.array())) {
            return Trees.withOrigin(
                    Exprs.integer(((Type.Array) length.array().type()).length(), expr.origin()), expr.origin());
        }
        boolean passes = (expr instanceof Expr.Call || expr instanceof Expr.Intrinsic)
                && Trees.operands(expr).stream().anyMatch(this::isOutput);
        return passes ? call(expr) : super.expression(expr);
    }

    private Expr assign(Expr.Assign assign, boolean valueUsed) {
        Expr target = target(
                assign.target() instanceof Expr.Swizzle all && isWholeVector(all) ? all.base() : assign.target());
        Expr value = expression(assign.value());
        boolean inPieces = !(target.type() instanceof Type.Numeric) || language == Language.HLSL;
        boolean pins = EvaluateOnce.hasSideEffects(target) && inPieces;
        // The pieces are assigned after the value is found, where GLSL finds the index first.
        pins |= language == Language.GLSL && inPieces && EvaluateOnce.hasSideEffects(value);
        // DXC's SPIR-V crashes on an assignment to a swizzle of an output.
        boolean byComponent = target instanceof Expr.Swizzle part
                ? part.letters().length() > 1 && (isDistances(part.base()) || language == Language.GLSL)
                : target instanceof Expr.Index one
                        && one.base().type() instanceof Type.Vector
                        && isDistances(one.base())
                        && Constants.integer(one.index()).isEmpty();
        if (!pins && !valueUsed && !byComponent) {
            return new Expr.Assign(null, target, value, assign.origin());
        }
        EvaluateOnce once = new EvaluateOnce();
        target = language == Language.GLSL
                ? once.place(target, !byComponent || EvaluateOnce.hasSideEffects(value))
                : target;
        value = valueUsed || language == Language.HLSL
                ? once.snapshot(value, "value")
                : byComponent ? once.value(value, "value") : value;
        target = language == Language.HLSL ? once.place(target, false) : target;
        if (byComponent && target instanceof Expr.Swizzle part) {
            for (int i = 0; i < part.letters().length(); i++) {
                once.add(Exprs.assign(
                        Exprs.components(part.base(), part.component(i), 1),
                        Exprs.components(value, i, 1),
                        assign.origin()));
            }
        } else if (byComponent && target instanceof Expr.Index one) {
            // glslang takes a varying index only into distances whose length is declared.
            Origin at = assign.origin().derived();
            for (int i = 0; i < Types.components(one.base().type()); i++) {
                Expr chosen = Exprs.binary(
                        BinaryOp.EQUAL,
                        one.index(),
                        Exprs.number(Types.kind(one.index().type()), i, at),
                        at);
                once.add(new Stmt.If(
                        List.of(), chosen, Exprs.assign(Exprs.components(one.base(), i, 1), value, at), null, at));
            }
        } else {
            once.add(Exprs.assign(target, value, assign.origin()));
        }
        return once.finish(valueUsed ? value : null, assign.origin());
    }

    private static boolean isWholeVector(Expr.Swizzle part) {
        boolean whole = part.type().equals(part.base().type());
        for (int i = 0; whole && i < part.letters().length(); i++) {
            whole = part.component(i) == i;
        }
        return whole;
    }

    /** Whether it is a vector that GLSL has as elements of an array. */
    private static boolean isDistances(Expr place) {
        StageIo io = place instanceof Expr.Member member ? member.field().io() : null;
        return io != null
                && io.semantic() != null
                && Semantic.parse(io.semantic()).name().matches("SV_(CLIP|CULL)DISTANCE");
    }

    /** A place with its indices rewritten. */
    private Expr target(Expr place) {
        if (place instanceof Expr.Ref) {
            throw EntryProblem.MESH_OUTPUT_USE.refuse(place.origin(), "assigned as a whole array");
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(place));
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            boolean base = i == 0 && !(place instanceof Expr.SystemRef);
            operands.set(i, !base ? expression(operand) : operand instanceof Expr.Ref ? operand : target(operand));
        }
        return Trees.withOperands(place, operands);
    }

    private Expr call(Expr call) {
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> arguments = new ArrayList<>(Trees.operands(call));
        List<Stmt> copies = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            Variable parameter =
                    call instanceof Expr.Call own ? own.function().parameters().get(i) : null;
            if (parameter != null && arrays.containsKey(parameter)) {
                continue;
            } else if (!isOutput(argument) || !Trees.writesOperand(call, i)) {
                arguments.set(i, expression(argument));
                continue;
            } else if (parameter != null
                    && parameter.storage() == Variable.Storage.INOUT_PARAMETER
                    && !isOnlyWrite(argument)) {
                throw EntryProblem.MESH_OUTPUT_USE.refuse(
                        argument.origin(), "passed to a function that may read it or leave part of it as it was");
            }
            boolean mayMove = sideEffects.ofAddress(argument).conflictsWith(sideEffects.of(call));
            Expr place = once.place(target(argument), mayMove);
            arguments.set(
                    i,
                    once.declare(parameter == null ? "value" : parameter.name(), argument.type(), argument.origin()));
            copies.add(Exprs.assign(place, arguments.get(i), argument.origin()));
        }
        Expr made = Trees.withOperands(call, arguments);
        if (copies.isEmpty()) {
            return made;
        }
        Expr result = made.type() instanceof Type.None ? null : once.hold(made, "result");
        if (result == null) {
            once.add(Exprs.evaluate(made));
        }
        copies.forEach(once::add);
        return once.finish(result, call.origin().derived());
    }

    /** Whether nothing else gives the array values that a partly written copy would overwrite. */
    private boolean isOnlyWrite(Expr place) {
        return Exprs.root(place) instanceof Expr.Ref ref && writes.getOrDefault(arrays.get(ref.variable()), 0) == 1;
    }
}
