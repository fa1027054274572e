package dev.atomport.internal.vulkan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkLayerProperties;

/** The loader takes layers from the environment, so the scenarios run in a process of their own. */
class ValidationLayerTest {
    private static final String LAYER = "VK_LAYER_KHRONOS_validation";

    private static boolean isInstalled() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer count = stack.callocInt(1);
            VK10.vkEnumerateInstanceLayerProperties(count, null);
            var layers = VkLayerProperties.calloc(count.get(0), stack);
            VK10.vkEnumerateInstanceLayerProperties(count, layers);
            return layers.stream().anyMatch(layer -> layer.layerNameString().equals(LAYER));
        }
    }

    @Test
    void hasNothingToSayOfTheRunner(@TempDir Path directory) throws IOException, InterruptedException {
        TestDevice.openOrSkip().close();
        Assumptions.assumeTrue(isInstalled(), "needs the Khronos validation layer");
        Path settings = Files.writeString(directory.resolve("vk_layer_settings.txt"), """
                khronos_validation.report_flags = error,warn
                khronos_validation.debug_action = VK_DBG_LAYER_ACTION_LOG_MSG
                khronos_validation.log_filename = stdout
                """);
        Path output = directory.resolve("output");
        Path errors = directory.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LayerScenarios.class.getName())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().put("VK_INSTANCE_LAYERS", LAYER);
        builder.environment().put("VK_LAYER_SETTINGS_PATH", settings.toString());
        Process process = builder.start();
        boolean ended = process.waitFor(10, TimeUnit.MINUTES);
        process.destroyForcibly();
        String printed = Files.readString(output);
        assertTrue(ended && process.exitValue() == 0, printed + Files.readString(errors));
        int end = printed.indexOf(LayerScenarios.END);
        assertEquals("", printed.substring(0, end));
        assertTrue(printed.contains("VUID-VkFenceCreateInfo-flags"), "the layer missed a deliberate misuse");
    }
}
