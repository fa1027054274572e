package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables that pass between the shaders of a ray-tracing pipeline, and from a task shader to its mesh shaders. */
public final class GlslPayloads {
    private final GlslContext context;
    private final List<Variable> declared = new ArrayList<>();

    public GlslPayloads(GlslContext context) {
        this.context = context;
    }

    void declare(DeclaratorSyntax declarator, Type type, GlslQualifiers qualifiers, Origin origin) {
        if (declarator.initialiser() != null) {
            throw GlslCheckProblem.MISPLACED.refuse(declarator.origin(), "a payload cannot have an initialiser");
        }
        Variable payload = variable(
                declarator.name().text(), type, qualifiers, declarator.name().origin());
        context.scopes.declare(payload);
        add(payload, origin);
    }

    /** A block is a struct, and a variable of it. */
    void declare(DeclSyntax.Block block, GlslQualifiers qualifiers) {
        List<Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (DeclSyntax.Variables member : GlslTypes.members(block.members())) {
            GlslQualifiers own = new GlslQualifiers(context, member.type());
            own.allowLayout("");
            fields.addAll(context.types.fields(member, own, names));
        }
        fields.forEach(field -> GlslTypes.requireSized(field.type(), field.name(), field.origin()));
        NameSyntax name = Objects.requireNonNull(block.header().name());
        StructType struct = new StructType(name.text(), fields, name.origin(), block.origin());
        GlslTypes.requireWithinLimit(struct, block.origin());
        DeclaratorSyntax instance = block.instance();
        Variable payload = instance == null
                ? variable(
                        qualifiers.storage().startsWith("hit") ? "attributes" : "payload",
                        struct,
                        qualifiers,
                        name.origin().derived())
                : variable(
                        instance.name().text(),
                        context.types.of(struct, instance),
                        qualifiers,
                        instance.name().origin());
        if (instance != null) {
            context.scopes.declare(payload);
        }
        for (int i = 0; instance == null && i < fields.size(); i++) {
            context.scopes.declare(
                    fields.get(i).name(),
                    new GlslEntity.OfBlockMember(payload, i),
                    fields.get(i).origin());
        }
        context.declarations.add(new Decl.Struct(struct, block.origin()));
        add(payload, block.origin().derived());
    }

    private void add(Variable payload, Origin origin) {
        declared.add(payload);
        context.declarations.add(new Decl.Global(List.of(), payload, null, origin));
    }

    private Variable variable(String name, Type type, GlslQualifiers qualifiers, Origin origin) {
        String word = qualifiers.storage();
        Variable.Storage storage =
                switch (word) {
                    case "rayPayloadEXT" -> Variable.Storage.RAY_PAYLOAD;
                    case "rayPayloadInEXT" -> Variable.Storage.INCOMING_RAY_PAYLOAD;
                    case "callableDataEXT" -> Variable.Storage.CALLABLE_DATA;
                    case "callableDataInEXT" -> Variable.Storage.INCOMING_CALLABLE_DATA;
                    case "hitAttributeEXT" -> Variable.Storage.HIT_ATTRIBUTE;
                    default -> Variable.Storage.SHARED;
                };
        context.requireStage(word, origin, stage -> isIn(storage, stage));
        qualifiers.allowLayout(storage == Variable.Storage.SHARED ? "" : "location");
        GlslTypes.requireSized(type, name, origin);
        if (Types.contains(type, Types::isOpaque)) {
            throw GlslCheckProblem.MISPLACED.refuse(origin, "a payload cannot hold a sampler, an image or a ray query");
        }
        Set<Qualifier> flags = new HashSet<>(qualifiers.flags());
        if (storage == Variable.Storage.SHARED) {
            flags.add(Qualifier.TASK_PAYLOAD);
        }
        if (storage == Variable.Storage.SHARED
                ? context.stage == Stage.MESH
                : storage == Variable.Storage.HIT_ATTRIBUTE && context.stage != Stage.INTERSECTION) {
            flags.add(Qualifier.READ_ONLY);
        }
        StageIo io = qualifiers.has("location") ? StageIo.ofLocation(qualifiers.number("location")) : null;
        return new Variable(name, type, storage, flags, io, null, origin);
    }

    private static boolean isIn(Variable.Storage storage, Stage stage) {
        return switch (storage) {
            case INCOMING_RAY_PAYLOAD, INCOMING_CALLABLE_DATA ->
                Variable.Storage.incoming(stage).contains(storage);
            case HIT_ATTRIBUTE -> StageProperty.HAS_PRIMITIVE.holdsFor(stage);
            case SHARED -> StageProperty.MESH_PIPELINE.holdsFor(stage);
            default -> StageProperty.RAY_PIPELINE.holdsFor(stage);
        };
    }

    /** The payload that a call names by its location. */
    public Variable at(PipelineOp op, Expr location) {
        int number = GlslConversions.constant(location, "a payload's location", 0, Integer.MAX_VALUE);
        boolean traces = op == PipelineOp.TRACE_RAY;
        Set<Variable.Storage> fitting = traces
                ? Set.of(Variable.Storage.RAY_PAYLOAD, Variable.Storage.INCOMING_RAY_PAYLOAD)
                : Set.of(Variable.Storage.CALLABLE_DATA, Variable.Storage.INCOMING_CALLABLE_DATA);
        List<Variable> found = new ArrayList<>(declared);
        found.removeIf(each -> !fitting.contains(each.storage())
                || each.io() == null
                || each.io().location() != number);
        if (found.size() != 1) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    location.origin(),
                    (found.isEmpty() ? "no " : "more than one ") + (traces ? "rayPayloadEXT" : "callableDataEXT")
                            + " above this call has location " + number);
        }
        return found.get(0);
    }

    /** The payload that a call hands on without naming it, if the shader has declared one by now. */
    public @Nullable Variable impliedBy(PipelineOp op) {
        for (Variable payload : declared) {
            if (op == PipelineOp.REPORT_HIT
                    ? payload.storage() == Variable.Storage.HIT_ATTRIBUTE
                    : op == PipelineOp.DISPATCH_MESH && payload.has(Qualifier.TASK_PAYLOAD)) {
                return payload;
            }
        }
        return null;
    }
}
