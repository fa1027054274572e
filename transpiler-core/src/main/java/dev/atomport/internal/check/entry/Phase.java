package dev.atomport.internal.check.entry;

import dev.atomport.Stage;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function that the pipeline calls, with the wires of its signature. A hull shader has two. */
final class Phase {
    private static final int MOST_CONTROL_POINTS = 32;

    final Decl.Function function;
    final TokenStream text;
    final Map<Variable, Wire> inputs = new LinkedHashMap<>();
    final Map<Variable, Wire> outputs = new LinkedHashMap<>();
    final Map<Variable, Wire> streams = new LinkedHashMap<>();
    final @Nullable Wire result;
    /** The vertex that a control-point function writes. */
    final @Nullable Expr ownVertex;

    private final Stage stage;
    private final @Nullable Phase controlPoints;
    /** The terminals that no other phase has made. */
    private final List<Terminal> terminals = new ArrayList<>();

    /** Takes a function apart; {@code controlPoints} is given for a patch-constant function. */
    Phase(Decl.Function function, Shader shader, @Nullable Phase controlPoints) {
        this.function = function;
        this.text = shader.text();
        this.stage = shader.stage();
        this.controlPoints = controlPoints;
        Routine routine = function.routine();
        Origin at = routine.origin().derived();
        ownVertex = stage == Stage.HULL && controlPoints == null
                ? new Expr.SystemRef(SystemValue.INVOCATION_ID, false, null, Type.INT, at)
                : null;
        result = routine.result() instanceof Type.None ? null : result(routine, at);
        for (Variable parameter : routine.parameters()) {
            add(parameter);
        }
        if (streams.size() > 1) {
            for (Map.Entry<Variable, Wire> stream : streams.entrySet()) {
                stream.getValue().terminals().forEach(terminal -> terminal.stream = streamIndex(stream.getKey()));
            }
        }
    }

    Stmt.Block body() {
        return Objects.requireNonNull(function.body());
    }

    List<Terminal> terminals() {
        return terminals;
    }

    int streamIndex(Variable stream) {
        return new ArrayList<>(streams.keySet()).indexOf(stream);
    }

    private Wire result(Routine routine, Origin at) {
        if (routine.resultIo() == null && routine.result() instanceof Type.Numeric) {
            throw EntryProblem.MISSING_SEMANTIC.refuse(routine.origin(), routine.name());
        }
        Variable returned = Holders.returnedVariable(body());
        boolean named = returned != null && Holders.canBeOutput(returned, body());
        String name = named && returned != null ? returned.name() : "";
        return output(Field.of(name, routine.result(), at).withIo(routine.resultIo()));
    }

    private void add(Variable parameter) {
        Field field = new Field(
                parameter.name(),
                parameter.type(),
                parameter.qualifiers(),
                -1,
                null,
                parameter.io(),
                parameter.origin(),
                Commented.parameter(parameter, text));
        boolean primitive = parameter.io() != null && parameter.io().primitive() != null;
        if (parameter.type() instanceof Type.Stream stream) {
            require(stage == Stage.GEOMETRY, parameter);
            streams.put(parameter, output(field.withType(stream.element())));
        } else if (parameter.type() instanceof Type.Patch patch) {
            require(patch.output() ? stage == Stage.DOMAIN || controlPoints != null : stage == Stage.HULL, parameter);
            inputs.put(parameter, vertices(field, patch.points(), patch.output()));
        } else if (primitive) {
            require(stage == Stage.GEOMETRY && parameter.type() instanceof Type.Array, parameter);
            inputs.put(parameter, vertices(field, (Type.Array) parameter.type(), false));
        } else {
            if (parameter.storage() != Variable.Storage.OUT_PARAMETER) {
                Wire wire = own(Wire.of(field));
                wire.terminals().forEach(terminal -> terminal.perPatch = stage == Stage.DOMAIN);
                inputs.put(parameter, wire);
            }
            if (parameter.storage().writesBack()) {
                outputs.put(parameter, output(field));
            }
        }
    }

    private Wire output(Field field) {
        Wire wire = own(Wire.of(field));
        for (Terminal terminal : wire.terminals()) {
            terminal.output = true;
            terminal.perVertex = ownVertex != null;
            terminal.perPatch = controlPoints != null;
        }
        return wire;
    }

    private Wire vertices(Field field, Type.Array type, boolean written) {
        if (type.length() < 1 || type.length() > MOST_CONTROL_POINTS) {
            throw EntryProblem.INTERFACE_TOO_LARGE.refuse(field.origin(), field.name());
        }
        Wire each = controlPoints == null ? null : written ? controlPoints.result : controlPoints.inputVertex();
        if (each == null && !(written && controlPoints != null)) {
            each = own(Wire.of(field.withType(type.element())));
            each.terminals().forEach(terminal -> terminal.perVertex = true);
        }
        if (each == null || !each.type().equals(type.element())) {
            throw EntryProblem.PATCH_TYPES_DIFFER.refuse(field.origin(), field.name());
        }
        return new Wire.Vertices(type, each);
    }

    private @Nullable Wire inputVertex() {
        for (Wire wire : inputs.values()) {
            if (wire instanceof Wire.Vertices vertices) {
                return vertices.each();
            }
        }
        return null;
    }

    private Wire own(Wire wire) {
        wire.collect(terminals);
        return wire;
    }

    private void require(boolean allowed, Variable parameter) {
        if (!allowed) {
            throw EntryProblem.MISPLACED_ENTRY_PARAMETER.refuse(
                    parameter.origin(), EntryProblem.nameOf(stage), parameter.name());
        }
    }
}
