package dev.atomport.internal.check.hlsl.resources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.atomport.internal.check.hlsl.CheckedHlsl;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class HlslResourcesTest {
    private static List<Decl.Resource> resources(String declarations) {
        return CheckedHlsl.of(declarations, "").shader().all(Decl.Resource.class);
    }

    private static BufferType buffer(String declarations) {
        return (BufferType) resources(declarations).get(0).variable().type();
    }

    @Test
    void keepsWhatIsStatedOfABinding() {
        Binding binding = resources(
                        "[[vk::binding(3, 1), vk::counter_binding(4)]] RWStructuredBuffer<int> b : register(u7, space2);")
                .get(0)
                .binding();
        assertEquals(List.of(1, 3, 4), List.of(binding.set(), binding.number(), binding.counter()));
        assertEquals(new Binding.Register('u', 7, 2), binding.register());
        Binding spaceOnly = resources("Texture2D t : register(space5);").get(0).binding();
        assertEquals(Binding.NONE, spaceOnly.number());
        assertEquals(new Binding.Register('t', Binding.NONE, 5), spaceOnly.register());
    }

    @Test
    void gathersLooseGlobalsWhereTheFirstStands() {
        String declarations =
                "Texture2D before; float a; Texture2D between; float3 b; static float own; float c : register(c1);";
        List<Decl.Resource> resources = resources(declarations);
        assertEquals(
                List.of("before", "Globals", "between"),
                resources.stream().map(resource -> resource.variable().name()).toList());
        BufferType globals = (BufferType) resources.get(1).variable().type();
        assertEquals(
                List.of("c", "a", "b"),
                ((StructType) globals.content())
                        .fields().stream().map(Field::name).toList());
        assertEquals(List.of(16, 20, 32), Layout.of(globals).offsets());
    }

    @Test
    void warnsThatTheHostOverridesAnInitialiser() {
        assertEquals(
                "hlsl-ignored-initialiser",
                CheckedHlsl.of("const float a = 1;", "").diagnostics().get(0).code());
    }

    @Test
    void placesMembersByPackoffset() {
        assertEquals(
                List.of(36, 0),
                Layout.of(buffer("cbuffer C { float a : packoffset(c2.y); float4 b : packoffset(c0); }"))
                        .offsets());
    }

    @Test
    void thePragmaSetsTheOrderFromItsLineOn() {
        StructType content = (StructType) buffer(
                        "cbuffer C { float4x4 a;\n#pragma pack_matrix(row_major)\nfloat4x4 b; column_major float4x4 c; }")
                .content();
        assertEquals(
                Arrays.asList(null, MatrixOrder.BY_VECTOR, null),
                content.fields().stream().map(Field::order).toList());
    }

    @Test
    void splitsAStructOfResources() {
        CheckedHlsl checked = CheckedHlsl.of(
                "struct M { Texture2D maps[2]; Texture2D mask; }; M m[2] : register(t10);", "m[1].mask.Load(0);");
        assertEquals(
                List.of(10, 12, 13, 15),
                checked.shader().all(Decl.Resource.class).stream()
                        .map(resource -> Objects.requireNonNull(
                                        resource.binding().register())
                                .number())
                        .toList());
        assertEquals(
                "m1_mask",
                assertInstanceOf(
                                Expr.Ref.class,
                                checked.all(Expr.Texture.class).get(0).texture())
                        .variable()
                        .name());
    }

    @Test
    void spellsAnImageFormatAsGlslDoes() {
        Type type = resources("[[vk::image_format(\"rgba8snorm\")]] RWTexture2D<float4> t;")
                .get(0)
                .variable()
                .type();
        assertEquals("rgba8_snorm", ((TextureType) type).format());
    }
}
