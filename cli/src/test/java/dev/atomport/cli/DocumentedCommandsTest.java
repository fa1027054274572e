package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.atomport.cli.usage.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands of the README and the docs, page by page, in a copy of the checkout. A command is a line of an
 * {@code sh} block that starts with atomport. It must exit 0, or N if it ends in {@code # exits N}; {@code # needs TOOL}
 * skips it where the tool is missing. A block marked {@code file=NAME} is first written to that file.
 */
class DocumentedCommandsTest extends WorkspaceTestBase {
    private static final Path CHECKOUT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("^```(\\w*)(?: file=(\\S+))?\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern COMMAND = Pattern.compile("^(?:\\./)?atomport (.*)$", Pattern.MULTILINE);
    private static final Pattern EXITS = Pattern.compile("#.*\\bexits (\\d)");
    private static final Pattern NEEDS = Pattern.compile("#.*\\bneeds (\\w+)");

    static Stream<String> pages() throws IOException {
        Workspace checkout = new Workspace(CHECKOUT);
        return Stream.concat(
                        Stream.of("README.md"), checkout.list("docs").stream().map(name -> "docs/" + name))
                .filter(name -> name.endsWith(".md")
                        && COMMAND.matcher(checkout.read(name)).find());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void thePagesCommandsWork(String page) throws IOException {
        Workspace checkout = new Workspace(CHECKOUT);
        for (String directory : List.of("samples", "docs", "integrations")) {
            for (String file : checkout.list(directory)) {
                if (!file.startsWith("target/") && !file.contains("node_modules/")) {
                    work.write(
                            directory + "/" + file,
                            Files.readAllBytes(CHECKOUT.resolve(directory).resolve(file)));
                }
            }
        }
        List<String> skipped = new ArrayList<>();
        Matcher block = BLOCK.matcher(checkout.read(page));
        while (block.find()) {
            if (block.group(2) != null) {
                work.write(block.group(2), block.group(3));
            }
            Matcher command =
                    COMMAND.matcher(block.group(1).equals("sh") ? block.group(3).replace("\\\n", " ") : "");
            while (command.find()) {
                Matcher needs = NEEDS.matcher(command.group());
                if (needs.find() && !available(needs.group(1))) {
                    skipped.add(needs.group(1));
                } else {
                    run(command.group(1));
                }
            }
        }
        assumeTrue(skipped.isEmpty(), "the other commands passed, but some need " + skipped);
    }

    private void run(String arguments) {
        Matcher exits = EXITS.matcher(arguments);
        work.write(".arguments", arguments);
        Workspace.Result result = work.run("@.arguments");
        assertEquals(
                exits.find() ? Integer.parseInt(exits.group(1)) : 0,
                result.exit(),
                "atomport " + arguments + "\n" + result.err() + result.out());
    }

    private static boolean available(String tool) {
        return switch (tool) {
            case "container" ->
                System.getenv().getOrDefault("ATOMPORT_TEST_ENGINE", "none").equals(System.getenv("DOCKER_HOST"));
            case "vulkan" -> Files.isDirectory(Path.of("/usr/share/vulkan/icd.d"));
            case "dxc" -> System.getenv("DXC") != null || Workspace.installed(tool);
            default -> Workspace.installed(tool);
        };
    }

    @Test
    void everyFlagIsDocumented() {
        Workspace checkout = new Workspace(CHECKOUT);
        String docs = checkout.list("docs").stream()
                .filter(name -> name.endsWith(".md"))
                .map(name -> checkout.read("docs/" + name))
                .collect(Collectors.joining());
        List<String> missing = Arrays.stream(Commands.values())
                .flatMap(command -> command.create().usage().flags().stream())
                .filter(flag -> !docs.contains(flag.name()))
                .map(Flag::name)
                .distinct()
                .toList();
        assertEquals(List.of(), missing);
    }
}
