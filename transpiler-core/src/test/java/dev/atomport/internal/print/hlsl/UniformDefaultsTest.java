package dev.atomport.internal.print.hlsl;

import dev.atomport.Stage;
import dev.atomport.internal.stage.normalise.StagePorts;
import org.junit.jupiter.api.Test;

class UniformDefaultsTest {
    private static String port(String globals) {
        return StagePorts.port(Stage.VERTEX, StagePorts.glsl(globals + "void main() {}"));
    }

    @Test
    void anInitialiserStaysAsAComment() {
        StagePorts.assertHas(
                port("uniform float a = 1.0 /* one */ + 2.0, b;"), "float a /* = 1.0 / * one * / + 2.0 */,", "b;");
    }

    @Test
    void aLayoutIsNoInitialiser() {
        StagePorts.assertLacks(port("layout(binding = 0) uniform U { layout(offset = 0) float a; };"), "/*");
    }
}
