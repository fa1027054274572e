package dev.atomport.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample's port is kept beside it. {@code -Dsnapshots=update} writes them anew and removes orphans. */
class SnapshotTest {
    private static final boolean UPDATE = "update".equals(System.getProperty("snapshots"));
    private static final String REMEDY = "; if that is intended, run the tests with -Dsnapshots=update";

    @ParameterizedTest
    @MethodSource("dev.atomport.samples.Sample#withOrWithoutJob")
    void thePortIsItsSnapshot(Sample sample) throws IOException {
        String port = Sample.succeed("translate", sample.source());
        if (UPDATE) {
            Files.writeString(sample.snapshot(), port);
        }
        assertTrue(Files.exists(sample.snapshot()), "there is no snapshot" + REMEDY);
        assertEquals(Sample.text(sample.snapshot()), port, "the port has changed" + REMEDY);
    }

    @ParameterizedTest
    @MethodSource("dev.atomport.samples.Sample#withOrWithoutJob")
    void noSnapshotIsOrphaned(Sample sample) throws IOException {
        for (Path file : Sample.list(Objects.requireNonNull(sample.source().getParent()))) {
            if (Sample.name(file).contains(".port.") && !file.equals(sample.snapshot())) {
                assertTrue(UPDATE, file + " is the port of no sample" + REMEDY);
                Files.delete(file);
            }
        }
    }
}
