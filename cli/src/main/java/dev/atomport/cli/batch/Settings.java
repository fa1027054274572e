package dev.atomport.cli.batch;

import dev.atomport.cli.translate.TranslateFlags;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagParser;
import dev.atomport.cli.usage.FlagValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A command line together with its configuration file and its lists of permutations. */
public final class Settings {
    /** The command line alone. */
    final FlagValues given;
    /** What the configuration file gives to all shaders. */
    final FlagValues shared;

    final @Nullable ProjectConfiguration configuration;
    final PermutationLists lists;

    private final String command;
    private final Path directory;
    private final Supplier<Map<String, List<Flag>>> commands;
    private final FlagValues flags;

    /**
     * Reads the files.
     *
     * @param commands the flags of each command, which are asked for only if there is a configuration file
     */
    public Settings(String command, FlagValues given, Path directory, Supplier<Map<String, List<Flag>>> commands) {
        this.command = command;
        this.given = given;
        this.directory = directory;
        this.commands = commands;
        String name = given.value(ShaderFlags.CONFIG);
        if (name == null && !given.has(ShaderBatch.NO_CONFIG)) {
            name = ConfigurationSearch.find(given, directory);
        }
        configuration = name == null ? null : ProjectConfiguration.read(name, directory);
        shared = configuration == null ? FlagValues.NONE : sharedFlags(configuration);
        FlagValues both = shared.then(given);
        Set<String> macros = both.all(ShaderFlags.DEFINE).stream()
                .map(define -> define.split("=", 2)[0])
                .collect(Collectors.toSet());
        lists = new PermutationLists(both.all(ShaderBatch.PERMUTATIONS), directory, macros);
        flags = withDepfile(withInputs(both));
    }

    /** The same command line with the files as they are now. */
    Settings reread() {
        return new Settings(command, given, directory, commands);
    }

    FlagValues flags() {
        return flags;
    }

    /** The inputs that the configuration file gives to a run that names none. */
    public List<Path> configuredInputs() {
        return configuration == null ? List.of() : configuration.inputs();
    }

    /** The files that were read. */
    List<Path> files() {
        List<Path> files = new ArrayList<>(lists.read);
        if (configuration != null) {
            files.add(0, directory.resolve(configuration.name()));
        }
        return files;
    }

    private FlagValues sharedFlags(ProjectConfiguration file) {
        Map<String, List<Flag>> all = commands.get();
        FlagValues own = new FlagParser(all.getOrDefault(command, List.of())).parse(file.options(command, all));
        if (given.has(ShaderFlags.ENTRY) || given.has(ShaderFlags.ALL_ENTRIES)) {
            own = own.without(List.of(ShaderFlags.ENTRY, ShaderFlags.ALL_ENTRIES));
        }
        String output = given.value(TranslateFlags.OUTPUT);
        boolean prints = output == null
                ? !own.has(TranslateFlags.OUTPUT) || given.operands().contains("-")
                : output.equals("-");
        // What is meant for the project's ports on disk must not stop or follow a look at one port.
        return command.equals("translate") && prints ? own.without(TranslateFlags.FOR_FILES) : own;
    }

    /** The files and directories that the configuration or the lists of permutations name. */
    List<Path> projectInputs() {
        List<Path> inputs = configuration == null ? List.of() : configuration.inputs();
        return inputs.isEmpty() ? List.copyOf(lists.shaders()) : inputs;
    }

    /** Supplies the project's inputs if none is named, and gives one that is named its place among the project's ports. */
    private FlagValues withInputs(FlagValues both) {
        List<Path> inputs = projectInputs();
        boolean ownOutput = shared.has(TranslateFlags.OUTPUT) && !given.has(TranslateFlags.OUTPUT);
        FlagValues result = both;
        if (given.operands().isEmpty()) {
            if (inputs.isEmpty() && configuration != null) {
                throw CommandFailure.usage("no input; name a file or a directory, or give " + configuration.name()
                        + " a field \"inputs\"");
            }
            List<String> names = new ArrayList<>();
            inputs.forEach(input -> names.add(Invocation.display(input, directory)));
            if (names.size() == 2) {
                // verify would take two for a source and its port. A file that is named again is still one input.
                names.add(names.get(0));
            }
            result = result.withOperands(names);
        }
        if (ownOutput) {
            result = result.with(TranslateFlags.OUTPUT, shared.value(TranslateFlags.OUTPUT) + "/");
        }
        Path root = commonDirectory(inputs);
        if (root != null
                && !both.has(TranslateFlags.ROOT)
                && (ownOutput || given.operands().isEmpty())) {
            result = result.with(TranslateFlags.ROOT, root.toString());
        }
        return result;
    }

    private FlagValues withDepfile(FlagValues both) {
        String output = both.value(TranslateFlags.OUTPUT);
        if (!both.has(TranslateFlags.DEPFILE_BESIDE) || both.has(TranslateFlags.DEPFILE) || output == null) {
            return both;
        }
        return both.with(TranslateFlags.DEPFILE, directory.resolve(output).normalize() + ".d");
    }

    private static @Nullable Path commonDirectory(List<Path> inputs) {
        Path common = inputs.isEmpty() ? null : inputs.get(0);
        for (Path input : inputs) {
            while (common != null && !(input.startsWith(common) && Files.isDirectory(common))) {
                common = common.getParent();
            }
        }
        return common;
    }
}
