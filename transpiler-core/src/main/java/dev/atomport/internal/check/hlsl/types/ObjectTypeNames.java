package dev.atomport.internal.check.hlsl.types;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.RayConstant;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the names of buffers, textures, samplers, streams and patches. */
public final class ObjectTypeNames {
    private static final HlslType FLOAT4 = HlslType.of(new Type.Vector(ScalarKind.FLOAT, 4));
    private static final int MOST_CONTROL_POINTS = 32;

    private final String name;
    private final List<TemplateArgument> arguments;
    private final Origin origin;

    private ObjectTypeNames(String name, List<TemplateArgument> arguments, Origin origin) {
        this.name = name;
        this.arguments = arguments;
        this.origin = origin;
    }

    /** The type, with its element's subtype; or null if the name is no object's. */
    static @Nullable HlslType parse(String name, List<TemplateArgument> arguments, Origin origin) {
        Type type = new ObjectTypeNames(name, arguments, origin).type();
        return type == null
                ? null
                : HlslType.of(
                        type,
                        arguments.isEmpty()
                                ? ScalarSubtype.PLAIN
                                : arguments.get(0).type().subtype());
    }

    /** What an object's first template argument was, or null if it takes none. */
    public static @Nullable Type elementOf(Type object) {
        if (object instanceof BufferType buffer && buffer.kind() != BufferType.Kind.RAW) {
            return buffer.content() instanceof Type.Array array ? array.element() : buffer.content();
        } else if (object instanceof TextureType texture) {
            return texture.texel();
        } else if (object instanceof Type.Patch patch) {
            return patch.points().element();
        }
        return object instanceof Type.Stream stream ? stream.element() : null;
    }

    private @Nullable Type type() {
        return switch (name) {
            case "SamplerState", "sampler" -> new Type.Sampler(false);
            case "SamplerComparisonState" -> new Type.Sampler(true);
            case "RaytracingAccelerationStructure" -> new Type.AccelerationStructure();
            case "RayQuery" -> rayQuery();
            case "RAY_FLAG", "COMMITTED_STATUS", "CANDIDATE_TYPE" -> Type.UINT;
            case "ConstantBuffer" -> constants(BufferType.Kind.CONSTANT);
            case "TextureBuffer" -> constants(BufferType.Kind.TEXTURE);
            case "AppendStructuredBuffer" -> elements(BufferType.Kind.APPEND, element(), Access.READ_WRITE);
            case "ConsumeStructuredBuffer" -> elements(BufferType.Kind.CONSUME, element(), Access.READ_WRITE);
            case "PointStream" -> new Type.Stream(1, element().type());
            case "LineStream" -> new Type.Stream(2, element().type());
            case "TriangleStream" -> new Type.Stream(3, element().type());
            case "InputPatch", "OutputPatch" -> patch();
            case "SubpassInput", "SubpassInputMS" ->
                texture(TextureType.Usage.SUBPASS, TextureType.Dimension.D2, name, Access.READ);
            default -> {
                if (name.startsWith("RW")) {
                    yield view(name.substring("RW".length()), Access.READ_WRITE);
                }
                yield name.startsWith("RasterizerOrdered")
                        ? view(name.substring("RasterizerOrdered".length()), Access.RASTERIZER_ORDERED)
                        : view(name, Access.READ);
            }
        };
    }

    private @Nullable Type view(String stem, Access access) {
        TextureType.Usage usage = access == Access.READ ? TextureType.Usage.SAMPLED : TextureType.Usage.STORAGE;
        return switch (stem) {
            case "StructuredBuffer" -> elements(BufferType.Kind.STRUCTURED, element(), access);
            case "ByteAddressBuffer" -> elements(BufferType.Kind.RAW, HlslType.of(Type.UINT), access);
            case "Buffer" -> texture(usage, TextureType.Dimension.BUFFER, stem, access);
            case "Texture1D", "Texture1DArray" -> texture(usage, TextureType.Dimension.D1, stem, access);
            case "Texture2D", "Texture2DArray", "Texture2DMS", "Texture2DMSArray" ->
                texture(usage, TextureType.Dimension.D2, stem, access);
            case "Texture3D" -> texture(usage, TextureType.Dimension.D3, stem, access);
            case "TextureCube", "TextureCubeArray" ->
                access == Access.READ ? texture(usage, TextureType.Dimension.CUBE, stem, access) : null;
            default -> null;
        };
    }

    private HlslType element() {
        if (arguments.isEmpty() || arguments.get(0).value() != null) {
            throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(origin, name);
        }
        HlslType element = arguments.get(0).type();
        if (!HlslTypeResolver.isData(element.type())) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, name + " cannot hold " + element.type());
        }
        return element;
    }

    private Type rayQuery() {
        if (arguments.isEmpty() || arguments.size() > 2 || arguments.stream().anyMatch(each -> each.value() == null)) {
            throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(origin, name);
        }
        long flags = Objects.requireNonNull(arguments.get(0).value());
        if ((flags & ~RayConstant.FLAGS) != 0
                || (arguments.size() == 2 && !Objects.equals(arguments.get(1).value(), 0L))) {
            throw HlslCheckProblem.NOT_PORTED.refuse(
                    origin, "a ray query with these flags", "opacity micromaps are not supported");
        }
        return new Type.RayQuery((int) flags);
    }

    private Type patch() {
        Long count = arguments.size() == 2 ? arguments.get(1).value() : null;
        if (count == null || count < 1 || count > MOST_CONTROL_POINTS) {
            throw HlslCheckProblem.BAD_TEMPLATE_ARGUMENTS.refuse(origin, name);
        }
        return new Type.Patch(
                name.equals("OutputPatch"), new Type.Array(element().type(), count.intValue()));
    }

    private Type constants(BufferType.Kind kind) {
        if (!(element().type() instanceof StructType content)) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, name + " takes a struct");
        }
        return new BufferType(kind, content, Access.READ, Packing.D3D_CONSTANT, MatrixOrder.ACROSS_VECTORS, false);
    }

    private static Type elements(BufferType.Kind kind, HlslType element, Access access) {
        Type content = new Type.Array(element.type(), Type.Array.UNSIZED);
        return new BufferType(kind, content, access, Packing.D3D_STRUCTURED, MatrixOrder.ACROSS_VECTORS, false);
    }

    private Type texture(TextureType.Usage usage, TextureType.Dimension dimension, String stem, Access access) {
        HlslType element = arguments.isEmpty() ? FLOAT4 : element();
        if (!(element.type() instanceof Type.Numeric texel)
                || texel instanceof Type.Matrix
                || texel.kind() == ScalarKind.DOUBLE) {
            throw HlslCheckProblem.NO_COUNTERPART.refuse(origin, "a " + name + " of " + element.type());
        }
        return new TextureType(
                usage,
                dimension,
                stem.endsWith("Array"),
                stem.contains("MS"),
                texel,
                false,
                access,
                null,
                element.normalisation());
    }
}
