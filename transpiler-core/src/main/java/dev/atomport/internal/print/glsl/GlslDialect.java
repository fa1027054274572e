package dev.atomport.internal.print.glsl;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.print.Dialect;
import dev.atomport.internal.print.Output;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** GLSL, for one stage and target. */
public final class GlslDialect implements Dialect {
    private final Stage stage;
    private final GlslTarget target;
    private final List<String> preamble;
    private final GlslResources resources;

    public GlslDialect(Stage stage, GlslTarget target, List<String> preamble) {
        this.stage = stage;
        this.target = target;
        this.preamble = List.copyOf(preamble);
        this.resources =
                new GlslResources(target, preamble.contains("#extension GL_EXT_scalar_block_layout : require"));
    }

    @Override
    public Language language() {
        return Language.GLSL;
    }

    @Override
    public List<String> preamble() {
        return preamble;
    }

    @Override
    public boolean allowsCommentsBeforePreamble() {
        return target != GlslTarget.ES;
    }

    @Override
    public boolean allowsTokenPasting() {
        return target != GlslTarget.ES;
    }

    /** glslang takes any {@code .length} for the method of arrays. */
    @Override
    public boolean isReservedForFields(String name) {
        return name.equals("length");
    }

    @Override
    public boolean isReserved(String name) {
        return GlslWords.isReserved(name);
    }

    @Override
    public boolean isReservedForStructs(String name) {
        return GlslWords.isLayoutWord(name);
    }

    @Override
    public boolean isBuiltinFunction(String name) {
        return GlslWords.isBuiltinFunction(name);
    }

    @Override
    public String legalise(String name) {
        return GlslWords.legalise(name);
    }

    @Override
    public void type(Type type, Output out) {
        out.text(GlslSpelling.of(type));
    }

    @Override
    public List<String> literalSuffixes(ScalarKind kind) {
        return GlslSpelling.suffixes(kind);
    }

    @Override
    public boolean castsByPrefix(Expr.Convert conversion) {
        return false;
    }

    @Override
    public void systemValue(Expr.SystemRef value, Output out) {
        if (value.vertex() != null && SystemValue.INDICES.contains(value.value())) {
            out.text(value.value().glsl() + "[");
            out.expression(value.vertex());
            out.text("]");
            return;
        } else if (value.vertex() != null) {
            String mesh = value.value().isPerVertex() ? "gl_MeshVerticesEXT[" : "gl_MeshPrimitivesEXT[";
            out.text(stage == Stage.MESH ? mesh : value.output() ? "gl_out[" : "gl_in[");
            out.expression(value.vertex());
            out.text("].");
        }
        String name = value.value().glsl();
        out.text(
                switch (value.value()) {
                    case VERTEX_INDEX -> target == GlslTarget.VULKAN ? name : "gl_VertexID";
                    case INSTANCE_INDEX -> target == GlslTarget.VULKAN ? name : "gl_InstanceID";
                    case PRIMITIVE_ID -> value.value().isWrittenIn(stage) && !value.output() ? name + "In" : name;
                    case SAMPLE_MASK -> value.output() ? name : name + "In";
                    case SHADING_RATE -> value.output() ? "gl_PrimitiveShadingRateEXT" : name;
                    default -> name;
                });
    }

    @Override
    public void attribute(Attribute attribute, Output out) {
        out.text("[[" + attribute.name() + "]]");
    }

    @Override
    public void qualifiers(Variable variable, Output out) {
        word(variable.has(Qualifier.PRECISE), "precise", out);
        word(
                variable.has(Qualifier.CONST) && !variable.storage().writesBack() && !Types.isOpaque(variable.type()),
                "const",
                out);
        word(variable.storage() == Variable.Storage.OUT_PARAMETER, "out", out);
        word(variable.storage() == Variable.Storage.INOUT_PARAMETER, "inout", out);
    }

    @Override
    public void qualifiers(Field field, StructType owner, Output out) {
        // Lowering leaves an offset or order only on the members of blocks.
        new LayoutList(out)
                .number("offset", field.offset())
                .word(field.order() == null ? null : GlslResources.order(field.order()))
                .close();
    }

    @Override
    public void qualifiers(FunctionSymbol function, Output out) {
        // GLSL puts nothing before a function's type.
    }

    @Override
    public void annotations(Variable variable, Output out) {
        // GLSL has no semantics.
    }

    @Override
    public void annotations(Field field, StructType owner, Output out) {
        // GLSL has no semantics.
    }

    @Override
    public void annotations(FunctionSymbol function, Output out) {
        // GLSL has no semantics.
    }

    @Override
    public void global(Decl.Global global, Output out) {
        Variable variable = global.variable();
        switch (variable.storage()) {
            case SPECIALIZATION -> {
                new LayoutList(out)
                        .expression(
                                "constant_id",
                                global.attributes().get(0).arguments().get(0))
                        .close();
                out.text("const ");
            }
            case SHARED -> out.text(variable.isPayload() ? "taskPayloadSharedEXT " : "shared ");
            case RAY_PAYLOAD -> payloadQualifiers(variable, "rayPayloadEXT ", out);
            case INCOMING_RAY_PAYLOAD -> payloadQualifiers(variable, "rayPayloadInEXT ", out);
            case CALLABLE_DATA -> payloadQualifiers(variable, "callableDataEXT ", out);
            case INCOMING_CALLABLE_DATA -> payloadQualifiers(variable, "callableDataInEXT ", out);
            case HIT_ATTRIBUTE -> payloadQualifiers(variable, "hitAttributeEXT ", out);
            case STAGE_INPUT, STAGE_OUTPUT -> stageQualifiers(variable, out);
            default -> qualifiers(variable, out);
        }
        out.declarator(variable);
    }

    private static void payloadQualifiers(Variable payload, String storage, Output out) {
        new LayoutList(out)
                .number("location", payload.io() == null ? -1 : payload.io().location())
                .close();
        out.text(storage);
    }

    private void stageQualifiers(Variable variable, Output out) {
        StageIo io = variable.io();
        if (io != null) {
            LayoutList layout = new LayoutList(out);
            if (io.location() >= 0) {
                layout.next();
                out.marks().location("location = ", taken(io.writtenLocation()), io.location(), "");
                layout.finishQualifier();
            }
            layout.number("component", io.component())
                    .number("index", io.index(), taken(io.writtenIndex()))
                    .number("stream", io.stream())
                    .close();
        }
        boolean input = variable.storage() == Variable.Storage.STAGE_INPUT;
        word(variable.has(Qualifier.PRECISE) && !input, "precise", out);
        word(variable.has(Qualifier.INVARIANT) && !input, "invariant", out);
        if (!StageTable.facesHost(stage, !input)) {
            boolean flat = variable.has(Qualifier.FLAT);
            word(flat, "flat", out);
            word(variable.has(Qualifier.NO_PERSPECTIVE) && !flat, "noperspective", out);
            word(variable.has(Qualifier.CENTROID) && !variable.has(Qualifier.SAMPLE), "centroid", out);
            word(variable.has(Qualifier.SAMPLE), "sample", out);
            word(variable.has(Qualifier.PATCH), "patch", out);
            word(variable.has(Qualifier.PER_PRIMITIVE), "perprimitiveEXT", out);
            word(variable.has(Qualifier.PER_VERTEX), "pervertexEXT", out);
        }
        out.text(input ? "in " : "out ");
    }

    /** Only Vulkan is sure to take more than a number in a layout. */
    private @Nullable Expr taken(@Nullable Expr written) {
        return target == GlslTarget.VULKAN
                        || (written instanceof Expr.Literal && written.origin().parentheses() == null)
                ? written
                : null;
    }

    @Override
    public void resource(Decl.Resource resource, Output out) {
        resources.print(resource, out);
    }

    @Override
    public void pointee(Decl.Resource memory, @Nullable StructType pointer, Output out) {
        GlslResources.pointee(memory, Objects.requireNonNull(pointer), out);
    }

    @Override
    public void modes(Decl.Modes modes, Output out) {
        Map<String, List<StageMode>> declarations = new LinkedHashMap<>();
        for (StageMode mode : modes.modes()) {
            declarations
                    .computeIfAbsent(subject(mode), unused -> new ArrayList<>())
                    .add(mode);
        }
        boolean first = true;
        for (Map.Entry<String, List<StageMode>> declaration : declarations.entrySet()) {
            if (!first) {
                out.newLine();
            }
            first = false;
            LayoutList layout = new LayoutList(out);
            for (StageMode mode : declaration.getValue()) {
                if (mode.value() != null) {
                    layout.expression(mode.kind().glsl(), mode.value());
                } else if (mode.kind() != ExecutionMode.INVARIANT) {
                    // NVIDIA's extension, which more drivers have, is only for compute shaders.
                    layout.word(
                            StageProperty.MESH_PIPELINE.holdsFor(stage)
                                    ? mode.kind().glsl().replace("NV", "KHR")
                                    : mode.kind().glsl());
                }
            }
            layout.close();
            out.text(declaration.getKey());
        }
    }

    /** What follows the layout that a setting stands in. */
    private String subject(StageMode mode) {
        return switch (mode.kind()) {
            case INVARIANT ->
                stage == Stage.MESH
                        ? "out gl_MeshPerVertexEXT { invariant vec4 gl_Position; float gl_PointSize; float gl_ClipDistance[];"
                                + " float gl_CullDistance[]; } gl_MeshVerticesEXT[];"
                        : "invariant gl_Position;";
            case DEPTH_GREATER, DEPTH_LESS, DEPTH_UNCHANGED, DEPTH_ANY -> "out float gl_FragDepth;";
            case ORIGIN_UPPER_LEFT, PIXEL_CENTER_INTEGER -> "in vec4 gl_FragCoord;";
            default -> mode.output() ? "out;" : "in;";
        };
    }

    static void word(boolean applies, String word, Output out) {
        if (applies) {
            out.text(word + " ");
        }
    }
}
