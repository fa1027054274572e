package dev.atomport.internal.validate;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.dockerclient.DockerClientProviderStrategy;
import org.testcontainers.utility.TestcontainersConfiguration;

/**
 * Connects Testcontainers to the engine that the user configured, and to no other. Left alone, it tries every socket it
 * knows when that one fails. With none configured, it finds the user's default engine.
 */
final class ContainerEngine {
    private static final String REMEDY =
            "; start Docker or Podman and point DOCKER_HOST at it, or pass --validator embedded";
    private static final String SOCKET = "unix://";

    private ContainerEngine() {}

    /** Connects, on a thread whose class loader may be changed. */
    static void connect() {
        TestcontainersConfiguration settings = TestcontainersConfiguration.getInstance();
        String host = configured(
                Objects.requireNonNullElse(settings.getEnvVarOrUserProperty("docker.host", ""), ""),
                Objects.requireNonNullElse(settings.getEnvVarOrUserProperty("tc.host", ""), ""));
        if (!host.isEmpty()) {
            Thread.currentThread().setContextClassLoader(new WithoutFallbacks());
        }
        try {
            DockerClientFactory.instance().getTransportConfig();
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw new ToolException("no container engine answers" + (host.isEmpty() ? "" : " at " + host) + REMEDY, e);
        }
    }

    /** The one engine that {@code DOCKER_HOST} and Testcontainers' own setting name, or the empty string. */
    static String configured(String dockerHost, String testcontainersHost) {
        if (!dockerHost.isEmpty() && !testcontainersHost.isEmpty() && !dockerHost.equals(testcontainersHost)) {
            throw new ToolException("DOCKER_HOST is " + dockerHost + ", but tc.host in ~/.testcontainers.properties is "
                    + testcontainersHost + "; remove one of them");
        }
        String host = dockerHost.isEmpty() ? testcontainersHost : dockerHost;
        if (host.startsWith(SOCKET) && !Files.exists(Path.of(host.substring(SOCKET.length())))) {
            throw new ToolException("there is no container engine at " + host + REMEDY);
        }
        return host;
    }

    /** Hides the ways of finding an engine that Testcontainers loads by name, which are all but the configured ones. */
    static final class WithoutFallbacks extends ClassLoader {
        WithoutFallbacks() {
            super(DockerClientFactory.class.getClassLoader());
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.endsWith(DockerClientProviderStrategy.class.getName())
                    ? Collections.emptyEnumeration()
                    : super.getResources(name);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> found = super.loadClass(name, resolve);
            if (DockerClientProviderStrategy.class.isAssignableFrom(found)) {
                throw new ClassNotFoundException(name);
            }
            return found;
        }
    }
}
