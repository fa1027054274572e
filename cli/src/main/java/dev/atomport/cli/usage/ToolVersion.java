package dev.atomport.cli.usage;

import java.util.Objects;

/** The version that the build wrote into the jar's manifest. */
public final class ToolVersion {
    private ToolVersion() {}

    public static String get() {
        return Objects.requireNonNullElse(ToolVersion.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
