package dev.atomport.internal.print.hlsl;

import dev.atomport.Language;
import dev.atomport.internal.check.hlsl.declarations.Decorations;
import dev.atomport.internal.print.Dialect;
import dev.atomport.internal.print.Output;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.stages.RayStructs;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** HLSL as DXC reads it, or without {@code vk} attributes for Shader Model 5.0. */
public final class HlslDialect implements Dialect {
    private static final String PAYLOAD_USERS = "caller, anyhit, closesthit, miss";
    private static final int REGISTER_BYTES = 16;

    private final boolean vulkan;
    private final ResourceDeclarations resources;
    private final List<String> preamble;
    private final List<Token> tokens;

    /** A dialect for this lowered shader. */
    public HlslDialect(Shader shader, int shaderModel) {
        vulkan = shaderModel >= 60;
        resources = new ResourceDeclarations(shader, vulkan);
        preamble = Stream.concat(SpirvGuard.lines(shader).stream(), SubpassMacros.lines(shader).stream())
                .toList();
        tokens = shader.text().tokens();
    }

    @Override
    public Language language() {
        return Language.HLSL;
    }

    @Override
    public List<String> preamble() {
        return preamble;
    }

    @Override
    public boolean isReserved(String name) {
        return HlslWords.isReserved(name, !vulkan);
    }

    @Override
    public boolean isReservedAtTopLevel(String name) {
        return HlslWords.isPredeclared(name);
    }

    @Override
    public boolean isReservedForStructs(String name) {
        return HlslWords.isModifier(name);
    }

    @Override
    public boolean isPredeclared(StructType struct) {
        return RayStructs.isPredeclared(struct);
    }

    @Override
    public boolean isBuiltinFunction(String name) {
        return HlslWords.isFunction(name);
    }

    @Override
    public String legalise(String name) {
        return name.startsWith("__") ? "my" + name : name;
    }

    @Override
    public void type(Type type, Output out) {
        if (type instanceof Type.Numeric numeric) {
            out.text(HlslTypeNames.numeric(numeric));
        } else if (type instanceof TextureType texture) {
            out.text(HlslTypeNames.texture(texture));
        } else if (type instanceof Type.Sampler sampler) {
            out.text(sampler.comparison() ? "SamplerComparisonState" : "SamplerState");
        } else if (type instanceof BufferType buffer) {
            out.text(HlslTypeNames.buffer(buffer));
            if (buffer.kind() != BufferType.Kind.RAW) {
                template(Types.innermost(buffer.content()), out);
            }
        } else if (type instanceof Type.Stream stream) {
            out.text(List.of("Point", "Line", "Triangle").get(stream.vertices() - 1) + "Stream");
            template(stream.element(), out);
        } else if (type instanceof Type.Patch patch) {
            patch(patch, out);
        } else if (type instanceof Type.AccelerationStructure) {
            out.text("RaytracingAccelerationStructure");
        } else if (type instanceof Type.RayQuery) {
            out.text("RayQuery<RAY_FLAG_NONE>");
        } else if (type instanceof Type.None) {
            out.text("void");
        } else {
            throw new IllegalArgumentException("not lowered: " + type);
        }
    }

    private static void template(Type argument, Output out) {
        out.text("<");
        out.type(argument);
        out.text(">");
    }

    private static void patch(Type.Patch patch, Output out) {
        out.text(patch.output() ? "OutputPatch<" : "InputPatch<");
        out.type(patch.points().element());
        out.text(", " + patch.points().length() + ">");
    }

    @Override
    public List<String> literalSuffixes(ScalarKind kind) {
        return switch (kind) {
            case UINT -> List.of("u");
            case INT64 -> List.of("ll");
            case UINT64 -> List.of("ull");
            case HALF -> List.of("h");
            case FLOAT -> List.of("", "f");
            case DOUBLE -> List.of("l");
            default -> List.of("");
        };
    }

    @Override
    public boolean castsByPrefix(Expr.Convert conversion) {
        return !(conversion.type() instanceof Type.Numeric target)
                || Types.components(conversion.operand().type()) != target.components();
    }

    @Override
    public void systemValue(Expr.SystemRef value, Output out) {
        throw new IllegalArgumentException("not lowered: " + value.value());
    }

    @Override
    public void attribute(Attribute attribute, Output out) {
        boolean doubled = attribute.name().startsWith("vk::");
        out.text((doubled ? "[[" : "[") + attribute.name());
        if (attribute.text() != null) {
            out.text("(\"" + attribute.text() + "\")");
        } else if (!attribute.arguments().isEmpty()) {
            out.text("(");
            out.arguments(attribute.arguments());
            out.text(")");
        }
        out.text(doubled ? "]]" : "]");
    }

    @Override
    public void qualifiers(Variable variable, Output out) {
        StageIo io = variable.io();
        if (io != null) {
            stageAttributes(io, out);
        }
        if (vulkan && io != null && variable.has(Qualifier.PER_PRIMITIVE)) {
            out.text(Decorations.PER_PRIMITIVE);
        }
        if (variable.storage().writesBack()) {
            out.text(variable.storage() == Variable.Storage.OUT_PARAMETER ? "out " : "inout ");
        }
        boolean handle = Types.isOpaque(Types.innermost(variable.type()));
        if (variable.has(Qualifier.CONST) && !handle) {
            out.text("const ");
        }
        if (variable.has(Qualifier.COHERENT) && handle) {
            out.text("globallycoherent ");
        }
        modifiers(variable.qualifiers(), io, out);
    }

    @Override
    public void qualifiers(Field field, StructType owner, Output out) {
        if (field.io() != null) {
            stageAttributes(field.io(), out);
        }
        if (vulkan && field.io() != null && field.qualifiers().contains(Qualifier.PER_PRIMITIVE)) {
            out.text(Decorations.PER_PRIMITIVE);
        }
        if (field.qualifiers().contains(Qualifier.DECORATED_COHERENT)) {
            out.text(Decorations.COHERENT);
        }
        modifiers(field.qualifiers(), field.io(), out);
        if (field.order() == MatrixOrder.BY_VECTOR && Types.innermost(field.type()) instanceof Type.Matrix) {
            out.text("row_major ");
        }
    }

    @Override
    public void qualifiers(FunctionSymbol function, Output out) {
        StageIo io = function.resultIo();
        if (io != null) {
            stageAttributes(io, out);
        }
    }

    private static void modifiers(Set<Qualifier> qualifiers, @Nullable StageIo io, Output out) {
        if (qualifiers.contains(Qualifier.PRECISE) || qualifiers.contains(Qualifier.INVARIANT)) {
            out.text("precise ");
        }
        if (io == null) {
            return;
        }
        for (Qualifier qualifier : qualifiers) {
            switch (qualifier) {
                case FLAT -> out.text("nointerpolation ");
                case NO_PERSPECTIVE -> out.text("noperspective ");
                case CENTROID -> out.text("centroid ");
                case SAMPLE -> out.text("sample ");
                default -> {}
            }
        }
        if (io.primitive() != null) {
            out.text(io.primitive().equals("payload") ? "in payload " : io.primitive() + " ");
        }
    }

    private void stageAttributes(StageIo io, Output out) {
        if (vulkan && io.location() >= 0) {
            out.marks()
                    .location(
                            "[[vk::location(",
                            Binding.isNamed(io.writtenLocation()) ? io.writtenLocation() : null,
                            io.location(),
                            ")]] ");
        }
        if (vulkan && io.builtin() != null) {
            out.text("[[vk::builtin(\"" + io.builtin() + "\")]] ");
        }
        if (vulkan && io.index() >= 0) {
            out.text("[[vk::index(");
            ResourceDeclarations.number(io.writtenIndex(), io.index(), out);
            out.text(")]] ");
        }
    }

    @Override
    public void annotations(Variable variable, Output out) {
        semantic(variable.io(), out);
    }

    @Override
    public void annotations(Field field, StructType owner, Output out) {
        out.text(UniformDefaults.comment(field, tokens));
        if (field.offset() >= 0) {
            int component = field.offset() % REGISTER_BYTES / 4;
            String letter = component == 0 ? "" : "." + "xyzw".charAt(component);
            out.text(" : packoffset(c" + field.offset() / REGISTER_BYTES + letter + ")");
        }
        semantic(field.io(), out);
        // A payload within a payload has qualifiers of its own.
        if (field.qualifiers().contains(Qualifier.PAYLOAD_ACCESS) && !RayStructs.isQualifiedPayload(field.type())) {
            out.text(" : read(" + PAYLOAD_USERS + ") : write(" + PAYLOAD_USERS + ")");
        }
    }

    @Override
    public void annotations(FunctionSymbol function, Output out) {
        semantic(function.resultIo(), out);
    }

    private static void semantic(@Nullable StageIo io, Output out) {
        if (io != null && io.semantic() != null) {
            out.text(" : " + io.semantic());
        }
    }

    @Override
    public void global(Decl.Global global, Output out) {
        Variable variable = global.variable();
        for (Attribute attribute : global.attributes()) {
            attribute(attribute, out);
            out.text(" ");
        }
        switch (variable.storage()) {
            case SHARED -> out.text("groupshared ");
            case SPECIALIZATION -> out.text(global.attributes().isEmpty() ? "static const " : "const ");
            default -> out.text(variable.has(Qualifier.CONST) ? "static const " : "static ");
        }
        modifiers(variable.qualifiers(), null, out);
        out.declarator(variable);
    }

    @Override
    public void resource(Decl.Resource resource, Output out) {
        resources.print(resource, out);
    }

    @Override
    public void pointee(Decl.Resource memory, @Nullable StructType pointer, Output out) {
        out.text("typedef vk::BufferPointer<");
        out.type(((BufferType) Types.innermost(memory.variable().type())).content());
        out.text(", " + memory.binding().offset() + "> ");
        out.name(memory.variable());
    }

    @Override
    public void modes(Decl.Modes modes, Output out) {
        throw new IllegalArgumentException("settings are attributes of the entry point in HLSL");
    }
}
