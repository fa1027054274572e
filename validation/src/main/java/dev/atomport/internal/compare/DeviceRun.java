package dev.atomport.internal.compare;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.vulkan.VulkanDevice;
import dev.atomport.internal.vulkan.VulkanKernel;

/** Runs a workload on a real driver, which takes GLSL: an HLSL shader is ported first. */
public final class DeviceRun {
    private DeviceRun() {}

    /**
     * Runs a workload that the emulator has finished, since a driver may hang or crash on one that it has not.
     *
     * @param rehearsal that run of the emulator
     * @throws Refusal if the shader cannot be ported, or went out of bounds where a driver does not guard against that
     */
    public static RunRecord run(
            VulkanDevice device, ReadShader shader, Program program, Workload workload, RunRecord rehearsal) {
        for (Finding finding : rehearsal.findings()) {
            if (finding.kind() == Finding.Kind.OUT_OF_BOUNDS
                    && (finding.slot() == null || finding.slot().isPointer())) {
                String reason = "; this could crash a driver, so it is not sent to one";
                throw new Refusal(Findings.reworded(finding.diagnostic(), Diagnostic.Severity.ERROR, "", reason));
            }
        }
        boolean ported = shader.shader().language() == Language.HLSL;
        ReadShader glsl = ported ? port(shader) : shader;
        Program compiled = ported ? Program.compile(glsl.shader()) : program;
        WorkloadRunner.ParameterMapping mapping = ported
                ? new InterfacePairing(program, compiled, shader.options())
                : WorkloadRunner.ParameterMapping.DIRECT;
        try (VulkanKernel kernel = device.compile(glsl.source(), glsl.options(), compiled)) {
            return new WorkloadRunner(compiled, mapping).on(kernel).run(workload, dispatch -> dispatch);
        }
    }

    private static ReadShader port(ReadShader shader) {
        Translation port = Atomport.translate(shader.source(), shader.options());
        Diagnostics diagnostics = new Diagnostics();
        port.diagnostics().forEach(diagnostics::add);
        ReadShader read = null;
        if (port.succeeded()) {
            Candidate candidate = PortVerification.candidate(shader.source(), shader.options(), port);
            Options.Builder options =
                    candidate.options().toBuilder().language(Language.GLSL).stage(candidate.stage());
            read = ReadShader.of(candidate.source(), options.build(), diagnostics);
        }
        if (read == null) {
            throw new Refusal(diagnostics.list().stream()
                    .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                    .findFirst()
                    .orElseThrow());
        }
        return read;
    }
}
