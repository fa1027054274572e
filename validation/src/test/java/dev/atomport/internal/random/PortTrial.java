package dev.atomport.internal.random;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Validators;
import dev.atomport.internal.validate.Verdict;
import dev.atomport.internal.vulkan.VulkanDevice;
import dev.atomport.internal.vulkan.VulkanKernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Ports a shader on the generator's resources, and holds the port to the validator, the emulator and a device. */
final class PortTrial {
    static final Dispatch DISPATCH =
            Dispatch.of(Wording.GROUPS, 1, 1).withSubgroupSize(Wording.LANES * Wording.SPACING);

    private final Validator validator = Validators.open(Validators.Kind.EMBEDDED, null, System.getenv());
    private final @Nullable VulkanDevice device;

    private final int deviceEvery;

    /** Which shaders go to the device depends on their text alone, so that a failure can be repeated. */
    PortTrial(@Nullable VulkanDevice device, int deviceEvery) {
        this.deviceEvery = deviceEvery;
        this.device = device;
    }

    /** Fails with the source and its port unless all agree. */
    void run(Language language, String text) {
        run(language, text, UnaryOperator.identity());
    }

    /** The same with a fault planted in the port that the emulator runs. */
    void run(Language language, String text, UnaryOperator<String> fault) {
        Source source = Source.of(language == Language.HLSL ? "random.hlsl" : "random.comp", text);
        Options options =
                Options.builder().language(language).stage(Stage.COMPUTE).build();
        Translation port = Atomport.translate(source, options);
        Function<Object, String> report = what -> what + "\n\n" + text + "\n" + port.text();
        assertTrue(port.succeeded(), () -> report.apply("no port: " + port.diagnostics()));
        Candidate ported = Candidate.ofPort("port", port, options);
        Verdict verdict = validator.validate(ported);
        assertFalse(
                verdict.failed(),
                () -> report.apply("invalid port: "
                        + verdict.diagnostics().stream()
                                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                                .toList()));

        Program before = compile(source, language, report);
        Program after = compile(Source.of("port", fault.apply(port.text())), language.other(), report);
        List<Resource> inputs = inputs(text.hashCode());
        List<Resource> expected = emulate(before, inputs, Schedule.IN_ORDER, report);
        requireSame(expected, emulate(after, inputs, new Schedule(2), report), "the port", report);
        if (device != null && new SplittableRandom(text.hashCode()).nextInt(deviceEvery) == 0) {
            Program glsl = language == Language.GLSL ? before : after;
            List<Resource> actual = inputs.stream().map(Resource::copy).toList();
            try (VulkanKernel kernel =
                    device.compile(language == Language.GLSL ? source : ported.source(), Options.defaults(), glsl)) {
                kernel.accept(bind(glsl, actual), DISPATCH);
            }
            requireSame(expected, actual, "the device", report);
        }
    }

    private static Program compile(Source source, Language language, Function<Object, String> report) {
        Diagnostics diagnostics = new Diagnostics();
        Shader shader = ShaderReader.read(
                source,
                Options.builder().language(language).stage(Stage.COMPUTE).build(),
                diagnostics);
        assertNotNull(shader, () -> report.apply("unreadable: " + diagnostics.list()));
        return Program.compile(shader);
    }

    static List<Resource> inputs(int seed) {
        ImageShape shape = new ImageShape(ImageShape.View.D2, RandomInputs.IMAGE_WIDTH, RandomInputs.IMAGE_HEIGHT, 1);
        List<Resource> resources = new ArrayList<>();
        for (byte[] bytes : RandomInputs.of(seed)) {
            boolean image = resources.size() == RandomInputs.IMAGE_BINDING;
            resources.add(image ? Resource.image(bytes, TexelFormat.R32UI, shape) : Resource.buffer(bytes));
        }
        return resources;
    }

    static BoundResources bind(Program program, List<Resource> resources) {
        BoundResources bound = new BoundResources();
        program.slots().forEach(slot -> bound.bind(slot, 0, resources.get(slot.binding())));
        return bound;
    }

    private static List<Resource> emulate(
            Program program, List<Resource> inputs, Schedule schedule, Function<Object, String> report) {
        List<Resource> resources = inputs.stream().map(Resource::copy).toList();
        List<Finding> findings = program.run(
                        bind(program, resources),
                        DISPATCH.withSchedule(schedule).checkingRaces())
                .findings();
        assertTrue(
                findings.isEmpty(),
                () -> report.apply("finding: " + findings.get(0).diagnostic()));
        return resources;
    }

    private static void requireSame(
            List<Resource> expected, List<Resource> actual, String who, Function<Object, String> report) {
        for (int binding = 0; binding < RandomInputs.BINDINGS; binding++) {
            int offset = Arrays.mismatch(
                    expected.get(binding).bytes(), actual.get(binding).bytes());
            if (offset >= 0) {
                fail(report.apply(
                        who + " differs from the emulated source at binding " + binding + ", byte " + offset));
            }
        }
    }
}
