package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.check.BuiltinMatcher;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.lower.glsl.textures.SpellLookups;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Packing;
import dev.atomport.internal.tree.resources.Pointers;
import dev.atomport.internal.tree.stages.StageIo;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what a lowered declaration needs of its target. */
final class CapabilityFinder extends Walker {
    private static final String ES_FORMATS =
            " rgba32f rgba16f r32f rgba8 rgba8_snorm rgba32i rgba16i rgba8i r32i rgba32ui rgba16ui rgba8ui r32ui ";

    private final Stage stage;
    private final Map<GlslCapability, Origin> found = new EnumMap<>(GlslCapability.class);
    private Origin position;
    private List<Variable> parameters = List.of();

    private CapabilityFinder(Stage stage, Origin position) {
        this.stage = stage;
        this.position = position;
    }

    /** Each capability, with a place that needs it. */
    static Map<GlslCapability, Origin> of(Decl declaration, Stage stage) {
        CapabilityFinder finder = new CapabilityFinder(stage, declaration.origin());
        finder.declaration(declaration);
        return finder.found;
    }

    /** What any function needs for being in a stage. */
    static @Nullable GlslCapability ofStage(Stage stage) {
        if (StageProperty.ARRAYED_INPUTS.holdsFor(stage)) {
            return GlslCapability.PRIMITIVE_STAGES;
        } else if (StageProperty.RAY_PIPELINE.holdsFor(stage)) {
            return GlslCapability.RAY_TRACING;
        }
        return StageProperty.MESH_PIPELINE.holdsFor(stage) ? GlslCapability.MESH_SHADER : null;
    }

    private void need(boolean needed, GlslCapability capability) {
        if (needed) {
            found.putIfAbsent(capability, position);
        }
    }

    private void need(@Nullable GlslCapability capability) {
        if (capability != null) {
            need(true, capability);
        }
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Struct struct && Pointers.isPointer(struct.type())) {
            need(GlslCapability.BUFFER_REFERENCE);
            return;
        } else if (declaration instanceof Decl.Function function) {
            parameters = function.symbol().parameters();
            need(ofStage(stage));
        } else if (declaration instanceof Decl.Modes modes) {
            for (StageMode mode : modes.modes()) {
                position = mode.origin();
                need(mode.kind() == ExecutionMode.PIXEL_INTERLOCK_ORDERED, GlslCapability.INTERLOCK);
                need(
                        ExecutionMode.DERIVATIVE_GROUPS.contains(mode.kind()),
                        stage == Stage.COMPUTE ? GlslCapability.COMPUTE_DERIVATIVES : GlslCapability.MESH_DERIVATIVES);
                need(ExecutionMode.DEPTHS.contains(mode.kind()), GlslCapability.CONSERVATIVE_DEPTH);
                need(mode.kind() == ExecutionMode.POST_DEPTH_COVERAGE, GlslCapability.POST_DEPTH_COVERAGE);
            }
        }
        super.declaration(declaration);
    }

    @Override
    public void variable(Variable variable) {
        position = variable.origin();
        need(variable.has(Qualifier.PRECISE), GlslCapability.PRECISE);
        need(variable.has(Qualifier.PER_PRIMITIVE), GlslCapability.MESH_SHADER);
        need(variable.has(Qualifier.PER_VERTEX), GlslCapability.BARYCENTRICS);
        need(variable.has(Qualifier.SAMPLE), GlslCapability.PER_SAMPLE);
        need(variable.has(Qualifier.NO_PERSPECTIVE), GlslCapability.NO_PERSPECTIVE);
        StageIo io = variable.io();
        if (io != null && variable.storage().isGlobal()) {
            need(isNested(variable), GlslCapability.NESTED_INTERFACE);
            need(io.component() >= 0, GlslCapability.COMPONENT);
            need(io.index() >= 0, GlslCapability.DUAL_SOURCE);
            need(io.stream() >= 0, GlslCapability.STREAMS);
        }
        if (variable.has(Qualifier.ADDRESS)) {
            need(GlslCapability.BUFFER_REFERENCE);
        } else if (variable.storage() == Variable.Storage.RESOURCE) {
            need(variable.type() instanceof Type.Array array && !array.isSized(), GlslCapability.UNBOUNDED_ARRAY);
        }
        if (Types.innermost(variable.type()) instanceof TextureType image
                && image.usage() == TextureType.Usage.STORAGE) {
            String format = image.format();
            boolean oneWay = variable.has(Qualifier.WRITE_ONLY) || variable.has(Qualifier.READ_ONLY);
            need(format == null && !variable.has(Qualifier.WRITE_ONLY), GlslCapability.IMAGE_WITHOUT_FORMAT);
            need(format != null && !ES_FORMATS.contains(" " + format + " "), GlslCapability.IMAGE_EXTENDED_FORMAT);
            need(format != null && !format.startsWith("r32") && !oneWay, GlslCapability.IMAGE_READ_WRITE);
            need(image.multisampled(), GlslCapability.IMAGE_MULTISAMPLED);
        }
        super.variable(variable);
    }

    private boolean isNested(Variable variable) {
        boolean input = variable.storage() == Variable.Storage.STAGE_INPUT;
        boolean perVertex = !variable.has(Qualifier.PATCH) && StageTable.isArrayed(stage, !input);
        return variable.type() instanceof Type.Array array
                && !perVertex
                && (!(array.element() instanceof Type.Numeric) || (input && stage == Stage.VERTEX));
    }

    @Override
    public void type(Type type) {
        if (type instanceof Type.Numeric numeric) {
            need(ofKind(numeric.kind(), GlslCapability.FLOAT16, GlslCapability.INT16, GlslCapability.INT64));
            need(numeric.kind() == ScalarKind.DOUBLE, GlslCapability.DOUBLE);
        } else if (type instanceof Type.RayQuery) {
            need(GlslCapability.RAY_QUERY);
        } else if (type instanceof Type.AccelerationStructure) {
            need(anyRays());
        } else if (type instanceof BufferType buffer) {
            need(buffer.packing() == Packing.SCALAR, GlslCapability.SCALAR_LAYOUT);
            fields((StructType) buffer.content());
        } else if (type instanceof TextureType texture) {
            TextureType.Dimension dimension = texture.dimension();
            if (texture.texel().kind() == ScalarKind.DOUBLE) {
                throw GlslPortProblem.NOT_IN_GLSL.refuse(position, "textures of doubles");
            }
            need(texture.texel().kind().bits() == 64, GlslCapability.IMAGE_INT64);
            need(texture.usage() == TextureType.Usage.SUBPASS, GlslCapability.SUBPASS);
            need(dimension == TextureType.Dimension.D1, GlslCapability.TEXTURE_1D);
            need(dimension == TextureType.Dimension.BUFFER, GlslCapability.TEXTURE_BUFFER);
            need(dimension == TextureType.Dimension.CUBE && texture.arrayed(), GlslCapability.CUBE_ARRAY);
            need(texture.multisampled() && texture.arrayed(), GlslCapability.MULTISAMPLED_ARRAY);
        }
        super.type(type);
    }

    /** For what both extensions have. */
    private GlslCapability anyRays() {
        return StageProperty.RAY_PIPELINE.holdsFor(stage) ? GlslCapability.RAY_TRACING : GlslCapability.RAY_QUERY;
    }

    private static @Nullable GlslCapability ofKind(
            ScalarKind kind, GlslCapability half, GlslCapability narrow, GlslCapability wide) {
        return switch (kind) {
            case HALF -> half;
            case INT16, UINT16 -> narrow;
            case INT64, UINT64 -> wide;
            default -> null;
        };
    }

    @Override
    public void statement(Stmt stmt) {
        position = stmt.origin();
        need(!Trees.attributes(stmt).isEmpty(), GlslCapability.CONTROL_FLOW_HINTS);
        need(stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.DEMOTE, GlslCapability.DEMOTE);
        if (stmt instanceof Stmt.Verbatim helper) {
            for (String name : helper.calls()) {
                need(name.equals("float16BitsToUint16"), GlslCapability.INT16);
                need(name.equals("doubleBitsToUint64"), GlslCapability.INT64);
                if (name.startsWith("subgroup")) {
                    subgroup(name, parameters.get(0).type());
                }
            }
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        position = expr.origin();
        if (expr instanceof Expr.Literal || expr instanceof Expr.Spelled) {
            type(expr.type());
        }
        if (expr instanceof Expr.SystemRef system) {
            need(systemValue(system));
        } else if (expr instanceof Expr.NamedConstant named) {
            need(named.constant().isOfQuery() ? GlslCapability.RAY_QUERY : anyRays());
            need(named.constant().cullsPrimitives(), GlslCapability.PRIMITIVE_CULLING);
        } else if (expr instanceof Expr.Spelled call && call.arguments() != null && call.receiver() == null) {
            function(call.name(), call.arguments());
        } else if (expr instanceof Expr.Index element
                && GlslExprs.resourceOf(element) != null
                && Constants.evaluate(element.index()) == null) {
            boolean storage = element.type() instanceof BufferType buffer
                    ? buffer.kind() == BufferType.Kind.BLOCK
                    : element.type() instanceof TextureType image && image.usage() == TextureType.Usage.STORAGE;
            need(storage ? GlslCapability.DYNAMIC_STORAGE_INDEX : GlslCapability.DYNAMIC_TEXTURE_INDEX);
        }
        super.expression(expr);
    }

    private @Nullable GlslCapability systemValue(Expr.SystemRef system) {
        boolean early = system.output() && stage != Stage.GEOMETRY && stage != Stage.MESH;
        return switch (system.value()) {
            case SUBGROUP_SIZE, SUBGROUP_INVOCATION_ID, SUBGROUP_ID, NUM_SUBGROUPS -> GlslCapability.SUBGROUP_BASIC;
            case SUBGROUP_EQ_MASK, SUBGROUP_GE_MASK, SUBGROUP_GT_MASK, SUBGROUP_LE_MASK, SUBGROUP_LT_MASK ->
                GlslCapability.SUBGROUP_BALLOT;
            case BASE_VERTEX, BASE_INSTANCE, DRAW_ID -> GlslCapability.DRAW_PARAMETERS;
            case VIEW_INDEX -> GlslCapability.MULTIVIEW;
            case CLIP_DISTANCE -> GlslCapability.CLIP_DISTANCE;
            case CULL_DISTANCE -> GlslCapability.CULL_DISTANCE;
            case PRIMITIVE_ID -> GlslCapability.PRIMITIVE_STAGES;
            case LAYER -> early ? GlslCapability.EARLY_LAYER : GlslCapability.PRIMITIVE_STAGES;
            case VIEWPORT_INDEX -> early ? GlslCapability.EARLY_LAYER : GlslCapability.VIEWPORT_INDEX;
            case SAMPLE_ID, SAMPLE_POSITION, SAMPLE_MASK -> GlslCapability.PER_SAMPLE;
            case POINT_SIZE ->
                stage == Stage.GEOMETRY
                        ? GlslCapability.GEOMETRY_POINT_SIZE
                        : StageProperty.PATCHES.holdsFor(stage) ? GlslCapability.TESSELLATION_POINT_SIZE : null;
            case HELPER_INVOCATION -> GlslCapability.HELPER_INVOCATION;
            case BARYCENTRICS, LINEAR_BARYCENTRICS -> GlslCapability.BARYCENTRICS;
            case SHADING_RATE -> GlslCapability.SHADING_RATE;
            case STENCIL_REFERENCE -> GlslCapability.STENCIL_EXPORT;
            default -> null;
        };
    }

    private void function(String name, List<Expr> arguments) {
        Type first = arguments.isEmpty() ? Type.VOID : arguments.get(0).type();
        if (name.startsWith("subgroup")) {
            subgroup(name, first);
        } else if (name.startsWith("atomic") || name.startsWith("imageAtomic")) {
            ScalarKind kind = Types.kind(arguments.get(arguments.size() - 1).type());
            boolean image = first instanceof TextureType;
            need(image, GlslCapability.IMAGE_ATOMICS);
            need(kind.isInteger() && kind.bits() == 64, GlslCapability.ATOMIC_INT64);
            boolean exchangesTexel = image && name.endsWith("Exchange");
            need(kind.isFloating(), exchangesTexel ? GlslCapability.IMAGE_FLOAT_EXCHANGE : GlslCapability.ATOMIC_FLOAT);
            need(
                    kind.isFloating() && (name.endsWith("Min") || name.endsWith("Max")),
                    GlslCapability.ATOMIC_FLOAT_MIN_MAX);
        } else if (first instanceof TextureType texture && !name.equals("nonuniformEXT")) {
            lookup(name, texture, arguments);
        } else {
            need(name.equals("nonuniformEXT"), GlslCapability.NON_UNIFORM);
            need(name.equals("helperInvocationEXT"), GlslCapability.DEMOTE);
            need(name.equals("mix") && !Types.kind(first).isFloating(), GlslCapability.INTEGER_MIX);
            need(name.endsWith("Fine") || name.endsWith("Coarse"), GlslCapability.DERIVATIVE_CONTROL);
            need(name.startsWith("interpolateAt"), GlslCapability.PER_SAMPLE);
            need(name.contains("Stream"), GlslCapability.STREAMS);
        }
    }

    private void lookup(String name, TextureType texture, List<Expr> arguments) {
        boolean bufferFetch = name.equals("texelFetch") && texture.dimension() == TextureType.Dimension.BUFFER;
        need(
                texture.usage() == TextureType.Usage.SAMPLED && name.startsWith("tex") && !bufferFetch,
                GlslCapability.SAMPLERLESS);
        need(name.startsWith("textureQuery"), GlslCapability.TEXTURE_QUERIES);
        need(name.endsWith("Samples"), GlslCapability.SAMPLE_COUNT);
        need(name.endsWith("ClampARB"), GlslCapability.LOD_CLAMP);
        need(
                name.startsWith("textureLod") && texture.shadow() && SpellLookups.lacksShadowLod(texture),
                GlslCapability.SHADOW_LOD);

        need(
                name.equals("textureGatherOffset")
                        && Constants.evaluate(arguments.get(texture.shadow() ? 3 : 2)) == null,
                GlslCapability.GATHER_OFFSETS);
    }

    private void subgroup(String name, Type operand) {
        for (Builtin builtin : BuiltinMatcher.named(Language.GLSL, name)) {
            need(GlslCapability.valueOf(builtin.feature().name()));
        }
        if (operand instanceof Type.Numeric numeric) {
            need(ofKind(
                    numeric.kind(),
                    GlslCapability.SUBGROUP_FLOAT16,
                    GlslCapability.SUBGROUP_INT16,
                    GlslCapability.SUBGROUP_INT64));
        }
    }
}
