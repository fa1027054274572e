package dev.atomport.internal.check.glsl.expressions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.CheckedGlsl;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlslExpressionsTest {
    private static final String NAMES = """
            int i; uint u; float f; double d; bool b; vec2 v2; vec3 v; ivec3 iv; bvec3 bv; mat3 m; mat2x3 m23; float a[2];
            int16_t s; uint64_t w; float16_t h; const int c = 1;
            void pick(float x) {} void pick(double x) {} void give(out int x) { x = 1; }
            void tie(float x, int y) {} void tie(int x, float y) {} float min(float x, float y, float z) { return x; }
            uniform sampler2D t; uniform sampler2DArrayShadow shadows; uniform sampler1DShadow line; uniform isampler2DMS many;
            uniform texture2D textures[4]; uniform sampler smp; layout(rgba8) uniform readonly image2D picture;
            """;

    private static CheckedGlsl check(String expression) {
        return new CheckedGlsl(Stage.FRAGMENT, NAMES + "void main() { " + expression + "; }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            u + 1; ADD(u, <uint>1)
            v * i; MULTIPLY(v, <vec3>i)
            s + h; ADD(<float16_t>s, h)
            iv << u; SHIFT_LEFT(iv, <uvec3>u)
            m23 * v2; COLUMN_PRODUCT(m23, v2)
            v *= m; Assign(v, COLUMN_PRODUCT(v, m))
            m * 2.0; MULTIPLY(m, <mat3>2.0)
            v == iv; ALL_EQUAL(v, <vec3>iv)
            b ^^ true; NOT_EQUAL(b, true)
            not(lessThan(v, iv)); NOT(LESS(v, <vec3>iv))
            b ? i : f; Ternary(b, <float>i, f)
            i = 0xFFFFFFFF; Assign(i, <int>0xFFFFFFFF)
            u = 0xFFFFFFFF; Assign(u, 0xFFFFFFFF)
            w = 0xFFFFFFFF; Assign(w, <uint64_t><int>0xFFFFFFFF)
            vec3(i); vec3(i)
            vec4(b, m); vec4{<float>b, <vec3>m}
            ivec3(1, v); ivec3{1, <ivec2>v.xy}
            mat3(2); EXTEND_MATRIX(<float>2)
            mat3(m23); EXTEND_MATRIX(m23)
            mat2(m); mat2(m)
            float[](1, f); float[2]{<float>1, f}
            m23.length(); 2
            a.length(); Length(a)
            pick(i); pick[float](<float>i)
            min(v, 0); MIN(v, <vec3>0)
            min(f, f, 1); min[float, float, float](f, f, <float>1)
            fma(i, i, i); MAD(<float>i, <float>i, <float>i)
            mix(v, v, bv); MIX_SELECT(v, v, bv)
            unpack32(w); REPACK(w)
            bitCount(s); int16_t(BIT_COUNT(uint(uint16_t(s))))
            findLSB(w); int64_t(int(FIRST_BIT_LOW(w)))
            minInvocationsExclusiveScanAMD(f); EXCLUSIVE_MIN(f)
            subgroupRotate(f, u); SHUFFLE(f, REMAINDER(ADD(in SUBGROUP_INVOCATION_ID(), u), in SUBGROUP_SIZE()))
            texture2D(t, v2, 1); SAMPLE[TEXTURE, COORDINATE, BIAS](t, v2, <float>1)
            textureProjLod(t, v, f); SAMPLE[TEXTURE, PROJECTIVE_COORDINATE, LOD](t, v, f)
            texture(line, v); SAMPLE[TEXTURE, COORDINATE_AND_COMPARE](line, v.xz)
            textureGather(shadows, v, f); GATHER[TEXTURE, COORDINATE, COMPARE](shadows, v, f)
            texelFetch(many, iv.xy, i); FETCH[TEXTURE, COORDINATE, SAMPLE](many, iv.xy, i)
            texture(nonuniformEXT(sampler2D(textures[i], smp)), v2); SAMPLE[TEXTURE, SAMPLER, COORDINATE](Index(textures, NON_UNIFORM(i)), smp, v2)
            gl_SampleMaskIn; in SAMPLE_MASK()
            """)
    void spellsOutWhatAnExpressionMeans(String expression, String tree) {
        assertEquals(tree, CheckedGlsl.show(check(expression).last()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            m23 * mat4x2(1); mat4x3
            v * m23; vec2
            1.0lf + 1ul; double
            017us; uint16_t
            textureSize(shadows, 0); ivec3
            texture(shadows, vec4(0)); float
            outerProduct(v, v2); mat2x3
            """)
    void givesTheSpecifiedType(String expression, String type) {
        assertEquals(type, GlslTypeNames.spell(check(expression).last().type()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            i = u; uint does not convert to int
            i += f; '+=' does not take int and float
            f % 2.0; '%' does not take
            v < v; '<' does not take
            m * v2; '*' does not take mat3 and vec2
            v.xx = v2; repeats a component
            c++; it is a constant
            gl_FragCoord.x = f; a built-in input
            imageStore(picture, iv.xy, vec4(0)); a readonly image
            v2.z; vec2 has no member 'z'
            a[2]; must be from 0 to 1
            vec3(v2); cannot be constructed from (vec2)
            vec2(f, f, f); cannot be constructed
            tie(i, i); equally well
            give(1); a computed value
            sin(d); no 'sin' takes (double)
            dot(v, v2); no 'dot' takes
            texture(t, v); no 'texture' takes (sampler2D, vec3)
            4294967296; does not fit
            gl_LocalInvocationID; does not exist in a fragment shader
            gl_ModelViewMatrix; fixed-function state
            missing(i); 'missing' is not declared
            """)
    void saysWhatIsWrong(String expression, String message) {
        check(expression).assertError(message);
    }

    @Test
    void convertsAnOutArgumentAfterTheCall() {
        Expr.Sequence call = (Expr.Sequence) check("give(f)").last();
        List<String> steps = call.statements().stream()
                .flatMap(each -> Trees.expressions(each).stream())
                .map(CheckedGlsl::show)
                .toList();
        assertEquals(List.of("give[int](unconverted)", "Assign(f, <float>unconverted)"), steps);
    }

    @Test
    void reservesSizedTypesOnlyWithTheirExtension() {
        CheckedGlsl.compute("#version 450\nvoid main() { int64_t x; }").assertError("needs '#extension");
        assertEquals(
                Type.FLOAT,
                CheckedGlsl.compute("#version 450\nvoid main() { float f16vec2 = 1.0; f16vec2; }")
                        .last()
                        .type());
    }
}
