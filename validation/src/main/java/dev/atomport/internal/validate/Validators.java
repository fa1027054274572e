package dev.atomport.internal.validate;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.pipeline.ShaderReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends GLSL to the chosen glslang, and HLSL to DXC where there is one. Nothing is started before it is needed. */
public final class Validators implements Validator {
    /** How long one shader may take. */
    public static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final Kind kind;
    private final @Nullable String image;
    private final Map<String, String> environment;
    private final Duration timeout;
    private @Nullable Validator glslang;

    /** Why it did not start, which is not worth finding out again for each shader. */
    private @Nullable ToolException failure;

    /** The values of {@code --validator}. */
    public enum Kind {
        EMBEDDED,
        LOCAL,
        CONTAINER,
        /** The embedded glslang for GLSL; for HLSL, a missing DXC is a fault. */
        DXC
    }

    Validators(Kind kind, @Nullable String image, Map<String, String> environment, Duration timeout) {
        this.kind = kind;
        this.image = image;
        this.environment = Map.copyOf(environment);
        this.timeout = timeout;
    }

    /** A validator for one batch; {@code image} replaces the container's default one. */
    public static Validator open(Kind kind, @Nullable String image, Map<String, String> environment) {
        return new Validators(kind, image, environment, TIMEOUT);
    }

    @Override
    public Verdict validate(Candidate candidate) {
        if (candidate.language() == Language.GLSL) {
            return glsl(candidate);
        }
        Optional<Validator> dxc = Dxc.find(environment, timeout);
        if (dxc.isPresent()) {
            return dxc.get().validate(candidate);
        } else if (kind == Kind.DXC) {
            throw new ToolException(
                    "dxc was not found; install the DirectX Shader Compiler, and put it on PATH or name it in DXC");
        }
        return withoutDxc(candidate);
    }

    /** A port is held to its target. A source does not say which API it is for, so OpenGL is tried after Vulkan. */
    private Verdict glsl(Candidate candidate) {
        Verdict first = glslang().validate(candidate);
        if (!first.failed() || candidate.port() != null || candidate.options().target() != GlslTarget.VULKAN) {
            return first;
        }

        Options options =
                candidate.options().toBuilder().target(GlslTarget.OPENGL).build();
        Verdict second =
                glslang().validate(Candidate.ofSource(candidate.source(), Language.GLSL, candidate.stage(), options));
        return !second.failed()
                        || second.diagnostics().size() < first.diagnostics().size()
                ? second
                : first;
    }

    /** glslang's HLSL reader drops atomics without a word, so our own is the only other opinion. */
    private static Verdict withoutDxc(Candidate candidate) {
        Diagnostics diagnostics = new Diagnostics();
        Options options = candidate.options().toBuilder()
                .language(Language.HLSL)
                .stage(candidate.stage())
                .build();
        if (ShaderReader.read(candidate.source(), options, diagnostics) == null) {
            return new Verdict(
                    Verdict.Outcome.INVALID, "not valid HLSL (atomport's own type checker)", diagnostics.list());
        }
        return new Verdict(
                Verdict.Outcome.UNCHECKED,
                "passes atomport's own HLSL type checker; not compiled, since dxc is neither on PATH nor in DXC",
                List.of());
    }

    private synchronized Validator glslang() {
        if (failure != null) {
            throw failure;
        } else if (glslang == null) {
            try {
                glslang = switch (kind) {
                    case EMBEDDED, DXC -> new EmbeddedGlslang(timeout);
                    case LOCAL -> new LocalGlslang(environment, timeout);
                    case CONTAINER -> new ContainerGlslang(image, timeout);
                };
            } catch (ToolException e) {
                failure = e;
                throw e;
            }
        }
        return glslang;
    }

    @Override
    public synchronized void close() {
        if (glslang != null) {
            glslang.close();
            glslang = null;
        }
    }
}
