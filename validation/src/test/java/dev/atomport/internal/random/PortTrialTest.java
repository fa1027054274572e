package dev.atomport.internal.random;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Language;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A trial that cannot fail would make the random shaders worthless. */
class PortTrialTest {
    private static final String SHADER = """
            #version 450
            layout(local_size_x = 8) in;
            layout(binding = 0) buffer Cells { uint cells[]; };
            void main() { atomicXor(cells[gl_GlobalInvocationID.x], 5u); }
            """;

    private static String failure(String source, UnaryOperator<String> fault) {
        return assertThrows(AssertionError.class, () -> new PortTrial(null, 1).run(Language.GLSL, source, fault))
                .getMessage();
    }

    @Test
    void noticesAWrongPort() {
        assertTrue(failure(SHADER, port -> port.replace("InterlockedXor", "InterlockedOr"))
                .startsWith("the port differs"));
    }

    @Test
    void noticesARace() {
        assertTrue(failure(SHADER.replace("atomicXor(", "cells[0] = atomicXor("), port -> port)
                .startsWith("finding"));
    }
}
