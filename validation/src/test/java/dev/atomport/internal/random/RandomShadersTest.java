package dev.atomport.internal.random;

import dev.atomport.Language;
import dev.atomport.internal.validate.ToolException;
import dev.atomport.internal.vulkan.VulkanDevice;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * {@code -Drandom.shaders} sets how many shaders each language gets, and {@code -Drandom.seed} which. The device
 * takes most of the time; {@code -Drandom.deviceEvery=N} gives it one shader in N.
 */
class RandomShadersTest {
    private static final int DECISIONS = 1500;

    private static VulkanDevice device;
    private static PortTrial trial;

    @BeforeContainer
    static void open() {
        try {
            device = VulkanDevice.open();
        } catch (ToolException e) {
            System.err.println("random shaders run on the emulator alone: " + e.getMessage());
        }
        trial = new PortTrial(device, Integer.getInteger("random.deviceEvery", 1));
    }

    @AfterContainer
    static void close() {
        if (device != null) {
            device.close();
        }
    }

    @Property(edgeCases = EdgeCasesMode.NONE)
    @AddLifecycleHook(Settings.class)
    void hlslPortsComputeTheSame(@ForAll("hlsl") String shader) {
        trial.run(Language.HLSL, shader);
    }

    @Property(edgeCases = EdgeCasesMode.NONE)
    @AddLifecycleHook(Settings.class)
    void glslPortsComputeTheSame(@ForAll("glsl") String shader) {
        trial.run(Language.GLSL, shader);
    }

    @Provide
    Arbitrary<String> hlsl() {
        return shaders(new HlslWording());
    }

    @Provide
    Arbitrary<String> glsl() {
        return shaders(new GlslWording());
    }

    private static Arbitrary<String> shaders(Wording wording) {
        return Arbitraries.integers()
                .between(0, Short.MAX_VALUE)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofMaxSize(DECISIONS)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(numbers -> RandomShader.of(wording, numbers));
    }

    /** Takes the count and the seed from system properties. */
    static final class Settings implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
                throws Throwable {
            context.attributes().setTries(Integer.getInteger("random.shaders", 25));
            context.attributes().setSeed(System.getProperty("random.seed", "1"));
            return property.execute();
        }
    }
}
