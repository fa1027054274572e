package dev.atomport.internal.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.dockerjava.api.DockerClient;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;

/** These run only beside the private engine of {@code .ci/container-engine}, never on a developer's own. */
class ContainerGlslangTest {
    @BeforeEach
    void requirePrivateEngine() {
        String engine = System.getenv("ATOMPORT_TEST_ENGINE");
        Assumptions.assumeTrue(
                engine != null && engine.equals(System.getenv("DOCKER_HOST")), "needs .ci/container-engine");
    }

    private static Candidate shader(String statement) {
        Source source = Source.of("a.comp", "#version 450\nshared uint n;\nvoid main() {\n    " + statement + "\n}\n");
        return Candidate.ofSource(source, Language.GLSL, Stage.COMPUTE, Options.defaults());
    }

    private static boolean disappears(String id) throws InterruptedException {
        DockerClient engine = DockerClientFactory.instance().client();
        for (int attempt = 0; attempt < 600; attempt++) {
            if (engine.listContainersCmd()
                    .withShowAll(true)
                    .withIdFilter(List.of(id))
                    .exec()
                    .isEmpty()) {
                return true;
            }
            Thread.sleep(250);
        }
        return false;
    }

    @Test
    void servesABatchFromOneContainerWithoutANetwork() throws InterruptedException {
        String id;
        try (ContainerGlslang validator = new ContainerGlslang(null, Validators.TIMEOUT)) {
            id = validator.containerId();
            assertEquals(
                    "valid Vulkan GLSL (glslangValidator in a container)",
                    validator.validate(shader("atomicAdd(n, 1u);")).summary());
            Verdict wrong = validator.validate(shader("atomicAdd(m, 1u);"));
            assertTrue(wrong.failed());
            assertEquals("a.comp:4:5", wrong.diagnostics().get(0).location().toString());
            assertEquals(
                    "none",
                    DockerClientFactory.instance()
                            .client()
                            .inspectContainerCmd(id)
                            .exec()
                            .getHostConfig()
                            .getNetworkMode());
        }
        assertTrue(disappears(id));
    }

    @Test
    void aNamedImageWhoseUserIsNotRootOutlastsTheWatchdog() throws InterruptedException {
        try (Validator validator =
                Validators.open(Validators.Kind.CONTAINER, "localhost/glslang-as-nobody:1", Map.of())) {
            assertEquals(
                    Verdict.Outcome.VALID, validator.validate(shader("n = 2u;")).outcome());
            Thread.sleep((ContainerGlslang.WATCHDOG_SECONDS + 2) * 1000L);
            assertEquals(
                    Verdict.Outcome.VALID, validator.validate(shader("n = 1u;")).outcome());
        }
    }

    @Test
    void saysWhatToDoAboutABadImageName() {
        ToolException thrown =
                assertThrows(ToolException.class, () -> new ContainerGlslang("No Such Image", Validators.TIMEOUT));
        assertTrue(thrown.getMessage().contains("--image"), thrown.getMessage());
    }

    @Test
    void leavesNoContainerWhenKilled() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process batch = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), EndlessBatch.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String id;
        try {
            id = new BufferedReader(new InputStreamReader(batch.getInputStream(), StandardCharsets.UTF_8)).readLine();
            assertTrue(DockerClientFactory.instance()
                    .client()
                    .inspectContainerCmd(id)
                    .exec()
                    .getState()
                    .getRunning());
        } finally {
            batch.destroyForcibly().waitFor();
        }
        assertTrue(disappears(id));
    }

    /** Starts a container, names it, and waits to be killed. */
    static final class EndlessBatch {
        public static void main(String[] arguments) throws IOException {
            System.out.println(new ContainerGlslang(null, Validators.TIMEOUT).containerId());
            System.in.read();
        }
    }
}
