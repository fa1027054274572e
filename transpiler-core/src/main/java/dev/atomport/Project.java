package dev.atomport;

import dev.atomport.internal.batch.Batch;
import dev.atomport.internal.batch.BatchPlan;
import dev.atomport.internal.batch.BatchSettings;
import dev.atomport.internal.batch.PortWriter;
import dev.atomport.internal.batch.ShaderInputs;
import dev.atomport.internal.files.RealPaths;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set of shaders that are planned together, so that their stages link, their ports have distinct names and they
 * share their kept headers. No output replaces an input, another output or a person's shader.
 *
 * <p>Thread-safe. It is a view of the files at one time: build another, on new {@link SourceFiles}, when they may have
 * changed. Relative paths start from the base of those {@code SourceFiles}.
 */
public final class Project {
    private final ShaderInputs inputs;
    private final BatchPlan plan;

    /** Gives each file, by its absolute path, what it is read with. It is called from many threads. */
    @FunctionalInterface
    public interface Rules {
        /** The options of a file. Its headers come from their {@link Options#includes()}. */
        Options options(Path file);

        /** To take a file once for each of several entry points: the given options with each. Empty to leave it. */
        default List<Options> entries(Path file, Options options) {
            return List.of();
        }

        /** Whether a file that is found in a directory is left out. Its old port is then no orphan. */
        default boolean skips(Path file) {
            return false;
        }
    }

    /**
     * Work on one shader. It runs on many threads at once, and whatever it throws fails just that shader.
     *
     * @param <T> what it gives
     */
    @FunctionalInterface
    public interface Task<T> {
        /** If this reports an error in a file that was found in a directory, the file may be taken for a header. */
        T run(ProjectShader shader, Reporter reporter);
    }

    /** A three-way merge of texts, which this library leaves to its user. */
    @FunctionalInterface
    public interface Merge {
        /**
         * Gives the edited text with the changes that lead from the base to the new port. Where they clash, it has both
         * between Git's conflict markers, of which the first begins its line with {@code "<<<<<<< "}.
         */
        byte[] merge(byte[] base, byte[] edited, byte[] port);
    }

    private Project(BatchSettings settings) {
        inputs = new ShaderInputs(settings);
        plan = new BatchPlan(inputs);
    }

    /** Begins a project whose shaders are read through these files. */
    public static Builder builder(SourceFiles files) {
        return new Builder(files);
    }

    /** Whether an output is a device, a pipe or an open file, which is written to and never replaced or read back. */
    public static boolean isStream(Path file) {
        return RealPaths.isStream(file);
    }

    /** The files, each once, in the order they were added; those of a directory are sorted. */
    public List<ProjectFile> files() {
        return Collections.unmodifiableList(inputs.files());
    }

    /** What the search for the files had to say. An error is about a file or directory that cannot be used. */
    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(inputs.findings());
    }

    /** Every file read or protected so far, and the places where a header was sought and not found. */
    public Set<Path> dependencies() {
        return inputs.dependencies();
    }

    /** Counts one more file among the inputs, so that no output replaces it. */
    public void protect(Path file) {
        inputs.protect(file);
    }

    /** A text that changes whenever what other files decide about the ports of this one does. */
    public String fingerprint(ProjectFile file) {
        return plan.fingerprint(file);
    }

    /** Ports one of this project's shaders as the plan says, and writes nothing. */
    public Translation translate(ProjectShader shader) {
        return plan.port(shader);
    }

    /** As {@link #translate}, with the name that {@link #write()} gives the port. */
    public ProjectPort port(ProjectShader shader) {
        return plan.plannedPort(shader);
    }

    /**
     * Runs a task on every shader. Only a few results wait for the listener at a time.
     *
     * @throws AtomportException if a reserved file cannot be written
     */
    public <T> ProjectResult forEach(Task<T> task, ProjectListener<T> listener) {
        return new Batch<T>(inputs).run(task, listener);
    }

    /**
     * Ports every shader and writes the ports, with their kept headers. A shader that fails keeps its old port, and a
     * file that would not change is not touched. A port that no source gives any more gets the warning
     * {@code orphaned-port}. Of an edited port, or any other file in a port's place, a copy is kept, with the note
     * {@code copy-kept}. To tell which are edited, each port's text is also stored in {@code .atomport} beside it.
     */
    public ProjectResult write() {
        return PortWriter.run(inputs, plan, false, null);
    }

    /** As {@link #write()}, telling a listener of each step. */
    public ProjectResult write(PortListener listener) {
        return PortWriter.run(inputs, plan, false, listener);
    }

    /** As {@link #write(PortListener)}, but a port that is not on disk as it is made is an error, and is not written. */
    public ProjectResult compare(PortListener listener) {
        return PortWriter.run(inputs, plan, true, listener);
    }

    /** Collects a project. Not thread-safe. */
    public static final class Builder {
        private final SourceFiles files;
        private final List<BatchSettings.Input> inputs = new ArrayList<>();
        private final List<BatchSettings.Input> neighbours = new ArrayList<>();
        private final List<BatchSettings.Claim> reserved = new ArrayList<>();
        private @Nullable Rules rules;
        private boolean allEntries;
        private boolean linkStages = true;
        private WarningPolicy warnings = WarningPolicy.DEFAULT;
        private int threads = Runtime.getRuntime().availableProcessors();
        private @Nullable Path output;
        private boolean mirrors;
        private @Nullable Path root;
        private @Nullable Path store;
        private @Nullable Merge merge;

        private Builder(SourceFiles files) {
            this.files = files;
        }

        /** Adds a file, or all that {@link SourceFiles#list} finds in a directory. Messages spell it as it is given. */
        public Builder add(String path) {
            inputs.add(new BatchSettings.Input(path, null));
            return this;
        }

        /** Adds the rest of a stream, which stands for the file of this name, or for {@code <stdin>} if it is null. */
        public Builder add(InputStream stream, @Nullable String name) {
            inputs.add(new BatchSettings.Input(name, stream));
            return this;
        }

        /**
         * Names a file or directory of shaders that share kept headers with those that are added. They are ported too, so
         * that each header is the same in every run, but are not written.
         */
        public Builder shareHeadersWith(String path) {
            neighbours.add(new BatchSettings.Input(path, null));
            return this;
        }

        /** The options of all files. By default they only find headers, beside the files that include them. */
        public Builder options(Options value) {
            return rules(file -> value);
        }

        /** Options for each file, in place of {@link #options}. */
        public Builder rules(Rules value) {
            rules = value;
            return this;
        }

        /** Whether each entry point of a file is a shader, even if one is {@code main} or the file was added by name. */
        public Builder allEntries(boolean value) {
            allEntries = value;
            return this;
        }

        /** Whether the stages in different files are made to link with each other, as they are by default. */
        public Builder linkStages(boolean value) {
            linkStages = value;
            return this;
        }

        /** Which diagnostics are shown, and which fail a shader. */
        public Builder warnings(WarningPolicy value) {
            warnings = value;
            return this;
        }

        /** How many shaders are worked on at once; by default one a core. */
        public Builder threads(int value) {
            if (value < 1) {
                throw new IllegalArgumentException("a project needs at least one thread");
            }
            threads = value;
            return this;
        }

        /** The directory that mirrors the inputs. The ports in it are never taken for sources. */
        public Builder outputDirectory(Path directory) {
            output = directory;
            mirrors = true;
            return this;
        }

        /** The file for the port of a project with one shader, in place of {@link #outputDirectory}. */
        public Builder outputFile(Path file) {
            output = file;
            mirrors = false;
            return this;
        }

        /** The directory that the output mirrors. By default each added directory is one, and a file keeps just its name. */
        public Builder root(Path directory) {
            root = directory;
            return this;
        }

        /** Where the stored texts of ports and the copies of edited ones go, if the output must hold nothing but ports. */
        public Builder store(Path directory) {
            store = directory;
            return this;
        }

        /** Merges into edited ports instead of replacing them. A clash is written, and is the error {@code merge-conflict}. */
        public Builder update(Merge value) {
            merge = value;
            return this;
        }

        /** Announces a file for {@link Reporter#write}, so that a run which could not write it fails before it begins. */
        public Builder reserve(Path file, String owner) {
            reserved.add(new BatchSettings.Claim(files.base().resolve(file), owner));
            return this;
        }

        /**
         * Finds the files. None is read yet.
         *
         * @throws AtomportException if a directory that was added cannot be listed
         */
        public Project build() {
            if (rules == null) {
                options(Options.builder().includes(files.includes(List.of())).build());
            }
            return new Project(new BatchSettings(
                    files,
                    files.base(),
                    List.copyOf(inputs),
                    List.copyOf(neighbours),
                    Objects.requireNonNull(rules),
                    allEntries,
                    linkStages,
                    warnings,
                    threads,
                    output,
                    mirrors,
                    root,
                    store,
                    merge,
                    List.copyOf(reserved)));
        }
    }
}
