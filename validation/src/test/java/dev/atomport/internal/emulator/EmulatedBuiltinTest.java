package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.atomport.Language;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EmulatedBuiltinTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            mod(-7.0, 4.0); 1
            roundEven(2.5); 2
            smoothstep(0.0, 4.0, 1.0); 0.15625
            asinh(-0.75); -0.693147
            acosh(1.25); 0.693147
            atanh(0.6); 0.693147
            sinh(0.693147); 0.75
            ldexp(3.0, -1); 1.5
            min(0.0 / 0.0, 2.0); 2
            findMSB(-9); 3
            findLSB(0); -1
            bitfieldExtract(0xF0, 4, 4); -1
            bitfieldInsert(0xFFu, 0u, 2, 4); 195
            bitfieldReverse(0x40000000u); 2
            packUnorm4x8(vec4(0.5, 2.0, -1.0, 0.0)); 65408
            unpackSnorm2x16(0x80000000u).y; -1
            unpackHalf2x16(0xC1000000u).y; -2.5
            unpack8(0x01FF0203).z; -1
            cross(vec3(1, 2, 3), vec3(4, 5, 7)).y; 5
            reflect(vec2(1, -2), vec2(0, 1)).y; 2
            refract(vec2(0.8, -0.6), vec2(0, 1), 2.0).x; 0
            faceforward(vec2(3), vec2(1), vec2(1)).x; -3
            (mat2x3(1, 2, 3, 4, 5, 6) * vec2(1, 10)).z; 63
            (vec3(1, 10, 100) * mat2x3(1, 2, 3, 4, 5, 6)).y; 654
            (mat2x3(1, 2, 3, 4, 5, 6) * mat2(1, 2, 3, 4))[1].z; 33
            outerProduct(vec3(1, 2, 3), vec2(10, 100))[1].z; 300
            transpose(mat2x3(1, 2, 3, 4, 5, 6))[2].x; 3
            determinant(mat3(2, 0, 1, 1, 3, 2, 1, 1, 4)); 18
            inverse(mat2(1, 2, 3, 4))[1].x; 1.5
            mat3(mat2(5.0))[2].z; 1
            """)
    void glsl(String expression, float expected) {
        assertComputes(expected, Emulated.glsl(1, "", "data[0] = floatBitsToUint(float(" + expression + "));"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            fmod(-7.0, 4.0); -3
            sign(-0.5); -1
            pow(-3.0, 2); 9
            mul(float2x3(1, 2, 3, 4, 5, 6), float3(1, 10, 100)).y; 654
            firstbithigh(1ull << 40); 40
            countbits((int16_t)-1); 16
            lit(0.5, 3.0, 2.0).z; 9
            dst(float4(1, 2, 3, 4), float4(5, 6, 7, 8)).y; 12
            msad4(0x00000A05u, uint2(0x01020304u, 0), uint4(0, 100, 0, 0)).y; 110
            AddUint64(uint2(0xFFFFFFFFu, 1), uint2(1, 1)).y; 3
            dot4add_i8packed(0xFF02u, 0x0304u, 1); 6
            pack_clamp_s8(int4(-200, 0, 0, 0)); 128
            unpack_s8s32(0xFE00u).y; -2
            D3DCOLORtoUBYTE4(float4(0, 0, 1, 0)).x; 255
            """)
    void hlsl(String expression, float expected) {
        assertComputes(expected, Emulated.hlsl(1, "", "data[0] = asuint((float)(" + expression + "));"));
    }

    private static void assertComputes(float expected, Emulated shader) {
        assertEquals(expected, Float.intBitsToFloat(shader.leaves(1).get(0)), 1e-5);
    }

    @Test
    void outArgumentsAreWrittenAfterAllComponentsAreComputed() {
        Emulated.glsl(1, "", """
                uvec2 v = uvec2(0xFFFFFFFFu, 1u), carry;
                v = uaddCarry(v, uvec2(2u), v); data[0] = v.x; data[1] = v.y;
                int high, low; imulExtended(-3, 0x40000000, high, low); data[2] = uint(high); data[3] = uint(low);
                int exponent; data[4] = uint(frexp(12.0, exponent) * 4.0); data[5] = uint(exponent);
                """).gives(1, 3, -1, 0x4000_0000, 3, 4);
    }

    /** The rows that are left out need a geometry shader, or an input as their argument. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = {"EMIT_.*", "END_.*PRIMITIVE", "STREAM_.*", "REPACK", "EXTEND_MATRIX", "AT_VERTEX"})
    void everyRowRunsForEveryKindThatItTakes(Builtin builtin) {
        Shader empty = Emulated.read("test.frag", "#version 450\nvoid main() {}");
        Origin origin = empty.entry().origin();
        List<Stmt> calls = new ArrayList<>();
        for (ScalarKind kind : ScalarKind.values()) {
            if (builtin.takes(Language.HLSL, kind) || builtin.takes(Language.GLSL, kind)) {
                builtin.signatures().forEach(signature -> calls.add(call(builtin, signature, kind, origin)));
            }
        }
        assertFalse(calls.isEmpty());
        Decl entry = new Decl.Function(List.of(), empty.entry(), new Stmt.Block(calls, origin), origin);
        assertEquals(
                List.of(),
                Program.compile(empty.withDeclarations(List.of(entry)))
                        .run(new BoundResources(), Dispatch.of(4, 1, 1))
                        .findings());
    }

    /** A call on ones, whose result is kept in a variable. */
    private static Stmt call(Builtin builtin, Signature signature, ScalarKind kind, Origin origin) {
        List<Stmt> statements = new ArrayList<>();
        List<Expr> arguments = new ArrayList<>();
        for (Signature.Slot parameter : signature.parameters()) {
            Variable argument = Variable.temporary("argument", type(parameter, kind), origin);
            statements.add(new Stmt.Declare(
                    argument, new Expr.Convert(argument.type(), Exprs.integer(1, origin), true, origin), origin));
            arguments.add(Exprs.ref(argument, origin));
        }
        Expr call = new Expr.Intrinsic(builtin, arguments, type(signature.result(), kind), origin);
        statements.add(new Stmt.Declare(Variable.temporary("result", call.type(), origin), call, origin));
        return new Stmt.Block(statements, origin);
    }

    private static Type type(Signature.Slot slot, ScalarKind generic) {
        ScalarKind kind = Objects.requireNonNullElse(slot.kind(), generic);
        if (slot.shape().equals("void")) {
            return Type.VOID;
        } else if (slot.hasGenericSizes() && slot.shape().length() == 2) {
            return new Type.Matrix(kind, 3, 3);
        } else if (slot.hasGenericShape() || slot.hasGenericSizes()) {
            return new Type.Vector(kind, 3);
        }
        return Types.vector(kind, slot.shape().isEmpty() ? 1 : Integer.parseInt(slot.shape()));
    }

    @Test
    void eachLanguageHasItsOwnResultsInTheCorners() {
        Emulated.hlsl(1, "", """
        float zero = id;
        data[0] = f32tof16(1.0009 + zero);
        data[1] = f32tof16(-1e9 + zero);
        data[2] = f32tof16(1 / zero);
        data[3] = uint(lerp(1e9, 3, 1 + zero));
        data[4] = isnan(pow(zero, zero));
        data[5] = uint(saturate(zero / zero) + max(zero / zero, 7));
        """).gives(0x3C00, 0xFBFF, 0x7C00, 0, 1, 7);
        Emulated.glsl(1, "", """
        float zero = float(id);
        data[0] = packHalf2x16(vec2(1.0009, -1e9) + zero);
        data[1] = uint(mix(1e9, 3.0, 1.0 + zero));
        """).gives(0xFC00_3C01, 3);
    }
}
