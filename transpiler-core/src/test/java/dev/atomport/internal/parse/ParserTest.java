package dev.atomport.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private List<DeclSyntax> parse(String text, Language language) {
        return DeepStack.call(() -> {
            TokenStream tokens = Preprocessor.run(Source.of("s", text), language, Options.defaults(), diagnostics);
            return Parser.parse(tokens, language, diagnostics).declarations();
        });
    }

    private List<String> errors() {
        return diagnostics.list().stream()
                .map(d -> d.location() + " " + d.message())
                .toList();
    }

    @Test
    void qualifiersStandAloneWhateverTheirLayoutHolds() {
        List<DeclSyntax> all = parse(
                "layout(local_size_x = (2 * (3))) in; invariant a, b; layout(location = (1)) in vec2 c;",
                Language.GLSL);
        assertEquals(List.of(), errors());
        assertEquals(
                List.of(DeclSyntax.Qualifiers.class, DeclSyntax.Qualifiers.class, DeclSyntax.Variables.class),
                all.stream().map(Object::getClass).toList());
    }

    /** The tree of an HLSL expression, with every operation in parentheses. */
    private String shape(String expression) {
        List<DeclSyntax> all =
                parse("struct S {}; template<class T> T id(T x); int v = " + expression + ";", Language.HLSL);
        assertEquals(List.of(), errors());
        return shape(((DeclSyntax.Variables) all.get(2)).declarators().get(0).initialiser());
    }

    private static String shape(ExprSyntax expr) {
        if (expr instanceof ExprSyntax.Binary e) {
            return "(" + shape(e.left()) + e.operator() + shape(e.right()) + ")";
        } else if (expr instanceof ExprSyntax.Ternary e) {
            return "(" + shape(e.condition()) + "?" + shape(e.whenTrue()) + ":" + shape(e.whenFalse()) + ")";
        } else if (expr instanceof ExprSyntax.Unary e) {
            return e.postfix()
                    ? "(" + shape(e.operand()) + e.operator() + ")"
                    : "(" + e.operator() + shape(e.operand()) + ")";
        } else if (expr instanceof ExprSyntax.Cast e) {
            return "(cast " + e.type().name().text() + " " + shape(e.operand()) + ")";
        } else if (expr instanceof ExprSyntax.Call e) {
            return shape(e.callee())
                    + e.arguments().stream().map(ParserTest::shape).toList();
        } else if (expr instanceof ExprSyntax.Member e) {
            return shape(e.base()) + "." + shape(e.name());
        } else if (expr instanceof ExprSyntax.TypeArgument e) {
            return "type " + shape(e.type().name());
        }
        return expr instanceof ExprSyntax.Name e ? shape(e.name()) : ((ExprSyntax.Literal) expr).text();
    }

    private static String shape(NameSyntax name) {
        List<ExprSyntax> arguments = name.last().arguments();
        return name.text()
                + (arguments == null
                        ? ""
                        : arguments.stream().map(ParserTest::shape).collect(Collectors.joining(",", "<", ">")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        a - b - c * d                  @ ((a-b)-(c*d))
        a | b & c == d << 1            @ (a|(b&(c==(d<<1))))
        a = b += c                     @ (a=(b+=c))
        a ? b : c ? d : e = f          @ (a?b:(c?d:(e=f)))
        a || b ? c, d : e              @ ((a||b)?(c,d):e)
        -a++ + - -b                    @ ((-(a++))+(-(-b)))
        (a) - b                        @ (a-b)
        (S) - b                        @ (cast S (-b))
        (float3) a.x * 2               @ ((cast float3 a.x)*2)
        (float3(a)) - b                @ (float3[a]-b)
        (unsigned int) a               @ (cast unsigned int a)
        a < b > (c)                    @ ((a<b)>c)
        b.template Load<int>(0)        @ b.Load<type int>[0]
        id<int>(c)                     @ id<type int>[c]
        id < b                         @ (id<b)
        b.Load<vector<half, N + 1>>(0) >> 2 @ (b.Load<type vector<type half,(N+1)>>[0]>>2)
        sizeof(S) + sizeof(a)          @ (sizeof[type S]+sizeof[a])
        sample + line                  @ (sample+line)
        """)
    void groupsAsCDoes(String expression, String expected) {
        assertEquals(expected, shape(expression));
    }

    @Test
    void readsHlslDeclarations() {
        List<DeclSyntax> all = parse("""
                [[vk::binding(1, 2)]] cbuffer C : register(b0, space1) { row_major float4x4 m : packoffset(c0.x); }
                namespace n { enum class E : uint { A = 1, B, }; using U = uint; }
                struct D : public B { uint a : 3, : 0, b : 5; D operator+(D o) const { return o; } operator float() { return 0; } };
                SamplerState s { Filter = MIN_MAG_MIP_LINEAR; };
                technique10 T { pass P { SetVertexShader(0); } }
                [numthreads(1, 1, 1)] void D::f(void) : SV_Target;
                """, Language.HLSL);
        assertEquals(List.of(), errors());
        assertEquals(
                List.of("Block", "Namespace", "Variables", "Variables", "Function"),
                all.stream()
                        .map(declaration -> declaration.getClass().getSimpleName())
                        .toList());
        assertEquals(
                "vk::binding",
                ((DeclSyntax.Block) all.get(0)).header().attributes().get(0).name());
        DeclSyntax.Struct struct =
                (DeclSyntax.Struct) ((DeclSyntax.Variables) all.get(2)).type().definition();
        assertEquals("B", struct.bases().get(0).text());
        assertEquals(
                "operator+",
                ((DeclSyntax.Function) struct.members().get(1)).name().text());
        assertEquals(List.of(), ((DeclSyntax.Function) all.get(4)).parameters());
    }

    @Test
    void readsGlslDeclarations() {
        List<DeclSyntax> all = parse("""
                precision highp float;
                layout(local_size_x = 8, local_size_y = N * 2) in;
                layout(std430) buffer;
                layout(shared, binding = 0) readonly buffer B { float[2] a[]; } b[3];
                void main() { float[2] x = float[](1.0, 2.0); x[0] = 1.0; int sample = 0; [[unroll]] for (;;) {} }
                """, Language.GLSL);
        assertEquals(List.of(), errors());
        assertEquals(
                "float", ((DeclSyntax.Qualifiers) all.get(0)).names().get(0).text());
        assertEquals(2, ((DeclSyntax.Qualifiers) all.get(1)).attributes().size());
        assertEquals("b", ((DeclSyntax.Block) all.get(3)).instance().name().text());
        assertEquals(
                List.of("Declaration", "Expression", "Declaration", "For"),
                ((DeclSyntax.Function) all.get(4))
                        .body().statements().stream()
                                .map(s -> s.getClass().getSimpleName())
                                .toList());
    }

    @Test
    void reportsEachBadStatementAndGoesOn() {
        List<DeclSyntax> all = parse("""
                void f() {
                    int a = 1
                    a = 2;
                    a = (2 + );
                    if (a { a = 3; }
                }
                int 4;
                void g() {}
                """, Language.GLSL);
        assertEquals(
                List.of(
                        "s:2:13 expected ';' before 'a'",
                        "s:4:14 expected an expression before ')'",
                        "s:5:11 expected ')' before '{'",
                        "s:7:5 expected ';' before '4'"),
                errors());
        assertEquals(2, all.size());
    }

    @Test
    void anUnclosedFunctionIsReportedAtTheEnd() {
        parse("void f() {\n int a;\n", Language.HLSL);
        assertEquals(List.of("s:3:1 expected '}' before the end of the file"), errors());
    }

    @ParameterizedTest
    @CsvSource({
        "(, nested-too-deeply",
        "a +, chain-too-long",
        "-, chain-too-long",
        "a ? , chain-too-long",
        "a., nested-too-deeply"
    })
    void endlessNestingIsAnError(String repeated, String code) {
        parse("int v = " + (repeated + " ").repeat(20_000) + "a;", Language.HLSL);
        assertEquals(code, diagnostics.list().get(0).code());
    }

    @Test
    void backtrackingIsBounded() {
        parse("int v = " + "(int[".repeat(60) + "1" + "]+1)".repeat(60) + ";", Language.HLSL);
        assertEquals("too-ambiguous", diagnostics.list().get(0).code());
    }
}
