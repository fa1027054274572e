package dev.atomport.internal.check.entry;

import static dev.atomport.internal.check.entry.StagePorts.assertHas;
import static dev.atomport.internal.check.entry.StagePorts.assertLacks;
import static dev.atomport.internal.check.entry.StagePorts.assertRefused;
import static dev.atomport.internal.check.entry.StagePorts.port;

import dev.atomport.Stage;
import org.junit.jupiter.api.Test;

class RefuseSubpassInputsTest {
    private static final String RESOURCES =
            "[[vk::input_attachment_index(0)]] SubpassInput albedo; Buffer<float4> corners;";
    private static final String PIPELINE = RESOURCES
            + "float4 vs() : SV_Position { return corners[0]; } float4 ps() : SV_Target { return albedo.SubpassLoad(); }";

    @Test
    void anotherStageLeavesItOutAndItsBindingFree() {
        assertLacks(port(Stage.VERTEX, PIPELINE), "subpassInput");
        assertHas(port(Stage.VERTEX, PIPELINE), "binding = 1", "corners");
    }

    @Test
    void aFragmentShaderKeepsIt() {
        assertHas(port(Stage.FRAGMENT, PIPELINE), "subpassInput albedo");
    }

    @Test
    void readingItElsewhereIsAnError() {
        assertRefused(
                "subpass-outside-fragment",
                Stage.VERTEX,
                RESOURCES + "float4 main() : SV_Position { return albedo.SubpassLoad(); }");
    }
}
