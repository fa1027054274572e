package dev.atomport.internal.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.dockerclient.DockerClientProviderStrategy;

/** Nothing here connects to an engine. */
class ContainerEngineTest {
    @Test
    void hidesEveryOtherWayOfFindingAnEngine() {
        ClassLoader confined = new ContainerEngine.WithoutFallbacks();
        assertTrue(
                ServiceLoader.load(DockerClientProviderStrategy.class).stream().count() > 0);
        assertEquals(
                0,
                ServiceLoader.load(DockerClientProviderStrategy.class, confined).stream()
                        .count());
        String remembered = ServiceLoader.load(DockerClientProviderStrategy.class).stream()
                .findFirst()
                .orElseThrow()
                .type()
                .getName();
        assertThrows(ClassNotFoundException.class, () -> confined.loadClass(remembered));
    }

    @Test
    void reportsAMissingSocketWithTheRemedy(@TempDir Path directory) {
        String host = "unix://" + directory.resolve("none.sock");
        ToolException thrown = assertThrows(ToolException.class, () -> ContainerEngine.configured(host, ""));
        assertTrue(thrown.getMessage().contains(host + "; start Docker or Podman"), thrown.getMessage());
    }

    @Test
    void refusesTwoDifferentEngines(@TempDir Path directory) throws IOException {
        String host = "unix://" + Files.createFile(directory.resolve("one.sock"));
        assertEquals(host, ContainerEngine.configured(host, host));
        assertEquals(host, ContainerEngine.configured("", host));
        assertThrows(ToolException.class, () -> ContainerEngine.configured(host, host + "2"));
    }
}
