package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import dev.atomport.internal.validate.ToolException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Holds a shader to the features and limits of a device, before the driver sees it. */
final class ShaderRequirements {
    /** By the name of an extension or the number of a capability. */
    private static final Map<String, Requirement> KNOWN = read();

    /** The feature is empty if every Vulkan 1.2 device has what is asked for. */
    private record Requirement(String purpose, String feature) {}

    private ShaderRequirements() {}

    private static Map<String, Requirement> read() {
        try (InputStream table =
                Objects.requireNonNull(ShaderRequirements.class.getResourceAsStream("spirv-requirements.txt"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.split(" \\| ?", -1))
                    .collect(Collectors.toUnmodifiableMap(row -> row[0], row -> new Requirement(row[1], row[2])));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns if the device can run the shader, given fitting resources.
     *
     * @throws ToolException naming what the device lacks
     */
    static void check(VulkanDevice device, SpirvModule module, Program program) {
        checkFeatures(device, module);
        checkGroup(device, program);
        var limits = device.properties().limits();
        for (SpirvModule.TexelOffset offset : module.offsets()) {
            int least = offset.ofGather() ? limits.minTexelGatherOffset() : limits.minTexelOffset();
            int most = offset.ofGather() ? limits.maxTexelGatherOffset() : limits.maxTexelOffset();
            if (offset.value() < least || offset.value() > most) {
                throw device.lacks("an offset of %d texels (%sTexel%sOffset is %d)"
                        .formatted(
                                offset.value(),
                                offset.value() < 0 ? "min" : "max",
                                offset.ofGather() ? "Gather" : "",
                                offset.value() < 0 ? least : most));
            }
        }
    }

    static void checkFeatures(VulkanDevice device, SpirvModule module) {
        module.extensions().forEach(extension -> require(device, extension, "extension"));
        module.capabilities().forEach(capability -> require(device, capability.toString(), "capability"));
        for (String feature : module.features()) {
            device.require(
                    feature,
                    feature.contains("Atomic")
                            ? "atomics of this type on this memory"
                            : "a feature that the shader needs");
        }
    }

    private static void require(VulkanDevice device, String key, String sort) {
        Requirement requirement = KNOWN.get(key);
        if (requirement == null) {
            throw new ToolException("the shader needs the SPIR-V " + sort + " " + key
                    + ", which atomport does not enable on a Vulkan device; leave out --device");
        } else if (!requirement.feature().isEmpty()) {
            device.require(requirement.feature(), requirement.purpose());
        }
    }

    private static void checkGroup(VulkanDevice device, Program program) {
        var limits = device.properties().limits();
        List<Integer> size = program.groupSize();
        long invocations = 1;
        for (int axis = 0; axis < size.size(); axis++) {
            String what = "invocations along " + "xyz".charAt(axis) + " of a group";
            device.requireAtMost(size.get(axis), what, "maxComputeWorkGroupSize", limits.maxComputeWorkGroupSize(axis));
            invocations *= size.get(axis);
        }
        device.requireAtMost(
                invocations,
                "invocations in a group",
                "maxComputeWorkGroupInvocations",
                limits.maxComputeWorkGroupInvocations());
        device.requireAtMost(
                sharedBytes(program),
                "bytes of shared memory",
                "maxComputeSharedMemorySize",
                limits.maxComputeSharedMemorySize());
    }

    /** A driver may pad shared memory as much as {@code std430} does, and glslang keeps the variables that are not used. */
    private static long sharedBytes(Program program) {
        long bytes = 0;
        for (Decl.Global global : program.shader().all(Decl.Global.class)) {
            if (global.variable().storage() == Variable.Storage.SHARED) {
                Layout layout = Layout.of(global.variable().type(), Packing.STD430, MatrixOrder.BY_VECTOR);
                bytes += Math.floorMod(-bytes, layout.alignment()) + (long) layout.size();
            }
        }
        return bytes;
    }
}
