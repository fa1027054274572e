package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.GlslTarget;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.DescriptorHeap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the descriptor heaps. An element of one has no type until it is converted, so as in DXC it is a struct that holds
 * the index, and the conversion indexes the heap's array of the wanted type.
 *
 * <pre>{@code
 * Texture2D t = ResourceDescriptorHeap[i];  =>  Texture2D resourceHeapTexture2D[]; ... t = resourceHeapTexture2D[i];
 * }</pre>
 */
public final class HeapArrays {
    private final HlslUnit unit;
    private final Map<DescriptorHeap, StructType> descriptors = new EnumMap<>(DescriptorHeap.class);
    private final Map<Type, Variable> arrays = new HashMap<>();

    public HeapArrays(HlslUnit unit) {
        this.unit = unit;
    }

    /** The heap that an expression names, unless the shader has given the name to something of its own. */
    public @Nullable DescriptorHeap named(ExprSyntax syntax, HlslScope scope) {
        if (!(syntax instanceof ExprSyntax.Name name)) {
            return null;
        }
        DescriptorHeap heap = DescriptorHeap.named(name.name().text());
        return heap != null && unit.names.find(name.name(), scope, false) == null ? heap : null;
    }

    /** {@code heap[index]}. */
    public Expr element(DescriptorHeap heap, Expr index, Origin origin) {
        StructType descriptor = descriptors.get(heap);
        if (descriptor == null) {
            Origin cause = origin.derived();
            String name = heap == DescriptorHeap.SAMPLER ? "SamplerDescriptor" : "ResourceDescriptor";
            descriptor = new StructType(name, List.of(Field.of("index", Type.UINT, cause)), cause, cause);
            unit.structs.defineOpaque(descriptor);
            unit.output.add(new Decl.Struct(descriptor, cause));
            descriptors.put(heap, descriptor);
        }
        return new Expr.Construct(descriptor, List.of(unit.conversions.implicit(index, Type.UINT)), true, origin);
    }

    /** Whether one type is that of a heap's elements, and the other something that the heap holds. */
    public boolean converts(Type from, Type to) {
        return from instanceof StructType && from.equals(descriptors.get(DescriptorHeap.holding(to)));
    }

    /** A heap's element as a type that it {@link #converts} to. */
    public Expr resource(Expr element, Type type) {
        if (unit.options.target() != GlslTarget.VULKAN) {
            throw HlslCheckProblem.NOT_PORTED.refuse(
                    element.origin(),
                    "a descriptor heap",
                    "only Vulkan has arrays of descriptors of any type, so port for it or bind each resource");
        }
        Variable array = arrays.get(type);
        if (array == null) {
            Origin cause = element.origin().derived();
            array = new Variable(
                    nameFor(type), new Type.Array(type, Type.Array.UNSIZED), Variable.Storage.RESOURCE, cause);
            arrays.put(type, array);
            unit.output.add(new Decl.Resource(array, Binding.UNSTATED.inHeap(), cause));
        }
        return new Expr.Index(Exprs.ref(array, element.origin()), indexOf(element), element.origin());
    }

    private static Expr indexOf(Expr element) {
        if (element instanceof Expr.Ternary choice) {
            return new Expr.Ternary(
                    choice.condition(),
                    indexOf(choice.whenTrue()),
                    indexOf(choice.whenFalse()),
                    choice.origin().derived());
        }
        return element instanceof Expr.Construct made ? made.parts().get(0) : Exprs.member(element, 0);
    }

    /** After the type alone, so that every shader gives an array the same name. */
    private static String nameFor(Type type) {
        if (type instanceof Type.Sampler sampler) {
            return DescriptorHeap.SAMPLER.prefix() + (sampler.comparison() ? "Comparison" : "");
        }
        return DescriptorHeap.RESOURCE.prefix() + wordFor(type);
    }

    /** A type that a heap can hold, as part of a name: {@code RWTexture2DUint}. */
    public static String wordFor(Type type) {
        if (type instanceof Type.Sampler sampler) {
            return sampler.comparison() ? "SamplerComparisonState" : "SamplerState";
        }
        StringBuilder name = new StringBuilder();
        for (String word : wordsOf(type)) {
            name.append(Spellings.capitalised(word.replace("_t", "")));
        }
        return name.toString();
    }

    private static List<String> wordsOf(Type type) {
        List<String> words = new ArrayList<>();
        if (type instanceof TextureType texture) {
            words.add(texture.access() == Access.READ ? "" : texture.access() == Access.READ_WRITE ? "RW" : "Ordered");
            words.add(
                    switch (texture.dimension()) {
                        case BUFFER -> "Buffer";
                        case CUBE -> "TextureCube";
                        default -> "Texture" + texture.dimension().axes() + "D";
                    });
            words.add((texture.multisampled() ? "MS" : "") + (texture.arrayed() ? "Array" : ""));
            words.add(texture.normalisation() == null ? "" : texture.normalisation());
            words.add(
                    texture.texel().equals(Types.vector(ScalarKind.FLOAT, 4))
                            ? ""
                            : texture.texel().toString());
        } else if (type instanceof Type.AccelerationStructure) {
            words.add("AccelerationStructure");
        } else if (type instanceof BufferType buffer) {
            String access =
                    buffer.access() == Access.READ ? "" : buffer.access() == Access.READ_WRITE ? "RW" : "Ordered";
            words.add(
                    switch (buffer.kind()) {
                        case RAW -> access + "ByteAddressBuffer";
                        case APPEND -> "AppendBuffer";
                        case CONSUME -> "ConsumeBuffer";
                        case CONSTANT -> "ConstantBuffer";
                        case TEXTURE -> "TextureBuffer";
                        default -> access + "StructuredBuffer";
                    });
            words.add(
                    buffer.kind() == BufferType.Kind.RAW
                            ? ""
                            : Types.innermost(buffer.content()).toString());
        }
        words.removeIf(String::isEmpty);
        return words;
    }
}
