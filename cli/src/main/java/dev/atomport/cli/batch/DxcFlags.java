package dev.atomport.cli.batch;

import dev.atomport.BufferLayout;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagGroup;
import dev.atomport.cli.usage.FlagValues;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The flags that say how DXC builds an HLSL source, and that atomport has no other name for. */
final class DxcFlags {
    static final Flag PROFILE = Flag.valued("-T", "PROFILE", "the stage and Shader Model, such as cs_6_0");
    static final Flag SPIRV =
            Flag.toggle("-spirv", "the host uses DXC's Vulkan offsets, unless one of these says otherwise:");
    private static final Flag DX_LAYOUT =
            Flag.toggle("-fvk-use-dx-layout", "the host uses Direct3D's offsets (default)");
    private static final Flag GL_LAYOUT = Flag.toggle("-fvk-use-gl-layout", "the host uses std140 and std430");
    private static final Flag SCALAR_LAYOUT = Flag.toggle("-fvk-use-scalar-layout", "the host packs members as C does");
    private static final List<String> ENVIRONMENTS =
            List.of("vulkan1.0", "vulkan1.1", "vulkan1.1spirv1.4", "vulkan1.2", "vulkan1.3", "universal1.5");
    /** The minor version of SPIR-V in each. */
    private static final List<String> SPIRV_VERSIONS = List.of("0", "3", "4", "5", "6", "5");

    private static final Flag ENVIRONMENT =
            new Flag("-fspv-target-env", "", List.of("ENV"), ENVIRONMENTS, "decides __SPIRV_MINOR_VERSION__");

    static final FlagGroup GROUP = FlagGroup.of(
            "As in dxc (its other flags and glslc's are taken too, or name the option to use)",
            PROFILE,
            SPIRV,
            DX_LAYOUT,
            GL_LAYOUT,
            SCALAR_LAYOUT,
            ENVIRONMENT);

    /** DXC's number for a library, in {@code __SHADER_TARGET_STAGE}. */
    private static final String LIBRARY = "6";

    private DxcFlags() {}

    static void apply(FlagValues flags, Options.Builder options) {
        String profile = flags.value(PROFILE);
        if (profile != null) {
            applyProfile(profile, options);
        }
        if (flags.has(SPIRV)) {
            options.spirv(true);
        }
        if (flags.has(DX_LAYOUT)) {
            options.bufferLayout(BufferLayout.DIRECT3D);
        } else if (flags.has(GL_LAYOUT)) {
            options.bufferLayout(BufferLayout.OPENGL);
        } else if (flags.has(SCALAR_LAYOUT)) {
            options.bufferLayout(BufferLayout.SCALAR);
        }
        if (flags.has(ENVIRONMENT)) {
            options.predefine(
                    "__SPIRV_MINOR_VERSION__", SPIRV_VERSIONS.get(ENVIRONMENTS.indexOf(flags.value(ENVIRONMENT))));
        }
    }

    /** Fails as DXC does. The flags are those of one command line, which may override a configuration file's. */
    static void requireOneLayout(FlagValues flags) {
        if (List.of(DX_LAYOUT, GL_LAYOUT, SCALAR_LAYOUT).stream()
                        .filter(flags::has)
                        .count()
                > 1) {
            throw CommandFailure.usage(
                    "give only one of -fvk-use-dx-layout, -fvk-use-gl-layout and -fvk-use-scalar-layout");
        }
    }

    private static void applyProfile(String profile, Options.Builder options) {
        Matcher parts = Pattern.compile("([a-z]+)_([456])_(\\d)").matcher(profile);
        if (!parts.matches()) {
            throw CommandFailure.usage(
                    "-T takes a profile up to Shader Model 6.9, such as cs_6_0, not '" + profile + "'");
        }
        Stage stage = stageOf(parts.group(1));
        if (stage != null) {
            options.stage(stage);
        } else if (parts.group(1).equals("lib")) {
            options.predefine("__SHADER_TARGET_STAGE", LIBRARY);
        } else {
            throw CommandFailure.usage("-T " + profile + " names no stage that atomport ports; --stage takes "
                    + String.join(", ", ShaderFlags.STAGE.choices()));
        }
        int model = Integer.parseInt(parts.group(2) + parts.group(3));
        options.shaderModel(model <= 50 ? 50 : Math.max(60, model));
        // DXC compiles an older profile as 6.0.
        options.predefine("__SHADER_TARGET_MINOR", model < 60 ? "0" : parts.group(3));
    }

    /** By DXC's or glslc's word for it; null for one that atomport has no name for. */
    static @Nullable Stage stageOf(String word) {
        String name =
                switch (word) {
                    case "cs", "comp" -> "compute";
                    case "vs", "vert" -> "vertex";
                    case "hs", "tesc", "tesscontrol" -> "hull";
                    case "ds", "tese", "tesseval" -> "domain";
                    case "gs", "geom" -> "geometry";
                    case "ps", "frag" -> "fragment";
                    case "ms" -> "mesh";
                    case "as" -> "task";
                    case "rgen" -> "raygen";
                    case "rint" -> "intersection";
                    case "rahit" -> "anyhit";
                    case "rchit" -> "closesthit";
                    case "rmiss" -> "miss";
                    case "rcall" -> "callable";
                    default -> word;
                };
        return ShaderFlags.STAGE.choices().contains(name) ? FlagValues.constant(Stage.class, name) : null;
    }
}
