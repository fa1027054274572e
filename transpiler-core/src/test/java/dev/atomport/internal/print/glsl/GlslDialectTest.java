package dev.atomport.internal.print.glsl;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.fromHlsl;

import org.junit.jupiter.api.Test;

class GlslDialectTest {
    @Test
    void aParameterSaysInOnlyIfTheSourceDoes() {
        assertHas("int add(in int a, const int b)", fromHlsl("int add(in int a, const int b) { return a + b; }", ""));
    }
}
