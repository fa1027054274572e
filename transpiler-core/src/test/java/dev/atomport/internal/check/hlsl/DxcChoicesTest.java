package dev.atomport.internal.check.hlsl;

import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static dev.atomport.internal.print.Ports.messages;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where DXC means something else than C++ would. Each expectation was taken from DXC. */
class DxcChoicesTest {
    private static final String BOOLS = "bool a = data[0] > 0, b = data[1] > 0;\n";

    private static List<Type> calledWith(String declarations, String statements) {
        return CheckedHlsl.of(declarations, statements).all(Expr.Call.class).stream()
                .map(call -> call.function().parameters().get(0).type())
                .toList();
    }

    @Test
    void aBitwiseOperatorOnBoolsGivesAnInt() {
        assertEquals(
                List.of(Type.INT, Type.INT, Type.INT, Type.INT, Type.BOOL, Type.BOOL),
                calledWith(
                        "void f(bool x) {} void f(int x) {}",
                        "bool a, b; f(a & b); f(a ^ b); f(a | b & a); f(a ? a & b : b); f(a && b); f(a &= b);"));
    }

    @Test
    void whereABoolIsWantedAgainNoConversionShows() {
        String port = body(fromHlsl("", BOOLS + "if (a & b | !a) b &= a ? a ^ b : false;"));
        assertTrue(port.contains("if (a && b || !a)") && !port.contains("int("), port);
    }

    @Test
    void aBuiltInThatFitsHidesTheShadersOwnFunction() {
        String own = "int abs(int x) { return 9; }";
        assertEquals(List.of(), calledWith(own, "int i = -1; i = abs(i);"));
        assertEquals(
                1,
                messages(fromHlsl(own, "int i = -1;\ndata[0] = abs(i);"), "hlsl-built-in-wins")
                        .size());
    }

    @Test
    void oneThatDoesNotFitLeavesItInSight() {
        String own = "float fma(float a, float b, float c) { return a; } float cross(float2 a, float2 b) { return 1; }"
                + "float length(float2x2 m) { return 1; } namespace n { float cos(float x) { return x; } }";
        assertEquals(
                4,
                calledWith(own, "float x; fma(x, x, x); cross(x.xx, x.xx); length((float2x2) x); n::cos(x);")
                        .size());
    }

    @Test
    void aMethodIsNeverHidden() {
        String own = "struct S { static float abs(float x) { return 9; } static void g(float x) { abs(x); } };";
        assertEquals(2, calledWith(own, "S::g(1);").size());
    }

    @Test
    void literalsAreComparedInDoublePrecision() {
        assertEquals(
                "bool a = false;\nbool b = 0.5 < 1.0;\n",
                body(fromHlsl("", "bool a = 0.1 + 0.2 == 0.3;\nbool b = 0.5 < 1.0;")));
    }
}
