package dev.atomport.verify;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.fidelity.Fidelity;
import dev.atomport.internal.pipeline.DeepStack;
import java.util.List;

/** How much of a source its port keeps, as found in the port's text. Immutable. */
public final class Measurement {
    private final Fidelity fidelity;

    private Measurement(Fidelity fidelity) {
        this.fidelity = fidelity;
    }

    /**
     * Measures what atomport made of a source with these options.
     *
     * @throws IllegalArgumentException if the translation did not succeed
     */
    public static Measurement of(Source source, Options options, Translation port) {
        if (!port.succeeded()) {
            throw new IllegalArgumentException("there is no port of " + source + " to measure");
        }
        return new Measurement(DeepStack.call(() -> Fidelity.of(source, options, port.text())));
    }

    /** The comments of the code that is ported. */
    public Kept comments() {
        return new Kept(fidelity.comments());
    }

    /** Its names, less those that the port's language reserves. */
    public Kept names() {
        return new Kept(fidelity.names());
    }

    /** How many of the lost names are those of blocks, which the port has in a comment. */
    public int namesInComments() {
        return fidelity.namesInComments();
    }

    /** The macros that it uses. */
    public Kept macros() {
        return new Kept(fidelity.macros());
    }

    /** How many more macros it uses, which expand only to nothing or to strings. */
    public int macrosWithoutCode() {
        return fidelity.macrosWithoutCode();
    }

    /** The port's lines over those of the code that it ports, blank ones aside. */
    public double length() {
        return fidelity.length();
    }

    /** The things of one kind in the source, and which of them the port has. */
    public static final class Kept {
        private final Fidelity.Kept kept;

        private Kept(Fidelity.Kept kept) {
            this.kept = kept;
        }

        /** How many the source has. */
        public int total() {
            return kept.total();
        }

        /** How many the port keeps. */
        public int count() {
            return kept.count();
        }

        /** The text of each that the port lacks. */
        public List<String> lost() {
            return kept.lost();
        }
    }
}
