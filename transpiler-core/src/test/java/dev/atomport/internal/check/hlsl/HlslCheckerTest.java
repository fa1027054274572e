package dev.atomport.internal.check.hlsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HlslCheckerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                    | x = 1;                          | 'x' is not declared
            ""                                    | Missing m; m.x = m.y;           | 'Missing' is not a type
            ""                                    | int x; float x;                 | already defined
            ""                                    | float3 v = float2(1, 2);        | cannot convert float2 to float3
            ""                                    | float3 v = { 1, 2 };            | takes 3 components, but 2
            ""                                    | float2 v; v.xx = 1;             | repeats a component
            ""                                    | float2 v; v.z = 1;              | no member 'z'
            ""                                    | float x = 1; x <<= 1;           | cannot be applied to float
            ""                                    | const int x = 1; x++;           | the constant 'x'
            ""                                    | bool2 b; b = b && b;            | use and()
            ""                                    | bool2 b; if (b) {}              | use any() or all()
            ""                                    | int n = 2; float a[n];          | must be a constant integer
            ""                                    | float a[0];                     | must be from 1
            ""                                    | float a[65536][65536];          | more than 16777216 components
            ""                                    | break;                          | not allowed here
            ""                                    | switch (1) { case 1: case 1: ; } | already has that label
            ""                                    | uint16_t x;                     | --enable-16bit-types
            ""                                    | float2x2 m; length(m);          | no 'length' takes (float2x2)
            [[vk::image_format("rgba8")]] RWTexture2D<uint> t; | t[int2(0, 0)] = 1; | does not give uint
            ""                                    | int x = 09;                     | not a valid number
            ""                                    | Buffer<int> b = ResourceDescriptorHeap; | only be indexed
            ""                                    | vk::ReadClock(1);                    | extension of DXC's
            float scale;                          | scale = 1;                      | the host supplies
            Texture2D t; SamplerState s;          | t.SampleCmp(s, 0.5, 0.5);       | no 'SampleCmp' takes
            void f(int a, float b) {} void f(float a, int b) {} | f(1.0f, 1.0f);    | ambiguous
            void f(out int a) {}                  | f(1);                           | a temporary value
            ""                                    | float3 v; v[3] = 1;             | must be from 0 to 2, not 3
            StructuredBuffer<int> b;              | int x = b[-1];                  | must be from 0
            [[vk::constant_id(true)]] const int N = 1; | int x = N;                 | must be a constant integer
            ""                                    | int n; struct L { int f() { return n; } } l; l.f(); | uses the local 'n'
            int f() {}                            | f();                            | must return int
            [[vk::constant_id(-1)]] const int N = 1; | int x = N;                   | must be from 0
            void f();                             | f();                            | never defined
            void g(); void f() { g(); } void g() { f(); } | f();                    | cannot recurse
            struct S { int a; };                  | S s; s = s + s;                 | cannot be applied to S
            struct S { Missing m; };              | S s;                            | 'S' cannot be used: 'Missing' is not a type
            cbuffer C { Missing m; int a; }       | int x = a;                      | 'a' cannot be used
            _Static_assert(1 > 2, 0);             | ""                              | static assertion
            template<int N> int f() { return f<N + 1>(); } | f<0>();                | more than 128 deep
            template<int N> struct S { S<N + 1> s; };      | S<0> s;                | more than 128 deep
            """)
    void reportsOneClearError(String declarations, String statements, String message) {
        CheckedHlsl.of(declarations, statements).assertRefused(message);
    }

    @Test
    void aLateDefinitionMayInstantiateAStructWithTemplates() {
        String declarations = "template<class T> T f(T x);"
                + "template<class T> struct Box { T v; template<class U> U as() { return v; } };"
                + "template<class T> Box<T> f(T x, T y) { return (Box<T>) x; } template<class T> T f(T x) { return x; }";
        assertEquals(1, CheckedHlsl.of(declarations, "f(1);").functions("f").size());
    }

    @Test
    void whatOnlyTheTargetRejectsIsAWarning() {
        CheckedHlsl checked = CheckedHlsl.of(
                "Texture2D t; [[vk::image_format(\"rgb8\")]] RWTexture2D<float> u;",
                "t.Load(0, int2(-8, 7)); t.Load(0, int2(0, 8));");
        assertEquals(
                List.of("hlsl-unknown-format", "hlsl-large-offset"),
                checked.diagnostics().stream().map(Diagnostic::code).toList());
        assertEquals(List.of(), checked.errors());
    }

    @Test
    void printfLeavesAWarningAndItsSideEffects() {
        CheckedHlsl checked = CheckedHlsl.of("", "int x = 0; printf(\"%d %d\", -x, x++);");
        assertEquals("hlsl-print-dropped", checked.diagnostics().get(0).code());
        assertEquals(
                List.of(UnaryOp.POST_INCREMENT),
                checked.all(Expr.Unary.class).stream().map(Expr.Unary::op).toList());
    }

    @Test
    void aStatementThatOnlyNamesAResourceVanishes() {
        assertEquals(
                List.of(), CheckedHlsl.of("RWStructuredBuffer<int> b;", "b;").all(Expr.class));
    }

    @Test
    void goesOnAfterAFaultyStatement() {
        List<Diagnostic> errors =
                CheckedHlsl.of("", "int a = one;\nif (two) { three(); }").errors();
        assertEquals(
                List.of(2, 3, 3),
                errors.stream().map(error -> error.location().line()).toList());
    }

    @Test
    void whatTheEntryDoesNotReachMayBeUnportable() {
        CheckedHlsl checked = CheckedHlsl.of("void trace() { abort(); } void plain() {}", "plain();");
        assertEquals(List.of(), checked.functions("trace"));
        assertEquals(1, checked.functions("plain").size());
    }

    @Test
    void anIntegerLiteralKeepsItsSpellingUnderAConversion() {
        Expr.Convert convert =
                CheckedHlsl.of("", "uint x = 0x10;").all(Expr.Convert.class).get(0);
        assertFalse(convert.written());
        assertEquals(
                "0x10", assertInstanceOf(Expr.Literal.class, convert.operand()).spelling());
    }

    @Test
    void literalArithmeticNeedsNo64BitType() {
        CheckedHlsl checked =
                CheckedHlsl.of("", "uint a = (1 << 32) - 1, b = a & ~0x80000000; float c = 1.0 / 4294967296;");
        assertEquals(
                Set.of(32),
                Set.copyOf(checked.all(Expr.class).stream()
                        .map(expr -> Types.kind(expr.type()).bits())
                        .toList()));
    }

    @Test
    void before2021OnlySideEffectsCostTheOperator() {
        Options old = Options.builder().hlslVersion(2018).build();
        String declarations = "static bool a, b; bool f() { return a; }";
        assertEquals(
                List.of(),
                CheckedHlsl.of(declarations, "a = a && b ? a : b;", old).all(Expr.Intrinsic.class));
        assertEquals(
                Builtin.AND,
                CheckedHlsl.of(declarations, "a = a && f();", old)
                        .all(Expr.Intrinsic.class)
                        .get(0)
                        .builtin());
        assertEquals(List.of(), CheckedHlsl.of(declarations, "a = a && f();").all(Expr.Intrinsic.class));
    }

    @Test
    void halfIsAFloatOfMediumPrecisionUnless16BitTypesAreOn() {
        Variable plain = CheckedHlsl.of("static half2 h;", "")
                .shader()
                .all(Decl.Global.class)
                .get(0)
                .variable();
        assertEquals(Types.vector(ScalarKind.FLOAT, 2), plain.type());
        assertTrue(plain.has(Qualifier.MEDIUM_PRECISION));
        Options native16 = Options.builder().enable16BitTypes(true).build();
        Variable narrow = CheckedHlsl.of("static half2 h;", "", native16)
                .shader()
                .all(Decl.Global.class)
                .get(0)
                .variable();
        assertEquals(Types.vector(ScalarKind.HALF, 2), narrow.type());
    }

    @Test
    void aPrototypeSharesTheSymbolOfItsDefinition() {
        CheckedHlsl checked =
                CheckedHlsl.of("int f(int); int g() { return f(1); } int f(int named) { return named; }", "g();");
        assertEquals(1, Set.copyOf(checked.functions("f")).size());
        assertEquals(
                "named",
                checked.all(Expr.Call.class)
                        .get(0)
                        .function()
                        .parameters()
                        .get(0)
                        .name());
    }
}
