package dev.atomport.internal.validate;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.SplicedText;
import dev.atomport.internal.source.StageTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** DXC, the authority on HLSL. */
final class Dxc implements Validator {
    private static final String FILE = "shader.hlsl";
    private static final Pattern NARROW_TYPE = Pattern.compile("(float|u?int)16_t.*");

    private final Path program;
    private final Duration timeout;

    private Dxc(Path program, Duration timeout) {
        this.program = program;
        this.timeout = timeout;
    }

    /** The program that {@code DXC} names, or else the one on {@code PATH}. */
    static Optional<Validator> find(Map<String, String> environment, Duration timeout) {
        String named = environment.getOrDefault("DXC", "");
        if (named.isEmpty()) {
            return ToolProcess.find("dxc", environment).map(program -> new Dxc(program, timeout));
        }
        Path program = ToolProcess.program(named)
                .or(() -> ToolProcess.find(named, environment))
                .orElseThrow(() -> new ToolException(
                        "DXC is set to '" + named + "', which is not a program; correct or unset it"));
        return Optional.of(new Dxc(program, timeout));
    }

    @Override
    public Verdict validate(Candidate candidate) {
        SplicedText text = Validator.textOf(candidate);
        Options options =
                candidate.options().toBuilder().stage(candidate.stage()).build();
        BackEnd backEnd = options.spirv() ? BackEnd.SPIRV : BackEnd.of(text.text(), options);
        Verdict verdict = compile(candidate, text, backEnd == BackEnd.SPIRV);
        boolean again = backEnd == BackEnd.DXIL_IF_SEMANTICS_ALLOW && verdict.failed() && blamesSemantics(verdict);
        return again ? compile(candidate, text, true) : verdict;
    }

    private static boolean blamesSemantics(Verdict verdict) {
        return verdict.diagnostics().stream()
                .anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR
                        && each.message().toLowerCase(Locale.ROOT).contains("semantic"));
    }

    private Verdict compile(Candidate candidate, SplicedText text, boolean spirv) {
        ToolProcess.Exit exit =
                ToolProcess.run(program, arguments(candidate, text.text(), spirv), FILE, text.text(), timeout);
        Breakdown.rethrow(program.toString(), exit, text);
        String tool = candidate.options().shaderModel() < 60 ? "dxc, as Shader Model 6.0: it has no 5.0" : "dxc";
        Verdict verdict = CompilerLog.verdict(
                candidate, text, exit.status() == 0, exit.log(), "HLSL", spirv ? tool + " -spirv" : tool);
        if (!verdict.failed() && !exit.answered()) {
            throw Breakdown.of(
                    program.toString(),
                    "wrote no compiled shader",
                    exit.log().lines().toList());
        }
        return verdict;
    }

    private static List<String> arguments(Candidate candidate, String text, boolean spirv) {
        Options options = candidate.options();
        int model = Math.max(60, options.shaderModel());
        int version = options.shaderModel() < 60 ? 2018 : options.hlslVersion();
        List<String> arguments = new ArrayList<>(List.of(
                "-T",
                StageTable.of(candidate.stage()).hlsl().profile() + "_" + model / 10 + "_" + model % 10,
                "-E",
                options.entry().orElse("main"),
                "-HV",
                String.valueOf(version),
                "-Wno-ignored-attributes",
                "-Fo",
                ToolProcess.OUTPUT));
        if (spirv) {
            arguments.addAll(List.of("-spirv", "-fspv-target-env=vulkan1.2"));
            arguments.addAll(
                    switch (options.bufferLayout()) {
                        case DIRECT3D -> List.of("-fvk-use-dx-layout");
                        case VULKAN -> List.of();
                        case OPENGL -> List.of("-fvk-use-gl-layout");
                        case SCALAR -> List.of("-fvk-use-scalar-layout");
                    });
        }
        if (!spirv && model >= 66) {
            // These hints to the optimiser can outlive an unused local array, and DXC then rejects its own output.
            arguments.add("-disable-lifetime-markers");
        }
        boolean portNeedsThem = candidate.port() != null
                && BackEnd.tokens(text, options, new Diagnostics()).stream()
                        .anyMatch(token -> NARROW_TYPE.matcher(token.text()).matches());
        if (model >= 62 && (options.enable16BitTypes() || portNeedsThem)) {
            arguments.add("-enable-16bit-types");
        }
        options.defines().forEach((name, value) -> arguments.add("-D" + name + "=" + value));
        arguments.add(FILE);
        return arguments;
    }
}
