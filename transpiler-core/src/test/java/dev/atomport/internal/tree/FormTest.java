package dev.atomport.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class FormTest {
    private static final String SHADER = """
            #version 450
            layout(local_size_x = 4) in;
            const uint N = 4u;
            buffer Data { uint data[N]; };
            uint twice(uint value) { return value * 2u; }
            void main() {
                uint kept = 1u + 2u;
                data[0] = twice(kept) + atomicAdd(data[1], 3u);
            }
            """;

    private static Shader read() {
        return Objects.requireNonNull(
                ShaderReader.read(Source.of("a.comp", SHADER), Options.defaults(), new Diagnostics()));
    }

    private static List<String> expressionsShown(Form... concerns) {
        List<String> shown = new ArrayList<>();
        new Walker(concerns) {
            @Override
            public void expression(Expr expr) {
                shown.add(expr.getClass().getSimpleName());
                super.expression(expr);
            }
        }.shader(read());
        return shown;
    }

    @Test
    void aShaderHoldsWhatAnyNodeDoes() {
        assertTrue(read().needs(Form.ATOMIC));
        assertFalse(read().needs(Form.TEXTURE, Form.SWITCH));
    }

    @Test
    void aWalkerIsShownOnlyThePathsToItsConcerns() {
        assertEquals(List.of("Assign", "Binary", "Atomic"), expressionsShown(Form.ATOMIC));
    }

    @Test
    void aCheckShowsEveryNode() {
        assertEquals(expressionsShown(), Skipping.without(() -> expressionsShown(Form.ATOMIC)));
    }

    @Test
    void aRewriterWithoutWorkReturnsTheShaderItself() {
        Shader shader = read();
        assertSame(shader, new Rewriter(Form.TEXTURE) {}.rewrite(shader));
    }

    @Test
    void aRewriterThatChangesNothingReturnsTheShaderItself() {
        Shader shader = Objects.requireNonNull(ShaderReader.read(
                Source.of(
                        "a.hlsl", "RWBuffer<int> b; static int c = 1; [numthreads(1, 1, 1)] void main() { b[0] = c; }"),
                Options.defaults(),
                new Diagnostics()));
        assertSame(shader, new Rewriter(Form.RESOURCE, Form.PRIVATE) {}.rewrite(shader));
    }

    @Test
    void whatIsEmittedStandsBeforeTheDeclarationThatCausedIt() {
        Shader shader = read();
        Decl remark = new Decl.Remark("atomics follow", shader.entry().origin());
        List<Decl> expected = new ArrayList<>(shader.declarations());
        expected.add(expected.size() - 1, remark);
        Shader remarked = new Rewriter(Form.ATOMIC) {
            @Override
            protected Decl declaration(Decl declaration) {
                emit(remark);
                return declaration;
            }
        }.rewrite(shader);
        assertEquals(expected, remarked.declarations());
    }

    @Test
    void aReplacedLocalIsFollowedBeyondTheConcerns() {
        Shader renamed = new Rewriter(Form.ATOMIC) {
            @Override
            protected List<Stmt> statements(List<Stmt> statements) {
                Variable kept = ((Stmt.Declare) statements.get(0)).variable();
                remember(kept, kept.withName("renamed"));
                return super.statements(statements);
            }
        }.rewrite(read());
        List<String> locals = new ArrayList<>();
        new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.LOCAL) {
                    locals.add(ref.variable().name());
                }
                super.expression(expr);
            }
        }.shader(renamed);
        assertEquals(List.of("renamed"), locals);
    }

    @Test
    void everyFormHasABitOfItsOwn() {
        assertEquals(Form.values().length - 1, Long.bitCount(Form.union(Form.values())), "HANDLE alone has none");
    }
}
