package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Atomport;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each example of the page is compiled and run, and must print the text that follows it. */
class JavaApiPageTest extends WorkspaceTestBase {
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\n(.*?public class (\\w+).*?)```\\s*```text\n(.*?)```", Pattern.DOTALL);

    @Test
    void theExamplesPrintWhatThePageSays() throws Exception {
        Workspace checkout = new Workspace(Path.of(".."));
        String launcher =
                Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String core = whereIs(Atomport.class) + File.pathSeparator + whereIs(org.parboiled.Rule.class);
        List<String> names = new ArrayList<>();
        Matcher example = EXAMPLE.matcher(checkout.read("docs/java-api.md"));
        while (example.find()) {
            names.add(example.group(2));
            Path program = work.write(example.group(2) + ".java", example.group(1));
            String classPath =
                    example.group(1).contains("atomport.verify") ? System.getProperty("java.class.path") : core;
            String output = checkout.start(
                            launcher,
                            "-cp",
                            classPath,
                            program.toString(),
                            work.root.resolve("ported").toString())
                    .expect(0)
                    .out();
            assertEquals(example.group(3).lines().toList(), output.lines().toList(), example.group(2));
        }
        assertEquals(List.of("PortOne", "PortTree", "RunOne", "VerifyTree"), names);
    }

    private static Path whereIs(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
