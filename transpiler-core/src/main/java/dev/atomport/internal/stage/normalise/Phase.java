package dev.atomport.internal.stage.normalise;

import dev.atomport.Stage;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.Commented;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.mesh.MeshArrays;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function that the pipeline calls, with the varyings of its signature. A hull shader has two. */
final class Phase {
    private static final int MOST_CONTROL_POINTS = 32;

    final Decl.Function function;
    final TokenStream text;
    final Map<Variable, Varying> inputs = new LinkedHashMap<>();
    final Map<Variable, Varying> outputs = new LinkedHashMap<>();
    final Map<Variable, Varying> streams = new LinkedHashMap<>();
    final @Nullable Varying result;
    /** The vertex that a control-point function writes. */
    final @Nullable Expr ownVertex;

    private final Stage stage;
    private final @Nullable Phase controlPoints;
    /** The leaves that no other phase has made. */
    private final List<LeafVarying> leaves = new ArrayList<>();

    /** Takes a function apart; {@code controlPoints} is given for a patch-constant function. */
    Phase(Decl.Function function, Shader shader, @Nullable Phase controlPoints) {
        this.function = function;
        this.text = shader.text();
        this.stage = shader.stage();
        this.controlPoints = controlPoints;
        FunctionSymbol symbol = function.symbol();
        Origin at = symbol.origin().derived();
        ownVertex = stage == Stage.HULL && controlPoints == null
                ? new Expr.SystemRef(SystemValue.INVOCATION_ID, false, null, Type.INT, at)
                : null;
        result = symbol.result() instanceof Type.None ? null : result(symbol, at);
        for (Variable parameter : symbol.parameters()) {
            add(parameter);
        }
        if (streams.size() > 1) {
            for (Map.Entry<Variable, Varying> stream : streams.entrySet()) {
                stream.getValue().leaves().forEach(leaf -> leaf.stream = streamIndex(stream.getKey()));
            }
        }
    }

    Stmt.Block body() {
        return Objects.requireNonNull(function.body());
    }

    List<LeafVarying> leaves() {
        return leaves;
    }

    int streamIndex(Variable stream) {
        return new ArrayList<>(streams.keySet()).indexOf(stream);
    }

    private Varying result(FunctionSymbol function, Origin at) {
        if (function.resultIo() == null && function.result() instanceof Type.Numeric) {
            throw EntryProblem.MISSING_SEMANTIC.refuse(function.origin(), function.name());
        }
        Variable returned = SourceInterface.returnedVariable(body());
        boolean named = returned != null && SourceInterface.canBeOutput(returned, body());
        String name = named && returned != null ? returned.name() : "";
        StageIo io = function.resultIo();
        Field field = Field.of(name, function.result(), at).withIo(io);
        return output(io == null ? field : field.withQualifiers(io.interpolation()));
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
        if (MeshArrays.isDeclared(parameter)) {
            require(
                    stage == Stage.MESH
                            && parameter.type() instanceof Type.Array
                            && meshArray(wordOf(parameter)) == null,
                    parameter);
            outputs.put(parameter, meshOutput(field, wordOf(parameter)));
        } else if (wordOf(parameter).equals("payload")) {
            require(stage == Stage.MESH, parameter); // only a signature is read with it still there
        } else if (parameter.type() instanceof Type.Stream stream) {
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
                Varying varying = own(Varying.of(field));
                varying.leaves().forEach(leaf -> leaf.perPatch = stage == Stage.DOMAIN);
                inputs.put(parameter, varying);
            }
            if (parameter.storage().writesBack()) {
                require(stage != Stage.MESH, parameter);
                outputs.put(parameter, output(field));
            }
        }
    }

    private static String wordOf(Variable parameter) {
        return parameter.io() == null || parameter.io().primitive() == null
                ? ""
                : parameter.io().primitive();
    }

    /** The type of a mesh shader's {@code vertices}, {@code primitives} or {@code indices}, if it has them. */
    Type.@Nullable Array meshArray(String word) {
        for (Variable parameter : outputs.keySet()) {
            if (wordOf(parameter).equals(word)) {
                return (Type.Array) parameter.type();
            }
        }
        return null;
    }

    private Varying meshOutput(Field field, String word) {
        Type.Array array = (Type.Array) field.type();
        Field element = field.withType(array.element());
        boolean indices = word.equals("indices");
        Varying each = output(indices ? element.withIo(StageIo.ofSemantic("SV_Indices")) : element);
        for (LeafVarying leaf : each.leaves()) {
            leaf.perVertex = true;
            leaf.perPrimitive = !word.equals("vertices");
            leaf.indices = indices;
        }
        return new Varying.Vertices(array, each);
    }

    private Varying output(Field field) {
        Varying varying = own(Varying.of(field));
        for (LeafVarying leaf : varying.leaves()) {
            leaf.output = true;
            leaf.perVertex = ownVertex != null;
            leaf.perPatch = controlPoints != null;
        }
        return varying;
    }

    private Varying vertices(Field field, Type.Array type, boolean written) {
        if (type.length() < 1 || type.length() > MOST_CONTROL_POINTS) {
            throw EntryProblem.INTERFACE_TOO_LARGE.refuse(field.origin(), field.name());
        }
        Varying each = controlPoints == null ? null : written ? controlPoints.result : controlPoints.inputVertex();
        if (each == null && !(written && controlPoints != null)) {
            each = own(Varying.of(field.withType(type.element())));
            each.leaves().forEach(leaf -> leaf.perVertex = true);
        }
        if (each == null || !each.type().equals(type.element())) {
            throw EntryProblem.PATCH_TYPES_DIFFER.refuse(field.origin(), field.name());
        }
        return new Varying.Vertices(type, each);
    }

    private @Nullable Varying inputVertex() {
        for (Varying varying : inputs.values()) {
            if (varying instanceof Varying.Vertices vertices) {
                return vertices.each();
            }
        }
        return null;
    }

    private Varying own(Varying varying) {
        varying.collect(leaves);
        return varying;
    }

    private void require(boolean allowed, Variable parameter) {
        if (!allowed) {
            throw EntryProblem.MISPLACED_ENTRY_PARAMETER.refuse(
                    parameter.origin(), StageTable.name(stage), parameter.name());
        }
    }
}
