package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JavaApiPageTest extends WorkspaceTestBase {
    @Test
    void theExampleCompilesAndRuns() throws Exception {
        Workspace checkout = new Workspace(Path.of(".."));
        Matcher example =
                Pattern.compile("```java\n(.*?)```", Pattern.DOTALL).matcher(checkout.read("docs/java-api.md"));
        assertTrue(example.find());
        Path program = work.write("PortOne.java", example.group(1));
        String launcher =
                Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = whereIs(Atomport.class) + File.pathSeparator + whereIs(org.parboiled.Rule.class);
        String output = checkout.start(launcher, "-cp", classPath, program.toString())
                .expect(0)
                .out();
        assertTrue(output.contains("atomicAdd(") && output.contains("bins: set 1, binding 4"), output);
    }

    private static Path whereIs(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
