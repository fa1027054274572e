package dev.atomport.samples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.validate.ToolException;
import dev.atomport.internal.vulkan.VulkanDevice;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The emulator shares its readers with the translator, so a real driver is its second opinion. */
class DriverAgreementTest {
    @BeforeAll
    static void needsADriver() {
        try {
            VulkanDevice.open().close();
        } catch (ToolException e) {
            Assumptions.abort(e.getMessage());
        }
    }

    @ParameterizedTest
    @MethodSource("dev.atomport.samples.Sample#compute")
    void theDriverGivesWhatTheJobExpects(Sample sample) {
        String out = Sample.succeed("run", sample.source(), "--job", sample.job(), "--device", "vulkan");
        assertTrue(out.endsWith("the results are as the job expects\n"), out);
    }

    @ParameterizedTest
    @MethodSource("dev.atomport.samples.Sample#compute")
    void theDriverAgreesWithTheEmulator(Sample sample) {
        for (String out : List.of(
                Sample.succeed("verify", sample.source(), "--job", sample.job(), "--device", "vulkan"),
                Sample.succeed("verify", sample.source(), "--device", "vulkan"))) {
            assertTrue(out.matches("(?s).*source and port agree.*; [1-9]\\d* runs? on .*"), out);
        }
    }
}
