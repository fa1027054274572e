package dev.atomport.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Looks for races, hangs and other undefined behaviour in each shader, as {@code atomport check}. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ShaderMojo {
    public CheckMojo() {
        super("check");
    }
}
