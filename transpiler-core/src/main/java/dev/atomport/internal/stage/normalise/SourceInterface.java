package dev.atomport.internal.stage.normalise;

import dev.atomport.Stage;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.mesh.MeshArrays;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the variables that dissolve into stage variables, so that {@code output.uv = input.uv;} becomes
 * {@code outUv = uv;}. Any other parameter becomes a local that is filled at the start or written out at each return.
 */
final class SourceInterface {
    /** Each variable that dissolves. */
    final Map<Variable, Selection> dissolved = new HashMap<>();
    /** The leaves that must be given the zero that a variable started with, or that a statement assigns. */
    final IdentityHashMap<Object, List<LeafVarying>> zeroed = new IdentityHashMap<>();
    /** Statements that do nothing but hand a dissolved variable over. */
    final Set<Stmt> handovers = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The parameters of ordinary functions that dissolve. */
    final Set<Variable> droppedParameters = new HashSet<>();

    private final Shader shader;
    private final Map<Variable, Decl.Global> statics = new HashMap<>();

    SourceInterface(Shader shader, List<Phase> phases) {
        this.shader = shader;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().storage() == Variable.Storage.PRIVATE) {
                statics.put(global.variable(), global);
            }
        }
        PassedVertices.find(shader, phases)
                .forEach((parameter, varying) -> dissolved.put(parameter, new Selection(parameter, varying, null)));
        // One that must be a variable keeps the others from dissolving, since it would have nothing to copy.
        InterfaceUses passed =
                dissolved.isEmpty() ? null : new InterfaceUses(dissolved, List.of(), dissolved.keySet()).within(shader);
        if (passed != null && dissolved.keySet().stream().anyMatch(passed::isNeeded)) {
            dissolved.clear();
        }
        droppedParameters.addAll(dissolved.keySet());
        if (shader.stage() == Stage.MESH) {
            dissolveMeshArrays(phases.get(0));
        }
        for (Phase phase : phases) {
            chooseParameters(phase);
            if (phase.result != null) {
                chooseResult(phase, phase.result);
            }
            phase.streams.forEach((stream, varying) -> chooseAppended(phase, stream, varying));
            if (phase.streams.isEmpty()) {
                trimClearing(phase.body().statements());
            }
        }
    }

    /** The whole group writes a mesh shader's outputs, so no local can stand for them. */
    private void dissolveMeshArrays(Phase entry) {
        Map<Variable, Selection> arrays = new HashMap<>();
        MeshArrays.find(shader)
                .forEach((parameter, own) -> arrays.put(
                        parameter, new Selection(parameter, Objects.requireNonNull(entry.outputs.get(own)), null)));
        dissolved.putAll(arrays);
        droppedParameters.addAll(arrays.keySet());
        InterfaceUses uses = new InterfaceUses(arrays, List.of(), droppedParameters).within(shader);
        for (Variable array : arrays.keySet()) {
            if (uses.isNeeded(array)) {
                throw EntryProblem.MESH_OUTPUT_USE.refuse(
                        array.origin(), "assigned in parts where GLSL has another type for it");
            }
        }
    }

    /** Finds the first {@code output = (Output) 0;}, which need only zero what the statements after it leave unset. */
    private void trimClearing(List<Stmt> statements) {
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof Stmt.Evaluate evaluate
                    && evaluate.expression() instanceof Expr.Assign assign
                    && assign.op() == null
                    && assign.target() instanceof Expr.Ref target
                    && target.type() instanceof StructType
                    && isZero(assign.value())) {
                Selection output = dissolved.get(target.variable());
                if (output != null) {
                    zeroed.put(evaluate, unset(output, statements.subList(i + 1, statements.size())));
                    return;
                }
            }
        }
    }

    private static List<LeafVarying> unset(Selection output, List<Stmt> statements) {
        DefiniteAssignment coverage = new DefiniteAssignment(output, true);
        statements.forEach(coverage::add);
        List<LeafVarying> unset = output.varying().leaves();
        unset.removeIf(coverage::covers);
        return unset;
    }

    private void chooseParameters(Phase phase) {
        Map<Variable, Selection> candidates = new HashMap<>();
        phase.inputs.forEach(
                (parameter, varying) -> candidates.put(parameter, new Selection(parameter, varying, null)));
        // A static that only ever copies a parameter, for other functions to see, dissolves in its place.
        Map<Variable, Variable> copies = new LinkedHashMap<>();
        List<Stmt> copying = new ArrayList<>();
        for (Stmt stmt : phase.body().statements()) {
            if (!(stmt instanceof Stmt.Evaluate evaluate
                    && evaluate.expression() instanceof Expr.Assign assign
                    && assign.op() == null
                    && assign.target() instanceof Expr.Ref copy
                    && statics.containsKey(copy.variable())
                    && assign.value() instanceof Expr.Ref parameter
                    && phase.inputs.containsKey(parameter.variable())
                    && copies.putIfAbsent(copy.variable(), parameter.variable()) == null)) {
                break;
            }
            copying.add(stmt);
            Varying varying = Objects.requireNonNull(phase.inputs.get(parameter.variable()));
            candidates.put(copy.variable(), new Selection(copy.variable(), varying, null));
        }
        phase.outputs.forEach(
                (parameter, varying) -> candidates.put(parameter, new Selection(parameter, varying, phase.ownVertex)));
        if (candidates.isEmpty()) {
            return;
        }
        InterfaceUses uses = new InterfaceUses(candidates, copying, droppedParameters).within(shader, phase);
        Set<Variable> copied = new HashSet<>();
        int position = 0;
        for (Map.Entry<Variable, Variable> copy : copies.entrySet()) {
            Selection selection = Objects.requireNonNull(candidates.get(copy.getKey()));
            Stmt stmt = copying.get(position++);
            if (dissolvesAsInput(selection, uses) && !phase.outputs.containsKey(copy.getValue())) {
                dissolved.put(copy.getKey(), selection);
                handovers.add(stmt);
                copied.add(copy.getValue());
            }
        }
        for (Variable parameter : phase.function.symbol().parameters()) {
            Selection selection = candidates.get(parameter);
            boolean dissolves = phase.outputs.containsKey(parameter)
                    ? !phase.inputs.containsKey(parameter) && !uses.isNeeded(parameter)
                    : selection != null
                            && (dissolvesAsInput(selection, uses)
                                    || (copied.contains(parameter) && !uses.isMentioned(parameter)));
            if (dissolves && selection != null) {
                dissolved.put(parameter, selection);
            }
        }
    }

    private static boolean dissolvesAsInput(Selection selection, InterfaceUses uses) {
        Variable interfaceVariable = selection.interfaceVariable();
        if (uses.isWritten(interfaceVariable) || uses.isNeeded(interfaceVariable)) {
            return false;
        } else if (selection.varying() instanceof LeafVarying leaf && leaf.system() != null) {
            // The author's name and comment for a system value are worth keeping; our name is not.
            SystemValue value = leaf.system();
            boolean commented = leaf.field.declaration().exact();
            return !commented
                    && (value == SystemValue.FRAG_COORD
                            || interfaceVariable.name().equals(value.variableName()));
        }

        return true;
    }

    private void chooseResult(Phase phase, Varying varying) {
        Variable returned = returnedVariable(phase.body());
        if (returned == null || !canBeOutput(returned, phase.body())) {
            return;
        }
        Selection selection = new Selection(returned, varying, phase.ownVertex);
        Stmt.Declare declare = declarationOf(returned, phase.body());
        Decl.Global global = statics.get(returned);
        Expr initialiser = declare != null ? declare.initialiser() : global != null ? global.initialiser() : null;
        boolean assigns = declare != null && varying instanceof LeafVarying;
        if ((initialiser != null && !assigns && !isZero(initialiser))
                || new InterfaceUses(Map.of(returned, selection), returns(phase.body()), Set.of())
                        .within(shader, phase)
                        .isNeeded(returned)) {
            return;
        }
        dissolved.put(returned, selection);
        if (initialiser != null && !assigns) {
            zeroed.put(returned, unset(selection, phase.body().statements()));
        }
    }

    /** GLSL's outputs are undefined once a vertex is emitted, so a vertex dissolves only if it is built anew each time. */
    private void chooseAppended(Phase phase, Variable stream, Varying varying) {
        AppendedVertex appended = phase.streams.keySet().stream()
                                .filter(other -> other.type().equals(stream.type()))
                                .count()
                        > 1
                ? null
                : AppendedVertex.find(shader, stream, varying);
        if (appended != null && !dissolved.containsKey(appended.selection().interfaceVariable())) {
            Variable interfaceVariable = appended.selection().interfaceVariable();
            if (!new InterfaceUses(Map.of(interfaceVariable, appended.selection()), appended.appends(), Set.of())
                    .within(shader)
                    .isNeeded(interfaceVariable)) {
                dissolved.put(interfaceVariable, appended.selection());
            }
        }
    }

    /** The one variable that every {@code return} of a body gives, or null. */
    static @Nullable Variable returnedVariable(Stmt.Block body) {
        Variable found = null;
        for (Stmt stmt : returns(body)) {
            if (!(((Stmt.Return) stmt).value() instanceof Expr.Ref ref)
                    || (found != null && !found.equals(ref.variable()))) {
                return null;
            }
            found = ref.variable();
        }
        return found;
    }

    /** Whether a returned variable is a plain static, or a plain local of the outermost block. */
    static boolean canBeOutput(Variable variable, Stmt.Block body) {
        return !variable.has(Qualifier.CONST)
                && !variable.has(Qualifier.PRECISE)
                && (declarationOf(variable, body) != null || variable.storage() == Variable.Storage.PRIVATE);
    }

    static List<Stmt> returns(Stmt stmt) {
        List<Stmt> found = new ArrayList<>();
        Deque<Stmt> pending = new ArrayDeque<>(List.of(stmt));
        while (!pending.isEmpty()) {
            Stmt next = pending.remove();
            if (next instanceof Stmt.Return) {
                found.add(next);
            }
            pending.addAll(Trees.statements(next));
        }
        return found;
    }

    static boolean isZero(Expr value) {
        if (LeafVarying.filler(value) instanceof Expr.Literal literal) {
            return literal.value() == 0;
        }
        boolean zero = value instanceof Expr.Construct;
        for (Expr part : Trees.operands(value)) {
            zero = zero && isZero(part);
        }
        return zero;
    }

    private static Stmt.@Nullable Declare declarationOf(Variable variable, Stmt.Block body) {
        for (Stmt stmt : body.statements()) {
            if (stmt instanceof Stmt.Declare declare && declare.variable().equals(variable)) {
                return declare;
            }
        }
        return null;
    }
}
