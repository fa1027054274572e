package dev.atomport.verify;

import java.util.List;
import java.util.Optional;

/** What became of one run of a shader, and what it left in its resources. Only atomport implements this. */
public interface RunVerdict extends Verdict {
    /** Whether the resources are known: the shader was read, and ran to its end if it was to run. */
    boolean finished();

    /** All that the shader ran on, with its stage's inputs and outputs; empty unless it finished. */
    List<Contents> resources();

    /** The resource that a job would call by this name. */
    Optional<Contents> resource(String name);

    /** What one resource holds. Only atomport implements this. */
    interface Contents {
        /** Unique in its run. */
        String name();

        /** A copy of its bytes, as a host lays them out. */
        byte[] bytes();

        /** Whether the shader uses it and may write to it. */
        boolean isResult();

        /** Its values as text. After {@code most} lines, one more says that the rest is left out. */
        List<String> lines(int most);

        /** Whether it is an image with texels. */
        boolean isImage();

        /**
         * An image as a PNG file.
         *
         * @throws IllegalStateException if it is no image
         */
        byte[] png();
    }
}
