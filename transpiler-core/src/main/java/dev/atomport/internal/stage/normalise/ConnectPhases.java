package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.Commented;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the pipeline's functions to take and return nothing, and every other function to know nothing of stages.
 *
 * <pre>
 * float4 main(Input input) : SV_Target { return input.tint; }   becomes   void main() { outColor = tint; }
 * </pre>
 */
@Contract(adds = Form.UNDECLARED_SYMBOL)
final class ConnectPhases extends Rewriter {
    private final List<Phase> phases;
    private final Phase entry;
    private final SourceInterface interfaceVariables;
    private final Budget spelled = Budget.ofSpelledParts();
    /** Every input, for the built-ins that interpolate one anew and so cannot take a copy. */
    private final Map<Variable, Selection> inputs = new HashMap<>();

    private @Nullable Phase current;

    ConnectPhases(List<Phase> phases, SourceInterface interfaceVariables) {
        this.phases = phases;
        this.entry = phases.get(0);
        this.interfaceVariables = interfaceVariables;
        entry.inputs.forEach((parameter, varying) -> inputs.put(parameter, new Selection(parameter, varying, null)));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && interfaceVariables.dissolved.containsKey(global.variable())) {
            return null;
        }
        current = declaration instanceof Decl.Function function ? phaseOf(function.symbol()) : null;
        Phase phase = current;
        if (phase == null) {
            return super.declaration(declaration);
        } else if (((Decl.Function) declaration).body() == null) {
            return null;
        }
        List<Stmt> body = prologue(phase);
        List<Stmt> source = phase.body().statements();
        boolean endsInReturn = !source.isEmpty() && source.get(source.size() - 1) instanceof Stmt.Return;
        body.addAll(statements(endsInReturn ? source.subList(0, source.size() - 1) : source));
        if (endsInReturn) {
            Stmt.Return last = (Stmt.Return) source.get(source.size() - 1);
            body.add(group(epilogue(phase, last.value()), last.origin()));
        } else {
            body.addAll(epilogue(phase, null));
        }
        if (phase.equals(entry) && phases.size() > 1) {
            callPatchConstants(phases.get(1), body);
        }
        Stmt.Block block = new Stmt.Block(body, phase.body().origin());
        return new Decl.Function(List.of(), function(phase.function.symbol()), block, declaration.origin());
    }

    private List<Stmt> prologue(Phase phase) {
        List<Stmt> statements = new ArrayList<>();
        for (Variable parameter : phase.function.symbol().parameters()) {
            if (!interfaceVariables.dissolved.containsKey(parameter) && !phase.streams.containsKey(parameter)) {
                Varying varying = phase.inputs.get(parameter);
                Expr value = varying == null
                        ? null
                        : varying.read(null, parameter.origin().derived());
                statements.add(new Stmt.Declare(
                        variable(parameter), optional(value), Commented.parameter(parameter, phase.text)));
            }
        }
        Variable returned = SourceInterface.returnedVariable(phase.body());
        if (returned != null && returned.storage().isGlobal()) {
            statements.addAll(zeroes(returned, phase.body().origin()));
        }
        return statements;
    }

    private List<Stmt> epilogue(Phase phase, @Nullable Expr result) {
        List<Stmt> statements = new ArrayList<>();
        if (phase.result != null && result != null && !isDissolved(result, phase.result)) {
            phase.result.write(phase.ownVertex, expression(result), statements);
        } else if (phase.result == null && result != null) {
            statements.add(Exprs.evaluate(expression(result)));
        }
        phase.outputs.forEach((parameter, varying) -> {
            if (!interfaceVariables.dissolved.containsKey(parameter)) {
                varying.write(phase.ownVertex, Exprs.ref(variable(parameter), parameter.origin()), statements);
            }
        });
        return retyped(statements);
    }

    private List<Stmt> zeroes(Object cause, Origin origin) {
        List<Stmt> statements = new ArrayList<>();
        for (LeafVarying leaf : interfaceVariables.zeroed.getOrDefault(cause, List.of())) {
            Expr vertex = current == null ? null : current.ownVertex;
            leaf.write(vertex, LeafVarying.filled(leaf.type(), Exprs.integer(0, origin)), statements);
        }
        return retyped(statements);
    }

    /** Direct3D calls the patch-constant function once, when every control point is done. */
    private void callPatchConstants(Phase patch, List<Stmt> body) {
        Origin at = entry.body().origin().derived();
        for (Variable parameter : patch.inputs.keySet()) {
            if (parameter.type() instanceof Type.Patch points && points.output()) {
                body.add(Exprs.evaluate(new Expr.Barrier(Ordering.Scope.WORKGROUP, Ordering.RELAXED, at)));
            }
        }
        Expr first = Exprs.binary(BinaryOp.EQUAL, Objects.requireNonNull(entry.ownVertex), Exprs.integer(0, at), at);
        Stmt call = Exprs.evaluate(new Expr.Call(function(patch.function.symbol()), List.of(), at));
        body.add(new Stmt.If(List.of(), first, new Stmt.Block(List.of(call), at), null, at));
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        List<Stmt> result = new ArrayList<>();
        if (interfaceVariables.handovers.contains(stmt) || interfaceVariables.zeroed.containsKey(stmt)) {
            return new Stmt.Group(zeroes(stmt, stmt.origin()), stmt.origin());
        } else if (stmt instanceof Stmt.Declare declare
                && interfaceVariables.dissolved.containsKey(declare.variable())) {
            Selection output = Objects.requireNonNull(interfaceVariables.dissolved.get(declare.variable()));
            if (output.varying() instanceof LeafVarying && declare.initialiser() != null) {
                output.varying().write(output.vertex(), expression(declare.initialiser()), result);
                return group(result, stmt.origin());
            }
            return new Stmt.Group(zeroes(declare.variable(), stmt.origin()), stmt.origin());
        } else if (stmt instanceof Stmt.Return exit && current != null) {
            result.addAll(epilogue(current, exit.value()));
            result.add(new Stmt.Return(null, stmt.origin().derived()));
            return group(result, stmt.origin());
        } else if (stmt instanceof Stmt.Evaluate evaluate) {
            if (evaluate.expression() instanceof Expr.Intrinsic call
                    && call.builtin().feature() == Feature.GEOMETRY) {
                return group(emit(call), stmt.origin());
            } else if (evaluate.expression() instanceof Expr.Assign assign && assign.op() == null) {
                Selection target = Selection.of(assign.target(), interfaceVariables.dissolved);
                if (target != null && !(target.varying() instanceof LeafVarying leaf && leaf.isPlace())) {
                    target.varying().write(target.vertex(), expression(assign.value()), result);
                    return group(retyped(result), stmt.origin());
                }
            }
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Selection selection = Selection.of(expr, interfaceVariables.dissolved);
        Selection array = Selection.ofElement(expr, interfaceVariables.dissolved);
        if (selection != null) {
            return read(selection, expr.origin());
        } else if (array != null) {
            return ((LeafVarying) array.varying()).element(optional(array.vertex()), expr, this::expression);
        } else if (expr instanceof Expr.Call call) {
            List<Expr> arguments = new ArrayList<>();
            for (int i = 0; i < call.arguments().size(); i++) {
                if (!isDropped(call.function().parameters().get(i))) {
                    arguments.add(expression(call.arguments().get(i)));
                }
            }
            return new Expr.Call(function(call.function()), arguments, call.origin());
        } else if (expr instanceof Expr.Intrinsic call && call.builtin().feature() == Feature.GEOMETRY) {
            return new Expr.Sequence(emit(call), null, call.origin());
        } else if (expr instanceof Expr.Intrinsic call && call.builtin().feature() == Feature.INTERPOLATION) {
            List<Expr> arguments = new ArrayList<>(expressions(call.arguments()));
            arguments.set(0, interpolant(call.arguments().get(0)));
            return Trees.withOperands(call, arguments);
        }
        return simplified(super.expression(expr));
    }

    /** Drops the step through HLSL's type in {@code int(uint(gl_VertexIndex))} and {@code gl_TessCoord.xy.x}. */
    private static Expr simplified(Expr result) {
        if (result instanceof Expr.Swizzle swizzle
                && swizzle.base() instanceof Expr.Swizzle leading
                && leading.base() instanceof Expr.SystemRef
                && "xyzw".startsWith(leading.letters())) {
            return Trees.withOperands(swizzle, List.of(leading.base()));
        }
        return result instanceof Expr.Convert outer
                        && outer.operand() instanceof Expr.Convert inner
                        && inner.operand() instanceof Expr.SystemRef value
                        && value.type().equals(Type.INT)
                        && inner.type().equals(Type.UINT)
                        && outer.type().equals(Type.INT)
                ? Trees.withOrigin(value, outer.origin())
                : result;
    }

    private Expr read(Selection selection, Origin origin) {
        Expr value = selection.varying().read(optional(selection.vertex()), origin);
        return selection.varying() instanceof LeafVarying ? value : expression(value);
    }

    private Expr interpolant(Expr expr) {
        Selection selection = Selection.of(expr, inputs);
        if (selection != null) {
            return read(selection, expr.origin());
        }
        return expr instanceof Expr.Swizzle swizzle
                ? Trees.withOperands(expr, List.of(interpolant(swizzle.base())))
                : expression(expr);
    }

    private List<Stmt> emit(Expr.Intrinsic call) {
        Variable stream = streamOf(call.arguments().get(0));
        Varying varying = Objects.requireNonNull(entry.streams.get(stream));
        boolean appends = call.builtin() == Builtin.STREAM_APPEND;
        List<Stmt> statements = new ArrayList<>();
        if (appends && !isDissolved(call.arguments().get(1), varying)) {
            varying.write(null, expression(call.arguments().get(1)), statements);
        }
        statements = retyped(statements);
        Origin at = call.origin().derived();
        if (entry.streams.size() == 1) {
            Builtin builtin = appends ? Builtin.EMIT_VERTEX : Builtin.END_PRIMITIVE;
            statements.add(Exprs.evaluate(new Expr.Intrinsic(builtin, List.of(), Type.VOID, at)));
        } else {
            Builtin builtin = appends ? Builtin.EMIT_STREAM_VERTEX : Builtin.END_STREAM_PRIMITIVE;
            Expr index = Exprs.integer(entry.streamIndex(stream), at);
            statements.add(Exprs.evaluate(new Expr.Intrinsic(builtin, List.of(index), Type.VOID, at)));
        }
        return statements;
    }

    private Variable streamOf(Expr stream) {
        if (stream instanceof Expr.Ref ref && entry.streams.containsKey(ref.variable())) {
            return ref.variable();
        }
        List<Variable> alike = new ArrayList<>(entry.streams.keySet());
        alike.removeIf(candidate -> !candidate.type().equals(stream.type()));
        if (alike.size() != 1) {
            throw EntryProblem.AMBIGUOUS_STREAM.refuse(stream.origin());
        }
        return alike.get(0);
    }

    /** Brings the types in what a varying has built up to date. */
    private List<Stmt> retyped(List<Stmt> built) {
        if (!built.isEmpty()) {
            spelled.spend(built.size(), built.get(0).origin());
        }
        return new ArrayList<>(statements(built));
    }

    private boolean isDissolved(Expr value, Varying varying) {
        Selection selection = value instanceof Expr.Ref ref ? interfaceVariables.dissolved.get(ref.variable()) : null;
        return selection != null && selection.varying().equals(varying);
    }

    private static Stmt group(List<Stmt> statements, Origin origin) {
        if (statements.size() == 1 && statements.get(0) instanceof Stmt.Evaluate only) {
            return new Stmt.Evaluate(only.expression(), origin);
        } else if (statements.size() == 1 && statements.get(0) instanceof Stmt.Return) {
            return new Stmt.Return(null, origin);
        }
        return new Stmt.Group(statements, origin);
    }

    @Override
    protected Type type(Type type) {
        return super.type(type instanceof Type.Patch patch ? patch.points() : type);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Variable changed = super.changeVariable(variable);
        for (Phase phase : phases) {
            if (variable.storage().isParameter()
                    && phase.function.symbol().parameters().contains(variable)) {
                Set<Qualifier> qualifiers = new HashSet<>(changed.qualifiers());
                qualifiers.removeAll(NormaliseEntry.INTERPOLATION);
                return changed.withStorage(Variable.Storage.LOCAL).withIo(null).withQualifiers(qualifiers);
            }
        }
        return changed;
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        if (phaseOf(function) != null) {
            String name = function.equals(entry.function.symbol()) ? "main" : function.name();
            return new FunctionSymbol(name, Type.VOID, List.of(), null, function.origin());
        }
        FunctionSymbol changed = super.changeFunction(function);
        List<Variable> parameters = new ArrayList<>();
        for (Variable parameter : function.parameters()) {
            if (!isDropped(parameter)) {
                parameters.add(variable(parameter));
            }
        }
        return parameters.size() < function.parameters().size()
                ? changed.withSignature(changed.result(), parameters)
                : changed;
    }

    private boolean isDropped(Variable parameter) {
        return parameter.type() instanceof Type.Stream || interfaceVariables.droppedParameters.contains(parameter);
    }

    private @Nullable Phase phaseOf(FunctionSymbol function) {
        for (Phase phase : phases) {
            if (phase.function.symbol().equals(function)) {
                return phase;
            }
        }
        return null;
    }
}
