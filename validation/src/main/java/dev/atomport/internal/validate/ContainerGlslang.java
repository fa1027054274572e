package dev.atomport.internal.validate;

import com.github.dockerjava.api.exception.NotFoundException;
import dev.atomport.internal.preprocess.SplicedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.Container;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.utility.DockerImageName;

/**
 * {@code glslangValidator} in one container without a network. The container ends and removes itself once this process
 * stops renewing a file in it, so that even a killed batch leaves none behind.
 */
final class ContainerGlslang implements Validator {
    private static final String HEARTBEAT = "/tmp/alive";
    private static final int HEARTBEAT_SECONDS = 3;
    static final int WATCHDOG_SECONDS = 15;
    /** It only reads the file, which belongs to root whoever the image's user is. */
    private static final String WATCHDOG = "last=; while sleep " + WATCHDOG_SECONDS + "; now=; read -r now < "
            + HEARTBEAT + "; [ \"$now\" != \"$last\" ]; do last=$now; done";

    /** Long enough to pull a base image and install a package in it. */
    private static final Duration START_TIMEOUT = Duration.ofMinutes(10);

    private final GenericContainer<?> container;
    private final Duration timeout;
    private final AtomicInteger files = new AtomicInteger();
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(beats -> {
        Thread thread = new Thread(beats, "container heartbeat");
        thread.setDaemon(true);
        return thread;
    });

    @SuppressWarnings("FutureReturnValueIgnored") // a container that has ended shows in the next validation
    ContainerGlslang(@Nullable String image, Duration timeout) {
        this.timeout = timeout;
        try {
            this.container = Deadline.call("starting the container", START_TIMEOUT, 0, () -> start(image));
        } catch (ExecutionException e) {
            throw new ToolException(
                    "cannot start a container of " + (image == null ? "the glslang image" : image) + " (" + cause(e)
                            + "); name an image that has glslangValidator and sh with --image, or pass --validator embedded",
                    e);
        }
        heart.scheduleWithFixedDelay(this::beat, 0, HEARTBEAT_SECONDS, TimeUnit.SECONDS);
    }

    private static GenericContainer<?> start(@Nullable String image) throws IOException {
        ContainerEngine.connect();
        GenericContainer<?> container =
                new GenericContainer<>(DockerImageName.parse(image == null ? defaultImage() : image));
        container.withNetworkMode("none").withCreateContainerCmdModifier(command -> {
            command.withEntrypoint("sh", "-c", WATCHDOG).withCmd(List.of());
            Objects.requireNonNull(command.getHostConfig()).withAutoRemove(true);
        });
        container.start();
        return container;
    }

    /** Built once for each version of the Dockerfile, and kept. */
    private static String defaultImage() throws IOException {
        String dockerfile;
        try (InputStream bytes = Objects.requireNonNull(ContainerGlslang.class.getResourceAsStream("Dockerfile"))) {
            dockerfile = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
        String name = "localhost/atomport/glslang:" + Integer.toHexString(dockerfile.hashCode());
        try {
            DockerClientFactory.instance().client().inspectImageCmd(name).exec();
            return name;
        } catch (NotFoundException e) {
            return new ImageFromDockerfile(name, false)
                    .withFileFromString("Dockerfile", dockerfile)
                    .get();
        }
    }

    private void beat() {
        container.copyFileToContainer(Transferable.of(System.nanoTime() + "\n"), HEARTBEAT);
    }

    String containerId() {
        return container.getContainerId();
    }

    @Override
    public Verdict validate(Candidate candidate) {
        SplicedText text = Validator.textOf(candidate);
        String tool = GlslangCommand.PROGRAM + " in a container";
        try {
            return GlslangCommand.verdict(
                    candidate, text, Deadline.call(tool, timeout, 0, () -> run(candidate, text)), tool);
        } catch (ExecutionException e) {
            throw new ToolException(
                    "cannot run " + tool + " (" + cause(e)
                            + "); check the engine and the image, or pass --validator embedded",
                    e);
        }
    }

    private ToolProcess.Exit run(Candidate candidate, SplicedText text) throws IOException, InterruptedException {
        String file = "/tmp/shader" + files.incrementAndGet() + ".glsl";
        container.copyFileToContainer(Transferable.of(text.text().getBytes(StandardCharsets.UTF_8)), file);
        List<String> command = new ArrayList<>(List.of(GlslangCommand.PROGRAM));
        command.addAll(GlslangCommand.arguments(candidate, file));
        Container.ExecResult result = container.execInContainer(command.toArray(String[]::new));
        return new ToolProcess.Exit(result.getExitCode(), result.getStdout() + result.getStderr(), false);
    }

    private static String cause(Throwable thrown) {
        Throwable root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
                .strip();
    }

    @Override
    public void close() {
        heart.shutdownNow();
        container.stop();
    }
}
