package dev.atomport.verify;

import dev.atomport.AtomportException;
import dev.atomport.Fault;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job: the data that a shader is run on, and the results that it should give. It is read once for any number of
 * shaders. Whatever is wrong with it is in the verdict of each that needs it, and is never thrown. Immutable.
 */
public final class JobFile {
    private final List<Path> files = new ArrayList<>();
    private @Nullable Job job;
    private @Nullable RuntimeException problem;

    private JobFile() {}

    /** Reads a job and its data files. Its path, and its name in messages, start from the directory. */
    public static JobFile read(Path directory, Path file) {
        Path base = directory.toAbsolutePath();
        Path place = base.resolve(file);
        Path normal = place.normalize();
        Path name = normal.startsWith(base) && !normal.equals(base) ? base.relativize(normal) : normal;
        JobFile read = new JobFile();
        read.files.add(place);
        try {
            read.parse(SourceFiles.in(base).read(name), Objects.requireNonNullElse(place.getParent(), base));
        } catch (IOException e) {
            read.problem = AtomportException.cannot("read", name.toString(), e);
        }
        return read;
    }

    /** The job with this JSON text, whose data files are looked for in the directory. */
    public static JobFile of(Source text, Path directory) {
        JobFile read = new JobFile();
        read.parse(text, directory);
        return read;
    }

    private void parse(Source text, Path directory) {
        try {
            job = JobReader.read(text, directory, files::add);
        } catch (Refusal wrong) {
            problem = wrong;
        } catch (IOException e) {
            problem = new AtomportException(Fault.SURROUNDINGS, String.valueOf(e.getMessage()));
        }
    }

    /** The files that it was read from, or was to be. */
    public List<Path> files() {
        return Collections.unmodifiableList(files);
    }

    Job job() {
        if (problem != null) {
            throw problem;
        }
        return Objects.requireNonNull(job);
    }
}
