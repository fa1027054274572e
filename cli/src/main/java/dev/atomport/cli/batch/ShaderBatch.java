package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectResult;
import dev.atomport.ProjectShader;
import dev.atomport.Reporter;
import dev.atomport.ShaderResult;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.WarningPolicy;
import dev.atomport.cli.output.DiagnosticFormat;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagGroup;
import dev.atomport.cli.usage.FlagValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a project of a command's operands and flags, and prints what a task finds in its shaders. */
public final class ShaderBatch {
    public static final Flag THREADS = Flag.valued("--threads", "N", "work on N shaders at once (default: one a core)")
            .or("-j");
    public static final Flag FORMAT = Flag.choice(
            "--diagnostics", DiagnosticFormat.values(), "the form of the messages on standard error (default: text)");
    public static final Flag DIAGNOSTICS_FILE = Flag.valued(
            "--diagnostics-file", "FILE", "write the messages in that form to FILE, and as text to standard error");
    public static final Flag WERROR = Flag.toggle("-Werror", "treat warnings as errors");
    public static final Flag SILENCE = Flag.valued("-Wno-", "CODE", "silence the warning or note with this code");
    public static final Flag QUIET =
            Flag.toggle("--quiet", "print no progress bar and no summary").or("-q");
    public static final Flag PERMUTATIONS = Flag.valued(
            "--permutations", "FILE", "keep just the permutations in a ShaderMake .cfg or a compile_commands.json");
    public static final Flag NO_CONFIG = Flag.toggle("--no-config", "seek no atomport.json above the inputs");
    /** For a command that calls {@link ShaderOutcome#show}. */
    public static final Flag REPORT =
            Flag.valued("--report", "FILE", "write an HTML page with each source and its port side by side");

    private static final int MOST_THREADS = 1024;
    /** Where the system has this name, it leads to the file that standard input is taken from. */
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    private final Invocation invocation;
    private final SourceFiles files;
    private final ShaderRules rules;
    private final WarningPolicy policy;
    private final Project.Builder builder;
    /** What the command reads beside its shaders, which no output may replace. */
    private final Set<Path> otherInputs = new HashSet<>();

    private @Nullable Project project;

    /** The work on one shader. It runs on many threads at once; an {@link AtomportException} fails just that shader. */
    @FunctionalInterface
    public interface Task {
        void run(ProjectShader shader, ShaderOutcome outcome);

        /** Adds what there is to say of the whole batch. */
        default void end(ProjectResult result, Reporter reporter) {}

        /** The text for standard output after the last shader. */
        default String totals() {
            return "";
        }
    }

    public ShaderBatch(Invocation invocation) {
        this.invocation = invocation;
        FlagValues flags = invocation.flags();
        SourceFiles saved = ShaderFlags.sourceFiles(invocation);
        files = invocation.unsaved() == null ? saved : invocation.unsaved().apply(saved);
        rules = new ShaderRules(invocation, files);
        policy = WarningPolicy.of(flags.has(WERROR), flags.all(SILENCE));
        builder = Project.builder(files)
                .rules(rules)
                .allEntries(flags.has(ShaderFlags.ALL_ENTRIES))
                // Only a batch of all entry points knows every port that belongs in the output.
                .warnings(flags.has(ShaderFlags.ENTRY) ? policy.silencing("orphaned-port") : policy)
                .threads((int) flags.number(
                        THREADS, 1, MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        otherInputs.addAll(invocation.argumentFiles());
        otherInputs.addAll(invocation.configurationFiles());
    }

    /** A command's own flags, followed by those that all commands take. */
    public static List<FlagGroup> flagsWith(Flag... own) {
        return List.of(
                FlagGroup.of("Options", own),
                ShaderFlags.READING,
                FlagGroup.of("The project", PERMUTATIONS, NO_CONFIG),
                ShaderFlags.PORTING,
                BindingFlags.GROUP,
                DxcFlags.GROUP,
                FlagGroup.of("Messages and batches", FORMAT, DIAGNOSTICS_FILE, WERROR, SILENCE, QUIET, THREADS));
    }

    public Invocation invocation() {
        return invocation;
    }

    /** Reads files as the flags say. */
    public SourceFiles files() {
        return files;
    }

    /** What the flags and the configuration file give to a file, before it is divided into entry points. */
    public Options optionsOf(Path file) {
        return rules.options(file);
    }

    /** For what only one command sets. */
    public Project.Builder builder() {
        return builder;
    }

    /** Reserves the file that a flag names, if it is given. */
    public void reserve(Flag flag) {
        Path file = invocation.path(flag);
        if (file != null) {
            builder.reserve(file, flag.name());
        }
    }

    /** Tells of one more file that the command reads, before its project is made. */
    public void protect(Path file) {
        otherInputs.add(invocation.directory().resolve(file));
    }

    /** Reads a file that is not one of the project's, such as the port that {@code verify} is given. */
    public Source read(String operand) {
        try {
            if (operand.isEmpty()) {
                throw CommandFailure.usage(": an input's name is empty");
            } else if (operand.equals("-")) {
                String name = invocation.flags().value(ShaderFlags.STDIN_NAME);
                return files.read(name == null ? "<stdin>" : name, invocation.in());
            }
            protect(Path.of(operand));
            return files.read(Path.of(operand));
        } catch (IOException e) {
            AtomportException failure = AtomportException.cannot("read", "the file", e);
            throw new AtomportException(failure.fault(), failure.code(), operand + ": " + failure.getMessage(), e);
        }
    }

    /** The project of what operands name: a file, every shader below a directory, or standard input for {@code -}. */
    public Project project(List<String> operands) {
        if (operands.isEmpty()) {
            throw CommandFailure.usage("no input; name a file or a directory, or - for standard input");
        }
        for (String operand : operands) {
            if (operand.equals("-")) {
                builder.add(invocation.in(), invocation.flags().value(ShaderFlags.STDIN_NAME));
                protect(STANDARD_INPUT);
            } else {
                builder.add(operand);
            }
        }
        invocation.settings().projectInputs().forEach(input -> builder.shareHeadersWith(invocation.display(input)));
        reserve(REPORT);
        reserve(DIAGNOSTICS_FILE);
        Project made = builder.build();
        project = made;
        for (Path file : otherInputs) {
            made.protect(file);
        }
        if (made.files().isEmpty()
                && made.diagnostics().stream().noneMatch(found -> found.severity() == Diagnostic.Severity.ERROR)) {
            throw CommandFailure.surroundings("no shaders in " + String.join(", ", operands));
        }
        return made;
    }

    /** Every file met so far, and the places where headers were sought. */
    public Set<Path> dependencies() {
        return project == null ? otherInputs : project.dependencies();
    }

    /** What the search for the files found, between what is wrong with the flags and with the configuration file. */
    List<Diagnostic> findingsAround(List<Diagnostic> found, List<ProjectFile> shaders) {
        List<Diagnostic> all = new ArrayList<>(policy.apply(rules.missingDirectories()));
        all.addAll(found);
        all.addAll(policy.apply(rules.misses(shaders)));
        return all;
    }

    /**
     * Runs the task on every shader that the operands name, and ends a batch of several with a summary.
     *
     * @param done what the summary calls a shader that did not fail, such as "verified"
     */
    public ExitCode run(List<String> operands, String done, Task task) {
        return runOn(project(operands), done, task);
    }

    public ExitCode runOn(Project shaders, String done, Task task) {
        try (BatchLog<ShaderOutcome> log = new BatchLog<>(this, shaders, done) {
            @Override
            protected void show(ShaderResult<ShaderOutcome> result) {
                result.value().ifPresentOrElse(outcome -> outcome.finish(result, this), () -> add(result, "", null));
            }

            @Override
            public void ended(ProjectResult result, Reporter reporter) {
                task.end(result, reporter);
                super.ended(result, reporter);
            }
        }) {
            ProjectResult result = shaders.forEach((shader, reporter) -> attempt(task, shader, reporter), log);
            return log.end(result, task.totals());
        }
    }

    /** What a task has printed before it fails is still shown. */
    private static ShaderOutcome attempt(Task task, ProjectShader shader, Reporter reporter) {
        ShaderOutcome outcome = new ShaderOutcome(reporter);
        try {
            task.run(shader, outcome);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError | LinkageError e) {
            reporter.fail(e);
        }
        return outcome;
    }
}
