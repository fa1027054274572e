package dev.atomport.internal.tree;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class TreeValidatorTest {
    private static final Shader SHADER =
            Objects.requireNonNull(ShaderReader.read(Source.of("a.comp", """
                    #version 450
                    layout(local_size_x = 1) in;
                    shared uint total;
                    void main() {
                        uint step = 2u;
                        while (total < 9u) { atomicAdd(total, step); break; }
                    }
                    """), Options.defaults(), new Diagnostics()));

    private static void assertFault(String fault, Rewriter pass) {
        String message = assertThrows(IllegalStateException.class, () -> pass.rewrite(SHADER))
                .getMessage();
        assertTrue(message.contains(fault), message);
    }

    private static Rewriter changing(UnaryOperator<Stmt> change) {
        return new Rewriter() {
            @Override
            protected Stmt statement(Stmt stmt) {
                return change.apply(super.statement(stmt));
            }
        };
    }

    @Contract(rejects = Form.ATOMIC)
    private static final class ComesTooEarly extends Rewriter {}

    @Contract(removes = Form.LOOP)
    private static final class LeavesWork extends Rewriter {}

    @Contract(rejects = Form.RAW, removes = Form.SEQUENCE)
    private static final class Sound extends Rewriter {}

    @Test
    void aPassIsHeldToItsContract() {
        assertFault("is given ATOMIC at a.comp:4", new ComesTooEarly());
        assertFault("leaves LOOP", new LeavesWork());
        assertDoesNotThrow(() -> new Sound().rewrite(SHADER));
    }

    @Test
    void aLostDeclarationIsFound() {
        assertFault(
                "leaves UNDECLARED_SYMBOL at a.comp:6",
                changing(stmt -> stmt instanceof Stmt.Declare ? new Stmt.Group(List.of(), stmt.origin()) : stmt));
    }

    @Test
    void aWrongTypeIsFound() {
        assertFault(
                "leaves INEXACT_TYPE",
                changing(stmt -> stmt instanceof Stmt.Declare declare
                        ? new Stmt.Declare(declare.variable(), Exprs.integer(2, stmt.origin()), stmt.origin())
                        : stmt));
    }

    @Test
    void aJumpOutsideItsLoopIsFound() {
        assertFault("a stray break", changing(stmt -> stmt instanceof Stmt.While loop ? loop.body() : stmt));
    }

    @Test
    void theTargetsOwnWordsMustBeAnnounced() {
        assertFault(
                "leaves SPELLED",
                changing(stmt -> stmt instanceof Stmt.Evaluate
                        ? Exprs.evaluate(Exprs.spelled("wait", List.of(), Type.VOID, stmt.origin()))
                        : stmt));
    }
}
