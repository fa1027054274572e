package dev.atomport.internal.check.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Stage;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlslDeclarationsTest {
    private static final String MAIN = "\nvoid main() {}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform B { float a; float b[2]; float c; };                               | [0, 16, 48]
            buffer B { float a; float b[2]; float c; };                                | [0, 4, 12]
            layout(scalar) buffer B { float a; vec3 b; float c; };                     | [0, 4, 16]
            layout(std140) buffer; buffer B { float a[1]; float b; };                  | [0, 16]
            layout(push_constant) uniform B { float a[1]; float b; };                  | [0, 4]
            layout(row_major) buffer B { mat2x4 a; layout(column_major) mat4x3 b; int c; }; | [0, 32, 96]
            layout(align = 16) buffer B { int a; int b; layout(offset = 36) int c; };  | [0, 16, 48]
            buffer B { layout(offset = 32) int a; layout(offset = 8) int b; int c; };  | [32, 8, 12]
            """)
    void placesMembers(String block, String offsets) {
        BufferType type =
                (BufferType) CheckedGlsl.compute(block + MAIN).variable("B").type();
        assertEquals(offsets, Layout.of(type).offsets().toString());
    }

    @Test
    void gathersLooseUniforms() {
        CheckedGlsl read = CheckedGlsl.compute(
                "uniform float a = 2.0; float f() { return a; } uniform vec2 b[]; void main() { f() + b[2].x; }");
        assertEquals("ADD(f[](), Index(Globals.b, 2).x)", CheckedGlsl.show(read.last()));
        assertEquals(64, Layout.of((BufferType) read.variable("Globals").type()).size());
        assertEquals(
                "glsl-uniform-initialiser",
                read.diagnostics(Diagnostic.Severity.WARNING).get(0).code());
    }

    @Test
    void splitsAUniformStructThatHoldsSamplers() {
        CheckedGlsl read = CheckedGlsl.compute("""
                struct Light { sampler2D map; vec2 at; }; uniform Light lights[2];
                void main() { textureLod(lights[1].map, lights[0].at, 0.0); }
                """);
        assertEquals(
                "SAMPLE[TEXTURE, COORDINATE, LOD](Index(lights_map, 1), Index(Globals.lights_at, 0), 0.0)",
                CheckedGlsl.show(read.last()));
    }

    @Test
    void placesCountersOneAfterAnother() {
        CheckedGlsl read = CheckedGlsl.compute("""
                layout(binding = 1, offset = 8) uniform atomic_uint;
                layout(binding = 1) uniform atomic_uint a[2], b;
                layout(binding = 2) uniform atomic_uint c;""" + MAIN);
        assertEquals(
                List.of(8, 16, 0),
                read.shader().all(Decl.Resource.class).stream()
                        .map(each -> each.binding().offset())
                        .toList());
    }

    @Test
    void sizesArraysFromInitialisersAndIndices() {
        CheckedGlsl read = CheckedGlsl.compute(
                "int a[][] = {{1, 2, 3}, {4, 5, 6}}; float b[]; int c[]; int c[5]; void main() { b[6] = b[1]; }");
        assertEquals(
                "[int[2][3], float[7], int[5]]",
                Stream.of("a", "b", "c")
                        .map(name -> read.variable(name).type())
                        .toList()
                        .toString());
    }

    @Test
    void specialisesTheGroupSize() {
        CheckedGlsl read = CheckedGlsl.compute("""
                layout(local_size_x_id = 3, local_size_y = 2) in;
                layout(local_size_x = 16) in;
                shared int cells[gl_WorkGroupSize.x * gl_WorkGroupSize.y];""" + MAIN);
        assertEquals(List.of(16, 2, 1), read.shader().groupSize());
        assertEquals(
                "groupSizeX",
                CheckedGlsl.show(read.shader().mode(ExecutionMode.LOCAL_SIZE_X).value()));
        assertEquals(
                Variable.Storage.SPECIALIZATION, read.variable("groupSizeX").storage());
        assertEquals("int[32]", read.variable("cells").type().toString());
    }

    @Test
    void declaresTheGroupSizeOnlyWhenItIsUsed() {
        assertEquals(
                List.of(),
                CheckedGlsl.compute("layout(local_size_x = 4) in;" + MAIN)
                        .shader()
                        .all(Decl.Global.class));
    }

    @Test
    void readsStageInterfaces() {
        CheckedGlsl read = new CheckedGlsl(Stage.GEOMETRY, """
                layout(location = 0) in Vertex { vec3 normal; } vertices[];
                layout(triangles) in;
                layout(points, max_vertices = 1) out;
                layout(location = 2) out Outputs { mat3 frame; flat int id; };
                void main() { gl_ClipDistance[2] = gl_in[gl_in.length() - 1].gl_Position.x; }
                """);
        assertEquals("Vertex[3]", read.variable("vertices").type().toString());
        assertEquals(5, read.variable("id").io().location());
        assertTrue(read.variable("id").has(Qualifier.FLAT));
        assertEquals(
                "Assign(Index(out CLIP_DISTANCE(), 2), in POSITION(SUBTRACT(3, 1)).x)", CheckedGlsl.show(read.last()));
        assertEquals(
                "float[3]",
                Exprs.root(((Expr.Assign) read.last()).target()).type().toString());
    }

    @Test
    void onlyComponentsAndBlendSourcesShareALocation() {
        new CheckedGlsl(Stage.FRAGMENT, "layout(location = 1) in vec2 a; layout(location = 0) in mat2 b;" + MAIN)
                .assertError("makes 'b' overlap 'a'");
        String sharing =
                "layout(location = 0) in vec2 a; layout(location = 0, component = 2) in vec2 b; layout(location = 1) in vec2 c;"
                        + "layout(location = 0) out vec4 d; layout(location = 0, index = 1) out vec4 e;";
        assertEquals(List.of(), new CheckedGlsl(Stage.FRAGMENT, sharing + MAIN).diagnostics(Diagnostic.Severity.ERROR));
    }

    @Test
    void anIndexThatTheHostMaySpecialiseIsNotChecked() {
        String text = "layout(constant_id = 0) const int n = 5; const int k = n + 1; void main() { int a[2]; a[k]; }";
        assertInstanceOf(Expr.Index.class, CheckedGlsl.compute(text).last());
    }

    @Test
    void readsTheOldestGlsl() {
        CheckedGlsl read = new CheckedGlsl(
                Stage.FRAGMENT, "#version 110\nvarying vec4 tint; void main() { gl_FragData[1] = tint; }");
        assertEquals(Variable.Storage.STAGE_INPUT, read.variable("tint").storage());
        assertEquals("float4[2]", read.variable("fragData").type().toString());
    }

    @Test
    void givesAPrototypeTheNamesOfItsDefinition() {
        CheckedGlsl read = CheckedGlsl.compute("int f(int); void main() { f(1); } int f(int count) { return count; }");
        assertEquals(
                "count",
                ((Expr.Call) read.last()).function().parameters().get(0).name());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            void b(); void a() { b(); } void b() { a(); } void main() { a(); }             | calls itself
            void f(); void main() { f(); }                                                 | never defined
            void f() {} void f() {} void main() {}                                         | already declared
            int x; float x; void main() {}                                                 | already declared
            buffer B { int a; layout(offset = 0) int b; }; void main() { a; }              | overlap
            buffer B { int a[]; int b; }; void main() { b; }                               | needs a size
            layout(frobnicate) buffer B { int a; }; void main() { a; }                     | is not supported
            int n = 2; int a[n]; void main() { a[0]; }                                     | must be a constant
            int a[100000][100000]; void main() { a[0]; }                                   | more than
            vec2 v = {1, 2, 3}; void main() { v; }                                         | takes 2 values
            layout(local_size_x = 1) in; layout(local_size_x = 2) in; void main() {}       | another value
            void main() { switch (1) { case 1: case 1: break; } }                          | already has this label
            void f() { void g() {} } void main() { g(); }                                  | 'g' is not declared
            buffer B { int a[]; }; void main() { a[-1]; }                                  | the index is -1
            const int k = 1 + 1; void main() { int a[2]; a[k]; }                           | the index is 2
            layout(rgba8) uniform uimage2D i; void main() { imageSize(i); }                | does not suit uimage2D
            uniform subpassInput s; void main() { subpassLoad(s); }                        | in a compute shader
            uniform sampler2D t; void main() { ivec2 p; texelFetchOffset(t, p, 0, p); }    | a texel offset must be a constant
            layout(push_constant) uniform A { int a; }; layout(push_constant) uniform B { int b; }; void main() {} | one block of push constants
            void main() { continue; }                                                      | within a loop
            void main() { discard; }                                                       | in a compute shader
            void main() { Missing m; m.x = 1; m = m; }                                     | not a type
            """)
    void reportsOneErrorForOneMistake(String text, String message) {
        CheckedGlsl.compute(text).assertError(message);
    }

    @Test
    void reportsEveryMistakeOfAFunction() {
        assertEquals(
                3,
                CheckedGlsl.compute("void main() { a; if (b) { c; } }")
                        .diagnostics(Diagnostic.Severity.ERROR)
                        .size());
    }
}
