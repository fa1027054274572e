package dev.atomport.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Ports each shader without writing it, validates the port, and proves or compares it, as {@code atomport verify}. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends ShaderMojo {
    public VerifyMojo() {
        super("verify");
    }
}
