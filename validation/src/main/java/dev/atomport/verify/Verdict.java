package dev.atomport.verify;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a {@link Verifier} found. Immutable; only atomport implements this. */
public interface Verdict {
    /** Whether the work was done and found nothing wrong. The summary says how much was tried, which may be nothing. */
    boolean passed();

    /** As {@link VerifyOptions#warnings()} shows them. */
    List<Diagnostic> diagnostics();

    /** What was tried and found, in lines for a person; empty if the diagnostics say it all. */
    String summary();

    /** The summary as the command line prints it, with a name for the shader before each line. */
    List<String> lines(String label);

    /** Of a check: a fragment of HTML that draws the events of each finding as a timeline beside the source. Otherwise empty. */
    String timelines();

    /** What is known of a port. It is {@link Outcome#UNDECIDED} for all work but {@code verify}. */
    Outcome outcome();

    /** What a proof took for granted, in words; empty without a proof. */
    List<String> assumptions();

    /** Each line of a source and its port that holds code, with what is known of it. Empty unless {@code verify} tried a proof. */
    List<CodeLine> coverage();

    /** How many values of the source's results the port was held to in runs. */
    long valuesCompared();

    /** What broke the work off, such as a missing tool. The rest of the verdict tells of what came before. */
    Optional<AtomportException> failure();

    /** The input and schedule on which a source and its port differed, if they did. */
    Optional<Reproduction> reproduction();

    /** What is known of a port, in its worst configuration. */
    enum Outcome {
        /** It does what its source does, for every input and schedule. */
        PROVED,
        /** It is not proved, and gave its source's results in every run. */
        AGREES,
        /** It is not proved, and no values were compared. */
        UNDECIDED,
        /** Its interface, its results, its ordering or its stage modes are not its source's. */
        DIFFERS
    }

    /** What is known of one line. */
    enum Coverage {
        /** A proof covers it. */
        PROVED,
        /** A run that finished reached it. */
        RUN,
        /** Neither. */
        UNREACHED
    }

    /** A line of the source or the port, or of one of their headers. */
    record CodeLine(Location location, boolean inPort, Coverage coverage) {}

    /** What it takes to see a difference again. Only atomport implements this. */
    interface Reproduction {
        /**
         * The files of a job by their names, with {@code STEM.json} last. They belong in one directory.
         *
         * @param label what the job's description calls the shader
         */
        Map<String, byte[]> files(String stem, String label);
    }
}
